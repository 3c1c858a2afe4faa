// Hands a shape to the addon, with its numbers in the order in which native/graphics/draw/binding.cc reads them.
import { addon } from '../../base/addon.js';
import { INT_MAX, INT_MIN } from '../../base/limits.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import type { Box, Pixels, Tracer } from '../surface/index.js';

export const native = addon<
  Tracer & { flood_fill(target: Pixels, clip: Box, start: [number, number], pattern: Pixels): Box }
>('draw');

export const enum Shape {
  line,
  lines,
  polygon,
  ellipse,
  circle,
  rounded_rect,
  arc,
  aalines,
  aacircle,
  wide_aaline,
}

/** What a call returns when it draws nothing: an empty Rect where the shape begins. */
export function nothing_at(x: number, y: number): Rect {
  return make_rect(limit(x, INT_MIN, INT_MAX), limit(y, INT_MIN, INT_MAX), 0, 0);
}
