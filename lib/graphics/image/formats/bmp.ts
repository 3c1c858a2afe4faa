// BMP, which SDL itself reads and writes.
import { ARGB, type Surface, converted, format_of, key_of, palette_of, pixels } from '../../surface/index.js';
import { BGR, check_header_size, surface_of } from '../decoded.js';
import { basic } from '../native.js';
import { little_endian } from './fields.js';

/** A run takes two bytes for up to 255 pixels. */
const MAX_PIXELS_PER_BYTE = 128;

export function load_bmp(file: Uint8Array): Surface {
  const side_bytes = little_endian(file, 14, 4) === 12 ? 2 : 4;
  const width = little_endian(file, 18, side_bytes) | 0;
  // A negative height means that the top row comes first.
  const height = Math.abs(little_endian(file, 18 + side_bytes, side_bytes) | 0);
  const bytes = Math.ceil(little_endian(file, 20 + 2 * side_bytes, 2) / 8);
  return surface_of(basic.load_bmp(file, check_header_size(file, { width, height, bytes }, MAX_PIXELS_PER_BYTE)));
}

export function save_bmp(call: string, surface: Surface): Uint8Array {
  const has_transparency = format_of(surface).has_alpha || key_of(surface) !== null;
  const source =
    palette_of(surface) && !has_transparency ? surface : converted(call, surface, has_transparency ? ARGB : BGR);
  return basic.save_bmp(pixels(source, 'read'));
}
