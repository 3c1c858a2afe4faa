// A region's pixels, all at once, as a list that runs along its first axis and then along its second.
import { type Surface, format_of, pixels } from '../surface/index.js';
import { type Region, SINGLE } from './axis.js';

/** Where the pixels lie in the Surface's bytes. */
interface Layout {
  bytes: Uint8Array;
  /** The same memory, if a pixel has four bytes. */
  words: Int32Array | null;
  size: number;
  start: number;
  step: number;
  row_step: number;
  width: number;
  height: number;
}

function layout_of(
  surface: Surface,
  { x, y, axes: [across = SINGLE, down = SINGLE] }: Region,
  access: 'read' | 'write',
): Layout {
  const [bytes, offset, , , pitch] = pixels(surface, access);
  const size = format_of(surface).bytes;
  const distance = (dx: number, dy: number): number => dx * size + dy * pitch;
  const [step, row_step] = [distance(across.dx, across.dy), distance(down.dx, down.dy)];
  const words =
    size === 4 && bytes.length > 0 ? new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2) : null;
  return {
    bytes,
    words,
    size,
    start: offset + distance(x, y),
    step,
    row_step,
    width: across.length,
    height: down.length,
  };
}

export function read_region(surface: Surface, region: Region): Int32Array {
  const { bytes, words, size, start, step, row_step, width, height } = layout_of(surface, region, 'read');
  const list = new Int32Array(width * height);
  for (let j = 0; j < height; j++) {
    let at = start + j * row_step;
    if (words && step === 4) list.set(words.subarray(at >> 2, (at >> 2) + width), j * width);
    else {
      for (let i = j * width; i < (j + 1) * width; i++, at += step) {
        if (words) list[i] = words[at >> 2];
        else for (let byte = 0; byte < size; byte++) list[i] |= bytes[at + byte] << (8 * byte);
      }
    }
  }
  return list;
}

export function write_region(surface: Surface, region: Region, list: Int32Array): void {
  const { bytes, words, size, start, step, row_step, width, height } = layout_of(surface, region, 'write');
  for (let j = 0; j < height; j++) {
    let at = start + j * row_step;
    if (words && step === 4) words.set(list.subarray(j * width, (j + 1) * width), at >> 2);
    else {
      for (let i = j * width; i < (j + 1) * width; i++, at += step) {
        if (words) words[at >> 2] = list[i];
        else for (let byte = 0; byte < size; byte++) bytes[at + byte] = list[i] >> (8 * byte);
      }
    }
  }
}
