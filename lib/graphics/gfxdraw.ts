/**
 * Shapes that blend by their colour's alpha. Coordinates are truncated, and ends are included.
 *
 * @module
 */
import { addon } from '../base/addon.js';
import { complaint, read_int, read_int_in, read_list } from '../base/check.js';
import { BLEND_RGBA_MULT } from '../base/constants/graphics.js';
import { ValueError } from '../base/errors.js';
import { type ColorLike, read_color } from '../math/color/index.js';
import { type Point, read_pair } from '../math/point.js';
import { type RectLike, read_rect } from '../math/rect/index.js';
import { limit, modulo } from '../math/rounding.js';
import {
  ARGB,
  type Box,
  type Pixels,
  type Surface,
  type Tracer,
  alpha_of,
  clip_of,
  converted,
  height_of,
  pixels,
  queue_shape,
  read_surface,
  width_of,
} from './surface/index.js';

const native = addon<
  Tracer & {
    textured_polygon(target: Pixels, clip: Box, points: Float64Array, texture: Pixels, tx: number, ty: number): void;
  }
>('gfxdraw');

/** These two are as in native/graphics/gfxdraw/binding.cc, which also gives the order of each figure's numbers. */
const enum Figure {
  box,
  path,
  circle,
  ellipse,
  arc,
  pie,
}

const enum Stroke {
  open,
  closed,
  smooth,
  filled,
}

/** A double still holds fractions of a pixel this far out. */
const FARTHEST = 2 ** 47;

/** Past this many control points, a curve's weights underflow. */
const MAX_CONTROL_POINTS = 900;
const MAX_SEGMENTS = 4096;

function read_coordinate(call: string, name: string, given: unknown): number {
  return read_int_in(call, name, given, -FARTHEST, FARTHEST);
}

/** Reads coordinates, each under its parameter's name. */
function read_all(call: string, given: Record<string, unknown>): number[] {
  const values = [];
  for (const name in given) values.push(read_coordinate(call, name, given[name]));
  return values;
}

function read_points(call: string, given: unknown): number[] {
  const points = read_list(call, 'points', given);
  const { length } = points;
  if (length < 3) throw new ValueError(complaint(call, 'points', 'at least three', given));
  const flat = [];
  for (let i = 0; i < length; i++) {
    const pair = read_pair(call, 'points', points[i]);
    flat.push(read_coordinate(call, 'points', pair.at(0)), read_coordinate(call, 'points', pair.at(1)));
  }
  return flat;
}

function paint(call: string, surface: unknown, figure: Figure, values: number[], color: unknown): void {
  const target = read_surface(call, 'surface', surface);
  const rgba = read_color(call, 'color', color);
  queue_shape(native, target, figure, rgba, values);
}

/** The corners of a rect, or null if it is empty. One of negative size reaches the other way. */
function read_corners(call: string, given: unknown): number[] | null {
  const { _x: x, _y: y, _w: w, _h: h } = read_rect(call, 'rect', given);
  if (w === 0 || h === 0) return null;
  const corners = [Math.min(x, x + w), Math.min(y, y + h), Math.max(x, x + w) - 1, Math.max(y, y + h) - 1];
  return corners.map((value) => limit(value, -FARTHEST, FARTHEST));
}

function draw_circle(
  call: string,
  stroke: Stroke,
  surface: unknown,
  x: unknown,
  y: unknown,
  r: unknown,
  color: unknown,
): void {
  const left = read_coordinate(call, 'x', x);
  const top = read_coordinate(call, 'y', y);
  const radius = read_coordinate(call, 'r', r);
  paint(call, surface, Figure.circle, [left, top, radius, radius, stroke], color);
}

function draw_ellipse(
  call: string,
  stroke: Stroke,
  surface: unknown,
  given: Record<string, unknown>,
  color: unknown,
): void {
  const values = read_all(call, given);
  values.push(stroke);
  paint(call, surface, Figure.ellipse, values, color);
}

function draw_arc(
  call: string,
  figure: Figure,
  surface: unknown,
  given: Record<string, unknown>,
  color: unknown,
): void {
  const [x, y, r, start, stop] = read_all(call, given);
  paint(call, surface, figure, [x, y, r, r, start % 360, stop % 360], color);
}

function draw_path(call: string, stroke: Stroke, surface: unknown, points: number[], color: unknown): void {
  paint(call, surface, Figure.path, [stroke, points.length / 2].concat(points), color);
}

