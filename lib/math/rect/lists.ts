// The usual search of a list: every item is a rect of the searcher's own class, and nearly all miss. Each function gives
// the indices of the first `most` items that are near, among which is every hit; or null for a list of any other kind.
//
// Both sides of an axis are tested in one branch, which is predictable as a branch for each side is not. The searcher's
// size is positive. A null item throws, since asking each one would cost a third of the loop.
import type { RectFields } from './fields.js';

export function near_real(rect: RectFields, items: readonly RectFields[], most: number): number[] | null {
  const { _x: left, _y: top, constructor: kind } = rect;
  const right = left + rect._w;
  const bottom = top + rect._h;
  const near: number[] = [];
  for (let i = 0, count = items.length; i < count; i++) {
    const item = items[i];
    if (item.constructor !== kind || item._w < 0) return null;
    if ((right - item._x) * (item._x + item._w - left) < 0) continue;
    if (item._h < 0) return null;
    if (
      item._y < bottom &&
      top < item._y + item._h &&
      item._x < right &&
      left < item._x + item._w &&
      near.push(i) === most
    )
      break;
  }
  return near;
}

/**
 * Spans that overlap have `end - first` from 0 to `extent + reach`, where `first` is the other's start plus 1 and `reach`
 * its extent less 2. Unsigned, one comparison tests both bounds.
 */
const is_apart = (start: number, extent: number, first: number, reach: number): boolean =>
  (start + extent - first) >>> 0 > (extent + reach) >>> 0;

/** The same for rects of 32-bit integers, in a third less time. */
export function near_whole(rect: RectFields, items: readonly RectFields[], most: number): number[] | null {
  const kind = rect.constructor;
  const x = (rect._x + 1) | 0;
  const y = (rect._y + 1) | 0;
  const w = (rect._w - 2) | 0;
  const h = (rect._h - 2) | 0;
  const near: number[] = [];
  for (let i = 0, count = items.length; i < count; i++) {
    const item = items[i];
    if (item.constructor !== kind || item._w < 0) return null;
    if (is_apart(item._x, item._w, x, w)) continue;
    if (item._h < 0) return null;
    if (!is_apart(item._y, item._h, y, h) && near.push(i) === most) break;
  }
  return near;
}
