import { complaint, read_finite, read_flag, read_int, read_int_in } from '../base/check.js';
import { SRCALPHA } from '../base/constants/index.js';
import { ValueError, error } from '../base/errors.js';
import { digest_shape, frame_digest } from '../base/frame_digest.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { INT_MAX } from '../base/limits.js';
import {
  ARGB,
  type PixelFormat,
  type Surface,
  XRGB,
  alpha_of,
  blank_surface,
  converted,
  copy_pixels,
  format_by_depth,
  format_of,
  height_of,
  key_of,
  read_surface,
  width_of,
} from '../graphics/surface/index.js';
import { type Color, type ColorLike, color_of, read_color } from '../math/color/index.js';
import { type Point, read_pair_in, read_point } from '../math/point.js';
import {
  type Rect,
  type RectAttributes,
  type RectLike,
  assign_attributes,
  make_rect,
  read_rect,
} from '../math/rect/index.js';
import { read_blend_mode } from './blend_modes.js';
import { type Commands, Op } from './commands.js';
import { Access } from './native.js';
import { read_place } from './place.js';
import type { Renderer } from './renderer.js';
import type { Stage } from './stage.js';
import { TextureStore } from './texture_cache.js';

/** The optional arguments of `new Texture` by name. At most one of `static`, `streaming` and `target` may be true. */
export interface TextureKeywords {
  /** 32, the default, or 16. Both have alpha. */
  depth?: number;
  /** It seldom changes. This is the default. */
  static?: boolean;
  /** It is often given new pixels by `update`. */
  streaming?: boolean;
  /** It can be a Renderer's `target`. */
  target?: boolean;
  /** A `SCALEQUALITY_` constant; nearest if left out. */
  scale_quality?: number | null;
}

/** The arguments of {@link Texture.draw} by name. */
export interface TextureDrawKeywords {
  /** The part of the texture to draw; all if left out. */
  srcrect?: RectLike | null;
  /** Where it is stretched to, or a corner for the texture's own size; the whole viewport if left out. */
  dstrect?: RectLike | Point | null;
  /** Degrees, clockwise. */
  angle?: number;
  /** What it turns about, counted from the corner of `dstrect`; the centre if left out. */
  origin?: Point | null;
  /** Mirrors it from left to right. */
  flip_x?: boolean;
  /** Mirrors it from top to bottom. */
  flip_y?: boolean;
}

/** The optional arguments of {@link Texture.draw_triangle} by name. */
export interface TriangleKeywords {
  /** The first corner's place on the texture, from (0, 0) to (1, 1); (0, 0) if left out. */
  p1_uv?: Point;
  /** (1, 1) if left out, or (1, 0) in a quad. */
  p2_uv?: Point;
  /** (0, 1) if left out, or (1, 1) in a quad. */
  p3_uv?: Point;
  /** What the texture's colours are multiplied by at the first corner; white if left out. */
  p1_mod?: ColorLike;
  /** The same at the second. */
  p2_mod?: ColorLike;
  /** The same at the third. */
  p3_mod?: ColorLike;
}

/** The optional arguments of {@link Texture.draw_quad} by name. */
export interface QuadKeywords extends TriangleKeywords {
  /** (0, 1) if left out. */
  p4_uv?: Point;
  /** The same at the fourth. */
  p4_mod?: ColorLike;
}

/** A polygon that a Texture is drawn on: its optional parameters, the usual places of its corners, and its triangles. */
interface Mesh {
  names: string[];
  uvs: number[][];
  order: number[];
}

function mesh_of(uvs: number[][], order: number[]): Mesh {
  return { names: ['uv', 'mod'].flatMap((kind) => uvs.map((_, i) => `p${i + 1}_${kind}`)), uvs, order };
}

// prettier-ignore
const [TRIANGLE, QUAD] = [
  mesh_of([[0, 0], [1, 1], [0, 1]], [0, 1, 2]),
  mesh_of([[0, 0], [1, 0], [1, 1], [0, 1]], [0, 1, 2, 2, 3, 0]),
];

const DRAW = 'Texture.draw';
const DRAW_NAMES = ['srcrect', 'dstrect', 'angle', 'origin', 'flip_x', 'flip_y'];
const ACCESSES = ['static', 'streaming', 'target'];
const WHITE = -1;

const stages = new WeakMap<object, Stage>();

/** A Renderer makes Textures its targets, so this file cannot import that class. */
export function register_stage(renderer: Renderer, stage: Stage): void {
  stages.set(renderer, stage);
}

