// Circles, ellipses and their arcs. As in `draw`, an outline lies inside the shape.
import { read_finite, read_non_negative } from '../../base/check.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Point, read_point } from '../../math/point.js';
import { type Rect, type RectLike, make_rect } from '../../math/rect/index.js';
import type { Surface } from '../surface/index.js';
import { type Gradient, read_shader } from './gradient.js';
import { type Options, QUADRANTS, type ShapeKeywords, read_options, signature } from './options.js';
import { paint_path } from './path.js';
import { Header, type Shader, begin_record, clipped_box, end_record, put_number } from './record.js';
import { read_edges } from './rect.js';
import { type EllipseAxes, type Path, Verb, add_arc, add_ellipse_point } from './verbs.js';

/** The keywords of {@link circle}. If any quarter is chosen, only the chosen ones are painted. */
export interface CircleKeywords extends ShapeKeywords {
  /** Paints the top right quarter. */
  draw_top_right?: boolean;
  /** Paints the top left quarter. */
  draw_top_left?: boolean;
  /** Paints the bottom left quarter. */
  draw_bottom_left?: boolean;
  /** Paints the bottom right quarter. */
  draw_bottom_right?: boolean;
}

const CIRCLE = signature('paint.circle', 0, QUADRANTS);
const ELLIPSE = signature('paint.ellipse', 0);
const ARC = signature('paint.arc', 1);
const TURN = 2 * Math.PI;

type Ellipse = readonly [x: number, y: number, radius_x: number, radius_y: number];
/** In radians anticlockwise. */
type Sector = readonly [start: number, sweep: number];

function read_ellipse(call: string, given: unknown): Ellipse {
  const { 0: left, 1: top, 2: right, 3: bottom } = read_edges(call, given);
  return [(left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2];
}

function paint_sectors(surface: Surface, shader: Shader, ellipse: Ellipse, sectors: Sector[], options: Options): Rect {
  const [x, y, radius_x, radius_y] = ellipse;
  const inset = (distance: number): EllipseAxes => [x, y, radius_x - distance, 0, 0, distance - radius_y];
  const max_width = Math.min(radius_x, radius_y);
  const width = Math.min(options.width, max_width);
  if (max_width === 0) return make_rect(0, 0, 0, 0);
  // Only dashes and caps need a stroke. Otherwise the area between two ellipses is filled.
  const is_stroked = width > 0 && (options.dash !== null || options.cap !== 0);
  const outline = inset(is_stroked ? width / 2 : 0);
  const path: Path = [];
  for (const [start, sweep] of sectors) {
    add_ellipse_point(path, Verb.move, outline, start);
    add_arc(path, outline, start, sweep);
    if (is_stroked) {
      if (Math.abs(sweep) === TURN) path.push(Verb.close);
    } else if (width > 0 && width < max_width) {
      add_ellipse_point(path, Verb.line, inset(width), start + sweep);
      add_arc(path, inset(width), start + sweep, -sweep);
    } else {
      path.push(Verb.line, x, y);
    }
  }
  return paint_path(surface, shader, path, options, is_stroked ? width : 0);
}

function paint_ellipse(
  surface: Surface,
  shader: Shader,
  x: number,
  y: number,
  radius_x: number,
  radius_y: number,
  options: Options,
): Rect {
  if (radius_x === 0 || radius_y === 0) return make_rect(0, 0, 0, 0);
  // As in SVG, dashes go clockwise from the rightmost point.
  if (options.dash !== null && options.width > 0) {
    return paint_sectors(surface, shader, [x, y, radius_x, radius_y], [[0, -TURN]], options);
  }
  const box = clipped_box(surface, x - radius_x, y - radius_y, x + radius_x, y + radius_y);
  if (box._w === 0) return box;
  begin_record((radius_x === radius_y ? Header.circle : Header.ellipse) | options.header, box, shader);
  put_number(x);
  put_number(y);
  put_number(radius_x);
  if (radius_x !== radius_y) put_number(radius_y);
  put_number(options.width);
  return end_record(surface, box, null);
}

/**
 * Fills a circle or, with a `width`, paints a ring inside it.
 *
 * @example
 * paint.circle(screen, [255, 255, 255, 60], [70.5, 70.25], 60);
 */
export function circle(
  surface: Surface,
  color: ColorLike | Gradient,
  center: Point,
  radius: number,
  width?: number | CircleKeywords,
  draw_top_right?: boolean | CircleKeywords,
  draw_top_left?: boolean | CircleKeywords,
  draw_bottom_left?: boolean | CircleKeywords,
  draw_bottom_right?: boolean | CircleKeywords,
): Rect;
export function circle(surface: Surface, color: unknown, center: Point, radius: number, ...rest: unknown[]): Rect {
  const shader = read_shader(CIRCLE.call, surface, color);
  const { 0: x, 1: y } = read_point(CIRCLE.call, 'center', center);
  read_non_negative(CIRCLE.call, 'radius', radius);
  const options = read_options(CIRCLE, rest);
  if (options.quadrants === 0) return paint_ellipse(surface, shader, x, y, radius, radius, options);
  return paint_sectors(surface, shader, [x, y, radius, radius], quarters(options.quadrants), options);
}

function quarters(quadrants: number): Sector[] {
  return [0, 1, 2, 3].filter((i) => quadrants & (1 << i)).map((i) => [(i * TURN) / 4, TURN / 4]);
}

/** Fills the ellipse that fits a rectangle. With a `width`, it leaves out the ellipse that is that much further in. */
export function ellipse(
  surface: Surface,
  color: ColorLike | Gradient,
  rect: RectLike,
  width?: number | ShapeKeywords,
  keywords?: ShapeKeywords,
): Rect;
export function ellipse(surface: Surface, color: unknown, rect: RectLike, ...rest: unknown[]): Rect {
  const shader = read_shader(ELLIPSE.call, surface, color);
  const { 0: x, 1: y, 2: radius_x, 3: radius_y } = read_ellipse(ELLIPSE.call, rect);
  return paint_ellipse(surface, shader, x, y, radius_x, radius_y, read_options(ELLIPSE, rest));
}

/**
 * Paints a part of an ellipse's outline, anticlockwise from one angle to another. As in `draw`, the angles are in
 * radians, and the `width` is 1 unless given. A `width` of 0 fills the pie slice.
 *
 * @example
 * paint.arc(screen, 'lime', [10, 10, 64, 64], 0, health * 2 * Math.PI, { width: 8, cap: 'round' });
 */
export function arc(
  surface: Surface,
  color: ColorLike | Gradient,
  rect: RectLike,
  start_angle: number,
  stop_angle: number,
  width?: number | ShapeKeywords,
  keywords?: ShapeKeywords,
): Rect;
export function arc(
  surface: Surface,
  color: unknown,
  rect: RectLike,
  start_angle: number,
  stop_angle: number,
  ...rest: unknown[]
): Rect {
  const shader = read_shader(ARC.call, surface, color);
  const whole = read_ellipse(ARC.call, rect);
  const start = read_finite(ARC.call, 'start_angle', start_angle);
  const difference = read_finite(ARC.call, 'stop_angle', stop_angle) - start;
  const options = read_options(ARC, rest);
  const sweep = difference < 0 ? difference + TURN : Math.min(difference, TURN);
  return paint_sectors(surface, shader, whole, sweep > 0 ? [[start % TURN, sweep]] : [], options);
}
