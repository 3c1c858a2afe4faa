import { addon } from '../../base/addon.js';
import type { Version } from '../../base/sdl.js';
import type { Pixels } from '../surface/index.js';
import type { Decoded } from './decoded.js';

/** The formats that need a library, which a build may leave out. */
export const extended = addon<{
  decode_png(
    target: Pixels,
    memory: Uint8Array,
    data: Uint8Array,
    depth: number,
    channels: number,
    is_interlaced: boolean,
    colors: Uint8Array | null,
    key: number[] | null,
  ): boolean;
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
