import { complaint, read_finite, read_flag } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { type Color, type ColorLike, color_of, read_color } from '../math/color/index.js';
import { type Point, read_point } from '../math/point.js';
import {
  type Rect,
  type RectAttributes,
  type RectLike,
  assign_attributes,
  make_rect,
  read_rect,
} from '../math/rect/index.js';
import { limit } from '../math/rounding.js';
import type { Pair } from '../system/native.js';
import { read_blend_mode } from './blend_modes.js';
import { Texture } from './texture.js';

/** The arguments of {@link Image.draw} by name. */
export interface ImageDrawKeywords {
  /** A part of the texture to draw instead of the image's own. */
  srcrect?: RectLike | null;
  /** The rect to stretch it to; the whole viewport by default. A point means the whole texture's size there. */
  dstrect?: RectLike | Point | null;
}

const DRAW_NAMES = ['srcrect', 'dstrect'];

/**
 * A part of a Texture, with its own angle, colour and other settings: one sprite of a sheet.
 *
 * @example
 * const coin = new render.Image(sheet, [32, 0, 16, 16]);
 * coin.angle = 30;
 * coin.draw(null, coin.get_rect({ center: [100, 80] }));
 */
export class Image {
  #texture: Texture;
  #srcrect: Rect;
  #angle = 0;
  #origin: Pair | null = null;
  #flip_x = false;
  #flip_y = false;
  #color = color_of(-1);
  #alpha = 255;
  #blend_mode: number;

  /** @param srcrect - A part of the Texture or the other Image, relative to its corner; all of it by default. */
  constructor(texture_or_image: Texture | Image, srcrect?: RectLike | null | { srcrect?: RectLike | null });
  constructor(source: Texture | Image, ...rest: unknown[]) {
    const call = 'Image';
    const [srcrect = null] = read_optionals(call, ['srcrect'], rest);
    if (!(source instanceof Texture || source instanceof Image)) {
      throw new TypeError(complaint(call, 'texture_or_image', 'a Texture or an Image', source));
    }
    const whole = source instanceof Image ? source.#srcrect : make_rect(0, 0, ...source._state.size);
    const { _x, _y, _w, _h } =
      srcrect === null ? make_rect(0, 0, whole._w, whole._h) : read_rect(call, 'srcrect', srcrect);
    if (Math.min(_x, _y, _w, _h) < 0 || _x + _w > whole._w || _y + _h > whole._h) {
      throw new ValueError(complaint(call, 'srcrect', `within ${whole._w}x${whole._h}`, srcrect));
    }
    this.#texture = source instanceof Image ? source.#texture : source;
    this.#srcrect = make_rect(whole._x + _x, whole._y + _y, _w, _h);
    this.#blend_mode = source instanceof Image ? source.#blend_mode : source._blend_mode;
  }

  /** The Texture that it is a part of. */
  get texture(): Texture {
    return this.#texture;
  }

  set texture(value: Texture) {
    if (!(value instanceof Texture)) throw new TypeError(complaint('Image.texture', 'texture', 'a Texture', value));
    this.#texture = value;
  }

  /** The part of the Texture. Changing this Rect changes the Image. */
  get srcrect(): Rect {
    return this.#srcrect;
  }

  set srcrect(value: RectLike) {
    this.#srcrect = read_rect('Image.srcrect', 'srcrect', value);
  }

  /** Degrees, clockwise. */
  get angle(): number {
    return this.#angle;
  }

  set angle(value: number) {
    this.#angle = read_finite('Image.angle', 'angle', value);
  }

  /** The centre of rotation, relative to the destination's corner; null for the middle. */
  get origin(): [x: number, y: number] | null {
    return this.#origin && [...this.#origin];
  }

  set origin(value: Point | null) {
    this.#origin = value === null ? null : read_point('Image.origin', 'origin', value);
  }

  /** Whether it is mirrored from left to right. */
  get flip_x(): boolean {
    return this.#flip_x;
  }

  set flip_x(value: boolean) {
    this.#flip_x = read_flag('Image.flip_x', 'flip_x', value);
  }

  /** Whether it is mirrored from top to bottom. */
  get flip_y(): boolean {
    return this.#flip_y;
  }

  set flip_y(value: boolean) {
    this.#flip_y = read_flag('Image.flip_y', 'flip_y', value);
  }

  /** The tint that its colours are multiplied by; white changes nothing. Changing this Color changes the Image. */
  get color(): Color {
    return this.#color;
  }

  set color(value: ColorLike) {
    this.#color = color_of(read_color('Image.color', 'color', value) | 255);
  }

  /** From 0 to 255. Fractions and values out of range are kept, and clamped only when it is drawn. */
  get alpha(): number {
    return this.#alpha;
  }

  set alpha(value: number) {
    this.#alpha = read_finite('Image.alpha', 'alpha', value);
  }

  /** A `BLENDMODE_` constant; initially that of the Texture or Image that it was made from. */
  get blend_mode(): number {
    return this.#blend_mode;
  }

  set blend_mode(value: number) {
    this.#blend_mode = read_blend_mode('Image.blend_mode', this.#texture._renderer_state, value);
  }

  /** A copy of `srcrect`, with these attributes then assigned. */
  get_rect(attributes?: RectAttributes): Rect {
    const { _x, _y, _w, _h } = this.#srcrect;
    return assign_attributes('Image.get_rect', make_rect(_x, _y, _w, _h), attributes);
  }

  /** Draws it. As in pygame, the Texture is left with this Image's colour, alpha and blend mode. */
  draw(srcrect?: RectLike | null | ImageDrawKeywords, dstrect?: RectLike | Point | null | ImageDrawKeywords): void;
  draw(...rest: unknown[]): void {
    const given = read_optionals('Image.draw', DRAW_NAMES, rest);
    this._draw('Image.draw', given.at(0), given.at(1));
  }

  /** @internal */
  _draw(call: string, srcrect: unknown, dstrect: unknown): void {
    const texture = this.#texture;
    texture._tint = (this.#color._rgba & ~255) | limit(this.#alpha, 0, 255);
    texture._blend_mode = this.#blend_mode;
    texture._copy(call, srcrect ?? this.#srcrect, dstrect, this.#angle, this.#origin, this.#flip_x, this.#flip_y);
  }
}
