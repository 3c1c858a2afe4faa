// The functions of native/text. A face is passed as the id that faces.ts gave it.
import { addon } from '../base/addon.js';
import type { Version } from '../base/sdl.js';

/** A glyph's box around its origin, with y upward, and how far it moves the pen. */
export type GlyphMetrics = [minx: number, maxx: number, miny: number, maxy: number, advance: number];

export const BOLD = 1;
export const ITALIC = 2;
export const UNDERLINE = 4;
export const STRIKETHROUGH = 8;
/** Reports a bold font file as regular, so that `bold` can still be applied to it. */
export const REPORTS_NOT_BOLD = 16;

/** Pixel modes: a pixel is 0 or 1, a byte of coverage, or ARGB. */
export const SOLID = 0;
export const SMOOTH = 1;
export const COLORED = 2;

/** The flags that `measure_line` returns. */
export const HAS_COLOR = 1;
export const HAS_FALLBACK = 2;
export const HAS_MISSING = 4;

/**
 * A label is the fast path: one left-to-right line that one face can draw without colour glyphs. `measure_label`
 * returns this for any other text.
 */
export const NO_LABEL = -1;

type Description = [
  family: string,
  style_name: string,
  style: number,
  height: number,
  linesize: number,
  ascent: number,
  descent: number,
];

/** One face of an installed file. `FontInfo` in installed.ts explains the fields. */
type FaceRecord = [
  index: number,
  families: string[],
  is_bold: boolean,
  is_italic: boolean,
  weight: number,
  width: number,
  has_color: boolean,
  is_scalable: boolean,
];

/** The script's tag or 0, then 0 for horizontal, 1 for downward or 2 for upward, and then the ids of the faces. */
export type ShapingParams = Int32Array;

/** Offset, pitch, width and height. */
type CanvasLayout = Int32Array;

export const native = addon<{
  open_face(id: number, file: Uint8Array, index: number, size: number, style: number, outline: number): Description;
  close_face(id: number): void;
  has_glyph(id: number, code_point: number): boolean;
  /** Writes a GlyphMetrics to `result`, and returns whether the face has the character. */
  metrics(id: number, code_point: number, result: Int32Array): boolean;
  /** Returns `width | (height << 16)`, or NO_LABEL. */
  measure_label(id: number, text: string): number;
  paint_label(
    id: number,
    text: string,
    mode: number,
    rgb: number,
    bytes: Uint8Array,
    offset: number,
    pitch: number,
  ): void;
  /** Writes the width, the height, the baseline, the area of the glyphs and the flags. */
  measure_line(params: ShapingParams, text: string, levels: Uint8Array, result: Float64Array): void;
  /** Writes the left and right edge of each cluster at twice its offset in the text, and NaN elsewhere. */
  locate_clusters(params: ShapingParams, text: string, levels: Uint8Array, edges: Float64Array): void;
  clear_paragraph(bytes: Uint8Array, layout: CanvasLayout, mode: number, rgb: number): void;
  add_line(
    bytes: Uint8Array,
    layout: CanvasLayout,
    mode: number,
    rgb: number,
    params: ShapingParams,
    text: string,
    levels: Uint8Array,
    x: number,
    y: number,
  ): void;
  flatten_paragraph(bytes: Uint8Array, layout: CanvasLayout, background: number): void;
  read_face_records(path: string): FaceRecord[];
  /** Returns the bytes of a Uint32Array, with the first and last code point of each range. */
  read_character_ranges(path: string, index: number): Uint8Array;
  get_freetype_version(linked: boolean): Version;
  get_harfbuzz_version(): string;
}>('font');