function read_stage(call: string, given: unknown): Stage {
  const stage = stages.get(given as object);
  if (!stage) throw new TypeError(complaint(call, 'renderer', 'a Renderer', given));
  stage.require_open(call);
  return stage;
}

function blank_store(call: string, stage: Stage, given_size: unknown, rest: unknown[]): TextureStore {
  const size = read_pair_in(call, 'size', given_size, 1, INT_MAX);
  const [depth = 0, ...others] = read_optionals(call, ['depth', ...ACCESSES, 'scale_quality'], rest);
  const bits = read_int(call, 'depth', depth) || 32;
  if (bits !== 16 && bits !== 32) throw new ValueError(complaint(call, 'depth', '16 or 32', depth));
  const chosen = ACCESSES.filter((name, i) => read_flag(call, name, others[i] ?? false));
  if (chosen.length > 1) throw new ValueError(`${call}: only one of static, streaming and target may be true`);
  const quality = others[3] == null ? -1 : read_int_in(call, 'scale_quality', others[3], 0, 2);
  stage.device.check_size(call, size);
  const access: Access = ACCESSES.indexOf(chosen[0] ?? 'static');
  return new TextureStore(blank_surface(call, ...size, format_by_depth(call, bits, true)), access, quality);
}

/** The software renderer rounds each format in its own way, so there it is the one that SDL itself would choose. */
function format_for(surface: Surface, is_software: boolean): PixelFormat {
  const format = format_of(surface);
  const is_kept =
    is_software && (format.bytes === 4 || (format.bytes === 2 && format.depth >= 15 && !format.has_alpha));
  if (format.has_alpha) return is_kept ? format : ARGB;
  if (key_of(surface) !== null) return ARGB;
  return is_kept ? format : XRGB;
}

function has_only_draw_names(keywords: object): boolean {
  for (const key in keywords) {
    const is_usual = key === 'dstrect' || key === 'angle' || key === 'srcrect';
    if (!is_usual && !DRAW_NAMES.includes(key)) return false;
  }
  return true;
}

/** Multiplies two colours, channel by channel. */
function modulate(a: number, b: number): number {
  let product = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    product |= Math.fround(Math.fround(((a >>> shift) & 255) / 255) * ((b >>> shift) & 255)) << shift;
  }
  return product;
}

/**
 * A picture that one Renderer can draw fast, at any size and angle. It needs no freeing: the graphics card's copy goes
 * when it is no longer drawn.
 *
 * @example
 * const ship = render.Texture.from_surface(renderer, image.load('ship.png'));
 * ship.draw({ dstrect: [100, 80], angle: 45 });
 */
export class Texture {
  /** @internal */
  readonly _stage: Stage;
  /** @internal */
  readonly _texels: TextureStore;
  /** `color` and `alpha`, as 0xRRGGBBAA. @internal */
  _tint = WHITE;
  /** @internal */
  _blend_mode = 0;
  readonly #renderer: Renderer;

  /**
   * A texture of transparent black, which does not blend until its `blend_mode` is set.
   *
   * @throws pygame.error if it is larger than the driver allows.
   */
  constructor(
    renderer: Renderer,
    size: Point,
    depth?: number | TextureKeywords,
    is_static?: boolean | TextureKeywords,
    streaming?: boolean | TextureKeywords,
    target?: boolean | TextureKeywords,
    scale_quality?: number | null | TextureKeywords,
  );
  constructor(renderer: Renderer, size: unknown, ...rest: unknown[]) {
    this._stage = read_stage('Texture', renderer);
    this._texels = size instanceof TextureStore ? size : blank_store('Texture', this._stage, size, rest);
    this.#renderer = renderer;
  }

  /** A copy of a Surface, which is as transparent as the Surface is by its alpha, its pixels' or its colorkey. */
  static from_surface(renderer: Renderer, surface: Surface): Texture {
    const call = 'Texture.from_surface';
    const source = read_surface(call, 'surface', surface);
    const blends = key_of(source) !== null || (source.get_flags() & SRCALPHA) !== 0;
    const [width, height] = [width_of(source), height_of(source)];
    if (width * height === 0) throw new error(complaint(call, 'surface', 'at least 1x1', surface));
    const { device } = read_stage(call, renderer);
    device.check_size(call, [width, height]);
    const format = format_for(source, device.name === 'software');
    const store = new TextureStore(converted(call, source, format), Access.static, -1);
    const texture = new Texture(renderer, store as never);
    texture._tint = (WHITE << 8) | alpha_of(source);
    texture._blend_mode = Number(blends);
    return texture;
  }

