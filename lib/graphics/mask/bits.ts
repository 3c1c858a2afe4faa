// How a mask stores its bits, and the ways to read and write them a word at a time.
//
// The mask is cut into vertical strips 32 columns wide, which are stored one after another. So a walk down a strip
// reads consecutive words with one fixed shift. Column x is bit `x & 31`. Bits past the width are always clear, and
// there is an empty strip on each side, so 32 columns can be read from just outside the mask without a bounds check.
import type { Hull } from './hull.js';
import { native } from './native.js';

/** Visits the set bits from `start` up to but not including `end` in row `y`. */
export type RunVisitor = (start: number, end: number, y: number) => void;

/** The position of the lowest set bit. */
export function lowest_bit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The bits of a strip that lie from column `start` up to `end`. The strip must contain some of those columns. */
export function columns_of(strip: number, start: number, end: number): number {
  const from_start = start >> 5 === strip ? -1 << start : -1;
  return (end - 1) >> 5 === strip ? from_start & (-1 >>> -end) : from_start;
}

/** 32 bits starting `shift`, from 0 to 31, into a pair of words. */
export function join(low: number, high: number, shift: number): number {
  return (low >>> shift) | ((high << 1) << (31 - shift));
}

/** Allocating an ArrayBuffer is the main cost of a sprite's mask, so small masks share one of this size. */
const SLAB_WORDS = 2048;

let slab = new ArrayBuffer(0);
let slab_words_left = 0;

function allocate_words(count: number): Int32Array {
  // NaN or a negative count would corrupt `slab_words_left`, and later masks would then share their words.
  if (!(count > 0 && count <= SLAB_WORDS / 4)) return new Int32Array(count);
  if (count > slab_words_left) {
    slab = new ArrayBuffer(4 * SLAB_WORDS);
    slab_words_left = SLAB_WORDS;
  }
  slab_words_left -= count;
  return new Int32Array(slab, 4 * slab_words_left, count);
}

export class Bits {
  declare readonly width: number;
  declare readonly height: number;
  declare readonly strips: number;
  /** Call `invalidate_hull` before changing them. */
  declare readonly words: Int32Array;
  /** See hull.ts. */
  declare hull: Hull | null;
  declare words_searched: number;

  constructor(width: number, height: number) {
    this.width = width | 0;
    this.height = height | 0;
    this.strips = (this.width + 31) >> 5;
    this.words = allocate_words((this.strips + 2) * this.height);
    this.invalidate_hull();
  }

  invalidate_hull(): void {
    this.hull = null;
    this.words_searched = 0;
  }

  /** Where the word of a strip, from -1 to `strips`, and a row is kept. */
  index(strip: number, y: number): number {
    return (Math.imul(strip + 1, this.height) + y) | 0;
  }

  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.height;
  }

  /** The bit at a position inside. */
  get(x: number, y: number): number {
    return (this.words[this.index(x >> 5, y)] >>> x) & 1;
  }

  /** Sets or clears part of a row. */
  write_run(start: number, end: number, y: number, is_set: boolean): void {
    this.invalidate_hull();
    for (let strip = start >> 5; strip << 5 < end; strip++) {
      const columns = columns_of(strip, start, end);
      if (is_set) this.words[this.index(strip, y)] |= columns;
      else this.words[this.index(strip, y)] &= ~columns;
    }
  }

  /** The first column from `x` up to `end` whose bit is `bit`; `end` or more if there is none. */
  seek(x: number, end: number, y: number, bit: 0 | 1): number {
    for (; x < end; x = (x | 31) + 1) {
      const word = (this.words[this.index(x >> 5, y)] ^ (bit - 1)) & (-1 << x);
      if (word !== 0) return (x & ~31) + lowest_bit(word);
    }
    return end;
  }

  /** The last set column of a row that has one. */
  last_in_row(y: number): number {
    let strip = this.strips - 1;
    while (this.words[this.index(strip, y)] === 0) strip--;
    return (strip << 5) + 31 - Math.clz32(this.words[this.index(strip, y)]);
  }

  /** The column just past the run of set bits that contains (x, y). */
  run_end(x: number, y: number): number {
    return this.seek(x, this.width, y, 0);
  }

  /** The first column of the run of set bits that contains (x, y). */
  run_start(x: number, y: number): number {
    // The clear strip on the left ends the search.
    for (; ; x = (x & ~31) - 1) {
      const clear = ~this.words[this.index(x >> 5, y)] << ~x;
      if (clear !== 0) return x - Math.clz32(clear) + 1;
    }
  }

  /** Visits the whole runs of set bits that reach into part of a row, from the left. The visitor may clear them. */
  each_run_in(from: number, to: number, y: number, visit: RunVisitor): void {
    for (let x = this.seek(from, to, y, 1); x < to;) {
      const end = this.run_end(x, y);
      visit(this.run_start(x, y), end, y);
      x = this.seek(end, to, y, 1);
    }
  }

  /** Visits every run of set bits in reading order. */
  each_run(visit: RunVisitor): void {
    for (let y = 0; y < this.height; y++) this.each_run_in(0, this.width, y, visit);
  }

  clear(): void {
    this.invalidate_hull();
    this.words.fill(0);
  }

  invert(): void {
    this.invalidate_hull();
    native.invert(this.words, this.width, this.height);
  }

  copy(): Bits {
    const copy = new Bits(this.width, this.height);
    copy.words.set(this.words);
    return copy;
  }
}
