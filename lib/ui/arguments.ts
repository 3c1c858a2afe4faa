// Reads the arguments that widgets share.
import { complaint } from '../kit/checks.js';
import { ValueError } from '../pygame.js';

/** A value, or a function that gives it. The function is called whenever the widget is laid out. */
export type Live<Value> = Value | (() => Value);

/** The longest length, in points. */
export const MAX_LENGTH = 8192;

const MAX_LISTED = 20;
const MAX_ITEMS = 100_000;

export function current<Value>(live: Live<Value>): Value {
  return typeof live === 'function' ? (live as () => Value)() : live;
}

/** Refuses anything but an object with some of these names, so that a misspelt one is not ignored. */
export function check_names<Given>(call: string, name: string, given: Given, names: readonly string[]): Given {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new TypeError(complaint(call, name, 'an object', given));
  const unknown = Object.keys(given).find((key) => !names.includes(key));
  if (unknown === undefined) return given;
  throw new TypeError(complaint(call, `each name in ${name}`, `one of ${names.join(', ')}`, unknown));
}

/** Merges a callback with the keywords after it. The keywords may also stand in the callback's place. */
export function with_callback<Keywords extends object>(
  call: string,
  name: keyof Keywords & string,
  callback: unknown,
  keywords?: Keywords,
): Keywords {
  if (typeof callback === 'object' && callback !== null && keywords === undefined) return callback as Keywords;
  if (keywords !== undefined && (typeof keywords !== 'object' || keywords === null))
    throw new TypeError(complaint(call, 'keywords', 'an object', keywords));
  return {
    ...keywords,
    ...(callback === undefined ? {} : { [name]: check_callback(call, name, callback) }),
  } as Keywords;
}

export function check_callback<Callback>(call: string, name: string, given: Callback | undefined): Callback | null {
  if (given === undefined || given === null) return null;
  if (typeof given === 'function') return given;
  throw new TypeError(complaint(call, name, 'a function', given));
}

/** A copy of an array. `items` says what it must hold, for the message. */
export function check_array<Item>(
  call: string,
  name: string,
  given: readonly Item[],
  items: string,
  is_item: (item: unknown) => boolean,
): Item[] {
  const length = Array.isArray(given) ? given.length : -1;
  if (length > MAX_ITEMS) throw new ValueError(complaint(call, name, `at most ${MAX_ITEMS} items long`, length));
  const copy = Array.from({ length }, (_, i) => given[i]);
  if (length >= 0 && copy.every(is_item)) return copy;
  throw new TypeError(complaint(call, name, `an array of ${items}`, given));
}

export function check_string(call: string, name: string, given: unknown): string {
  if (typeof given === 'string') return given;
  throw new TypeError(complaint(call, name, 'a string', given));
}

/** A string, or a function whose result is checked when it is called. */
export function check_live_string(call: string, name: string, given: Live<string>): Live<string> {
  return typeof given === 'function' ? () => check_string(call, name, given()) : check_string(call, name, given);
}

export function check_boolean(call: string, name: string, given: unknown): boolean {
  if (typeof given === 'boolean') return given;
  throw new TypeError(complaint(call, name, 'true or false', given));
}

export function check_flag(call: string, name: string, given: Live<boolean>): Live<boolean> {
  return typeof given === 'function' ? given : check_boolean(call, name, given);
}

/** The start of a list, for a message. */
export function listed(names: readonly string[]): string {
  return [...names.slice(0, MAX_LISTED).map((name) => `'${name}'`), ...(names.length > MAX_LISTED ? ['…'] : [])].join(
    ', ',
  );
}

export function check_one_of<Name extends string>(
  call: string,
  name: string,
  given: Name,
  names: readonly Name[],
): Name {
  if (names.includes(given)) return given;
  throw new ValueError(complaint(call, name, `one of ${listed(names)}`, given));
}
