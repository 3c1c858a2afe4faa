// JPEG, which native/graphics/image/jpeg.cc decodes and encodes.
import {
  INDEXED,
  type Surface,
  converted,
  get_draw_threads,
  give_palette,
  pixels,
  uninitialised_surface,
} from '../../surface/index.js';
import { GREY_PALETTE, RGB, check_header_size } from '../decoded.js';
import { extended } from '../native.js';

/** A progressive file needs one bit for each block of 64 pixels; arithmetic coding does a little better. */
const MAX_PIXELS_PER_BYTE = 1024;

export function load_jpeg(file: Uint8Array): Surface {
  const [width, height, components] = extended.measure_jpeg(file);
  const is_grey = components === 1;
  check_header_size(file, { width, height, bytes: is_grey ? 1 : 3 }, MAX_PIXELS_PER_BYTE);
  const surface = uninitialised_surface('image.load', width, height, is_grey ? INDEXED : RGB);
  if (is_grey) give_palette(surface, GREY_PALETTE);
  extended.decode_jpeg(pixels(surface, 'write'), file, get_draw_threads() > 1);
  return surface;
}

export function save_jpeg(call: string, surface: Surface): Uint8Array {
  return extended.encode_jpeg(pixels(converted(call, surface, RGB), 'read'));
}