/** One coordinate of the curve at `t`, summed from the nearer end, where the weights start large. */
function bezier_at(points: number[], axis: number, t: number): number {
  const degree = points.length / 2 - 1;
  const near = Math.min(t, 1 - t);
  let [sum, weight] = [0, (1 - near) ** degree];
  for (let i = 0; i <= degree; i++) {
    sum += weight * points[2 * (t > 0.5 ? degree - i : i) + axis];
    weight *= ((degree - i) / (i + 1)) * (near / (1 - near));
  }
  return sum;
}

/** Draws one pixel. */
export function pixel(surface: Surface, x: number, y: number, color: ColorLike): void {
  const call = 'gfxdraw.pixel';
  const column = read_coordinate(call, 'x', x);
  const row = read_coordinate(call, 'y', y);
  paint(call, surface, Figure.box, [column, row, column, row], color);
}

/** Draws a horizontal line. */
export function hline(surface: Surface, x1: number, x2: number, y: number, color: ColorLike): void {
  const call = 'gfxdraw.hline';
  const [left, right, row] = read_all(call, { x1, x2, y });
  paint(call, surface, Figure.box, [left, row, right, row], color);
}

/** Draws a vertical line. */
export function vline(surface: Surface, x: number, y1: number, y2: number, color: ColorLike): void {
  const call = 'gfxdraw.vline';
  const [column, top, bottom] = read_all(call, { x, y1, y2 });
  paint(call, surface, Figure.box, [column, top, column, bottom], color);
}

/** Draws a line. */
export function line(surface: Surface, x1: number, y1: number, x2: number, y2: number, color: ColorLike): void {
  const call = 'gfxdraw.line';
  draw_path(call, Stroke.open, surface, read_all(call, { x1, y1, x2, y2 }), color);
}

/** Draws the outermost pixels of a rect. */
export function rectangle(surface: Surface, rect: RectLike, color: ColorLike): void {
  const call = 'gfxdraw.rectangle';
  const corners = read_corners(call, rect);
  const [left, top, right, bottom] = corners ?? [-1, -1, -1, -1];
  // No pixel lies in two sides, where it would be blended twice.
  paint(call, surface, Figure.box, [left, top, right, top], color);
  if (bottom > top) paint(call, surface, Figure.box, [left, bottom, right, bottom], color);
  if (bottom - top <= 1) return;
  paint(call, surface, Figure.box, [left, top + 1, left, bottom - 1], color);
  if (right > left) paint(call, surface, Figure.box, [right, top + 1, right, bottom - 1], color);
}

/** Fills a rect. */
export function box(surface: Surface, rect: RectLike, color: ColorLike): void {
  const call = 'gfxdraw.box';
  paint(call, surface, Figure.box, read_corners(call, rect) ?? [-1, -1, -1, -1], color);
}

/** Draws the outline of a circle. */
export function circle(surface: Surface, x: number, y: number, r: number, color: ColorLike): void {
  draw_circle('gfxdraw.circle', Stroke.closed, surface, x, y, r, color);
}

/** Draws the antialiased outline of a circle. */
export function aacircle(surface: Surface, x: number, y: number, r: number, color: ColorLike): void {
  draw_circle('gfxdraw.aacircle', Stroke.smooth, surface, x, y, r, color);
}

/** Fills a circle. */
export function filled_circle(surface: Surface, x: number, y: number, r: number, color: ColorLike): void {
  draw_circle('gfxdraw.filled_circle', Stroke.filled, surface, x, y, r, color);
}

/** Draws the outline of an ellipse. */
export function ellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: ColorLike): void {
  draw_ellipse('gfxdraw.ellipse', Stroke.closed, surface, { x, y, rx, ry }, color);
}

/** Draws the antialiased outline of an ellipse. */
export function aaellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: ColorLike): void {
  draw_ellipse('gfxdraw.aaellipse', Stroke.smooth, surface, { x, y, rx, ry }, color);
}

/** Fills an ellipse. */
export function filled_ellipse(surface: Surface, x: number, y: number, rx: number, ry: number, color: ColorLike): void {
  draw_ellipse('gfxdraw.filled_ellipse', Stroke.filled, surface, { x, y, rx, ry }, color);
}

