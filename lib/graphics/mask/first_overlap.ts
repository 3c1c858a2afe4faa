// The search for one bit that two masks have in common. They lie as in overlap.ts.
import { type Bits, columns_of, join, lowest_bit } from './bits.js';
import { Span, earn_hull } from './hull.js';
import { boxes_meet } from './overlap.js';

/** No position. The others are packed by `pack`, so that a search allocates nothing. */
export const NOWHERE = -1;

function pack(x: number, y: number): number {
  return (y << 15) | x;
}

export function x_of(position: number): number {
  return position & 0x7fff;
}

export function y_of(position: number): number {
  return position >> 15;
}

/** The first common bit, in reading order, within a box that lies inside both masks. */
export function first_in_box(
  a: Bits,
  b: Bits,
  x: number,
  y: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): number {
  const own = a.words;
  const other = b.words;
  const next_strip = b.height;
  const shift = -x & 31;
  let first = NOWHERE;
  for (let strip = left >> 5; strip << 5 < right; strip++) {
    const columns = columns_of(strip, left, right);
    const start = a.index(strip, 0);
    const apart = (b.index(strip + (-x >> 5), -y) - start) | 0;
    for (let i = (start + top) | 0, end = (start + bottom) | 0; i < end; i++) {
      const j = (i + apart) | 0;
      const common = own[i] & columns & join(other[j], other[(j + next_strip) | 0], shift);
      if (common === 0) continue;
      // A strip further right can only come first in a higher row.
      bottom = i - start;
      first = pack((strip << 5) + lowest_bit(common), bottom);
      break;
    }
  }
  return first;
}

/** The common bit that pygame finds first. It works in 64-bit words, so it searches bands cut at either mask's. */
export function first_overlap(a: Bits, b: Bits, x: number, y: number): number {
  if (!boxes_meet(a, b, x, y)) return NOWHERE;
  return a.hull !== null && b.hull !== null
    ? first_by_spans(a, b, x | 0, y | 0, a.hull.spans, b.hull.spans)
    : first_in_bands(a, b, x | 0, y | 0, 0);
}

/** Skips the rows in which the spans are apart. Unless one has gaps, the search then ends where they begin to meet. */
function first_by_spans(a: Bits, b: Bits, x: number, y: number, own: Int32Array, other: Int32Array): number {
  // Which mask lies higher is a matter of chance, so these do without the branches of Math.max and Math.min.
  const below = (y + b.height - a.height) | 0;
  const bottom = (a.height + (below & (below >> 31))) | 0;
  for (let row = y & ~(y >> 31); row < bottom; row++) {
    const ours = own[row];
    const theirs = other[(row - y) | 0];
    const start = ours & Span.start;
    const their_start = ((theirs & Span.start) + x) | 0;
    if (((start - (theirs >>> Span.end_shift) - x) & (their_start - (ours >>> Span.end_shift))) >= 0) continue;
    const lead = (start - their_start) | 0;
    const column = (start - (lead & (lead >> 31))) | 0;
    const is_in_first_band = ((column ^ (x & ~(x >> 31))) | ((column - x) ^ (-x & (x >> 31)))) < 64;
    return is_in_first_band && !((ours | theirs) & Span.has_gaps) ? pack(column, row) : first_in_bands(a, b, x, y, row);
  }
  return NOWHERE;
}

function first_in_bands(a: Bits, b: Bits, x: number, y: number, from_row: number): number {
  const top = Math.max(y, from_row);
  const bottom = Math.min(y + b.height, a.height);
  const end = Math.min(x + b.width, a.width);
  earn_hull(a, bottom - top);
  earn_hull(b, bottom - top);
  let first = NOWHERE;
  for (let left = Math.max(x, 0); left < end && first === NOWHERE;) {
    const right = Math.min(end, (left | 63) + 1, ((left - x) | 63) + 1 + x);
    first = first_in_box(a, b, x, y, left, top, right, bottom);
    left = right;
  }
  return first;
}
