// The end of the device-event stream: applies each event to the keyboard, mouse, joystick or window state.
//
// Most pumps find no events. They run once a frame, unoptimised and with cold caches, so their cost is the amount of
// code that they touch. That is why each stage returns early.
import * as types from '../base/constants/events.js';
import { type DeviceEvent, type OtherInput, filter_batch } from './device_events.js';
import { desktop } from './display/desktop.js';
import { poll_sources, post_event } from './event_queue.js';
import { run_hooks } from './hooks.js';
import { apply_joystick_change } from './joystick/state.js';
import { apply_key, apply_text, keyboard } from './key/state.js';
import { apply_button, apply_move, apply_wheel, mouse } from './mouse/state.js';
import { read_sdl } from './sdl_events.js';
import { blocked } from './time/clock.js';
import { add_touch_device, apply_finger } from './touch/state.js';
import { require_video } from './video.js';
import { apply_window_change } from './window/events.js';
import { find_window, open_windows } from './window/state.js';
import type { Window } from './window/window.js';

const TYPES_WITH_WINDOW = new Set<number>([
  ...[types.TEXTEDITING, types.FINGERDOWN, types.FINGERMOTION, types.FINGERUP],
  ...[types.DROPFILE, types.DROPTEXT, types.DROPBEGIN, types.DROPCOMPLETE],
]);

function apply_other(event: OtherInput, window: Window | null): void {
  const { type, attributes } = event;
  if (type >= types.FINGERDOWN && type <= types.FINGERMOTION) apply_finger(event);
  for (const { presenter } of open_windows) {
    if (type === types.RENDER_DEVICE_RESET) presenter.device_lost?.();
    if (type === types.RENDER_TARGETS_RESET) presenter.targets_lost?.();
  }
  post_event(type, TYPES_WITH_WINDOW.has(type) ? { ...attributes, window } : attributes);
}

function apply(event: DeviceEvent, following: DeviceEvent | undefined): void {
  const window = find_window('window' in event ? event.window : 0);
  const owner = window?.owner ?? null;
  switch (event.kind) {
    case 'key':
      return apply_key(event, following?.kind === 'text' ? following.text : '', owner);
    case 'text':
      return apply_text(event.text, owner);
    case 'mods':
      keyboard.mods = event.mod;
      return;
    case 'mouse_move':
      return apply_move(event, window);
    case 'mouse_button':
      return apply_button(event, window);
    case 'mouse_wheel':
      return apply_wheel(event, window);
    case 'window':
      return apply_window_change(event);
    case 'blocked':
      blocked.total_ms += event.ms;
      return;
    case 'desktop':
      [desktop.modes, desktop.scales] = [event.modes, event.scales ?? []];
      event.touch_devices?.forEach(add_touch_device);
      return;
    case 'other':
      return apply_other(event, owner);
    case 'posted':
      return void post_event(event.type, event.attributes);
    default:
      return apply_joystick_change(event);
  }
}

/** Sends SDL's events through the stream as one batch, and applies the result. */
export function dispatch_events(real: readonly DeviceEvent[], is_pump = false): void {
  const batch = filter_batch(real, is_pump);
  for (let i = 0; i < batch.length; i++) apply(batch[i], batch[i + 1]);
}

export function pump(call: string): void {
  require_video(call);
  run_hooks('pump', null);
  // A hook may have quit.
  require_video(call);
  if (keyboard.just_pressed.length + keyboard.just_released.length > 0) {
    [keyboard.just_pressed, keyboard.just_released] = [[], []];
  }
  mouse.just_pressed = mouse.just_released = 0;
  // Devices are read before key repeat is polled, so that a key released during a long frame does not repeat for all of
  // it.
  dispatch_events(read_sdl(), true);
  poll_sources();
}
