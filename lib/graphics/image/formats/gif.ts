// GIF. SDL_image is not used, because damaged codes make its decoder write past a buffer, and its animations lose the
// offsets and transparency of frames.
import type { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { INDEXED, type Surface, give_key, give_palette, key_of, surface_over } from '../../surface/index.js';
import { type Frame, MAX_FRAMES, type Subframe, compose } from '../animation.js';
import { check_header_size, padded_palette } from '../decoded.js';
import { basic } from '../native.js';
import { byte_at, little_endian } from './fields.js';

const [EXTENSION, CONTROL, IMAGE, TRAILER] = [0x21, 0xf9, 0x2c, 0x3b];

/** The longest code stands for 4,096 pixels, in 12 bits. */
const MAX_PIXELS_PER_BYTE = 2731;

function table_bytes(flags: number): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

function skip_blocks(file: Buffer, at: number): number {
  while (at < file.length && file[at] > 0) at += 1 + file[at];
  return at + 1;
}

/** One frame's parts of the file. */
interface GifFrame {
  area: Subframe['area'];
  is_interlaced: boolean;
  colors: Uint8Array;
  /** The transparent index, or -1. */
  key: number;
  delay_ms: number;
  disposal: Subframe['disposal'];
  /** The LZW code size, and the blocks of codes. */
  data: Uint8Array;
}

const DISPOSALS = ['keep', 'keep', 'clear', 'restore'] as const;

/** `control` is the offset of the frame's graphic control extension, or -1. */
function read_frame(file: Buffer, start: number, control: number): GifFrame {
  const flags = byte_at(file, start + 9);
  const data_start = start + 10 + table_bytes(flags);
  const control_flags = control < 0 ? 0 : file[control + 3];
  const hundredths = control < 0 ? 0 : little_endian(file, control + 4, 2);
  return {
    area: [1, 3, 5, 7].map((at) => little_endian(file, start + at, 2)) as Subframe['area'],
    is_interlaced: (flags & 0x40) !== 0,
    colors: flags & 0x80 ? file.subarray(start + 10, data_start) : file.subarray(13, 13 + table_bytes(file[10])),
    key: control_flags & 1 ? file[control + 6] : -1,
    // Browsers slow the shortest delays down to this, and animations count on it.
    delay_ms: hundredths < 2 ? 100 : 10 * hundredths,
    disposal: DISPOSALS[(control_flags >> 2) & 7] ?? 'keep',
    data: file.subarray(data_start, skip_blocks(file, data_start + 1)),
  };
}

function* frames_of(file: Buffer): Generator<GifFrame> {
  let [control, count] = [-1, 0];
  for (let at = 13 + table_bytes(byte_at(file, 10)); at < file.length && file[at] !== TRAILER && count <= MAX_FRAMES;) {
    const start = at++;
    if (file[start] === EXTENSION) {
      at = skip_blocks(file, start + 2);
      if (file[start + 1] === CONTROL && file[start + 2] >= 4) control = start;
    } else if (file[start] === IMAGE) {
      const frame = read_frame(file, start, control);
      yield frame;
      [at, control, count] = [start + 10 + table_bytes(file[start + 9]) + frame.data.length, -1, count + 1];
    }
  }
}

/** Some encoders write a frame of no size or with no data, only to add a delay. */
function has_pixels({ area, data }: GifFrame): boolean {
  return area[2] > 0 && area[3] > 0 && basic.decompress_lzw(data, new Uint8Array(1)) > 0;
}

function first_with_pixels(frames: Iterable<GifFrame>): GifFrame {
  for (const frame of frames) if (has_pixels(frame)) return frame;
  throw new error('it has no frames with pixels');
}

/** Some encoders make the canvas smaller than the first frame, or 0 by 0. */
function canvas_size(file: Buffer, { area: [x, y, width, height] }: GifFrame): [width: number, height: number] {
  return [Math.max(little_endian(file, 6, 2), x + width), Math.max(little_endian(file, 8, 2), y + height)];
}

/** The first row and the step of each pass. */
const SEQUENTIAL_PASSES = [[0, 1]];
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

function unused_index(indices: Uint8Array): number {
  const is_used = new Uint8Array(256);
  for (let i = 0; i < indices.length; i++) is_used[indices[i]] = 1;
  return is_used.lastIndexOf(0);
}

/**
 * Decodes a frame to (x, y) on an 8-bit Surface of the given size. The pixels that it does not cover are transparent,
 * unless it uses all 256 indices and has no transparent one.
 */
function decode_frame(frame: GifFrame, x: number, y: number, width: number, height: number): Surface {
  const [, , frame_width, frame_height] = frame.area;
  const whole = new Uint8Array(frame_width * frame_height);
  const indices = whole.subarray(0, basic.decompress_lzw(frame.data, whole));
  const key = frame.key < 0 && indices.length < width * height ? unused_index(indices) : frame.key;
  const pitch = (width + 3) & ~3;
  const bytes = new Uint8Array(pitch * height);
  if (indices.length < width * height) bytes.fill(Math.max(key, 0));
  let at = 0;
  for (const [first, step] of frame.is_interlaced ? INTERLACED_PASSES : SEQUENTIAL_PASSES) {
    for (let row = first; row < frame_height; row += step) {
      bytes.set(indices.subarray(at, (at += frame_width)), (y + row) * pitch + x);
    }
  }
  const surface = surface_over(bytes, width, height, pitch, INDEXED, false);
  give_palette(surface, padded_palette(frame.colors));
  give_key(surface, key);
  return surface;
}

function subframe_of(frame: GifFrame): Subframe {
  const { area, delay_ms, disposal } = frame;
  const load = (): Surface | null => {
    if (!has_pixels(frame)) return null;
    check_header_size(frame.data, { width: area[2], height: area[3], bytes: 1 }, MAX_PIXELS_PER_BYTE);
    return decode_frame(frame, 0, 0, area[2], area[3]);
  };
  return { area, delay_ms, disposal, blends: true, load };
}

/** Loads the first frame that has pixels, on a Surface as large as the whole canvas. */
export function load_gif(file: Buffer): Surface {
  const frame = first_with_pixels(frames_of(file));
  const [width, height] = canvas_size(file, frame);
  check_header_size(file, { width, height, bytes: 1 }, MAX_PIXELS_PER_BYTE);
  const [x, y, frame_width, frame_height] = frame.area;
  const surface = decode_frame(frame, x, y, width, height);
  if (key_of(surface) !== null || frame_width * frame_height === width * height) return surface;
  // No index is free to be the colorkey, so the border needs alpha.
  return compose({ width, height, subframes: [subframe_of(frame)] })[0][0];
}

export function load_gif_animation(file: Buffer): Frame[] {
  const frames = [...frames_of(file)];
  const [width, height] = canvas_size(file, first_with_pixels(frames));
  return compose({ width, height, subframes: frames.map(subframe_of) });
}
