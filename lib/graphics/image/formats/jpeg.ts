// JPEG's header; native/graphics/image/jpeg.cc does the rest.
import { error } from '../../../base/errors.js';
import {
  INDEXED,
  type Surface,
  converted,
  get_draw_threads,
  give_palette,
  pixels,
  uninitialised_surface,
} from '../../surface/index.js';
import { type Declared, GREY_PALETTE, RGB, check_declared } from '../decoded.js';
import { extended } from '../native.js';
import { big_endian, byte_at } from './fields.js';

/** A progressive file needs one bit for each block of 64 pixels; arithmetic coding does a little better. */
const DENSITY = 1024;

function declared_by(file: Uint8Array): Declared {
  for (let at = file.indexOf(0xff, 2); at >= 0; at = file.indexOf(0xff, at)) {
    const marker = byte_at(file, ++at);
    const starts_frame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (starts_frame) {
      const bytes = byte_at(file, at + 8) === 1 ? 1 : 3;
      return { width: big_endian(file, at + 6, 2), height: big_endian(file, at + 4, 2), bytes };
    }
    const has_length = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd9);
    if (has_length) at += 1 + big_endian(file, at + 1, 2);
  }
  throw new error('it has no frame');
}

export function load_jpeg(file: Uint8Array): Surface {
  const declared = declared_by(file);
  check_declared(file, declared, DENSITY);
  const is_grey = declared.bytes === 1;
  const surface = uninitialised_surface('image.load', declared.width, declared.height, is_grey ? INDEXED : RGB);
  if (is_grey) give_palette(surface, GREY_PALETTE);
  extended.decode_jpeg(pixels(surface, 'write'), file, get_draw_threads() > 1);
  return surface;
}

export function save_jpeg(call: string, surface: Surface): Uint8Array {
  return extended.encode_jpeg(pixels(converted(call, surface, RGB), 'read'));
}
