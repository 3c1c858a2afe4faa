// Counting, visiting and changing all the bits where two masks overlap.
//
// `b` lies at (x, y) on `a`. Positions are a's. Offsets may be any whole numbers, however large.
import { MAX_SIDE } from '../../base/limits.js';
import { Bits, type RunVisitor, columns_of, join, lowest_bit } from './bits.js';
import { Span } from './hull.js';
import { Combination, native } from './native.js';

/** Whether the two boxes share any area. If they do, the offset fits in 32 bits. */
export function boxes_overlap(a: Bits, b: Bits, x: number, y: number): boolean {
  return x < a.width && y < a.height && x + b.width > 0 && y + b.height > 0 && a.width > 0 && b.width > 0;
}

/** A part of a mask; its right and bottom edges lie outside it. */
export interface Region {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const EVERYWHERE: Region = { left: 0, top: 0, right: MAX_SIDE, bottom: MAX_SIDE };

/** The part of a region on `a` that lies inside both masks. */
function shared_part(a: Bits, b: Bits, x: number, y: number, region: Region): Region {
  return {
    left: Math.max(x, 0, region.left),
    top: Math.max(y, 0, region.top),
    right: Math.min(x + b.width, a.width, region.right),
    bottom: Math.min(y + b.height, a.height, region.bottom),
  };
}

function combine(how: Combination, a: Bits, b: Bits, x: number, y: number, region = EVERYWHERE): number {
  if (!boxes_overlap(a, b, x, y)) return 0;
  const { left, top, right, bottom } = shared_part(a, b, x, y, region);
  return native.combine(how, a.words, a.height, b.words, b.height, x, y, left, top, right, bottom);
}

/** Visits the runs of a word's set bits. It starts at column `left`. */
function each_run_of(word: number, left: number, row: number, visit: RunVisitor): void {
  while (word !== 0) {
    // Adding its lowest bit carries through a run and leaves one bit just past it.
    const carried = (word + (word & -word)) | 0;
    visit(left + lowest_bit(word), left + (carried === 0 ? 32 : lowest_bit(carried)), row);
    word &= carried;
  }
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
  let total = 0;
  for (let row = Math.max(y, region.top, 0); row < bottom; row++) {
    const ours = own[row];
    const theirs = other[row - y];
    const start = Math.max(ours & Span.start, (theirs & Span.start) + x, left);
    const end = Math.min(ours >>> Span.end_shift, (theirs >>> Span.end_shift) + x, right);
    if (start >= end) continue;
    if (visit) visit(start, end, row);
    else total += end - start;
  }
  return total;
}

/** How many bits the masks have in common. */
export function overlap_area(a: Bits, b: Bits, x: number, y: number, region = EVERYWHERE): number {
  if (!boxes_overlap(a, b, x, y)) return 0;
  if (a.hull?.is_exact && b.hull?.is_exact) return each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, region, null);
  return combine(Combination.count, a, b, x, y, region);
}

/** Visits the common bits as runs, which may be cut short and come in any order. */
export function each_common_run(a: Bits, b: Bits, x: number, y: number, region: Region, visit: RunVisitor): void {
  if (!boxes_overlap(a, b, x, y)) return;
  if (a.hull?.is_exact && b.hull?.is_exact)
    return void each_span(a.hull.spans, b.hull.spans, x | 0, y | 0, region, visit);
  const { left, top, right, bottom } = shared_part(a, b, x | 0, y | 0, region);
  const { words, height } = b;
  for (let strip = left >> 5; left < right && strip << 5 < right; strip++) {
    const columns = columns_of(strip, left, right);
    const i = a.index(strip, 0);
    const j = b.index(strip + (-x >> 5), -y);
    for (let row = top; row < bottom; row++) {
      const over = join(words[j + row], words[j + row + height], -x & 31);
      each_run_of(columns & a.words[i + row] & over, strip << 5, row, visit);
    }
  }
}

/** How many bits are set. */
export function count(bits: Bits): number {
  return combine(Combination.count, bits, bits, 0, 0);
}

/** Sets in `a` the bits of `b`. */
export function draw(a: Bits, b: Bits, x: number, y: number): void {
  a.invalidate_hull();
  combine(Combination.draw, a, a === b ? b.copy() : b, x, y);
}

/** Clears in `a` the bits of `b`. */
export function erase(a: Bits, b: Bits, x: number, y: number): void {
  a.invalidate_hull();
  combine(Combination.erase, a, a === b ? b.copy() : b, x, y);
}

/** The common bits, at a's size. */
export function intersect(a: Bits, b: Bits, x: number, y: number): Bits {
  const result = new Bits(a.width, a.height);
  if (!boxes_overlap(a, b, x, y)) return result;
  combine(Combination.draw, result, b, x, y);
  combine(Combination.keep, result, a, 0, 0, shared_part(a, b, x, y, EVERYWHERE));
  return result;
}
