// Rect and FRect. BaseRect has every method, and the two classes supply integer or floating-point arithmetic.
import { types } from 'node:util';
import { complaint, read_finite, read_flag, read_list, read_number } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { is_plain_object, read_optionals } from '../../base/keywords.js';
import { INT_MIN } from '../../base/limits.js';
import { fast_constructor } from '../fast_constructor.js';
import { type Point, read_pair } from '../point.js';
import { limit, round_away } from '../rounding.js';
import { gather } from '../sequence.js';
import { type LineEnds, clip_line, float_mul_div, int_mul_div } from './clip_line.js';
import { RectFields } from './fields.js';
import {
  type RectArguments,
  type RectAttributes,
  type RectLike,
  assign_attributes,
  read_rect_form,
  rect_form_of,
} from './rect_like.js';
import { float_candidates, int_candidates } from './lists.js';

/** One factor for both axes, or one for each. @inline */
export type ScaleArguments =
  [x: number, y?: number | { y?: number }] | [factors: Point | { x: number; y?: number } | { scale_by: Point }];

/** Gives the rect of an item in a list. @inline */
export type RectKey<Item> = ((item: Item) => RectLike) | null;

/** Whether a Map's values, and not its keys, are the rects. @inline */
export type UseValues = boolean | number | { use_values?: boolean | number; values?: boolean | number };

/**
 * The methods of {@link Rect} and {@link FRect}. The right and bottom edges lie outside the rect, and an `_ip` form
 * changes the rect itself.
 */
export abstract class BaseRect extends RectFields {
  /** A rect of the same class, made without running a subclass's constructor. @internal */
  abstract _make(x: number, y: number, w: number, h: number): this;
  /** Any rect-like in this class's precision. It may be `given` itself. @internal */
  abstract _read(call: string, name: string, given: unknown): RectFields;
  /** Rounds an intermediate result of scaling. A Rect uses single precision, as pygame does. @internal */
  abstract _to_float(value: number): number;
  /** See lists.ts. @internal */
  abstract _candidates(items: readonly RectFields[], max_hits: number): number[] | null;
  /** The part of a line within this rect, whose size is positive. @internal */
  abstract _clip_line(ends: LineEnds): LineEnds | null;

  /** @internal */
  _set(x: number, y: number, w: number, h: number): this {
    this._x = this._coerce(x);
    this._y = this._coerce(y);
    this._w = this._coerce(w);
    this._h = this._coerce(h);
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
  move(...offset: [x: number, y: number] | [offset: Point]): this;
  move(x: unknown, y?: unknown): this {
    return this.copy()._move('Rect.move', x, y);
  }

  /** Moves the rect by an offset. */
  move_ip(...offset: [x: number, y: number] | [offset: Point]): void;
  move_ip(x: unknown, y?: unknown): void {
    this._move('Rect.move_ip', x, y);
  }

  private _move(call: string, x: unknown, y: unknown): this {
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'offset', x));
    const dx = this._read_argument(call, 'x', x);
    this._y = this._coerce(this._y + this._read_argument(call, 'y', y));
    this._x = this._coerce(this._x + dx);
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

  /** A copy grown about its centre by this many pixels in total; negative amounts shrink it. */
  inflate(...amount: [x: number, y: number] | [amount: Point]): this;
  inflate(x: unknown, y?: unknown): this {
    return this.copy()._inflate('Rect.inflate', x, y);
  }

  /** Grows the rect about its centre. */
  inflate_ip(...amount: [x: number, y: number] | [amount: Point]): void;
  inflate_ip(x: unknown, y?: unknown): void {
    this._inflate('Rect.inflate_ip', x, y);
  }

