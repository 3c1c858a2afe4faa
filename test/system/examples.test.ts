import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { in_checkout, launched } from '../support/games.ts';

describe('the input examples', () => {
  it('the joystick viewer lights the button that is held, until the device is unplugged', async () => {
    const game = await launched(in_checkout('examples/joystick_viewer.ts'));
    const is_lit = async () => {
      await game.step(2);
      return (await game.screen()).get_at([55, 95]).equals(new pygame.Color('gold'));
    };
    const device = await game.add_joystick({ axes: 2, buttons: 4, hats: 1 });
    expect(await is_lit()).toBe(false);
    await device.set_button(1, true);
    expect(await is_lit()).toBe(true);
    await device.remove();
    expect(await is_lit()).toBe(false);
  });

  it('the dialogue types out each speech, and continues at a key press', async () => {
    const game = await launched(in_checkout('examples/dialogue.ts'));
    const ink = async () => pygame.mask.from_threshold(await game.screen(), 'white', [60, 60, 60]).count();
    await game.step(5);
    const begun = await ink();
    await game.press(pygame.K_SPACE);
    await game.step(2);
    const whole = await ink();
    await game.press(pygame.K_SPACE);
    await game.step(2);
    expect([begun < whole, (await ink()) < whole, await game.close()]).toEqual([true, true, 0]);
  });

  it('text entry prints what was typed, without what was deleted', async () => {
    const game = await launched(in_checkout('examples/text_entry.ts'));
    await game.type('Größe 👍🏽');
    await game.press(pygame.K_BACKSPACE);
    await game.type('2\n');
    await game.step(2);
    expect([await game.close(), game.output]).toEqual([0, 'Größe 2\n']);
  });
});
