// The methods that make a rect from another: moved, resized, joined or cut.
import { complaint, read_finite, read_list } from '../base/check.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { type PointLike, read_pair } from './point.js';
import { RectFields } from './rect_fields.js';
import { type RectArguments, type RectAttributes, type RectLike, assign_attributes } from './rect_forms.js';
import { limit } from './rounding.js';
import { gather } from './sequence.js';

/** One factor for both axes, or one for each. @inline */
export type ScaleArguments =
  [x: number, y?: number | { y?: number }] | [factors: PointLike | { x: number; y?: number } | { scale_by: PointLike }];

/** Moving, resizing and combining, for {@link Rect} and {@link FRect}. An `_ip` form changes the rect itself. */
export abstract class RectPlacing extends RectFields {
  /** A rect of the same class, made without running a subclass's constructor. @internal */
  abstract _make(x: number, y: number, w: number, h: number): this;
  /** Any rect-like in this class's precision. It may be `given` itself. @internal */
  abstract _read(call: string, name: string, given: unknown): RectFields;
  /** A step of scaling. A Rect takes it in single precision, as pygame does. @internal */
  abstract _real(value: number): number;

  /** @internal */
  _set(x: number, y: number, w: number, h: number): this {
    this._x = this._stored(x);
    this._y = this._stored(y);
    this._w = this._stored(w);
    this._h = this._stored(h);
    return this;
  }

  /** A new rect with the same position and size. */
  copy(): this {
    return this._make(this._x, this._y, this._w, this._h);
  }

  /** Sets the position and size at once. */
  update(...rect: RectArguments): void;
  update(a: unknown, b?: unknown, c?: unknown, d?: unknown): void {
    const other = this._read('Rect.update', 'rect', gather(a, b, c, d));
    this._set(other._x, other._y, other._w, other._h);
  }

  /** A copy moved by an offset. */
  move(...offset: [x: number, y: number] | [offset: PointLike]): this;
  move(x: unknown, y?: unknown): this {
    return this.copy()._move('Rect.move', x, y);
  }

  /** Moves the rect by an offset. */
  move_ip(...offset: [x: number, y: number] | [offset: PointLike]): void;
  move_ip(x: unknown, y?: unknown): void {
    this._move('Rect.move_ip', x, y);
  }

