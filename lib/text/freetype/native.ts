// The calls of native/text/freetype.
import { addon } from '../../base/addon.js';
import type { Pixels } from '../../graphics/surface/index.js';

/** A glyph's box around its origin, with y upward, and how far it moves the pen. */
export type GlyphMetrics = [
  minx: number,
  maxx: number,
  miny: number,
  maxy: number,
  advance_x: number,
  advance_y: number,
];

/** One bitmap strike: a size at which the font has embedded bitmaps. */
export type BitmapSize = [point_size: number, height: number, width: number, x_ppem: number, y_ppem: number];

/** The properties of a face that do not depend on its size. */
export interface Description {
  readonly name: string;
  readonly style_name: string;
  readonly height: number;
  readonly ascender: number;
  readonly descender: number;
  readonly scalable: boolean;
  readonly fixed_width: boolean;
  readonly sizes: BitmapSize[];
}

/** Flags above the four `STYLE_` bits. */
export const ANTIALIASED = 16;
export const VERTICAL = 32;
export const USES_STRIKES = 64;
export const KERNED = 128;
export const PADDED = 256;
export const FROM_ORIGIN = 512;

/** The face's id, the flags, the rotation, and the strength and underline adjustment in 65536ths. */
type PackedSettings = Int32Array;

export const native = addon<{
  describe(file: Uint8Array, index: number): [string, string, number, number, number, boolean, boolean, BitmapSize[]];
  open_face(
    id: number,
    file: Uint8Array,
    index: number,
    width: number,
    height: number,
    resolution: number,
  ): [ascender: number, descender: number, height: number];
  close_face(id: number): void;
  metrics(packed_settings: PackedSettings, code_point: number): GlyphMetrics | null;
  /** Writes the rect, the area of the glyphs, and the rect's x rounded down rather than up. */
  measure(packed_settings: PackedSettings, text: string, result: Float64Array): void;
  render_to(
    packed_settings: PackedSettings,
    text: string,
    target: Pixels,
    x: number,
    y: number,
    color: number,
    background: number | null,
  ): void;
  render(
    packed_settings: PackedSettings,
    text: string,
    bytes: Uint8Array,
    offset: number,
    pitch: number,
    color: number,
    background: number,
  ): void;
  render_raw(
    packed_settings: PackedSettings,
    text: string,
    bytes: Uint8Array,
    width: number,
    height: number,
    x: number,
    y: number,
    inverts: boolean,
  ): void;
}>('freetype');

export function describe(file: Uint8Array, index: number): Description {
  const [name, style_name, height, ascender, descender, scalable, fixed_width, sizes] = native.describe(file, index);
  return { name, style_name, height, ascender, descender, scalable, fixed_width, sizes };
}
