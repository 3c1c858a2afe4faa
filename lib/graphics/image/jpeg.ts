// JPEG. SDL_image gives grey and CMYK files differently on libjpeg and on stb_image; here they come out alike.
import type { Buffer } from 'node:buffer';
import { error } from '../../base/errors.js';
import {
  INDEXED,
  type PixelFormat,
  type Surface,
  blank_surface,
  converted,
  format_of,
  give_palette,
  pitch_of,
  pixels,
} from '../surface/index.js';
import { type Declared, GREY_PALETTE, RGB, check_declared, surface_of } from './decoded.js';
import { extended } from './native.js';

/** A progressive file needs one bit for each block of 64 pixels; arithmetic coding does a little better. */
const DENSITY = 1024;

function declared_by(file: Buffer): Declared {
  for (let at = file.indexOf(0xff, 2); at >= 0; at = file.indexOf(0xff, at)) {
    const marker = file.readUInt8(++at);
    const starts_frame = marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
    if (starts_frame)
      return { width: file.readUInt16BE(at + 6), height: file.readUInt16BE(at + 4), bytes: file.readUInt8(at + 8) };
    const has_length = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd9);
    if (has_length) at += 1 + file.readUInt16BE(at + 1);
  }
  throw new error('it has no frame');
}

/** A new Surface, each of whose bytes comes from the source's pixel in that place. */
function rebuilt(
  source: Surface,
  format: PixelFormat,
  channel: (bytes: Uint8Array, pixel: number, index: number) => number,
): Surface {
  const [from, , width, height, pitch] = pixels(source, 'read');
  const result = blank_surface('image.load', width, height, format);
  const [to] = pixels(result, 'write');
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * pitch_of(result); x < width; x++) {
      for (let i = 0; i < format.bytes; i++) to[at++] = channel(from, y * pitch + x * format_of(source).bytes, i);
    }
  }
  return result;
}

export function load_jpeg(file: Buffer): Surface {
  const declared = declared_by(file);
  const surface = surface_of(extended.load_extended(file, 'JPEG', check_declared(file, declared, DENSITY)));
  // Adobe's files store how much of each ink is absent.
  if (format_of(surface).bytes === 4)
    return rebuilt(surface, RGB, (inks, at, i) => (inks[at + i] * inks[at + 3] + 127) / 255);
  if (declared.bytes !== 1) return surface;
  const grey = rebuilt(surface, INDEXED, (bytes, at) => bytes[at]);
  give_palette(grey, GREY_PALETTE);
  return grey;
}

export function save_jpeg(call: string, surface: Surface): Uint8Array {
  return extended.save_jpeg(pixels(converted(call, surface, RGB), 'read'));
}
