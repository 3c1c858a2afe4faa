// Copies of a Surface, in its own format or another.
import { addon } from '../../base/addon.js';
import { complaint, is_iterable, read_int } from '../../base/check.js';
import { SRCALPHA } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { is_surface, key_of } from './access.js';
import { blank_surface, surface_with } from './create.js';
import { display_format, require_display } from './display_state.js';
import { type PixelFormat, format_by_depth, format_with_masks, read_masks } from './format.js';
import { allocate } from './layout.js';
import { type Pixels, load_pixel, pixels, store_pixel } from './pixels.js';
import type { Surface } from './surface.js';

export const native = addon<{
  convert(target: Pixels, source: Pixels, key: number | null): void;
  premul_alpha(view: Pixels): void;
  get_bounding_rect(view: Pixels, key: number | null, min_alpha: number): [number, number, number, number];
  scroll(view: Pixels, clip: number[], dx: number, dy: number, uncovered: number): void;
}>('surface');

/** Overwrites a Surface with the pixels of another of its size. */
export function copy_pixels(target: Surface, source: Surface): void {
  native.convert(pixels(target, 'write'), pixels(source, 'read'), null);
}

/** The same pixels and clip in a format, with blending off and no key. With alpha, keyed pixels get alpha 0. */
export function converted(
  call: string,
  source: Surface,
  format: PixelFormat,
  palette: Uint8Array | null = null,
): Surface {
  const result = surface_with(allocate(call, source._width, source._height, format, false), source);
  if (format.indexed) result._palette = palette ?? source._palette ?? result._palette;
  native.convert(pixels(result, 'write'), pixels(source, 'read'), key_of(source));
  result._blends = false;
  result._clip_x = source._clip_x;
  result._clip_y = source._clip_y;
  result._clip_w = source._clip_w;
  result._clip_h = source._clip_h;
  return result;
}

/** Converts the key as a pixel, so that it goes on matching the same ones. */
function transfer_key(call: string, source: Surface, result: Surface): void {
  if (source._key < 0) return;
  const swatch = blank_surface(call, 1, 1, source._format);
  swatch._palette = source._palette;
  store_pixel(swatch, 0, 0, source._key);
  result._key = load_pixel(converted(call, swatch, result._format, result._palette), 0, 0) >>> 0;
}

/** A copy that looks the same in a blit. With alpha in the format, that takes the place of the key. */
export function look_alike(call: string, source: Surface, format: PixelFormat): Surface {
  const result = converted(call, source, format);
  result._alpha = source._alpha;
  result._blends = format.has_alpha || source._alpha !== 255;
  if (!format.has_alpha) result._key = source._key;
  return result;
}

function read_format(call: string, given: unknown, flags: unknown): PixelFormat {
  if (given === undefined || given === null) {
    require_display(call, 'open');
    return display_format();
  }
  if (typeof given === 'number') {
    return format_by_depth(call, read_int(call, 'depth', given), (read_int(call, 'flags', flags) & SRCALPHA) !== 0);
  }
  if (!is_iterable(given)) throw new ValueError(complaint(call, 'format', 'a Surface, a depth or four masks', given));
  const masks = read_masks(call, given);
  return format_with_masks(call, 32 - Math.clz32(masks[0] | masks[1] | masks[2] | masks[3]), masks);
}

export function convert(source: Surface, format: unknown, flags: unknown): Surface {
  const call = 'Surface.convert';
  require_display(call, 'ready');
  let result: Surface;
  if (is_surface(format)) {
    result = converted(call, source, format._format, format._palette);
    const is_see_through = source._format.has_alpha || source._key >= 0;
    result._alpha = source._alpha;
    result._blends = source._alpha !== 255 || (format._format.has_alpha && is_see_through);
  } else {
    result = converted(call, source, read_format(call, format, flags));
  }
  transfer_key(call, source, result);
  return result;
}
