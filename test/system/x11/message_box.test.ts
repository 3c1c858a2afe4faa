// On an X server of its own: once any window has been given the focus, keys no longer follow the pointer.
import { expect, it } from 'vitest';
import { start_script } from '../../support/scripts.ts';
import { eventually, with_x_server, x } from './desktop.ts';

with_x_server();

it.each([
  ['Return', 2],
  ['Escape', 1],
])('answers a message box with %s', async (key, chosen) => {
  const options = `{ buttons: ['A', 'B', 'C'], return_button: -1, escape_button: 1 }`;
  const game = start_script(`say(pygame.display.message_box('Question', ${options}));`);
  await eventually(() => {
    // The box opens a third of the way down the screen, and with no window manager keys go where the pointer is.
    x.xdotool('mousemove', 512, 250, 'key', key);
    expect(game.output).not.toBe('');
  });
  expect([await game.ended, game.output]).toEqual([0, `${chosen}\n`]);
});