  private _move(call: string, x: unknown, y: unknown): this {
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'offset', x));
    const dx = this._argument(call, 'x', x);
    this._y = this._stored(this._y + this._argument(call, 'y', y));
    this._x = this._stored(this._x + dx);
    return this;
  }

  /**
   * A copy with attributes assigned, in the order written.
   *
   * @example
   * rect.move_to({ center: [320, 240] });
   */
  move_to(attributes: RectAttributes): this {
    if (!is_plain_object(attributes) || Object.keys(attributes).length === 0)
      throw new TypeError(complaint('Rect.move_to', 'attributes', 'an object such as { center: [x, y] }', attributes));
    return assign_attributes('Rect.move_to', this.copy(), attributes);
  }

  /** A copy grown about its centre by so many pixels in all; negative amounts shrink it. */
  inflate(...amount: [x: number, y: number] | [amount: PointLike]): this;
  inflate(x: unknown, y?: unknown): this {
    return this.copy()._inflate('Rect.inflate', x, y);
  }

  /** Grows the rect about its centre. */
  inflate_ip(...amount: [x: number, y: number] | [amount: PointLike]): void;
  inflate_ip(x: unknown, y?: unknown): void {
    this._inflate('Rect.inflate_ip', x, y);
  }

  private _inflate(call: string, x: unknown, y: unknown): this {
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'amount', x));
    const dw = this._argument(call, 'x', x);
    const dh = this._argument(call, 'y', y);
    return this._set(this._x - this._stored(dw / 2), this._y - this._stored(dh / 2), this._w + dw, this._h + dh);
  }

  /** A copy scaled about its centre. Signs are ignored, and a y factor of 0 means the x factor. */
  scale_by(...factors: ScaleArguments): this {
    return this.copy()._scale('Rect.scale_by', factors);
  }

  /** Scales the rect about its centre. */
  scale_by_ip(...factors: ScaleArguments): void {
    this._scale('Rect.scale_by_ip', factors);
  }

  private _scale(call: string, given: readonly unknown[]): this {
    const [first, second, both] = read_optionals(call, ['x', 'y', 'scale_by'], given);
    const is_pair = both !== undefined || (second === undefined && typeof first === 'object');
    const [x, y = 0] = is_pair ? read_pair(call, 'scale_by', both ?? first) : [first, second];
    const fx = this._real(Math.abs(read_finite(call, 'x', x)));
    const fy = this._real(Math.abs(read_finite(call, 'y', y))) || fx;
    const w = this._real(this._real(this._w) * fx);
    const h = this._real(this._real(this._h) * fy);
    const left = this._real(this._real(this._x + this._stored(this._w / 2)) - w / 2);
    const top = this._real(this._real(this._y + this._stored(this._h / 2)) - h / 2);
    return this._cut(call, left, top, w, h);
  }

  /** Stores results of scaling, which may lie far beyond 32 bits. */
  private _cut(call: string, ...values: [number, number, number, number]): this {
    const [x, y, w, h] = values.map((value) => this._argument(call, 'the result', value));
    return this._set(x, y, w, h);
  }

  /** A copy moved the least way to lie inside another rect, or centred on it where it is too large. */
  clamp(...rect: RectArguments): this;
  clamp(a: unknown, b?: unknown, c?: unknown, d?: unknown): this {
    return this.copy()._clamp(this._read('Rect.clamp', 'rect', gather(a, b, c, d)));
  }

  /** Moves the rect inside another. */
  clamp_ip(...rect: RectArguments): void;
  clamp_ip(a: unknown, b?: unknown, c?: unknown, d?: unknown): void {
    this._clamp(this._read('Rect.clamp_ip', 'rect', gather(a, b, c, d)));
  }

  private _clamp(other: RectFields): this {
    this._x = this._clamped(this._x, this._w, other._x, other._w);
    this._y = this._clamped(this._y, this._h, other._y, other._h);
    return this;
  }

  private _clamped(start: number, extent: number, least: number, room: number): number {
    if (extent >= room) return this._stored(least + this._stored(room / 2) - this._stored(extent / 2));
    return this._stored(limit(start, least, least + room - extent));
  }

  /** The part that lies inside another rect. If there is none, a rect of no size at this one's position. */
  clip(...rect: RectArguments): this;
  clip(a: unknown, b?: unknown, c?: unknown, d?: unknown): this {
    const other = this._read('Rect.clip', 'rect', gather(a, b, c, d));
    const x = common_start(this._x, this.right, other._x, other.right);
    const y = common_start(this._y, this.bottom, other._y, other.bottom);
    // Mirrored, the rule for the start is the rule for the end.
    const w = -common_start(-this.right, -this._x, -other.right, -other._x) - x;
    const h = -common_start(-this.bottom, -this._y, -other.bottom, -other._y) - y;
    return Number.isNaN(w + h) ? this._make(this._x, this._y, 0, 0) : this.copy()._set(x, y, w, h);
  }

  /** The smallest rect that covers this one and another. */
  union(...rect: RectArguments): this;
  union(a: unknown, b?: unknown, c?: unknown, d?: unknown): this {
    return this.copy()._cover(this._read('Rect.union', 'rect', gather(a, b, c, d)));
  }

  /** Grows the rect to cover another. */
  union_ip(...rect: RectArguments): void;
  union_ip(a: unknown, b?: unknown, c?: unknown, d?: unknown): void {
    this._cover(this._read('Rect.union_ip', 'rect', gather(a, b, c, d)));
  }

  /** The smallest rect that covers this one and all the others. */
  unionall(rects: Iterable<RectLike>): this {
    return this._cover_all('Rect.unionall', rects);
  }

  /** Grows the rect to cover all the others. */
  unionall_ip(rects: Iterable<RectLike>): void {
    const all = this._cover_all('Rect.unionall_ip', rects);
    this._set(all._x, all._y, all._w, all._h);
  }

  private _cover_all(call: string, rects: unknown): this {
    const all = this.copy();
    const items = read_list(call, 'rects', rects);
    for (let i = 0, count = items.length; i < count; i++) all._cover(this._read(call, 'each of rects', items[i]));
    return all;
  }

  private _cover(other: RectFields): this {
    const x = Math.min(this._x, other._x);
    const y = Math.min(this._y, other._y);
    return this._set(x, y, Math.max(this.right, other.right) - x, Math.max(this.bottom, other.bottom) - y);
  }

  /** The largest rect of this one's proportions that fits inside another, centred on it. */
  fit(...rect: RectArguments): this;
  fit(a: unknown, b?: unknown, c?: unknown, d?: unknown): this {
    const other = this._read('Rect.fit', 'rect', gather(a, b, c, d));
    const divide = (top: number, under: number): number => this._real(this._real(top) / this._real(under));
    const across = divide(this._w, other._w);
    const down = divide(this._h, other._h);
    const ratio = across > down ? across : down;
    const fitted = (extent: number): number =>
      ratio ? this._argument('Rect.fit', 'the result', divide(extent, ratio)) : 0;
    const w = fitted(this._w);
    const h = fitted(this._h);
    const x = other._x + this._stored((other._w - w) / 2);
    return this.copy()._set(x, other._y + this._stored((other._h - h) / 2), w, h);
  }

  /** Makes a negative width or height positive, in place, keeping the area covered. */
  normalize(): void {
    const { _x: x, _y: y, _w: w, _h: h } = this;
    this._set(w < 0 ? x + w : x, h < 0 ? y + h : y, Math.abs(w), Math.abs(h));
  }
}

/** The start of whichever span begins inside the other; NaN if neither does. */
function common_start(start: number, end: number, other_start: number, other_end: number): number {
  if (other_start <= start && start < other_end) return start;
  return start <= other_start && other_start < end ? other_start : NaN;
}
