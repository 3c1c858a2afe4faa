import * as pygame from 'tsgame';
import { Button, Column, Slider, TextField } from 'tsgame/ui';
import { describe, expect, it, vi } from 'vitest';
import { start } from './rig.ts';

const HAT = { up: [0, 1], down: [0, -1], left: [-1, 0], right: [1, 0] };

describe.each([true, false])('a pad, with a mapping: %s', (controller) => {
  function plug_in(menu) {
    const rig = start(menu);
    const pad = rig.world.add_joystick({ controller, hats: controller ? 0 : 1 });
    rig.step(2);
    const set = (name, is_down) => {
      if (!HAT[name]) pad.set_button({ a: 0, b: 1 }[name], is_down);
      else if (controller) pad.set_button(pygame[`CONTROLLER_BUTTON_DPAD_${name.toUpperCase()}`], is_down);
      else pad.set_hat(0, is_down ? HAT[name] : [0, 0]);
      rig.step();
    };
    const tap = (...names) => names.forEach((name) => [true, false].forEach((is_down) => set(name, is_down)));
    return { ...rig, pad, set, tap };
  }

  it('moves, changes, chooses and cancels, each once, without the game opening it', () => {
    const [play, back, slider] = [vi.fn(), vi.fn(), new Slider(0.5)];
    const { tap, leaked } = plug_in(
      new Column([new Button('First'), slider, new Button('Play', play)], { on_cancel: back }),
    );
    tap('down', 'right', 'down', 'a');
    expect(leaked(pygame.CONTROLLERBUTTONDOWN)).toBe(0);
    tap('b');
    expect([slider.value, play.mock.calls.length, back.mock.calls.length]).toEqual([0.55, 1, 1]);
  });

  it('counts a trembling stick once, repeats a held one, and stops at the end', () => {
    const items = Array.from({ length: 6 }, () => new Button('Item'));
    const { pad, step } = plug_in(new Column(items));
    for (const tilt of [0.2, 0.7, 0.55, 0.8, 0.5, 1]) {
      pad.set_axis(1, tilt);
      step();
    }
    expect(items[1].has_focus).toBe(true);
    step(90);
    expect(items[5].has_focus).toBe(true);
  });

  it('stops repeating when it is unplugged', () => {
    const slider = new Slider(0);
    const { pad, set, step } = plug_in(slider);
    set('right', true);
    pad.remove();
    step(60);
    expect(slider.value).toBe(0.05);
  });

  it('types on a keyboard on the screen', () => {
    const submitted = vi.fn();
    const { tap } = plug_in(new TextField('', { on_submit: submitted, pad_keys: ['abcd'] }));
    // It opens on "a". The row below is Shift, Space, Delete and Done.
    tap('a', 'a', 'right', 'a', 'a', 'up', 'right', 'a', 'right', 'a');
    expect(submitted.mock.calls).toEqual([['ab']]);
  });
});
