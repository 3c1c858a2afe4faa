// Converts between Surfaces and rows of raw bytes.
import { type BytesLike, complaint, read_bytes, read_flag, read_int, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import { type Point, read_int_point } from '../../math/point.js';
import { native, uncleared_buffer } from '../arrays/native.js';
import {
  ABGR,
  ARGB,
  INDEXED,
  type PixelFormat,
  type Pixels,
  type Surface,
  XBGR,
  format_by_masks,
  format_of,
  give_palette,
  height_of,
  key_of,
  pixels,
  read_surface,
  surface_over,
  uninitialised_surface,
  width_of,
} from '../surface/index.js';
import { BGR, RGB, WHITE_PALETTE } from './decoded.js';

/** The order of a pixel's bytes. `'P'` is an index into a palette, and X a byte with no meaning. */
export type ByteFormat = 'P' | 'RGB' | 'RGBX' | 'RGBA' | 'ARGB' | 'BGRA' | 'ABGR';

/** A {@link ByteFormat}, or one whose colours are multiplied by their alpha. */
export type OutputFormat = ByteFormat | 'RGBA_PREMULT' | 'ARGB_PREMULT';

/** The layout of the rows. */
export interface RowKeywords {
  /** Whether the bottom row comes first. */
  flipped?: boolean | number;
  /** The number of bytes from the start of one row to the next. The default, -1, means no padding. */
  pitch?: number;
}

// A ByteFormat names the bytes in memory order, and a PixelFormat names the bits from the highest down.
const ALPHA_FIRST = format_by_masks(4, [0xff00, 0xff0000, 0xff000000, 0xff]) as PixelFormat;
const RED_LAST = format_by_masks(4, [0xff000000, 0xff0000, 0xff00, 0xff]) as PixelFormat;
const INPUT_FORMATS = { P: INDEXED, RGB, RGBX: XBGR, RGBA: ABGR, ARGB: ALPHA_FIRST, BGRA: ARGB, ABGR: RED_LAST };
const BUFFER_FORMATS = { ...INPUT_FORMATS, BGR };
const OUTPUT_FORMATS = { ...INPUT_FORMATS, RGBX: ABGR, RGBA_PREMULT: ABGR, ARGB_PREMULT: ALPHA_FIRST };

function read_format(call: string, given: unknown, formats: Record<string, PixelFormat>): PixelFormat {
  const name = read_text(call, 'format', given);
  if (Object.hasOwn(formats, name)) return formats[name];
  throw new ValueError(complaint(call, 'format', `one of ${Object.keys(formats).join(', ')}`, given));
}

function read_pitch(call: string, given: unknown, row_bytes: number, height: number): number {
  const requested = read_int(call, 'pitch', given);
  const pitch = requested === -1 ? row_bytes : requested;
  if (pitch < row_bytes) throw new ValueError(complaint(call, 'pitch', `-1 or at least ${row_bytes}`, given));
  if (pitch * height > MAX_BYTES) {
    throw new ValueError(complaint(call, 'the result', `at most ${MAX_BYTES} bytes`, pitch * height));
  }
  return pitch;
}

/** Copies rows of any alignment. The addon requires 32-bit pixels to be aligned to 4 bytes. */
function move_rows(
  [to, to_offset, , , to_pitch]: Pixels,
  [from, offset, , height, pitch]: Pixels,
  row_bytes: number,
  flips: boolean,
): void {
  for (let y = 0; y < height; y++) {
    const start = offset + pitch * (flips ? height - 1 - y : y);
    to.set(from.subarray(start, start + row_bytes), to_offset + y * to_pitch);
  }
}

function to_bytes(call: string, given: unknown, name: OutputFormat, rest: unknown[]): Uint8Array {
  const surface = read_surface(call, 'surface', given);
  const format = read_format(call, name, OUTPUT_FORMATS);
  const [flipped = false, given_pitch = -1] = read_optionals(call, ['flipped', 'pitch'], rest);
  const flips = read_flag(call, 'flipped', flipped);
  const width = width_of(surface);
  const height = height_of(surface);
  const row_bytes = width * format.bytes;
  const pitch = read_pitch(call, given_pitch, row_bytes, height);
  const premultiplies = name.endsWith('_PREMULT');
  if (format.indexed ? !format_of(surface).indexed : premultiplies && !format_of(surface).has_alpha) {
    throw new ValueError(
      complaint(call, 'surface', `${format.indexed ? '8-bit' : 'one with alpha'} for ${name}`, surface),
    );
  }
  const rows = pixels(surface, 'read');
  const bytes = new Uint8Array(uncleared_buffer(row_bytes * height));
  const packed: Pixels = [bytes, 0, width, height, row_bytes, format.id, rows[6]];
  native.copy_rows(packed, rows, flips, name === 'RGBA' ? key_of(surface) : null, premultiplies);
  if (pitch === row_bytes) return bytes;
  const padded = new Uint8Array(pitch * height);
  move_rows([padded, 0, width, height, pitch, format.id, null], packed, row_bytes, false);
  return padded;
}

/** Checks that the number of bytes matches the size, the format and the pitch. */
function read_rows(call: string, given: unknown, size: unknown, format: PixelFormat, given_pitch: unknown): Pixels {
  const [width, height] = read_int_point(call, 'size', size);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
    throw new ValueError(complaint(call, 'size', `from 1 to ${MAX_SIDE} a side`, size));
  }
  const pitch = read_pitch(call, given_pitch, width * format.bytes, height);
  const bytes = read_bytes(call, 'bytes', given);
  if (bytes.length !== pitch * height) {
    throw new ValueError(
      complaint(call, 'the number of bytes', `${pitch * height} for this size and format`, bytes.length),
    );
  }
  return [bytes, 0, width, height, pitch, format.id, null];
}

