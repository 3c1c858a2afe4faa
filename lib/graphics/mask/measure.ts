// Measurements of one mask: its centroid, its angle and its edge distances.
import { to_degrees } from '../../math/angles.js';
import type { Bits } from './bits.js';

/** For each side of a mask, how many clear bits lie before the first set one. An empty line gives its whole length. */
export interface EdgeDistances {
  /** From the top, for each column. */
  top: number[];
  /** From the right, for each row. */
  right: number[];
  /** From the bottom, for each column. */
  bottom: number[];
  /** From the left, for each row. */
  left: number[];
}

/** The means of x, y, x², xy and y² over the set bits, each rounded down as in pygame; all 0 if there are none. */
function moments(bits: Bits): number[] {
  const squares_below = (n: number): number => ((n - 1) * n * (2 * n - 1)) / 6;
  let [count, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  bits.each_run((start, end, row) => {
    const length = end - start;
    const columns = ((start + end - 1) * length) / 2;
    count += length;
    x += columns;
    y += row * length;
    xx += squares_below(end) - squares_below(start);
    xy += columns * row;
    yy += row * row * length;
  });
  return [x, y, xx, xy, yy].map((sum) => count && Math.floor(sum / count));
}

export function centroid(bits: Bits): [number, number] {
  const [x, y] = moments(bits);
  return [x, y];
}

export function angle(bits: Bits): number {
  const [x, y, xx, xy, yy] = moments(bits);
  return 0 - to_degrees(Math.atan2(2 * (xy - x * y), xx - x * x - (yy - y * y))) / 2;
}

/** For each column, the clear bits above the first set one or, `from_bottom`, below the last. */
function column_distances(bits: Bits, from_bottom: boolean): number[] {
  const { width, height } = bits;
  const distances = new Array<number>(width).fill(height);
  for (let strip = 0; strip < bits.strips; strip++) {
    for (let distance = 0, seen = 0; distance < height && seen !== -1; distance++) {
      const word = bits.words[bits.index(strip, from_bottom ? height - 1 - distance : distance)];
      for (let fresh = word & ~seen, x = 32 * strip; fresh !== 0; fresh >>>= 1, x++)
        if (fresh & 1) distances[x] = distance;
      seen |= word;
    }
  }
  return distances;
}

export function edge_distances(bits: Bits): EdgeDistances {
  const left = new Array<number>(bits.height).fill(bits.width);
  const right = [...left];
  bits.each_run((start, end, y) => {
    left[y] = Math.min(left[y], start);
    right[y] = bits.width - end;
  });
  return { top: column_distances(bits, false), right, bottom: column_distances(bits, true), left };
}
