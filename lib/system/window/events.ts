// Applies a window's device events to its state, and posts the matching pygame events.
import { APPACTIVE, APPINPUTFOCUS, APPMOUSEFOCUS } from '../../base/constants/display.js';
import * as types from '../../base/constants/events.js';
import type { WindowChange } from '../device_events.js';
import { post_event, take_events_of } from '../event_queue.js';
import { release_all_keys } from '../key/state.js';
import type { Pair } from '../native.js';
import { type WindowState, find_window } from './state.js';

const ACTIVE_EVENTS = new Map<number, { gain: number; state: number }>([
  [types.WINDOWENTER, { gain: 1, state: APPMOUSEFOCUS }],
  [types.WINDOWLEAVE, { gain: 0, state: APPMOUSEFOCUS }],
  [types.WINDOWFOCUSGAINED, { gain: 1, state: APPINPUTFOCUS }],
  [types.WINDOWFOCUSLOST, { gain: 0, state: APPINPUTFOCUS }],
  [types.WINDOWRESTORED, { gain: 1, state: APPACTIVE }],
  [types.WINDOWMINIMIZED, { gain: 0, state: APPACTIVE }],
]);

const UNMINIMIZING: number[] = [types.WINDOWRESTORED, types.WINDOWMAXIMIZED, types.WINDOWSHOWN];

function replace_queued(type: number, attributes?: object): void {
  take_events_of(new Set([type]));
  post_event(type, attributes);
}

/** Posts the event that pygame 1 used for the same change. */
function post_legacy_event(type: number, [w, h]: Pair): void {
  if (type === types.WINDOWRESIZED) replace_queued(types.VIDEORESIZE, { size: [w, h], w, h });
  else if (type === types.WINDOWEXPOSED) replace_queued(types.VIDEOEXPOSE);
  else if (ACTIVE_EVENTS.has(type)) post_event(types.ACTIVEEVENT, ACTIVE_EVENTS.get(type));
}

function update_window(window: WindowState, type: number, data: Pair, pixels: Pair): void {
  const active = ACTIVE_EVENTS.get(type);
  if (active?.state === APPMOUSEFOCUS) window.has_mouse_focus = active.gain === 1;
  if (active?.state === APPINPUTFOCUS) window.has_keyboard_focus = active.gain === 1;
  if (type === types.WINDOWMINIMIZED) window.is_minimized = true;
  if (UNMINIMIZING.includes(type)) window.is_minimized = false;
  if (type === types.WINDOWFOCUSLOST) release_all_keys(window.owner);
  if (type === types.WINDOWSIZECHANGED) window.resized(data, pixels);
}

function attributes_of(type: number, [x, y]: Pair): object {
  if (type === types.WINDOWDISPLAYCHANGED) return { display_index: x };
  return type >= types.WINDOWMOVED && type <= types.WINDOWSIZECHANGED ? { x, y } : {};
}

export function apply_window_change({ type, window: id, data = [0, 0], pixels = data }: WindowChange): void {
  const window = find_window(id);
  if (!window) return;
  update_window(window, type, data, pixels);
  const is_size = type === types.WINDOWRESIZED || type === types.WINDOWSIZECHANGED;
  const values = is_size && window.dpi_mode === 'pixels' && window.density !== 1 ? window.size_in_pixels : data;
  post_legacy_event(type, values);
  post_event(type, { ...attributes_of(type, values), window: window.owner });
}
