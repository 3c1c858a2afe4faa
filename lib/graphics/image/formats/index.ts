// Detects an image's format from its content, and decodes it.
import { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import type { Surface } from '../../surface/index.js';
import type { Frame } from '../animation.js';
import { load_png_animation } from './apng.js';
import { load_bmp } from './bmp.js';
import { load_gif, load_gif_animation } from './gif.js';
import { is_ico, load_ico } from './ico.js';
import { load_jpeg } from './jpeg.js';
import { PNG_SIGNATURE, load_png } from './png.js';
import { load_pcx, load_pnm, load_qoi } from './sdl_image.js';
import { is_svg, load_svg } from './svg.js';
import { is_tga, load_tga } from './tga.js';
import { load_tiff } from './tiff.js';
import { describe_unsupported } from './unsupported.js';
import { load_webp, load_webp_animation } from './webp.js';
import { is_xpm, load_xpm } from './xpm.js';

interface Format {
  name: string;
  /** `head` is the file's first bytes, as Latin-1. */
  matches(head: string, file: Buffer): boolean;
  /** Must check the size in the header before decoding. */
  load(file: Buffer): Surface;
  /** Returns null for a still image. */
  load_animation?(file: Buffer): Frame[] | null;
}

const HEAD_BYTES = 64;

const FORMATS: Format[] = [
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
  // These two have no signature, but no signature of another format passes their checks.
  { name: 'ICO or CUR', matches: (_, file) => is_ico(file), load: load_ico },
  { name: 'TGA', matches: (_, file) => is_tga(file), load: load_tga },
];

/** Other files can pass these checks, so they are tried only after the signatures of unsupported formats. */
const LOOSELY_MATCHED_FORMATS: Format[] = [
  { name: 'PCX', matches: (_, file) => file[0] === 10 && file[1] === 5 && file[2] < 2, load: load_pcx },
  { name: 'SVG', matches: (_, file) => is_svg(file), load: (file) => load_svg(file, null) },
];

function quoted(file_name: string): string {
  return file_name === '' ? 'the data' : `'${file_name}'`;
}

function find_format(call: string, file_name: string, file: Buffer): Format {
  const head = file.toString('latin1', 0, HEAD_BYTES);
  for (const format of FORMATS) if (format.matches(head, file)) return format;
  const unsupported = describe_unsupported(head);
  const guess = unsupported === null && LOOSELY_MATCHED_FORMATS.find((format) => format.matches(head, file));
  if (guess) return guess;
  const names = [...FORMATS, ...LOOSELY_MATCHED_FORMATS].map(({ name }) => name).join(', ');
  throw new error(`${call}: ${quoted(file_name)} is ${unsupported ?? `in none of these formats: ${names}`}`);
}

/** Runs a decoder, and adds the file's name and detected format to its error. */
function decode<Result>(
  call: string,
  file_name: string,
  bytes: Uint8Array,
  run: (format: Format, file: Buffer) => Result,
): Result {
  const file = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = find_format(call, file_name, file);
  try {
    return run(format, file);
  } catch (cause) {
    // Any other exception is a bug in the decoder, and must not be reported as a damaged file.
    if (!(cause instanceof error)) throw cause;
    throw new error(`${call}: cannot load ${quoted(file_name)} as ${format.name}: ${cause.message}`, { cause });
  }
}

export function decode_image(call: string, file_name: string, bytes: Uint8Array): Surface {
  return decode(call, file_name, bytes, (format, file) => format.load(file));
}

export function decode_animation(call: string, file_name: string, bytes: Uint8Array): Frame[] {
  return decode(call, file_name, bytes, (format, file) => format.load_animation?.(file) ?? [[format.load(file), 0]]);
}

export function decode_sized_svg(call: string, file_name: string, bytes: Uint8Array, size: [number, number]): Surface {
  return decode(call, file_name, bytes, (format, file) => {
    if (format.name !== 'SVG') throw new error('only an SVG can be loaded at a chosen size');
    return load_svg(file, size);
  });
}
