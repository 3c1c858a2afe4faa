import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Rect, type RectLike, read_rect } from '../../math/rect/index.js';
import {
  Op,
  Shape,
  type Surface,
  fill_clipped,
  queue_boxed_shape,
  queue_shape,
  read_pixel,
  read_surface,
  within_clip,
} from '../surface/index.js';
import { nothing_at } from './bounds.js';
import { read_int_or } from './options.js';

/** The keywords of {@link rect}. */
export interface RectKeywords {
  /** The width of the frame, or 0 to fill the rectangle. */
  width?: number;
  /** The radius of every corner. */
  border_radius?: number;
  /** The radius of the top left corner, if it differs. */
  border_top_left_radius?: number;
  /** The radius of the top right corner, if it differs. */
  border_top_right_radius?: number;
  /** The radius of the bottom left corner, if it differs. */
  border_bottom_left_radius?: number;
  /** The radius of the bottom right corner, if it differs. */
  border_bottom_right_radius?: number;
}

const CALL = 'draw.rect';
const CORNERS = ['top_left', 'top_right', 'bottom_left', 'bottom_right'].map((corner) => `border_${corner}_radius`);
const OPTIONS = ['width', 'border_radius', ...CORNERS];

/** The four radii, or null if pygame draws the rectangle plain. */
function read_radii(options: readonly unknown[]): number[] | null {
  const radius = Math.max(read_int_or(CALL, 'border_radius', options[1], 0), 0);
  if (options.length === 2) return radius > 0 ? [radius, radius, radius, radius] : null;
  const given = CORNERS.map((name, i) => read_int_or(CALL, name, options[2 + i], -1));
  return radius > 0 || given.some((own) => own > 0) ? given.map((own) => (own < 0 ? radius : own)) : null;
}

function plain(surface: Surface, pixel: number, x: number, y: number, w: number, h: number, width: number): Rect {
  if (width === 0 || 2 * width >= Math.min(w, h)) return fill_clipped(surface, x, y, w, h, pixel, 0);
  fill_clipped(surface, x, y, w, width, pixel, 0);
  fill_clipped(surface, x, y + width, width, h - 2 * width, pixel, 0);
  fill_clipped(surface, x + w - width, y + width, width, h - 2 * width, pixel, 0);
  fill_clipped(surface, x, y + h - width, w, width, pixel, 0);
  return within_clip(surface, x, y, w, h);
}

function rounded(
  surface: Surface,
  pixel: number,
  x: number,
  y: number,
  w: number,
  h: number,
  width: number,
  radii: number[],
): Rect {
  const r = radii[0];
  // Unequal corners can reach past the rect.
  const fits = r === radii[1] && r === radii[2] && r === radii[3] && 2 * r <= Math.min(w, h);
  return (
    (fits ? queue_boxed_shape(surface, Op.rounded_rect, x, y, w, h, pixel, Math.min(width, w) | (r << 16)) : null) ??
    queue_shape(surface, Shape.rounded_rect, pixel, [x, y, w, h, width, ...radii]) ??
    nothing_at(x, y)
  );
}

/**
 * Fills a rectangle or, with a `width`, draws a frame that grows inward.
 *
 * @example
 * draw.rect(screen, 'tomato', [10, 10, 120, 40], { border_radius: 8 });
 */
export function rect(
  surface: Surface,
  color: ColorLike,
  rect: RectLike,
  width?: number | RectKeywords,
  border_radius?: number | RectKeywords,
  border_top_left_radius?: number | RectKeywords,
  border_top_right_radius?: number | RectKeywords,
  border_bottom_left_radius?: number | RectKeywords,
  border_bottom_right_radius?: number | RectKeywords,
): Rect;
export function rect(surface: Surface, color: ColorLike, rect: RectLike, ...rest: unknown[]): Rect {
  const pixel = read_pixel(CALL, 'color', read_surface(CALL, 'surface', surface), color);
  const { _x: x, _y: y, _w: w, _h: h } = read_rect(CALL, 'rect', rect);
  const options = read_optionals(CALL, OPTIONS, rest);
  const width = read_int_or(CALL, 'width', options[0], 0);
  const radii = options.length > 1 ? read_radii(options) : null;
  if (width < 0) return nothing_at(x, y);
  if (radii && Math.abs(w) >= 2 && Math.abs(h) >= 2) {
    return rounded(surface, pixel, x + Math.min(w, 0), y + Math.min(h, 0), Math.abs(w), Math.abs(h), width, radii);
  }
  const bounds = plain(surface, pixel, x, y, w, h, width);
  return bounds._w > 0 ? bounds : nothing_at(x, y);
}
