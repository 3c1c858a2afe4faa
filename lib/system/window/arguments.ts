// Readers for what the display and Window both take. X11 ends a process that sends it too much, hence the limits.
import { complaint, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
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
export const MAX_PICTURE_SIDE = 1024;
const MAX_TITLE_LENGTH = 4096;

export const DEFAULT_TITLE = 'pygame window';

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

/** A copy of a Surface in the one format that SDL is given, with its colorkey turned into alpha. */
export function read_picture(call: string, name: string, given: unknown): Surface {
  const source = read_surface(call, name, given);
  const copy = blank_surface(call, width_of(source), height_of(source), ARGB);
  copy.blit(source, [0, 0]);
  return copy;
}

export function read_icon(call: string, name: string, given: unknown): Surface {
  const icon = read_picture(call, name, given);
  const shrink = MAX_PICTURE_SIDE / Math.max(width_of(icon), height_of(icon));
  return shrink >= 1 ? icon : scale(icon, [Math.ceil(width_of(icon) * shrink), Math.ceil(height_of(icon) * shrink)]);
}
