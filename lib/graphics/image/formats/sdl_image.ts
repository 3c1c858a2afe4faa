// The formats that SDL_image decodes. Only their sizes are read here, to check the limits first.
import type { Buffer } from 'node:buffer';
import type { Surface } from '../../surface/index.js';
import { type HeaderSize, check_header_size, surface_of } from '../decoded.js';
import { extended } from '../native.js';
import { big_endian, little_endian } from './fields.js';

export function load_with_sdl_image(
  file: Buffer,
  type: string,
  size: HeaderSize,
  max_pixels_per_byte: number,
): Surface {
  return surface_of(extended.load_extended(file, type, check_header_size(file, size, max_pixels_per_byte)));
}

export function load_qoi(file: Buffer): Surface {
  const size = { width: big_endian(file, 4, 4), height: big_endian(file, 8, 4), bytes: 4 };
  return load_with_sdl_image(file, 'QOI', size, 62);
}

export function load_pcx(file: Buffer): Surface {
  const signed = (at: number): number => (little_endian(file, at, 2) << 16) >> 16;
  const extent = (at: number): number => signed(at + 4) - signed(at) + 1;
  return load_with_sdl_image(file, 'PCX', { width: extent(4), height: extent(6), bytes: file[65] === 3 ? 3 : 1 }, 256);
}

const MAX_PNM_HEADER_BYTES = 2 ** 20;

function* pnm_numbers(file: Buffer): Generator<number> {
  for (const [word] of file.toString('latin1', 2, MAX_PNM_HEADER_BYTES).matchAll(/#.*|[^\s#]+/g)) {
    if (!word.startsWith('#')) yield Number(word);
  }
}

export function load_pnm(file: Buffer): Surface {
  const [width, height] = pnm_numbers(file);
  const bytes = /[36]/.test(file.toString('latin1', 1, 2)) ? 3 : 1;
  return load_with_sdl_image(file, 'PNM', { width: width || 0, height: height || 0, bytes }, 8);
}
