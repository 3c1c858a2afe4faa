// Tells a picture's format by its content, and decodes it.
import { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import type { Surface } from '../../surface/index.js';
import type { Frame } from '../animation.js';
import { load_bmp } from './bmp.js';
import { load_gif, load_gif_animation } from './gif.js';
import { is_ico, load_ico } from './ico.js';
import { load_jpeg } from './jpeg.js';
import { PNG_SIGNATURE, load_png, load_png_animation } from './png.js';
import { load_pcx, load_pnm, load_qoi } from './simple.js';
import { is_svg, load_svg } from './svg.js';
import { is_tga, load_tga } from './tga.js';
import { load_tiff } from './tiff.js';
import { describe_unread } from './unread.js';
import { load_webp, load_webp_animation } from './webp.js';
import { is_xpm, load_xpm } from './xpm.js';

interface Format {
  name: string;
  /** `head` is the file's first bytes, as Latin-1. */
  matches(head: string, file: Buffer): boolean;
  /** Checks the size that the header declares before it decodes. */
  load(file: Buffer): Surface;
  /** Returns null for a still image. */
  load_animation?(file: Buffer): Frame[] | null;
}

const HEAD_BYTES = 64;

const SIGNED: Format[] = [
  {
    name: 'PNG',
    matches: (head) => head.startsWith(PNG_SIGNATURE),
    load: load_png,
    load_animation: load_png_animation,
  },
  { name: 'JPEG', matches: (head) => head.startsWith('\xff\xd8\xff'), load: load_jpeg },
  { name: 'GIF', matches: (head) => head.startsWith('GIF8'), load: load_gif, load_animation: load_gif_animation },
  { name: 'BMP', matches: (head) => head.startsWith('BM'), load: load_bmp },
  {
    name: 'WebP',
    matches: (head) => /^RIFF.{4}WEBP/s.test(head),
    load: load_webp,
    load_animation: load_webp_animation,
  },
  { name: 'TIFF', matches: (head) => /^(II[*+]\0|MM\0[*+])/.test(head), load: load_tiff },
  { name: 'QOI', matches: (head) => head.startsWith('qoif'), load: load_qoi },
  { name: 'PNM', matches: (head) => /^P[1-6]\s/.test(head), load: load_pnm },
  { name: 'XPM', matches: is_xpm, load: load_xpm },
];

/** These have no signature, so a file that has one is never taken for them. */
const GUESSED: Format[] = [
  { name: 'ICO or CUR', matches: (_, file) => is_ico(file), load: load_ico },
  { name: 'PCX', matches: (_, file) => file[0] === 10 && file[1] === 5 && file[2] < 2, load: load_pcx },
  { name: 'TGA', matches: (_, file) => is_tga(file), load: load_tga },
  { name: 'SVG', matches: (_, file) => is_svg(file), load: (file) => load_svg(file, null) },
];

function subject_of(label: string): string {
  return label === '' ? 'the data' : `'${label}'`;
}

function find_format(call: string, label: string, file: Buffer): Format {
  const head = file.toString('latin1', 0, HEAD_BYTES);
  for (const format of SIGNED) if (format.matches(head, file)) return format;
  const unread = describe_unread(head);
  const guess = unread === null && GUESSED.find((format) => format.matches(head, file));
  if (guess) return guess;
  const names = [...SIGNED, ...GUESSED].map(({ name }) => name).join(', ');
  throw new error(`${call}: ${subject_of(label)} is ${unread ?? `in none of these formats: ${names}`}`);
}

/** Runs a decoder on a file, and says in its refusal which file it was and what it was taken for. */
function decode<Result>(
  call: string,
  label: string,
  bytes: Uint8Array,
  run: (format: Format, file: Buffer) => Result,
): Result {
  const file = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = find_format(call, label, file);
  try {
    return run(format, file);
  } catch (cause) {
    // Anything else is a fault of the decoder's, and must not pass for one of the file's.
    if (!(cause instanceof error)) throw cause;
    throw new error(`${call}: cannot load ${subject_of(label)} as ${format.name}: ${cause.message}`, { cause });
  }
}

export function decode_picture(call: string, label: string, bytes: Uint8Array): Surface {
  return decode(call, label, bytes, (format, file) => format.load(file));
}

export function decode_animation(call: string, label: string, bytes: Uint8Array): Frame[] {
  return decode(call, label, bytes, (format, file) => format.load_animation?.(file) ?? [[format.load(file), 0]]);
}

export function decode_sized_svg(call: string, label: string, bytes: Uint8Array, size: [number, number]): Surface {
  return decode(call, label, bytes, (format, file) => {
    if (format.name !== 'SVG') throw new error('only an SVG has any size');
    return load_svg(file, size);
  });
}
