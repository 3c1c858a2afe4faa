// The start of the device-event stream: turns the records of native/system/input/events.cc into device events.
import * as types from '../base/constants/events.js';
import type { DeviceEvent } from './device_events.js';
import { add_unreported_axes, added_events } from './joystick/polling.js';
import { devices } from './joystick/state.js';
import { type DisplayMode, type Pair, type SdlRecord, input, video } from './native.js';
import { read_real_size } from './window/density.js';
import { emulated_events, in_window } from './window/headless.js';
import { event_reads } from './window/presenter.js';
import { type WindowState, open_windows } from './window/state.js';

const SDL_DISPLAYEVENT = 0x150;
const SDL_WINDOWEVENT = 0x200;
/** These are not SDL's types: see native/system/input/events.cc. */
const [MODS_CHANGED, PUMP_BLOCKED] = [0xffff, 0xfffe];
const NO_EVENTS: readonly DeviceEvent[] = [];

const FINGER = ['touch_id', 'finger_id', 'x', 'y', 'dx', 'dy', 'pressure'];
const TOUCHPAD = ['instance_id', 'touch_id', 'finger_id', 'x', 'y', 'pressure'];

/** Events that change no state, with the attribute names of their numbers and text. Other types are dropped. */
const PLAIN_EVENTS = new Map<number, [numbers: string[], text?: string]>([
  [types.TEXTEDITING, [['start', 'length'], 'text']],
  [types.DROPFILE, [[], 'file']],
  [types.DROPTEXT, [[], 'text']],
  [types.MULTIGESTURE, [['touch_id', 'x', 'y', 'rotated', 'pinched', 'num_fingers']]],
]);
for (const [numbers, ...listed] of [
  [FINGER, types.FINGERDOWN, types.FINGERMOTION, types.FINGERUP],
  [TOUCHPAD, types.CONTROLLERTOUCHPADDOWN, types.CONTROLLERTOUCHPADMOTION, types.CONTROLLERTOUCHPADUP],
  [['which', 'iscapture'], types.AUDIODEVICEADDED, types.AUDIODEVICEREMOVED],
  [[], types.QUIT, types.DROPBEGIN, types.DROPCOMPLETE],
  [[], types.KEYMAPCHANGED, types.CLIPBOARDUPDATE, types.LOCALECHANGED],
  [[], types.RENDER_TARGETS_RESET, types.RENDER_DEVICE_RESET, types.APP_TERMINATING, types.APP_LOWMEMORY],
  [[], types.APP_WILLENTERBACKGROUND, types.APP_DIDENTERBACKGROUND],
  [[], types.APP_WILLENTERFOREGROUND, types.APP_DIDENTERFOREGROUND],
] satisfies [string[], ...number[]][]) {
  for (const type of listed) PLAIN_EVENTS.set(type, [numbers]);
}

export function read_desktop(): DeviceEvent {
  const mode_of = (_: unknown, display: number): DisplayMode => video.desktop_mode('display.init', display);
  const modes = Array.from({ length: video.get_num_displays() }, mode_of);
  const scales = modes.map((_, display) => video.desktop_scale('display.init', display));
  const touch_devices = input.list_touch_devices();
  return {
    kind: 'desktop',
    modes,
    ...(scales.some((scale) => scale !== 1) && { scales }),
    ...(touch_devices.length > 0 && { touch_devices }),
  };
}

function window_change(window: WindowState, [change, x, y]: number[]): DeviceEvent[] {
  const type = types.WINDOWSHOWN + change - 1;
  if (type > types.WINDOWDISPLAYCHANGED) return [];
  // Repaint here, because the game may be waiting for input, or getting its events from a recording.
  if (type === types.WINDOWEXPOSED) window.presenter.repaint();
  if (type !== types.WINDOWSIZECHANGED) return [{ kind: 'window', type, data: [x, y] }];
  const [size, in_pixels] = read_real_size(window);
  // Windows reports a change of density with a size of 0, or with the same size, and sends no WINDOWRESIZED for it.
  const data: Pair = x > 0 && y > 0 ? [x, y] : size;
  const pixels = data.map((extent, axis) => Math.round((extent * in_pixels[axis]) / size[axis])) as Pair;
  const is_new_density = String(data) === String(window.size) && String(pixels) !== String(window.size_in_pixels);
  const needs_resize = is_new_density && window.dpi_mode !== 'stretched' && video.get_driver() === 'windows';
  return [type, ...(needs_resize ? [types.WINDOWRESIZED] : [])].map((type) => ({ kind: 'window', type, data, pixels }));
}

