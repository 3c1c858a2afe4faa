// Functions that check and convert simple arguments. Each takes the names of the call and the parameter, for its error.
import { inspect, types } from 'node:util';
import { ValueError } from './errors.js';
import { INT_MAX, INT_MIN } from './limits.js';

/** The message for a bad argument. */
export function complaint(call: string, name: string, expected: string, given: unknown): string {
  const shown = inspect(given, { depth: 1, breakLength: Infinity, maxArrayLength: 8, maxStringLength: 80 });
  return `${call}: ${name} must be ${expected}, got ${shown}`;
}

/** Any number, NaN and the infinities included. */
export function read_number(call: string, name: string, given: unknown): number {
  if (typeof given !== 'number') throw new TypeError(complaint(call, name, 'a number', given));
  return given;
}

/** A number that is neither NaN nor infinite. */
export function read_finite(call: string, name: string, given: unknown): number {
  const value = read_number(call, name, given);
  if (!Number.isFinite(value)) throw new ValueError(complaint(call, name, 'a finite number', given));
  return value;
}

/** A finite number that is at least 0. */
export function read_non_negative(call: string, name: string, given: unknown): number {
  const value = read_finite(call, name, given);
  if (value < 0) throw new ValueError(complaint(call, name, 'at least 0', given));
  return value;
}

/** A finite number, truncated toward zero. It may lie beyond 32 bits. */
export function read_int(call: string, name: string, given: unknown): number {
  if (typeof given === 'number' && (given | 0) === given) return given | 0;
  // Adding 0 turns -0 into 0.
  return Math.trunc(read_finite(call, name, given)) + 0;
}

/** A number, truncated toward zero, from `min` to `max`. */
export function read_int_in(call: string, name: string, given: unknown, min: number, max: number): number {
  const value = read_int(call, name, given);
  if (value < min || value > max) throw new ValueError(complaint(call, name, `from ${min} to ${max}`, given));
  return value;
}

/** A number, truncated toward zero, that fits a C `int`. */
export function read_int32(call: string, name: string, given: unknown): number {
  return read_int_in(call, name, given, INT_MIN, INT_MAX);
}

/** A boolean. It also accepts a number or null, which games ported from Python pass. */
export function read_flag(call: string, name: string, given: unknown): boolean {
  if (typeof given === 'boolean' || typeof given === 'number' || given === null) return Boolean(given);
  throw new TypeError(complaint(call, name, 'a boolean', given));
}

/** A string with no NUL character, so that it can be passed to C. */
export function read_text(call: string, name: string, given: unknown): string {
  if (typeof given !== 'string') throw new TypeError(complaint(call, name, 'a string', given));
  if (given.includes('\0')) throw new ValueError(complaint(call, name, 'free of NUL characters', given));
  return given;
}

/** The bytes of any ArrayBuffer or view of one, shared and not copied. */
export function read_bytes(call: string, name: string, given: unknown): Uint8Array {
  if (!is_bytes(given)) throw new TypeError(complaint(call, name, 'bytes, such as a Uint8Array', given));
  const buffer = ArrayBuffer.isView(given) ? given.buffer : given;
  // A detached buffer is empty, and no view can be made of it.
  if (buffer.byteLength === 0) return new Uint8Array(0);
  return new Uint8Array(buffer, ArrayBuffer.isView(given) ? given.byteOffset : 0, given.byteLength);
}

/** Memory given to a call: an ArrayBuffer or any view of one. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

export function is_bytes(given: unknown): given is BytesLike {
  return ArrayBuffer.isView(given) || types.isAnyArrayBuffer(given);
}

/** More than any game passes; the cap keeps an endless generator from hanging the process. */
const MAX_ITEMS = 2 ** 24;

/** The items of an array or any other iterable except a string. An array is not copied. */
export function read_list(call: string, name: string, given: unknown): readonly unknown[] {
  if (!is_iterable(given)) throw new TypeError(complaint(call, name, 'an array or another iterable', given));
  let items: unknown[] = [];
  if (Array.isArray(given)) items = given;
  else for (const item of given) if (items.push(item) > MAX_ITEMS) break;
  if (items.length > MAX_ITEMS) throw new ValueError(complaint(call, name, `at most ${MAX_ITEMS} items long`, given));
  return items;
}

/** Whether a typed array's buffer was detached, or has shrunk so that the array is out of bounds. */
export function has_lost_memory(view: Uint8Array): boolean {
  try {
    // Such an array looks empty, but calling one of its methods throws.
    if (view.byteLength === 0) view.at(0);
    return false;
  } catch {
    return true;
  }
}

export function is_iterable(given: unknown): given is Iterable<unknown> {
  if (typeof given !== 'object' || typeof (given as Iterable<unknown>)?.[Symbol.iterator] !== 'function') return false;
  return !(ArrayBuffer.isView(given) && has_lost_memory(given as Uint8Array));
}
