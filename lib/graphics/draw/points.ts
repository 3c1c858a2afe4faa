// Points as the addon takes them: a flat list of coordinates.
import { complaint, read_finite, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_pair } from '../../math/point.js';

const FARTHEST = 2 ** 52;
const NEAR = 2 ** 30;

/** A point, in a new array. One beyond the addon's reach is drawn nearer, in the same direction. */
export function read_near_point(call: string, name: string, given: unknown): [number, number] {
  const pair = read_pair(call, name, given);
  const x = read_finite(call, name, pair.at(0));
  const y = read_finite(call, name, pair.at(1));
  const distance = Math.max(Math.abs(x), Math.abs(y));
  return distance <= FARTHEST ? [x, y] : [(x / distance) * FARTHEST, (y / distance) * FARTHEST];
}

/** The number of points, and then each one. */
export function read_points(call: string, given: unknown, least: number, truncates: boolean): number[] {
  const points = read_list(call, 'points', given);
  const count = points.length;
  const values = [count];
  for (let i = 0; i < count; i++) {
    const pair = read_pair(call, 'each point', points[i]);
    let x = pair.at(0) as number;
    let y = pair.at(1) as number;
    const is_near = typeof x === 'number' && typeof y === 'number' && Math.abs(x) < NEAR && Math.abs(y) < NEAR;
    if (!is_near) [x, y] = read_near_point(call, 'each point', [x, y]);
    if (!truncates) values.push(x, y);
    else if (is_near) values.push(x | 0, y | 0);
    else values.push(Math.trunc(x), Math.trunc(y));
  }
  if (values[0] < least) throw new ValueError(complaint(call, 'points', `at least ${least} points`, given));
  return values;
}
