// Hot code reads array items with `at`, and not `[i]`. Once an `[i]` has seen arrays of both integers and fractions, V8
// converts every integer array that reaches it to doubles, which costs more than a small blit.
import { complaint, read_finite, read_int, read_int_in } from '../base/check.js';
import { coordinates_of, items_of } from './sequence.js';
import { Vector2 } from './vector/vector2.js';

/** Two numbers, x then y, that can be indexed and unpacked: an array, a typed array or a Vector2. */
export type PointLike = Iterable<number> & { readonly [index: number]: number };

/** A position or size, as every call takes it: `[x, y]`, a Vector2, or any object with an `x` and a `y`. */
export type Point =
  | PointLike
  | {
      /** The distance to the right, or the width. */
      readonly x: number;
      /** The distance down, or the height. */
      readonly y: number;
    };

/** The two items of a point, still unchecked, or undefined if it is not a pair. */
export function pair_of(given: unknown): readonly unknown[] | undefined {
  if (given instanceof Vector2) return [given._x, given._y];
  let items = coordinates_of(given, 2);
  // pygame unwraps a sequence of one item.
  if (items.length === 1) items = items_of(items[0]);
  return items.length === 2 ? items : undefined;
}

/** The two items of a point, still unchecked. */
export function read_pair(call: string, name: string, given: unknown): readonly unknown[] {
  const pair = Array.isArray(given) && given.length === 2 ? given : pair_of(given);
  if (pair === undefined) throw new TypeError(complaint(call, name, 'two numbers, such as [x, y]', given));
  return pair;
}

/** Two finite numbers, in a new array. */
export function read_point(call: string, name: string, given: unknown): [number, number] {
  const pair = read_pair(call, name, given);
  return [read_finite(call, name, pair.at(0)), read_finite(call, name, pair.at(1))];
}

/** Two finite numbers truncated toward zero, in a new array. They may lie beyond 32 bits. */
export function read_int_point(call: string, name: string, given: unknown): [number, number] {
  const pair = read_pair(call, name, given);
  return [read_int(call, name, pair.at(0)), read_int(call, name, pair.at(1))];
}

/** Two numbers truncated toward zero, each from `min` to `max`, in a new array. */
export function read_pair_in(call: string, name: string, given: unknown, min: number, max: number): [number, number] {
  const [x, y] = read_pair(call, name, given);
  return [read_int_in(call, name, x, min, max), read_int_in(call, name, y, min, max)];
}
