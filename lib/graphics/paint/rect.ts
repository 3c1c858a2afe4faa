// Rectangles, with square or rounded corners. As in `draw`, an outline lies inside the shape.
import { read_finite } from '../../base/check.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Rect, type RectLike, make_rect, read_frect } from '../../math/rect/index.js';
import type { Surface } from '../surface/index.js';
import { type Gradient, read_shader } from './gradient.js';
import { CORNER_RADII, type Options, type ShapeKeywords, read_options, signature } from './options.js';
import { paint_path } from './path.js';
import { Header, type Shader, begin_record, clipped_box, end_record, put_number } from './record.js';
import { type Path, Verb } from './verbs.js';

/** The keywords of {@link rect}. */
export interface RectKeywords extends ShapeKeywords {
  /** The radius of every corner. Radii that do not fit are all reduced in proportion, as in CSS. */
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

const RECT = signature('paint.rect', 0, ['border_radius', ...CORNER_RADII]);

type Edges = readonly [left: number, top: number, right: number, bottom: number];

/** A rect with its fractions. A negative size extends left or up. */
export function read_edges(call: string, given: unknown): Edges {
  // Making an FRect of a plain array would take longer than painting a small rect.
  if (Array.isArray(given) && given.length === 4) {
    const x = read_finite(call, 'rect', given.at(0));
    const y = read_finite(call, 'rect', given.at(1));
    return edges_of(x, y, read_finite(call, 'rect', given.at(2)), read_finite(call, 'rect', given.at(3)));
  }
  const { _x, _y, _w, _h } = read_frect(call, 'rect', given);
  return edges_of(_x, _y, _w, _h);
}

function edges_of(x: number, y: number, w: number, h: number): Edges {
  return [w < 0 ? x + w : x, h < 0 ? y + h : y, w < 0 ? x : x + w, h < 0 ? y : y + h];
}

/** The radii, clockwise from the top left. */
function fitted_radii({ border_radius, corner_radii: own }: Options, width: number, height: number): number[] {
  if (own === null) {
    const radius = Math.min(border_radius, width / 2, height / 2);
    return [radius, radius, radius, radius];
  }
  const radii = [own[0], own[1], own[3], own[2]].map((radius) => (radius < 0 ? border_radius : radius));
  const [a, b, c, d] = radii;
  const excess = Math.max(1, (a + b) / width, (c + d) / width, (b + c) / height, (d + a) / height);
  return radii.map((radius) => radius / excess);
}

/** Strokes the middle of the outline, clockwise from the top left corner as in SVG. */
function stroke_rect(surface: Surface, shader: Shader, edges: Edges, radii: number[] | null, options: Options): Rect {
  const half = Math.min(options.width, (edges[2] - edges[0]) / 2, (edges[3] - edges[1]) / 2) / 2;
  const [left, top, right, bottom] = [edges[0] + half, edges[1] + half, edges[2] - half, edges[3] - half];
  const [a, b, c, d] = (radii ?? [0, 0, 0, 0]).map((radius) => Math.max(radius - half, 0));
  const path: Path = [Verb.move, left + a, top];
  path.push(Verb.line, right - b, top, Verb.conic, right, top, right, top + b, Math.SQRT1_2);
  path.push(Verb.line, right, bottom - c, Verb.conic, right, bottom, right - c, bottom, Math.SQRT1_2);
  path.push(Verb.line, left + d, bottom, Verb.conic, left, bottom, left, bottom - d, Math.SQRT1_2);
  path.push(Verb.line, left, top + a, Verb.conic, left, top, left + a, top, Math.SQRT1_2, Verb.close);
  return paint_path(surface, shader, path, options, 2 * half);
}

/**
 * Fills a rectangle or, with a `width`, paints a frame inside it.
 *
 * @example
 * paint.rect(screen, '#00000080', [10, 10, 120.5, 40], { border_radius: 8 });
 */
export function rect(
  surface: Surface,
  color: ColorLike | Gradient,
  rect: RectLike,
  width?: number | RectKeywords,
  border_radius?: number | RectKeywords,
  border_top_left_radius?: number | RectKeywords,
  border_top_right_radius?: number | RectKeywords,
  border_bottom_left_radius?: number | RectKeywords,
  border_bottom_right_radius?: number | RectKeywords,
): Rect;
export function rect(surface: Surface, color: unknown, rect: RectLike, ...rest: unknown[]): Rect {
  const shader = read_shader(RECT.call, surface, color);
  const edges = read_edges(RECT.call, rect);
  const options = read_options(RECT, rest);
  const { 0: left, 1: top, 2: right, 3: bottom } = edges;
  if (left === right || top === bottom) return make_rect(0, 0, 0, 0);
  const is_rounded = options.border_radius > 0 || options.corner_radii !== null;
  const radii = is_rounded ? fitted_radii(options, right - left, bottom - top) : null;
  if (options.width > 0 && (options.dash !== null || options.join !== 0)) {
    return stroke_rect(surface, shader, edges, radii, options);
  }

  const box = clipped_box(surface, left, top, right, bottom);
  if (box._w === 0) return box;
  begin_record((is_rounded ? Header.rounded_rect : Header.rect) | options.header, box, shader);
  put_number(left);
  put_number(top);
  put_number(right);
  put_number(bottom);
  put_number(options.width);
  if (radii !== null) for (let i = 0; i < 4; i++) put_number(radii[i]);
  return end_record(surface, box, null);
}
