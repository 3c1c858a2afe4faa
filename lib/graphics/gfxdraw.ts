/**
 * Shapes that blend by their colour's alpha. Coordinates are truncated, and ends are included.
 *
 * @module
 */
import { addon, has_module, refuse_missing_module } from '../base/addon.js';
import { complaint, read_int, read_int_in, read_list } from '../base/check.js';
import { BLEND_RGBA_MULT } from '../base/constants/graphics.js';
import { ValueError } from '../base/errors.js';
import { type ColorLike, read_color } from '../math/color/index.js';
import { type Point, read_pair } from '../math/point.js';
import { extent_of } from '../math/point_list.js';
import { type RectLike, read_rect } from '../math/rect/index.js';
import { limit, modulo } from '../math/rounding.js';
import {
  ARGB,
  type Box,
  type Pixels,
  Shape,
  Stroke,
  type Surface,
  alpha_of,
  clip_of,
  converted,
  height_of,
  pixels,
  queue_alpha_fill,
  queue_shape_within,
  read_surface,
  width_of,
} from './surface/index.js';

const native = addon<{
  textured_polygon(target: Pixels, clip: Box, points: Float64Array, texture: Pixels, tx: number, ty: number): void;
}>('gfxdraw');

/** No shape reaches further than this beyond the box of its points. */
const MARGIN = 2;

/** A double still holds fractions of a pixel this far out. */
const FARTHEST = 2 ** 47;
const NEAR = 2 ** 30;

/** Past this many control points, a curve's weights underflow. */
const MAX_CONTROL_POINTS = 900;
const MAX_SEGMENTS = 4096;

const IS_BUILT = has_module('gfxdraw');

/** Shapes reach the addon only later, through the queue, so a build without this module has to refuse them here. */
function read_target(call: string, given: unknown): Surface {
  return IS_BUILT ? read_surface(call, 'surface', given) : refuse_missing_module('gfxdraw');
}

function read_coordinate(call: string, name: string, given: unknown): number {
  if (typeof given === 'number' && given > -NEAR && given < NEAR) return given | 0;
  return read_int_in(call, name, given, -FARTHEST, FARTHEST);
}

/** Reads coordinates, each under its parameter's name. */
function read_all(call: string, given: Record<string, unknown>): number[] {
  const values = [];
  for (const name in given) values.push(read_coordinate(call, name, given[name]));
  return values;
}

/** Their count, and then each one. */
function read_points(call: string, given: unknown): number[] {
  const points = read_list(call, 'points', given);
  const { length } = points;
  if (length < 3) throw new ValueError(complaint(call, 'points', 'at least three', given));
  const flat = [length];
  for (let i = 0; i < length; i++) {
    const pair = read_pair(call, 'points', points[i]);
    flat.push(read_coordinate(call, 'points', pair.at(0)), read_coordinate(call, 'points', pair.at(1)));
  }
  return flat;
}

/** The box is between two corners, which it includes. */
function draw_box(
  call: string,
  surface: unknown,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  color: unknown,
): void {
  const target = read_target(call, surface);
  const rgba = read_color(call, 'color', color);
  queue_alpha_fill(target, Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, rgba);
}

/** The numbers start with the centre and the radius across. */
function draw_curve(
  call: string,
  surface: unknown,
  shape: Shape,
  numbers: number[],
  radius_y: number,
  color: unknown,
): void {
  const target = read_target(call, surface);
  const rgba = read_color(call, 'color', color);
  const x = numbers[0];
  const y = numbers[1];
  const across = numbers[2] + MARGIN;
  const down = radius_y + MARGIN;
  queue_shape_within(target, shape, rgba, numbers, x - across, y - down, x + across + 1, y + down + 1);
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
  draw_curve(call, surface, Shape.gfx_circle, [left, top, radius, radius, stroke], radius, color);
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
  draw_curve(call, surface, Shape.gfx_ellipse, values, values[3], color);
}

function draw_arc(call: string, shape: Shape, surface: unknown, given: Record<string, unknown>, color: unknown): void {
  const [x, y, r, start, stop] = read_all(call, given);
  draw_curve(call, surface, shape, [x, y, r, start % 360, stop % 360], r, color);
}