function mouse_event(type: number, [touched, x, y, a, b, flipped]: number[], window?: WindowState): DeviceEvent {
  const touch = touched === 1;
  if (type === types.MOUSEWHEEL) return { kind: 'mouse_wheel', x, y, precise: [a, b], flipped: flipped === 1, touch };
  const pos = window?.to_surface([x, y]) ?? [x, y];
  if (type === types.MOUSEMOTION)
    return { kind: 'mouse_move', pos, rel: window?.motion_to_surface([a, b]) ?? [a, b], touch };
  // pygame reserves buttons 4 and 5 for the wheel.
  return {
    kind: 'mouse_button',
    down: type === types.MOUSEBUTTONDOWN,
    button: a > 3 ? a + 2 : a,
    pos,
    clicks: b,
    touch,
  };
}

function plain_event([type, , numbers, text]: SdlRecord): DeviceEvent[] {
  const [number_names, text_name] = PLAIN_EVENTS.get(type) ?? [];
  if (!number_names) return [];
  const attributes: Record<string, string | number> = text_name ? { [text_name]: text } : {};
  number_names.forEach((name, i) => (attributes[name] = numbers[i]));
  return [{ kind: 'other', type, attributes }];
}

function joystick_event(record: SdlRecord): DeviceEvent[] {
  const [type, id, [index, value, second]] = record;
  switch (type) {
    case types.JOYDEVICEADDED:
    case types.CONTROLLERDEVICEADDED:
      return added_events(id);
    case types.JOYDEVICEREMOVED:
      return [{ kind: 'joystick_removed', id }];
    case types.JOYAXISMOTION:
      return [{ kind: 'joystick_axis', id, index, value }];
    case types.JOYBALLMOTION:
      return [{ kind: 'joystick_ball', id, index, rel: [value, second] }];
    case types.JOYHATMOTION:
      return [{ kind: 'joystick_hat', id, index, value }];
    case types.JOYBUTTONDOWN:
    case types.JOYBUTTONUP:
      return [{ kind: 'joystick_button', id, index, value }];
    case types.CONTROLLERDEVICEREMOVED:
      return [{ kind: 'controller_removed', id }];
    case types.CONTROLLERDEVICEREMAPPED:
      return [{ kind: 'other', type, attributes: { instance_id: id } }];
    case types.CONTROLLERAXISMOTION:
      return [{ kind: 'controller_axis', id, index, value }];
    case types.CONTROLLERBUTTONDOWN:
    case types.CONTROLLERBUTTONUP:
      return [{ kind: 'controller_button', id, index, value }];
    default:
      return plain_event(record);
  }
}

function event_in_window(record: SdlRecord, window?: WindowState): DeviceEvent[] {
  const [type, , numbers, text] = record;
  if (type === SDL_DISPLAYEVENT) return [read_desktop()];
  if (type === SDL_WINDOWEVENT) return window ? window_change(window, numbers) : [];
  if (type === MODS_CHANGED) return [{ kind: 'mods', mod: numbers[0] }];
  if (type === PUMP_BLOCKED) return [{ kind: 'blocked', ms: numbers[0] }];
  if (type === types.TEXTINPUT) return [{ kind: 'text', text }];
  if (type >= types.MOUSEMOTION && type <= types.MOUSEWHEEL) return [mouse_event(type, numbers, window)];
  if (type !== types.KEYDOWN && type !== types.KEYUP) return plain_event(record);
  const [key, scancode, mod] = numbers;
  return [{ kind: 'key', down: type === types.KEYDOWN, key, scancode, mod }];
}

function device_events(record: SdlRecord): DeviceEvent[] {
  const [type, source] = record;
  if (type >= types.JOYAXISMOTION && type < types.FINGERDOWN) return joystick_event(record);
  const window = [...open_windows].find(({ sdl_id }) => sdl_id === source);
  return event_in_window(record, window).map((event) => in_window(window, event));
}

/** The events since the last call. */
export function read_sdl(): readonly DeviceEvent[] {
  const records = input.pump();
  event_reads.count++;
  if (records === null && emulated_events.length + devices.length === 0) return NO_EVENTS;
  const batch = emulated_events.splice(0).concat(records?.flatMap(device_events) ?? NO_EVENTS);
  add_unreported_axes(batch);
  return batch;
}

/** Only the joysticks' events. It works without a display. */
export function read_sdl_joysticks(): DeviceEvent[] {
  return input.take_joystick_events().flatMap(joystick_event);
}