  private _inflate(call: string, x: unknown, y: unknown): this {
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'amount', x));
    const dw = this._read_argument(call, 'x', x);
    const dh = this._read_argument(call, 'y', y);
    return this._set(this._x - this._coerce(dw / 2), this._y - this._coerce(dh / 2), this._w + dw, this._h + dh);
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
    const fx = this._to_float(Math.abs(read_finite(call, 'x', x)));
    const fy = this._to_float(Math.abs(read_finite(call, 'y', y))) || fx;
    const w = this._to_float(this._to_float(this._w) * fx);
    const h = this._to_float(this._to_float(this._h) * fy);
    const left = this._to_float(this._to_float(this._x + this._coerce(this._w / 2)) - w / 2);
    const top = this._to_float(this._to_float(this._y + this._coerce(this._h / 2)) - h / 2);
    return this._set_scaled(call, left, top, w, h);
  }

  /** Stores results of scaling, which may lie far beyond 32 bits. */
  private _set_scaled(call: string, ...values: [number, number, number, number]): this {
    const [x, y, w, h] = values.map((value) => this._read_argument(call, 'the result', value));
    return this._set(x, y, w, h);
  }

  /** A copy moved the shortest distance to lie inside another rect, or centred on it where it is too large. */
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

  private _clamped(start: number, extent: number, min: number, room: number): number {
    if (extent >= room) return this._coerce(min + this._coerce(room / 2) - this._coerce(extent / 2));
    return this._coerce(limit(start, min, min + room - extent));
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
    return this.copy()._union(this._read('Rect.union', 'rect', gather(a, b, c, d)));
  }

  /** Grows the rect to cover another. */
  union_ip(...rect: RectArguments): void;
  union_ip(a: unknown, b?: unknown, c?: unknown, d?: unknown): void {
    this._union(this._read('Rect.union_ip', 'rect', gather(a, b, c, d)));
  }

  /** The smallest rect that covers this one and all the others. */
  unionall(rects: Iterable<RectLike>): this {
    return this._union_all('Rect.unionall', rects);
  }

  /** Grows the rect to cover all the others. */
  unionall_ip(rects: Iterable<RectLike>): void {
    const all = this._union_all('Rect.unionall_ip', rects);
    this._set(all._x, all._y, all._w, all._h);
  }

  private _union_all(call: string, rects: unknown): this {
    const items = read_list(call, 'rects', rects);
    let { _x: left, _y: top, right, bottom } = this;
    for (let i = 0, count = items.length; i < count; i++) {
      const other = this._read(call, 'each of rects', items[i]);
      left = Math.min(left, other._x);
      top = Math.min(top, other._y);
      right = Math.max(right, other._x + other._w);
      bottom = Math.max(bottom, other._y + other._h);
    }
    return items.length === 0 ? this.copy() : this.copy()._set(left, top, right - left, bottom - top);
  }

  private _union(other: RectFields): this {
    const x = Math.min(this._x, other._x);
    const y = Math.min(this._y, other._y);
    return this._set(x, y, Math.max(this.right, other.right) - x, Math.max(this.bottom, other.bottom) - y);
  }

  /** The largest rect of this one's proportions that fits inside another, centred on it. */
  fit(...rect: RectArguments): this;
  fit(a: unknown, b?: unknown, c?: unknown, d?: unknown): this {
    const other = this._read('Rect.fit', 'rect', gather(a, b, c, d));
    const divide = (top: number, under: number): number => this._to_float(this._to_float(top) / this._to_float(under));
    const across = divide(this._w, other._w);
    const down = divide(this._h, other._h);
    const ratio = across > down ? across : down;
    const fitted = (extent: number): number =>
      ratio ? this._read_argument('Rect.fit', 'the result', divide(extent, ratio)) : 0;
    const w = fitted(this._w);
    const h = fitted(this._h);
    const x = other._x + this._coerce((other._w - w) / 2);
    return this.copy()._set(x, other._y + this._coerce((other._h - h) / 2), w, h);
  }

  /** Makes a negative width or height positive, in place, keeping the area covered. */
  normalize(): void {
    const { _x: x, _y: y, _w: w, _h: h } = this;
    this._set(w < 0 ? x + w : x, h < 0 ? y + h : y, Math.abs(w), Math.abs(h));
  }

  /** Whether the width or the height is 0: Python's `not rect`. */
  is_empty(): boolean {
    return this._w === 0 || this._h === 0;
  }

  /** Whether `other` is a rect-like with the same position and size. */
  equals(other: unknown): boolean {
    const form = rect_form_of(other);
    const is_number = (item: unknown): boolean => typeof item === 'number' && !Number.isNaN(item);
    if (!(form instanceof RectFields || (form && [...form].every(is_number)))) return false;
    const rect = this._read('Rect.equals', 'other', form);
    return this._x === rect._x && this._y === rect._y && this._w === rect._w && this._h === rect._h;
  }

  /** Whether another rect lies wholly inside this one. */
  contains(...rect: RectArguments): boolean;
  contains(a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    const other = this._read('Rect.contains', 'rect', gather(a, b, c, d));
    return this._contains_point(other._x, other._y) && other.right <= this.right && other.bottom <= this.bottom;
  }

  /** Whether a point lies inside. */
  collidepoint(...point: [x: number, y: number] | [point: Point]): boolean;
  collidepoint(x: unknown, y?: unknown): boolean {
    const call = 'Rect.collidepoint';
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'point', x));
    return this._contains_point(this._read_argument(call, 'x', x), this._read_argument(call, 'y', y));
  }

  private _contains_point(x: number, y: number): boolean {
    return this._x <= x && x < this.right && this._y <= y && y < this.bottom;
  }

  /** Whether the two rects share any area. Touching edges do not count, and an empty rect hits nothing. */
  colliderect(...rect: RectArguments): boolean;
  colliderect(a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    return rects_overlap(this, this._read('Rect.colliderect', 'rect', gather(a, b, c, d)));
  }

  /** The index of the first rect that overlaps this one, or -1. */
  collidelist(rects: Iterable<RectLike>): number {
    return this._hits('Rect.collidelist', rects, 1)[0] ?? -1;
  }

  /** The indices of all the rects that overlap this one. */
  collidelistall(rects: Iterable<RectLike>): number[] {
    return this._hits('Rect.collidelistall', rects, -1);
  }

  /** The indices of the first `max_hits` items that overlap; of all of them if `max_hits` is -1. */
  private _hits(call: string, rects: unknown, max_hits: number): number[] {
    const items = read_list(call, 'rects', rects);
    return this._hits_in_same_class(items as RectFields[], max_hits) ?? this._hits_in_any(call, items, max_hits);
  }

  private _hits_in_same_class(items: readonly RectFields[], max_hits: number): number[] | null {
    if (this._w <= 0 || this._h <= 0) return null;
    try {
      const near = this._candidates(items, max_hits);
      // A candidate may be an empty rect, or so far away that the arithmetic wrapped.
      return near?.every((i) => rects_overlap(this, items[i])) ? near : null;
    } catch {
      // An item is null, which the full search reports.
      return null;
    }
  }

  private _hits_in_any(call: string, items: readonly unknown[], max_hits: number): number[] {
    const hits: number[] = [];
    for (let i = 0, count = items.length; i < count; i++) {
      if (rects_overlap(this, this._read(call, 'each item', items[i])) && hits.push(i) === max_hits) break;
    }
    return hits;
  }

  /** The first object that overlaps this rect, or null. `key` gives an object's rect. */
  collideobjects<Item>(objects: Iterable<Item>, key?: RectKey<Item> | { key?: RectKey<Item> }): Item | null;
  collideobjects<Item>(objects: Iterable<Item>, ...key: unknown[]): Item | null {
    return this._objects_hit<Item>('Rect.collideobjects', objects, key, 1)[0] ?? null;
  }

  /** All the objects that overlap this rect. `key` gives an object's rect. */
  collideobjectsall<Item>(objects: Iterable<Item>, key?: RectKey<Item> | { key?: RectKey<Item> }): Item[];
  collideobjectsall<Item>(objects: Iterable<Item>, ...key: unknown[]): Item[] {
    return this._objects_hit('Rect.collideobjectsall', objects, key, -1);
  }

  private _objects_hit<Item>(call: string, objects: unknown, optionals: readonly unknown[], max_hits: number): Item[] {
    const [key = null] = read_optionals(call, ['key'], optionals);
    if (key !== null && typeof key !== 'function') throw new TypeError(complaint(call, 'key', 'a function', key));
    return this._filter(call, read_list(call, 'objects', objects) as Item[], key as RectKey<Item>, max_hits);
  }

  /** The first `[key, value]` of a Map whose key, or with `use_values` whose value, overlaps this rect; or null. */
  collidedict<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, use_values?: UseValues): [Key, Value] | null;
  collidedict<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, ...use_values: unknown[]): [Key, Value] | null {
    return this._entries_hit('Rect.collidedict', rect_dict, use_values, 1)[0] ?? null;
  }

  /** Every `[key, value]` of a Map whose key, or with `use_values` whose value, overlaps this rect. */
  collidedictall<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, use_values?: UseValues): [Key, Value][];
  collidedictall<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, ...use_values: unknown[]): [Key, Value][] {
    return this._entries_hit('Rect.collidedictall', rect_dict, use_values, -1);
  }

  private _entries_hit<K, V>(call: string, map: ReadonlyMap<K, V>, optionals: unknown[], max_hits: number): [K, V][] {
    if (!types.isMap(map)) throw new TypeError(complaint(call, 'rect_dict', 'a Map', map));
    // pygame's manual says use_values; its code says values.
    const [use_values, values = false] = read_optionals(call, ['use_values', 'values'], optionals);
    const side = Number(read_flag(call, 'use_values', use_values ?? values));
    const entries = read_list(call, 'rect_dict', map) as [K, V][];
    return this._filter(call, entries, (entry) => entry[side] as RectLike, max_hits);
  }

  private _filter<Item>(call: string, items: readonly Item[], key: RectKey<Item>, max_hits: number): Item[] {
    const hits: Item[] = [];
    for (let i = 0, count = items.length; i < count; i++) {
      const item = items[i];
      const rect = this._read(call, 'each item', key ? key(item) : item);
      if (rects_overlap(this, rect) && hits.push(item) === max_hits) break;
    }
    return hits;
  }

  /**
   * The part of a line inside the rect, as its two ends; null if the line misses. A Rect cuts it at its last column and
   * row, and an FRect at `right` and `bottom`.
   */
  clipline(
    ...line:
      | [x1: number, y1: number, x2: number, y2: number]
      | [start: Point, end: Point]
      | [line: readonly number[] | readonly Point[] | RectLike]
  ): LineEnds | null;
  clipline(a: unknown, b?: unknown, c?: unknown, d?: unknown): LineEnds | null {
    // A line takes the same forms as a rect.
    const [x1, y1, x2, y2] = this._read('Rect.clipline', 'line', gather(a, b, c, d));
    if (this.is_empty()) return null;
    const box = this.copy();
    box.normalize();
    const start: [number, number] = [x1, y1];
    return box._clip_line([start, [x2, y2]]);
  }
}

