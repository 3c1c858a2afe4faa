// XPM, a picture written as an array of C strings. SDL_image is not used here: it knows five of X11's colour names.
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
import { check_declared } from '../decoded.js';

/** A colour may be given for each kind of display, and these are the kinds, best first. `s` only names it. */
const DISPLAYS = ['c', 'g', 'g4', 'm'];
const CLEAR = 0;

export function is_xpm(head: string): boolean {
  return /^(\xef\xbb\xbf)?\s*\/\*\s*XPM\s*\*\//.test(head);
}

/** Gives each string outside the comments in turn. */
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

/** From text such as 's edge c dark blue m black', as 0xAARRGGBB. */
function read_color(definition: string): number {
  const parts = ` ${definition.replace(/\s+/g, ' ')}`.split(/ ([cgms]|g4)(?= )/);
  const at = DISPLAYS.map((display) => parts.indexOf(display)).find((index) => index > 0);
  const name = at ? parts[at + 1].replaceAll(' ', '').toLowerCase() : '';
  if (name === 'none') return CLEAR;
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
  const [width, height, count, letters] = [...next().trim().split(/\s+/, 4), '', '', ''].map(Number);
  if (![width, height, count, letters].every((n) => Number.isInteger(n) && n > 0))
    throw new error('its header is damaged');
  check_declared(file, { width, height, bytes: 4 }, 1);
  if (count > Math.min(file.length, 2 ** 24)) throw new error(`it declares ${count} colours`);
  const lines = Array.from({ length: count }, next);
  const colors = lines.map((line) => read_color(line.slice(letters)));
  const [is_indexed, key] = [count <= 256, colors.indexOf(CLEAR)];
  const pixel_for = (index: number): number => (!is_indexed ? colors[index] : colors[index] === CLEAR ? key : index);
  const by_letters = new Map(lines.map((line, index) => [line.slice(0, letters), pixel_for(index)]));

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
      const pixel = by_letters.get(line.slice(x * letters, (x + 1) * letters));
      if (pixel === undefined) throw new error(`its pixel (${x}, ${y}) is missing, or none of its colours`);
      row[x] = pixel;
    }
  }
  return surface;
}
