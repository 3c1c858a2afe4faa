// TIFF; native/graphics/image/tiff.cc does the work.
import { error } from '../../../base/errors.js';
import { ABGR, type Surface, blank_surface, pixels } from '../../surface/index.js';
import { check_declared } from '../decoded.js';
import { extended } from '../native.js';

/** None, CCITT's three, LZW, JPEG, Deflate under both its numbers, and PackBits: those that every build has. */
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
const DENSITY = 8 * 1032;

export function load_tiff(file: Uint8Array): Surface {
  const [width, height, compression] = extended.measure_tiff(file);
  if (!COMPRESSIONS.includes(compression)) {
    const name = OTHER_COMPRESSIONS.get(compression) ?? `scheme ${compression}`;
    throw new error(`it is compressed with ${name}, which tsgame does not read`);
  }
  // A strip holds up to 8 bytes a pixel, and a tile may be larger than the picture.
  const most_bytes = 2 * check_declared(file, { width, height, bytes: 4 }, DENSITY) + 2 ** 24;
  const surface = blank_surface('image.load', width, height, ABGR);
  extended.decode_tiff(pixels(surface, 'write'), file, most_bytes);
  return surface;
}
