// GIF. SDL_image is not used, because damaged codes make its decoder write past a buffer, and its animations lose the
// offsets and transparency of frames.
import type { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { INDEXED, type Surface, blank_surface, give_key, give_palette, pixels } from '../../surface/index.js';
import { type Animation, type Frame, MAX_FRAMES, type Subframe, compose } from '../animation.js';
import { check_header_size, check_limits, padded_palette } from '../decoded.js';
import { byte_at, little_endian } from './fields.js';
import { decompress } from './lzw.js';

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

/** The first row and the step of each pass. */
const [IN_ORDER, INTERLACED] = [
  [[0, 1]],
  [
    [0, 8],
    [4, 8],
    [2, 4],
    [1, 2],
  ],
];

function load_frame(head: Buffer, control: Buffer, image: Buffer): Surface {
  const [width, height, flags] = [little_endian(image, 5, 2), little_endian(image, 7, 2), image[9]];
  check_header_size(image, { width, height, bytes: 1 }, MAX_PIXELS_PER_BYTE);
  const own_colors = image.subarray(10, 10 + table_bytes(flags));
  const indices = new Uint8Array(width * height);
  decompress(image.subarray(10 + own_colors.length), indices);

  const surface = blank_surface('image.load', width, height, INDEXED);
  const [bytes, offset, , , pitch] = pixels(surface, 'write');
  let at = 0;
  for (const [first, step] of flags & 0x40 ? INTERLACED : IN_ORDER) {
    for (let y = first; y < height; y += step) bytes.set(indices.subarray(at, (at += width)), offset + y * pitch);
  }
  give_palette(surface, padded_palette(own_colors.length > 0 ? own_colors : head.subarray(13)));
  if (control.length > 6 && control[3] & 1) give_key(surface, control[6]);
  return surface;
}

function subframe_of(head: Buffer, control: Buffer, image: Buffer): Subframe {
  const area = [1, 3, 5, 7].map((at) => little_endian(image, at, 2)) as Subframe['area'];
  const hundredths = control.length >= 6 ? little_endian(control, 4, 2) : 0;
  const method = (control[3] >> 2) & 7;
  const load = (): Surface => load_frame(head, control, image);
  // Browsers slow the shortest delays down to this, and animations count on it.
  const delay_ms = hundredths < 2 ? 100 : 10 * hundredths;
  return { area, delay_ms, blends: true, disposal: method === 2 ? 'clear' : method === 3 ? 'restore' : 'keep', load };
}

function read_gif(file: Buffer, max_frames: number): Animation {
  const head = file.subarray(0, 13 + table_bytes(byte_at(file, 10)));
  const subframes: Subframe[] = [];
  const no_control = file.subarray(0, 0);
  let control = no_control;
  for (let at = head.length; at < file.length && file[at] !== TRAILER && subframes.length < max_frames;) {
    const start = at++;
    if (file[start] === EXTENSION) {
      at = skip_blocks(file, start + 2);
      if (file[start + 1] === CONTROL) control = file.subarray(start, at);
    } else if (file[start] === IMAGE) {
      at = skip_blocks(file, start + 11 + table_bytes(byte_at(file, start + 9)));
      subframes.push(subframe_of(head, control, file.subarray(start, at)));
      control = no_control;
    }
  }
  if (subframes.length === 0) throw new error('it has no frames');
  // Some writers leave the canvas smaller than the first frame, or 0 by 0.
  const [x, y, width, height] = subframes[0].area;
  return {
    width: Math.max(little_endian(file, 6, 2), x + width),
    height: Math.max(little_endian(file, 8, 2), y + height),
    subframes,
  };
}

/** The first frame, at its own size. */
export function load_gif(file: Buffer): Surface {
  const { width, height, subframes } = read_gif(file, 1);
  check_limits({ width, height, bytes: 1 });
  return subframes[0].load();
}

export function load_gif_animation(file: Buffer): Frame[] {
  return compose(read_gif(file, MAX_FRAMES + 1));
}
