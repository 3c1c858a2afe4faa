import { complaint, read_finite } from '../../base/check.js';
import { BLEND_ALPHA_SDL2 } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { modulo } from '../../math/rounding.js';
import {
  ABGR,
  type Surface,
  Transform,
  blank_surface,
  format_by_masks,
  format_of,
  height_of,
  key_of,
  queue_transform,
  read_surface,
  surface_like,
  width_of,
} from '../surface/index.js';
import { is_empty } from './result.js';

const ONE = 65536;
const HALF = ONE / 2;
const { abs, ceil, max, trunc } = Math;

/** pygame takes these in single precision. */
function read_single(call: string, name: string, given: unknown): number {
  const value = Math.fround(read_finite(call, name, given));
  if (!Number.isFinite(value)) throw new ValueError(complaint(call, name, 'within single precision', given));
  return value;
}

/**
 * Turns by the rule of `Transform.rotate`: (u, v) is where the result's first pixel lies in the source, and
 * cos and sin are the steps from there, all in 65536ths of a pixel.
 */
function turned(
  call: string,
  source: Surface,
  width: number,
  height: number,
  u: number,
  v: number,
  cos: number,
  sin: number,
): Surface {
  const result = surface_like(call, source, width, height);
  if (!is_empty(result)) queue_transform(result, source, Transform.rotate, u, v, cos, sin);
  return result;
}

function by_quarter_turns(call: string, source: Surface, w: number, h: number, count: number): Surface {
  const right = (w - 1) * ONE;
  const bottom = (h - 1) * ONE;
  if (count === 0) return turned(call, source, w, h, 0, 0, ONE, 0);
  if (count === 1) return turned(call, source, h, w, right, 0, 0, ONE);
  return count === 2
    ? turned(call, source, w, h, right, bottom, -ONE, 0)
    : turned(call, source, h, w, 0, bottom, 0, -ONE);
}

/**
 * Turns counter-clockwise by an angle in degrees. The result grows to fit; its corners are transparent if the Surface
 * has alpha or a colorkey, and otherwise take the colour of its top left pixel.
 *
 * @example
 * const turned = transform.rotate(ship, 30);
 * screen.blit(turned, turned.get_rect({ center: position }));
 */
export function rotate(surface: Surface, angle: number): Surface {
  const call = 'transform.rotate';
  const degrees = read_single(call, 'angle', angle);
  read_surface(call, 'surface', surface);
  const w = width_of(surface);
  const h = height_of(surface);
  if (!w || !h) return surface;
  if (degrees % 90 === 0) return by_quarter_turns(call, surface, w, h, modulo(degrees, 360) / 90);
  const s = Math.sin(degrees * 0.01745329251994329);
  const c = Math.cos(degrees * 0.01745329251994329);
  const width = trunc(abs(c * w) + abs(s * h));
  const height = trunc(abs(s * w) + abs(c * h));
  const sin = trunc(ONE * s);
  const cos = trunc(ONE * c);
  const u = HALF * w - trunc(c * (HALF * (width - 1))) + sin * (height >> 1);
  const v = HALF * h - trunc(s * (HALF * (width - 1))) - cos * (height >> 1);
  return turned(call, surface, width, height, u, v, cos, sin);
}

/** The source in four bytes a pixel, with alpha in place of any colorkey. */
function for_interpolation(call: string, source: Surface): Surface {
  const w = width_of(source);
  const h = height_of(source);
  const format = format_of(source);
  if (format.bytes === 4 && key_of(source) === null) return source;
  const [r, g, b] = format.masks;
  const wide = blank_surface(call, w, h, format_by_masks(format.bytes, [r, g, b, ~(r | g | b) >>> 0]) ?? ABGR);
  const unlocked = source.subsurface(0, 0, w, h);
  if (format.bytes === 4) unlocked.set_alpha(null);
  wide.blit(unlocked, [0, 0], null, BLEND_ALPHA_SDL2);
  return wide;
}

/** Turns counter-clockwise by an angle in degrees and resizes, smoothly. The result has 32 bits a pixel. */
export function rotozoom(surface: Surface, angle: number, scale: number): Surface {
  const call = 'transform.rotozoom';
  const degrees = read_single(call, 'angle', angle);
  const factor = read_single(call, 'scale', scale);
  read_surface(call, 'surface', surface);
  const w = width_of(surface);
  const h = height_of(surface);
  if (factor === 0 || !w || !h) return surface_like(call, surface, 0, 0);
  const zoom = max(factor, 0.001);
  const source = for_interpolation(call, surface);
  if (abs(degrees) <= 0.001) {
    const result = blank_surface(call, max(1, trunc(w * zoom)), max(1, trunc(h * zoom)), format_of(source));
    queue_transform(result, source, Transform.zoom, 0, 0, 0, 0);
    return result;
  }
  const s = zoom * Math.sin(degrees * (Math.PI / 180));
  const c = zoom * Math.cos(degrees * (Math.PI / 180));
  const x = max(1, ceil(abs(c * (w >> 1)) + abs(s * (h >> 1))));
  const y = max(1, ceil(abs(s * (w >> 1)) + abs(c * (h >> 1))));
  const sin = trunc(s * (ONE / (zoom * zoom)));
  const cos = trunc(c * (ONE / (zoom * zoom)));
  const result = blank_surface(call, 2 * x, 2 * y, format_of(source));
  const u = HALF * w - cos * x + sin * y;
  const v = HALF * h - sin * x - cos * y;
  queue_transform(result, source, Transform.rotozoom, u, v, cos, sin);
  return result;
}
