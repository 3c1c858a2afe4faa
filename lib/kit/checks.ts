// Argument checks for the kit, the maps and the menus, whose errors read like the core's.
import { inspect } from 'node:util';
import { type Point, ValueError, Vector2 } from '../pygame.js';

/** An error's message: the call, the parameter, what was expected and what was given. */
export function complaint(call: string, name: string, expected: string, given: unknown): string {
  const shown = inspect(given, { depth: 1, maxArrayLength: 4, maxStringLength: 60, breakLength: Infinity });
  return `${call}: ${name} must be ${expected}, got ${shown}`;
}

/** A finite number from `min` to `max`. */
export function check_number(call: string, name: string, given: unknown, min = -Infinity, max = Infinity): number {
  if (typeof given !== 'number') throw new TypeError(complaint(call, name, 'a number', given));
  if (Number.isFinite(given) && given >= min && given <= max) return given;
  const range = max < Infinity ? `from ${min} to ${max}` : min > -Infinity ? `at least ${min}` : 'finite';
  throw new ValueError(complaint(call, name, range, given));
}

/** A new Vector2 with finite coordinates. */
export function check_point(call: string, name: string, given: Point): Vector2 {
  let point: Vector2;
  try {
    point = new Vector2(given);
  } catch (cause) {
    throw new TypeError(complaint(call, name, 'a point', given), { cause });
  }
  if (Number.isFinite(point.x) && Number.isFinite(point.y)) return point;
  throw new ValueError(complaint(call, name, 'a point with finite coordinates', given));
}
