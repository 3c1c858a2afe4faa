// The methods that ask what a rect touches.
import { types } from 'node:util';
import { complaint, read_flag, read_list } from '../base/check.js';
import { type Optionals, read_optionals } from '../base/keywords.js';
import { type LineEnds, clip_line } from './clip_line.js';
import { type PointLike, read_pair } from './point.js';
import type { RectFields } from './rect_fields.js';
import { type RectArguments, type RectLike, rect_form_of } from './rect_forms.js';
import { skip_misses } from './rect_misses.js';
import { RectPlacing } from './rect_placing.js';
import { gather } from './sequence.js';

/** Whether two rects share any area. A negative size counts as its mirror image. */
export function rects_overlap(a: RectFields, b: RectFields): boolean {
  return spans_overlap(a._x, a._w, b._x, b._w) && spans_overlap(a._y, a._h, b._y, b._h);
}

function spans_overlap(a: number, a_extent: number, b: number, b_extent: number): boolean {
  if (a_extent > 0 && b_extent > 0) return a < b + b_extent && b < a + a_extent;
  if (a_extent === 0 || b_extent === 0) return false;
  return Math.min(a, a + a_extent) < Math.max(b, b + b_extent) && Math.min(b, b + b_extent) < Math.max(a, a + a_extent);
}

/** Gives the rect of an item in a list. @inline */
export type RectKey<Item> = ((item: Item) => RectLike) | null;

/** Whether a Map's values, and not its keys, are the rects. @inline */
export type DictOptions = Optionals<[use_values?: boolean | number], ['use_values']> | [{ values: boolean | number }];

/** Everything that {@link Rect} and {@link FRect} share. The right and bottom edges lie outside the rect. */
export abstract class BaseRect extends RectPlacing {
  /** `a * b / c` in this class's precision. @internal */
  abstract _proportion(a: number, b: number, c: number): number;

  /** Whether the width or the height is 0: Python's `not rect`. */
  is_empty(): boolean {
    return this._w === 0 || this._h === 0;
  }

  /** Whether `other` is a rect-like with the same position and size. */
  equals(other: unknown): boolean {
    const form = rect_form_of(other);
    if (form === undefined || ![...form].every((item) => typeof item === 'number' && !Number.isNaN(item))) return false;
    const rect = this._read('Rect.equals', 'other', form);
    return this._x === rect._x && this._y === rect._y && this._w === rect._w && this._h === rect._h;
  }

  /** Whether another rect lies wholly inside this one. */
  contains(...rect: RectArguments): boolean;
  contains(a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    const other = this._read('Rect.contains', 'rect', gather(a, b, c, d));
    return this._holds(other._x, other._y) && other.right <= this.right && other.bottom <= this.bottom;
  }

