// Copies of a Surface, in its own format or another.
import { complaint, is_iterable, read_int } from '../../base/check.js';
import { SRCALPHA } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { queue_copy, queue_transform } from '../queue/commands.js';
import { bring_up_to_date, load_pixel, store_pixel } from '../queue/pixels.js';
import { Transform } from '../queue/records.js';
import { blank_pixels, has_memory, share_pixels } from '../queue/shared_pixels.js';
import { is_surface } from './access.js';
import { blank_surface, check_size, surface_in, whole_surface } from './create.js';
import { display_format, require_display } from './display_state.js';
import { type PixelFormat, format_by_depth, format_with_masks, read_masks } from './format.js';
import type { Surface } from './surface.js';

/** Overwrites a Surface with the pixels of another of its size. */
export function copy_pixels(target: Surface, source: Surface): void {
  if (target._width > 0 && target._height > 0) queue_copy(target, source);
}

/** The same pixels and clip in a format, with blending off and no key. With alpha, keyed pixels get alpha 0. */
export function copied(call: string, source: Surface, format: PixelFormat, palette: Uint8Array | null): Surface {
  const { _width: width, _height: height } = source;
  const loses_key = source._has_key && format.has_alpha;
  const is_same = format === source._format && !loses_key && (palette === null || palette === source._palette);
  const shared = is_same ? share_pixels(source) : null;
  if (shared === null) check_size(call, width, height, format);
  const result = surface_in(shared ?? blank_pixels(width, height, format), 0, 0, width, height, source);
  if (format.indexed) result._palette = palette ?? source._palette ?? result._palette;
  if (shared === null && width > 0 && height > 0) {
    if (loses_key) queue_transform(result, source, Transform.key_to_alpha, 0, 0, 0, 0);
    else queue_copy(result, source);
  }
  result._blends = false;
  result._clip_x = source._clip_x;
  result._clip_y = source._clip_y;
  result._clip_w = source._clip_w;
  result._clip_h = source._clip_h;
  return result;
}

/** Like `copied`, but a source with memory is converted at once, so that the cost falls in the game's loading. */
export function converted(
  call: string,
  source: Surface,
  format: PixelFormat,
  palette: Uint8Array | null = null,
): Surface {
  const result = copied(call, source, format, palette);
  if (has_memory(source._shared) && !has_memory(result._shared)) bring_up_to_date(result);
  return result;
}

/** The key converted as a pixel, so that it goes on matching the same ones. */
function converted_key(call: string, source: Surface, result: Surface): number {
  if (source._format === result._format && source._palette === null) return source._key;
  const swatch = blank_surface(call, 1, 1, source._format);
  swatch._palette = source._palette;
  store_pixel(swatch, 0, 0, source._key);
  return load_pixel(converted(call, swatch, result._format, result._palette), 0, 0);
}

/** Makes a new copy look the same as its source in a blit. With alpha in its format, that takes the place of the key. */
export function look_alike(source: Surface, copy: Surface): Surface {
  const { has_alpha } = copy._format;
  copy._alpha = source._alpha;
  copy._blends = has_alpha || source._alpha !== 255;
  copy._has_key = source._has_key && !has_alpha;
  copy._key = source._key;
  return copy;
}

/** A copy with all of the Surface's transparency. Unlike `Surface.copy`, it keeps a colorkey in any format. */
export function exact_copy(source: Surface): Surface {
  const shared = share_pixels(source);
  const copy =
    shared === null
      ? blank_surface('Surface.copy', source._width, source._height, source._format)
      : whole_surface(shared);
  copy._palette = source._palette;
  copy._has_key = source._has_key;
  copy._key = source._key;
  copy._alpha = source._alpha;
  copy._blends = source._blends;
  if (shared === null) copy_pixels(copy, source);
  return copy;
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
    const is_see_through = source._format.has_alpha || source._has_key;
    result._alpha = source._alpha;
    result._blends = source._alpha !== 255 || (format._format.has_alpha && is_see_through);
  } else {
    result = converted(call, source, read_format(call, format, flags));
  }
  result._has_key = source._has_key;
  if (source._has_key) result._key = converted_key(call, source, result);
  return result;
}
