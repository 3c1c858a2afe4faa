// The calls of native/font. A face crosses as the number that faces.ts gave it.
import { addon } from '../../base/addon.js';
import type { Version } from '../../base/sdl.js';
import type { Pixels } from '../surface/index.js';

/** A glyph's box around its origin, with y upward, and how far it moves the pen. */
export type GlyphMetrics = [minx: number, maxx: number, miny: number, maxy: number, advance: number];

export type Description = [
  family: string | null,
  style_name: string | null,
  style: number,
  height: number,
  linesize: number,
  ascent: number,
  descent: number,
];

export const native = addon<{
  open_face(
    id: number,
    file: Uint8Array,
    size: number,
    style: number,
    outline: number,
    direction: number,
    script: string,
  ): Description;
  close_face(id: number): void;
  size(id: number, text: string): [number, number];
  metrics(id: number, code_point: number): GlyphMetrics | null;
  rasterise(id: number, text: string, ink: number, color: number, size: Int32Array): void;
  paint(id: number, target: Pixels, x: number, y: number, color: number, merges: boolean): void;
  get_sdl_ttf_version(linked: boolean): Version;
}>('font');
