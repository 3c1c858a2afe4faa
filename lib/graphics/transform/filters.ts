// The filters that pygame-ce adds. Each keeps the size.
import { addon } from '../../base/addon.js';
import { complaint, read_finite, read_flag, read_int } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import {
  type Pixels,
  type Surface,
  Transform,
  format_of,
  height_of,
  may_share_pixels,
  pixels,
  read_surface,
  width_of,
} from '../surface/index.js';
import { read_dest_surface, recolored, result_for, views } from './result.js';
import { scale } from './scale.js';

type Blur = (target: Pixels, source: Pixels, radius: number, repeats: boolean) => void;

const native = addon<{
  box_blur: Blur;
  gaussian_blur: Blur;
  solid_overlay(target: Pixels, source: Pixels, color: number, keeps_alpha: boolean): void;
  hsl(target: Pixels, source: Pixels, turn: number, saturation: number, lightness: number): void;
}>('filter');

/** The keywords of {@link box_blur} and {@link gaussian_blur}. */
export interface BlurKeywords {
  /** Whether the edge pixels go on beyond the Surface, as by default, or zeros lie there. */
  repeat_edge_pixels?: boolean | number;
  /** A Surface to overwrite with the result, in place of a new one. */
  dest_surface?: Surface | null;
}

function result_like(call: string, source: Surface, dest_surface: unknown): Surface {
  return result_for(call, source, width_of(source), height_of(source), dest_surface);
}

function result_in_format(call: string, source: Surface, dest_surface: unknown): Surface {
  const result = result_like(call, source, dest_surface);
  if (format_of(result) !== format_of(source)) {
    throw new ValueError(complaint(call, 'dest_surface', "in the source's pixel format", dest_surface));
  }
  return result;
}

/** Whether the bytes from the first pixel to the last of one overlap those of the other. */
function shares_memory(one: Surface, other: Surface): boolean {
  if (!may_share_pixels(one, other)) return false;
  const [ours, theirs] = [one, other].map((surface) => {
    const [{ buffer, byteOffset }, offset, width, height, pitch] = pixels(surface, 'read');
    const start = byteOffset + offset;
    return { buffer, start, end: start + pitch * (height - 1) + width * format_of(surface).bytes };
  });
  return ours.buffer === theirs.buffer && ours.start < theirs.end && theirs.start < ours.end;
}

function blur(name: 'box_blur' | 'gaussian_blur', surface: unknown, given_radius: unknown, rest: unknown[]): Surface {
  const call = `transform.${name}`;
  const source = read_surface(call, 'surface', surface);
  const radius = read_int(call, 'radius', given_radius);
  const [repeat = true, dest_surface] = read_optionals(call, ['repeat_edge_pixels', 'dest_surface'], rest);
  const repeats = read_flag(call, 'repeat_edge_pixels', repeat);
  if (radius < 0) throw new ValueError(complaint(call, 'radius', 'at least 0', given_radius));
  if (format_of(source).indexed) throw new ValueError(complaint(call, 'surface', 'one without a palette', source));
  const result = result_like(call, source, dest_surface);
  if (shares_memory(source, result)) {
    throw new ValueError(complaint(call, 'dest_surface', "apart from the source's memory", dest_surface));
  }
  const shorter = Math.min(width_of(source), height_of(source));
  native[name](
    pixels(result, 'write'),
    pixels(source, 'read'),
    radius > shorter ? Math.max(shorter - 1, 0) : radius,
    repeats,
  );
  return result;
}

/** Averages each channel over a square that reaches `radius` pixels each way. The radius does not affect the time. */
export function box_blur(
  surface: Surface,
  radius: number,
  repeat_edge_pixels?: boolean | number | BlurKeywords,
  dest_surface?: Surface | null | BlurKeywords,
): Surface;
export function box_blur(surface: Surface, radius: number, ...rest: unknown[]): Surface {
  return blur('box_blur', surface, radius, rest);
}

/**
 * Blurs each channel by a bell curve whose standard deviation is `radius`, cut off at twice that.
 *
 * @example
 * const glow = transform.gaussian_blur(sprite, 6);
 */
export function gaussian_blur(
  surface: Surface,
  radius: number,
  repeat_edge_pixels?: boolean | number | BlurKeywords,
  dest_surface?: Surface | null | BlurKeywords,
): Surface;
export function gaussian_blur(surface: Surface, radius: number, ...rest: unknown[]): Surface {
  return blur('gaussian_blur', surface, radius, rest);
}

