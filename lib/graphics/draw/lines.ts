import { read_flag } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import type { Point } from '../../math/point.js';
import type { Rect } from '../../math/rect/index.js';
import { type Surface, queue_shape, read_pixel, read_surface } from '../surface/index.js';
import { type Width, read_width } from './options.js';
import { push_point, read_points } from './points.js';
import { Shape, native, nothing_at } from './request.js';

/** @inline */
type Blend = unknown[];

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
export function line(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, ...rest: Width): Rect {
  const call = 'draw.line';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const values: number[] = [];
  push_point(call, 'start_pos', values, start_pos);
  push_point(call, 'end_pos', values, end_pos);
  values.push(read_width(call, rest, 1));
  return queue_shape(native, surface, Shape.line, pixel, values) ?? nothing_at(values[0], values[1]);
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
  ...rest: Width
): Rect {
  const call = 'draw.lines';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const values = read_points(call, points, 2);
  values.push(closed ? 1 : 0, read_width(call, rest, 1));
  return queue_shape(native, surface, Shape.lines, pixel, values) ?? nothing_at(values[1], values[2]);
}

/** Fills a polygon or, with a `width`, draws its outline. */
export function polygon(
  surface: Surface,
  color: ColorLike,
  points: Iterable<Point>,
  width?: number | { width?: number },
): Rect;
export function polygon(surface: Surface, color: ColorLike, points: Iterable<Point>, ...rest: Width): Rect {
  const call = 'draw.polygon';
  const pixel = read_pixel(call, 'color', read_surface(call, 'surface', surface), color);
  const width = read_width(call, rest, 0);
  const values = read_points(call, points, width === 0 ? 3 : 2);
  if (width !== 0) values.push(1, width);
  return (
    queue_shape(native, surface, width === 0 ? Shape.polygon : Shape.lines, pixel, values) ??
    nothing_at(values[1], values[2])
  );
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
  const [blend = true] = read_optionals(call, ['blend'], rest);
  values.push(closed ? 1 : 0, read_flag(call, 'blend', blend) ? 1 : 0);
  return queue_shape(native, surface, Shape.aalines, pixel, values) ?? nothing_at(values[1], values[2]);
}

/** Draws an antialiased line, whose ends may lie between pixels. With `blend` false it ignores what is below. */
export function aaline(
  surface: Surface,
  color: ColorLike,
  start_pos: Point,
  end_pos: Point,
  blend?: boolean | number | { blend?: boolean | number },
): Rect;
export function aaline(surface: Surface, color: ColorLike, start_pos: Point, end_pos: Point, ...rest: Blend): Rect {
  const call = 'draw.aaline';
  const values = [2];
  push_point(call, 'start_pos', values, start_pos);
  push_point(call, 'end_pos', values, end_pos);
  return smooth_lines(call, surface, color, false, values, rest);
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
  return smooth_lines('draw.aalines', surface, color, closed, read_points('draw.aalines', points, 2), rest);
}
