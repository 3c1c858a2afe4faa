// All that devices tell a game passes through one stream of plain, JSON-able events:
//
//   SDL ──► filter ──┬──► listeners ──► pygame events, key and mouse state, joysticks, window sizes
//        injected ───┘
//
// Nothing downstream asks SDL for the state of a device, so an injected or replayed event is as real as any other.
// What a game can only learn by asking goes through answers.ts.
//
// The stream is read in batches: one at every pump, and one whenever a call must see a device at once (opening a
// window or a joystick, an `init`). A game that gets the same batches and times asks for the same batches again.
// So to record, number the batches that a listener sees; to replay, have a filter return each batch by its number.

import { QUIT } from '../base/constants/events.js';
import type { DisplayMode, Pair } from './native.js';

/** `window` is a Window's id; the display's own window has none. */
interface InWindow {
  window?: number;
}

/** A key going down or up. Left out, `scancode` comes from the layout and `mod` from the keys held and locked. */
export interface KeyInput extends InWindow {
  kind: 'key';
  down: boolean;
  key: number;
  scancode?: number;
  mod?: number;
}

/** Typed text. Directly after a key's press in one batch, it is that key's `unicode`. Dropped while text input is off. */
export interface TextInput extends InWindow {
  kind: 'text';
  text: string;
}

/** Positions are in the pixels of the window's surface. Left out, `rel` is the way from the last position. */
export interface MouseMove extends InWindow {
  kind: 'mouse_move';
  pos: Pair;
  rel?: Pair;
  touch?: boolean;
}

/** `button` is a `BUTTON_` constant, not one of the wheel's. Left out, `pos` is where the pointer is. */
export interface MouseButton extends InWindow {
  kind: 'mouse_button';
  down: boolean;
  button: number;
  pos?: Pair;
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
 * `type` is a `WINDOW*` constant, and `data` the position, size or display that goes with it. WINDOWSIZECHANGED
 * resizes a surface that follows its window, to `pixels` if they differ from the size, as on a HiDPI display.
 */
export interface WindowChange extends InWindow {
  kind: 'window';
  type: number;
  data?: Pair;
  pixels?: Pair;
}

/**
 * `id` is the instance id. Values are SDL's: axes from -32768 to 32767, buttons 0 or 1, hats `HAT_` bits.
 * 'joystick_opened' gives the whole state, and makes no pygame event.
 */
export type JoystickChange = { id: number } & (
  | { kind: 'joystick_added'; name: string; guid: string }
  | { kind: 'joystick_opened'; axes: number[]; buttons: number[]; hats: number[]; balls: number }
  | { kind: 'joystick_axis' | 'joystick_button' | 'joystick_hat'; index: number; value: number }
  | { kind: 'joystick_ball'; index: number; rel: Pair }
  | { kind: 'joystick_removed' }
);

/** The same for a joystick seen through its controller mapping. */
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

/** The mode of each display, at the start and whenever one is plugged in or out. */
export interface DesktopChange {
  kind: 'desktop';
  modes: DisplayMode[];
  /** The ids of the touch devices, if there are any. */
  touch_devices?: number[];
}

/** An event that is queued as it is, such as `{ kind: 'other', type: QUIT }`. */
export interface OtherInput extends InWindow {
  kind: 'other';
  type: number;
  attributes?: Record<string, string | number>;
}

/** What a test posts, as if the game had called `event.post`. */
export interface PostedEvent {
  kind: 'posted';
  type: number;
  attributes: Record<string, unknown>;
}

/** One thing that a device reported. */
export type DeviceEvent =
  | KeyInput
  | TextInput
  | ModsChange
  | MouseMove
  | MouseButton
  | MouseWheel
  | WindowChange
  | DesktopChange
  | JoystickChange
  | ControllerChange
  | OtherInput
  | PostedEvent;

export const is_quit = (event: DeviceEvent): boolean => event.kind === 'other' && event.type === QUIT;

/** Given what SDL reported, returns what the game is to get. */
export type DeviceFilter = (batch: readonly DeviceEvent[]) => readonly DeviceEvent[];

/** Sees every batch, empty ones too, just before it takes effect. */
export type DeviceListener = (batch: readonly DeviceEvent[]) => void;

const injected: DeviceEvent[] = [];
const listeners = new Set<DeviceListener>();
let filter: DeviceFilter | null = null;

/** Has events arrive in the next pump, after those of the real devices. They are trusted, not checked. */
export function inject_device_events(...events: DeviceEvent[]): void {
  for (const event of events) injected.push(event);
}

/** Stands between the real devices and the game; null removes the filter. */
export function set_device_filter(next: DeviceFilter | null): void {
  filter = next;
}

/** @returns A function that removes the listener. */
export function add_device_listener(listener: DeviceListener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Passes what SDL reported down the stream, and returns the batch that is to take effect. */
export function next_batch(real: readonly DeviceEvent[], is_pump: boolean): readonly DeviceEvent[] {
  let batch = filter ? filter(real) : real;
  if (is_pump && injected.length > 0) batch = batch.concat(injected.splice(0));
  if (listeners.size > 0) for (const listener of listeners) listener(batch);
  return batch;
}
