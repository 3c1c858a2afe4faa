// Paints a Surface at any position, angle and scale.
import { snapped_cos_sin } from '../../math/angles.js';
import { type Point, read_point } from '../../math/point.js';
import { type Rect, RectFields, make_rect } from '../../math/rect/index.js';
import {
  type AbstractSurface,
  type Surface,
  height_of,
  read_source,
  read_surface,
  width_of,
} from '../surface/index.js';
import { IMAGE_KEYWORDS, type ImageKeywords, read_image_options } from './image_options.js';
import { Quad } from './quad.js';
import { Header } from './record.js';

const CALL = 'paint.image';
const UPRIGHT = { cos: 1, sin: 0 };

/** Much faster than `%`, for the small angles that games use. */
function modulo_360(degrees: number): number {
  return degrees - 360 * Math.floor(degrees / 360);
}

/**
 * Paints a Surface, or an `area` of it, with its origin at `pos`. It can be turned, scaled, flipped, faded and tinted,
 * and no Surface is made for that. The source's colorkey and alpha count as they do in a blit.
 *
 * @example
 * paint.image(screen, ship, position, { angle: heading, scale: 1.5, origin: 'center' });
 */
export function image(surface: Surface, source: Surface | AbstractSurface, pos: Point, keywords?: ImageKeywords): Rect {
  read_surface(CALL, 'surface', surface);
  const picture = read_source(CALL, 'source', source);
  const is_rect = !Array.isArray(pos) && pos instanceof RectFields;
  const { 0: x, 1: y } = is_rect ? [pos._x, pos._y] : read_point(CALL, 'pos', pos);
  const options = read_image_options(CALL, IMAGE_KEYWORDS, keywords);
  const { area, origin, angle, scale_x, scale_y, flip_x, flip_y } = options;

  const quad = new Quad(CALL, surface, picture, options);
  const area_x = area === null ? 0 : area._x;
  const area_y = area === null ? 0 : area._y;
  const width = area === null ? width_of(picture) : area._w;
  const height = area === null ? height_of(picture) : area._h;
  if (!quad.crop(area_x, area_y, width, height)) return make_rect(0, 0, 0, 0);

  // From the origin to the corner of the quad, and its sides, before it is turned.
  let left = flip_x ? width - (quad.x - area_x) : quad.x - area_x;
  let top = flip_y ? height - (quad.y - area_y) : quad.y - area_y;
  if (origin !== null) {
    left -= options.is_origin_named ? origin[0] * width : origin[0];
    top -= options.is_origin_named ? origin[1] * height : origin[1];
  }
  left *= scale_x;
  top *= scale_y;
  const across = (flip_x ? -scale_x : scale_x) * quad.width;
  const down = (flip_y ? -scale_y : scale_y) * quad.height;

  const { cos, sin } = angle === 0 ? UPRIGHT : snapped_cos_sin((modulo_360(angle) * Math.PI) / 180, 1e-9);
  // A sprite that turns would jump if its edges moved to whole pixels each time that it passed a right angle.
  const may_turn = cos * sin !== 0 || (options.has_angle && origin !== null);
  if (options.antialias ?? (may_turn && (options.header & Header.smooth) !== 0)) quad.header |= Header.antialiased;
  const corner_x = x + left * cos + top * sin;
  const corner_y = y - left * sin + top * cos;
  return quad.paint(surface, corner_x, corner_y, across * cos, -across * sin, down * sin, down * cos);
}
