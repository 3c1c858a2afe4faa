// A palette is the bytes R, G, B, 255 of each entry. Surfaces share them, so one is replaced and never changed.
import { complaint, read_int, read_list } from '../../base/check.js';
import { IndexError, ValueError, error } from '../../base/errors.js';
import { type Color, make_color, read_color } from '../../math/color/index.js';
import type { SurfaceState } from './surface_state.js';

function default_entry(index: number): number[] {
  const greens = [0, 36, 73, 109, 146, 182, 219, 255];
  return [85 * ((index >> 5) & 3), greens[(index >> 2) & 7], 85 * (index & 3), 255];
}

export const DEFAULT_PALETTE = Uint8Array.from(Array.from({ length: 256 }, (_, index) => default_entry(index)).flat());

/** The entry with the least squared distance from 0xRRGGBBAA in R, G and B; the first of equals. */
export function nearest_entry(palette: Uint8Array, rgba: number): number {
  let nearest = 0;
  for (let at = 0, least = Infinity; at < palette.length && least > 0; at += 4) {
    const r = palette[at] - (rgba >>> 24);
    const g = palette[at + 1] - ((rgba >> 16) & 255);
    const b = palette[at + 2] - ((rgba >> 8) & 255);
    const distance = r * r + g * g + b * b;
    if (distance < least) {
      least = distance;
      nearest = at >> 2;
    }
  }
  return nearest;
}

export function require_palette(call: string, surface: SurfaceState): Uint8Array {
  if (!surface._palette) throw new error(`${call}: a ${surface._format.depth}-bit Surface has no palette`);
  return surface._palette;
}

export function read_palette_index(call: string, palette: Uint8Array, given: unknown): number {
  const index = read_int(call, 'index', given);
  const count = palette.length / 4;
  if (index < 0 || index >= count) throw new IndexError(complaint(call, 'index', `from 0 to ${count - 1}`, given));
  return index;
}

export function palette_color(palette: Uint8Array, index: number): Color {
  return make_color(palette[4 * index], palette[4 * index + 1], palette[4 * index + 2], 255, 3);
}

/** The colours of `set_palette`, as 0xRRGGBBAA. */
export function read_palette(call: string, given: unknown): number[] {
  return read_list(call, 'palette', given)
    .slice(0, 256)
    .map((entry, i) => {
      const rgba = typeof entry === 'number' ? 0 : read_color(call, `palette[${i}]`, entry);
      if ((rgba & 255) !== 255) throw new ValueError(complaint(call, `palette[${i}]`, 'an opaque colour', entry));
      return rgba;
    });
}

/** A copy of a palette with the entries from `first` on replaced, as far as it has any. */
export function with_entries(palette: Uint8Array, first: number, colors: readonly number[]): Uint8Array {
  const copy = Uint8Array.from(palette);
  colors
    .slice(0, copy.length / 4 - first)
    .forEach((rgba, i) => copy.set([rgba >> 24, rgba >> 16, rgba >> 8], 4 * (first + i)));
  return copy;
}
