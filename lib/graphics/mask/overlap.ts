// Two masks, `b` lying at (x, y) on `a`. Positions are a's. Offsets may be any whole numbers, however large.
import { MAX_SIDE } from '../../base/limits.js';
import { Bits, type RunVisitor, columns_of, count_bits, join, lowest_bit } from './bits.js';
import { Span, earn_hull } from './hull.js';

/** No position. The others are packed by `pack`, so that a search allocates nothing. */
export const NOWHERE = -1;

export function pack(x: number, y: number): number {
  return (y << 15) | x;
}

export function x_of(position: number): number {
  return position & 0x7fff;
}

export function y_of(position: number): number {
  return position >> 15;
}

/** Whether the two boxes share any area. If they do, the offset fits in 32 bits. */
export function boxes_meet(a: Bits, b: Bits, x: number, y: number): boolean {
  return x < a.width && y < a.height && x + b.width > 0 && y + b.height > 0 && a.width > 0 && b.width > 0;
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

/** Takes the bits of `b` that lie over word `i` of `a`, which starts at column `left` of row `y`. */
type WordVisitor = (word: number, i: number, left: number, y: number) => void;

/** A part of a mask; its right and bottom edges lie outside it. */
export interface Window {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Window = { left: 0, top: 0, right: MAX_SIDE, bottom: MAX_SIDE };

/**
 * Visits each word of a window on `a`, with the bits of `b` that lie over its set bits or, if `flip` is -1,
 * over its clear ones. Without a visitor, it counts those bits.
 */
function each_word(
  a: Bits,
  b: Bits,
  offset_x: number,
  offset_y: number,
  window: Window,
  flip: 0 | -1,
  visit: WordVisitor | null,
): number {
  if (!boxes_meet(a, b, offset_x, offset_y)) return 0;
  const x = offset_x | 0;
  const y = offset_y | 0;
  const left = Math.max(x, 0, window.left);
  const top = Math.max(y, 0, window.top);
  const right = Math.min(x + b.width, a.width, window.right);
  const bottom = Math.min(y + b.height, a.height, window.bottom);
  const own = a.words;
  const { words, height } = b;
  let count = 0;
  for (let strip = left >> 5; left < right && strip << 5 < right; strip++) {
    const columns = columns_of(strip, left, right);
    const i = a.index(strip, 0);
    const j = b.index(strip + (-x >> 5), -y);
    for (let row = top; row < bottom; row++) {
      const word = columns & (own[i + row] ^ flip) & join(words[j + row], words[j + row + height], -x & 31);
      if (word === 0) continue;
      if (visit) visit(word, i + row, strip << 5, row);
      else count += count_bits(word);
    }
  }
  return count;
}

/** Visits what the spans of two hulls share in each row, within a window. Without a visitor, it counts those bits. */
function each_span(
  own: Int32Array,
  other: Int32Array,
  x: number,
  y: number,
  window: Window,
  visit: RunVisitor | null,
): number {
  const { left, right } = window;
  const bottom = Math.min(y + other.length, own.length, window.bottom);
  let count = 0;
  for (let row = Math.max(y, window.top, 0); row < bottom; row++) {
    const ours = own[row];
    const theirs = other[row - y];
    const start = Math.max(ours & Span.start, (theirs & Span.start) + x, left);
    const end = Math.min(ours >>> Span.end_shift, (theirs >>> Span.end_shift) + x, right);
    if (start >= end) continue;
    if (visit) visit(start, end, row);
    else count += end - start;
  }
  return count;
}

/** How many bits the masks have in common. */
export function overlap_area(a: Bits, b: Bits, x: number, y: number, window = EVERYWHERE): number {
  if (!boxes_meet(a, b, x, y)) return 0;
  if (a.hull?.is_exact && b.hull?.is_exact) return each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, window, null);
  return each_word(a, b, x, y, window, 0, null);
}

/** Visits the common bits as runs, which may be cut short and come in any order. */
export function each_common_run(a: Bits, b: Bits, x: number, y: number, window: Window, visit: RunVisitor): void {
  if (!boxes_meet(a, b, x, y)) return;
  if (a.hull?.is_exact && b.hull?.is_exact)
    return void each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, window, visit);
  each_word(a, b, x, y, window, 0, (word, _i, left, row) => {
    for (let common = word; common !== 0;) {
      // Adding its lowest bit carries through a run and leaves one bit just past it.
      const carried = (common + (common & -common)) | 0;
      visit(left + lowest_bit(common), left + (carried === 0 ? 32 : lowest_bit(carried)), row);
      common &= carried;
    }
  });
}

/** Sets in `a` the bits of `b`. */
export function draw(a: Bits, b: Bits, x: number, y: number): void {
  const { words } = a;
  a.forget_hull();
  each_word(a, a === b ? b.copy() : b, x, y, EVERYWHERE, -1, (word, i) => (words[i] |= word));
}

/** Clears in `a` the bits of `b`. */
export function erase(a: Bits, b: Bits, x: number, y: number): void {
  const { words } = a;
  a.forget_hull();
  each_word(a, a === b ? b.copy() : b, x, y, EVERYWHERE, 0, (word, i) => (words[i] &= ~word));
}

/** The common bits, at a's size. */
export function intersect(a: Bits, b: Bits, x: number, y: number): Bits {
  const result = new Bits(a.width, a.height);
  each_word(a, b, x, y, EVERYWHERE, 0, (word, i) => (result.words[i] = word));
  return result;
}
