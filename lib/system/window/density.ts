// A window's size is in points. On a high-DPI screen a point is more than one pixel, and that ratio is the density.
//
// macOS and Wayland give a window its real pixels only if it has SDL's high-DPI flag, and otherwise enlarge it themselves.
// Windows gives every window its real pixels, so there tsgame does the enlarging.
import { type Pair, video } from '../native.js';
import type { WindowState } from './state.js';

/**
 * What a game sees of its window.
 *
 * - 'stretched': sizes are in points, and it draws one pixel for each point. This is the default.
 * - 'high_dpi': sizes are in points, and it draws every real pixel. `allow_high_dpi` asks for this.
 * - 'pixels': sizes are in real pixels. This is for a window that cannot be stretched, because OpenGL draws it or because
 *   it would not fit on the screen. It differs from 'stretched' only on Windows.
 */
export type DpiMode = 'stretched' | 'high_dpi' | 'pixels';

/** The density that a test has given to the screen, where there is none. */
export const emulated_screen = { density: 1 };

export function scale_size([width, height]: Pair, factor: number): Pair {
  return [Math.round(width * factor) || 1, Math.round(height * factor) || 1];
}

/** Systems choose a density in steps of 1/120 at the finest, so rounding to that undoes the rounding of the size. */
export function density_of(size: Pair, size_in_pixels: Pair): number {
  return Math.round((120 * Math.max(...size_in_pixels)) / Math.max(...size, 1)) / 120 || 1;
}

export function read_real_size({ sdl_id, has_high_dpi_flag }: WindowState): [size: Pair, in_pixels: Pair] {
  const size = video.get_size(sdl_id);
  const is_emulated = has_high_dpi_flag && video.is_headless();
  return [size, is_emulated ? scale_size(size, emulated_screen.density) : video.get_size_in_pixels(sdl_id)];
}
