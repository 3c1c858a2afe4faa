import { complaint, read_int } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { PREALLOC, RLEACCEL, RLEACCELOK, SRCALPHA, SRCCOLORKEY } from '../../base/constants/graphics.js';
import { read_optionals } from '../../base/keywords.js';
import { type Color, type ColorLike, read_color } from '../../math/color/index.js';
import {
  FRect,
  type Rect,
  type RectAttributes,
  type RectLike,
  assign_attributes,
  make_rect,
  read_rect,
} from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import type { SharedPixels } from '../queue/shared_pixels.js';
import { decode, decode_color, encode, read_mapped, read_pixel } from './pixel_color.js';
import type { Channels, PixelFormat } from './format.js';
import { palette_color, require_palette, read_palette, read_palette_index, with_entries } from './palette.js';

/** All of a {@link Surface} that does not touch its pixels: size, format, palette, transparency, clip and locks. */
export abstract class SurfaceState {
  /** @internal */ declare _shared: SharedPixels;
  /** @internal Its corner in the shared pixels. */ declare _origin_x: number;
  /** @internal */ declare _origin_y: number;
  /** @internal */ declare _width: number;
  /** @internal */ declare _height: number;
  /** @internal */ declare _pitch: number;
  /** @internal */ declare _format: PixelFormat;
  /** @internal */ declare _clip_x: number;
  /** @internal */ declare _clip_y: number;
  /** @internal */ declare _clip_w: number;
  /** @internal */ declare _clip_h: number;
  /** @internal */ declare _palette: Uint8Array | null;
  /** @internal */ declare _has_key: boolean;
  /** @internal The colorkey's pixel, signed. */ declare _key: number;
  /** @internal */ declare _alpha: number;
  /** @internal */ declare _blends: boolean;
  /** @internal */ declare _wants_rle: boolean;
  /** @internal Whether the memory is a parent's or the game's. */ declare _is_borrowed: boolean;
  /** @internal FULLSCREEN, RESIZABLE and NOFRAME, on the display's Surface. */ declare _window_flags: number;
  /** @internal */ declare _locks: number;

  /** The width in pixels. */
  get width(): number {
    return this._width;
  }

  /** The height in pixels. */
  get height(): number {
    return this._height;
  }

  /** The width and height. */
  get size(): [width: number, height: number] {
    return [this._width, this._height];
  }

  /** The width in pixels. */
  get_width(): number {
    return this._width;
  }

  /** The height in pixels. */
  get_height(): number {
    return this._height;
  }

  /** The width and height. */
  get_size(): [width: number, height: number] {
    return [this._width, this._height];
  }

  /**
   * A Rect of this size at (0, 0), with any attributes then assigned in order.
   *
   * @example
   * const rect = ship.get_rect({ center: [320, 240] });
   */
  get_rect(attributes?: RectAttributes): Rect {
    const rect = make_rect(0, 0, this._width, this._height);
    if (attributes !== undefined) assign_attributes('Surface.get_rect', rect, attributes);
    return rect;
  }

  /** As {@link get_rect}, but an FRect, which keeps fractions. */
  get_frect(attributes?: RectAttributes): FRect {
    const rect = new FRect(0, 0, this._width, this._height);
    if (attributes !== undefined) assign_attributes('Surface.get_frect', rect, attributes);
    return rect;
  }

  /** The bits in a pixel. */
  get_bitsize(): number {
    return this._format.depth;
  }

  /** The bytes in a pixel. */
  get_bytesize(): number {
    return this._format.bytes;
  }

  /** The bytes from one row to the next. */
  get_pitch(): number {
    return this._pitch;
  }

  /** The bits of each channel within a pixel. */
  get_masks(): Channels {
    return [...this._format.masks];
  }

  /** The lowest bit of each channel. */
  get_shifts(): Channels {
    return [...this._format.shifts];
  }

  /** How many bits each channel has fewer than 8. */
  get_losses(): Channels {
    return [...this._format.losses];
  }

  /** Those of `SRCALPHA`, `SRCCOLORKEY`, `RLEACCELOK` and `PREALLOC` that describe the Surface. */
  get_flags(): number {
    const transparency = (this._blends ? SRCALPHA : 0) | (this._has_key ? SRCCOLORKEY : 0);
    const storage = (this._wants_rle ? RLEACCELOK : 0) | (this._is_borrowed ? PREALLOC : 0);
    return (transparency | storage | this._window_flags) >>> 0;
  }

  /** A colour as this Surface stores it. As in pygame, a 32-bit pixel is signed. */
  map_rgb(color: ColorLike): number {
    return encode(this, read_color('Surface.map_rgb', 'color', color));
  }

  /** The colour of a stored pixel. */
  unmap_rgb(mapped_int: number): Color {
    return decode_color(this, read_mapped('Surface.unmap_rgb', 'mapped_int', mapped_int));
  }

