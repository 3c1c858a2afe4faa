/**
 * The mouse's state and its pointer.
 *
 * @module
 */
import { complaint, read_flag, read_int } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { height_of, pixels, width_of } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import { limit } from '../../math/rounding.js';
import { query } from '../queries.js';
import { Cursor, type CursorArguments, type CursorData, read_cursor } from '../cursors/cursor.js';
import { type Pair, video } from '../native.js';
import { require_video } from '../video.js';
import { MAX_ICON_SIDE, clamp_coordinate, read_argb_copy, read_optional_flag } from '../window/arguments.js';
import { emulate_warp, headless } from '../window/headless.js';
import { find_window, open_windows } from '../window/state.js';
import { BUTTONS, mouse, set_relative, update_relative } from './state.js';

function desktop_mouse(): [x: number, y: number, buttons: number] {
  return query('desktop_mouse', 0, () => video.get_desktop_mouse());
}

const to_flags = (bits: number): boolean[] => BUTTONS.map((_, i) => (bits & (1 << i)) !== 0);

/** The keywords of {@link get_pressed}. */
export interface PressedKeywords {
  /** How many buttons to report; 3 by default. */
  num_buttons?: 3 | 5;
  /** Whether to ask the system for the current state, even outside the game's windows. */
  desktop?: boolean;
}

/**
 * Whether the left, middle and right buttons were down at the last pump. With `num_buttons` 5, the side buttons are
 * included. With `desktop`, it returns the current state, wherever the pointer is.
 */
export function get_pressed(num_buttons?: 3 | 5 | PressedKeywords, desktop?: boolean | PressedKeywords): boolean[];
export function get_pressed(...optionals: unknown[]): boolean[] {
  const call = 'mouse.get_pressed';
  const [num_buttons = 3, desktop = false] = read_optionals(call, ['num_buttons', 'desktop'], optionals);
  const count = read_int(call, 'num_buttons', num_buttons);
  if (count !== 3 && count !== 5) throw new ValueError(complaint(call, 'num_buttons', '3 or 5', num_buttons));
  const is_desktop = read_flag(call, 'desktop', desktop);
  require_video(call);
  return (is_desktop ? to_flags(desktop_mouse()[2]) : BUTTONS.map((button) => mouse.held.has(button))).slice(0, count);
}

/** Whether each of the five buttons went down in the last pump. */
export function get_just_pressed(): boolean[] {
  require_video('mouse.get_just_pressed');
  return to_flags(mouse.just_pressed);
}

/** Whether each of the five buttons came up in the last pump. */
export function get_just_released(): boolean[] {
  require_video('mouse.get_just_released');
  return to_flags(mouse.just_released);
}

/** The pointer's position at the last pump, in the surface's pixels. With `desktop`, where it is now on the desktop. */
export function get_pos(desktop?: boolean | { desktop?: boolean }): [x: number, y: number];
export function get_pos(...optionals: unknown[]): [x: number, y: number] {
  const call = 'mouse.get_pos';
  const is_desktop = optionals.length > 0 && read_optional_flag(call, 'desktop', optionals);
  require_video(call);
  if (is_desktop) return desktop_mouse().slice(0, 2) as Pair;
  const { pos, window_id } = mouse;
  const window = find_window(window_id);
  // As in pygame-ce, a Renderer's logical size applies only to events.
  if (window?.logical_view) return window.to_window(pos);
  if (!window?.surface || !window.fixed_size) return [pos[0], pos[1]];
  return [limit(pos[0], 0, width_of(window.surface) - 1), limit(pos[1], 0, height_of(window.surface) - 1)];
}

/** How far the pointer has moved since the last call, in the surface's pixels. */
export function get_rel(): [x: number, y: number] {
  require_video('mouse.get_rel');
  const { rel } = mouse;
  mouse.rel = [0, 0];
  return rel;
}

