import { read_flag } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import type { Point } from '../../math/point.js';
import type { Rect } from '../../math/rect/index.js';
import {
  Op,
  SegmentDirection,
  Shape,
  type Surface,
  fill_clipped,
  queue_boxed_shape,
  read_pixel,
  read_surface,
} from '../surface/index.js';
import { queue_lines, queue_measured, queue_polygon } from './bounds.js';
import { read_int_or, read_width } from './options.js';
import { read_near_point, read_points } from './points.js';

/** Null if the line is cut by the clip or lies outside it, and so must be traced. */
function thin_line(surface: Surface, pixel: number, x1: number, y1: number, x2: number, y2: number): Rect | null {
  const x = Math.min(x1, x2);
  const y = Math.min(y1, y2);
  const w = Math.abs(x2 - x1) + 1;
  const h = Math.abs(y2 - y1) + 1;
  if (w > 1 && h > 1)
    return queue_boxed_shape(
      surface,
      Op.segment,
      x,
      y,
      w,
      h,
      pixel,
      (x2 < x1 ? SegmentDirection.leftward : 0) | (y2 < y1 ? SegmentDirection.upward : 0),
    );
  const bounds = fill_clipped(surface, x, y, w, h, pixel, 0);
  return bounds._w > 0 ? bounds : null;
}

/**
 * Draws a straight line, 1 pixel wide unless `width` says otherwise.
 *
 * @returns The bounds of the pixels drawn, as does every call of `draw`.
 */
export function line(
  surface: Surface,
  color: ColorLike,
  start_pos: Point,
  end_pos: Point,
  width?: number | { width?: number },
): Rect;
export function line(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, ...rest: unknown[]): Rect {
  const call = 'draw.line';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const start = read_near_point(call, 'start_pos', start_pos);
  const end = read_near_point(call, 'end_pos', end_pos);
  const width = read_width(call, rest, 1);
  const x1 = Math.trunc(start[0]);
  const y1 = Math.trunc(start[1]);
  const x2 = Math.trunc(end[0]);
  const y2 = Math.trunc(end[1]);
  return (
    (width === 1 ? thin_line(surface, pixel, x1, y1, x2, y2) : null) ??
    queue_lines(surface, pixel, [2, x1, y1, x2, y2], false, width)
  );
}

/** Draws a line from each point to the next and, if `closed`, from the last to the first. */
export function lines(
  surface: Surface,
  color: ColorLike,
  closed: boolean | number,
  points: Iterable<Point>,
  width?: number | { width?: number },
): Rect;
export function lines(
  surface: Surface,
  color: ColorLike,
  closed: boolean | number,
  points: Iterable<Point>,
  ...rest: unknown[]
): Rect {
  const call = 'draw.lines';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  return queue_lines(surface, pixel, read_points(call, points, 2, true), Boolean(closed), read_width(call, rest, 1));
}

/** Fills a polygon or, with a `width`, draws its outline. */
export function polygon(
  surface: Surface,
  color: ColorLike,
  points: Iterable<Point>,
  width?: number | { width?: number },
): Rect;
export function polygon(surface: Surface, color: ColorLike, points: Iterable<Point>, ...rest: unknown[]): Rect {
  const call = 'draw.polygon';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const width = read_width(call, rest, 0);
  const corners = read_points(call, points, width === 0 ? 3 : 2, true);
  return width === 0 ? queue_polygon(surface, pixel, corners) : queue_lines(surface, pixel, corners, true, width);
}

function smooth_lines(
  call: string,
  surface: Surface,
  color: unknown,
  closed: unknown,
  values: number[],
  rest: unknown[],
): Rect {
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const blend = read_optionals(call, ['blend'], rest)[0];
  values.push(closed ? 1 : 0, blend === undefined || read_flag(call, 'blend', blend) ? 1 : 0);
  return queue_measured(surface, Shape.aalines, pixel, values);
}

/**
 * Draws an antialiased line, whose ends may lie between pixels. With `blend` false it ignores what is below.
 *
 * @param width As in pygame-ce, a number from 2 up is the width. As in pygame, a boolean, 0 or 1 is `blend`.
 */
export function aaline(
  surface: Surface,
  color: ColorLike,
  start_pos: Point,
  end_pos: Point,
  width?: boolean | number | { width?: number; blend?: boolean | number },
): Rect;
export function aaline(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, ...rest: unknown[]): Rect {
  const call = 'draw.aaline';
  const start = read_near_point(call, 'start_pos', start_pos);
  const end = read_near_point(call, 'end_pos', end_pos);
  const [blend = true, given_width] = read_optionals(call, ['blend', 'width'], rest);
  const width = read_int_or(call, 'width', given_width ?? (typeof rest[0] === 'number' ? rest[0] : undefined), 1);
  if (width < 2) return smooth_lines(call, surface, color, false, [2, start[0], start[1], end[0], end[1]], [blend]);
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  return queue_measured(surface, Shape.wide_aaline, pixel, [
    2,
    ...start,
    ...end,
    width,
    read_flag(call, 'blend', blend) ? 1 : 0,
  ]);
}

/** Draws an antialiased line from each point to the next and, if `closed`, from the last to the first. */
export function aalines(
  surface: Surface,
  color: ColorLike,
  closed: boolean | number,
  points: Iterable<Point>,
  blend?: boolean | number | { blend?: boolean | number },
): Rect;
export function aalines(
  surface: Surface,
  color: ColorLike,
  closed: boolean | number,
  points: Iterable<Point>,
  ...rest: unknown[]
): Rect {
  return smooth_lines('draw.aalines', surface, color, closed, read_points('draw.aalines', points, 2, false), rest);
}
