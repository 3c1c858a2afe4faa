// Cohen-Sutherland clipping, with the order of sides and the rounding of pygame's Rect.clipline.
import { limit } from '../rounding.js';

const [TOP, BOTTOM, LEFT, RIGHT] = [1, 2, 4, 8];

/** A line's two ends. @inline */
export type LineEnds = [[number, number], [number, number]];

/** `a * b / c`, in the precision of the rect that clips. */
export type Proportion = (a: number, b: number, c: number) => number;

/** `a * b / c` truncated, exact even where the product needs more than 53 bits. */
export function whole_proportion(a: number, b: number, c: number): number {
  if (Math.abs(a * b) < 2 ** 52) return Math.trunc((a * b) / c);
  return Number((BigInt(a) * BigInt(b)) / BigInt(c));
}

export const real_proportion: Proportion = (a, b, c) => (a * b) / c;

/** Moves the ends inside the box, whose edges are all included. Null if the line misses it. */
export function clip_line(
  ends: LineEnds,
  [left, top, right, bottom]: readonly [number, number, number, number],
  proportion: Proportion,
): LineEnds | null {
  const sides_outside = ([x, y]: [number, number]): number =>
    (y < top ? TOP : y > bottom ? BOTTOM : 0) | (x < left ? LEFT : x > right ? RIGHT : 0);
  const [a, b] = ends;
  // Rounding must not carry an end past the other, back over a side that it has crossed. So the loop ends.
  const along = (axis: number, part: number, whole: number): number =>
    limit(a[axis] + proportion(b[axis] - a[axis], part, whole), Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis]));
  for (;;) {
    const [a_sides, b_sides] = [sides_outside(a), sides_outside(b)];
    if (a_sides & b_sides) return null;
    const sides = a_sides || b_sides;
    if (!sides) return ends;
    const end = a_sides ? a : b;
    if (sides & (TOP | BOTTOM)) {
      const y = sides & TOP ? top : bottom;
      end[0] = along(0, y - a[1], b[1] - a[1]);
      end[1] = y;
    } else {
      const x = sides & LEFT ? left : right;
      end[1] = along(1, x - a[0], b[0] - a[0]);
      end[0] = x;
    }
    // Ends too far apart for a double to hold their distance leave nothing to compute with.
    if (Number.isNaN(end[0]) || Number.isNaN(end[1])) return null;
  }
}
