// XPM, an image written as an array of C strings. SDL_image is not used, because it knows only five X11 colour names.
import type { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { THECOLORS } from '../../../math/color/names.js';
import {
  ARGB,
  INDEXED,
  type Surface,
  give_key,
  give_palette,
  pixels,
  uninitialised_surface,
} from '../../surface/index.js';
import { check_header_size } from '../decoded.js';

/** A colour can be defined for several kinds of display. These are their keys, in order of preference. */
const DISPLAYS = ['c', 'g', 'g4', 'm'];
const TRANSPARENT = 0;

export function is_xpm(head: string): boolean {
  return /^(\xef\xbb\xbf)?\s*\/\*\s*XPM\s*\*\//.test(head);
}

/** Returns a function that gives the next string literal, skipping comments. */
function strings_of(text: string): () => string {
  const opening = /"|\/\*/g;
  return () => {
    for (let found = opening.exec(text); found; found = opening.exec(text)) {
      const [start, closing] = [opening.lastIndex, found[0] === '"' ? '"' : '*/'];
      const end = text.indexOf(closing, start);
      if (end < 0) break;
      opening.lastIndex = end + closing.length;
      if (closing === '"') return text.slice(start, end);
    }
    throw new error('it ends early');
  };
}

/** Parses a definition such as 's edge c dark blue m black' to 0xAARRGGBB. */
function read_color(definition: string): number {
  const parts = ` ${definition.replace(/\s+/g, ' ')}`.split(/ ([cgms]|g4)(?= )/);
  const at = DISPLAYS.map((display) => parts.indexOf(display)).find((index) => index > 0);
  const name = at ? parts[at + 1].replaceAll(' ', '').toLowerCase() : '';
  if (name === 'none') return TRANSPARENT;
  const digits = (name.length - 1) / 3;
  const channel = (i: number): number =>
    parseInt(
      name
        .slice(1 + i * digits, 1 + (i + 1) * digits)
        .repeat(2)
        .slice(0, 2),
      16,
    );
  const color = /^#([\da-f]{3}){1,4}$/.test(name) ? [0, 1, 2].map(channel) : THECOLORS.get(name);
  if (!color) throw new error(`it has an unknown colour, '${definition.trim().slice(0, 40)}'`);
  return 0xff000000 | (color[0] << 16) | (color[1] << 8) | color[2];
}

function palette_of(colors: number[]): Uint8Array {
  return Uint8Array.from(colors.flatMap((color) => [color >> 16, color >> 8, color, 255]));
}

export function load_xpm(file: Buffer): Surface {
  const next = strings_of(file.toString('latin1'));
  const [width, height, count, chars_per_pixel] = [...next().trim().split(/\s+/, 4), '', '', ''].map(Number);
  if (![width, height, count, chars_per_pixel].every((n) => Number.isInteger(n) && n > 0))
    throw new error('its header is damaged');
  check_header_size(file, { width, height, bytes: 4 }, 1);
  if (count > Math.min(file.length, 2 ** 24)) throw new error(`it declares ${count} colours`);
  const lines = Array.from({ length: count }, next);
  const colors = lines.map((line) => read_color(line.slice(chars_per_pixel)));
  const [is_indexed, key] = [count <= 256, colors.indexOf(TRANSPARENT)];
  const pixel_for = (index: number): number =>
    !is_indexed ? colors[index] : colors[index] === TRANSPARENT ? key : index;
  const pixel_by_chars = new Map(lines.map((line, index) => [line.slice(0, chars_per_pixel), pixel_for(index)]));

  const surface = uninitialised_surface('image.load', width, height, is_indexed ? INDEXED : ARGB);
  if (is_indexed) give_palette(surface, palette_of(colors));
  if (is_indexed) give_key(surface, key);
  const [bytes, offset, , , pitch] = pixels(surface, 'write');
  for (let y = 0; y < height; y++) {
    const [line, start] = [next(), bytes.byteOffset + offset + y * pitch];
    const row = is_indexed
      ? new Uint8Array(bytes.buffer as ArrayBuffer, start, width)
      : new Int32Array(bytes.buffer, start, width);
    for (let x = 0; x < width; x++) {
      const pixel = pixel_by_chars.get(line.slice(x * chars_per_pixel, (x + 1) * chars_per_pixel));
      if (pixel === undefined) throw new error(`its pixel (${x}, ${y}) is missing, or is not in its colour table`);
      row[x] = pixel;
    }
  }
  return surface;
}
