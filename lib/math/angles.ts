import { read_number } from '../base/check.js';
import { modulo } from './rounding.js';

const QUARTER = Math.PI / 2;
const QUARTER_COSINES = [1, 0, -1, 0];

export function to_degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

/** An angle in degrees, as radians. */
export function read_degrees(call: string, given: unknown): number {
  return (read_number(call, 'angle', given) * Math.PI) / 180;
}

/** The cosine and sine. They are exact within `epsilon` of a multiple of 90 degrees. */
export function snapped_cos_sin(radians: number, epsilon: number): { cos: number; sin: number } {
  // `%` is a slow call in V8, and most angles need none.
  const angle = radians >= 0 && radians < 4 * QUARTER ? radians : modulo(radians, 4 * QUARTER);
  const quarters = Math.floor((angle + epsilon) / QUARTER);
  const snaps = angle + epsilon - quarters * QUARTER < 2 * epsilon;
  return {
    cos: snaps ? QUARTER_COSINES[quarters & 3] : Math.cos(angle),
    sin: snaps ? QUARTER_COSINES[(quarters + 3) & 3] : Math.sin(angle),
  };
}
