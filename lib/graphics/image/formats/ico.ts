// Windows icons and cursors. A file lists several images, each either a PNG or a bitmap followed by a 1-bit mask.
// SDL_image is not used, because it cannot read the PNGs.
import type { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { ARGB, type Surface, pixels, uninitialised_surface } from '../../surface/index.js';
import { check_header_size } from '../decoded.js';
import { byte_at, little_endian } from './fields.js';
import { PNG_SIGNATURE, load_png } from './png.js';

const [HEADER_BYTES, ENTRY_BYTES] = [6, 16];

interface Entry {
  area: number;
  colors: number;
  depth: number;
  data: Buffer;
}

/** An uncompressed TGA can start with the same bytes as a cursor, but its image count is then 0. */
export function is_ico(file: Buffer): boolean {
  return (
    file[0] === 0 && file[1] === 0 && (file[2] === 1 || file[2] === 2) && file[3] === 0 && file[4] > 0 && file[5] === 0
  );
}

function read_entry(file: Buffer, at: number): Entry {
  // In each of these, 0 stands for 256.
  const [width, height, colors] = [0, 1, 2].map((i) => byte_at(file, at + i) || 256);
  const depth = little_endian(file, at + 6, 2);
  return { area: width * height, colors, depth, data: file.subarray(little_endian(file, at + 12, 4)) };
}

function is_png({ data }: Entry): boolean {
  return data.toString('latin1', 0, PNG_SIGNATURE.length) === PNG_SIGNATURE;
}

function load_bitmap(data: Buffer): Surface {
  const width = little_endian(data, 4, 4);
  // The stored height includes the mask's rows.
  const height = little_endian(data, 8, 4) >>> 1;
  const depth = little_endian(data, 14, 2);
  if (![1, 4, 8, 16, 24, 32].includes(depth) || little_endian(data, 16, 4) !== 0) {
    throw new error('its image is compressed, or has an unknown depth');
  }
  check_header_size(data, { width, height, bytes: 4 }, 8);
  const pitch_for = (bits: number): number => 4 * Math.ceil((width * bits) / 32);
  const table = little_endian(data, 0, 4);
  const rows = table + 4 * (little_endian(data, 32, 4) || (depth <= 8 ? 1 << depth : 0));
  const mask = rows + height * pitch_for(depth);
  if (mask > data.length) throw new error('its pixels end early');

  const field = (row: number, x: number, bits: number): number =>
    (data[row + ((x * bits) >> 3)] >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
  const color_at = (row: number, x: number): number => {
    if (depth <= 8) return little_endian(data, table + 4 * field(row, x, depth), 3);
    const value = little_endian(data, row + (x * depth) / 8, depth / 8);
    const widened = (i: number): number => ((((value >> (5 * i)) & 31) * 255) / 31) << (8 * i);
    return depth === 16 ? widened(0) | widened(1) | widened(2) : value;
  };
  // Before Windows XP the fourth byte was left 0, and only the mask gave transparency.
  const has_alpha = depth === 32 && data.subarray(rows, mask).some((value, at) => at % 4 === 3 && value > 0);

  const surface = uninitialised_surface('image.load', width, height, ARGB);
  const [bytes, offset, , , pitch] = pixels(surface, 'write');
  for (let y = 0; y < height; y++) {
    const out = new Int32Array(bytes.buffer, bytes.byteOffset + offset + (height - 1 - y) * pitch, width);
    const [row, mask_row] = [rows + y * pitch_for(depth), mask + y * pitch_for(1)];
    for (let x = 0; x < width; x++) out[x] = color_at(row, x) | (has_alpha || field(mask_row, x, 1) ? 0 : 0xff000000);
  }
  return surface;
}

export function load_ico(file: Buffer): Surface {
  const entries = Array.from({ length: file[4] }, (_, i) => read_entry(file, HEADER_BYTES + i * ENTRY_BYTES));
  // pygame takes the first image with the most colours, and fails if that is a PNG. In that case we take the largest.
  let entry = entries.reduce((best, next) => (next.colors > best.colors ? next : best));
  if (is_png(entry))
    entry = entries.reduce((best, next) => ((next.area - best.area || next.depth - best.depth) > 0 ? next : best));
  return is_png(entry) ? load_png(entry.data) : load_bitmap(entry.data);
}
