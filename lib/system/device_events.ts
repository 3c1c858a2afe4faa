// All input reaches a game through one stream of plain events, which can be written as JSON:
//
//   SDL ──► filter ──┬──► listeners ──► pygame events, key and mouse state, joysticks, window sizes
//        injected ───┘
//
// No later code reads a device's state from SDL, so an injected or replayed event has the same effect as a real one.
// Facts that a game has to ask SDL for go through queries.ts instead.
//
// The stream is read in batches: one at every pump, and one whenever a call needs a device's state immediately, such as
// `init` or opening a window. Given the same batches and times, a game reads batches at the same points again. So a
// recorder is a listener that numbers the batches, and a replay is a filter that returns each batch by its number.

import { QUIT } from '../base/constants/events.js';
import type { DisplayMode, Pair } from './native.js';

/** `window` is a Window's id. It is left out for the display's window. */
interface InWindow {
  window?: number;
}

/** A key press or release. By default, `scancode` comes from the layout and `mod` from the keys that are down. */
export interface KeyInput extends InWindow {
  kind: 'key';
  down: boolean;
  key: number;
  scancode?: number;
  mod?: number;
}

/** Typed text. If it directly follows a key press in its batch, it is also that key's `unicode`. */
export interface TextInput extends InWindow {
  kind: 'text';
  text: string;
}

/** Positions are in the pixels of the window's surface. By default, `rel` is the offset from the last position. */
export interface MouseMove extends InWindow {
  kind: 'mouse_move';
  pos: Pair;
  rel?: Pair;
  touch?: boolean;
}

/** `button` is a `BUTTON_` constant other than the wheel's. By default, `pos` is the pointer's position. */
export interface MouseButton extends InWindow {
  kind: 'mouse_button';
  down: boolean;
  button: number;
  pos?: Pair;
  /** 2 for a double click, and so on. By default it is counted from the times and positions of the presses. */
  clicks?: number;
  touch?: boolean;
}

/** Whole steps; up and right are positive. */
export interface MouseWheel extends InWindow {
  kind: 'mouse_wheel';
  x: number;
  y: number;
  precise?: Pair;
  flipped?: boolean;
  touch?: boolean;
}

/**
 * `type` is a `WINDOW*` constant, and `data` is its position, size or display index. With WINDOWSIZECHANGED, `pixels`
 * is the size in pixels, which is larger than `data` on a high-DPI screen.
 */
export interface WindowChange extends InWindow {
  kind: 'window';
  type: number;
  data?: Pair;
  pixels?: Pair;
}

/**
 * `id` is the instance id. Values are SDL's: axes from -32768 to 32767, buttons 0 or 1, and `HAT_` bits for hats.
 * 'joystick_opened' carries the whole state, and posts no pygame event.
 */
export type JoystickChange = { id: number } & (
  | { kind: 'joystick_added'; name: string; guid: string }
  | { kind: 'joystick_opened'; axes: number[]; buttons: number[]; hats: number[]; balls: number }
  | { kind: 'joystick_axis' | 'joystick_button' | 'joystick_hat'; index: number; value: number }
  | { kind: 'joystick_ball'; index: number; rel: Pair }
  | { kind: 'joystick_removed' }
);

/** Like JoystickChange, for a joystick that is read through its controller mapping. */
export type ControllerChange = { id: number } & (
  | { kind: 'controller_added'; name: string }
  | { kind: 'controller_opened'; axes: number[]; buttons: number[] }
  | { kind: 'controller_axis' | 'controller_button'; index: number; value: number }
  | { kind: 'controller_removed' }
);

/** The modifiers changed with no key event, as when Caps Lock is pressed in another program. */
export interface ModsChange {
  kind: 'mods';
  mod: number;
}

/** The system kept the pump from returning for this long, as Windows does while a window is dragged. */
export interface PumpBlocked {
  kind: 'blocked';
  ms: number;
}

/** The mode of each display, at the start and whenever one is plugged in or out. */
export interface DesktopChange {
  kind: 'desktop';
  modes: DisplayMode[];
  /** For each display, its mode's size divided by its size in points. It is left out if all are 1. */
  scales?: number[];
  /** The ids of the touch devices, if there are any. */
  touch_devices?: number[];
}

/** An event that is queued as it is, such as `{ kind: 'other', type: QUIT }`. */
export interface OtherInput extends InWindow {
  kind: 'other';
  type: number;
  attributes?: Record<string, string | number>;
}

/** An event that a test posts, as if the game had called `event.post`. */
export interface PostedEvent {
  kind: 'posted';
  type: number;
  attributes: Record<string, unknown>;
}

export type DeviceEvent =
  | KeyInput
  | TextInput
  | ModsChange
  | MouseMove
  | MouseButton
  | MouseWheel
  | WindowChange
  | PumpBlocked
  | DesktopChange
  | JoystickChange
  | ControllerChange
  | OtherInput
  | PostedEvent;

export const is_quit = (event: DeviceEvent): boolean => event.kind === 'other' && event.type === QUIT;

/** Takes the events from SDL, and returns those that the game will get. */
export type DeviceFilter = (batch: readonly DeviceEvent[]) => readonly DeviceEvent[];

/** Is called with every batch, even an empty one, just before the batch is applied. */
export type DeviceListener = (batch: readonly DeviceEvent[]) => void;

const injected: DeviceEvent[] = [];
const listeners = new Set<DeviceListener>();
let filter: DeviceFilter | null = null;

/** Adds events to the next pump, after those of the real devices. They are not validated. */
export function inject_device_events(...events: DeviceEvent[]): void {
  for (const event of events) injected.push(event);
}

/** Routes the real devices' events through a filter; null removes it. */
export function set_device_filter(next: DeviceFilter | null): void {
  filter = next;
}

/** @returns A function that removes the listener. */
export function add_device_listener(listener: DeviceListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Runs the filter and the listeners on SDL's events, and returns the batch to apply. */
export function filter_batch(real: readonly DeviceEvent[], is_pump: boolean): readonly DeviceEvent[] {
  let batch = filter ? filter(real) : real;
  if (is_pump && injected.length > 0) batch = batch.concat(injected.splice(0));
  if (listeners.size > 0) for (const listener of listeners) listener(batch);
  return batch;
}
