// Hides a game while it catches up. Its windows stay hidden, and it does not move the pointer, change the clipboard or
// make a sound. The game itself cannot tell.
import { native as midi } from '../audio/midi/ports.js';
import { mute_monitor } from '../audio/offline.js';
import { input, video } from '../system/native.js';
import { WINDOW_FLAGS } from '../system/window/arguments.js';
import { present_options } from '../system/window/presenter.js';
import { open_windows } from '../system/window/state.js';
import { Patches } from './patches.js';

const FLAGS_ARGUMENT = 3;
const SDL_WINDOW_SHOWN = 0x4;

/** @returns A function that shows the game's open windows, with or without taking the focus. */
export function hide_windows(): (takes_focus: boolean) => void {
  const patches = new Patches();
  /** The SDL ids of the windows that the game believes are visible. */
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

/** @returns A function that restores sound, MIDI, rumble and the clipboard. */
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
