// PNG's chunks, on Node's zlib; native/image/png.cc does the rows.
//
// SDL_image is not used here. On libpng it prints every complaint to stderr and misreads transparent greys, and on
// stb_image it gives other pixel formats and cannot write a palette.
import { Buffer } from 'node:buffer';
import { deflateSync, inflateSync } from 'node:zlib';
import { error } from '../../base/errors.js';
import {
  ABGR,
  INDEXED,
  type PixelFormat,
  type Surface,
  converted,
  format_of,
  give_key,
  give_palette,
  height_of,
  palette_of,
  pixels,
  uninitialised_surface,
  width_of,
} from '../surface/index.js';
import { GREY_PALETTE, RGB, check_declared, padded_palette } from './decoded.js';
import { extended } from './native.js';

export const PNG_SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

const [GREY, COLOR, PALETTE, GREY_ALPHA, COLOR_ALPHA] = [0, 2, 3, 4, 6];

const KINDS = new Map([
  [GREY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [COLOR, { channels: 3, depths: [8, 16] }],
  [PALETTE, { channels: 1, depths: [1, 2, 4, 8] }],
  [GREY_ALPHA, { channels: 2, depths: [8, 16] }],
  [COLOR_ALPHA, { channels: 4, depths: [8, 16] }],
]);

/** Deflate packs at most 1,032 bytes into one. */
const BITS_PER_BYTE = 8 * 1032;

interface Chunks {
  colors?: Buffer;
  transparency?: Buffer;
  data: Buffer;
}

function read_chunks(file: Buffer): Chunks {
  const chunks: Chunks = { data: Buffer.allocUnsafe(file.length) };
  let length = 0;
  for (let at = 8; at + 8 <= file.length;) {
    const type = file.toString('latin1', at + 4, at + 8);
    const content = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    if (type === 'IEND') break;
    if (type === 'IDAT') length += content.copy(chunks.data, length);
    if (type === 'PLTE') chunks.colors = content;
    if (type === 'tRNS') chunks.transparency = content;
    at += 12 + content.length;
  }
  return { ...chunks, data: chunks.data.subarray(0, length) };
}

/** How the file's pixels become a Surface's. */
interface Plan {
  format: PixelFormat;
  /** The file's palette, with its alphas. */
  colors?: Uint8Array;
  /** The samples of the transparent colour. */
  samples?: number[];
  /** The transparent index. */
  key?: number;
}

function plan_for(kind: number, { colors, transparency }: Chunks): Plan {
  if (kind === GREY_ALPHA || kind === COLOR_ALPHA) return { format: ABGR };
  if (kind !== PALETTE) {
    const offsets = kind === GREY ? [0, 0, 0] : [0, 2, 4];
    if (transparency?.length !== offsets[2] + 2) return { format: kind === GREY ? INDEXED : RGB };
    return { format: ABGR, samples: offsets.map((at) => transparency.readUInt16BE(at)) };
  }
  if (!colors) throw new error('it has no palette');
  const palette = padded_palette(colors);
  const alphas = [...(transparency?.subarray(0, 256) ?? [])];
  const key = alphas.indexOf(0);
  if (alphas.every((alpha, i) => alpha === 255 || i === key)) return { format: INDEXED, colors: palette, key };
  alphas.forEach((alpha, i) => (palette[4 * i + 3] = alpha));
  return { format: ABGR, colors: palette };
}

export function load_png(file: Buffer): Surface {
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const [depth, kind, interlace] = [24, 25, 28].map((at) => file.readUInt8(at));
  const { channels = 0, depths } = KINDS.get(kind) ?? {};
  if (file.toString('latin1', 12, 16) !== 'IHDR' || !depths?.includes(depth) || interlace > 1) {
    throw new error('its header is damaged');
  }
  const chunks = read_chunks(file);
  const { format, colors, samples = null, key = -1 } = plan_for(kind, chunks);
  const bits = depth * channels;
  check_declared(file, { width, height, bytes: format.bytes }, BITS_PER_BYTE / bits);

  // Interlacing nearly doubles the rows, each with a filter byte and a partial one. Some writers add a little more.
  const most_bytes = Math.ceil((width * bits) / 8) * height + 4 * height + 4096;
  const rows = inflateSync(chunks.data, { chunkSize: most_bytes, maxOutputLength: most_bytes });
  const surface = uninitialised_surface('image.load', width, height, format);
  extended.unpack_png(
    pixels(surface, 'write'),
    rows,
    depth,
    channels,
    interlace === 1,
    colors ?? new Uint8Array(0),
    samples,
  );
  if (format.indexed) give_palette(surface, colors ?? GREY_PALETTE);
  give_key(surface, key);
  return surface;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function chunk(type: string, content: Uint8Array): Buffer {
  const bytes = Buffer.alloc(12 + content.length);
  bytes.writeUInt32BE(content.length);
  bytes.write(type, 4);
  bytes.set(content, 8);
  let crc = -1;
  for (let at = 4; at < bytes.length - 4; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  bytes.writeInt32BE(~crc, bytes.length - 4);
  return bytes;
}

export function save_png(call: string, surface: Surface): Uint8Array {
  const width = width_of(surface);
  const height = height_of(surface);
  const palette = palette_of(surface);
  const format = palette ? INDEXED : format_of(surface).has_alpha ? ABGR : RGB;
  const rows = new Uint8Array((1 + width * format.bytes) * height);
  extended.filter_png(pixels(palette ? surface : converted(call, surface, format), 'read'), rows);
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set([8, palette ? PALETTE : format.has_alpha ? COLOR_ALPHA : COLOR], 8);
  const colors = palette
    ? [
        chunk(
          'PLTE',
          palette.filter((_, at) => at % 4 < 3),
        ),
      ]
    : [];
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk('IHDR', header),
    ...colors,
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', new Uint8Array(0)),
  ]);
}
