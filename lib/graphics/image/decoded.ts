// What every decoder shares: the check before it runs, and the Surface that comes of it.
import { error } from '../../base/errors.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import {
  type PixelFormat,
  type Surface,
  format_by_id,
  format_by_masks,
  give_key,
  give_palette,
  surface_over,
} from '../surface/index.js';

/** A copy of an SDL surface. The key is -1 without one. */
export type Decoded = [
  bytes: Uint8Array,
  width: number,
  height: number,
  pitch: number,
  format_id: number,
  palette: Uint8Array | null,
  key: number,
];

/** What a file's header says of its picture. */
export interface Declared {
  width: number;
  height: number;
  /** The bytes in a pixel once it is decoded. */
  bytes: number;
}

/** Three bytes to a pixel, in this order. */
export const RGB = format_by_masks(3, [0xff, 0xff00, 0xff0000, 0]) as PixelFormat;
export const BGR = format_by_masks(3, [0xff0000, 0xff00, 0xff, 0]) as PixelFormat;

export const WHITE_PALETTE = new Uint8Array(4 * 256).fill(255);
export const GREY_PALETTE = new Uint8Array(
  Uint32Array.from({ length: 256 }, (_, i) => 0xff000000 + i * 0x010101).buffer,
);

/** A picture up to this size is cheap enough to try, however short its file. */
const TRUSTED_PIXELS = 2 ** 22;

/** Refuses a picture that is empty or past the limits. */
export function check_limits({ width, height, bytes }: Declared): void {
  const fits = width <= MAX_SIDE && height <= MAX_SIDE && Math.ceil((width * bytes) / 4) * 4 * height <= MAX_BYTES;
  if (fits && width >= 1 && height >= 1) return;
  const limits = fits ? '' : `, past the limits of ${MAX_SIDE} a side and ${MAX_BYTES} bytes`;
  throw new error(`it declares ${width} by ${height} pixels${limits}`);
}

/**
 * Also refuses one larger than its file could hold at `density` pixels for each byte, the best that its format can do.
 *
 * @returns The largest block of memory that its decoder can need.
 */
export function check_declared(file: Uint8Array, declared: Declared, density: number): number {
  check_limits(declared);
  const { width, height } = declared;
  if (width * height > TRUSTED_PIXELS + density * file.length) {
    throw new error(`it declares ${width} by ${height} pixels, more than its ${file.length} bytes can hold`);
  }
  return 4 * (width + 32) * (height + 32) + 2 * file.length + 2 ** 20;
}

export function surface_of([bytes, width, height, pitch, format_id, palette, key]: Decoded): Surface {
  check_limits({ width, height, bytes: 1 });
  const surface = surface_over(bytes, width, height, pitch, format_by_id(format_id), false);
  if (palette) {
    for (let at = 3; at < palette.length; at += 4) palette[at] = 255;
    give_palette(surface, palette.subarray(0, 4 * 256));
  }
  give_key(surface, key);
  return surface;
}

/** A palette of 256 entries: the given colours, of three bytes each, and then white. */
export function padded_palette(colors: Uint8Array): Uint8Array {
  const palette = WHITE_PALETTE.slice();
  for (let from = 0, to = 0, end = Math.min(colors.length, 3 * 256) - 2; from < end; from += 3, to += 4) {
    palette[to] = colors[from];
    palette[to + 1] = colors[from + 1];
    palette[to + 2] = colors[from + 2];
  }
  return palette;
}