/**
 * A rectangle in whole pixels. Assigning to an attribute rounds; the constructor and the methods truncate.
 *
 * @example
 * const ship = new Rect(0, 0, 32, 16);
 * ship.center = [320, 240];
 * ship.colliderect([300, 200, 50, 50]); // true
 */
export class Rect extends BaseRect {
  /** From four numbers, a position and a size, or any rect-like. */
  constructor(...rect: RectArguments);
  constructor(x: unknown, y?: unknown, w?: unknown, h?: unknown) {
    if (new.target === Rect) {
      if (is_int32(x) && is_int32(y) && is_int32(w) && is_int32(h)) return make_rect(x, y, w, h);
      return fill(make_rect(0, 0, 0, 0), 'Rect', 'rect', gather(x, y, w, h));
    }
    super();
    fill(this, 'Rect', 'rect', gather(x, y, w, h));
  }

  /** @internal */
  _make(x: number, y: number, w: number, h: number): this {
    if (this.constructor === Rect) return make_rect(x, y, w, h) as this;
    return Reflect.construct(Rect, [x, y, w, h], this.constructor);
  }

  /** @internal */
  _read(call: string, name: string, given: unknown): Rect {
    return read_rect(call, name, given);
  }

  /** @internal */
  override _read_argument(call: string, name: string, given: unknown): number {
    return read_truncated(call, name, given);
  }

