// The search for one bit that two masks have in common. `b` lies at (x, y) on `a`.
import { type Bits, columns_of, join, lowest_bit } from './bits.js';
import { Span, maybe_build_hull } from './hull.js';
import { boxes_overlap } from './overlap.js';

/** No position. Real positions are packed into one number, so that a search allocates nothing. */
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

/** The common bit that pygame finds first. It searches vertical bands, cut at each 64-bit word of either mask. */
export function first_overlap(a: Bits, b: Bits, x: number, y: number): number {
  if (!boxes_overlap(a, b, x, y)) return NOWHERE;
  const top = Math.max(y, 0) | 0;
  const bottom = Math.min(y + b.height, a.height) | 0;
  if (a.hull !== null && b.hull !== null) return first_by_spans(a, b, x | 0, y | 0, top, bottom);
  maybe_build_hull(a, bottom - top);
  maybe_build_hull(b, bottom - top);
  return first_in_bands(a, b, x | 0, y | 0, top, bottom);
}

/** The next column after `left` at which a 64-bit word of either mask would begin. */
function band_end(left: number, x: number): number {
  return Math.min(left | 63, ((left - x) | 63) + x) + 1;
}

/** Skips the rows in which the hulls' spans are apart. If two spans without gaps overlap, no words need to be read. */
function first_by_spans(a: Bits, b: Bits, x: number, y: number, top: number, bottom: number): number {
  const own = a.hull!.spans;
  const other = b.hull!.spans;
  for (let row = top; row < bottom; row++) {
    const ours = own[row];
    const theirs = other[(row - y) | 0];
    const start = ours & Span.start;
    const their_start = ((theirs & Span.start) + x) | 0;
    // Spans overlap if each starts before the other ends. One branch for both tests is easier to predict than two.
    if (((start - (theirs >>> Span.end_shift) - x) & (their_start - (ours >>> Span.end_shift))) >= 0) continue;
    const column = Math.max(start, their_start);
    const is_first = !((ours | theirs) & Span.has_gaps) && column < band_end(Math.max(x, 0), x);
    return is_first ? pack(column, row) : first_in_bands(a, b, x, y, row, bottom);
  }
  return NOWHERE;
}

function first_in_bands(a: Bits, b: Bits, x: number, y: number, top: number, bottom: number): number {
  const end = Math.min(x + b.width, a.width);
  let first = NOWHERE;
  for (let left = Math.max(x, 0); left < end && first === NOWHERE; left = band_end(left, x)) {
    first = first_in_box(a, b, x, y, left, top, Math.min(end, band_end(left, x)), bottom);
  }
  return first;
}