  /** The Renderer that it belongs to. */
  get renderer(): Renderer {
    return this.#renderer;
  }

  /** In pixels. */
  get width(): number {
    return this._texels.size[0];
  }

  /** In pixels. */
  get height(): number {
    return this._texels.size[1];
  }

  /** What its own alpha is multiplied by, from 0 to 255. It shows only in a `blend_mode` that blends. */
  get alpha(): number {
    return this._tint & 255;
  }

  set alpha(value: number) {
    const alpha = read_int_in('Texture.alpha', 'alpha', value, 0, 255);
    this._tint = (this._tint & ~255) | alpha;
  }

  /** What its colours are multiplied by; white changes nothing. */
  get color(): Color {
    return color_of(this._tint | 255);
  }

  set color(value: ColorLike) {
    const color = read_color('Texture.color', 'color', value);
    this._tint = (color & ~255) | (this._tint & 255);
  }

  /** How it mixes with what is there: a `BLENDMODE_` constant. */
  get blend_mode(): number {
    return this._blend_mode;
  }

  set blend_mode(value: number) {
    this._blend_mode = read_blend_mode('Texture.blend_mode', this._stage, value);
  }

  /** A rect of its size at (0, 0), with these attributes then assigned. */
  get_rect(attributes?: RectAttributes): Rect {
    return assign_attributes('Texture.get_rect', make_rect(0, 0, ...this._texels.size), attributes);
  }

  /** Draws it on its Renderer's target. */
  draw(
    srcrect?: RectLike | null | TextureDrawKeywords,
    dstrect?: RectLike | Point | null | TextureDrawKeywords,
    angle?: number | TextureDrawKeywords,
    origin?: Point | null | TextureDrawKeywords,
    flip_x?: boolean | TextureDrawKeywords,
    flip_y?: boolean | TextureDrawKeywords,
  ): void;
  draw(
    srcrect?: unknown,
    dstrect?: unknown,
    angle?: unknown,
    origin?: unknown,
    flip_x?: unknown,
    flip_y?: unknown,
    more?: unknown,
  ): void {
    // Most calls give all by position or all by name, and then need no array of their arguments.
    const last = flip_y ?? flip_x ?? origin ?? angle ?? dstrect ?? srcrect;
    const is_keywords = typeof last === 'object' && is_plain_object(last);
    if (is_keywords && last === srcrect && dstrect === undefined && more === undefined && has_only_draw_names(last)) {
      ({ srcrect, dstrect, angle, origin, flip_x, flip_y } = last);
    } else if (is_keywords || more !== undefined) {
      const given = read_optionals(DRAW, DRAW_NAMES, [srcrect, dstrect, angle, origin, flip_x, flip_y, more]);
      ({ 0: srcrect, 1: dstrect, 2: angle, 3: origin, 4: flip_x, 5: flip_y } = given);
    }
    this._copy(
      DRAW,
      srcrect,
      dstrect,
      angle === undefined ? 0 : read_finite(DRAW, 'angle', angle),
      origin == null ? null : read_point(DRAW, 'origin', origin),
      flip_x !== undefined && read_flag(DRAW, 'flip_x', flip_x),
      flip_y !== undefined && read_flag(DRAW, 'flip_y', flip_y),
    );
  }

  /** @internal */
  _copy(
    call: string,
    srcrect: unknown,
    dstrect: unknown,
    angle: number,
    origin: readonly number[] | null,
    flip_x: boolean,
    flip_y: boolean,
  ): void {
    const { size } = this._texels;
    const part = srcrect == null ? null : read_rect(call, 'srcrect', srcrect);
    const place = dstrect == null ? null : read_place(call, 'dstrect', dstrect, size);
    const commands = this.#begin(call);
    const width = place ? place._w : this._stage.view.extent(0);
    const height = place ? place._h : this._stage.view.extent(1);
    const { numbers, length: at } = commands;
    numbers[at] = Op.copy;
    numbers[at + 1] = part ? part._x : 0;
    numbers[at + 2] = part ? part._y : 0;
    numbers[at + 3] = part ? part._w : size[0];
    numbers[at + 4] = part ? part._h : size[1];
    numbers[at + 5] = place ? place._x : 0;
    numbers[at + 6] = place ? place._y : 0;
    numbers[at + 7] = width;
    numbers[at + 8] = height;
    numbers[at + 9] = angle;
    numbers[at + 10] = origin ? origin[0] : width / 2;
    numbers[at + 11] = origin ? origin[1] : height / 2;
    numbers[at + 12] = (flip_x ? 1 : 0) | (flip_y ? 2 : 0);
    commands.length = at + 13;
    if (frame_digest.is_on) digest_shape(this._tint, numbers.subarray(at, commands.length));
  }

