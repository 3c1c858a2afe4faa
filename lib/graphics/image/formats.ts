// Tells a picture's format by its content, checks the size that its header declares, and decodes it.
import { Buffer } from 'node:buffer';
import { error } from '../../base/errors.js';
import type { Surface } from '../surface/index.js';
import { type Frame, compose, type Animation } from './animation.js';
import { type Declared, check_declared, surface_of } from './decoded.js';
import { load_gif, split_gif } from './gif.js';
import { load_jpeg } from './jpeg.js';
import { bitmap, extended } from './native.js';
import { PNG_SIGNATURE, load_png } from './png.js';
import { is_svg, load_svg } from './svg.js';
import { declared_by_tga, is_tga } from './tga.js';
import { load_webp, split_webp } from './webp.js';

interface Format {
  name: string;
  matches(file: Buffer): boolean;
  load(file: Buffer): Surface;
  split?(file: Buffer): Animation | null;
}

function starts_with(pattern: RegExp): Format['matches'] {
  return (file) => pattern.test(file.toString('latin1', 0, 12));
}

/** A format that SDL_image decodes with no help. */
function plain(
  name: string,
  matches: Format['matches'],
  declared: (file: Buffer) => Declared,
  density: number,
): Format {
  const load = (file: Buffer): Surface => {
    const most_bytes = check_declared(file, declared(file), density);
    return surface_of(extended.load_extended(file, name, most_bytes));
  };
  return { name, matches, load };
}

function load_bmp(file: Buffer): Surface {
  const is_os2 = file.readUInt32LE(14) === 12;
  const [width, height] = is_os2
    ? [file.readUInt16LE(18), file.readUInt16LE(20)]
    : [file.readInt32LE(18), file.readInt32LE(22)];
  const bytes = Math.ceil(file.readUInt16LE(is_os2 ? 24 : 28) / 8);
  // A negative height means that the top row comes first.
  return surface_of(bitmap.load_bmp(file, check_declared(file, { width, height: Math.abs(height), bytes }, 128)));
}

function declared_by_qoi(file: Buffer): Declared {
  return { width: file.readUInt32BE(4), height: file.readUInt32BE(8), bytes: 4 };
}

function declared_by_pcx(file: Buffer): Declared {
  const extent = (at: number): number => file.readInt16LE(at + 4) - file.readInt16LE(at) + 1;
  return { width: extent(4), height: extent(6), bytes: file[65] === 3 ? 3 : 1 };
}

function declared_by_pnm(file: Buffer): Declared {
  const [width = 0, height = 0] = file
    .toString('latin1', 2, 4096)
    .replace(/#.*/g, '')
    .trim()
    .split(/\s+/, 2)
    .map(Number);
  return { width: width || 0, height: height || 0, bytes: /[36]/.test(file.toString('latin1', 1, 2)) ? 3 : 1 };
}

/** The formats without a signature come last. */
const FORMATS: Format[] = [
  { name: 'PNG', matches: (file) => PNG_SIGNATURE.equals(file.subarray(0, 8)), load: load_png },
  { name: 'JPEG', matches: starts_with(/^\xff\xd8\xff/), load: load_jpeg },
  { name: 'GIF', matches: starts_with(/^GIF8[79]a/), load: load_gif, split: split_gif },
  { name: 'BMP', matches: starts_with(/^BM/), load: load_bmp },
  { name: 'WebP', matches: starts_with(/^RIFF.{4}WEBP/s), load: load_webp, split: split_webp },
  plain('QOI', starts_with(/^qoif/), declared_by_qoi, 62),
  plain('PNM', starts_with(/^P[1-6]\s/), declared_by_pnm, 8),
  plain('PCX', (file) => file[0] === 10 && file[1] === 5 && file[2] < 2, declared_by_pcx, 256),
  plain('TGA', is_tga, declared_by_tga, 64),
  { name: 'SVG', matches: is_svg, load: (file) => load_svg(file, null) },
];

/** Runs a decoder on a file, and says in any failure which file it was and what it was taken for. */
function decode<Result>(
  call: string,
  label: string,
  bytes: Uint8Array,
  run: (format: Format, file: Buffer) => Result,
): Result {
  const file = bytes.length > 0 ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : Buffer.alloc(0);
  const subject = label === '' ? 'the data' : `'${label}'`;
  const format = FORMATS.find((known) => known.matches(file));
  if (!format) {
    throw new error(`${call}: ${subject} is in none of these formats: ${FORMATS.map(({ name }) => name).join(', ')}`);
  }
  try {
    return run(format, file);
  } catch (cause) {
    // Headers are read with Buffer's methods, which throw these at the end of a file.
    const is_short = /^ERR_(BUFFER_OUT_OF_BOUNDS|OUT_OF_RANGE)$/.test(String((cause as NodeJS.ErrnoException).code));
    const reason = is_short ? 'it ends early' : (cause as Error).message;
    throw new error(`${call}: cannot load ${subject} as ${format.name}: ${reason}`, { cause });
  }
}

export function decode_picture(call: string, label: string, bytes: Uint8Array): Surface {
  return decode(call, label, bytes, (format, file) => format.load(file));
}

export function decode_animation(call: string, label: string, bytes: Uint8Array): Frame[] {
  return decode(call, label, bytes, (format, file) => {
    const animation = format.split?.(file);
    return animation ? compose(animation) : [[format.load(file), 0]];
  });
}

export function decode_sized_svg(call: string, label: string, bytes: Uint8Array, size: [number, number]): Surface {
  return decode(call, label, bytes, (format, file) => {
    if (format.name !== 'SVG') throw new error('only an SVG has any size');
    return load_svg(file, size);
  });
}
