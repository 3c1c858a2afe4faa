// Argument readers that the display module and Window share. The limits exist because X11 ends a process that sends it
// too much data.
import { complaint, read_flag, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { ARGB, type Surface, blank_surface, height_of, read_surface, width_of } from '../../graphics/surface/index.js';
import { scale } from '../../graphics/transform/scale.js';
import { read_pair_in } from '../../math/point.js';
import { read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import type { Box, Pair } from '../native.js';

/** SDL's limit. */
export const MAX_WINDOW_SIDE = 16384;
export const MAX_COORDINATE = 32767;
/** For icons and cursors. */
export const MAX_ICON_SIDE = 1024;
const MAX_TITLE_LENGTH = 4096;

export const DEFAULT_TITLE = 'pygame window';

/** SDL's window flags, under the names that `new Window` takes. */
export const WINDOW_FLAGS = {
  fullscreen: 0x1,
  fullscreen_desktop: 0x1001,
  opengl: 0x2,
  vulkan: 0x10000000,
  hidden: 0x8,
  borderless: 0x10,
  resizable: 0x20,
  minimized: 0x40,
  maximized: 0x80,
  mouse_grabbed: 0x100,
  keyboard_grabbed: 0x100000,
  input_focus: 0x200,
  mouse_focus: 0x400,
  allow_high_dpi: 0x2000,
  mouse_capture: 0x4000,
  always_on_top: 0x8000,
  utility: 0x20000,
} as const;

/** The value of a call's only optional parameter, which is a boolean. */
export function read_optional_flag(
  call: string,
  name: string,
  optionals: readonly unknown[],
  fallback = false,
): boolean {
  const [given = fallback] = read_optionals(call, [name], optionals);
  return read_flag(call, name, given);
}

export function read_position(call: string, name: string, given: unknown): Pair {
  return read_pair_in(call, name, given, -MAX_COORDINATE, MAX_COORDINATE);
}

export function clamp_coordinate(value: number): number {
  return limit(value, -MAX_COORDINATE, MAX_COORDINATE);
}

export function read_box(call: string, name: string, given: unknown): Box {
  return [...read_rect(call, name, given)].map(clamp_coordinate) as Box;
}

export function read_title(call: string, name: string, given: unknown): string {
  const title = read_text(call, name, given);
  if (title.length <= MAX_TITLE_LENGTH) return title;
  throw new ValueError(complaint(call, name, `at most ${MAX_TITLE_LENGTH} characters long`, title));
}

/** A copy of a Surface argument, with its colorkey turned into alpha. */
export function read_argb_copy(call: string, name: string, given: unknown): Surface {
  const source = read_surface(call, name, given);
  const copy = blank_surface(call, width_of(source), height_of(source), ARGB);
  copy.blit(source, [0, 0]);
  return copy;
}

export function read_icon(call: string, name: string, given: unknown): Surface {
  const icon = read_argb_copy(call, name, given);
  const shrink = MAX_ICON_SIDE / Math.max(width_of(icon), height_of(icon));
  return shrink >= 1 ? icon : scale(icon, [Math.ceil(width_of(icon) * shrink), Math.ceil(height_of(icon) * shrink)]);
}
