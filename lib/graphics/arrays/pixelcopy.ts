/**
 * Copies between Surfaces and `ndarray`s that the game already has.
 *
 * @module
 */
import { complaint, read_int_in, read_text } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { type Surface, read_surface } from '../surface/index.js';
import { type Plane, copy_from_surface, copy_to_surface, map_colors, read_colors, surface_from } from './copy.js';
import { type NumberArray, read_array } from './strided_array.js';

/** Whole pixels, one of the four channels, or the colorkey. Upper and lower case mean the same. */
export type Kind = 'P' | 'R' | 'G' | 'B' | 'A' | 'C' | 'p' | 'r' | 'g' | 'b' | 'a' | 'c';

/** The keywords of {@link surface_to_array}. */
export interface PlaneKeywords {
  /** `'P'` by default. */
  kind?: Kind;
  /** The value for a visible pixel: 255 by default. */
  opaque?: number;
  /** The value for a pixel that matches the colorkey: 0 by default. */
  clear?: number;
}

/**
 * Fills an array of the Surface's size. Kind `'P'` gives pixels in two dimensions and R, G, B in three. `'C'` gives
 * `clear` for keyed pixels and `opaque` for the others; `'A'` gives `opaque` if there is no alpha.
 */
export function surface_to_array(
  array: NumberArray,
  surface: Surface,
  kind?: Kind | PlaneKeywords,
  opaque?: number | PlaneKeywords,
  clear?: number | PlaneKeywords,
): void;
export function surface_to_array(array: NumberArray, surface: Surface, ...rest: unknown[]): void {
  const call = 'pixelcopy.surface_to_array';
  const [kind = 'P', opaque = 255, clear = 0] = read_optionals(call, ['kind', 'opaque', 'clear'], rest);
  const plane = read_text(call, 'kind', kind).toUpperCase();
  if (!/^[PRGBAC]$/.test(plane)) throw new TypeError(complaint(call, 'kind', "'P', 'R', 'G', 'B', 'A' or 'C'", kind));
  const levels = [read_int_in(call, 'opaque', opaque, 0, 255), read_int_in(call, 'clear', clear, 0, 255)];
  const target = read_array(call, 'array', array);
  copy_from_surface(call, target, read_surface(call, 'surface', surface), plane as Plane, ...levels);
}

/** Overwrites a Surface from an array of pixels, or of R, G and B. An axis of length 1 is repeated. */
export function array_to_surface(surface: Surface, array: NumberArray): void {
  const call = 'pixelcopy.array_to_surface';
  copy_to_surface(call, read_surface(call, 'surface', surface), read_array(call, 'array', array));
}

/** Fills `array1` with the Surface's pixel for each colour of `array2`, whose last axis is R, G and B. */
export function map_array(array1: NumberArray, array2: NumberArray, surface: Surface): void {
  const call = 'pixelcopy.map_array';
  const [target, colors] = [read_array(call, 'array1', array1), read_colors(call, 'array2', array2)];
  map_colors(call, target, colors, read_surface(call, 'surface', surface));
}

/** A new Surface: 8-bit from an array of palette indices, and 32-bit from one of R, G, B and optionally A. */
export function make_surface(array: NumberArray): Surface {
  return surface_from('pixelcopy.make_surface', array);
}
