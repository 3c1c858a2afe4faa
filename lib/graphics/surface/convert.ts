// Copies of a Surface, in its own format or another.
import { complaint, is_iterable, read_int } from '../../base/check.js';
import { SRCALPHA } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { is_surface } from './access.js';
import { blank_store, blank_surface, surface_in, uninitialised_store } from './create.js';
import { display_format, require_display } from './display_state.js';
import { type PixelFormat, format_by_depth, format_with_masks, read_masks } from './format.js';
import { flush } from './list.js';
import { load_pixel, store_pixel } from './pixels.js';
import { Transform, queue_copy, queue_transform } from './queue.js';
import type { Store } from './store.js';
import type { Surface } from './surface.js';

/** Overwrites a Surface with the pixels of another of its size. */
export function copy_pixels(target: Surface, source: Surface): void {
  if (target._width > 0 && target._height > 0) queue_copy(target, source, 0, 0);
}

function copied_into(store: Store, source: Surface, palette: Uint8Array | null): Surface {
  const { width, height, format } = store.picture;
  const result = surface_in(store, 0, 0, width, height, source);
  if (format.indexed) result._palette = palette ?? source._palette ?? result._palette;
  if (!(source._has_key && format.has_alpha)) copy_pixels(result, source);
  else if (width > 0 && height > 0) queue_transform(result, source, Transform.unkey, 0, 0, 0, 0);
  result._blends = false;
  result._clip_x = source._clip_x;
  result._clip_y = source._clip_y;
  result._clip_w = source._clip_w;
  result._clip_h = source._clip_h;
  return result;
}

/** The same pixels and clip in a format, with blending off and no key. With alpha, keyed pixels get alpha 0. */
export function copied(call: string, source: Surface, format: PixelFormat, palette: Uint8Array | null): Surface {
  return copied_into(blank_store(call, source._width, source._height, format), source, palette);
}

/** The same, but what has memory is converted at once: a game does that while it loads, to save the time later. */
export function converted(
  call: string,
  source: Surface,
  format: PixelFormat,
  palette: Uint8Array | null = null,
): Surface {
  if (source._store.picture.bytes === null) return copied(call, source, format, palette);
  const result = copied_into(uninitialised_store(call, source._width, source._height, format), source, palette);
  flush();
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
