import { complaint, read_finite, read_text } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { type Point, read_int_point, read_point } from '../../math/point.js';
import {
  MAX_SHRINK,
  type Surface,
  Transform,
  XRGB,
  blank_surface,
  copied,
  copy_pixels,
  format_of,
  get_simd_target,
  height_of,
  queue_fill,
  queue_transform,
  read_surface,
  surface_like,
  width_of,
} from '../surface/index.js';
import { is_empty, read_dest_surface, result_for } from './result.js';

const VECTOR_BACKENDS = ['MMX', 'SSE', 'SSE2', 'NEON'];

let backend = /^(SCALAR|EMU128)$/.test(get_simd_target()) ? 'GENERIC' : process.arch === 'arm64' ? 'NEON' : 'SSE';

function smooth(call: string, result: Surface, source: Surface): void {
  const [width, height] = [width_of(result), height_of(result)];
  if (format_of(source).bytes === 3) {
    // The addon takes four bytes a pixel. The result gets the source's order of bytes, whatever its own masks say.
    const wide = blank_surface(call, width, height, XRGB);
    const narrow = surface_like(call, source, width, height);
    smooth(call, wide, copied(call, source, XRGB, null));
    copy_pixels(narrow, wide);
    return queue_transform(result, narrow, Transform.flip, 0, 0, 0, 0);
  }
  // A greater shrink goes by way of a whole multiple of the result, whose pixels are then averaged.
  const is_steep = (from: number, to: number): boolean => from > to * MAX_SHRINK;
  if (is_steep(width_of(source), width) || is_steep(height_of(source), height)) {
    const step = (from: number, to: number): number =>
      is_steep(from, to) ? (to * MAX_SHRINK) / 2 : Math.min(from, to);
    const nearer = surface_like(call, source, step(width_of(source), width), step(height_of(source), height));
    smooth(call, nearer, source);
    source = nearer;
  }
  queue_transform(result, source, Transform.smoothscale, backend === 'GENERIC' ? 0 : 1, 0, 0, 0);
}

function resize(call: string, source: Surface, size: [number, number], rest: unknown[], smooths: boolean): Surface {
  if (size[0] < 0 || size[1] < 0) throw new ValueError(complaint(call, 'size', 'at least 0 by 0', size));
  if (smooths && format_of(source).bytes < 3)
    throw new ValueError(complaint(call, 'surface', 'of 24 or 32 bits', source));
  const result = result_for(call, source, size[0], size[1], read_dest_surface(call, rest));
  if (is_empty(result)) return result;
  if (is_empty(source)) queue_fill(result, 0, 0, size[0], size[1], 0);
  else if (smooths) smooth(call, result, source);
  else queue_transform(result, source, Transform.scale, 0, 0, 0, 0);
  return result;
}

function scaled_size(call: string, source: Surface, factor: unknown): [number, number] {
  const [x, y] =
    typeof factor === 'number' ? [read_finite(call, 'factor', factor), factor] : read_point(call, 'factor', factor);
  // The margin keeps 22 · (13 / 22) from falling short of 13.
  return [Math.trunc(width_of(source) * x + 1e-6) + 0, Math.trunc(height_of(source) * y + 1e-6) + 0];
}

/** Resizes by repeating or dropping pixels, which keeps pixel art sharp. */
export function scale(
  surface: Surface,
  size: Point,
  dest_surface?: Surface | null | { dest_surface?: Surface | null },
): Surface;
export function scale(surface: Surface, size: Point, ...rest: unknown[]): Surface {
  const call = 'transform.scale';
  return resize(call, read_surface(call, 'surface', surface), read_int_point(call, 'size', size), rest, false);
}

/** As {@link scale}, by one factor or one for each axis. */
export function scale_by(
  surface: Surface,
  factor: number | Point,
  dest_surface?: Surface | null | { dest_surface?: Surface | null },
): Surface;
export function scale_by(surface: Surface, factor: number | Point, ...rest: unknown[]): Surface {
  const call = 'transform.scale_by';
  return resize(call, surface, scaled_size(call, read_surface(call, 'surface', surface), factor), rest, false);
}

/** Resizes a 24- or 32-bit Surface by mixing neighbouring pixels. A flat colour stays flat. */
export function smoothscale(
  surface: Surface,
  size: Point,
  dest_surface?: Surface | null | { dest_surface?: Surface | null },
): Surface;
export function smoothscale(surface: Surface, size: Point, ...rest: unknown[]): Surface {
  const call = 'transform.smoothscale';
  return resize(call, read_surface(call, 'surface', surface), read_int_point(call, 'size', size), rest, true);
}

/** As {@link smoothscale}, by one factor or one for each axis. */
export function smoothscale_by(
  surface: Surface,
  factor: number | Point,
  dest_surface?: Surface | null | { dest_surface?: Surface | null },
): Surface;
export function smoothscale_by(surface: Surface, factor: number | Point, ...rest: unknown[]): Surface {
  const call = 'transform.smoothscale_by';
  return resize(call, surface, scaled_size(call, read_surface(call, 'surface', surface), factor), rest, true);
}

/** Doubles the size, smoothing the stairs of diagonal edges without adding colours. */
export function scale2x(surface: Surface, dest_surface?: Surface | null | { dest_surface?: Surface | null }): Surface;
export function scale2x(surface: Surface, ...rest: unknown[]): Surface {
  const call = 'transform.scale2x';
  const dest_surface = read_dest_surface(call, rest);
  const result = result_for(
    call,
    read_surface(call, 'surface', surface),
    2 * width_of(surface),
    2 * height_of(surface),
    dest_surface,
  );
  if (!is_empty(result)) queue_transform(result, surface, Transform.scale2x, 0, 0, 0, 0);
  return result;
}

/** 'GENERIC' while {@link smoothscale} runs plain loops; otherwise pygame's name for a vector backend. */
export function get_smoothscale_backend(): string {
  return backend;
}

/**
 * Chooses plain loops for {@link smoothscale} with 'GENERIC', or this processor's best vectors with 'MMX', 'SSE',
 * 'SSE2' or 'NEON'. The pixels are the same.
 */
export function set_smoothscale_backend(name: string): void {
  const call = 'transform.set_smoothscale_backend';
  const given = read_text(call, 'backend', name);
  if (given !== 'GENERIC' && !VECTOR_BACKENDS.includes(given)) {
    throw new ValueError(complaint(call, 'backend', `GENERIC or one of ${VECTOR_BACKENDS.join(', ')}`, given));
  }
  backend = given;
}
