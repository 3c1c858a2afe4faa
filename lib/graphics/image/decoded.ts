// What all decoders share: size checks before decoding, palettes, and making the Surface.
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

/** A copy of an SDL surface. The key is -1 if there is no colorkey. */
export type Decoded = [
  bytes: Uint8Array,
  width: number,
  height: number,
  pitch: number,
  format_id: number,
  palette: Uint8Array | null,
  key: number,
];

/** The size that a file's header declares. */
export interface HeaderSize {
  width: number;
  height: number;
  /** Bytes per decoded pixel. */
  bytes: number;
}

/** 24-bit formats, named in memory order. */
export const RGB = format_by_masks(3, [0xff, 0xff00, 0xff0000, 0]) as PixelFormat;
export const BGR = format_by_masks(3, [0xff0000, 0xff00, 0xff, 0]) as PixelFormat;

export const WHITE_PALETTE = new Uint8Array(4 * 256).fill(255);
export const GREY_PALETTE = new Uint8Array(
  Uint32Array.from({ length: 256 }, (_, i) => 0xff000000 + i * 0x010101).buffer,
);

/** An image up to this size is cheap to decode, so it is tried however short its file is. */
const ALWAYS_ALLOWED_PIXELS = 2 ** 22;

/** Throws if an image is empty or past the limits. */
export function check_limits({ width, height, bytes }: HeaderSize): void {
  const fits = width <= MAX_SIDE && height <= MAX_SIDE && Math.ceil((width * bytes) / 4) * 4 * height <= MAX_BYTES;
  if (fits && width >= 1 && height >= 1) return;
  const limits = fits ? '' : `, past the limits of ${MAX_SIDE} a side and ${MAX_BYTES} bytes`;
  throw new error(`it declares ${width} by ${height} pixels${limits}`);
}

/**
 * Does `check_limits`, and also throws if the file is too short for the image, given the best compression that its
 * format can achieve.
 *
 * @returns The largest block of memory that its decoder can need.
 */
export function check_header_size(file: Uint8Array, size: HeaderSize, max_pixels_per_byte: number): number {
  check_limits(size);
  const { width, height } = size;
  if (width * height > ALWAYS_ALLOWED_PIXELS + max_pixels_per_byte * file.length) {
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

/** An RGBA palette of 256 entries, from RGB colours. The remaining entries are white. */
export function padded_palette(colors: Uint8Array): Uint8Array {
  const palette = WHITE_PALETTE.slice();
  for (let from = 0, to = 0, end = Math.min(colors.length, 3 * 256) - 2; from < end; from += 3, to += 4) {
    palette[to] = colors[from];
    palette[to + 1] = colors[from + 1];
    palette[to + 2] = colors[from + 2];
  }
  return palette;
}
