// Cohen-Sutherland clipping, with the order of sides and the rounding of pygame's Rect.clipline.
import { limit } from '../rounding.js';

const [TOP, BOTTOM, LEFT, RIGHT] = [1, 2, 4, 8];

/** A line's two ends. @inline */
export type LineEnds = [[number, number], [number, number]];

/** `a * b / c`, in the precision of the rect that clips. */
export type MulDiv = (a: number, b: number, c: number) => number;

/** `a * b / c` truncated, exact even where the product needs more than 53 bits. */
export function int_mul_div(a: number, b: number, c: number): number {
  if (Math.abs(a * b) < 2 ** 52) return Math.trunc((a * b) / c);
  return Number((BigInt(a) * BigInt(b)) / BigInt(c));
}

export const float_mul_div: MulDiv = (a, b, c) => (a * b) / c;

/** Moves the ends inside the box, whose edges are all included. Null if the line misses it. */
export function clip_line(
  ends: LineEnds,
  [left, top, right, bottom]: readonly [number, number, number, number],
  mul_div: MulDiv,
): LineEnds | null {
  const sides_outside = ([x, y]: [number, number]): number =>
    (y < top ? TOP : y > bottom ? BOTTOM : 0) | (x < left ? LEFT : x > right ? RIGHT : 0);
  const [a, b] = ends;
  // Rounding must not move one end past the other, back over a side that it has crossed, or the loop might never end.
  const along = (axis: number, part: number, whole: number): number =>
    limit(a[axis] + mul_div(b[axis] - a[axis], part, whole), Math.min(a[axis], b[axis]), Math.max(a[axis], b[axis]));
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
    // The distance between the ends overflowed a double.
    if (Number.isNaN(end[0]) || Number.isNaN(end[1])) return null;
  }
}
