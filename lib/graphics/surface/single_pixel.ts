// get_at and set_at, past their first step.
//
// V8 avoids allocating the array `[x, y]` only in code that it inlines, and it inlines little. So `get_at` and `set_at`
// do nothing but unpack the point, and call these functions.
import { complaint, read_int } from '../../base/check.js';
import { IndexError } from '../../base/errors.js';
import { digest_numbers, frame_digest } from '../../base/frame_digest.js';
import { load_pixel, load_pixel_or, store_pixel, try_store_pixel } from '../queue/pixels.js';
import { decode } from './pixel_color.js';
import type { SurfaceState } from './surface_state.js';

export function pixel_at(call: string, surface: SurfaceState, given_x: unknown, given_y: unknown): number {
  const x = read_int(call, 'x_y', given_x);
  const y = read_int(call, 'x_y', given_y);
  if (!(x >= 0 && y >= 0 && x < surface._width && y < surface._height)) {
    throw new IndexError(complaint(call, 'x_y', `inside ${surface._width} by ${surface._height}`, [x, y]));
  }
  return load_pixel(surface, x, y);
}

function any_pixel_at(surface: SurfaceState, x: unknown, y: unknown): number {
  return pixel_at('Surface.get_at', surface, x, y);
}

export function rgba_at(surface: SurfaceState, x: unknown, y: unknown): number {
  return decode(surface, load_pixel_or(surface, x, y, any_pixel_at));
}

export function set_pixel_at(surface: SurfaceState, x: unknown, y: unknown, pixel: number): void {
  if (frame_digest.is_on && typeof x === 'number' && typeof y === 'number') digest_numbers(x, y, pixel);
  if (!try_store_pixel(surface, x, y, pixel)) set_any_pixel(surface, x, y, pixel);
}

function set_any_pixel(surface: SurfaceState, given_x: unknown, given_y: unknown, pixel: number): void {
  const x = read_int('Surface.set_at', 'x_y', given_x);
  const y = read_int('Surface.set_at', 'x_y', given_y);
  const { _clip_x: left, _clip_y: top } = surface;
  if (x >= left && y >= top && x < left + surface._clip_w && y < top + surface._clip_h)
    store_pixel(surface, x, y, pixel);
}
