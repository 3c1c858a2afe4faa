import type { ColorLike } from '../../math/color_like.js';
import { type PointLike, read_int_point } from '../../math/point.js';
import { type Rect, make_rect } from '../../math/rect.js';
import { converted } from '../convert.js';
import { blank_surface } from '../create.js';
import { read_pixel } from '../encode.js';
import { load_pixel, pixels, store_pixel } from '../pixels.js';
import { Surface, read_surface } from '../surface.js';
import { type Bounds, native, nothing_at } from './request.js';

const CALL = 'draw.flood_fill';

function read_pattern(surface: Surface, color: unknown): Surface {
  if (color instanceof Surface) return converted(CALL, color, surface._format, surface._palette);
  const swatch = blank_surface(CALL, 1, 1, surface._format);
  store_pixel(swatch, 0, 0, read_pixel(CALL, 'color', surface, color));
  return swatch;
}

/** Paints the pixels that equal the one at `start_pos` and join it by their sides, with a colour or a tiled Surface. */
export function flood_fill(surface: Surface, color: ColorLike | Surface, start_pos: PointLike): Rect {
  const pattern = read_pattern(read_surface(CALL, 'surface', surface), color);
  const [x, y] = read_int_point(CALL, 'start_pos', start_pos);
  const { _clip_x, _clip_y, _clip_w, _clip_h } = surface;
  const is_inside = x >= _clip_x && y >= _clip_y && x < _clip_x + _clip_w && y < _clip_y + _clip_h;
  if (!is_inside || (!(color instanceof Surface) && load_pixel(surface, x, y) === load_pixel(pattern, 0, 0))) {
    return nothing_at(x, y);
  }
  const clip: Bounds = [_clip_x, _clip_y, _clip_w, _clip_h];
  return make_rect(...native.flood_fill(pixels(surface, 'write'), clip, [x, y], pixels(pattern, 'read')));
}
