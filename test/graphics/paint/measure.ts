// Ways to look at white shapes on black.
import { image } from 'tsgame';
import { blank } from '../../support/surfaces.ts';

/** A black Surface after `draw` has run on it. */
export function painted(size, draw, format = 'xrgb') {
  const surface = blank(size, format);
  draw(surface);
  return surface;
}

export function bytes_of(surface) {
  return Buffer.from(image.tobytes(surface, 'RGBA'));
}

/** The red of each pixel, by rows. */
export function reds(surface) {
  const bytes = bytes_of(surface);
  const row = (y) => Array.from({ length: surface.width }, (_, x) => bytes[4 * (y * surface.width + x)]);
  return Array.from({ length: surface.height }, (_, y) => row(y));
}

/** The area that is covered, in pixels, and its centre. */
export function mass_of(surface) {
  let [area, x_sum, y_sum] = [0, 0, 0];
  reds(surface).forEach((row, y) =>
    row.forEach((red, x) => {
      area += red / 255;
      x_sum += ((x + 0.5) * red) / 255;
      y_sum += ((y + 0.5) * red) / 255;
    }),
  );
  return { area, center: [x_sum / area, y_sum / area] };
}

/** The largest difference in any channel. */
export function largest_difference(one, other) {
  const [a, b] = [bytes_of(one), bytes_of(other)];
  return a.reduce((largest, value, i) => Math.max(largest, Math.abs(value - b[i])), 0);
}

/** '#' for a pixel that is nearly white, '.' for one that is nearly black, and '+' for any other. */
export function sketch(surface) {
  return reds(surface).map((row) => row.map((red) => (red > 239 ? '#' : red < 16 ? '.' : '+')).join(''));
}
