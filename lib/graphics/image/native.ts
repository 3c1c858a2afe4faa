import { addon } from '../../base/addon.js';
import type { Version } from '../../base/sdl.js';
import type { Pixels } from '../surface/index.js';
import type { Decoded } from './decoded.js';

/** What every build has. */
export const basic = addon<{
  load_bmp(file: Uint8Array, max_alloc_bytes: number): Decoded;
  save_bmp(view: Pixels): Uint8Array;
  /** Decompresses a GIF frame's data, and returns how many bytes it wrote. */
  decompress_lzw(data: Uint8Array, out: Uint8Array): number;
}>('basic_image');

/** The formats that need a library, which a build may leave out. */
export const extended = addon<{
  /**
   * Writes the width, the height, the bytes in a decoded pixel, the bits in a stored one, and the colorkey or -1.
   * Returns the palette, if the Surface needs one of its own.
   */
  measure_png(file: Uint8Array, result: Float64Array): Uint8Array | null;
  /** Overwrites all of `memory`, with the rows at its start. */
  decode_png(file: Uint8Array, memory: Uint8Array, pitch: number, format_id: number): void;
  encode_png(view: Pixels): Uint8Array;
  png_crc(bytes: Uint8Array): number;
  measure_jpeg(file: Uint8Array): [width: number, height: number, components: number];
  decode_jpeg(target: Pixels, file: Uint8Array, uses_threads: boolean): void;
  encode_jpeg(view: Pixels): Uint8Array;
  measure_tiff(file: Uint8Array): [width: number, height: number, compression: number];
  decode_tiff(target: Pixels, file: Uint8Array, max_alloc_bytes: number): void;
  measure_webp(file: Uint8Array): [width: number, height: number, has_alpha: boolean, frame_count: number];
  decode_webp(target: Pixels, file: Uint8Array): void;
  decode_webp_frames(targets: Pixels[], file: Uint8Array): number[];
  load_extended(file: Uint8Array, type: string, max_alloc_bytes: number): Decoded;
  get_sdl_image_version(linked: boolean): Version;
}>('image');
