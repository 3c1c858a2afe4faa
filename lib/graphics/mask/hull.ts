// A summary of a mask that settles most searches without its words: where each row's bits begin and end, and how far they
// all reach in a few directions. Any change to the mask drops it.
import type { Bits } from './bits.js';

/** The directions, as steps across and down. Lines square to them enclose the bits in a polygon of 16 sides. */
export const ACROSS = Int32Array.of(1, 0, 1, 1, 2, 2, 1, 1);
export const DOWN = Int32Array.of(0, 1, 1, -1, 1, -1, 2, -2);

/** The fields of a row's span. */
export const enum Span {
  /** The first set column. In an empty row it is the greatest, and so the span meets no other. */
  start = 0x7fff,
  /** Whether any bit within the span is clear. */
  has_gaps = 0x8000,
  /** Above these lies the column just past the last set one. */
  end_shift = 16,
}

const FAR = 2 ** 20;

export class Hull {
  declare readonly spans: Int32Array;
  /** Whether no span has gaps, so that the spans are the mask. */
  declare readonly is_exact: boolean;
  /** For each direction, the least and the greatest `across · x + down · y` of a set bit. */
  declare readonly least: Int32Array;
  declare readonly most: Int32Array;

  constructor(bits: Bits) {
    const { width, height } = bits;
    this.spans = new Int32Array(height).fill(Span.start);
    this.least = ACROSS.map(() => FAR);
    this.most = ACROSS.map(() => -FAR);
    for (let y = 0; y < height; y++) {
      const first = bits.seek(0, width, y, 1);
      if (first >= width) continue;
      const last = bits.last_in_row(y);
      this.spans[y] = first | (bits.run_end(first, y) <= last ? Span.has_gaps : 0) | ((last + 1) << Span.end_shift);
      for (let i = 0; i < ACROSS.length; i++) {
        this.least[i] = Math.min(this.least[i], ACROSS[i] * first + DOWN[i] * y);
        this.most[i] = Math.max(this.most[i], ACROSS[i] * last + DOWN[i] * y);
      }
    }
    this.is_exact = !this.spans.some((span) => span & Span.has_gaps);
  }
}

/** What making a hull costs for each row, besides reading its words, in words read. */
const ROW_COST = 16;

/**
 * Counts a search of about so many words toward the mask's hull. That is made once the searches without it have cost as
 * much as making it, so a mask that keeps changing, or is used once, never pays more than double.
 */
export function earn_hull(bits: Bits, words: number): Hull | null {
  if (bits.hull === null && (bits.words_searched += words) > bits.words.length + ROW_COST * bits.height) {
    bits.hull = new Hull(bits);
  }
  return bits.hull;
}
