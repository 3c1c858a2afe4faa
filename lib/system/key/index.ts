/**
 * The keyboard's state, and text input.
 *
 * @module
 */
import { read_int_in } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import type { RectLike } from '../../math/rect/index.js';
import { type Pair, input, video } from '../native.js';
import { require_video } from '../video.js';
import { read_box, read_optional_flag } from '../window/arguments.js';
import { display_window, open_windows } from '../window/state.js';
import { KeySnapshot, type KeyStates, type Press } from './key_states.js';
import { keyboard } from './state.js';

export { key_code, name } from './names.js';
export type { KeyStates };

/** Whether a window of this game has the keyboard's focus. */
export function get_focused(): boolean {
  require_video('key.get_focused');
  return [...open_windows].some((window) => window.has_keyboard_focus);
}

function read_states(call: string, optionals: readonly unknown[], presses: readonly Press[]): KeyStates {
  const by_scancode = optionals.length > 0 && read_optional_flag(call, 'by_scancode', optionals);
  require_video(call);
  return new KeySnapshot(presses, by_scancode);
}

/**
 * The keys that were down at the last pump. Index the result with `K_` constants, which follow the keyboard's layout,
 * or, with `by_scancode`, with `KSCAN_` constants, which are physical positions.
 *
 * @example
 * if (key.get_pressed()[K_LEFT]) ship.x -= 4;
 * if (key.get_pressed({ by_scancode: true })[KSCAN_W]) ship.y -= 4; // Z on a French keyboard.
 */
export function get_pressed(by_scancode?: boolean | { by_scancode?: boolean }): KeyStates;
export function get_pressed(...optionals: unknown[]): KeyStates {
  return read_states('key.get_pressed', optionals, keyboard.held);
}

/** The keys that went down in the last pump, indexed as those of {@link get_pressed}. */
export function get_just_pressed(by_scancode?: boolean | { by_scancode?: boolean }): KeyStates;
export function get_just_pressed(...optionals: unknown[]): KeyStates {
  return read_states('key.get_just_pressed', optionals, keyboard.just_pressed);
}

/** The keys that came up in the last pump, indexed as those of {@link get_pressed}. */
export function get_just_released(by_scancode?: boolean | { by_scancode?: boolean }): KeyStates;
export function get_just_released(...optionals: unknown[]): KeyStates {
  return read_states('key.get_just_released', optionals, keyboard.just_released);
}

/** The active modifiers, as `KMOD_` bits. */
export function get_mods(): number {
  require_video('key.get_mods');
  return keyboard.mods;
}

/** Sets the active modifiers. It does not change `get_pressed`. */
export function set_mods(mods: number): void {
  const bits = read_int_in('key.set_mods', 'mods', mods, 0, 0xffff);
  require_video('key.set_mods');
  input.set_mods(bits);
  keyboard.mods = bits;
}

/** The keywords of {@link set_repeat}. */
export interface RepeatKeywords {
  /** The ms before the first repeat. */
  delay?: number;
  /** The ms between repeats. */
  interval?: number;
}

/**
 * Repeats KEYDOWN for the last key pressed: after `delay` ms, then every `interval` ms, which defaults to `delay`. A
 * delay of 0, the default, turns repeating off.
 */
export function set_repeat(delay?: number | RepeatKeywords, interval?: number | RepeatKeywords): void;
export function set_repeat(...optionals: unknown[]): void {
  const call = 'key.set_repeat';
  const [delay = 0, interval = 0] = read_optionals(call, ['delay', 'interval'], optionals);
  const delay_ms = read_int_in(call, 'delay', delay, 0, INT_MAX);
  const interval_ms = read_int_in(call, 'interval', interval, 0, INT_MAX);
  require_video(call);
  keyboard.repeat_delay_ms = delay_ms;
  keyboard.repeat_interval_ms = interval_ms || delay_ms;
  if (delay_ms === 0) keyboard.repeating = null;
}

/** The values last passed to `set_repeat`, in ms. */
export function get_repeat(): [delay: number, interval: number] {
  require_video('key.get_repeat');
  return [keyboard.repeat_delay_ms, keyboard.repeat_interval_ms];
}

/** Turns on TEXTINPUT and TEXTEDITING events, and the input method. They are on by default. */
export function start_text_input(): void {
  require_video('key.start_text_input');
  video.start_text_input();
  keyboard.is_text_input_on = true;
}

/** Turns off TEXTINPUT and TEXTEDITING events, and the input method. */
export function stop_text_input(): void {
  require_video('key.stop_text_input');
  video.stop_text_input();
  keyboard.is_text_input_on = false;
}

/** Tells the input method where text is being typed on the display's surface, so that its candidate list opens there. */
export function set_text_input_rect(rect: RectLike | null): void {
  const call = 'key.set_text_input_rect';
  const box = rect === null ? null : read_box(call, 'rect', rect);
  require_video(call);
  if (!box) return;
  const [x, y, width, height] = box;
  const to_window = (...point: Pair): Pair => display_window?.to_window(point) ?? point;
  const [[left, top], [right, bottom]] = [to_window(x, y), to_window(x + width, y + height)];
  video.set_text_input_rect([left, top, right - left, bottom - top]);
}
