// The calls of native/text. A face crosses as the number that faces.ts gave it.
import { addon } from '../base/addon.js';
import type { Version } from '../base/sdl.js';

/** A glyph's box around its origin, with y upward, and how far it moves the pen. */
export type GlyphMetrics = [minx: number, maxx: number, miny: number, maxy: number, advance: number];

export const BOLD = 1;
export const ITALIC = 2;
export const UNDERLINE = 4;
export const STRIKETHROUGH = 8;
/** Hides that a file is bold, so that it can still be thickened. */
export const PASSES_FOR_REGULAR = 16;

/** A pixel of text is 0 or 1, a byte of coverage, or ARGB. */
export const SOLID = 0;
export const SMOOTH = 1;
export const COLORED = 2;

/** What `measure_line` finds in a line. */
export const HAS_COLOR = 1;
export const HAS_FALLBACK = 2;
export const HAS_MISSING = 4;

/** What `measure_label` gives for a text that must be laid out as a paragraph. */
export const NO_LABEL = -1;

type Description = [
  family: string | null,
  style_name: string | null,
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

/** A script's tag or 0; 0 for across, 1 for down or 2 for up; and then the faces in order. */
export type Setting = Int32Array;

/** Offset, pitch, width and height. */
type Place = Int32Array;

export const native = addon<{
  open_face(id: number, file: Uint8Array, index: number, size: number, style: number, outline: number): Description;
  close_face(id: number): void;
  has_glyph(id: number, code_point: number): boolean;
  /** Writes a GlyphMetrics, and gives whether the face has the character. */
  metrics(id: number, code_point: number, result: Int32Array): boolean;
  /** The width, and the height above 16 bits. */
  measure_label(id: number, text: string): number;
  paint_label(
    id: number,
    text: string,
    ink: number,
    rgb: number,
    bytes: Uint8Array,
    offset: number,
    pitch: number,
  ): void;
  /** Writes the width, the height, the baseline, the area of the glyphs and the flags. */
  measure_line(setting: Setting, text: string, levels: Uint8Array, result: Float64Array): void;
  clear_paragraph(bytes: Uint8Array, place: Place, ink: number, rgb: number): void;
  add_line(
    bytes: Uint8Array,
    place: Place,
    ink: number,
    rgb: number,
    setting: Setting,
    text: string,
    levels: Uint8Array,
    x: number,
    y: number,
  ): void;
  flatten_paragraph(bytes: Uint8Array, place: Place, background: number): void;
  read_face_records(path: string): FaceRecord[];
  /** Returns the bytes of a Uint32Array, with the first and last code point of each range. */
  read_character_ranges(path: string, index: number): Uint8Array;
  get_freetype_version(linked: boolean): Version;
  get_harfbuzz_version(): string;
}>('font');
