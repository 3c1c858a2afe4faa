// Masks made from a Surface.
import { complaint, read_flag, read_int } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import {
  type Surface,
  decode_color,
  format_of,
  height_of,
  key_of,
  pixels,
  read_pixel,
  read_surface,
  width_of,
} from '../surface/index.js';
import { Bits } from './bits.js';
import { type Mask, mask_of } from './mask.js';
import { native } from './native.js';

/**
 * The mask of a Surface's solid pixels: those whose alpha is above `threshold`, 127 by default. If the Surface has a
 * colorkey, they are those of any other colour instead.
 */
export function from_surface(surface: Surface, threshold?: number | { threshold?: number }): Mask;
export function from_surface(surface: Surface, ...rest: unknown[]): Mask {
  const call = 'mask.from_surface';
  read_surface(call, 'surface', surface);
  const threshold = read_int(call, 'threshold', read_optionals(call, ['threshold'], rest)[0] ?? 127);
  const bits = new Bits(width_of(surface), height_of(surface));
  const key = key_of(surface);
  if (key !== null) native.from_colorkey(bits.words, pixels(surface, 'read'), key);
  else if (threshold < 0 || (threshold < 255 && !format_of(surface).has_alpha)) bits.invert();
  else if (threshold < 255) native.from_alpha(bits.words, pixels(surface, 'read'), threshold);
  return mask_of(bits);
}

/** The keywords of {@link from_threshold}. */
export interface ThresholdKeywords {
  /** Each of red, green and blue must differ by less than this colour's. */
  threshold?: ColorLike;
  /** A Surface to compare with, pixel by pixel, in place of `color`. */
  othersurface?: Surface | null;
  /** Whether two 8-bit Surfaces are compared by colour, as by default, and not by index. */
  palette_colors?: boolean | number;
}

/**
 * The mask of the pixels whose red, green and blue each differ by less than `threshold`'s from `color`'s or, if
 * `othersurface` is given, from its pixel at the same place. The default threshold, 0, matches nothing.
 *
 * With two 8-bit Surfaces, a false `palette_colors` compares their indices, against the threshold's red.
 *
 * @example
 * const lava = mask.from_threshold(level, 'red', [1, 1, 1]);
 */
export function from_threshold(
  surface: Surface,
  color: ColorLike,
  threshold?: ColorLike | ThresholdKeywords,
  othersurface?: Surface | null | ThresholdKeywords,
  palette_colors?: boolean | number | ThresholdKeywords,
): Mask;
export function from_threshold(surface: Surface, color: ColorLike, ...rest: unknown[]): Mask {
  const call = 'mask.from_threshold';
  read_surface(call, 'surface', surface);
  const [threshold = [0, 0, 0], othersurface = null, palette_colors = true] = read_optionals(
    call,
    ['threshold', 'othersurface', 'palette_colors'],
    rest,
  );
  const as_stored = (name: string, given: unknown): number =>
    decode_color(surface, read_pixel(call, name, surface, given))._rgba;
  const { indexed } = format_of(surface);
  const wanted = as_stored('color', color);
  // The threshold is a distance, so it must not be mapped to the nearest colour of the palette.
  const tolerance =
    indexed && typeof threshold !== 'number'
      ? read_color(call, 'threshold', threshold)
      : as_stored('threshold', threshold);
  const other = othersurface === null ? null : read_surface(call, 'othersurface', othersurface);
  if (other && (width_of(other) < width_of(surface) || height_of(other) < height_of(surface)))
    throw new ValueError(
      complaint(call, 'othersurface', `at least ${width_of(surface)} by ${height_of(surface)}`, other),
    );
  const by_index =
    !read_flag(call, 'palette_colors', palette_colors) && indexed && other !== null && format_of(other).indexed;
  const bits = new Bits(width_of(surface), height_of(surface));
  native.from_threshold(
    bits.words,
    pixels(surface, 'read'),
    other && pixels(other, 'read'),
    wanted,
    tolerance,
    by_index,
  );
  return mask_of(bits);
}
