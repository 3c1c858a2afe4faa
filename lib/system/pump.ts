// The foot of the device-event stream: hands each event to the state that it changes.
//
// Most pumps find nothing. They come after a frame's sleep, with every cache cold, so what they cost is the amount of
// code that they touch: hence the early exits all along the stream.
import * as types from '../base/constants/events.js';
import { type DeviceEvent, type OtherInput, next_batch } from './device_events.js';
import { desktop } from './display/desktop.js';
import { poll_sources, post_event } from './event_queue.js';
import { run_hooks } from './hooks.js';
import { apply_joystick_change } from './joystick/state.js';
import { apply_key, apply_text, keyboard } from './key/state.js';
import { apply_button, apply_move, apply_wheel, mouse } from './mouse/state.js';
import { read_sdl } from './sdl_events.js';
import { add_touch_device, apply_finger } from './touch/state.js';
import { require_video } from './video.js';
import { apply_window_change } from './window/changes.js';
import { find_pane, panes } from './window/pane.js';
import type { Window } from './window/window.js';

const TYPES_WITH_WINDOW = new Set<number>([
  ...[types.TEXTEDITING, types.FINGERDOWN, types.FINGERMOTION, types.FINGERUP],
  ...[types.DROPFILE, types.DROPTEXT, types.DROPBEGIN, types.DROPCOMPLETE],
]);

function apply_other(event: OtherInput, window: Window | null): void {
  const { type, attributes } = event;
  if (type >= types.FINGERDOWN && type <= types.FINGERMOTION) apply_finger(event);
  if (type === types.RENDER_DEVICE_RESET) for (const pane of panes) pane.presenter.device_lost?.();
  post_event(type, TYPES_WITH_WINDOW.has(type) ? { ...attributes, window } : attributes);
}

function apply(event: DeviceEvent, following: DeviceEvent | undefined): void {
  const window = ('window' in event && find_pane(event.window)?.owner) || null;
  switch (event.kind) {
    case 'key':
      return apply_key(event, following?.kind === 'text' ? following.text : '', window);
    case 'text':
      return apply_text(event.text, window);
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
    case 'desktop':
      desktop.modes = event.modes;
      event.touch_devices?.forEach(add_touch_device);
      return;
    case 'other':
      return apply_other(event, window);
    case 'posted':
      return void post_event(event.type, event.attributes);
    default:
      return apply_joystick_change(event);
  }
}

/** Makes one batch of the stream from what SDL reported, and has it take effect. */
export function receive(real: readonly DeviceEvent[], is_pump = false): void {
  const batch = next_batch(real, is_pump);
  for (let i = 0; i < batch.length; i++) apply(batch[i], batch[i + 1]);
}

export function pump(call: string): void {
  require_video(call);
  run_hooks('pump');
  // A hook may have quit.
  require_video(call);
  if (keyboard.just_pressed.length + keyboard.just_released.length > 0) {
    keyboard.just_pressed = [];
    keyboard.just_released = [];
  }
  if (mouse.just_pressed.size + mouse.just_released.size > 0) {
    mouse.just_pressed.clear();
    mouse.just_released.clear();
  }
  // Releases come first, so that a key let go during a long frame does not repeat for the whole of it.
  receive(read_sdl(), true);
  poll_sources();
}
