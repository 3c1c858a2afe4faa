// What a window event of the device-event stream does.
import { APPACTIVE, APPINPUTFOCUS, APPMOUSEFOCUS } from '../../base/constants/display.js';
import * as types from '../../base/constants/events.js';
import type { WindowChange } from '../device_events.js';
import { post_event, take_events } from '../event_queue.js';
import { release_all_keys } from '../key/state.js';
import type { Pair } from '../native.js';
import { type Pane, find_pane } from './pane.js';

const ACTIVE_TWINS = new Map<number, { gain: number; state: number }>([
  [types.WINDOWENTER, { gain: 1, state: APPMOUSEFOCUS }],
  [types.WINDOWLEAVE, { gain: 0, state: APPMOUSEFOCUS }],
  [types.WINDOWFOCUSGAINED, { gain: 1, state: APPINPUTFOCUS }],
  [types.WINDOWFOCUSLOST, { gain: 0, state: APPINPUTFOCUS }],
  [types.WINDOWRESTORED, { gain: 1, state: APPACTIVE }],
  [types.WINDOWMINIMIZED, { gain: 0, state: APPACTIVE }],
]);

const UNMINIMIZING: number[] = [types.WINDOWRESTORED, types.WINDOWMAXIMIZED, types.WINDOWSHOWN];

function post_in_place_of_older(type: number, attributes?: object): void {
  take_events((waiting) => waiting === type);
  post_event(type, attributes);
}

/** The event by which pygame 1 told of the same change. */
function post_legacy_twin(type: number, [w, h]: Pair): void {
  if (type === types.WINDOWRESIZED) post_in_place_of_older(types.VIDEORESIZE, { size: [w, h], w, h });
  else if (type === types.WINDOWEXPOSED) post_in_place_of_older(types.VIDEOEXPOSE);
  else if (ACTIVE_TWINS.has(type)) post_event(types.ACTIVEEVENT, ACTIVE_TWINS.get(type));
}

function update_pane(pane: Pane, type: number, data: Pair, pixels: Pair): void {
  const twin = ACTIVE_TWINS.get(type);
  if (twin?.state === APPMOUSEFOCUS) pane.has_mouse = twin.gain === 1;
  if (twin?.state === APPINPUTFOCUS) pane.has_keyboard = twin.gain === 1;
  if (type === types.WINDOWMINIMIZED) pane.is_minimized = true;
  if (UNMINIMIZING.includes(type)) pane.is_minimized = false;
  if (type === types.WINDOWFOCUSLOST) release_all_keys(pane.owner);
  if (type === types.WINDOWSIZECHANGED) pane.resized(data, pixels);
  // A game that is waiting for input draws no new frame.
  if (type === types.WINDOWEXPOSED) pane.presenter.repaint();
}

function attributes_of(type: number, [x, y]: Pair): object {
  if (type === types.WINDOWDISPLAYCHANGED) return { display_index: x };
  return type >= types.WINDOWMOVED && type <= types.WINDOWSIZECHANGED ? { x, y } : {};
}

export function apply_window_change({ type, window, data = [0, 0], pixels = data }: WindowChange): void {
  const pane = find_pane(window);
  if (!pane) return;
  update_pane(pane, type, data, pixels);
  post_legacy_twin(type, data);
  post_event(type, { ...attributes_of(type, data), window: pane.owner });
}