  /** Whether a point lies inside. */
  collidepoint(...point: [x: number, y: number] | [point: PointLike]): boolean;
  collidepoint(x: unknown, y?: unknown): boolean {
    const call = 'Rect.collidepoint';
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'point', x));
    return this._holds(this._argument(call, 'x', x), this._argument(call, 'y', y));
  }

  private _holds(x: number, y: number): boolean {
    return this._x <= x && x < this.right && this._y <= y && y < this.bottom;
  }

  /** Whether the two rects share any area. Touching edges do not count, and an empty rect hits nothing. */
  colliderect(...rect: RectArguments): boolean;
  colliderect(a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    return rects_overlap(this, this._read('Rect.colliderect', 'rect', gather(a, b, c, d)));
  }

  /** The index of the first rect that overlaps this one, or -1. */
  collidelist(rects: Iterable<RectLike>): number {
    return this._hits('Rect.collidelist', read_list('Rect.collidelist', 'rects', rects), 1)[0] ?? -1;
  }

  /** The indices of all the rects that overlap this one. */
  collidelistall(rects: Iterable<RectLike>): number[] {
    return this._hits('Rect.collidelistall', read_list('Rect.collidelistall', 'rects', rects), -1);
  }

  /** @internal */
  _skip_misses(items: readonly unknown[], from: number, count: number): number {
    return skip_misses(this, items, from, count);
  }

  /** The indices of the first `most` items that overlap; of all of them if `most` is -1. */
  private _hits(call: string, items: readonly unknown[], most: number): number[] {
    const hits: number[] = [];
    for (let i = 0, count = items.length; (i = this._skip_misses(items, i, count)) < count; i++) {
      if (rects_overlap(this, this._read(call, 'each item', items[i])) && hits.push(i) === most) break;
    }
    return hits;
  }

  /** The first object that overlaps this rect, or null. `key` gives an object's rect. */
  collideobjects<Item>(objects: Iterable<Item>, ...key: Optionals<[key?: RectKey<Item>], ['key']>): Item | null {
    return this._objects_hit<Item>('Rect.collideobjects', objects, key, 1)[0] ?? null;
  }

  /** All the objects that overlap this rect. `key` gives an object's rect. */
  collideobjectsall<Item>(objects: Iterable<Item>, ...key: Optionals<[key?: RectKey<Item>], ['key']>): Item[] {
    return this._objects_hit('Rect.collideobjectsall', objects, key, -1);
  }

  private _objects_hit<Item>(call: string, objects: unknown, optionals: readonly unknown[], most: number): Item[] {
    const [key = null] = read_optionals(call, ['key'], optionals);
    if (key !== null && typeof key !== 'function') throw new TypeError(complaint(call, 'key', 'a function', key));
    return this._filter(call, read_list(call, 'objects', objects) as Item[], key as RectKey<Item>, most);
  }

  /** The first `[key, value]` of a Map whose key, or with `use_values` whose value, overlaps this rect; or null. */
  collidedict<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, ...use_values: DictOptions): [Key, Value] | null {
    return this._entries_hit('Rect.collidedict', rect_dict, use_values, 1)[0] ?? null;
  }

  /** Every `[key, value]` of a Map whose key, or with `use_values` whose value, overlaps this rect. */
  collidedictall<Key, Value>(rect_dict: ReadonlyMap<Key, Value>, ...use_values: DictOptions): [Key, Value][] {
    return this._entries_hit('Rect.collidedictall', rect_dict, use_values, -1);
  }

  private _entries_hit<K, V>(call: string, map: ReadonlyMap<K, V>, optionals: unknown[], most: number): [K, V][] {
    if (!types.isMap(map)) throw new TypeError(complaint(call, 'rect_dict', 'a Map', map));
    // pygame's manual says use_values; its code says values.
    const [use_values, values = false] = read_optionals(call, ['use_values', 'values'], optionals);
    const side = Number(read_flag(call, 'use_values', use_values ?? values));
    const entries = read_list(call, 'rect_dict', map) as [K, V][];
    return this._filter(call, entries, (entry) => entry[side] as RectLike, most);
  }

  private _filter<Item>(call: string, items: readonly Item[], key: RectKey<Item>, most: number): Item[] {
    const hits: Item[] = [];
    for (let i = 0, count = items.length; i < count; i++) {
      const item = items[i];
      const rect = this._read(call, 'each item', key ? key(item) : item);
      if (rects_overlap(this, rect) && hits.push(item) === most) break;
    }
    return hits;
  }

  /** The part of a line inside the rect, as its two ends; null if the line misses. */
  clipline(
    ...line:
      | [x1: number, y1: number, x2: number, y2: number]
      | [start: PointLike, end: PointLike]
      | [line: readonly number[] | readonly PointLike[] | RectLike]
  ): LineEnds | null;
  clipline(a: unknown, b?: unknown, c?: unknown, d?: unknown): LineEnds | null {
    // A line takes the same forms as a rect.
    const [x1, y1, x2, y2] = this._read('Rect.clipline', 'line', gather(a, b, c, d));
    if (this.is_empty()) return null;
    const box = this.copy();
    box.normalize();
    const { _x: x, _y: y, _w: w, _h: h } = box;
    const start: [number, number] = [x1, y1];
    return clip_line([start, [x2, y2]], [x, y, x + w - 1, y + h - 1], this._proportion);
  }
}
