// Small Surfaces to test with, and ways to look at them.
import { SRCALPHA, Surface } from 'tsgame';

export const FORMATS = {
  xrgb: [0, 32],
  argb: [SRCALPHA, 32],
  xbgr: [0, 32, [0xff, 0xff00, 0xff0000, 0]],
  abgr: [SRCALPHA, 32, [0xff, 0xff00, 0xff0000, 0xff000000]],
  bgra: [SRCALPHA, 32, [0xff00, 0xff0000, 0xff000000, 0xff]],
  rgb24: [0, 24],
  bgr24: [0, 24, [0xff, 0xff00, 0xff0000, 0]],
  rgb565: [0, 16],
  argb4444: [SRCALPHA, 16],
  indexed: [0, 8],
};

export function blank(size, format = 'argb') {
  return new Surface(size, ...FORMATS[format]);
}

export function filled(size, color, format = 'argb') {
  const surface = blank(size, format);
  surface.fill(color);
  return surface;
}

/** A seeded source of whole numbers from `min` to `max`, and of items of a list. */
export function dice(seed) {
  let state = seed * 7919 + 1;
  const roll = (min, max) => min + ((state = (state * 48271) % 2147483647) % (max - min + 1));
  const pick = (items) => items[roll(0, items.length - 1)];
  const color = () => [roll(0, 255), roll(0, 255), roll(0, 255), pick([0, 255, roll(0, 255), roll(0, 255)])];
  return { roll, pick, color };
}

export function noise(size, format, { color }) {
  const surface = blank(size, format);
  for (let y = 0; y < size[1]; y++) for (let x = 0; x < size[0]; x++) surface.set_at([x, y], color());
  return surface;
}

/** `value_at(x, y)` for each pixel, by rows. */
export function grid(surface, value_at) {
  return Array.from({ length: surface.height }, (_, y) =>
    Array.from({ length: surface.width }, (_, x) => value_at(x, y)),
  );
}

export function stored(surface) {
  return grid(surface, (x, y) => surface.get_at_mapped([x, y]));
}

export function rgba(surface, x = 0, y = 0) {
  return [...surface.get_at([x, y])];
}

/** '#' where a pixel is not 0. */
export function sketch(surface) {
  return stored(surface).map((row) => row.map((pixel) => (pixel ? '#' : '.')).join(''));
}

/** A Surface whose stored pixels are these numbers. */
export function numbered(rows, format = 'xrgb') {
  const surface = blank([rows[0].length, rows.length], format);
  rows.forEach((row, y) => row.forEach((pixel, x) => surface.set_at([x, y], pixel)));
  return surface;
}
