import { read_finite } from '../base/check.js';
import { pair_of, read_pair } from '../math/point.js';
import { BaseRect, FRect, Rect, read_frect } from '../math/rect/index.js';
import { Vector2 } from '../math/vector/index.js';
import type { Pair } from '../system/native.js';

/** Reused by every draw, because allocating a rect would cost more than the rest of the call. */
const shared = new FRect(0.5, 0.5, 0.5, 0.5);

function fill_shared(call: string, name: string, x: unknown, y: unknown, width: unknown, height: unknown): BaseRect {
  shared._x = read_finite(call, name, x);
  shared._y = read_finite(call, name, y);
  shared._w = read_finite(call, name, width);
  shared._h = read_finite(call, name, height);
  return shared;
}

/**
 * Reads a destination: a rect, or the corner for a texture of this size. The result must not be changed, and is valid
 * only until the game's code next runs.
 */
export function read_destination(call: string, name: string, given: NonNullable<unknown>, size: Pair): BaseRect {
  if (Array.isArray(given) && given.length === 4)
    return fill_shared(call, name, given.at(0), given.at(1), given.at(2), given.at(3));
  return given.constructor === Rect || given.constructor === FRect
    ? (given as BaseRect)
    : read_other_destination(call, name, given, size);
}

function read_other_destination(call: string, name: string, given: unknown, size: Pair): BaseRect {
  // The tests below are slow on a vector, so check for one first.
  if (given instanceof Vector2) return fill_shared(call, name, given._x, given._y, size[0], size[1]);
  const is_point =
    !(given instanceof BaseRect) && typeof (Array.isArray(given) ? given : pair_of(given))?.at(0) === 'number';
  if (!is_point) return read_frect(call, name, given);
  const pair = read_pair(call, name, given);
  return fill_shared(call, name, pair.at(0), pair.at(1), size[0], size[1]);
}
