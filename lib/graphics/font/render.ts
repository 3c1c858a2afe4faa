// Turns text into a Surface: breaks it into lines, places them, and picks the pixel format.
import { FONT_CENTER, FONT_LEFT } from '../../base/constants/graphics.js';
import { error } from '../../base/errors.js';
import { MAX_SIDE } from '../../base/limits.js';
import {
  ARGB,
  INDEXED,
  type Surface,
  XRGB,
  blank_surface,
  fits_stencil,
  give_key,
  give_palette,
  pixels,
  stencil_surface,
  uninitialised_surface,
} from '../surface/index.js';
import type { Face } from './faces.js';
import { native } from './native.js';

/** Colours are 0xRRGGBBAA, and their alpha is ignored. */
export interface Paint {
  antialias: boolean;
  color: number;
  background: number | null;
}

export interface Paragraph {
  /** 0 breaks lines at line feeds alone. */
  wraplength: number;
  align: number;
  linesize: number;
}

const [SOLID, SHADED, COLORED] = [0, 1, 2];

function has_alpha({ antialias, background }: Paint): boolean {
  return antialias && background === null;
}

/** SDL_ttf fills a byte for each pixel faster than four, so it gets to colour only the glyphs that bring their own. */
function ink_for(face: Face, paint: Paint): number {
  if (!paint.antialias) return SOLID;
  return face.has_color && has_alpha(paint) ? COLORED : SHADED;
}

/** An array made by the addon would cost a microsecond. */
const line_size = new Int32Array(2);

function rasterise(face: Face, text: string, paint: Paint): [width: number, height: number] {
  native.rasterise(face.id, text, ink_for(face, paint), paint.color, line_size);
  return [line_size[0], line_size[1]];
}

/** Entry 0 is the background. The text is entry 1, or with `antialias` entry 255. */
function ramp(background: number, color: number, antialias: boolean): Uint8Array {
  const palette = new Uint8Array(4 * 256).fill(255);
  for (let channel = 0, shift = 24; channel < 3; channel++, shift -= 8) {
    const from = (background >> shift) & 255;
    const change = ((color >> shift) & 255) - from;
    palette[channel] = from;
    palette[4 + channel] = from + change;
    // Dividing by a constant is several times as quick.
    if (antialias) for (let i = 1; i <= 255; i++) palette[4 * i + channel] = from + ((Math.imul(i, change) / 255) | 0);
  }
  return palette;
}

function text_surface(make: typeof blank_surface, width: number, height: number, paint: Paint): Surface {
  const surface = make('Font.render', width, height, has_alpha(paint) ? ARGB : INDEXED);
  if (has_alpha(paint)) return surface;
  give_palette(surface, ramp(paint.background ?? ~paint.color, paint.color, paint.antialias));
  if (paint.background === null) give_key(surface, 0);
  return surface;
}

function empty_surface(face: Face): Surface {
  return blank_surface('Font.render', 0, face.height, XRGB);
}

export function render_line(face: Face, text: string, paint: Paint): Surface {
  const [width, height] = rasterise(face, text, paint);
  if (width === 0) return empty_surface(face);
  if (has_alpha(paint) && !face.has_color && fits_stencil(width, height)) {
    const [stencil, coverage] = stencil_surface(width, height, paint.color >>> 8);
    native.paint(face.id, coverage, 0, 0, paint.color, false);
    return stencil;
  }
  const surface = text_surface(uninitialised_surface, width, height, paint);
  native.paint(face.id, pixels(surface, 'write'), 0, 0, paint.color, false);
  return surface;
}

/** The most characters from `start` on that fit in a width, and at least one. */
function count_fitting(face: Face, characters: string[], start: number, width: number): number {
  const left = characters.length - start;
  const fits = (count: number): boolean =>
    native.size(face.id, characters.slice(start, start + count).join(''))[0] <= width;
  // Doubling first keeps the cost to the length of the line, however much text follows.
  let [good, bad] = [1, 2];
  while (good < left && fits(Math.min(bad, left))) [good, bad] = [Math.min(bad, left), 2 * bad];
  for (bad = Math.min(bad, left); bad - good > 1;) {
    const middle = (good + bad) >> 1;
    if (fits(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

function* wrap(face: Face, line: string, width: number): Generator<string> {
  if (width === 0 || line === '') return yield line;
  const characters = [...line];
  for (let start = 0; start < characters.length;) {
    let piece = characters.slice(start, start + count_fitting(face, characters, start, width));
    const gap = piece.findLastIndex((character) => character === ' ' || character === '\t');
    if (start + piece.length < characters.length && gap >= 0) piece = piece.slice(0, gap + 1);
    start += piece.length;
    // A tab has no glyph.
    yield piece.join('').replace(/\t$/, ' ');
  }
}

function break_lines(face: Face, text: string, { wraplength, linesize }: Paragraph): string[] {
  const lines: string[] = [];
  for (const whole of text.replace(/\r?\n$/, '').split(/\r?\n/)) {
    for (const line of wrap(face, whole, wraplength)) {
      if (lines.push(line) * linesize > 2 * MAX_SIDE) throw new error(`the text is over ${MAX_SIDE} pixels high`);
    }
  }
  return lines;
}

export function render_paragraph(face: Face, text: string, paint: Paint, paragraph: Paragraph): Surface {
  const { wraplength, align, linesize } = paragraph;
  const lines = break_lines(face, text, paragraph);
  const sizes = lines.map((line) => native.size(face.id, line));
  const most = (axis: number): number => sizes.reduce((largest, size) => Math.max(largest, size[axis]), 0);
  const keeps_own_width = wraplength === 0 || (lines.length === 1 && align === FONT_LEFT);
  const width = keeps_own_width ? most(0) : wraplength;
  if (lines.length === 1 && most(0) === 0) return empty_surface(face);

  const surface = text_surface(
    blank_surface,
    width,
    Math.max(most(1), linesize) + (lines.length - 1) * linesize,
    paint,
  );
  // With the text's colour in the clear pixels too, scaling leaves no dark fringe.
  if (has_alpha(paint)) surface.fill(paint.color >>> 8);
  lines.forEach((line, i) => {
    const [own] = rasterise(face, line, paint);
    const x = align === FONT_LEFT ? 0 : align === FONT_CENTER ? (width >> 1) - (own >> 1) : width - own;
    native.paint(face.id, pixels(surface, 'write'), Math.max(x, 0), i * linesize, paint.color, true);
  });
  return surface;
}
