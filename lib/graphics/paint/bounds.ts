// The bounding box of a path's fill or stroke. A call returns it at once, before the addon has seen the path.
import type { Options } from './options.js';
import { Header } from './record.js';
import { COORDINATE_COUNTS, type Path, Verb } from './verbs.js';

/** The length of a vector. `Math.hypot` is slow, and only needed where the squares overflow. */
export function length_of(x: number, y: number): number {
  const length = Math.sqrt(x * x + y * y);
  return length < Infinity ? length : Math.hypot(x, y);
}

export class Bounds {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  /** Includes a rectangle around a point. NaN, which huge coordinates can produce, is ignored. */
  add(x: number, y: number, half_width: number, half_height = half_width): void {
    if (x - half_width < this.left) this.left = x - half_width;
    if (x + half_width > this.right) this.right = x + half_width;
    if (y - half_height < this.top) this.top = y - half_height;
    if (y + half_height > this.bottom) this.bottom = y + half_height;
  }

  /** Includes the end of a stroke that points along the unit vector (dx, dy). */
  add_cap(x: number, y: number, dx: number, dy: number, cap: number, half_width: number): void {
    if (cap === Header.round_cap) return this.add(x, y, half_width);
    const length = cap === Header.square_cap ? half_width : 0;
    this.add(x + dx * length, y + dy * length, Math.abs(dy) * half_width, Math.abs(dx) * half_width);
  }
}

/** Includes the points at which one coordinate of a curve turns back. The curve's numbers start at `path[at]`. */
function add_extremes(
  bounds: Bounds,
  path: Path,
  at: number,
  x: number,
  y: number,
  axis: number,
  margin: number,
): void {
  const is_conic = path[at - 1] === Verb.conic;
  const start = axis === 0 ? x : y;
  // The other points, from the start. A conic has a weight in place of the third.
  const p1 = path[at + axis] - start;
  const p2 = path[at + 2 + axis] - start;
  const p3 = is_conic ? 0 : path[at + 4 + axis] - start;
  const weight = path[at + 4];
  // The derivative is 0 where a·t² + b·t + c is. This form of the roots stays accurate when `a` is nearly 0.
  const a = is_conic ? weight * p2 - p2 : p3 + 3 * (p1 - p2);
  const b = is_conic ? p2 - 2 * weight * p1 : 2 * (p2 - 2 * p1);
  const c = is_conic ? weight * p1 : p1;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  for (let root = 0; root < 2; root++) {
    const t = root === 0 ? q / a : c / q;
    if (!(t > 0 && t < 1)) continue;
    const s = 1 - t;
    const offset = is_conic
      ? (2 * weight * s * t * p1 + t * t * p2) / (s * s + 2 * weight * s * t + t * t)
      : 3 * s * t * (s * p1 + t * p2) + t * t * t * p3;
    bounds.add(axis === 0 ? x + offset : x, axis === 0 ? y : y + offset, margin);
  }
}

/** Follows the direction of a stroke, to include its caps and joins. */
class StrokeTracer {
  /** Unit vectors: the direction in which the contour started, and that in which it is going. Both are 0 at first. */
  private first_dx = 0;
  private first_dy = 0;
  private dx = 0;
  private dy = 0;

  constructor(
    private readonly bounds: Bounds,
    private readonly options: Options,
    private readonly half_width: number,
  ) {}

  /** The stroke goes from one point toward another. At a corner, it first joins what came before. */
  turn(x: number, y: number, to_x: number, to_y: number, is_corner: boolean): boolean {
    // The difference of two quarters cannot overflow.
    let dx = to_x / 4 - x / 4;
    let dy = to_y / 4 - y / 4;
    const length = length_of(dx, dy);
    if (length === 0) return false;
    dx /= length;
    dy /= length;
    if (this.first_dx === 0 && this.first_dy === 0) {
      this.first_dx = dx;
      this.first_dy = dy;
    } else if (is_corner) {
      this.join(x, y, dx, dy);
    }
    this.dx = dx;
    this.dy = dy;
    return true;
  }

  end_contour(start_x: number, start_y: number, x: number, y: number, is_closed: boolean): void {
    const { bounds, options, half_width, first_dx, first_dy } = this;
    if (first_dx === 0 && first_dy === 0) {
      // A contour with no length is a dot, made of its caps.
      if (options.cap !== 0) bounds.add(x, y, half_width);
    } else if (is_closed) {
      this.join(x, y, first_dx, first_dy);
    } else {
      bounds.add_cap(start_x, start_y, -first_dx, -first_dy, options.cap, half_width);
      bounds.add_cap(x, y, this.dx, this.dy, options.cap, half_width);
    }
    this.first_dx = this.first_dy = 0;
  }

  private join(x: number, y: number, dx: number, dy: number): void {
    const { bounds, options, half_width } = this;
    bounds.add(x, y, half_width);
    const cosine = this.dx * dx + this.dy * dy;
    // The addon sees rounded points, so a miter that is just over the limit is included too.
    if (options.join !== 0 || (1 + cosine) * options.miter_limit * options.miter_limit < 1.99) return;
    const reach = (this.dx * dy < this.dy * dx ? -half_width : half_width) / (1 + cosine);
    bounds.add(x + (this.dy + dy) * reach, y - (this.dx + dx) * reach, 0);
  }
}

/** With a `half_width` of 0, the bounds of the fill. */
export function path_bounds(path: Path, options: Options, half_width: number): Bounds {
  const bounds = new Bounds();
  const stroke = half_width > 0 ? new StrokeTracer(bounds, options, half_width) : null;
  // A dash's square cap can be anywhere, at any angle.
  const point_margin = options.dash !== null && options.cap === Header.square_cap ? half_width * Math.SQRT2 : 0;
  const curve_margin = Math.max(point_margin, half_width);
  let start_x = 0;
  let start_y = 0;
  let x = 0;
  let y = 0;
  let is_drawing = false;

  for (let i = 0; i < path.length;) {
    const verb = path[i++];
    const end = i + COORDINATE_COUNTS[verb];
    const to_x = verb === Verb.close ? start_x : path[end - 2];
    const to_y = verb === Verb.close ? start_y : path[end - 1];
    if (verb === Verb.move) {
      if (is_drawing) stroke?.end_contour(start_x, start_y, x, y, false);
      start_x = to_x;
      start_y = to_y;
    } else if (verb === Verb.line || verb === Verb.close) {
      if (!is_drawing) bounds.add(x, y, point_margin);
      bounds.add(to_x, to_y, point_margin);
      stroke?.turn(x, y, to_x, to_y, true);
      if (verb === Verb.close) stroke?.end_contour(start_x, start_y, to_x, to_y, true);
    } else {
      bounds.add(x, y, curve_margin);
      bounds.add(to_x, to_y, curve_margin);
      add_extremes(bounds, path, i, x, y, 0, curve_margin);
      add_extremes(bounds, path, i, x, y, 1, curve_margin);
      // A curve starts toward the first control point that is not on its start, and ends likewise.
      for (let at = i; at < end && stroke?.turn(x, y, path[at], path[at + 1], true) === false;) at += 2;
      for (let at = end - 4; at >= i && stroke?.turn(path[at], path[at + 1], to_x, to_y, false) === false;) at -= 2;
    }
    is_drawing = verb !== Verb.move && verb !== Verb.close;
    x = to_x;
    y = to_y;
    i = verb === Verb.conic ? end + 1 : end;
  }
  if (is_drawing) stroke?.end_contour(start_x, start_y, x, y, false);
  return bounds;
}
