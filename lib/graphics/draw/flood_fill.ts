import { addon } from '../../base/addon.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import {
  type Box,
  type Pixels,
  Surface,
  blank_surface,
  clip_of,
  converted,
  format_of,
  load_pixel,
  palette_of,
  pixels,
  read_pixel,
  read_surface,
  store_pixel,
} from '../surface/index.js';
import { nothing_at } from './bounds.js';

const native = addon<{ flood_fill(target: Pixels, clip: Box, start: [number, number], pattern: Pixels): Box }>('draw');

const CALL = 'draw.flood_fill';

function read_pattern(surface: Surface, color: unknown): Surface {
  if (color instanceof Surface) return converted(CALL, color, format_of(surface), palette_of(surface));
  const swatch = blank_surface(CALL, 1, 1, format_of(surface));
  store_pixel(swatch, 0, 0, read_pixel(CALL, 'color', surface, color));
  return swatch;
}

/** Paints the pixels that equal the one at `start_pos` and join it by their sides, with a colour or a tiled Surface. */
export function flood_fill(surface: Surface, color: ColorLike | Surface, start_pos: Point): Rect {
  const pattern = read_pattern(read_surface(CALL, 'surface', surface), color);
  const [x, y] = read_int_point(CALL, 'start_pos', start_pos);
  const clip = clip_of(surface);
  const [left, top, width, height] = clip;
  const is_inside = x >= left && y >= top && x < left + width && y < top + height;
  if (!is_inside || (!(color instanceof Surface) && load_pixel(surface, x, y) === load_pixel(pattern, 0, 0))) {
    return nothing_at(x, y);
  }
  return make_rect(...native.flood_fill(pixels(surface, 'write'), clip, [x, y], pixels(pattern, 'read')));
}
