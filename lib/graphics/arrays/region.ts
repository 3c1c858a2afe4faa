// Reads and writes all the pixels of a region as one flat list, in which the first axis varies fastest.
import { type Surface, format_of, pixels } from '../surface/index.js';
import { type Region, UNIT_AXIS } from './axis.js';

function transfer(surface: Surface, { x, y, axes }: Region, list: Int32Array, access: 'read' | 'write'): void {
  const [bytes, offset, , , pitch] = pixels(surface, access);
  const size = format_of(surface).bytes;
  const [{ length: width, dx, dy }, down] = [axes[0] ?? UNIT_AXIS, axes[1] ?? UNIT_AXIS];
  const [step, writes] = [dx * size + dy * pitch, access === 'write'];
  const words = size === 4 && bytes.length > 0 && new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  for (let j = 0; j < down.length; j++) {
    let at = offset + (x + j * down.dx) * size + (y + j * down.dy) * pitch;
    if (words && step === 4) {
      if (writes) words.set(list.subarray(j * width, (j + 1) * width), at >> 2);
      else list.set(words.subarray(at >> 2, (at >> 2) + width), j * width);
      continue;
    }
    for (let i = j * width; i < (j + 1) * width; i++, at += step) {
      if (words && writes) words[at >> 2] = list[i];
      else if (words) list[i] = words[at >> 2];
      else if (writes) for (let byte = 0; byte < size; byte++) bytes[at + byte] = list[i] >> (8 * byte);
      else for (let byte = 0; byte < size; byte++) list[i] |= bytes[at + byte] << (8 * byte);
    }
  }
}

export function read_region(surface: Surface, region: Region): Int32Array {
  const list = new Int32Array(region.axes.reduce((count, axis) => count * axis.length, 1));
  transfer(surface, region, list, 'read');
  return list;
}

export function write_region(surface: Surface, region: Region, list: Int32Array): void {
  transfer(surface, region, list, 'write');
}
