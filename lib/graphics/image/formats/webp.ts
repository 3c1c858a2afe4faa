// Splits an animated WebP into files of one frame each, since SDL_image before 2.8 reads no others.
import { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import type { Surface } from '../../surface/index.js';
import { type Animation, MAX_FRAMES, type Patch, compose } from '../animation.js';
import { byte_at, little_endian } from './fields.js';
import { load_with_sdl_image } from './simple.js';

const [HAS_ANIMATION, HAS_ALPHA] = [0x02, 0x10];

function first_chunk(file: Buffer): string {
  return file.toString('latin1', 12, 16);
}

function size_of(file: Buffer): [width: number, height: number] {
  switch (first_chunk(file)) {
    case 'VP8X':
      return [little_endian(file, 24, 3) + 1, little_endian(file, 27, 3) + 1];
    case 'VP8L':
      return [(little_endian(file, 21, 4) & 0x3fff) + 1, ((little_endian(file, 21, 4) >> 14) & 0x3fff) + 1];
    case 'VP8 ':
      return [little_endian(file, 26, 2) & 0x3fff, little_endian(file, 28, 2) & 0x3fff];
    default:
      throw new error('it does not start with a picture');
  }
}

function load_still(file: Buffer): Surface {
  const [width, height] = size_of(file);
  // A flat colour of any size takes a few bytes.
  return load_with_sdl_image(file, 'WebP', { width, height, bytes: 4 }, Infinity);
}

/** From the content of an ANMF chunk: 16 bytes that place the frame, then the chunks of a picture. */
function patch_of(frame: Buffer): Patch {
  const [x, y, width, height, delay_ms] = [0, 3, 6, 9, 12].map((at) => little_endian(frame, at, 3));
  const flags = byte_at(frame, 15);
  const load = (): Surface => {
    const head = Buffer.alloc(30);
    head.write('RIFF....WEBPVP8X\n');
    head.writeUInt32LE(head.length - 8 + frame.length - 16, 4);
    head[20] = HAS_ALPHA;
    frame.copy(head, 24, 6, 12);
    return load_still(Buffer.concat([head, frame.subarray(16)]));
  };
  return {
    area: [2 * x, 2 * y, width + 1, height + 1],
    delay_ms,
    blends: !(flags & 2),
    disposal: flags & 1 ? 'clear' : 'keep',
    load,
  };
}

/** Null for a still picture. */
export function split_webp(file: Buffer, most_frames = MAX_FRAMES + 1): Animation | null {
  if (first_chunk(file) !== 'VP8X' || !(file[20] & HAS_ANIMATION)) return null;
  const patches: Patch[] = [];
  for (let at = 12; at + 8 <= file.length && patches.length < most_frames;) {
    const length = little_endian(file, at + 4, 4);
    if (file.toString('latin1', at, at + 4) === 'ANMF') patches.push(patch_of(file.subarray(at + 8, at + 8 + length)));
    at += 8 + length + (length % 2);
  }
  const [width, height] = size_of(file);
  return { width, height, patches };
}

/** The picture, or the first frame. */
export function load_webp(file: Buffer): Surface {
  const animation = split_webp(file, 1);
  return animation ? compose(animation)[0][0] : load_still(file);
}
