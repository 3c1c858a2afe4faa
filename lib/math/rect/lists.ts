// The fast path of `collidelist`, for the usual case: every item has the same class as `rect`, and nearly all miss.
// Each function returns the indices of the first `max_hits` items that may overlap `rect`, which include every real
// hit. For any other kind of list it returns null. The size of `rect` must be positive.
//
// Both sides of an axis are tested in one branch, which the processor predicts better than two. A null item throws,
// since checking each item for null would cost a third of the loop.
import type { RectFields } from './fields.js';

export function float_candidates(rect: RectFields, items: readonly RectFields[], max_hits: number): number[] | null {
  const { _x: left, _y: top, constructor: rect_class } = rect;
  const right = left + rect._w;
  const bottom = top + rect._h;
  const candidates: number[] = [];
  for (let i = 0, count = items.length; i < count; i++) {
    const item = items[i];
    if (item.constructor !== rect_class || item._w < 0) return null;
    if ((right - item._x) * (item._x + item._w - left) < 0) continue;
    if (item._h < 0) return null;
    if (
      item._y < bottom &&
      top < item._y + item._h &&
      item._x < right &&
      left < item._x + item._w &&
      candidates.push(i) === max_hits
    )
      break;
  }
  return candidates;
}

/**
 * Two spans overlap if `start + extent - first` is from 0 to `extent + reach`, where `first` is the other span's start
 * plus 1 and `reach` is its extent minus 2. One unsigned comparison tests both bounds.
 */
const is_apart = (start: number, extent: number, first: number, reach: number): boolean =>
  (start + extent - first) >>> 0 > (extent + reach) >>> 0;

/** The same for rects of 32-bit integers, in a third less time. */
export function int_candidates(rect: RectFields, items: readonly RectFields[], max_hits: number): number[] | null {
  const rect_class = rect.constructor;
  const x = (rect._x + 1) | 0;
  const y = (rect._y + 1) | 0;
  const w = (rect._w - 2) | 0;
  const h = (rect._h - 2) | 0;
  const candidates: number[] = [];
  for (let i = 0, count = items.length; i < count; i++) {
    const item = items[i];
    if (item.constructor !== rect_class || item._w < 0) return null;
    if (is_apart(item._x, item._w, x, w)) continue;
    if (item._h < 0) return null;
    if (!is_apart(item._y, item._h, y, h) && candidates.push(i) === max_hits) break;
  }
  return candidates;
}
