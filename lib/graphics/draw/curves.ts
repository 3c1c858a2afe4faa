import { read_finite, read_flag, read_int } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import type { Point } from '../../math/point.js';
import { type Rect, type RectLike, read_rect } from '../../math/rect/index.js';
import { Op, Shape, type Surface, queue_boxed_shape, queue_shape, read_pixel, read_surface } from '../surface/index.js';
import { nothing_at } from './bounds.js';
import { read_int_or, read_width } from './options.js';
import { read_near_point } from './points.js';

/** The keywords of {@link circle} and {@link aacircle}. If no quarter is chosen, all are drawn. */
export interface CircleKeywords {
  /** The width of the outline, or 0 to fill the circle. */
  width?: number;
  /** Whether to draw the top right quarter. */
  draw_top_right?: boolean | number;
  /** Whether to draw the top left quarter. */
  draw_top_left?: boolean | number;
  /** Whether to draw the bottom left quarter. */
  draw_bottom_left?: boolean | number;
  /** Whether to draw the bottom right quarter. */
  draw_bottom_right?: boolean | number;
}

const CIRCLE_OPTIONS = ['width', 'draw_top_right', 'draw_top_left', 'draw_bottom_left', 'draw_bottom_right'];

function any_circle(
  call: string,
  shape: Shape,
  surface: Surface,
  color: unknown,
  center: unknown,
  radius: unknown,
  rest: unknown[],
): Rect {
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const point = read_near_point(call, 'center', center);
  const x = Math.trunc(point[0]);
  const y = Math.trunc(point[1]);
  const options = read_optionals(call, CIRCLE_OPTIONS, rest);
  const width = read_int_or(call, 'width', options[0], 0);
  let quadrants = 0;
  for (let i = 1; i < options.length; i++) {
    if (options[i] !== undefined && read_flag(call, CIRCLE_OPTIONS[i], options[i])) quadrants |= 1 << (i - 1);
  }
  const r = read_int(call, 'radius', radius);
  if (width < 0 || r < 1) return nothing_at(x, y);
  const is_whole = shape === Shape.circle && quadrants === 0;
  return (
    (is_whole ? queue_boxed_shape(surface, Op.circle, x - r, y - r, 2 * r, 2 * r, pixel, Math.min(width, r)) : null) ??
    queue_shape(surface, shape, pixel, [x, y, r, width, quadrants]) ??
    nothing_at(x, y)
  );
}

/**
 * Fills a circle or, with a `width`, draws a ring that grows inward.
 *
 * @example
 * draw.circle(screen, 'gold', [100, 100], 40, { width: 3, draw_top_left: true });
 */
export function circle(
  surface: Surface,
  color: ColorLike,
  center: Point,
  radius: number,
  width?: number | CircleKeywords,
  draw_top_right?: boolean | number | CircleKeywords,
  draw_top_left?: boolean | number | CircleKeywords,
  draw_bottom_left?: boolean | number | CircleKeywords,
  draw_bottom_right?: boolean | number | CircleKeywords,
): Rect;
export function circle(surface: Surface, color: ColorLike, center: Point, radius: number, ...rest: unknown[]): Rect {
  return any_circle('draw.circle', Shape.circle, surface, color, center, radius, rest);
}

/** As {@link circle}, but antialiased. */
export function aacircle(
  surface: Surface,
  color: ColorLike,
  center: Point,
  radius: number,
  width?: number | CircleKeywords,
  draw_top_right?: boolean | number | CircleKeywords,
  draw_top_left?: boolean | number | CircleKeywords,
  draw_bottom_left?: boolean | number | CircleKeywords,
  draw_bottom_right?: boolean | number | CircleKeywords,
): Rect;
export function aacircle(surface: Surface, color: ColorLike, center: Point, radius: number, ...rest: unknown[]): Rect {
  return any_circle('draw.aacircle', Shape.aacircle, surface, color, center, radius, rest);
}

/** Fills the ellipse that fits a rect or, with a `width`, draws its outline. */
export function ellipse(surface: Surface, color: ColorLike, rect: RectLike, width?: number | { width?: number }): Rect;
export function ellipse(surface: Surface, color: ColorLike, rect: RectLike, ...rest: unknown[]): Rect {
  const call = 'draw.ellipse';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const { _x, _y, _w, _h } = read_rect(call, 'rect', rect);
  const width = read_width(call, rest, 0);
  if (width < 0) return nothing_at(_x, _y);
  // A very flat one stops short of its rect's ends.
  const fits = _w > 0 && _h > 0 && _h * _h >= _w;
  return (
    (fits ? queue_boxed_shape(surface, Op.ellipse, _x, _y, _w, _h, pixel, Math.min(width, _w)) : null) ??
    queue_shape(surface, Shape.ellipse, pixel, [_x, _y, _w, _h, width]) ??
    nothing_at(_x, _y)
  );
}

/** Draws part of the ellipse that fits a rect, counter-clockwise between two angles in radians, where 0 is right. */
export function arc(
  surface: Surface,
  color: ColorLike,
  rect: RectLike,
  start_angle: number,
  stop_angle: number,
  width?: number | { width?: number },
): Rect;
export function arc(
  surface: Surface,
  color: ColorLike,
  rect: RectLike,
  start_angle: number,
  stop_angle: number,
  ...rest: unknown[]
): Rect {
  const call = 'draw.arc';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const { _x, _y, _w, _h } = read_rect(call, 'rect', rect);
  const angles = [read_finite(call, 'start_angle', start_angle), read_finite(call, 'stop_angle', stop_angle)];
  return (
    queue_shape(surface, Shape.arc, pixel, [_x, _y, _w, _h, ...angles, read_width(call, rest, 1)]) ?? nothing_at(_x, _y)
  );
}
