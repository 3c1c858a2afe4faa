// Counting, visiting and changing all the bits where two masks overlap.
//
// `b` lies at (x, y) on `a`. Positions are a's. Offsets may be any whole numbers, however large.
import { MAX_SIDE } from '../../base/limits.js';
import { Bits, type RunVisitor, columns_of, count_bits, join, lowest_bit } from './bits.js';
import { Span } from './hull.js';

/** Whether the two boxes share any area. If they do, the offset fits in 32 bits. */
export function boxes_meet(a: Bits, b: Bits, x: number, y: number): boolean {
  return x < a.width && y < a.height && x + b.width > 0 && y + b.height > 0 && a.width > 0 && b.width > 0;
}

/** Takes the bits of `b` that lie over word `i` of `a`, which starts at column `left` of row `y`. */
type WordVisitor = (word: number, i: number, left: number, y: number) => void;

/** A part of a mask; its right and bottom edges lie outside it. */
export interface Region {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Region = { left: 0, top: 0, right: MAX_SIDE, bottom: MAX_SIDE };

/**
 * Visits each word of a region on `a`, with the bits of `b` that lie over its set bits or, if `flip` is -1,
 * over its clear ones. Without a visitor, it counts those bits.
 */
function each_word(
  a: Bits,
  b: Bits,
  offset_x: number,
  offset_y: number,
  region: Region,
  flip: 0 | -1,
  visit: WordVisitor | null,
): number {
  if (!boxes_meet(a, b, offset_x, offset_y)) return 0;
  const x = offset_x | 0;
  const y = offset_y | 0;
  const left = Math.max(x, 0, region.left);
  const top = Math.max(y, 0, region.top);
  const right = Math.min(x + b.width, a.width, region.right);
  const bottom = Math.min(y + b.height, a.height, region.bottom);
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

/** Visits what the spans of two hulls share in each row, within a region. Without a visitor, it counts those bits. */
function each_span(
  own: Int32Array,
  other: Int32Array,
  x: number,
  y: number,
  region: Region,
  visit: RunVisitor | null,
): number {
  const { left, right } = region;
  const bottom = Math.min(y + other.length, own.length, region.bottom);
  let count = 0;
  for (let row = Math.max(y, region.top, 0); row < bottom; row++) {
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
export function overlap_area(a: Bits, b: Bits, x: number, y: number, region = EVERYWHERE): number {
  if (!boxes_meet(a, b, x, y)) return 0;
  if (a.hull?.is_exact && b.hull?.is_exact) return each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, region, null);
  return each_word(a, b, x, y, region, 0, null);
}

/** Visits the common bits as runs, which may be cut short and come in any order. */
export function each_common_run(a: Bits, b: Bits, x: number, y: number, region: Region, visit: RunVisitor): void {
  if (!boxes_meet(a, b, x, y)) return;
  if (a.hull?.is_exact && b.hull?.is_exact)
    return void each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, region, visit);
  each_word(a, b, x, y, region, 0, (word, _i, left, row) => {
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
