import { complaint, read_finite } from '../../base/check.js';
import { pair_of } from '../point.js';
import { MAX_NESTING, items_of } from '../sequence.js';

/**
 * Reads the numbers of a circle or a line. It accepts the numbers themselves, points as pairs, either of those wrapped
 * in one sequence, or an object whose `property` is or returns a shape.
 */
export function read_shape(call: string, property: 'circle' | 'line', given: unknown): number[] {
  const count = property === 'circle' ? 3 : 4;
  let shape = given;
  for (let depth = 0; depth < MAX_NESTING && typeof shape === 'object' && shape !== null; depth++) {
    const inner: unknown = (shape as Record<string, unknown>)[property];
    if (inner !== undefined) {
      shape = typeof inner === 'function' ? inner.call(shape) : inner;
      continue;
    }
    let items = items_of(shape);
    if (items.length === 2) {
      const [first, second] = [pair_of(items[0]), count === 3 ? [items[1]] : pair_of(items[1])];
      items = first && second ? [...first, ...second] : [];
    }
    if (items.length === count) return [...items].map((item) => read_finite(call, property, item));
    shape = items.length === 1 ? items[0] : undefined;
  }
  const forms = count === 3 ? 'a Circle, [x, y, r] or [center, r]' : 'a Line, [ax, ay, bx, by] or [a, b]';
  throw new TypeError(complaint(call, property, forms, given));
}
