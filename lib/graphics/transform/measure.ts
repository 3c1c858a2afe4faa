import { complaint, read_flag, read_int_in, read_list } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import { type RectLike, read_rect } from '../../math/rect/index.js';
import {
  type Channels,
  type Pixels,
  type Surface,
  decode,
  height_of,
  intersect,
  pixels,
  read_pixel,
  read_surface,
  width_of,
} from '../surface/index.js';
import { native } from './native.js';
import { pixels_apart, read_dest_surface, result_for, views } from './result.js';

/** Finds edges: each channel becomes 8 times its value less those of its 8 neighbours. */
export function laplacian(surface: Surface, dest_surface?: Surface | null | { dest_surface?: Surface | null }): Surface;
export function laplacian(surface: Surface, ...rest: unknown[]): Surface {
  const call = 'transform.laplacian';
  const source = read_surface(call, 'surface', surface);
  const result = result_for(call, source, width_of(source), height_of(source), read_dest_surface(call, rest));
  native.laplacian(...views(call, result, source));
  return result;
}

function have_same_size(a: Surface, b: Surface): boolean {
  return width_of(a) === width_of(b) && height_of(a) === height_of(b);
}

/** The keywords of {@link average_surfaces}. */
export interface AverageSurfacesKeywords {
  /** A Surface to overwrite with the result, in place of a new one. */
  dest_surface?: Surface | null;
  /** Whether 8-bit Surfaces are averaged by colour, as by default, and not by index. */
  palette_colors?: boolean | number;
}

/** The opaque, pixel-by-pixel mean of Surfaces of one size. Without `palette_colors`, 8-bit indices are averaged. */
export function average_surfaces(
  surfaces: Iterable<Surface>,
  dest_surface?: Surface | null | AverageSurfacesKeywords,
  palette_colors?: boolean | number | AverageSurfacesKeywords,
): Surface;
export function average_surfaces(surfaces: Iterable<Surface>, ...rest: unknown[]): Surface {
  const call = 'transform.average_surfaces';
  const [dest_surface, palette_colors = true] = read_optionals(call, ['dest_surface', 'palette_colors'], rest);
  const sources = Array.from(read_list(call, 'surfaces', surfaces), (item) => read_surface(call, 'each item', item));
  if (!sources.length) throw new TypeError(complaint(call, 'surfaces', 'at least one Surface', surfaces));
  const [first] = sources;
  if (!sources.every((source) => have_same_size(source, first)))
    throw new ValueError(complaint(call, 'surfaces', 'all of one size', sources));
  const result = result_for(call, first, width_of(first), height_of(first), dest_surface);
  const source_views = sources.map((source) => pixels_apart(call, source, result));
  native.average_surfaces(pixels(result, 'write'), source_views, read_flag(call, 'palette_colors', palette_colors));
  return result;
}

/** The keywords of {@link average_color}. */
export interface AverageColorKeywords {
  /** The part to average; by default all. */
  rect?: RectLike | null;
  /** Whether each pixel counts as much as it is opaque. */
  consider_alpha?: boolean | number;
}

/** The mean colour of a Surface or a part of it. With `consider_alpha`, each pixel counts as much as it is opaque. */
export function average_color(
  surface: Surface,
  rect?: RectLike | null | AverageColorKeywords,
  consider_alpha?: boolean | number | AverageColorKeywords,
): Channels;
export function average_color(surface: Surface, ...rest: unknown[]): Channels {
  const call = 'transform.average_color';
  const [rect, consider_alpha = false] = read_optionals(call, ['rect', 'consider_alpha'], rest);
  read_surface(call, 'surface', surface);
  const width = width_of(surface);
  const height = height_of(surface);
  const { _x, _y, _w, _h } = read_rect(call, 'rect', rect ?? [0, 0, width, height]);
  const box = [...intersect(_x, _y, _w, _h, 0, 0, width, height)];
  return native.average_color(pixels(surface, 'read'), box, read_flag(call, 'consider_alpha', consider_alpha));
}

