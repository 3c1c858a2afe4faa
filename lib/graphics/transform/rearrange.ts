import { read_flag } from '../../base/check.js';
import { type RectLike, read_rect } from '../../math/rect/index.js';
import {
  type Surface,
  Transform,
  height_of,
  queue_transform,
  read_surface,
  surface_like,
  width_of,
} from '../surface/index.js';
import { is_empty } from './result.js';

/** Mirrors left to right, top to bottom, or both. */
export function flip(surface: Surface, flip_x: boolean | number, flip_y: boolean | number): Surface {
  const call = 'transform.flip';
  const result = surface_like(call, read_surface(call, 'surface', surface), width_of(surface), height_of(surface));
  const across = read_flag(call, 'flip_x', flip_x) ? 1 : 0;
  const down = read_flag(call, 'flip_y', flip_y) ? 1 : 0;
  if (!is_empty(result)) queue_transform(result, surface, Transform.flip, across, down, 0, 0);
  return result;
}

/** The first of the positions that a cut covers, and how many there are. */
function cut(start: number, length: number, size: number): [first: number, count: number] {
  const first = Math.max(start, 0);
  return [first, Math.max(Math.min(start + length, size) - first, 0)];
}

/** Removes every column and every row that a rect covers, and joins what is left. To crop, use `subsurface`. */
export function chop(surface: Surface, rect: RectLike): Surface {
  const call = 'transform.chop';
  const { _x, _y, _w, _h } = read_rect(call, 'rect', rect);
  read_surface(call, 'surface', surface);
  const width = width_of(surface);
  const height = height_of(surface);
  const [[x, columns], [y, rows]] = [cut(_x, _w, width), cut(_y, _h, height)];
  const result = surface_like(call, surface, width - columns, height - rows);
  if (!is_empty(result)) queue_transform(result, surface, Transform.chop, x, y, 0, 0);
  return result;
}
