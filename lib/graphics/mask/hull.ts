// A cached summary of a mask, which answers most searches without reading the mask's words. It has the span of set bits
// in each row, and a convex polygon around them all. Any change to the mask discards it.
import type { Bits } from './bits.js';

/** The axes to project on. Lines perpendicular to them enclose the set bits in a polygon of 16 sides. */
export const AXES_X = Int32Array.of(1, 0, 1, 1, 2, 2, 1, 1);
export const AXES_Y = Int32Array.of(0, 1, 1, -1, 1, -1, 2, -2);

/** The fields of a row's span. */
export const enum Span {
  /** The first set column. An empty row has the maximum, so that its span overlaps no other. */
  start = 0x7fff,
  /** Whether any bit within the span is clear. */
  has_gaps = 0x8000,
  /** The bits from this one up are the column just past the last set one. */
  end_shift = 16,
}

const FAR = 2 ** 20;

export class Hull {
  declare readonly spans: Int32Array;
  /** Whether no span has gaps, so that the spans are the mask. */
  declare readonly is_exact: boolean;
  /** For each axis, the minimum and maximum of `AXES_X[i] · x + AXES_Y[i] · y` over the set bits. */
  declare readonly min: Int32Array;
  declare readonly max: Int32Array;

  constructor(bits: Bits) {
    const { width, height } = bits;
    this.spans = new Int32Array(height).fill(Span.start);
    this.min = AXES_X.map(() => FAR);
    this.max = AXES_X.map(() => -FAR);
    for (let y = 0; y < height; y++) {
      const first = bits.seek(0, width, y, 1);
      if (first >= width) continue;
      const last = bits.last_in_row(y);
      this.spans[y] = first | (bits.run_end(first, y) <= last ? Span.has_gaps : 0) | ((last + 1) << Span.end_shift);
      for (let i = 0; i < AXES_X.length; i++) {
        this.min[i] = Math.min(this.min[i], AXES_X[i] * first + AXES_Y[i] * y);
        this.max[i] = Math.max(this.max[i], AXES_X[i] * last + AXES_Y[i] * y);
      }
    }
    this.is_exact = !this.spans.some((span) => span & Span.has_gaps);
  }
}

/** The overhead of building a hull, per row, measured in words read. */
const ROW_COST = 16;

/**
 * Records a search that reads about this many words, and builds the hull once such searches have cost as much as
 * building it would. So a mask that keeps changing, or is used only once, never costs more than twice the minimum.
 */
export function maybe_build_hull(bits: Bits, words: number): Hull | null {
  if (bits.hull === null && (bits.words_searched += words) > bits.words.length + ROW_COST * bits.height) {
    bits.hull = new Hull(bits);
  }
  return bits.hull;
}
