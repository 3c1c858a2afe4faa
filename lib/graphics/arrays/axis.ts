// The axes of a PixelArray, and Python's indices and slices on them.
import { complaint, read_int } from '../../base/check.js';
import { IndexError, ValueError } from '../../base/errors.js';
import { is_plain_object } from '../../base/keywords.js';
import { limit } from '../../math/rounding.js';

/** Python's `start:stop:step`, as a list or by name. Null alone is the whole axis. */
export type Slice =
  | null
  | readonly [start?: number | null, stop?: number | null, step?: number | null]
  | {
      /** The first index. A negative one counts from the end. */
      start?: number | null;
      /** The index to stop before. */
      stop?: number | null;
      /** From one index to the next. A negative step goes backward. */
      step?: number | null;
    };

/** An axis's length in pixels, and the step on the Surface from one pixel to the next. */
export interface Axis {
  readonly length: number;
  readonly dx: number;
  readonly dy: number;
}

/** Pixels of a Surface along up to two axes from (x, y). */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly axes: readonly Axis[];
}

/** Stands in for the missing axis of a region that has fewer than two. */
/** The box that a region fills, or null if it skips pixels or is empty. */
export function box_of({ x, y, axes }: Region): [x: number, y: number, width: number, height: number] | null {
  let across = 0;
  let down = 0;
  for (const { length, dx, dy } of axes) {
    if (length === 0 || (length > 1 && Math.abs(dx + dy) !== 1)) return null;
    across += dx * (length - 1);
    down += dy * (length - 1);
  }
  return [x + Math.min(across, 0), y + Math.min(down, 0), Math.abs(across) + 1, Math.abs(down) + 1];
}

export const UNIT_AXIS: Axis = { length: 1, dx: 0, dy: 0 };

export function read_index(call: string, given: unknown, length: number): number {
  const index = read_int(call, 'an index', given);
  if (index < -length || index >= length) {
    throw new IndexError(complaint(call, 'an index', `from ${-length} to ${length - 1}`, given));
  }
  return index < 0 ? index + length : index;
}

function read_slice(call: string, given: unknown, { length, dx, dy }: Axis): [first: number, axis: Axis] {
  let parts: unknown[];
  if (given === null || given === undefined) parts = [];
  else if (Array.isArray(given) && given.length <= 3) parts = [given[0], given[1], given[2]];
  else if (is_plain_object(given) && Object.keys(given).every((key) => ['start', 'stop', 'step'].includes(key)))
    parts = [given.start, given.stop, given.step];
  else throw new TypeError(complaint(call, 'an index', 'a number, null or [start, stop, step]', given));

  const step = read_int(call, 'step', parts[2] ?? 1);
  if (step === 0) throw new ValueError(complaint(call, 'step', 'other than 0', parts[2]));
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const bound = (name: string, part: unknown, otherwise: number): number => {
    if (part === null || part === undefined) return otherwise;
    const index = read_int(call, name, part);
    return limit(index < 0 ? index + length : index, least, most);
  };
  const start = bound('start', parts[0], step > 0 ? least : most);
  const count = Math.max(Math.ceil((bound('stop', parts[1], step > 0 ? most : least) - start) / step), 0);
  const move = count > 1 ? step : 1;
  return [start, { length: count, dx: dx * move, dy: dy * move }];
}

/** Applies indices to a region. A number selects one position and removes its axis, and a slice narrows the axis. */
export function select(call: string, region: Region, indices: readonly unknown[]): Region {
  if (indices.length > region.axes.length) {
    throw new IndexError(complaint(call, 'the indices', `at most ${region.axes.length}`, indices));
  }
  let { x, y } = region;
  // A fast path, because `pixels[x][y]` calls this twice for each pixel.
  if (indices.length === 1 && typeof indices[0] === 'number') {
    const { length, dx, dy } = region.axes[0];
    const index = read_index(call, indices[0], length);
    return { x: x + index * dx, y: y + index * dy, axes: region.axes.length === 2 ? [region.axes[1]] : [] };
  }
  const axes: Axis[] = [];
  region.axes.forEach((axis, i) => {
    const [first, rest] =
      typeof indices[i] === 'number' ? [read_index(call, indices[i], axis.length)] : read_slice(call, indices[i], axis);
    x += first * axis.dx;
    y += first * axis.dy;
    if (rest) axes.push(rest);
  });
  return { x, y, axes };
}