/** The keywords of {@link threshold}. */
export interface ThresholdKeywords {
  /** How far each of R, G and B may be from the wanted colour. */
  threshold?: ColorLike | null;
  /** The colour that marks. */
  set_color?: ColorLike | null;
  /** 0 only counts, 1 marks with `set_color`, and 2 with the pixel of `search_surf` or else of `surface`. */
  set_behavior?: number;
  /** A Surface to compare with, pixel by pixel, in place of `search_color`. */
  search_surf?: Surface | null;
  /** Whether to mark the pixels that match, and not the others. */
  inverse_set?: boolean | number;
}

/** What {@link threshold} counts as a match, and what it writes. */
export type ThresholdOptions = [
  threshold?: ColorLike | null | ThresholdKeywords,
  set_color?: ColorLike | null | ThresholdKeywords,
  set_behavior?: number | ThresholdKeywords,
  search_surf?: Surface | null | ThresholdKeywords,
  inverse_set?: boolean | number | ThresholdKeywords,
];

/**
 * Counts the pixels whose R, G and B are each within `threshold` of `search_color`, or of the same pixel of
 * `search_surf`, and marks the others in `dest_surface`; with `inverse_set` it marks the matches.
 *
 * `set_behavior` 1 marks with `set_color`. 2 marks with the pixel of `search_surf` or else of `surface`, and needs a
 * null `set_color`. 0 only counts, and needs a null `dest_surface`.
 */
export function threshold(
  dest_surface: Surface | null,
  surface: Surface,
  search_color: ColorLike | null,
  threshold?: ColorLike | null | ThresholdKeywords,
  set_color?: ColorLike | null | ThresholdKeywords,
  set_behavior?: number | ThresholdKeywords,
  search_surf?: Surface | null | ThresholdKeywords,
  inverse_set?: boolean | number | ThresholdKeywords,
): number;
export function threshold(
  dest_surface: Surface | null,
  surface: Surface,
  search_color: ColorLike | null,
  ...rest: ThresholdOptions
): number {
  const call = 'transform.threshold';
  const names = ['threshold', 'set_color', 'set_behavior', 'search_surf', 'inverse_set'];
  const [tolerance, set_color, behavior = 1, search_surf = null, inverse = false] = read_optionals(call, names, rest);
  const set_behavior = read_int_in(call, 'set_behavior', behavior, 0, 2);
  const require = (is_met: boolean, name: string, expected: string, given: unknown): void => {
    if (!is_met) throw new TypeError(complaint(call, name, expected, given));
  };
  const source = read_surface(call, 'surface', surface);
  const target = set_behavior === 0 ? null : read_surface(call, 'dest_surface', dest_surface);
  const other = search_surf === null ? null : read_surface(call, 'search_surf', search_surf);
  require(target !== null || dest_surface === null, 'dest_surface', 'null when set_behavior is 0', dest_surface);
  require(set_behavior === 1 ||
    set_color === null ||
    (set_behavior === 0 && set_color === undefined), 'set_color', 'null unless set_behavior is 1', set_color);
  require(!other || search_color === null, 'search_color', 'null when search_surf is given', search_color);
  require(have_same_size(target ?? source, source), 'dest_surface', 'the size of surface', target);
  require(have_same_size(other ?? source, source), 'search_surf', 'the size of surface', other);

  const as_stored = (name: string, given: unknown): number => decode(source, read_pixel(call, name, source, given));
  const color = other ? 0 : as_stored('search_color', search_color);
  const within = as_stored('threshold', tolerance ?? [0, 0, 0]);
  const mark =
    target && set_behavior === 1
      ? read_pixel(call, 'set_color', target, set_color === undefined ? [0, 0, 0] : (set_color ?? 0))
      : null;
  const view_of = (from: Surface): Pixels => (target ? pixels_apart(call, from, target) : pixels(from, 'read'));
  return native.threshold(
    target && pixels(target, 'write'),
    view_of(source),
    other && view_of(other),
    color,
    within,
    mark,
    read_flag(call, 'inverse_set', inverse),
  );
}