  #begin(call: string): Commands {
    const { _stage: stage, _texels: store } = this;
    const commands = stage.begin(call);
    if (store === stage.target) throw new error(`${call}: a Texture cannot be drawn while it is the Renderer's target`);
    commands.use_texture(stage.cache.use(call, store), this._tint, this._blend_mode);
    return commands;
  }

  #draw_mesh(call: string, { names, uvs, order }: Mesh, places: unknown[], rest: unknown[]): void {
    const given = read_optionals(call, names, rest);
    const corners = places.map((place, i) => {
      const uv = read_point(call, names[i], given[i] === undefined ? uvs[i] : given[i]);
      if (uv.some((part) => part < 0 || part > 1))
        throw new error(complaint(call, names[i], 'from (0, 0) to (1, 1)', given[i]));
      const mod = given[uvs.length + i];
      const color = mod === undefined ? WHITE : read_color(call, names[uvs.length + i], mod);
      return [...read_point(call, `p${i + 1}_xy`, place), ...uv, modulate(this._tint, color)];
    });
    const commands = this.#begin(call);
    commands.add(Op.triangles, 1, order.length);
    for (const index of order) commands.add(...corners[index]);
  }

  /** Draws a triangle of it, stretched to three points of the target. */
  draw_triangle(
    p1_xy: Point,
    p2_xy: Point,
    p3_xy: Point,
    p1_uv?: Point | TriangleKeywords,
    p2_uv?: Point | TriangleKeywords,
    p3_uv?: Point | TriangleKeywords,
    p1_mod?: ColorLike | TriangleKeywords,
    p2_mod?: ColorLike | TriangleKeywords,
    p3_mod?: ColorLike | TriangleKeywords,
  ): void;
  draw_triangle(p1_xy: Point, p2_xy: Point, p3_xy: Point, ...rest: unknown[]): void {
    this.#draw_mesh('Texture.draw_triangle', TRIANGLE, [p1_xy, p2_xy, p3_xy], rest);
  }

  /** Draws it stretched to four points of the target, which are clockwise from its top left corner. */
  draw_quad(
    p1_xy: Point,
    p2_xy: Point,
    p3_xy: Point,
    p4_xy: Point,
    p1_uv?: Point | QuadKeywords,
    p2_uv?: Point | QuadKeywords,
    p3_uv?: Point | QuadKeywords,
    p4_uv?: Point | QuadKeywords,
    p1_mod?: ColorLike | QuadKeywords,
    p2_mod?: ColorLike | QuadKeywords,
    p3_mod?: ColorLike | QuadKeywords,
    p4_mod?: ColorLike | QuadKeywords,
  ): void;
  draw_quad(p1_xy: Point, p2_xy: Point, p3_xy: Point, p4_xy: Point, ...rest: unknown[]): void {
    this.#draw_mesh('Texture.draw_quad', QUAD, [p1_xy, p2_xy, p3_xy, p4_xy], rest);
  }

  /** Replaces its pixels with a Surface's, from its corner or within `area`. What does not fit is left out. */
  update(surface: Surface, area?: RectLike | null | { area?: RectLike | null }): void;
  update(surface: Surface, ...rest: unknown[]): void {
    const call = 'Texture.update';
    const source = read_surface(call, 'surface', surface);
    const [area = null] = read_optionals(call, ['area'], rest);
    const wanted = area === null ? this.get_rect() : read_rect(call, 'area', area);
    const { _stage: stage, _texels: store } = this;
    const covered = make_rect(wanted._x, wanted._y, width_of(source), height_of(source));
    const box = covered.clip(wanted).clip([0, 0, ...store.size]);
    stage.require_open(call);
    if (box._w <= 0 || box._h <= 0) return;
    const format = format_of(store.surface);
    const whole = key_of(source) !== null && format_of(source) !== format ? converted(call, source, format) : source;
    const part = store.surface.subsurface(box);
    copy_pixels(part, whole.subsurface(box.move(-wanted._x, -wanted._y)));
    if (store.id === 0) return;
    stage.commands.flush();
    stage.device.write(call, store.id, part, box._x, box._y);
  }
}