/** Draws part of a circle, clockwise. Angles are in degrees, and 0 points right. */
export function arc(
  surface: Surface,
  x: number,
  y: number,
  r: number,
  start_angle: number,
  stop_angle: number,
  color: ColorLike,
): void {
  draw_arc('gfxdraw.arc', Figure.arc, surface, { x, y, r, start_angle, stop_angle }, color);
}

/** Draws an {@link arc}, and lines from its ends to its centre. */
export function pie(
  surface: Surface,
  x: number,
  y: number,
  r: number,
  start_angle: number,
  stop_angle: number,
  color: ColorLike,
): void {
  draw_arc('gfxdraw.pie', Figure.pie, surface, { x, y, r, start_angle, stop_angle }, color);
}

/** Draws the outline of a triangle. */
export function trigon(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
  color: ColorLike,
): void {
  const call = 'gfxdraw.trigon';
  draw_path(call, Stroke.closed, surface, read_all(call, { x1, y1, x2, y2, x3, y3 }), color);
}

/** Draws the antialiased outline of a triangle. */
export function aatrigon(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
  color: ColorLike,
): void {
  const call = 'gfxdraw.aatrigon';
  draw_path(call, Stroke.smooth, surface, read_all(call, { x1, y1, x2, y2, x3, y3 }), color);
}

/** Fills a triangle. */
export function filled_trigon(
  surface: Surface,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  x3: number,
  y3: number,
  color: ColorLike,
): void {
  const call = 'gfxdraw.filled_trigon';
  draw_path(call, Stroke.filled, surface, read_all(call, { x1, y1, x2, y2, x3, y3 }), color);
}

/** Draws the outline of a polygon. */
export function polygon(surface: Surface, points: Iterable<Point>, color: ColorLike): void {
  const call = 'gfxdraw.polygon';
  draw_path(call, Stroke.closed, surface, read_points(call, points), color);
}

/** Draws the antialiased outline of a polygon. */
export function aapolygon(surface: Surface, points: Iterable<Point>, color: ColorLike): void {
  const call = 'gfxdraw.aapolygon';
  draw_path(call, Stroke.smooth, surface, read_points(call, points), color);
}

/** Fills a polygon. */
export function filled_polygon(surface: Surface, points: Iterable<Point>, color: ColorLike): void {
  const call = 'gfxdraw.filled_polygon';
  draw_path(call, Stroke.filled, surface, read_points(call, points), color);
}

/** Fills a polygon with a repeating picture, moved `tx` to the right and `ty` up from the Surface's corner. */
export function textured_polygon(
  surface: Surface,
  points: Iterable<Point>,
  texture: Surface,
  tx: number,
  ty: number,
): void {
  const call = 'gfxdraw.textured_polygon';
  const [target, source] = [read_surface(call, 'surface', surface), read_surface(call, 'texture', texture)];
  const corners = read_points(call, points);
  const [dx, dy] = read_all(call, { tx, ty });
  // A copy, so that the texture may be the target.
  const texels = converted(call, source, ARGB);
  texels.set_alpha(255);
  texels.set_clip(null);
  if (alpha_of(source) < 255) texels.fill([255, 255, 255, alpha_of(source)], null, BLEND_RGBA_MULT);
  const view = pixels(texels, 'read');
  native.textured_polygon(
    pixels(target, 'write'),
    clip_of(target),
    Float64Array.from(corners),
    view,
    modulo(-dx, width_of(texels) || 1),
    modulo(dy, height_of(texels) || 1),
  );
}

/** Draws a Bézier curve as straight lines, `steps` of them for each control point. */
export function bezier(surface: Surface, points: Iterable<Point>, steps: number, color: ColorLike): void {
  const call = 'gfxdraw.bezier';
  const controls = read_points(call, points);
  const count = controls.length / 2;
  if (count > MAX_CONTROL_POINTS)
    throw new ValueError(complaint(call, 'points', `at most ${MAX_CONTROL_POINTS}`, points));
  if (read_int(call, 'steps', steps) < 2) throw new ValueError(complaint(call, 'steps', 'at least 2', steps));
  const segments = Math.min(count * Math.trunc(steps), MAX_SEGMENTS);
  const curve = Array.from({ length: 2 * (segments + 1) }, (_, at) =>
    bezier_at(controls, at % 2, (at >> 1) / segments),
  );
  draw_path(call, Stroke.open, surface, curve, color);
}
