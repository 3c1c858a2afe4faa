// TGA. SDL_image can load it, but cannot save it.
import { Buffer } from 'node:buffer';
import {
  ABGR,
  ARGB,
  type Surface,
  converted,
  format_of,
  give_key,
  height_of,
  key_of,
  palette_of,
  pixels,
  surface_over,
  width_of,
} from '../../surface/index.js';
import { BGR, check_limits } from '../decoded.js';
import { big_endian, little_endian } from './fields.js';
import { load_with_sdl_image } from './sdl_image.js';

const HEADER_BYTES = 18;
const [COLOR_MAPPED, COLOR, GREY, RUN_LENGTH] = [1, 2, 3, 8];
const TOP_ROW_FIRST = 0x20;
const LONGEST_PACKET = 128;

/** TGA has no signature, so this checks that the header is plausible. */
export function is_tga(file: Buffer): boolean {
  const has_known_type = [COLOR_MAPPED, COLOR, GREY].includes(file[2] & ~RUN_LENGTH);
  return file.length >= HEADER_BYTES && file[1] <= 1 && has_known_type && [8, 15, 16, 24, 32].includes(file[16]);
}

/** An RGBA copy of an 8-bit or 16-bit Surface. `color_of` turns a stored pixel into 0xAABBGGRR. */
function expanded(source: Surface, color_of: (pixel: number) => number): Surface {
  const [from, from_offset, width, height, from_pitch] = pixels(source, 'read');
  const size = format_of(source).bytes;
  check_limits({ width, height, bytes: 4 });
  const colors = new Int32Array(width * height);
  for (let y = 0, out = 0; y < height; y++) {
    for (let x = 0, at = from_offset + y * from_pitch; x < width; x++, at += size) {
      colors[out++] = color_of(size === 1 ? from[at] : from[at] | (from[at + 1] << 8));
    }
  }
  return surface_over(new Uint8Array(colors.buffer), width, height, 4 * width, ABGR, false);
}

/** SDL_image turns one transparent entry of a 32-bit palette into the colorkey, and drops every other alpha. */
function with_palette_alpha(surface: Surface, file: Buffer): Surface {
  const start = HEADER_BYTES + file[0];
  const colors = Array.from({ length: little_endian(file, 5, 2) }, (_, i) => {
    const bgra = big_endian(file, start + 4 * i, 4);
    return (bgra >>> 8) | (bgra << 24);
  });
  const alphas = colors.map((color) => color >>> 24).filter((alpha) => alpha < 255);
  const is_only_clear = alphas.every((alpha) => alpha === 0);
  if (is_only_clear && alphas.length <= 1) return surface;
  if (!is_only_clear || alphas.length < colors.length) return expanded(surface, (index) => colors[index]);
  // An encoder that has no use for alpha may leave all of it 0.
  give_key(surface, -1);
  return surface;
}

export function load_tga(file: Buffer): Surface {
  const size = {
    width: little_endian(file, 12, 2),
    height: little_endian(file, 14, 2),
    bytes: Math.ceil(file[16] / 8),
  };
  const type = file[2] & ~RUN_LENGTH;
  const load = (bytes: Buffer): Surface => load_with_sdl_image(bytes, 'TGA', size, LONGEST_PACKET / 2);
  if (type === COLOR_MAPPED && file[7] === 32) return with_palette_alpha(load(file), file);
  if (type !== GREY || file[16] !== 16) return load(file);
  // SDL_image refuses grey with alpha, but it unpacks the same two bytes a pixel if they are labelled as colour.
  const relabelled = Buffer.from(file);
  relabelled[2] += COLOR - GREY;
  return expanded(load(relabelled), (pixel) => ((pixel & 255) * 0x010101) | ((pixel >> 8) << 24));
}

/** Encodes each row as run packets, of one repeated pixel, and raw packets. */
function run_length_rows(surface: Surface): Uint8Array {
  const [bytes, offset, width, height, pitch] = pixels(surface, 'read');
  const size = format_of(surface).bytes;
  const packed = new Uint8Array(width * height * (size + 1));
  let length = 0;
  const equals_next = (at: number): boolean => {
    for (let i = at; i < at + size; i++) if (bytes[i] !== bytes[i + size]) return false;
    return true;
  };
  for (let y = 0; y < height; y++) {
    const last = offset + y * pitch + (width - 1) * size;
    for (let at = offset + y * pitch; at <= last;) {
      const is_run = at < last && equals_next(at);
      const continues = (next: number): boolean =>
        is_run ? equals_next(next - size) : next === last || !equals_next(next);
      let count = 1;
      while (count < LONGEST_PACKET && at + count * size <= last && continues(at + count * size)) count++;
      packed[length++] = (is_run ? 0x80 : 0) | (count - 1);
      for (let i = 0; i < (is_run ? 1 : count) * size; i++) packed[length++] = bytes[at + i];
      at += count * size;
    }
  }
  return packed.subarray(0, length);
}

/** The palette as BGR, or as BGRA if there is a colorkey. */
function color_map(palette: Uint8Array, key: number | null): Uint8Array {
  const entries = Array.from({ length: palette.length / 4 }, (_, i) => {
    const [r, g, b] = palette.subarray(4 * i);
    return key === null ? [b, g, r] : [b, g, r, i === key ? 0 : 255];
  });
  return Uint8Array.from(entries.flat());
}

export function save_tga(call: string, surface: Surface): Uint8Array {
  const width = width_of(surface);
  const height = height_of(surface);
  const palette = palette_of(surface);
  const key = key_of(surface);
  const { has_alpha } = format_of(surface);
  let source = surface;
  if (!palette) {
    // The file cannot store the colorkey, so convert a Surface that has the same pixels and no colorkey.
    const [bytes, offset, , , pitch] = pixels(surface, 'read');
    const unkeyed = surface_over(bytes.subarray(offset), width, height, pitch, format_of(surface), false);
    source = converted(call, unkeyed, has_alpha ? ARGB : BGR);
  }
  const header = Buffer.alloc(HEADER_BYTES);
  header.set([palette ? 1 : 0, RUN_LENGTH | (palette ? COLOR_MAPPED : COLOR)], 1);
  if (palette) {
    header.writeUInt16LE(palette.length / 4, 5);
    header[7] = key === null ? 24 : 32;
  }
  header.writeUInt16LE(width, 12);
  header.writeUInt16LE(height, 14);
  header.set([format_of(source).depth, TOP_ROW_FIRST | (has_alpha ? 8 : 0)], 16);
  return Buffer.concat([header, color_map(palette ?? new Uint8Array(0), key), run_length_rows(source)]);
}
