// Points as the addon takes them: a flat list of coordinates.
import { complaint, read_finite, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_pair } from '../../math/point.js';

const FARTHEST = 2 ** 52;

/** A point, in a new array. One beyond the addon's reach is drawn nearer, in the same direction. */
export function read_near_point(call: string, name: string, given: unknown): [number, number] {
  const pair = read_pair(call, name, given);
  const x = read_finite(call, name, pair.at(0));
  const y = read_finite(call, name, pair.at(1));
  const distance = Math.max(Math.abs(x), Math.abs(y));
  return distance <= FARTHEST ? [x, y] : [(x / distance) * FARTHEST, (y / distance) * FARTHEST];
}

/** The number of points, and then each one. */
export function read_points(call: string, given: unknown, least: number): number[] {
  const points = read_list(call, 'points', given);
  const values = [points.length];
  for (let i = 0; i < values[0]; i++) {
    const point = read_near_point(call, 'each point', points[i]);
    values.push(point[0], point[1]);
  }
  if (values[0] < least) throw new ValueError(complaint(call, 'points', `at least ${least} points`, given));
  return values;
}
