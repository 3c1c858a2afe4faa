import { image, type Surface } from '../graphics/index.js';

export interface Difference {
  /** How many pixels have a channel that differs by more than the tolerance. */
  pixels: number;
  /** The largest difference in any channel. */
  largest: number;
  /** The expected picture in pale grey, with those pixels in red. */
  picture: Surface;
}

/** Compares two pictures as RGBA. A pixel that only one of them has differs by 255. */
export function compare_images(actual: Surface, expected: Surface, tolerance: number): Difference {
  const [ours, theirs] = [actual, expected].map((surface) => {
    const [width, height] = surface.get_size();
    return { width, height, bytes: image.tobytes(surface, 'RGBA') };
  });
  const [width, height] = [Math.max(ours.width, theirs.width), Math.max(ours.height, theirs.height)];
  const [shared_width, shared_height] = [Math.min(ours.width, theirs.width), Math.min(ours.height, theirs.height)];
  const marks = new Uint8Array(3 * width * height);
  let [pixels, largest] = [0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [a, b, mark] = [4 * (y * ours.width + x), 4 * (y * theirs.width + x), 3 * (y * width + x)];
      const is_shared = x < shared_width && y < shared_height;
      let off = is_shared ? 0 : 255;
      for (let i = 0; is_shared && i < 4; i++) off = Math.max(off, Math.abs(ours.bytes[a + i] - theirs.bytes[b + i]));
      largest = Math.max(largest, off);
      if (off > tolerance || !is_shared) {
        pixels++;
        marks[mark] = 255;
      } else {
        const grey = 170 + (theirs.bytes[b] + theirs.bytes[b + 1] + theirs.bytes[b + 2]) / 9;
        marks[mark] = marks[mark + 1] = marks[mark + 2] = grey;
      }
    }
  }
  return { pixels, largest, picture: image.frombytes(marks, [width, height], 'RGB') };
}
