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
    const hands = await game.add_joystick({ axes: 2, buttons: 4, hats: 1 });
    expect(await is_lit()).toBe(false);
    await hands.set_button(1, true);
    expect(await is_lit()).toBe(true);
    await hands.remove();
    expect(await is_lit()).toBe(false);
  });

  it('text entry prints what was typed, less what was rubbed out', async () => {
    const game = await launched(in_checkout('examples/text_entry.ts'));
    await game.type('Größe 👍🏽');
    await game.press(pygame.K_BACKSPACE);
    await game.type('2\n');
    await game.step(2);
    expect([await game.close(), game.output]).toEqual([0, 'Größe 2\n']);
  });
});
