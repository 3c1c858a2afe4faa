// Reads and writes the chunks of PNG and APNG files. native/graphics/image/png.cc handles the pixel data.
//
// SDL_image is not used. With libpng it is slow, prints warnings to stderr and misreads transparent greys. With
// stb_image it gives different pixel formats and cannot save a palette.
import { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { uncleared_buffer } from '../../arrays/native.js';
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
  key_of,
  palette_of,
  pixels,
  surface_over,
  uninitialised_surface,
  width_of,
} from '../../surface/index.js';
import { type Frame, MAX_FRAMES, type Subframe, compose } from '../animation.js';
import { GREY_PALETTE, RGB, check_header_size, padded_palette } from '../decoded.js';
import { extended } from '../native.js';
import { big_endian, byte_at } from './fields.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';

const [GREY, COLOR, PALETTE, GREY_ALPHA, COLOR_ALPHA] = [0, 2, 3, 4, 6];

const COLOR_TYPES = new Map([
  [GREY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [COLOR, { channels: 3, depths: [8, 16] }],
  [PALETTE, { channels: 1, depths: [1, 2, 4, 8] }],
  [GREY_ALPHA, { channels: 2, depths: [8, 16] }],
  [COLOR_ALPHA, { channels: 4, depths: [8, 16] }],
]);

/** Deflate packs at most 1,032 bytes into one. */
const MAX_BITS_PER_BYTE = 8 * 1032;

/** An image of at least this size is decompressed in the Surface's own memory, which halves its peak memory. */
const LARGE_BYTES = 2 ** 22;
/** The extra bytes that this needs; see native/graphics/image/png.h. */
const SPARE_BYTES = 4;
const NO_BYTES = new Uint8Array(0);

/** A chunk's four-letter type, as one number. */
const enum Chunk {
  IHDR = 0x49484452,
  PLTE = 0x504c5445,
  tRNS = 0x74524e53,
  IDAT = 0x49444154,
  IEND = 0x49454e44,
  acTL = 0x6163544c,
  fcTL = 0x6663544c,
  fdAT = 0x66644154,
  CgBI = 0x43674249,
}

interface Chunks {
  colors: Uint8Array | null;
  transparency: Uint8Array | null;
  /** The data of the default image, which may also be the first frame of an animation. */
  data: Uint8Array[];
  /** Null unless the file is an APNG. */
  frames: { control: Uint8Array; data: Uint8Array[] }[] | null;
  /** The result of `has_intact_data_chunks`, once it has been needed. */
  is_intact?: boolean;
}

function read_chunks(file: Uint8Array): Chunks {
  const chunks: Chunks = { colors: null, transparency: null, data: [], frames: null };
  const { buffer, byteOffset, length: end } = file;
  const numbers = new DataView(buffer, byteOffset, end);
  for (let at = 8; at + 8 <= end;) {
    const length = Math.min(numbers.getUint32(at), end - at - 8);
    const type: Chunk = numbers.getUint32(at + 4);
    if (type === Chunk.IEND) break;
    const content = new Uint8Array(buffer, byteOffset + at + 8, length);
    if (type === Chunk.IDAT) {
      if (length > 0) chunks.data.push(content);
      if (chunks.frames?.length === 1) chunks.frames[0].data = chunks.data;
    } else if (type === Chunk.PLTE) chunks.colors = content;
    else if (type === Chunk.tRNS) chunks.transparency = content;
    else if (type === Chunk.acTL && chunks.data.length === 0) chunks.frames = [];
    else if (type === Chunk.fcTL && chunks.frames && chunks.frames.length <= MAX_FRAMES) {
      chunks.frames.push({ control: content, data: [] });
    } else if (type === Chunk.fdAT && length > 4) chunks.frames?.at(-1)?.data.push(content.subarray(4));
    at += 12 + length;
  }
  return chunks;
}

/** Whether every complete data chunk has the right CRC. */
function has_intact_data_chunks(file: Uint8Array): boolean {
  for (let at = 8, end; at + 12 <= file.length && (end = at + 12 + big_endian(file, at, 4)) <= file.length; at = end) {
    const type: Chunk = big_endian(file, at + 4, 4);
    const has_data = type === Chunk.IDAT || type === Chunk.fdAT;
    if (has_data && extended.png_crc(file.subarray(at + 4, end - 4)) !== big_endian(file, end - 4, 4)) return false;
  }
  return true;
}

/** How to convert the file's pixels to the Surface's. */
interface Conversion {
  format: PixelFormat;
  /** The file's palette, with its alphas. */
  colors?: Uint8Array;
  /** The samples of the transparent colour. */
  samples?: number[];
  /** The transparent index. */
  key?: number;
}

function conversion_for(color_type: number, { colors, transparency }: Chunks): Conversion {
  if (color_type === GREY_ALPHA || color_type === COLOR_ALPHA) return { format: ABGR };
  if (color_type !== PALETTE) {
    if (transparency?.length !== (color_type === GREY ? 2 : 6)) return { format: color_type === GREY ? INDEXED : RGB };
    return { format: ABGR, samples: [0, 2, 4].map((at) => big_endian(transparency, color_type === GREY ? 0 : at, 2)) };
  }
  if (!colors) throw new error('it has no palette');
  const palette = padded_palette(colors);
  const alphas = transparency?.subarray(0, 256) ?? NO_BYTES;
  const key = alphas.indexOf(0);
  let needs_only_key = true;
  for (let i = 0; i < alphas.length && needs_only_key; i++) needs_only_key = alphas[i] === 255 || i === key;
  if (needs_only_key) return { format: INDEXED, colors: palette, key };
  for (let i = 0; i < alphas.length; i++) palette[4 * i + 3] = alphas[i];
  return { format: ABGR, colors: palette };
}

/** Decodes the default image or one frame. Both have the bit depth and colour type of the file's header. */
function decode(file: Uint8Array, chunks: Chunks, width: number, height: number, parts: Uint8Array[]): Surface {
  const depth = byte_at(file, 24);
  const color_type = byte_at(file, 25);
  const interlace = byte_at(file, 28);
  const known = COLOR_TYPES.get(color_type);
  const first: Chunk = big_endian(file, 12, 4);
  if (first === Chunk.CgBI) throw new error("it is in Apple's CgBI variant, as Xcode rewrites PNGs");
  if (first !== Chunk.IHDR || !known?.depths.includes(depth) || interlace > 1) throw new error('its header is damaged');
  const { format, colors = null, samples = null, key = -1 } = conversion_for(color_type, chunks);
  check_header_size(file, { width, height, bytes: format.bytes }, MAX_BITS_PER_BYTE / (depth * known.channels));

  const data = parts.length === 1 ? parts[0] : Buffer.concat(parts);
  const pitch = width * format.bytes;
  const is_large = pitch * height >= LARGE_BYTES && pitch % 4 === 0;
  const memory = is_large ? new Uint8Array(uncleared_buffer((pitch + 1) * height + SPARE_BYTES)) : NO_BYTES;
  const surface = is_large
    ? surface_over(memory.subarray(0, pitch * height), width, height, pitch, format, false)
    : uninitialised_surface('image.load', width, height, format);
  if (format.indexed) give_palette(surface, colors ?? GREY_PALETTE);
  give_key(surface, key);
  const target = pixels(surface, 'write');
  if (!extended.decode_png(target, memory, data, depth, known.channels, interlace === 1, colors, samples)) {
    // Some encoders write such data. The chunks' own checksums tell their files from damaged ones.
    chunks.is_intact ??= has_intact_data_chunks(file);
    if (!chunks.is_intact) throw new error('its data is damaged');
  }
  return surface;
}

export function load_png(file: Uint8Array): Surface {
  const chunks = read_chunks(file);
  return decode(file, chunks, big_endian(file, 16, 4), big_endian(file, 20, 4), chunks.data);
}

/** Returns null for a still image. */
export function load_png_animation(file: Uint8Array): Frame[] | null {
  const chunks = read_chunks(file);
  if (!chunks.frames?.length) return null;
  const canvas = { width: big_endian(file, 16, 4), height: big_endian(file, 20, 4) };
  const subframes = chunks.frames.map(({ control, data }): Subframe => {
    const [width, height, x, y] = [4, 8, 12, 16].map((at) => big_endian(control, at, 4));
    if (x + width > canvas.width || y + height > canvas.height) throw new error('a frame lies outside the image');
    const disposal = byte_at(control, 24);
    return {
      area: [x, y, width, height],
      // A fraction of a second, whose denominator is 100 if it is given as 0.
      delay_ms: Math.round((1000 * big_endian(control, 20, 2)) / (big_endian(control, 22, 2) || 100)),
      blends: byte_at(control, 25) === 1,
      disposal: disposal === 1 ? 'clear' : disposal === 2 ? 'restore' : 'keep',
      load: () => decode(file, chunks, width, height, data),
    };
  });
  return compose({ ...canvas, subframes });
}

function chunk(type: Chunk, content: Uint8Array): Buffer {
  const bytes = Buffer.alloc(12 + content.length);
  bytes.writeUInt32BE(content.length);
  bytes.writeUInt32BE(type, 4);
  bytes.set(content, 8);
  bytes.writeUInt32BE(extended.png_crc(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** The PLTE chunk and, if there is a colorkey, a tRNS chunk. */
function palette_chunks(palette: Uint8Array, key: number | null): Buffer[] {
  const colors = chunk(
    Chunk.PLTE,
    palette.filter((_, at) => at % 4 < 3),
  );
  if (key === null || 4 * key >= palette.length) return [colors];
  return [colors, chunk(Chunk.tRNS, new Uint8Array(key + 1).fill(255, 0, key))];
}

export function save_png(call: string, surface: Surface): Uint8Array {
  const palette = palette_of(surface);
  const format = palette ? INDEXED : format_of(surface).has_alpha ? ABGR : RGB;
  const data = extended.encode_png(pixels(palette ? surface : converted(call, surface, format), 'read'));
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width_of(surface), 0);
  header.writeUInt32BE(height_of(surface), 4);
  header.set([8, palette ? PALETTE : format.has_alpha ? COLOR_ALPHA : COLOR], 8);
  return Buffer.concat([
    Buffer.from(PNG_SIGNATURE, 'latin1'),
    chunk(Chunk.IHDR, header),
    ...(palette ? palette_chunks(palette, key_of(surface)) : []),
    chunk(Chunk.IDAT, data),
    chunk(Chunk.IEND, NO_BYTES),
  ]);
}
