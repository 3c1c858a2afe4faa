// Validates the device events and query results in a recording. The file may come from anyone, and the rest of tsgame
// trusts these values.
import { is_plain_object } from '../../base/keywords.js';
import type { DeviceEvent } from '../../system/device_events.js';
import type { QueryName, QueryKey } from '../../system/queries.js';

type Validator = (value: unknown) => boolean;

const int: Validator = (value) => typeof value === 'number' && (value | 0) === value;
const real: Validator = (value) => Number.isFinite(value);
const flag: Validator = (value) => typeof value === 'boolean';
const text: Validator = (value) => typeof value === 'string';

function below(limit: number): Validator {
  return (value) => int(value) && (value as number) >= 0 && (value as number) < limit;
}

function list(item: Validator, length?: number): Validator {
  return (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(item);
}

function optional(test: Validator): Validator {
  return (value) => value === undefined || test(value);
}

function nullable(test: Validator): Validator {
  return (value) => value === null || test(value);
}

function tuple(...items: Validator[]): Validator {
  return (value) => Array.isArray(value) && value.length === items.length && items.every((test, i) => test(value[i]));
}

const pair = list(int, 2);
const byte = below(2 ** 8);
const word = below(2 ** 16);
const attributes: Validator = (value) =>
  is_plain_object(value) && Object.values(value).every((v) => real(v) || text(v));
const scale: Validator = (value) => typeof value === 'number' && value >= 0.25 && value <= 16;
const touch = optional(flag);
const control = { id: int, index: byte, value: int };

const EVENT_FIELDS: Record<DeviceEvent['kind'], Record<string, Validator>> = {
  key: { down: flag, key: int, scancode: optional(below(512)), mod: optional(word) },
  text: { text },
  mods: { mod: word },
  mouse_move: { pos: pair, rel: optional(pair), touch },
  mouse_button: { down: flag, button: below(2 ** 9), pos: optional(pair), clicks: optional(byte), touch },
  // `y` is bounded, because each step of the wheel makes two events.
  mouse_wheel: {
    x: int,
    y: (y) => int(y) && word(Math.abs(y as number)),
    precise: optional(list(real, 2)),
    flipped: optional(flag),
    touch,
  },
  window: { type: word, data: optional(pair), pixels: optional(pair) },
  blocked: { ms: below(2 ** 31) },
  desktop: { modes: list(list(int, 3)), scales: optional(list(scale)), touch_devices: optional(list(real)) },
  joystick_added: { id: int, name: text, guid: text },
  joystick_opened: { id: int, axes: list(int), buttons: list(int), hats: list(int), balls: byte },
  joystick_axis: control,
  joystick_button: control,
  joystick_hat: control,
  joystick_ball: { id: int, index: byte, rel: pair },
  joystick_removed: { id: int },
  controller_added: { id: int, name: text },
  controller_opened: { id: int, axes: list(int), buttons: list(int) },
  controller_axis: control,
  controller_button: control,
  controller_removed: { id: int },
  other: { type: word, attributes: optional(attributes) },
  posted: { type: word, attributes: (value) => is_plain_object(value) && !Object.hasOwn(value, 'type') },
};

const FIELDS = new Map(
  Object.entries(EVENT_FIELDS).map(([kind, fields]) => [kind, Object.entries({ ...fields, window: optional(int) })]),
);

export function is_device_event(value: unknown): value is DeviceEvent {
  return (
    is_plain_object(value) && (FIELDS.get(value.kind as string)?.every(([field, test]) => test(value[field])) ?? false)
  );
}

const size = list(word, 2);

const QUERY_RESULTS: Record<QueryName, Validator> = {
  failure: nullable(text),
  driver: text,
  fullscreen_modes: list(list(int, 3)),
  message_box: int,
  desktop_mouse: list(int, 3),
  window_flags: real,
  window_size: tuple(size, size),
  window_position: pair,
  window_display: int,
  has_vsync: flag,
  mouse_grab: flag,
  keyboard_grab: flag,
  clipboard_text: text,
  clipboard_has_text: flag,
  clipboard_is_ours: flag,
  has_rumble: flag,
  has_led: flag,
  power_level: (level) => int(level) && below(7)((level as number) + 1),
  mapping: nullable(text),
  cpu: list(tuple(text, flag)),
  ram: int,
  locales: list(tuple(text, text)),
  power: list(int, 3),
  file_is_ready: flag,
  task_is_done: flag,
};

export function is_query_result(value: unknown): value is [QueryName, QueryKey, unknown] {
  const is_known: Validator = (question) => text(question) && Object.hasOwn(QUERY_RESULTS, question as string);
  const is_topic: Validator = (topic) => int(topic) || text(topic);
  if (!tuple(is_known, is_topic, () => true)(value)) return false;
  const [question, , answer] = value as [QueryName, QueryKey, unknown];
  return QUERY_RESULTS[question](answer);
}
