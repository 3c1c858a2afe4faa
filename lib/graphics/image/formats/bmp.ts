// BMP, which SDL itself reads and writes.
import { addon } from '../../../base/addon.js';
import {
  ARGB,
  type Pixels,
  type Surface,
  converted,
  format_of,
  key_of,
  palette_of,
  pixels,
} from '../../surface/index.js';
import { BGR, type Decoded, check_declared, surface_of } from '../decoded.js';
import { little_endian } from './fields.js';

const native = addon<{
  load_bmp(file: Uint8Array, most_bytes: number): Decoded;
  save_bmp(view: Pixels): Uint8Array;
}>('bmp');

/** A run takes two bytes for up to 255 pixels. */
const DENSITY = 128;

export function load_bmp(file: Uint8Array): Surface {
  const side_bytes = little_endian(file, 14, 4) === 12 ? 2 : 4;
  const width = little_endian(file, 18, side_bytes) | 0;
  // A negative height means that the top row comes first.
  const height = Math.abs(little_endian(file, 18 + side_bytes, side_bytes) | 0);
  const bytes = Math.ceil(little_endian(file, 20 + 2 * side_bytes, 2) / 8);
  return surface_of(native.load_bmp(file, check_declared(file, { width, height, bytes }, DENSITY)));
}

export function save_bmp(call: string, surface: Surface): Uint8Array {
  const is_see_through = format_of(surface).has_alpha || key_of(surface) !== null;
  const plain =
    palette_of(surface) && !is_see_through ? surface : converted(call, surface, is_see_through ? ARGB : BGR);
  return native.save_bmp(pixels(plain, 'read'));
}
