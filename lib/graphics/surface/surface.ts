import { addon } from '../../base/addon.js';
import { complaint, read_flag, read_int, read_list } from '../../base/check.js';
import { SCROLL_ERASE, SCROLL_REPEAT, SRCALPHA } from '../../base/constants/graphics.js';
import { ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type Color, type ColorLike, color_of } from '../../math/color/index.js';
import { type Point, read_pair } from '../../math/point.js';
import { type Rect, type RectLike, make_rect, read_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { queue_fill } from '../queue/commands.js';
import { type Pixels, pixels, pixels_to_change } from '../queue/pixels.js';
import type { AbstractSurface } from './abstract_surface.js';
import { blit, fill, may_be_keywords, read_blit_item } from './blit.js';
import { BufferProxy, type ViewKind, view_of } from './buffer_proxy.js';
import { type Box, key_of, read_surface } from './access.js';
import { convert, converted, copied, copy_pixels, look_alike } from './convert.js';
import { assign_fields, blank_surface, surface_in } from './create.js';
import { display_format, require_display } from './display_state.js';
import { read_pixel } from './pixel_color.js';
import { ARGB, type PixelFormat, format_by_depth, format_with_masks, read_masks } from './format.js';
import './simd.js';
import { pixel_at, rgba_at, set_pixel_at } from './single_pixel.js';
import { SurfaceState } from './surface_state.js';

/** What {@link Surface.blit} can draw. */
export type BlitSource = Surface | AbstractSurface;

/** The arguments of one blit. */
export type BlitItem = readonly [
  source: BlitSource,
  dest: Point | RectLike,
  area?: RectLike | null,
  special_flags?: number,
];

/** What TypeScript makes of `[image, position]` when nothing tells it that this is a pair. @inline */
export type LooseBlitItem = readonly (BlitSource | Point | RectLike)[];

const native = addon<{
  premul_alpha(view: Pixels): void;
  get_bounding_rect(view: Pixels, key: number | null, min_alpha: number): Box;
  scroll(view: Pixels, clip: number[], dx: number, dy: number, uncovered: number): void;
}>('surface');

function read_format(call: string, has_alpha: boolean, depth: unknown, given_masks: unknown): PixelFormat {
  const masks = given_masks === undefined || given_masks === null ? null : read_masks(call, given_masks);
  if (depth === undefined || depth === null || depth instanceof Surface) {
    if (masks) throw new ValueError(complaint(call, 'depth', 'a number when masks are given', depth));
    const like = depth instanceof Surface ? depth._format : display_format();
    return has_alpha ? format_by_depth(call, like.depth === 24 ? 32 : like.depth, true) : like;
  }
  const bits = read_int(call, 'depth', depth);
  if (!masks?.some(Boolean)) return format_by_depth(call, bits, has_alpha);
  return format_with_masks(call, format_by_depth(call, bits, false).depth, masks);
}

const OPTIONS = ['flags', 'depth', 'masks'];

/** A new Surface that has alpha without having asked for it is opaque. */
function start(surface: Surface, asks_for_alpha: boolean): Surface {
  if (asks_for_alpha || !surface._blends) return surface;
  const { _width: width, _height: height } = surface;
  surface._blends = false;
  if (width && height) queue_fill(surface, 0, 0, width, height, surface._format.masks[3]);
  return surface;
}

/** The keywords of {@link Surface.convert}. */
export interface ConvertKeywords {
  /** A Surface, a depth or four masks; by default the display's format. */
  format?: Surface | number | Iterable<number> | null;
  /** Such as `SRCALPHA`. */
  flags?: number;
}

/** The keywords of {@link Surface.scroll}. */
export interface ScrollKeywords {
  /** The pixels to the right. */
  dx?: number;
  /** The pixels down. */
  dy?: number;
  /** `SCROLL_ERASE` or `SCROLL_REPEAT`, for what is uncovered. */
  scroll_flag?: number;
}

/** The keywords of {@link Surface.fill}. */
export interface FillKeywords {
  /** The part to paint; by default all. */
  rect?: RectLike | null;
  /** A `BLEND_` constant. */
  special_flags?: number;
}

/** The keywords of {@link Surface.blit}. */
export interface BlitKeywords {
  /** The part of the source to draw; by default all. */
  area?: RectLike | null;
  /** A `BLEND_` constant. */
  special_flags?: number;
}

/** The keywords of {@link Surface}'s constructor. */
export interface SurfaceKeywords {
  /** Such as `SRCALPHA`, for pixels with alpha. */
  flags?: number;
  /** The bits of a pixel, or a Surface whose format is taken. */
  depth?: number | Surface | null;
  /** Which bits hold R, G, B and A. */
  masks?: Iterable<number> | null;
}

/**
 * An image in memory: a sprite, a background, or the window's content.
 *
 * @example
 * const glow = new Surface([32, 32], SRCALPHA);
 * glow.fill([255, 200, 0, 128]);
 * screen.blit(glow, [100, 50]);
 */
export class Surface extends SurfaceState {
  /** @internal */ declare _parent: Surface | null;

  /**
   * A black Surface, or a transparent one with `SRCALPHA`. `depth` is a number of bits, or a Surface whose format to
   * take; it defaults to the display's.
   */
  constructor(
    size: Point,
    flags?: number | SurfaceKeywords,
    depth?: number | Surface | null | SurfaceKeywords,
    masks?: Iterable<number> | null | SurfaceKeywords,
  );
  constructor(size: Point, ...rest: unknown[]) {
    const call = 'Surface';
    const pair = read_pair(call, 'size', size);
    const width = read_int(call, 'size', pair.at(0));
    const height = read_int(call, 'size', pair.at(1));
    const options = read_optionals(call, OPTIONS, rest);
    const has_alpha = options[0] !== undefined && (read_int(call, 'flags', options[0]) & SRCALPHA) !== 0;
    const blank = blank_surface(call, width, height, read_format(call, has_alpha, options[1], options[2]));
    if (new.target === Surface) return start(blank, has_alpha);
    super();
    assign_fields.call(this, blank._shared, 0, 0, blank._width, blank._height);
    start(this, has_alpha);
  }

  /**
   * Draws `source`, or its part `area`, with the top left corner at `dest`. `special_flags` is a `BLEND_` constant.
   *
   * @returns The part of this Surface that was drawn on.
   */
  blit(
    source: BlitSource,
    dest: Point | RectLike,
    area?: RectLike | null | BlitKeywords,
    special_flags?: number | BlitKeywords,
  ): Rect;
  blit(source: unknown, dest: unknown, area?: unknown, flags?: unknown): Rect {
    if (may_be_keywords(flags ?? area))
      [area, flags] = read_optionals('Surface.blit', ['area', 'special_flags'], [area, flags]);
    return blit('Surface.blit', this, source, dest, area, flags);
  }

  /** Does several blits in order, and returns their rects. */
  blits(blit_sequence: Iterable<BlitItem | LooseBlitItem>, doreturn?: true | { doreturn?: true }): Rect[];
  /** Does several blits in order, and returns null if `doreturn` is false. */
  blits(
    blit_sequence: Iterable<BlitItem | LooseBlitItem>,
    doreturn: boolean | number | { doreturn?: boolean | number },
  ): Rect[] | null;
  blits(blit_sequence: unknown, ...rest: unknown[]): Rect[] | null {
    const call = 'Surface.blits';
    const [doreturn = true] = read_optionals(call, ['doreturn'], rest);
    const rects: Rect[] | null = read_flag(call, 'doreturn', doreturn) ? [] : null;
    const items = read_list(call, 'blit_sequence', blit_sequence);
    for (let i = 0, count = items.length; i < count; i++) {
      const item = read_blit_item(call, items[i], 4);
      const rect = blit(call, this, item[0], item[1], item[2], item[3]);
      rects?.push(rect);
    }
    return rects;
  }

  /** Blits each `[source, dest]` in order, all with the same flags. */
  fblits(
    blit_sequence: Iterable<readonly [source: BlitSource, dest: Point | RectLike] | LooseBlitItem>,
    special_flags?: number | { special_flags?: number },
  ): void;
  fblits(blit_sequence: unknown, ...rest: unknown[]): void {
    const call = 'Surface.fblits';
    const [flags] = read_optionals(call, ['special_flags'], rest);
    const items = read_list(call, 'blit_sequence', blit_sequence);
    for (let i = 0, count = items.length; i < count; i++) {
      const item = read_blit_item(call, items[i], 2);
      blit(call, this, item[0], item[1], undefined, flags);
    }
  }

  /**
   * Paints the Surface, or its part `rect`, in one colour. Alpha is stored, not blended, unless `special_flags`
   * is a `BLEND_` constant, which combines the colour with what is there.
   */
  fill(color: ColorLike, rect?: RectLike | null | FillKeywords, special_flags?: number | FillKeywords): Rect;
  fill(color: unknown, rect?: unknown, special_flags?: unknown): Rect {
    return fill(this, color, rect, special_flags);
  }

  /** Moves the pixels within the clip. Those uncovered stay, unless the flag is `SCROLL_ERASE` or `SCROLL_REPEAT`. */
  scroll(dx?: number | ScrollKeywords, dy?: number | ScrollKeywords, scroll_flag?: number | ScrollKeywords): void;
  scroll(...rest: unknown[]): void {
    const call = 'Surface.scroll';
    const names = ['dx', 'dy', 'scroll_flag'];
    const given = read_optionals(call, names, rest);
    const [dx, dy, flag] = names.map((name, i) => read_int(call, name, given[i] === undefined ? 0 : given[i]));
    if (![0, SCROLL_REPEAT, SCROLL_ERASE].includes(flag)) {
      throw new ValueError(complaint(call, 'scroll_flag', '0, SCROLL_REPEAT or SCROLL_ERASE', flag));
    }
    const shorten = (step: number, size: number): number =>
      flag === SCROLL_REPEAT ? step % size : limit(step, -size, size);
    native.scroll(
      pixels_to_change(this, this._clip_x, this._clip_y, this._clip_w, this._clip_h),
      [this._clip_x, this._clip_y, this._clip_w, this._clip_h],
      shorten(dx, this._clip_w),
      shorten(dy, this._clip_h),
      flag,
    );
  }

  /**
   * The colour of one pixel.
   *
   * @throws IndexError outside the Surface.
   */
  get_at(x_y: Point): Color {
    const pair = Array.isArray(x_y) && x_y.length === 2 ? x_y : read_pair('Surface.get_at', 'x_y', x_y);
    return color_of(rgba_at(this, pair.at(0), pair.at(1)));
  }

  /** One pixel as it is stored. As in pygame, a 32-bit pixel is signed. */
  get_at_mapped(x_y: Point): number {
    const pair = read_pair('Surface.get_at_mapped', 'x_y', x_y);
    return pixel_at('Surface.get_at_mapped', this, pair.at(0), pair.at(1));
  }

  /** Sets one pixel, without blending. Outside the clip it does nothing. */
  set_at(x_y: Point, color: ColorLike): void {
    const pair = Array.isArray(x_y) && x_y.length === 2 ? x_y : read_pair('Surface.set_at', 'x_y', x_y);
    set_pixel_at(this, pair.at(0), pair.at(1), read_pixel('Surface.set_at', 'color', this, color));
  }

  /** The smallest Rect around the pixels with at least this alpha or, with a colorkey, around those of other colours. */
  get_bounding_rect(min_alpha?: number | { min_alpha?: number }): Rect;
  get_bounding_rect(...rest: unknown[]): Rect {
    const call = 'Surface.get_bounding_rect';
    const [given = 1] = read_optionals(call, ['min_alpha'], rest);
    const min_alpha = limit(read_int(call, 'min_alpha', given), 0, 256);
    return make_rect(...native.get_bounding_rect(pixels(this, 'read'), key_of(this), min_alpha));
  }

  /** A Surface with pixels of its own that looks the same. */
  copy(): this {
    return look_alike(this, copied('Surface.copy', this, this._format, null)) as this;
  }

  /**
   * A copy in the display's format, which blits fastest, without pixel alpha. Another format can be given as a Surface,
   * a depth or four masks.
   */
  convert(
    format?: Surface | number | Iterable<number> | null | ConvertKeywords,
    flags?: number | ConvertKeywords,
  ): this;
  convert(...rest: unknown[]): this {
    const [format, flags = 0] = read_optionals('Surface.convert', ['format', 'flags'], rest);
    return convert(this, format, flags) as this;
  }

  /** A copy in the format that blits fastest with pixel alpha. Keyed pixels become transparent. */
  convert_alpha(surface?: Surface): this {
    const call = 'Surface.convert_alpha';
    if (surface !== undefined) read_surface(call, 'surface', surface);
    require_display(call, 'open');
    return look_alike(this, converted(call, this, ARGB)) as this;
  }

  /** A copy with each colour multiplied by its alpha, for `BLEND_PREMULTIPLIED`. */
  premul_alpha(): this {
    const call = 'Surface.premul_alpha';
    const result = look_alike(this, copied(call, require_alpha(call, this), this._format, null));
    // The copy has made keyed pixels transparent, and pygame does not.
    if (this._has_key) copy_pixels(result, this);
    native.premul_alpha(pixels(result, 'write'));
    return result as this;
  }

  /** Multiplies each colour by its alpha, in place. */
  premul_alpha_ip(): this {
    native.premul_alpha(pixels(require_alpha('Surface.premul_alpha_ip', this), 'write'));
    return this;
  }

  /** A Surface that shares a part of this one's pixels, such as one tile of a sheet. The part must lie inside. */
  subsurface(rect: RectLike): this;
  /** The same, from a corner and a size. */
  subsurface(corner: Point, size: Point): this;
  /** The same, from four numbers. */
  subsurface(left: number, top: number, width: number, height: number): this;
  subsurface(...given: unknown[]): this {
    const call = 'Surface.subsurface';
    const rect = given.length === 1 ? given[0] : given;
    const { _x: x, _y: y, _w: w, _h: h } = read_rect(call, 'rect', rect);
    if (x < 0 || y < 0 || x + w > this._width || y + h > this._height) {
      throw new ValueError(complaint(call, 'rect', `inside ${this._width} by ${this._height}`, rect));
    }
    if (w < 0 || h < 0) throw new error(complaint(call, 'rect', 'at least 0 by 0', rect));
    const child = surface_in(this._shared, this._origin_x + x, this._origin_y + y, w, h, this);
    child._parent = this;
    child._is_borrowed = true;
    child._palette = this._palette;
    child._has_key = this._has_key;
    child._key = this._key;
    child._alpha = this._alpha;
    child._blends = this._blends;
    return child as this;
  }

  /** The Surface that this is a subsurface of, or null. */
  get_parent(): Surface | null {
    return this._parent;
  }

  /** The Surface that owns the pixels: this one, unless it is a subsurface. */
  get_abs_parent(): Surface {
    return root_of(this);
  }

  /** Where a subsurface lies in its parent. */
  get_offset(): [x: number, y: number] {
    const parent = this._parent ?? this;
    return [this._origin_x - parent._origin_x, this._origin_y - parent._origin_y];
  }

  /** Where a subsurface lies in the Surface that owns the pixels. */
  get_abs_offset(): [x: number, y: number] {
    return [this._origin_x, this._origin_y];
  }

  /** The live bytes, with each row's padding. From now on, drawing with this Surface is not batched, and so slower. */
  get_buffer(): BufferProxy<Surface> {
    return new BufferProxy<Surface>(this);
  }

  /** The live pixels in one of several shapes. From now on, drawing with this Surface is not batched, and so slower. */
  get_view(kind?: ViewKind | { kind?: ViewKind }): BufferProxy<Surface>;
  get_view(...rest: unknown[]): BufferProxy<Surface> {
    const [kind = '2'] = read_optionals('Surface.get_view', ['kind'], rest);
    return view_of(this, kind);
  }
}

assign_fields.prototype = Surface.prototype;

function root_of(surface: Surface): Surface {
  while (surface._parent) surface = surface._parent;
  return surface;
}

function require_alpha(call: string, surface: Surface): Surface {
  if (!surface._format.has_alpha) throw new ValueError(complaint(call, 'the Surface', 'one with pixel alpha', surface));
  return surface;
}