function from_bytes(call: string, bytes: unknown, size: unknown, name: unknown, rest: unknown[]): Surface {
  const format = read_format(call, name, INPUT_FORMATS);
  const [flipped = false, pitch = -1] = read_optionals(call, ['flipped', 'pitch'], rest);
  const flips = read_flag(call, 'flipped', flipped);
  const rows = read_rows(call, bytes, size, format, pitch);
  const surface = uninitialised_surface(call, rows[2], rows[3], format === RGB ? BGR : format);
  if (format.indexed) give_palette(surface, WHITE_PALETTE);
  const is_aligned = !format.indexed && (format === RGB || (rows[0].byteOffset | rows[4]) % 4 === 0);
  if (is_aligned) native.copy_rows(pixels(surface, 'write'), rows, flips, null, false);
  else move_rows(pixels(surface, 'write'), rows, rows[2] * format.bytes, flips);
  return surface;
}

/**
 * A copy of the pixels, row by row. Alpha is 255 if the Surface has none; in `'RGBA'` a colorkey decides it.
 *
 * @throws ValueError for `'P'` without a palette, and for a premultiplied format without alpha.
 */
export function tobytes(
  surface: Surface,
  format: OutputFormat,
  flipped?: boolean | number | RowKeywords,
  pitch?: number | RowKeywords,
): Uint8Array;
export function tobytes(surface: Surface, format: OutputFormat, ...rest: unknown[]): Uint8Array {
  return to_bytes('image.tobytes', surface, format, rest);
}

/** The older name of {@link tobytes}. */
export function tostring(
  surface: Surface,
  format: OutputFormat,
  flipped?: boolean | number | RowKeywords,
  pitch?: number | RowKeywords,
): Uint8Array;
export function tostring(surface: Surface, format: OutputFormat, ...rest: unknown[]): Uint8Array {
  return to_bytes('image.tostring', surface, format, rest);
}

/**
 * Makes a Surface from a copy of the bytes, whose length must match the size and the format.
 *
 * @example
 * image.frombytes(Uint8Array.of(255, 0, 0, 0, 0, 255), [2, 1], 'RGB'); // red, blue
 */
export function frombytes(
  bytes: BytesLike,
  size: Point,
  format: ByteFormat,
  flipped?: boolean | number | RowKeywords,
  pitch?: number | RowKeywords,
): Surface;
export function frombytes(bytes: BytesLike, size: Point, format: ByteFormat, ...rest: unknown[]): Surface {
  return from_bytes('image.frombytes', bytes, size, format, rest);
}

/** The older name of {@link frombytes}. */
export function fromstring(
  bytes: BytesLike,
  size: Point,
  format: ByteFormat,
  flipped?: boolean | number | RowKeywords,
  pitch?: number | RowKeywords,
): Surface;
export function fromstring(bytes: BytesLike, size: Point, format: ByteFormat, ...rest: unknown[]): Surface {
  return from_bytes('image.fromstring', bytes, size, format, rest);
}

/**
 * Makes a Surface that shares the buffer's memory, so a change to either one shows in the other.
 *
 * @throws ValueError if pixels of four bytes do not start at multiples of four.
 */
export function frombuffer(
  buffer: BytesLike,
  size: Point,
  format: ByteFormat | 'BGR',
  pitch?: number | { pitch?: number },
): Surface;
export function frombuffer(buffer: BytesLike, size: Point, format: ByteFormat | 'BGR', ...rest: unknown[]): Surface {
  const call = 'image.frombuffer';
  const layout = read_format(call, format, BUFFER_FORMATS);
  const [given_pitch = -1] = read_optionals(call, ['pitch'], rest);
  const [bytes, , width, height, pitch] = read_rows(call, buffer, size, layout, given_pitch);
  const surface = surface_over(bytes, width, height, pitch, layout, true);
  if (layout.indexed) give_palette(surface, WHITE_PALETTE);
  return surface;
}
