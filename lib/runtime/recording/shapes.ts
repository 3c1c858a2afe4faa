// What each device event and each answer looks like. A recording may come from anyone, and the engine trusts what it is
// given.
import { is_plain_object } from '../../base/keywords.js';
import type { DeviceEvent } from '../../system/device_events.js';
import type { QueryName, QueryKey } from '../../system/queries.js';

type Test = (value: unknown) => boolean;

const int: Test = (value) => typeof value === 'number' && (value | 0) === value;
const real: Test = (value) => Number.isFinite(value);
const flag: Test = (value) => typeof value === 'boolean';
const text: Test = (value) => typeof value === 'string';

function below(limit: number): Test {
  return (value) => int(value) && (value as number) >= 0 && (value as number) < limit;
}

function list(item: Test, length?: number): Test {
  return (value) => Array.isArray(value) && value.length === (length ?? value.length) && value.every(item);
}

function optional(test: Test): Test {
  return (value) => value === undefined || test(value);
}

function nullable(test: Test): Test {
  return (value) => value === null || test(value);
}

function tuple(...items: Test[]): Test {
  return (value) => Array.isArray(value) && value.length === items.length && items.every((test, i) => test(value[i]));
}

const pair = list(int, 2);
const byte = below(2 ** 8);
const word = below(2 ** 16);
const attributes: Test = (value) => is_plain_object(value) && Object.values(value).every((v) => real(v) || text(v));
const scale: Test = (value) => typeof value === 'number' && value >= 0.25 && value <= 16;
const touch = optional(flag);
const control = { id: int, index: byte, value: int };

const SHAPES: Record<DeviceEvent['kind'], Record<string, Test>> = {
  key: { down: flag, key: int, scancode: optional(below(512)), mod: optional(word) },
  text: { text },
  mods: { mod: word },
  mouse_move: { pos: pair, rel: optional(pair), touch },
  mouse_button: { down: flag, button: below(2 ** 9), pos: optional(pair), clicks: optional(byte), touch },
  // Each step of the wheel makes two events.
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
  Object.entries(SHAPES).map(([kind, shape]) => [kind, Object.entries({ ...shape, window: optional(int) })]),
);

export function is_device_event(value: unknown): value is DeviceEvent {
  return (
    is_plain_object(value) && (FIELDS.get(value.kind as string)?.every(([field, test]) => test(value[field])) ?? false)
  );
}

const size = list(word, 2);

const ANSWERS: Record<QueryName, Test> = {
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
};

export function is_answer(value: unknown): value is [QueryName, QueryKey, unknown] {
  const is_known: Test = (question) => text(question) && Object.hasOwn(ANSWERS, question as string);
  const is_topic: Test = (topic) => int(topic) || text(topic);
  if (!tuple(is_known, is_topic, () => true)(value)) return false;
  const [question, , answer] = value as [QueryName, QueryKey, unknown];
  return ANSWERS[question](answer);
}
