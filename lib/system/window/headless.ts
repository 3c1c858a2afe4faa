// With no screen, nothing gives a window the focus or moves its pointer, and SDL's versions differ in what they fake.
// So tsgame makes those events itself, and sdl_events.ts delivers them as if SDL had.
import { WINDOWENTER, WINDOWFOCUSGAINED, WINDOWFOCUSLOST, WINDOWLEAVE } from '../../base/constants/events.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { WINDOW_FLAGS } from './arguments.js';
import { type WindowState, open_windows } from './state.js';

/** With `emulates_desktop`, as in a test, calls that need a real desktop succeed, so that an unmodified game runs. */
export const headless = { emulates_desktop: false };

export const emulated_events: DeviceEvent[] = [];

/** The event, marked with the window in which it happened. */
export function in_window(window: WindowState | undefined, event: DeviceEvent): DeviceEvent {
  return window?.id ? ({ ...event, window: window.id } as DeviceEvent) : event;
}

export function emulate_focus(window: WindowState): void {
  if (!video.is_headless() || window.has_keyboard_focus || window.is_minimized) return;
  if (video.get_flags(window.sdl_id) & (WINDOW_FLAGS.hidden | WINDOW_FLAGS.input_focus)) return;
  for (const other of [...open_windows].filter((other) => other.has_keyboard_focus)) {
    for (const type of [WINDOWLEAVE, WINDOWFOCUSLOST]) emulated_events.push(in_window(other, { kind: 'window', type }));
  }
  for (const type of [WINDOWENTER, WINDOWFOCUSGAINED])
    emulated_events.push(in_window(window, { kind: 'window', type }));
}

export function emulate_warp(window: WindowState, pos: Pair): void {
  if (emulated_events.at(-1)?.kind === 'mouse_move') emulated_events.pop();
  emulated_events.push(in_window(window, { kind: 'mouse_move', pos, rel: [0, 0] }));
}
