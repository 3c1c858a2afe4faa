// TIFF, which native/graphics/image/tiff.cc decodes.
import { error } from '../../../base/errors.js';
import { ABGR, type Surface, blank_surface, pixels } from '../../surface/index.js';
import { check_header_size } from '../decoded.js';
import { extended } from '../native.js';

/** The schemes that every build supports: none, three of CCITT, LZW, JPEG, Deflate (two numbers) and PackBits. */
const COMPRESSIONS = [1, 2, 3, 4, 5, 7, 8, 32946, 32773];

const OTHER_COMPRESSIONS = new Map([
  [6, 'the old form of JPEG'],
  [34661, 'JBIG'],
  [34712, 'JPEG 2000'],
  [34887, 'LERC'],
  [34925, 'LZMA'],
  [50000, 'Zstandard'],
  [50001, 'WebP'],
]);

/** Deflate, at one bit a pixel. */
const MAX_PIXELS_PER_BYTE = 8 * 1032;

export function load_tiff(file: Uint8Array): Surface {
  const [width, height, compression] = extended.measure_tiff(file);
  if (!COMPRESSIONS.includes(compression)) {
    const name = OTHER_COMPRESSIONS.get(compression) ?? `scheme ${compression}`;
    throw new error(`it is compressed with ${name}, which tsgame does not read`);
  }
  // A strip holds up to 8 bytes a pixel, and a tile may be larger than the image.
  const max_alloc_bytes = 2 * check_header_size(file, { width, height, bytes: 4 }, MAX_PIXELS_PER_BYTE) + 2 ** 24;
  const surface = blank_surface('image.load', width, height, ABGR);
  extended.decode_tiff(pixels(surface, 'write'), file, max_alloc_bytes);
  return surface;
}
