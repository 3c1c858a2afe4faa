/**
 * A Surface's pixels as `ndarray`s, indexed by x and then y. The `array` functions copy; the `pixels` functions give
 * live views, through which a change shows at once.
 *
 * @example
 * const rgb = pygame.surfarray.pixels3d(screen);
 * rgb.set(10, 20, 0, 255); // The red of pixel (10, 20).
 *
 * @module
 */
import ndarray, { type NdArray } from 'ndarray';
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import {
  type BufferArray,
  type Surface,
  format_of,
  height_of,
  read_surface,
  view_of,
  width_of,
} from '../surface/index.js';
import { type Plane, copy_from_surface, copy_to_surface, map_colors, read_colors, surface_from } from './copy.js';
import { uncleared_buffer } from './native.js';
import { type NumberArray, read_array } from './strided_array.js';

function copy_of(call: string, given: unknown, plane: Plane, channels: number[] = []): BufferArray {
  const surface = read_surface(call, 'surface', given);
  const bytes = plane === 'P' && channels.length === 0 ? format_of(surface).bytes : 1;
  const Items = bytes === 1 ? Uint8Array : bytes === 2 ? Uint16Array : Uint32Array;
  const shape = [width_of(surface), height_of(surface), ...channels];
  const array = ndarray(new Items(uncleared_buffer(shape.reduce((a, b) => a * b, Items.BYTES_PER_ELEMENT))), shape);
  copy_from_surface(call, read_array(call, 'array', array), surface, plane);
  return array;
}

function copy_of_bytes(call: string, surface: unknown, plane: Plane, channels?: number[]): NdArray<Uint8Array> {
  return copy_of(call, surface, plane, channels) as NdArray<Uint8Array>;
}

function view_of_bytes(call: string, given: unknown, kind: '3' | 'r' | 'g' | 'b' | 'a'): NdArray<Uint8Array> {
  const surface = read_surface(call, 'surface', given);
  const { bytes, has_alpha } = format_of(surface);
  if (bytes < 3 || (kind === 'a' && !has_alpha)) {
    throw new ValueError(complaint(call, 'surface', kind === 'a' ? '32-bit with alpha' : '24-bit or 32-bit', surface));
  }
  return view_of(surface, kind).array as NdArray<Uint8Array>;
}

/** A copy of the stored pixels, unsigned. */
export function array2d(surface: Surface): BufferArray {
  return copy_of('surfarray.array2d', surface, 'P');
}

/** A live view of the stored pixels, unsigned. A 24-bit Surface has none. */
export function pixels2d(surface: Surface): BufferArray {
  const call = 'surfarray.pixels2d';
  if (format_of(read_surface(call, 'surface', surface)).bytes === 3) {
    throw new ValueError(complaint(call, 'surface', '8-bit, 16-bit or 32-bit', surface));
  }
  return view_of(surface, '2').array;
}

/** A copy of each pixel's R, G and B. */
export function array3d(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array3d', surface, 'P', [3]);
}

/** A live view of each pixel's R, G and B, for 24 and 32 bits. */
export function pixels3d(surface: Surface): NdArray<Uint8Array> {
  return view_of_bytes('surfarray.pixels3d', surface, '3');
}

/** A copy of each pixel's alpha, which is 255 if the Surface has none. */
export function array_alpha(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array_alpha', surface, 'A');
}

/** A live view of each pixel's alpha, for 32 bits with alpha. */
export function pixels_alpha(surface: Surface): NdArray<Uint8Array> {
  return view_of_bytes('surfarray.pixels_alpha', surface, 'a');
}

/** A copy of each pixel's red. */
export function array_red(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array_red', surface, 'R');
}

/** A live view of each pixel's red, for 24 and 32 bits. */
export function pixels_red(surface: Surface): NdArray<Uint8Array> {
  return view_of_bytes('surfarray.pixels_red', surface, 'r');
}

/** A copy of each pixel's green. */
export function array_green(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array_green', surface, 'G');
}

/** A live view of each pixel's green, for 24 and 32 bits. */
export function pixels_green(surface: Surface): NdArray<Uint8Array> {
  return view_of_bytes('surfarray.pixels_green', surface, 'g');
}

/** A copy of each pixel's blue. */
export function array_blue(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array_blue', surface, 'B');
}

/** A live view of each pixel's blue, for 24 and 32 bits. */
export function pixels_blue(surface: Surface): NdArray<Uint8Array> {
  return view_of_bytes('surfarray.pixels_blue', surface, 'b');
}

/** 0 for each pixel that the colorkey hides, and 255 for the others. */
export function array_colorkey(surface: Surface): NdArray<Uint8Array> {
  return copy_of_bytes('surfarray.array_colorkey', surface, 'C');
}

/**
 * A new Surface: 8-bit from an array of palette indices, 32-bit from one of R, G and B, and 32-bit with alpha from one
 * of R, G, B and A. Fractions are rounded.
 */
export function make_surface(array: NumberArray): Surface {
  return surface_from('surfarray.make_surface', array);
}

/** Overwrites a Surface from an array of pixels, or of R, G and B. An axis of length 1 is repeated. */
export function blit_array(surface: Surface, array: NumberArray): void {
  const call = 'surfarray.blit_array';
  copy_to_surface(call, read_surface(call, 'surface', surface), read_array(call, 'array', array));
}

/** The Surface's pixel for each colour of an array whose last axis is R, G and B. */
export function map_array(surface: Surface, array: NumberArray): NdArray<Uint32Array> {
  const call = 'surfarray.map_array';
  const [model, colors] = [read_surface(call, 'surface', surface), read_colors(call, 'array', array)];
  const shape = colors.shape.slice(0, -1);
  if (shape.length === 0)
    throw new ValueError(complaint(call, 'the shape of array', 'of two axes or more', colors.shape));
  const result = ndarray(new Uint32Array(shape.reduce((a, b) => a * b)), shape);
  map_colors(call, read_array(call, 'array', result), colors, model);
  return result;
}
