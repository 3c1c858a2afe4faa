/**
 * The keyboard's state, and text input.
 *
 * @module
 */
import { read_flag, read_int_in } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { INT_MAX } from '../../base/limits.js';
import type { RectLike } from '../../math/rect/index.js';
import { type Pair, input, video } from '../native.js';
import { require_video } from '../video.js';
import { read_box } from '../window/arguments.js';
import { find_pane, panes } from '../window/pane.js';
import { type KeyStates, type Press, key_states } from './key_states.js';
import { keyboard } from './state.js';

export { key_code, name } from './names.js';
export type { KeyStates };

/** Whether a window of this game has the keyboard's focus. */
export function get_focused(): boolean {
  require_video('key.get_focused');
  return [...panes].some((pane) => pane.has_keyboard);
}

function read_states(call: string, optionals: readonly unknown[], presses: Iterable<Press>): KeyStates {
  const by_scancode = read_flag(call, 'by_scancode', read_optionals(call, ['by_scancode'], optionals)[0] ?? false);
  require_video(call);
  return key_states(presses, by_scancode);
}

/**
 * The keys that were down at the last pump. They are indexed by what they mean, with `K_` constants, or with
 * `by_scancode` by where they are on the keyboard, with `KSCAN_` constants.
 *
 * @example
 * if (key.get_pressed()[K_LEFT]) ship.x -= 4;
 * if (key.get_pressed({ by_scancode: true })[KSCAN_W]) ship.y -= 4; // Z on a French keyboard.
 */
export function get_pressed(by_scancode?: boolean | { by_scancode?: boolean }): KeyStates;
export function get_pressed(...optionals: unknown[]): KeyStates {
  return read_states('key.get_pressed', optionals, keyboard.held.values());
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

/** The modifiers in force, as `KMOD_` bits. */
export function get_mods(): number {
  require_video('key.get_mods');
  return keyboard.mods;
}

/** Sets the modifiers in force. It does not change `get_pressed`. */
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
 * Repeats KEYDOWN for the last key pressed: after `delay` ms, then every `interval` ms, which is `delay` if left out.
 * A delay of 0, or none, turns repeating off.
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

/** What `set_repeat` was given, in ms. */
export function get_repeat(): [delay: number, interval: number] {
  require_video('key.get_repeat');
  return [keyboard.repeat_delay_ms, keyboard.repeat_interval_ms];
}

/** Turns on TEXTINPUT and TEXTEDITING events, and the input method. They are on at first. */
export function start_text_input(): void {
  require_video('key.start_text_input');
  video.start_text_input();
  keyboard.takes_text = true;
}

/** Turns off TEXTINPUT and TEXTEDITING events, and the input method. */
export function stop_text_input(): void {
  require_video('key.stop_text_input');
  video.stop_text_input();
  keyboard.takes_text = false;
}

/** Tells the input method where on the display's surface text is being typed, so that its list of choices opens there. */
export function set_text_input_rect(rect: RectLike | null): void {
  const call = 'key.set_text_input_rect';
  const box = rect === null ? null : read_box(call, 'rect', rect);
  require_video(call);
  if (!box) return;
  const [x, y, width, height] = box;
  const to_window = (...point: Pair): Pair => find_pane()?.to_window(point) ?? point;
  const [[left, top], [right, bottom]] = [to_window(x, y), to_window(x + width, y + height)];
  video.set_text_input_rect([left, top, right - left, bottom - top]);
}
