// Python's "any sequence": arrays, typed arrays, vectors, rects and colours can all be used as a short list of numbers.
import { inspect } from 'node:util';
import { is_iterable } from '../base/check.js';

/** Longer than any point, rect or colour, so reading stops here even in an endless iterable. */
const MAX_ITEMS = 5;

/** The items of a short sequence, or none if `given` is not one. An array is not copied. */
export function items_of(given: unknown): readonly unknown[] {
  if (Array.isArray(given)) return given;
  const items: unknown[] = [];
  // A Map is not a sequence, just as Python's dict is not.
  if (!is_iterable(given) || given instanceof Map) return items;
  for (const item of given) if (items.push(item) === MAX_ITEMS) break;
  return items;
}

/** As `items_of`, but an object that is not a sequence gives its `x` and `y`, and its `z` if `count` is 3. */
export function coordinates_of(given: unknown, count: number): readonly unknown[] {
  if (typeof given !== 'object' || given === null || Symbol.iterator in given) return items_of(given);
  const { x, y, z } = given as Record<string, unknown>;
  if (x === undefined || y === undefined) return [];
  return count === 3 && z !== undefined ? [x, y, z] : [x, y];
}

/** Combines a call's leading arguments into an array. A single argument is returned as it is. */
export function gather(a: unknown, b: unknown, c?: unknown, d?: unknown): unknown {
  if (d !== undefined) return [a, b, c, d];
  if (c !== undefined) return [a, b, c];
  return b === undefined ? a : [a, b];
}

/** How many levels of `[[…]]` or `.rect.rect` are followed. The limit stops a value that contains itself. */
export const MAX_NESTING = 16;

/** What the value classes share: they unpack, print and serialise as their numbers. */
export abstract class NumberSequence implements Iterable<number> {
  /** The numbers as a plain array, which is also what `JSON.stringify` writes. */
  abstract toJSON(): number[];

  /** Yields the numbers in order, so that destructuring and spreading work. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.toJSON()[Symbol.iterator]();
  }

  /** The class and its numbers, such as `Rect(0, 0, 8, 8)`. */
  toString(): string {
    return `${this.constructor.name}(${this.toJSON().join(', ')})`;
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}