  /** @internal */
  _read_attribute(name: string, given: unknown): number {
    if (is_int32(given)) return given | 0;
    const value = round_away(read_number('Rect', name, given));
    if (!is_int32(value)) throw new ValueError(complaint('Rect', name, 'a number within 32 bits', given));
    return value | 0;
  }

  /** @internal */
  override _coerce(value: number): number {
    return value | 0;
  }

  /** @internal */
  override _half(extent: number): number {
    return extent >> 1;
  }

  /** @internal */
  _to_float(value: number): number {
    return Math.fround(value);
  }

  /** @internal */
  _clip_line(ends: LineEnds): LineEnds | null {
    const { _x: x, _y: y } = this;
    return clip_line(ends, [x, y, x + this._w - 1, y + this._h - 1], int_mul_div);
  }

  /** @internal */
  _candidates(items: readonly RectFields[], max_hits: number): number[] | null {
    return int_candidates(this, items, max_hits);
  }
}

/** A rectangle that keeps fractions: the members of {@link Rect}, in doubles. */
export class FRect extends BaseRect {
  /** From four numbers, a position and a size, or any rect-like. */
  constructor(...rect: RectArguments);
  constructor(x: unknown, y?: unknown, w?: unknown, h?: unknown) {
    super();
    if (h === undefined) fill(this, 'FRect', 'rect', gather(x, y, w));
    else {
      this._x = read_finite('FRect', 'left', x);
      this._y = read_finite('FRect', 'top', y);
      this._w = read_finite('FRect', 'width', w);
      this._h = read_finite('FRect', 'height', h);
    }
  }

