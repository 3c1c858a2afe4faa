// The optional arguments of images.
import { complaint, read_finite, read_flag } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { is_plain_object } from '../../base/keywords.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import { type Point, read_point } from '../../math/point.js';
import { type Rect, type RectLike, read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { read_blend_mode, read_choice } from './options.js';
import { Header } from './record.js';

/** A point of an image, by the name that it has in a Rect. */
export type OriginName =
  'topleft' | 'midtop' | 'topright' | 'midleft' | 'center' | 'midright' | 'bottomleft' | 'midbottom' | 'bottomright';

/** The keywords that {@link image} and {@link nine_slice} share. */
export interface SourceKeywords {
  /** The part of the source to paint, such as one tile of a sheet. The pixels around it never bleed in. */
  area?: RectLike | null;
  /** The opacity, from 0 to 255. It combines with the source's own alpha. */
  alpha?: number;
  /** A colour that multiplies every pixel, alpha included. */
  tint?: ColorLike | null;
  /** If false, each pixel is taken from the nearest one of the source, which keeps pixel art sharp. */
  smooth?: boolean;
  /** `BLEND_RGB_ADD`, `BLEND_RGB_MULT`, `BLEND_RGBA_ADD` or `BLEND_RGBA_MULT`, in place of normal blending. */
  special_flags?: number;
}

/** The keywords of {@link image}. */
export interface ImageKeywords extends SourceKeywords {
  /** In degrees anticlockwise, around the origin. */
  angle?: number;
  /** One factor, or one for each of the image's axes. A negative one mirrors the image around its origin. */
  scale?: number | Point;
  /** The point of the image that goes at `pos`: a name, or pixels from the top left corner, which is the default. */
  origin?: OriginName | Point;
  /** Mirrors left and right, as if the source had been through `transform.flip`. The image stays in the same place. */
  flip_x?: boolean;
  /** Mirrors top and bottom in the same way. */
  flip_y?: boolean;
  /**
   * Whether the four edges of the image are antialiased. If not, they fall on whole pixels, so tiles that touch have no
   * seam. By default they are antialiased if the image is smooth and either is slanted, or has both `angle` and `origin`.
   */
  antialias?: boolean;
}

const ORIGINS: Record<OriginName, readonly [number, number]> = {
  ...{ topleft: [0, 0], midtop: [0.5, 0], topright: [1, 0] },
  ...{ midleft: [0, 0.5], center: [0.5, 0.5], midright: [1, 0.5] },
  ...{ bottomleft: [0, 1], midbottom: [0.5, 1], bottomright: [1, 1] },
};

export const SOURCE_KEYWORDS = ['area', 'alpha', 'tint', 'smooth', 'special_flags'];
export const IMAGE_KEYWORDS = new Set([
  'angle',
  'scale',
  'origin',
  'flip_x',
  'flip_y',
  'antialias',
  ...SOURCE_KEYWORDS,
]);

/** At this scale, a side of the largest Surface is still within the range of the addon's numbers. */
const MAX_SCALE = 2 ** 24;

/** The checked optional arguments of an image. */
export class ImageOptions {
  /** The blend mode and whether to smooth, as bits of the header. */
  header: number = Header.smooth;
  area: Rect | null = null;
  alpha = 255;
  /** As 0xRRGGBBAA. */
  tint = -1;
  angle = 0;
  has_angle = false;
  scale_x = 1;
  scale_y = 1;
  origin: readonly [number, number] | null = null;
  /** Whether the origin is a fraction of the size, and not in pixels. */
  is_origin_named = false;
  flip_x = false;
  flip_y = false;
  antialias: boolean | null = null;
}

const DEFAULTS: Readonly<ImageOptions> = new ImageOptions();

function read_scale(options: ImageOptions, call: string, given: unknown): void {
  const pair = typeof given === 'object' ? read_point(call, 'scale', given) : null;
  options.scale_x = pair === null ? read_finite(call, 'scale', given) : pair[0];
  options.scale_y = pair === null ? options.scale_x : pair[1];
  if (Math.abs(options.scale_x) > MAX_SCALE || Math.abs(options.scale_y) > MAX_SCALE) {
    throw new ValueError(complaint(call, 'scale', `from -${MAX_SCALE} to ${MAX_SCALE}`, given));
  }
}

function read_keyword(options: ImageOptions, call: string, name: string, given: unknown): unknown {
  switch (name) {
    case 'angle':
      options.has_angle = true;
      return (options.angle = read_finite(call, name, given));
    case 'scale':
      return read_scale(options, call, given);
    case 'origin':
      options.is_origin_named = typeof given === 'string';
      return (options.origin = options.is_origin_named
        ? read_choice(call, name, given, ORIGINS)
        : read_point(call, name, given));
    case 'area':
      return (options.area = given === null ? null : read_rect(call, name, given));
    case 'alpha':
      return (options.alpha = limit(read_finite(call, name, given), 0, 255));
    case 'tint':
      return (options.tint = given === null ? -1 : read_color(call, name, given));
    case 'special_flags':
      return (options.header |= read_blend_mode(call, given));
    case 'smooth':
      return read_flag(call, name, given) || (options.header &= ~Header.smooth);
    default:
      return (options[name as 'flip_x' | 'flip_y' | 'antialias'] = read_flag(call, name, given));
  }
}

/** Sprites are painted by the thousand, so this avoids the arrays that `read_optionals` makes. */
export function read_image_options(call: string, names: ReadonlySet<string>, given: unknown): Readonly<ImageOptions> {
  if (given === undefined) return DEFAULTS;
  if (!is_plain_object(given))
    throw new TypeError(complaint(call, 'keywords', 'an object such as { alpha: 128 }', given));
  const options = new ImageOptions();
  for (const name in given) {
    if (!names.has(name))
      throw new TypeError(`${call}: unknown option '${name}'; the options are ${[...names].join(', ')}`);
    const value = given[name];
    if (value !== undefined) read_keyword(options, call, name, value);
  }
  return options;
}