/** The negative of a picture. Alpha is kept. */
export function invert(surface: Surface, dest_surface?: Surface | null | { dest_surface?: Surface | null }): Surface;
export function invert(surface: Surface, ...rest: unknown[]): Surface {
  return recolored('transform.invert', Transform.invert, surface, rest);
}

/** The keywords of {@link solid_overlay}. */
export interface OverlayKeywords {
  /** A Surface to overwrite with the result, in place of a new one. */
  dest_surface?: Surface | null;
  /** Whether each pixel keeps the source's alpha. */
  keep_alpha?: boolean | number;
}

/**
 * A silhouette: `color` wherever the source's alpha is above 0, with that alpha if `keep_alpha`. Other pixels are not
 * written, and so none is if the source has no alpha.
 */
export function solid_overlay(
  surface: Surface,
  color: ColorLike,
  dest_surface?: Surface | null | OverlayKeywords,
  keep_alpha?: boolean | number | OverlayKeywords,
): Surface;
export function solid_overlay(surface: Surface, color: ColorLike, ...rest: unknown[]): Surface {
  const call = 'transform.solid_overlay';
  const source = read_surface(call, 'surface', surface);
  const rgba = read_color(call, 'color', color);
  const [dest_surface, keep_alpha = false] = read_optionals(call, ['dest_surface', 'keep_alpha'], rest);
  const keeps_alpha = read_flag(call, 'keep_alpha', keep_alpha);
  const result = result_in_format(call, source, dest_surface);
  if (result !== dest_surface) result.fill(0);
  native.solid_overlay(...views(call, result, source), rgba, keeps_alpha);
  return result;
}

function read_change(call: string, name: string, given: unknown): number {
  const change = read_finite(call, name, given);
  if (Math.abs(change) > 1) throw new ValueError(complaint(call, name, 'from -1 to 1', given));
  return change;
}

/** The keywords of {@link hsl}. */
export interface HslKeywords {
  /** The degrees by which every hue is turned. */
  hue?: number;
  /** The change of saturation, from -1 to 1. */
  saturation?: number;
  /** The change of lightness, from -1 to 1. */
  lightness?: number;
  /** A Surface to overwrite with the result, in place of a new one. */
  dest_surface?: Surface | null;
}

/**
 * Turns every hue by some degrees, and changes saturation and lightness by amounts from -1 to 1. Alpha is kept.
 *
 * @example
 * const rival = transform.hsl(ship, 120);
 */
export function hsl(
  surface: Surface,
  hue?: number | HslKeywords,
  saturation?: number | HslKeywords,
  lightness?: number | HslKeywords,
  dest_surface?: Surface | null | HslKeywords,
): Surface;
export function hsl(surface: Surface, ...rest: unknown[]): Surface {
  const call = 'transform.hsl';
  const source = read_surface(call, 'surface', surface);
  const [hue = 0, saturation = 0, lightness = 0, dest_surface] = read_optionals(
    call,
    ['hue', 'saturation', 'lightness', 'dest_surface'],
    rest,
  );
  const turn = (((read_finite(call, 'hue', hue) % 360) + 360) % 360) / 360;
  const [more_saturated, lighter] = [
    read_change(call, 'saturation', saturation),
    read_change(call, 'lightness', lightness),
  ];
  const result = result_in_format(call, source, dest_surface);
  native.hsl(...views(call, result, source), turn, more_saturated, lighter);
  return result;
}

/** The picture in blocks of one colour, each about `pixel_size` wide. */
export function pixelate(
  surface: Surface,
  pixel_size: number,
  dest_surface?: Surface | null | { dest_surface?: Surface | null },
): Surface;
export function pixelate(surface: Surface, pixel_size: number, ...rest: unknown[]): Surface {
  const call = 'transform.pixelate';
  const source = read_surface(call, 'surface', surface);
  const block = read_int(call, 'pixel_size', pixel_size);
  if (block < 1) throw new ValueError(complaint(call, 'pixel_size', 'at least 1', pixel_size));
  const result = result_like(call, source, read_dest_surface(call, rest));
  const size = [width_of(source), height_of(source)];
  const blocks = size.map((length) => Math.max(1, Math.round(length / block)));
  return scale(scale(source, blocks), size, result);
}

/** Turns each colour into the grey of the same brightness. Alpha is kept. */
export function grayscale(surface: Surface, dest_surface?: Surface | null | { dest_surface?: Surface | null }): Surface;
export function grayscale(surface: Surface, ...rest: unknown[]): Surface {
  return recolored('transform.grayscale', Transform.grayscale, surface, rest);
}