/** `points` is their count, and then each one. */
function draw_path(call: string, stroke: Stroke, surface: unknown, points: number[], color: unknown): void {
  const target = read_target(call, surface);
  const rgba = read_color(call, 'color', color);
  const { left, top, right, bottom } = extent_of(points);
  points.push(stroke);
  const { floor, ceil } = Math;
  queue_shape_within(
    target,
    Shape.gfx_path,
    rgba,
    points,
    floor(left) - MARGIN,
    floor(top) - MARGIN,
    ceil(right) + MARGIN + 1,
    ceil(bottom) + MARGIN + 1,
  );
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
  draw_box(call, surface, column, row, column, row, color);
}

/** Draws a horizontal line. */
export function hline(surface: Surface, x1: number, x2: number, y: number, color: ColorLike): void {
  const call = 'gfxdraw.hline';
  const [left, right, row] = read_all(call, { x1, x2, y });
  draw_box(call, surface, left, row, right, row, color);
}

/** Draws a vertical line. */
export function vline(surface: Surface, x: number, y1: number, y2: number, color: ColorLike): void {
  const call = 'gfxdraw.vline';
  const [column, top, bottom] = read_all(call, { x, y1, y2 });
  draw_box(call, surface, column, top, column, bottom, color);
}

/** Draws a line. */
export function line(surface: Surface, x1: number, y1: number, x2: number, y2: number, color: ColorLike): void {
  const call = 'gfxdraw.line';
  draw_path(call, Stroke.open, surface, read_all(call, { count: 2, x1, y1, x2, y2 }), color);
}

/** Draws the outermost pixels of a rect. */
export function rectangle(surface: Surface, rect: RectLike, color: ColorLike): void {
  const call = 'gfxdraw.rectangle';
  const corners = read_corners(call, rect);
  const [left, top, right, bottom] = corners ?? [-1, -1, -1, -1];
  // No pixel lies in two sides, where it would be blended twice.
  draw_box(call, surface, left, top, right, top, color);
  if (bottom > top) draw_box(call, surface, left, bottom, right, bottom, color);
  if (bottom - top <= 1) return;
  draw_box(call, surface, left, top + 1, left, bottom - 1, color);
  if (right > left) draw_box(call, surface, right, top + 1, right, bottom - 1, color);
}

/** Fills a rect. */
export function box(surface: Surface, rect: RectLike, color: ColorLike): void {
  const call = 'gfxdraw.box';
  const [left, top, right, bottom] = read_corners(call, rect) ?? [-1, -1, -1, -1];
  draw_box(call, surface, left, top, right, bottom, color);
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
  draw_arc('gfxdraw.arc', Shape.gfx_arc, surface, { x, y, r, start_angle, stop_angle }, color);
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
  draw_arc('gfxdraw.pie', Shape.gfx_pie, surface, { x, y, r, start_angle, stop_angle }, color);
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
  draw_path(call, Stroke.closed, surface, read_all(call, { count: 3, x1, y1, x2, y2, x3, y3 }), color);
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
  draw_path(call, Stroke.smooth, surface, read_all(call, { count: 3, x1, y1, x2, y2, x3, y3 }), color);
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
  draw_path(call, Stroke.filled, surface, read_all(call, { count: 3, x1, y1, x2, y2, x3, y3 }), color);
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
  const [target, source] = [read_target(call, surface), read_surface(call, 'texture', texture)];
  const corners = read_points(call, points).slice(1);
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
  const controls = read_points(call, points).slice(1);
  const count = controls.length / 2;
  if (count > MAX_CONTROL_POINTS)
    throw new ValueError(complaint(call, 'points', `at most ${MAX_CONTROL_POINTS}`, points));
  if (read_int(call, 'steps', steps) < 2) throw new ValueError(complaint(call, 'steps', 'at least 2', steps));
  const segments = Math.min(count * Math.trunc(steps), MAX_SEGMENTS);
  const curve = Array.from({ length: 2 * (segments + 1) }, (_, at) =>
    bezier_at(controls, at % 2, (at >> 1) / segments),
  );
  draw_path(call, Stroke.open, surface, [segments + 1, ...curve], color);
}
