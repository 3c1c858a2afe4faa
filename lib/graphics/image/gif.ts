// Splits a GIF into files of one frame each for SDL_image, whose own animations lose frames' offsets and transparency.
import { Buffer } from 'node:buffer';
import { error } from '../../base/errors.js';
import type { Surface } from '../surface.js';
import { type Animation, MAX_FRAMES, type Patch } from './animation.js';
import { check_declared, padded_palette, surface_of } from './decoded.js';
import { extended } from './native.js';

const [EXTENSION, CONTROL, IMAGE, TRAILER] = [0x21, 0xf9, 0x2c, 0x3b];

/** The longest code stands for 4,096 pixels, in 12 bits. */
const DENSITY = 2731;

function table_bytes(flags: number): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

function skip_blocks(file: Buffer, at: number): number {
  while (at < file.length && file[at] > 0) at += 1 + file[at];
  return at + 1;
}

function patch_of(head: Buffer, control: Buffer, image: Buffer): Patch {
  const area = [1, 3, 5, 7].map((at) => image.readUInt16LE(at)) as Patch['area'];
  const hundredths = control.length >= 6 ? control.readUInt16LE(4) : 0;
  const method = (control[3] >> 2) & 7;
  const load = (): Surface => {
    const most_bytes = check_declared(image, { width: area[2], height: area[3], bytes: 1 }, DENSITY);
    const still = Buffer.concat([head, control, image, Buffer.of(TRAILER)]);
    const surface = surface_of(extended.load_extended(still, 'GIF', most_bytes));
    surface._palette = padded_palette(surface._palette as Uint8Array, 4);
    return surface;
  };
  // Browsers slow the shortest delays down to this, and animations count on it.
  const delay_ms = hundredths < 2 ? 100 : 10 * hundredths;
  return { area, delay_ms, blends: true, disposal: method === 2 ? 'clear' : method === 3 ? 'restore' : 'keep', load };
}

export function split_gif(file: Buffer, most_frames = MAX_FRAMES + 1): Animation {
  const head = file.subarray(0, 13 + table_bytes(file.readUInt8(10)));
  const patches: Patch[] = [];
  const no_control = file.subarray(0, 0);
  let control = no_control;
  for (let at = head.length; at < file.length && file[at] !== TRAILER && patches.length < most_frames;) {
    const start = at++;
    if (file[start] === EXTENSION) {
      at = skip_blocks(file, start + 2);
      if (file[start + 1] === CONTROL) control = file.subarray(start, at);
    } else if (file[start] === IMAGE) {
      at = skip_blocks(file, start + 11 + table_bytes(file.readUInt8(start + 9)));
      patches.push(patch_of(head, control, file.subarray(start, at)));
      control = no_control;
    }
  }
  if (patches.length === 0) throw new error('it has no frames');
  // Some writers leave the canvas smaller than the first frame, or 0 by 0.
  const [x, y, width, height] = patches[0].area;
  return {
    width: Math.max(file.readUInt16LE(6), x + width),
    height: Math.max(file.readUInt16LE(8), y + height),
    patches,
  };
}

/** The first frame, at its own size. */
export function load_gif(file: Buffer): Surface {
  const { width, height, patches } = split_gif(file, 1);
  check_declared(file, { width, height, bytes: 1 }, Infinity);
  return patches[0].load();
}
