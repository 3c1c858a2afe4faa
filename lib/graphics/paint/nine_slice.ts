// Paints a frame at any size, as nine images.
import { complaint, read_int, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { MAX_SIDE } from '../../base/limits.js';
import type { Point } from '../../math/point.js';
import { type Rect, type RectLike, make_rect } from '../../math/rect/index.js';
import { type AbstractSurface, type Surface, read_source, read_surface } from '../surface/index.js';
import { SOURCE_KEYWORDS, type SourceKeywords, read_image_options } from './image_options.js';
import { Quad } from './quad.js';
import { clipped_box } from './record.js';
import { read_edges } from './rect.js';

/** The keywords of {@link nine_slice}. */
export interface NineSliceKeywords extends SourceKeywords {
  /** Multiplies the size at which the borders are painted: one factor, or one for each axis. */
  scale?: number | Point;
}

const CALL = 'paint.nine_slice';
const KEYWORDS = new Set(['scale', ...SOURCE_KEYWORDS]);

function read_borders(given: unknown): number[] {
  const list = typeof given === 'number' ? [given, given, given, given] : read_list(CALL, 'border', given);
  const borders = list.length === 4 ? [0, 1, 2, 3].map((i) => read_int(CALL, 'border', list[i])) : [];
  if (borders.length === 4 && borders.every((border) => border >= 0)) return borders;
  throw new ValueError(complaint(CALL, 'border', 'a number or [left, top, right, bottom], each at least 0', given));
}

/** The four cuts along one side of the target. They are on whole pixels, so that the corners stay sharp. */
function target_cuts(start: number, end: number, first_border: number, last_border: number): number[] {
  const shrink = Math.max((first_border + last_border) / (end - start), 1);
  const [first, last] = [Math.round(start), Math.round(end)];
  const inner = Math.min(first + Math.round(first_border / shrink), last);
  return [first, inner, Math.max(last - Math.round(last_border / shrink), inner), last];
}

/**
 * Paints a picture of a frame so that it fills a rectangle. The corners keep their size, the sides stretch along their
 * length, and the middle stretches both ways. Corners that do not fit are made smaller.
 *
 * @param border The size of the picture's borders, in its own pixels: one number, or `[left, top, right, bottom]`.
 * @throws ValueError if the borders leave the picture no middle.
 * @example
 * paint.nine_slice(screen, frame, [20, 20, 300, 120], 8);
 */
export function nine_slice(
  surface: Surface,
  source: Surface | AbstractSurface,
  rect: RectLike,
  border: number | Iterable<number>,
  keywords?: NineSliceKeywords,
): Rect {
  read_surface(CALL, 'surface', surface);
  const picture = read_source(CALL, 'source', source);
  const edges = read_edges(CALL, rect);
  const [left, top, right, bottom] = read_borders(border);
  const options = read_image_options(CALL, KEYWORDS, keywords);
  const { area, scale_x, scale_y } = options;
  if (scale_x < 0 || scale_y < 0)
    throw new ValueError(complaint(CALL, 'scale', 'at least 0', Math.min(scale_x, scale_y)));

  const quad = new Quad(CALL, surface, picture, options);
  const { _x, _y, _w, _h } = area ?? make_rect(0, 0, MAX_SIDE, MAX_SIDE);
  if (!quad.crop(_x, _y, _w, _h) || edges[0] === edges[2] || edges[1] === edges[3]) return make_rect(0, 0, 0, 0);
  const { x, y, width, height } = quad;
  if (left + right >= width || top + bottom >= height) {
    throw new ValueError(
      complaint(CALL, 'border', `small enough to leave a middle in ${width}x${height} pixels`, border),
    );
  }

  const us = [x, x + left, x + width - right, x + width];
  const vs = [y, y + top, y + height - bottom, y + height];
  const xs = target_cuts(edges[0], edges[2], left * scale_x, right * scale_x);
  const ys = target_cuts(edges[1], edges[3], top * scale_y, bottom * scale_y);
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      if (!quad.crop(us[column], vs[row], us[column + 1] - us[column], vs[row + 1] - vs[row])) continue;
      quad.paint(surface, xs[column], ys[row], xs[column + 1] - xs[column], 0, 0, ys[row + 1] - ys[row]);
    }
  }
  return clipped_box(surface, xs[0], ys[0], xs[3], ys[3]);
}
