// Masks made from others by scaling and by convolution.
import { Bits } from './bits.js';
import { draw } from './overlap.js';

/** Fills `result` with the nearest bits of `source`. */
export function scale(result: Bits, source: Bits): Bits {
  if (source.width === 0 || source.height === 0) return result;
  const nearest = (i: number, from: number, to: number): number => ((i * from) / to) | 0;
  const { words } = source;
  // For each column of a strip, where its source's words begin and which bit it is.
  const starts: number[] = [];
  const shifts: number[] = [];
  for (let strip = 0; strip < result.strips; strip++) {
    const count = Math.min(result.width - 32 * strip, 32);
    for (let bit = 0; bit < count; bit++) {
      const column = nearest(32 * strip + bit, source.width, result.width);
      starts[bit] = source.index(column >> 5, 0);
      shifts[bit] = column & 31;
    }
    for (let y = 0, word = 0, last_row = -1; y < result.height; y++) {
      const row = nearest(y, source.height, result.height);
      if (row !== last_row) {
        word = 0;
        for (let bit = 0; bit < count; bit++) word |= ((words[starts[bit] + row] >>> shifts[bit]) & 1) << bit;
      }
      result.words[result.index(strip, y)] = word;
      last_row = row;
    }
  }
  return result;
}

/**
 * Draws `a` into `output` once for each bit of `b` rotated by 180 degrees. For a run of n bits it draws `a` only once,
 * smeared over n columns. The runs are taken shortest first, so the smear can grow from one to the next.
 */
export function convolve(output: Bits, a: Bits, b: Bits, x: number, y: number): void {
  const starts_by_length = new Map<number, number[]>();
  b.each_run((start, end, row) => {
    const starts = starts_by_length.get(end - start) ?? [];
    starts_by_length.set(end - start, starts);
    starts.push(b.width - end, b.height - 1 - row);
  });
  const smeared = new Bits(a.width + b.width, a.height);
  draw(smeared, a, 0, 0);
  let smear = 1;
  for (const [length, starts] of [...starts_by_length].sort(([one], [other]) => one - other)) {
    for (; smear < length; smear = Math.min(2 * smear, length))
      draw(smeared, smeared, Math.min(smear, length - smear), 0);
    for (let i = 0; i < starts.length; i += 2) draw(output, smeared, x + starts[i], y + starts[i + 1]);
  }
}
