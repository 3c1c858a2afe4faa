// Two masks, `b` lying at (x, y) on `a`. Positions are a's. Offsets may be any whole numbers, however large.
import { Bits, type RunVisitor, columns_of, count_bits, join, lowest_bit } from './bits.js';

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
export function first_overlap(a: Bits, b: Bits, offset_x: number, offset_y: number): number {
  if (!boxes_meet(a, b, offset_x, offset_y)) return NOWHERE;
  const x = offset_x | 0;
  const y = offset_y | 0;
  const top = Math.max(y, 0);
  const bottom = Math.min(y + b.height, a.height);
  const end = Math.min(x + b.width, a.width);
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

/**
 * Visits each word of `a`, or of a window on it, with the bits of `b` that lie over its set bits or, if `flip` is -1,
 * over its clear ones. Without a visitor, it counts those bits.
 */
function each_word(
  a: Bits,
  b: Bits,
  offset_x: number,
  offset_y: number,
  window: Window | null,
  flip: 0 | -1,
  visit: WordVisitor | null,
): number {
  if (!boxes_meet(a, b, offset_x, offset_y)) return 0;
  const x = offset_x | 0;
  const y = offset_y | 0;
  const left = Math.max(x, 0, window ? window.left : 0);
  const top = Math.max(y, 0, window ? window.top : 0);
  const right = Math.min(x + b.width, a.width, window ? window.right : a.width);
  const bottom = Math.min(y + b.height, a.height, window ? window.bottom : a.height);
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

/** How many bits the masks have in common, within a window if one is given. */
export function overlap_area(a: Bits, b: Bits, x: number, y: number, window: Window | null = null): number {
  return each_word(a, b, x, y, window, 0, null);
}

/** Visits the common bits as runs, cut at every 32nd column and in no useful order. */
export function each_common_run(
  a: Bits,
  b: Bits,
  x: number,
  y: number,
  window: Window | null,
  visit: RunVisitor,
): void {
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
  each_word(a, a === b ? b.copy() : b, x, y, null, -1, (word, i) => (words[i] |= word));
}

/** Clears in `a` the bits of `b`. */
export function erase(a: Bits, b: Bits, x: number, y: number): void {
  const { words } = a;
  each_word(a, a === b ? b.copy() : b, x, y, null, 0, (word, i) => (words[i] &= ~word));
}

/** The common bits, at a's size. */
export function intersect(a: Bits, b: Bits, x: number, y: number): Bits {
  const result = new Bits(a.width, a.height);
  each_word(a, b, x, y, null, 0, (word, i) => (result.words[i] = word));
  return result;
}
