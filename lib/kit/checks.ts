// Argument checks for the kit, the maps and the menus, whose errors read like the core's.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { Color, type ColorLike, type Point, Rect, type RectLike, Surface, ValueError, Vector2 } from '../pygame.js';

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

/** Returns the keywords, or an empty object if there are none. A misspelt one is an error. */
export function check_keywords<Keywords extends object>(
  call: string,
  given: Keywords | undefined,
  names: readonly (keyof Keywords & string)[],
): Partial<Keywords> {
  if (given === undefined) return {};
  // An instance, such as a Camera in place of `{ camera }`, has no keys of its own to give it away.
  if (Object.getPrototypeOf(Object.getPrototypeOf(given ?? 0) ?? Object.prototype) !== null) {
    throw new TypeError(complaint(call, 'the last argument', 'an object of keywords', given));
  }
  const unknown = Object.keys(given).find((key) => !(names as readonly string[]).includes(key));
  if (unknown === undefined) return given;
  throw new TypeError(`${call}: unknown option '${unknown}'; the options are ${names.join(', ')}`);
}

export function check_int(call: string, name: string, given: unknown, min: number, max = Infinity): number {
  const value = check_number(call, name, given, min, max);
  if (!Number.isInteger(value)) throw new ValueError(complaint(call, name, 'a whole number', given));
  return value;
}

/** The time that `update` is given, in milliseconds. */
export function check_dt(call: string, given: unknown): number {
  return check_number(call, 'dt', given, 0, Number.MAX_SAFE_INTEGER);
}

export function check_surface(call: string, name: string, given: unknown): Surface {
  if (given instanceof Surface) return given;
  throw new TypeError(complaint(call, name, 'a Surface', given));
}

export function check_function<Given>(call: string, name: string, given: Given): Given {
  if (typeof given === 'function') return given;
  throw new TypeError(complaint(call, name, 'a function', given));
}

/** Calls a constructor of the core, and rewords its error so that it names the game's own call. */
export function converted<Value>(
  call: string,
  name: string,
  expected: string,
  given: unknown,
  make: () => Value,
): Value {
  try {
    return make();
  } catch (cause) {
    throw new (cause instanceof ValueError ? ValueError : TypeError)(complaint(call, name, expected, given), { cause });
  }
}

export function check_color(call: string, name: string, given: unknown): Color {
  return converted(call, name, 'a colour', given, () => new Color(given as ColorLike));
}

export function check_rect(call: string, name: string, given: RectLike): Rect {
  return converted(call, name, 'a rect', given, () => new Rect(given));
}

/** An absolute path, from a path or a `file:` URL. */
export function check_path(call: string, name: string, given: unknown): string {
  if (typeof given === 'string' && !given.startsWith('file://') && !given.includes('\0')) return resolve(given);
  return converted(call, name, 'a path or a file: URL', given, () => fileURLToPath(given as URL));
}

/** How many times something plays, from a `loop` keyword. */
export function check_loop(call: string, given: unknown): number {
  if (typeof given === 'boolean') return given ? Infinity : 1;
  if (typeof given !== 'number') throw new TypeError(complaint(call, 'loop', 'a boolean or a number', given));
  return given === Infinity ? given : check_int(call, 'loop', given, 1);
}

/** Sums of frame times are inexact: sixty of 1000 / 60 fall just short of 1000. */
export const ROUNDING_MS = 1e-6;
