// The forms in which a call may be given a colour.
import { complaint, read_int_in } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { THECOLORS } from './names.js';
import { NumberSequence, items_of } from '../sequence.js';

/** A Color, `[r, g, b]`, `[r, g, b, a]`, a name, `'#rrggbb'`, `'#rrggbbaa'` or a number. */
export type ColorLike = string | number | (Iterable<number> & { readonly [index: number]: number });

/** The storage of a {@link Color}. */
export abstract class PackedColor extends NumberSequence {
  /** 0xRRGGBBAA as an int32. @internal */
  declare _rgba: number;
}

/** Four channels from 0 to 255 as 0xRRGGBBAA in an int32. */
export function pack(r: number, g: number, b: number, a: number): number {
  return (r << 24) | (g << 16) | (b << 8) | a;
}

/** A number from 0 to 255, truncated. */
export function read_channel(call: string, name: string, given: unknown): number {
  return is_byte(given) ? given : read_int_in(call, name, given, 0, 255);
}

/** The value of the character 0 to 9, A to F or a to f with this code; otherwise -1. */
function hex_digit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 102 ? lower - 87 : -1;
}

/** `#` or `0x` and six or eight hexadecimal digits, packed; undefined for any other text. */
export function parse_hex(text: string): number | undefined {
  const start = text[0] === '#' ? 1 : text.startsWith('0x') ? 2 : 0;
  const count = text.length - start;
  if (start === 0 || (count !== 6 && count !== 8)) return undefined;
  // Games pass such strings in every frame, and a regular expression with `parseInt` would cost more than a small blit.
  let packed = 0;
  for (let i = start; i < text.length; i++) {
    const digit = hex_digit(text.charCodeAt(i));
    if (digit < 0) return undefined;
    packed = (packed << 4) | digit;
  }
  return count === 6 ? (packed << 8) | 255 : packed;
}

function read_channels(call: string, name: string, items: readonly unknown[]): number {
  const r = items.at(0);
  const g = items.at(1);
  const b = items.at(2);
  const a = items.length === 4 ? items.at(3) : 255;
  return is_byte(r) && is_byte(g) && is_byte(b) && is_byte(a) ? pack(r, g, b, a) : pack_any(call, name, r, g, b, a);
}

function is_byte(given: unknown): given is number {
  return typeof given === 'number' && (given & 255) === given;
}

function pack_any(call: string, name: string, r: unknown, g: unknown, b: unknown, a: unknown): number {
  const red = read_channel(call, name, r);
  const green = read_channel(call, name, g);
  return pack(red, green, read_channel(call, name, b), read_channel(call, name, a));
}

function read_color_text(call: string, name: string, text: string): number {
  const named = THECOLORS.get(text);
  if (named) return read_channels(call, name, named);
  const packed = parse_hex(text);
  if (packed !== undefined) return packed;
  const normalized = THECOLORS.get(text.replaceAll(' ', '').toLowerCase());
  if (!normalized) throw new ValueError(complaint(call, name, "a colour's name, '#rrggbb' or '#rrggbbaa'", text));
  return read_channels(call, name, normalized);
}

/** Any colour as 0xRRGGBBAA in an int32. A number is read as 0xRRGGBBAA too, not as a surface's pixel. */
export function read_color(call: string, name: string, given: unknown): number {
  // This function is kept short so that V8 inlines it, and can then avoid allocating the game's array.
  const is_plain_array = Array.isArray(given) && (given.length === 3 || given.length === 4);
  return is_plain_array ? read_channels(call, name, given) : read_any_color(call, name, given);
}

function read_any_color(call: string, name: string, given: unknown): number {
  if (typeof given === 'string') return read_color_text(call, name, given);
  if (typeof given === 'number') return read_int_in(call, name, given, 0, 0xffffffff) | 0;
  if (!Array.isArray(given) && given instanceof PackedColor) return given._rgba;
  let items = items_of(given);
  // pygame unwraps a sequence of one item.
  if (items.length === 1) items = items_of(items[0]);
  if (items.length === 3 || items.length === 4) return read_channels(call, name, items);
  const Failure = items.length === 0 && !Array.isArray(given) ? TypeError : ValueError;
  throw new Failure(complaint(call, name, "a colour: a Color, [r, g, b], [r, g, b, a], a name or '#rrggbb'", given));
}
