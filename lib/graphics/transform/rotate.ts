import { complaint, read_finite } from '../../base/check.js';
import { BLEND_ALPHA_SDL2 } from '../../base/constants/graphics.js';
import { ValueError } from '../../base/errors.js';
import { modulo } from '../../math/rounding.js';
import {
  ABGR,
  type Surface,
  blank_surface,
  format_by_masks,
  format_of,
  height_of,
  key_of,
  load_pixel,
  read_surface,
  uninitialised_surface,
  width_of,
} from '../surface/index.js';
import { type Turn, native } from './native.js';
import { result_for, views } from './result.js';

const ONE = 65536;
const HALF = ONE / 2;
const { abs, ceil, max, trunc } = Math;

/** pygame takes these in single precision. */
function read_single(call: string, name: string, given: unknown): number {
  const value = Math.fround(read_finite(call, name, given));
  if (!Number.isFinite(value)) throw new ValueError(complaint(call, name, 'within single precision', given));
  return value;
}

type Plan = [width: number, height: number, turn: Turn];

function plan_quarter_turns(w: number, h: number, count: number): Plan {
  const [right, bottom] = [(w - 1) * ONE, (h - 1) * ONE];
  if (count === 0) return [w, h, [0, 0, ONE, 0]];
  if (count === 1) return [h, w, [right, 0, 0, ONE]];
  return count === 2 ? [w, h, [right, bottom, -ONE, 0]] : [h, w, [0, bottom, 0, -ONE]];
}

function plan_rotation(w: number, h: number, angle: number): Plan {
  if (angle % 90 === 0) return plan_quarter_turns(w, h, modulo(angle, 360) / 90);
  const radians = angle * 0.01745329251994329;
  const [s, c] = [Math.sin(radians), Math.cos(radians)];
  const [width, height] = [trunc(abs(c * w) + abs(s * h)), trunc(abs(s * w) + abs(c * h))];
  const [sin, cos] = [trunc(ONE * s), trunc(ONE * c)];
  const [middle_x, middle_y] = [HALF * (width - 1), height >> 1];
  const u = HALF * w - trunc(c * middle_x) + sin * middle_y;
  const v = HALF * h - trunc(s * middle_x) - cos * middle_y;
  return [width, height, [u, v, cos, sin]];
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
  const key = key_of(surface);
  if (!w || !h) return surface;
  const [width, height, turn] = plan_rotation(w, h, degrees);
  const result = result_for(call, surface, width, height);
  const padding = key ?? load_pixel(surface, 0, 0) & ~format_of(surface).masks[3];
  native.rotate(...views(call, result, surface), turn, padding);
  return result;
}

function plan_rotozoom(w: number, h: number, angle: number, zoom: number): Plan {
  const radians = angle * (Math.PI / 180);
  const [s, c] = [zoom * Math.sin(radians), zoom * Math.cos(radians)];
  const x = max(1, ceil(abs(c * (w >> 1)) + abs(s * (h >> 1))));
  const y = max(1, ceil(abs(s * (w >> 1)) + abs(c * (h >> 1))));
  const step = ONE / (zoom * zoom);
  const [sin, cos] = [trunc(s * step), trunc(c * step)];
  return [2 * x, 2 * y, [HALF * w - cos * x + sin * y, HALF * h - sin * x - cos * y, cos, sin]];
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
  const [degrees, factor] = [read_single(call, 'angle', angle), read_single(call, 'scale', scale)];
  read_surface(call, 'surface', surface);
  const w = width_of(surface);
  const h = height_of(surface);
  if (factor === 0 || !w || !h) return result_for(call, surface, 0, 0);
  const zoom = max(factor, 0.001);
  const source = for_interpolation(call, surface);
  if (abs(degrees) <= 0.001) {
    const result = uninitialised_surface(call, max(1, trunc(w * zoom)), max(1, trunc(h * zoom)), format_of(source));
    native.zoom(...views(call, result, source));
    return result;
  }
  const [width, height, turn] = plan_rotozoom(w, h, degrees, zoom);
  const result = uninitialised_surface(call, width, height, format_of(source));
  native.rotozoom(...views(call, result, source), turn);
  return result;
}
