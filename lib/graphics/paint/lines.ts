// Shapes made from points: lines, polygons and SVG paths.
import { complaint, read_finite, read_flag, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Point, read_pair, read_point } from '../../math/point.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import type { Surface } from '../surface/index.js';
import { Bounds, length_of } from './bounds.js';
import { type Gradient, read_shader } from './gradient.js';
import { type ShapeKeywords, read_options, signature } from './options.js';
import { paint_path } from './path.js';
import { Header, begin_record, clipped_box, end_record, put_number } from './record.js';
import { parse_svg_path } from './svg_path.js';
import { MAX_PATH_VERBS, type Path, Verb, transformed } from './verbs.js';

/** The keywords of {@link polygon}. */
export interface PolygonKeywords extends ShapeKeywords {
  /** Which parts of a shape that overlaps itself are inside it. The default is 'nonzero'; `draw` uses 'evenodd'. */
  fill_rule?: 'nonzero' | 'evenodd';
}

/** The keywords of {@link path}. */
export interface PathKeywords extends PolygonKeywords {
  /** Where the path's point (0, 0) goes on the Surface. */
  offset?: Point;
  /** Multiplies the path's coordinates, but not the stroke's width or dashes. */
  scale?: number;
}

const LINE = signature('paint.line', 1);
const LINES = signature('paint.lines', 1);
const POLYGON = signature('paint.polygon', 0, ['fill_rule']);
const PATH = signature('paint.path', 0, ['fill_rule', 'offset', 'scale']);

function read_polyline(call: string, given: unknown, is_closed: boolean): Path {
  const points = read_list(call, 'points', given);
  const count = points.length;
  if (count < 2 || count > MAX_PATH_VERBS) {
    throw new ValueError(complaint(call, 'points', `from 2 to ${MAX_PATH_VERBS} points`, given));
  }
  const path: Path = [];
  for (let i = 0; i < count; i++) {
    const pair = read_pair(call, 'each point', points[i]);
    const x = read_finite(call, 'each point', pair.at(0));
    path.push(i === 0 ? Verb.move : Verb.line, x, read_finite(call, 'each point', pair.at(1)));
  }
  if (is_closed) path.push(Verb.close);
  return path;
}

/**
 * Paints a straight line, 1 pixel wide unless `width` says otherwise. It is centred on its points, so a sharp line of
 * that width runs through the centres of pixels, such as y = 10.5.
 */
export function line(
  surface: Surface,
  color: ColorLike | Gradient,
  start_pos: Point,
  end_pos: Point,
  width?: number | ShapeKeywords,
  keywords?: ShapeKeywords,
): Rect;
export function line(surface: Surface, color: unknown, start_pos: Point, end_pos: Point, ...rest: unknown[]): Rect {
  const shader = read_shader(LINE.call, surface, color);
  const { 0: x1, 1: y1 } = read_point(LINE.call, 'start_pos', start_pos);
  const { 0: x2, 1: y2 } = read_point(LINE.call, 'end_pos', end_pos);
  const options = read_options(LINE, rest);
  const { width, cap } = options;
  const length = length_of(x2 - x1, y2 - y1);
  if (width === 0) return make_rect(0, 0, 0, 0);
  if (options.dash !== null || length === 0 || length === Infinity) {
    return paint_path(surface, shader, [Verb.move, x1, y1, Verb.line, x2, y2], options, width);
  }

  const bounds = new Bounds();
  bounds.add_cap(x1, y1, (x1 - x2) / length, (y1 - y2) / length, cap, width / 2);
  bounds.add_cap(x2, y2, (x2 - x1) / length, (y2 - y1) / length, cap, width / 2);
  const box = clipped_box(surface, bounds.left, bounds.top, bounds.right, bounds.bottom);
  if (box._w === 0) return box;
  begin_record(Header.line | options.header | cap, box, shader);
  put_number(x1);
  put_number(y1);
  put_number(x2);
  put_number(y2);
  put_number(width);
  return end_record(surface, box, null);
}

/**
 * Paints one stroke through the points and, if `closed`, back to the first. Where it crosses itself, it is blended once.
 *
 * @example
 * paint.lines(screen, '#b0402a55', false, trail, { width: 11, join: 'round', cap: 'round', dash: [20, 8] });
 */
export function lines(
  surface: Surface,
  color: ColorLike | Gradient,
  closed: boolean | number,
  points: Iterable<Point>,
  width?: number | ShapeKeywords,
  keywords?: ShapeKeywords,
): Rect;
export function lines(surface: Surface, color: unknown, closed: unknown, points: unknown, ...rest: unknown[]): Rect {
  const shader = read_shader(LINES.call, surface, color);
  const outline = read_polyline(LINES.call, points, read_flag(LINES.call, 'closed', closed));
  const options = read_options(LINES, rest);
  return options.width > 0 ? paint_path(surface, shader, outline, options, options.width) : make_rect(0, 0, 0, 0);
}

/** Fills a polygon or, with a `width`, paints a stroke that is centred on its outline. */
export function polygon(
  surface: Surface,
  color: ColorLike | Gradient,
  points: Iterable<Point>,
  width?: number | PolygonKeywords,
  keywords?: PolygonKeywords,
): Rect;
export function polygon(surface: Surface, color: unknown, points: unknown, ...rest: unknown[]): Rect {
  const shader = read_shader(POLYGON.call, surface, color);
  const outline = read_polyline(POLYGON.call, points, true);
  const options = read_options(POLYGON, rest);
  return paint_path(surface, shader, outline, options, options.width);
}

/**
 * Fills a path or, with a `width`, paints a stroke that is centred on it. `data` is what the `d` attribute of an SVG
 * `<path>` holds.
 *
 * @throws ValueError if the data is invalid, with the index of the mistake.
 * @example
 * paint.path(screen, 'gold', 'M10 80 C40 10 65 10 95 80 Z', { offset: [200, 100], scale: 2 });
 */
export function path(
  surface: Surface,
  color: ColorLike | Gradient,
  data: string,
  width?: number | PathKeywords,
  keywords?: PathKeywords,
): Rect;
export function path(surface: Surface, color: unknown, data: unknown, ...rest: unknown[]): Rect {
  const shader = read_shader(PATH.call, surface, color);
  if (typeof data !== 'string') throw new TypeError(complaint(PATH.call, 'data', 'a string of SVG path data', data));
  const parsed = parse_svg_path(data);
  const options = read_options(PATH, rest);
  const { offset, scale, width } = options;
  const outline = offset === null && scale === 1 ? parsed : transformed(parsed, scale, offset ?? [0, 0]);
  return paint_path(surface, shader, outline, options, width);
}
