// Randomness that is the same on every run, so that the assets are too.

/** A number from 0 to 1 for each pair of integers. */
export function hash(x: number, y: number): number {
  let bits = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y + 0x9e37, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

export const mix = (from: number, to: number, amount: number): number => from + (to - from) * amount;

/** Rises smoothly from 0 at `from` to 1 at `to`. */
export function ramp(from: number, to: number, value: number): number {
  const t = Math.min(Math.max((value - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

/** Cloudy noise from 0 to 1, which repeats every `period` along y. */
export function clouds(x: number, y: number, period = 64, octaves = 5): number {
  if (octaves === 0) return 0.5;
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const row = (at: number): number => mix(hash(left, at % period), hash(left + 1, at % period), ramp(0, 1, x - left));
  const coarse = mix(row(top), row(top + 1), ramp(0, 1, y - top));
  return mix(coarse, clouds(2 * x + 17, 2 * y, 2 * period, octaves - 1), 0.5);
}
