// Draws with Skia, and compares pictures.
import { Path2D, createCanvas } from '@napi-rs/canvas';
import { image } from 'tsgame';
import { SIZE } from './random_calls.ts';

/** The RGBA bytes that `draw` leaves on black. With a zoom, it is drawn that many times larger and averaged down. */
export function skia_pixels(draw, zoom = 1) {
  const [width, height] = SIZE;
  const context = createCanvas(width * zoom, height * zoom).getContext('2d');
  context.scale(zoom, zoom);
  context.fillRect(0, 0, width, height);
  context.fillStyle = context.strokeStyle = 'white';
  context.beginPath();
  draw(context, Path2D);
  const { data } = context.getImageData(0, 0, width * zoom, height * zoom);
  const sums = new Uint32Array(4 * width * height);
  for (let y = 0, i = 0; y < height * zoom; y++) {
    for (let x = 0; x < width * zoom; x++) {
      const at = 4 * (Math.floor(y / zoom) * width + Math.floor(x / zoom));
      for (let channel = 0; channel < 4; channel++) sums[at + channel] += data[i++];
    }
  }
  return Uint8Array.from(sums, (sum) => Math.round(sum / zoom ** 2));
}

/** For each pixel that is not plain black or white in both pictures, the largest difference in a channel. */
export function differences(surface, theirs) {
  const ours = image.tobytes(surface, 'RGBA');
  const result = [];
  for (let i = 0; i < ours.length; i += 4) {
    const difference = Math.max(...[0, 1, 2].map((channel) => Math.abs(ours[i + channel] - theirs[i + channel])));
    if (difference > 0 || ours[i] % 255 !== 0) result.push(difference);
  }
  return result;
}
