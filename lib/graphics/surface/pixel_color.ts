// Between colours, as 0xRRGGBBAA, and a Surface's pixels. Both are signed 32-bit integers.
import { read_int_in } from '../../base/check.js';
import { type Color, color_of, read_color } from '../../math/color/index.js';
import { nearest_entry } from './palette.js';
import type { SurfaceState } from './surface_state.js';

function encode_any({ _format: { shifts, losses }, _palette: palette }: SurfaceState, rgba: number): number {
  if (palette) return nearest_entry(palette, rgba);
  let pixel = 0;
  for (let i = 0; i < 4; i++) pixel |= (((rgba >> (24 - 8 * i)) & 255) >> losses[i]) << shifts[i];
  return pixel;
}

function decode_any({ _format: { masks, shifts, losses }, _palette: palette }: SurfaceState, pixel: number): number {
  if (palette) {
    const at = 4 * (pixel >>> 0);
    return at < palette.length ? (palette[at] << 24) | (palette[at + 1] << 16) | (palette[at + 2] << 8) | 255 : 255;
  }
  let rgba = masks[3] ? 0 : 255;
  for (let i = 0; i < 4; i++) {
    if (masks[i]) rgba |= ((((pixel & masks[i]) >>> shifts[i]) * 255) / (255 >> losses[i])) << (24 - 8 * i);
  }
  return rgba;
}

export function encode(surface: SurfaceState, rgba: number): number {
  const format = surface._format;
  if (!format.is_standard) return encode_any(surface, rgba);
  return (rgba >>> 8) | (format.has_alpha ? rgba << 24 : 0);
}

export function decode(surface: SurfaceState, pixel: number): number {
  const format = surface._format;
  if (!format.is_standard) return decode_any(surface, pixel);
  return (pixel << 8) | (format.has_alpha ? pixel >>> 24 : 255);
}

export function decode_color(surface: SurfaceState, pixel: number): Color {
  return color_of(decode(surface, pixel));
}

/** A pixel given as a number, signed or unsigned. */
export function read_mapped(call: string, name: string, given: unknown): number {
  return read_int_in(call, name, given, -(2 ** 31), 2 ** 32 - 1) | 0;
}

/** A colour argument as a pixel of the Surface. A number is one already. */
export function read_pixel(call: string, name: string, surface: SurfaceState, given: unknown): number {
  return typeof given === 'number' ? read_mapped(call, name, given) : encode(surface, read_color(call, name, given));
}
