// PNG. The addon parses a file's chunks as well as its pixels, since most of a game's images are small PNGs that load
// before V8 has optimised anything.
import { Buffer } from 'node:buffer';
import {
  ABGR,
  INDEXED,
  type Surface,
  converted,
  format_of,
  give_key,
  give_palette,
  height_of,
  key_of,
  palette_of,
  pixels,
  surface_over,
  width_of,
} from '../../surface/index.js';
import { GREY_PALETTE, RGB, check_header_size } from '../decoded.js';
import { extended } from '../native.js';

type Chunk = [type: string, content: Uint8Array];

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

const [COLOR, PALETTE, COLOR_ALPHA] = [2, 3, 6];

/** Deflate packs at most 1,032 bytes into one. */
const MAX_BITS_PER_BYTE = 8 * 1032;

/** With one more for each row, these let the addon decompress in the Surface's own memory. See its png.h. */
const SPARE_BYTES = 4;

const measured = new Float64Array(5);

export function load_png(file: Uint8Array): Surface {
  const palette = extended.measure_png(file, measured);
  const size = { width: measured[0], height: measured[1], bytes: measured[2] };
  check_header_size(file, size, MAX_BITS_PER_BYTE / measured[3]);
  // `| 0` makes V8 keep these as small integers, which the rest of tsgame expects of a Surface.
  const width = size.width | 0;
  const height = size.height | 0;
  const format = size.bytes === 4 ? ABGR : size.bytes === 3 ? RGB : INDEXED;
  const pitch = (width * format.bytes + 3) & ~3;
  const memory = Buffer.allocUnsafeSlow((pitch + 1) * height + SPARE_BYTES);
  extended.decode_png(file, memory, pitch, format.id);
  const bytes = new Uint8Array(memory.buffer, memory.byteOffset, pitch * height);
  const surface = surface_over(bytes, width, height, pitch, format, false);
  if (format.indexed) {
    give_palette(surface, palette ?? GREY_PALETTE);
    give_key(surface, measured[4]);
  }
  return surface;
}

function encode_chunk([type, content]: Chunk): Buffer {
  const bytes = Buffer.alloc(12 + content.length);
  bytes.writeUInt32BE(content.length);
  bytes.write(type, 4);
  bytes.set(content, 8);
  bytes.writeUInt32BE(extended.png_crc(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A whole file, from the chunks before its end chunk. */
export function png_file(chunks: Chunk[]): Buffer {
  const end = encode_chunk(['IEND', new Uint8Array(0)]);
  return Buffer.concat([Buffer.from(PNG_SIGNATURE, 'latin1'), ...chunks.map(encode_chunk), end]);
}

function palette_chunks(palette: Uint8Array, key: number | null): Chunk[] {
  const colors: Chunk = ['PLTE', palette.filter((_, at) => at % 4 < 3)];
  if (key === null || 4 * key >= palette.length) return [colors];
  return [colors, ['tRNS', new Uint8Array(key + 1).fill(255, 0, key)]];
}

export function save_png(call: string, surface: Surface): Uint8Array {
  const palette = palette_of(surface);
  const format = palette ? INDEXED : format_of(surface).has_alpha ? ABGR : RGB;
  const data = extended.encode_png(pixels(palette ? surface : converted(call, surface, format), 'read'));
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width_of(surface), 0);
  header.writeUInt32BE(height_of(surface), 4);
  header.set([8, palette ? PALETTE : format.has_alpha ? COLOR_ALPHA : COLOR], 8);
  return png_file([['IHDR', header], ...(palette ? palette_chunks(palette, key_of(surface)) : []), ['IDAT', data]]);
}