  /** @internal */
  _make(x: number, y: number, w: number, h: number): this {
    if (this.constructor === FRect) return new FRect(x, y, w, h) as this;
    return Reflect.construct(FRect, [x, y, w, h], this.constructor);
  }

  /** @internal */
  _read(call: string, name: string, given: unknown): RectFields {
    return read_frect(call, name, given);
  }

  /** @internal */
  _read_attribute(name: string, given: unknown): number {
    return read_finite('FRect', name, given);
  }

  /** @internal */
  _to_float(value: number): number {
    return value;
  }

  /** @internal */
  _clip_line(ends: LineEnds): LineEnds | null {
    return clip_line(ends, [this._x, this._y, this.right, this.bottom], float_mul_div);
  }

  /** @internal */
  _candidates(items: readonly RectFields[], max_hits: number): number[] | null {
    return float_candidates(this, items, max_hits);
  }
}

const FastRect = fast_constructor(Rect, function (x: number, y: number, w: number, h: number) {
  this._x = x;
  this._y = y;
  this._w = w;
  this._h = h;
});

/** A Rect from numbers that the caller has checked. They wrap at 32 bits. */
export function make_rect(x: number, y: number, w: number, h: number): Rect {
  return new FastRect(x | 0, y | 0, w | 0, h | 0);
}

/** Any rect-like, truncated. The result may be `given` itself, so do not change it. */
export function read_rect(call: string, name: string, given: unknown): Rect {
  if (!Array.isArray(given) || given.length !== 4)
    return given instanceof Rect ? given : fill(make_rect(0, 0, 0, 0), call, name, given);
  const x = read_truncated(call, name, given.at(0));
  const y = read_truncated(call, name, given.at(1));
  return make_rect(x, y, read_truncated(call, name, given.at(2)), read_truncated(call, name, given.at(3)));
}

/** Any rect-like, with its fractions. The result may be `given` itself, so do not change it. */
export function read_frect(call: string, name: string, given: unknown): BaseRect {
  return given instanceof BaseRect ? given : fill(new FRect(0, 0, 0, 0), call, name, given);
}

/** The start of whichever span begins inside the other; NaN if neither does. */
function common_start(start: number, end: number, other_start: number, other_end: number): number {
  if (other_start <= start && start < other_end) return start;
  return start <= other_start && other_start < end ? other_start : NaN;
}

/** Whether two rects share any area. A negative size counts as its mirror image. */
export function rects_overlap(a: RectFields, b: RectFields): boolean {
  return spans_overlap(a._x, a._w, b._x, b._w) && spans_overlap(a._y, a._h, b._y, b._h);
}

function spans_overlap(a: number, a_extent: number, b: number, b_extent: number): boolean {
  if (a_extent > 0 && b_extent > 0) return a < b + b_extent && b < a + a_extent;
  if (a_extent === 0 || b_extent === 0) return false;
  return Math.min(a, a + a_extent) < Math.max(b, b + b_extent) && Math.min(b, b + b_extent) < Math.max(a, a + a_extent);
}

function is_int32(given: unknown): given is number {
  return typeof given === 'number' && (given | 0) === given;
}

/** Truncates as C does on x86, where a value that does not fit becomes INT_MIN. */
function read_truncated(call: string, name: string, given: unknown): number {
  const value = read_number(call, name, given);
  if (value > INT_MIN && value < -INT_MIN) return value | 0;
  if (Number.isNaN(value)) throw new ValueError(complaint(call, name, 'a number other than NaN', given));
  return INT_MIN;
}

/** Sets the fields of a new rect from any rect-like. */
function fill<R extends RectFields>(rect: R, call: string, name: string, given: unknown): R {
  const form = read_rect_form(call, name, given);
  const items = form instanceof RectFields ? form.toJSON() : form;
  rect._x = rect._read_argument(call, name, items.at(0));
  rect._y = rect._read_argument(call, name, items.at(1));
  rect._w = rect._read_argument(call, name, items.at(2));
  rect._h = rect._read_argument(call, name, items.at(3));
  return rect;
}
