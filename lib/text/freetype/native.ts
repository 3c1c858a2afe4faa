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

/** One size of a font's ready-made bitmaps. */
export type BitmapSize = [point_size: number, height: number, width: number, x_ppem: number, y_ppem: number];

export type Description = [
  name: string,
  style_name: string,
  height: number,
  ascender: number,
  descender: number,
  scalable: boolean,
  fixed_width: boolean,
  sizes: BitmapSize[],
];

/** Flags above the four `STYLE_` bits. */
export const ANTIALIASED = 16;
export const VERTICAL = 32;
export const USES_STRIKES = 64;
export const KERNED = 128;
export const PADDED = 256;
export const FROM_ORIGIN = 512;

/** A face's number, the flags, the rotation, and the strength and underline adjustment in 65536ths. */
type Request = Int32Array;

export const native = addon<{
  describe(file: Uint8Array, index: number): Description;
  open_face(
    id: number,
    file: Uint8Array,
    index: number,
    width: number,
    height: number,
    resolution: number,
  ): [ascender: number, descender: number, height: number];
  close_face(id: number): void;
  metrics(request: Request, code_point: number): GlyphMetrics | null;
  /** Writes the rect, the area of the glyphs, and the rect's x rounded down rather than up. */
  measure(request: Request, text: string, result: Float64Array): void;
  render_to(
    request: Request,
    text: string,
    target: Pixels,
    x: number,
    y: number,
    color: number,
    background: number | null,
  ): void;
  render(
    request: Request,
    text: string,
    bytes: Uint8Array,
    offset: number,
    pitch: number,
    color: number,
    background: number,
  ): void;
  render_raw(
    request: Request,
    text: string,
    bytes: Uint8Array,
    width: number,
    height: number,
    x: number,
    y: number,
    inverts: boolean,
  ): void;
}>('freetype');
