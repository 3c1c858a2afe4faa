// With no screen, no system gives a window focus or moves its pointer, and versions of SDL differ in what they
// pretend. These events stand in, at the head of the device-event stream.
import { WINDOWENTER, WINDOWFOCUSGAINED, WINDOWFOCUSLOST, WINDOWLEAVE } from '../../base/constants/events.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { type Pane, WINDOW_FLAGS, panes } from './pane.js';

/** With `is_desktop`, as under a test, the driver accepts what only a desktop can do, so that a game written for one runs on. */
export const stand_in = { is_desktop: false };

const pending: DeviceEvent[] = [];

/** The event, marked as having happened in a pane. */
export function in_pane(pane: Pane | undefined, event: DeviceEvent): DeviceEvent {
  return pane?.owner ? ({ ...event, window: pane.owner.id } as DeviceEvent) : event;
}

export function pretend_focus(pane: Pane): void {
  if (!video.is_headless() || pane.has_keyboard || pane.is_minimized) return;
  if (video.get_flags(pane.sdl_id) & (WINDOW_FLAGS.hidden | WINDOW_FLAGS.input_focus)) return;
  for (const other of [...panes].filter((other) => other.has_keyboard)) {
    for (const type of [WINDOWLEAVE, WINDOWFOCUSLOST]) pending.push(in_pane(other, { kind: 'window', type }));
  }
  for (const type of [WINDOWENTER, WINDOWFOCUSGAINED]) pending.push(in_pane(pane, { kind: 'window', type }));
}

export function pretend_warp(pane: Pane, pos: Pair): void {
  if (pending.at(-1)?.kind === 'mouse_move') pending.pop();
  pending.push(in_pane(pane, { kind: 'mouse_move', pos, rel: [0, 0] }));
}

export function take_pretended(): DeviceEvent[] {
  return pending.length === 0 ? [] : pending.splice(0);
}
