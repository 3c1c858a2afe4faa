import { read_finite } from '../base/check.js';
import { pair_of, read_pair } from '../math/point.js';
import { BaseRect, FRect, Rect, read_frect } from '../math/rect/index.js';
import { Vector2 } from '../math/vector/index.js';
import type { Pair } from '../system/native.js';

/** Making a rect would cost more than the rest of a draw. */
const shared = new FRect(0.5, 0.5, 0.5, 0.5);

function place_of(call: string, name: string, x: unknown, y: unknown, width: unknown, height: unknown): BaseRect {
  shared._x = read_finite(call, name, x);
  shared._y = read_finite(call, name, y);
  shared._w = read_finite(call, name, width);
  shared._h = read_finite(call, name, height);
  return shared;
}

/**
 * Where a picture is drawn: a rect, or a corner for a picture of this size. The result is good until the game's code
 * next runs, and must not be changed.
 */
export function read_place(call: string, name: string, given: NonNullable<unknown>, size: Pair): BaseRect {
  if (Array.isArray(given) && given.length === 4)
    return place_of(call, name, given.at(0), given.at(1), given.at(2), given.at(3));
  return given.constructor === Rect || given.constructor === FRect
    ? (given as BaseRect)
    : read_any_place(call, name, given, size);
}

function read_any_place(call: string, name: string, given: unknown, size: Pair): BaseRect {
  // A test that fails on a vector is slow, so that comes first.
  if (given instanceof Vector2) return place_of(call, name, given._x, given._y, size[0], size[1]);
  const is_point =
    !(given instanceof BaseRect) && typeof (Array.isArray(given) ? given : pair_of(given))?.at(0) === 'number';
  if (!is_point) return read_frect(call, name, given);
  const pair = read_pair(call, name, given);
  return place_of(call, name, pair.at(0), pair.at(1), size[0], size[1]);
}
