import { addon } from '../../base/addon.js';
import type { Version } from '../../base/sdl.js';
import type { Pixels } from '../surface/index.js';
import type { Decoded } from './decoded.js';

/** In every build. */
export const bitmap = addon<{
  load_bmp(file: Uint8Array, most_bytes: number): Decoded;
  save_bmp(view: Pixels): Uint8Array;
  tobytes(target: Pixels, source: Pixels, key: number | null, premultiplies: boolean): void;
}>('bitmap');

/** The extended formats, which a build may leave out. */
export const extended = addon<{
  load_extended(file: Uint8Array, type: string, most_bytes: number): Decoded;
  load_sized_svg(file: Uint8Array, width: number, height: number, most_bytes: number): Decoded;
  save_jpeg(view: Pixels): Uint8Array;
  unpack_png(
    target: Pixels,
    rows: Uint8Array,
    depth: number,
    channels: number,
    is_interlaced: boolean,
    colors: Uint8Array,
    key: number[] | null,
  ): void;
  filter_png(view: Pixels, rows: Uint8Array): void;
  get_sdl_image_version(linked: boolean): Version;
}>('image');
