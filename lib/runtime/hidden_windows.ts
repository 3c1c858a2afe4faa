// Keeps a game off the desktop while it catches up: its windows stay hidden, and it leaves the pointer, the clipboard and
// the player's ears alone. The game itself cannot tell.
import { native as midi } from '../audio/midi/ports.js';
import { mute_monitor } from '../audio/offline.js';
import { input, video } from '../system/native.js';
import { WINDOW_FLAGS } from '../system/window/arguments.js';
import { present_options } from '../system/window/presenter.js';
import { open_windows } from '../system/window/state.js';
import { Patches } from './patches.js';

const FLAGS_ARGUMENT = 3;
const SDL_WINDOW_SHOWN = 0x4;

/** @returns The function that shows the windows that the game has open by then, with or without taking the focus. */
export function hide_windows(): (takes_focus: boolean) => void {
  const patches = new Patches();
  /** SDL's ids of those that the game takes to be shown. */
  const shown = new Set<unknown>();
  patches.intercept(video, 'open_window', (args, proceed) => {
    const flags = args[FLAGS_ARGUMENT] as number;
    const id = proceed(args.with(FLAGS_ARGUMENT, flags | WINDOW_FLAGS.hidden));
    if (!(flags & WINDOW_FLAGS.hidden)) shown.add(id);
    return id;
  });
  patches.intercept(video, 'show', ([id]) => void shown.add(id));
  patches.intercept(video, 'hide', ([id]) => void shown.delete(id));
  patches.intercept(video, 'get_flags', (args, proceed) => {
    const flags = proceed(args) as number;
    return shown.has(args[0]) ? (flags & ~WINDOW_FLAGS.hidden) | SDL_WINDOW_SHOWN : flags;
  });
  for (const name of ['warp_mouse', 'set_input_focus', 'flash']) patches.intercept(video, name, () => 0);
  present_options.windows_are_hidden = true;

  return (takes_focus) => {
    patches.undo();
    present_options.windows_are_hidden = false;
    for (const { sdl_id } of open_windows)
      if (shown.has(sdl_id)) (takes_focus ? video.show : video.show_unfocused)(sdl_id);
  };
}

/** @returns The function that lets the game be heard and felt again. */
export function silence_outputs(): () => void {
  const patches = new Patches();
  patches.intercept(video, 'set_clipboard', () => 0);
  patches.intercept(input, 'rumble', () => true);
  for (const name of ['write', 'write_sys_ex']) patches.intercept(midi, name, () => {});
  mute_monitor(true);
  return () => {
    patches.undo();
    mute_monitor(false);
  };
}
