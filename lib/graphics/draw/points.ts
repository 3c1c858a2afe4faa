// Points as the addon takes them: a flat list of coordinates.
import { complaint, read_finite, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_pair } from '../../math/point.js';

const FARTHEST = 2 ** 52;

/** Appends a point. One beyond the addon's reach is drawn nearer, in the same direction. */
export function push_point(call: string, name: string, values: number[], given: unknown): void {
  const pair = read_pair(call, name, given);
  const x = read_finite(call, name, pair.at(0));
  const y = read_finite(call, name, pair.at(1));
  const distance = Math.max(Math.abs(x), Math.abs(y));
  if (distance <= FARTHEST) values.push(x, y);
  else values.push((x / distance) * FARTHEST, (y / distance) * FARTHEST);
}

/** The number of points, and then each one. */
export function read_points(call: string, given: unknown, least: number): number[] {
  const points = read_list(call, 'points', given);
  const values = [points.length];
  for (let i = 0; i < values[0]; i++) push_point(call, 'each point', values, points[i]);
  if (values[0] < least) throw new ValueError(complaint(call, 'points', `at least ${least} points`, given));
  return values;
}
