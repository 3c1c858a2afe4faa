// What the other modules may know of a Surface. A subclass can override its public methods, so they ask here instead.
import { complaint } from '../../base/check.js';
import { pixels_lie_in } from '../queue/shared_pixels.js';
import type { PixelFormat } from './format.js';
import type { Surface } from './surface.js';
import { SurfaceState } from './surface_state.js';

/** A rectangle as the addon takes it. */
export type Box = [x: number, y: number, width: number, height: number];

export function is_surface(given: unknown): given is Surface {
  return given instanceof SurfaceState;
}

export function read_surface(call: string, name: string, given: unknown): Surface {
  if (given instanceof SurfaceState) return given as Surface;
  throw new TypeError(complaint(call, name, 'a Surface', given));
}

export function width_of(surface: Surface): number {
  return surface._width;
}

export function height_of(surface: Surface): number {
  return surface._height;
}

export function pitch_of(surface: Surface): number {
  return surface._pitch;
}

export function format_of(surface: Surface): PixelFormat {
  return surface._format;
}

/** The bytes R, G, B, 255 of each entry, which must not be changed; null unless the Surface has 8 bits. */
export function palette_of(surface: Surface): Uint8Array | null {
  return surface._palette;
}

/** The colorkey's pixel, unsigned. */
export function key_of(surface: Surface): number | null {
  return surface._has_key ? surface._key >>> 0 : null;
}

export function alpha_of(surface: Surface): number {
  return surface._alpha;
}

/** Whether blits use the Surface's alpha, which `set_alpha(null)` turns off. */
export function is_blended(surface: Surface): boolean {
  return surface._blends;
}

export function clip_of(surface: Surface): Box {
  return [surface._clip_x, surface._clip_y, surface._clip_w, surface._clip_h];
}

/** For a Surface that has not been used yet. The palette is shared, and must never be changed. */
export function give_palette(surface: Surface, palette: Uint8Array | null): void {
  surface._palette = palette;
}

/** For a Surface that has not been used yet. The key is a pixel, unsigned, or -1 for none. */
export function give_key(surface: Surface, key: number): void {
  surface._has_key = key >= 0;
  surface._key = key | 0;
}

/** An identity that a Surface shares with its subsurfaces. Resizing its window replaces it. */
export function family_of(surface: Surface): object {
  return surface._shared;
}

/** Whether a Surface's pixels lie in a buffer that the game has. */
export function lies_in(surface: Surface, buffer: ArrayBufferLike): boolean {
  return pixels_lie_in(surface._shared, buffer);
}

/** FULLSCREEN, RESIZABLE and NOFRAME, which `get_flags` reports for the display's Surface. */
export function window_flags_of(surface: Surface): number {
  return surface._window_flags;
}

export function set_window_flags(surface: Surface, flags: number): void {
  surface._window_flags = flags;
}