  /** The colours of an 8-bit Surface. */
  get_palette(): Color[] {
    const palette = require_palette('Surface.get_palette', this);
    return Array.from({ length: palette.length / 4 }, (_, index) => palette_color(palette, index));
  }

  /** One colour of an 8-bit Surface. */
  get_palette_at(index: number): Color {
    const call = 'Surface.get_palette_at';
    const palette = require_palette(call, this);
    return palette_color(palette, read_palette_index(call, palette, index));
  }

  /** Replaces the leading colours of an 8-bit Surface. Each must be opaque. */
  set_palette(palette: Iterable<ColorLike>): void {
    const call = 'Surface.set_palette';
    this._palette = with_entries(require_palette(call, this), 0, read_palette(call, palette));
  }

  /** Replaces one colour of an 8-bit Surface. */
  set_palette_at(index: number, color: ColorLike): void {
    const call = 'Surface.set_palette_at';
    const palette = require_palette(call, this);
    this._palette = with_entries(palette, read_palette_index(call, palette, index), [read_color(call, 'color', color)]);
  }

  /** Makes blits skip this Surface's pixels of one colour; null ends that. `RLEACCEL` is accepted and not needed. */
  set_colorkey(color?: ColorLike | null, flags?: number | { flags?: number }): void;
  set_colorkey(color: ColorLike | null = null, ...rest: unknown[]): void {
    const call = 'Surface.set_colorkey';
    const key = color === null ? 0 : read_pixel(call, 'color', this, color);
    this._wants_rle = read_rle_flag(call, rest);
    this._has_key = color !== null;
    this._key = key;
  }

  /** The colour that blits skip, or null. */
  get_colorkey(): Channels | null {
    if (!this._has_key) return null;
    const rgba = decode(this, this._key);
    return [rgba >>> 24, (rgba >> 16) & 255, (rgba >> 8) & 255, rgba & 255];
  }

  /** Sets the opacity of the whole Surface in blits, from 0 to 255. Null turns blending off, for pixel alpha too. */
  set_alpha(value?: number | null, flags?: number | { flags?: number }): void;
  set_alpha(value: number | null = null, ...rest: unknown[]): void {
    const call = 'Surface.set_alpha';
    const alpha = value === null ? 255 : limit(read_int(call, 'value', value), 0, 255);
    this._wants_rle = read_rle_flag(call, rest);
    this._alpha = alpha;
    this._blends = value !== null && !(alpha === 255 && this._format.indexed);
  }

  /** The opacity of the whole Surface, or null if blending is off. */
  get_alpha(): number | null {
    return this._blends ? this._alpha : null;
  }

  /** Limits all drawing to a rectangle; null allows the whole Surface again. */
  set_clip(rect?: RectLike | null): void;
  /** Limits all drawing to a rectangle given as four numbers. */
  set_clip(left: number, top: number, width: number, height: number): void;
  set_clip(...given: unknown[]): void {
    const rect = given.length > 1 ? given : (given[0] ?? [0, 0, this._width, this._height]);
    const { _x, _y, _w, _h } = read_rect('Surface.set_clip', 'rect', rect);
    this._clip_x = Math.max(_x, 0);
    this._clip_y = Math.max(_y, 0);
    this._clip_w = Math.max(Math.min(_x + _w, this._width) - this._clip_x, 0);
    this._clip_h = Math.max(Math.min(_y + _h, this._height) - this._clip_y, 0);
  }

  /** The rectangle that drawing is limited to. */
  get_clip(): Rect {
    return make_rect(this._clip_x, this._clip_y, this._clip_w, this._clip_h);
  }

  /** Counts a lock. No call needs one, but as in pygame a locked Surface refuses blits. */
  lock(): void {
    this._locks++;
  }

  /** Undoes one {@link lock}. */
  unlock(): void {
    if (this._locks > 0) this._locks--;
  }

  /** Always false: no Surface needs a lock. */
  mustlock(): boolean {
    return false;
  }

  /** Whether a {@link lock} is in force. */
  get_locked(): boolean {
    return this._locks > 0;
  }

  /** The Surface, once for each lock. */
  get_locks(): this[] {
    return new Array<this>(this._locks).fill(this);
  }

  /** As pygame prints it: `<Surface(640x480x32 SW)>`. */
  toString(): string {
    try {
      return `<Surface(${this._width}x${this._height}x${this._format.depth} SW)>`;
    } catch (failure) {
      if (failure instanceof error) return '<Surface(Dead Display)>';
      throw failure;
    }
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

function read_rle_flag(call: string, rest: readonly unknown[]): boolean {
  if (rest.length === 0) return false;
  const [flags = 0] = read_optionals(call, ['flags'], rest);
  if (typeof flags !== 'number') throw new TypeError(complaint(call, 'flags', '0 or RLEACCEL', flags));
  return (flags & RLEACCEL) !== 0;
}
