// Runs through a list of rects, of which nearly all miss. Each function gives the index of the next item that needs the
// full test: any but a rect of the same class that plainly misses.
//
// Both sides of an axis are tested in one branch, which is predictable as a branch for each side is not.
import type { RectFields } from './fields.js';

export function skip_misses(rect: RectFields, items: readonly unknown[], from: number, count: number): number {
  const { _x: left, _y: top, constructor: kind } = rect;
  const right = left + rect._w;
  const bottom = top + rect._h;
  if (right <= left || bottom <= top) return from;
  for (let i = from; i < count; i++) {
    const item = items[i] as RectFields | null | undefined;
    if (item === null || item === undefined || item.constructor !== kind) return i;
    const { _x: x, _w: w } = item;
    if (w > 0 && (right - x) * (x + w - left) < 0) continue;
    const { _y: y, _h: h } = item;
    if (!(h > 0 && (bottom - y) * (y + h - top) < 0)) return i;
  }
  return count;
}

/**
 * Spans that overlap have `end - first` from 0 to `extent + reach`, where `first` is the other's start plus 1 and `reach`
 * its extent less 2. Unsigned, one comparison tests both bounds. A negative extent makes the upper one the greatest.
 */
const is_apart = (start: number, extent: number, first: number, reach: number): boolean =>
  (start + extent - first) >>> 0 > ((extent + reach) | (extent >> 31)) >>> 0;

/** The same for rects of 32-bit integers, in a third less time. */
export function skip_whole_misses(rect: RectFields, items: readonly unknown[], from: number, count: number): number {
  if (rect._w <= 0 || rect._h <= 0) return from;
  const kind = rect.constructor;
  const x = (rect._x + 1) | 0;
  const y = (rect._y + 1) | 0;
  const w = (rect._w - 2) | 0;
  const h = (rect._h - 2) | 0;
  let i = from | 0;
  try {
    // V8 checks the array and the stack at each turn of a loop, and unrolls none. A function for the test is slower still.
    for (let r; i < count - 3; i++) {
      r = items[i] as RectFields;
      if (r.constructor !== kind || !(is_apart(r._x, r._w, x, w) || is_apart(r._y, r._h, y, h))) return i;
      r = items[++i] as RectFields;
      if (r.constructor !== kind || !(is_apart(r._x, r._w, x, w) || is_apart(r._y, r._h, y, h))) return i;
      r = items[++i] as RectFields;
      if (r.constructor !== kind || !(is_apart(r._x, r._w, x, w) || is_apart(r._y, r._h, y, h))) return i;
      r = items[++i] as RectFields;
      if (r.constructor !== kind || !(is_apart(r._x, r._w, x, w) || is_apart(r._y, r._h, y, h))) return i;
    }
    for (let r; i < count; i++) {
      r = items[i] as RectFields;
      if (r.constructor !== kind || !(is_apart(r._x, r._w, x, w) || is_apart(r._y, r._h, y, h))) return i;
    }
  } catch {
    // The item is null or undefined, and the full test will say so. Asking each one would cost a fifth of the loop.
  }
  return i;
}