/** Moves the pointer to a pixel of the surface. `get_pos` reflects it after the next pump. */
export function set_pos(...pos: [pos: Point] | [x: number, y: number]): void {
  const call = 'mouse.set_pos';
  const point = read_int_point(call, 'pos', pos.length === 1 ? pos[0] : pos);
  require_video(call);
  const window = [...open_windows].find((window) => window.has_mouse_focus) ?? find_window() ?? [...open_windows].at(0);
  if (!window) return;
  const [on_surface, in_window] = window.logical_view
    ? [window.to_surface(point), point]
    : [point, window.to_window(point)];
  if (video.is_headless()) emulate_warp(window, on_surface);
  else video.warp_mouse(window.sdl_id, ...(in_window.map(clamp_coordinate) as Pair));
}

/**
 * Shows or hides the pointer. Hiding it while `event.set_grab` is on starts relative mode.
 *
 * @returns Whether it was visible.
 */
export function set_visible(value: boolean): boolean {
  const call = 'mouse.set_visible';
  const is_visible = read_flag(call, 'value', value);
  require_video(call);
  const was_visible = get_visible();
  video.show_cursor(Number(is_visible));
  mouse.is_visible = is_visible;
  update_relative(call);
  return was_visible;
}

/** Whether the pointer is shown. */
export function get_visible(): boolean {
  require_video('mouse.get_visible');
  return mouse.is_visible && !mouse.is_relative;
}

/** Whether the pointer is over a window of this game. */
export function get_focused(): boolean {
  require_video('mouse.get_focused');
  return [...open_windows].some((window) => window.has_mouse_focus);
}

/** Whether relative mode is on. */
export function get_relative_mode(): boolean {
  require_video('mouse.get_relative_mode');
  return mouse.is_relative;
}

/** In relative mode the pointer is hidden and confined, and its movement does not stop at the window's edge. */
export function set_relative_mode(enable: boolean): void {
  const call = 'mouse.set_relative_mode';
  const is_relative = read_flag(call, 'enable', enable);
  require_video(call);
  set_relative(call, is_relative);
}

function check_hotspot(call: string, [width, height]: Readonly<Pair>, [x, y]: Readonly<Pair>): void {
  if (width > MAX_ICON_SIDE || height > MAX_ICON_SIDE) {
    throw new ValueError(complaint(call, 'size', `at most ${MAX_ICON_SIDE} pixels a side`, [width, height]));
  }
  if (x < 0 || y < 0 || x >= width || y >= height) {
    throw new error(complaint(call, 'hotspot', `inside the ${width} by ${height} cursor`, [x, y]));
  }
}

function show_cursor(call: string, data: CursorData): void {
  // With no screen there is no pointer to draw. pygame still throws for a system cursor there.
  const is_drawn = !video.is_headless();
  if (data.length === 1) {
    if (is_drawn || !headless.emulates_desktop) video.set_system_cursor(call, data[0]);
  } else if (data.length === 2) {
    const image = read_argb_copy(call, 'surface', data[1]);
    check_hotspot(call, [width_of(image), height_of(image)], data[0]);
    if (is_drawn) video.set_color_cursor(call, ...data[0], pixels(image, 'read'));
  } else {
    const [size, hotspot, xormasks, andmasks] = data;
    check_hotspot(call, size, hotspot);
    if (is_drawn)
      video.set_bitmap_cursor(call, ...size, ...hotspot, Uint8Array.from(xormasks), Uint8Array.from(andmasks));
  }
}

function use_cursor(call: string, given: readonly unknown[]): void {
  const data = read_cursor(call, given);
  require_video(call);
  show_cursor(call, data);
  mouse.cursor = new Cursor(...data);
}

/**
 * Sets the cursor, from a Cursor or from the arguments of `new Cursor`.
 *
 * @example
 * mouse.set_cursor(cursors.diamond);
 * mouse.set_cursor(SYSTEM_CURSOR_HAND);
 * mouse.set_cursor([0, 0], image);
 */
export function set_cursor(...cursor: CursorArguments): void {
  use_cursor('mouse.set_cursor', cursor);
}

/** Sets the cursor to one of the `SYSTEM_CURSOR_` shapes. */
export function set_system_cursor(cursor: number): void {
  use_cursor('mouse.set_system_cursor', [read_int('mouse.set_system_cursor', 'cursor', cursor)]);
}

/** The current cursor; by default the system's arrow. */
export function get_cursor(): Cursor {
  require_video('mouse.get_cursor');
  return mouse.cursor?.copy() ?? new Cursor();
}
