// The mouse's state, derived from device events, and the game's settings for it.
import * as devices from '../../base/constants/devices.js';
import { MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEMOTION, MOUSEWHEEL } from '../../base/constants/events.js';
import type { Cursor } from '../cursors/cursor.js';
import type { MouseButton, MouseMove, MouseWheel } from '../device_events.js';
import { post_event } from '../event_queue.js';
import { type Pair, check_status, video } from '../native.js';
import { now_ms } from '../timeline.js';
import type { WindowState } from '../window/state.js';

const { BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT, BUTTON_X1, BUTTON_X2 } = devices;

/** In the order of `mouse.get_pressed`. */
export const BUTTONS: number[] = [BUTTON_LEFT, BUTTON_MIDDLE, BUTTON_RIGHT, BUTTON_X1, BUTTON_X2];

/** Each step posts two events, so this limits the work that a damaged recording can cause. */
export const MAX_WHEEL_STEPS = 1000;

/** SDL's defaults for how soon, and how near, a press must be to continue a double click. */
const DOUBLE_CLICK_MS = 500;
const DOUBLE_CLICK_PIXELS = 32;
export const MAX_CLICKS = 255;

class Mouse {
  pos: Pair = [0, 0];
  /** The window that `pos` is in. */
  window_id = 0;
  /** The movement since `get_rel` was last called. */
  rel: Pair = [0, 0];
  readonly held = new Set<number>();
  /** The buttons that changed in the last pump, with one bit for each index in `BUTTONS`. */
  just_pressed = 0;
  just_released = 0;
  /** The last press of each button. */
  readonly presses = new Map<number, { time_ms: number; pos: Pair; clicks: number }>();
  is_visible = true;
  is_grabbed = false;
  is_relative = false;
  cursor: Cursor | null = null;
}

export let mouse = new Mouse();

export function apply_move({ pos: [x, y], rel, touch = false }: MouseMove, window?: WindowState): void {
  const [dx, dy] = rel ?? [x - mouse.pos[0], y - mouse.pos[1]];
  mouse.pos = [x, y];
  mouse.window_id = window?.id ?? 0;
  mouse.rel = [mouse.rel[0] + dx, mouse.rel[1] + dy];
  const buttons = BUTTONS.slice(0, 3).map((button) => Number(mouse.held.has(button)));
  post_event(MOUSEMOTION, { pos: [x, y], rel: [dx, dy], buttons, touch, window: window?.owner ?? null });
}

function post_button(down: boolean, button: number, clicks: number, touch: boolean, window?: WindowState): void {
  const attributes = { pos: [...mouse.pos], button, clicks, touch, window: window?.owner ?? null };
  post_event(down ? MOUSEBUTTONDOWN : MOUSEBUTTONUP, attributes);
}

/** SDL counts clicks for a real mouse. This does it for a test's, and for recordings from before format 3. */
function count_clicks({ down, button, clicks }: MouseButton): number {
  const last = mouse.presses.get(button);
  if (!down) return clicks ?? last?.clicks ?? 1;
  const [time_ms, pos] = [now_ms(), mouse.pos];
  const is_near = last?.pos.every((value, axis) => Math.abs(value - pos[axis]) <= DOUBLE_CLICK_PIXELS);
  clicks ??= last && is_near && time_ms - last.time_ms < DOUBLE_CLICK_MS ? Math.min(last.clicks + 1, MAX_CLICKS) : 1;
  mouse.presses.set(button, { time_ms, pos, clicks });
  return clicks;
}

export function apply_button(event: MouseButton, window?: WindowState): void {
  const { down, button, pos, touch = false } = event;
  if (pos) [mouse.pos, mouse.window_id] = [[...pos], window?.id ?? 0];
  if (down) mouse.held.add(button);
  else mouse.held.delete(button);
  if (BUTTONS.includes(button)) mouse[down ? 'just_pressed' : 'just_released'] |= 1 << BUTTONS.indexOf(button);
  post_button(down, button, count_clicks(event), touch, window);
}

export function apply_wheel(event: MouseWheel, window?: WindowState): void {
  const { x, y, precise: [precise_x, precise_y] = [x, y], flipped = false, touch = false } = event;
  const button = y > 0 ? devices.BUTTON_WHEELUP : devices.BUTTON_WHEELDOWN;
  for (let step = 0; step < Math.min(Math.abs(y), MAX_WHEEL_STEPS); step++) {
    post_button(true, button, 1, touch, window);
    post_button(false, button, 1, touch, window);
  }
  const pos = [...mouse.pos];
  post_event(MOUSEWHEEL, { x, y, precise_x, precise_y, flipped, touch, pos, window: window?.owner ?? null });
}

export function set_relative(call: string, enable: boolean): void {
  // With no screen there is no pointer to confine, and only the flag matters.
  if (!video.is_headless()) check_status(call, video.set_relative_mode(enable));
  mouse.is_relative = enable;
}

/** As in pygame, a pointer that is both hidden and grabbed is in relative mode. */
export function update_relative(call: string): void {
  set_relative(call, mouse.is_grabbed && !mouse.is_visible);
}

export function reset_mouse(): void {
  video.set_relative_mode(false);
  video.show_cursor(1);
  mouse = new Mouse();
}
