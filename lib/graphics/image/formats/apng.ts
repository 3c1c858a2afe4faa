// Animated PNG. Each frame is rewrapped as a PNG file of its own, and loaded as one.
import { Buffer } from 'node:buffer';
import { error } from '../../../base/errors.js';
import { type Frame, MAX_FRAMES, type Subframe, compose } from '../animation.js';
import { big_endian, byte_at } from './fields.js';
import { load_png, png_file } from './png.js';

interface StoredFrame {
  control: Buffer;
  data: Buffer[];
}

/** The most bytes that count in each chunk that all frames share. */
const SHARED_CHUNKS = new Map(Object.entries({ PLTE: 3 * 256, tRNS: 256 }));

function read_chunks(file: Buffer): [shared: Map<string, Buffer>, frames: StoredFrame[]] {
  const [shared, frames] = [new Map<string, Buffer>(), [] as StoredFrame[]];
  let [is_animated, has_data] = [false, false];
  for (let at = 8; at + 8 <= file.length && frames.length <= MAX_FRAMES;) {
    const type = file.toString('latin1', at + 4, at + 8);
    const content = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    if (type === 'IEND') break;
    if (SHARED_CHUNKS.has(type)) shared.set(type, content.subarray(0, SHARED_CHUNKS.get(type)));
    else if (type === 'acTL') is_animated ||= !has_data;
    else if (type === 'fcTL' && is_animated) frames.push({ control: content, data: [] });
    else if (type === 'fdAT') frames.at(-1)?.data.push(content.subarray(4));
    // The default image is the first frame if a frame's control chunk comes before it.
    else if (type === 'IDAT') frames[0]?.data.push(content);
    has_data ||= type === 'IDAT';
    at += 12 + content.length;
  }
  return [shared, frames];
}

/** Returns null for a still image. */
export function load_png_animation(file: Buffer): Frame[] | null {
  const [shared, frames] = read_chunks(file);
  if (frames.length === 0) return null;
  const canvas = { width: big_endian(file, 16, 4), height: big_endian(file, 20, 4) };
  const subframes = frames.map(({ control, data }): Subframe => {
    const [width, height, x, y] = [4, 8, 12, 16].map((at) => big_endian(control, at, 4));
    if (x + width > canvas.width || y + height > canvas.height) throw new error('a frame lies outside the image');
    const header = Buffer.concat([control.subarray(4, 12), file.subarray(24, 29)]);
    const disposal = byte_at(control, 24);
    return {
      area: [x, y, width, height],
      // A fraction of a second, whose denominator is 100 if it is given as 0.
      delay_ms: Math.round((1000 * big_endian(control, 20, 2)) / (big_endian(control, 22, 2) || 100)),
      blends: byte_at(control, 25) === 1,
      disposal: disposal === 1 ? 'clear' : disposal === 2 ? 'restore' : 'keep',
      load: () => load_png(png_file([['IHDR', header], ...shared, ['IDAT', Buffer.concat(data)]])),
    };
  });
  return compose({ ...canvas, subframes });
}
