// The mouse as the device-event stream has told it, and as the game has set it up.
import * as devices from '../../base/constants/devices.js';
import { MOUSEBUTTONDOWN, MOUSEBUTTONUP, MOUSEMOTION, MOUSEWHEEL } from '../../base/constants/events.js';
import type { Cursor } from '../cursors/cursor.js';
import type { MouseButton, MouseMove, MouseWheel } from '../device_events.js';
import { post_event } from '../event_queue.js';
import { type Pair, check_status, video } from '../native.js';
import type { Window } from '../window/window.js';

/** In the order of `mouse.get_pressed`. */
export const BUTTONS = [
  devices.BUTTON_LEFT,
  devices.BUTTON_MIDDLE,
  devices.BUTTON_RIGHT,
  devices.BUTTON_X1,
  devices.BUTTON_X2,
];

/** A smooth wheel reports few steps at once; this bounds a damaged recording. */
export const MAX_WHEEL_STEPS = 1000;

class Mouse {
  pos: Pair = [0, 0];
  /** The Window that `pos` is in; null for the display's. */
  window: Window | null = null;
  /** The movement since `get_rel` was last called. */
  rel: Pair = [0, 0];
  readonly held = new Set<number>();
  readonly just_pressed = new Set<number>();
  readonly just_released = new Set<number>();
  is_visible = true;
  is_grabbed = false;
  is_relative = false;
  cursor: Cursor | null = null;
}

export let mouse = new Mouse();

export function apply_move({ pos: [x, y], rel, touch = false }: MouseMove, window: Window | null): void {
  const [dx, dy] = rel ?? [x - mouse.pos[0], y - mouse.pos[1]];
  mouse.pos = [x, y];
  mouse.window = window;
  mouse.rel = [mouse.rel[0] + dx, mouse.rel[1] + dy];
  const buttons = BUTTONS.slice(0, 3).map((button) => Number(mouse.held.has(button)));
  post_event(MOUSEMOTION, { pos: [x, y], rel: [dx, dy], buttons, touch, window });
}

function post_button(down: boolean, button: number, touch: boolean, window: Window | null): void {
  post_event(down ? MOUSEBUTTONDOWN : MOUSEBUTTONUP, { pos: [...mouse.pos], button, touch, window });
}

export function apply_button({ down, button, pos, touch = false }: MouseButton, window: Window | null): void {
  if (pos) [mouse.pos, mouse.window] = [[...pos], window];
  if (down) mouse.held.add(button);
  else mouse.held.delete(button);
  (down ? mouse.just_pressed : mouse.just_released).add(button);
  post_button(down, button, touch, window);
}

export function apply_wheel(event: MouseWheel, window: Window | null): void {
  const { x, y, precise: [precise_x, precise_y] = [x, y], flipped = false, touch = false } = event;
  const button = y > 0 ? devices.BUTTON_WHEELUP : devices.BUTTON_WHEELDOWN;
  for (let step = 0; step < Math.min(Math.abs(y), MAX_WHEEL_STEPS); step++) {
    post_button(true, button, touch, window);
    post_button(false, button, touch, window);
  }
  post_event(MOUSEWHEEL, { x, y, precise_x, precise_y, flipped, touch, window });
}

export function set_relative(call: string, enable: boolean): void {
  // With no screen there is no pointer to confine, and only the flag matters.
  if (!video.is_headless()) check_status(call, video.set_relative_mode(enable));
  mouse.is_relative = enable;
}

/** pygame's rule: a pointer that is both hidden and grabbed moves without bound. */
export function update_relative(call: string): void {
  set_relative(call, mouse.is_grabbed && !mouse.is_visible);
}

export function reset_mouse(): void {
  video.set_relative_mode(false);
  video.show_cursor(1);
  mouse = new Mouse();
}
