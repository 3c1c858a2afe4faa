// The entries that convert numbers, text, colours and rects.
import { Buffer } from 'node:buffer';
import {
  complaint,
  is_bytes,
  read_bytes,
  read_finite,
  read_int,
  read_int32,
  read_int_in,
  read_number,
} from '../base/check.js';
import { IndexError, ValueError } from '../base/errors.js';
import { Color, read_color } from '../math/color/index.js';
import { FRect, Rect, read_frect, read_rect } from '../math/rect/index.js';
import { items_of } from '../math/sequence.js';

type Reader<Result> = (call: string, name: string, given: unknown) => Result;
type Entry<Result> = (value: unknown) => Result;

const read_uint32: Reader<number> = (call, name, given) => read_int_in(call, name, given, 0, 2 ** 32 - 1);

function bigint_reader(min: bigint): Reader<bigint> {
  const max = min + 2n ** 64n - 1n;
  return (call, name, given) => {
    const value = typeof given === 'bigint' ? given : BigInt(read_int(call, name, given));
    if (value < min || value > max) throw new ValueError(complaint(call, name, `from ${min} to ${max}`, given));
    return value;
  };
}

function entry<Result>(call: string, read: Reader<Result>): Entry<Result> {
  return (value) => read(`tsgame_api.${call}`, 'value', value);
}

export const to_double = entry('to_double', read_number);
export const to_int32 = entry('to_int32', read_int32);
export const to_uint32 = entry('to_uint32', read_uint32);
export const to_int64 = entry('to_int64', bigint_reader(-(2n ** 63n)));
export const to_uint64 = entry('to_uint64', bigint_reader(0n));

function read_sequence(call: string, name: string, given: unknown): ArrayLike<unknown> {
  if (Array.isArray(given) || (ArrayBuffer.isView(given) && 'length' in given)) return given as ArrayLike<unknown>;
  const items = items_of(given);
  if (items.length === 0) throw new TypeError(complaint(call, name, 'an array or another sequence', given));
  return items;
}

function item_entry(name: string, read: Reader<number>): (sequence: unknown, index: number) => number {
  const call = `tsgame_api.${name}`;
  return (sequence, index) => {
    const items = read_sequence(call, 'sequence', sequence);
    if (index >= items.length) throw new IndexError(complaint(call, 'index', `below ${items.length}`, index));
    return read(call, `sequence[${index}]`, items[index]);
  };
}

export const double_at = item_entry('double_at', read_number);
export const int32_at = item_entry('int32_at', read_int32);
export const uint32_at = item_entry('uint32_at', read_uint32);

function pair_reader(part: 'topleft' | 'size', read: Reader<number>): Reader<number[]> {
  return (call, name, given) => {
    const items = given instanceof Rect || given instanceof FRect ? given[part] : read_sequence(call, name, given);
    if (items.length < 2) throw new TypeError(complaint(call, name, 'a rect or at least two numbers', given));
    return [read(call, `${name}[0]`, items[0]), read(call, `${name}[1]`, items[1])];
  };
}

export const to_point = entry('to_point', pair_reader('topleft', read_int32));
export const to_fpoint = entry('to_fpoint', pair_reader('topleft', read_finite));
export const to_size = entry('to_size', pair_reader('size', read_int32));
export const to_fsize = entry('to_fsize', pair_reader('size', read_finite));

/** The bytes, and a NUL after them. */
function read_c_text(call: string, name: string, given: unknown): Uint8Array {
  if (typeof given === 'string') return Buffer.from(`${given}\0`);
  if (!is_bytes(given)) throw new TypeError(complaint(call, name, 'a string or bytes', given));
  return Buffer.concat([read_bytes(call, name, given), new Uint8Array(1)]);
}

export const to_utf8 = entry('to_utf8', read_c_text);

export const to_ascii = entry('to_ascii', (call, name, given) => {
  const text = read_c_text(call, name, given);
  if (text.some((byte) => byte > 127)) throw new ValueError(complaint(call, name, 'ASCII text', given));
  return text;
});

export const new_color = (r: number, g: number, b: number, a: number): Color => new Color(r, g, b, a);
export const new_color_from_number = (rgba: number): Color => new Color(rgba);
export const to_color_number = entry('to_color_number', (...argument) => read_color(...argument) >>> 0);
export const to_color = entry('to_color', (...argument) => [...new Color(read_color(...argument) >>> 0)]);

export const new_rect = (x: number, y: number, w: number, h: number): Rect => new Rect(x, y, w, h);
export const new_frect = (x: number, y: number, w: number, h: number): FRect => new FRect(x, y, w, h);
export const to_rect = entry('to_rect', (...argument) => [...read_rect(...argument)]);
export const to_frect = entry('to_frect', (...argument) => [...read_frect(...argument)]);
