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
import { read_destination } from './destination.js';
import type { Renderer } from './renderer.js';
import type { RendererState } from './renderer_state.js';
import { TextureState } from './texture_cache.js';

/** The optional arguments of `new Texture` by name. At most one of `static`, `streaming` and `target` may be true. */
export interface TextureKeywords {
  /** 32, the default, or 16. Both have alpha. */
  depth?: number;
  /** A hint that it seldom changes. This is the default. */
  static?: boolean;
  /** A hint that `update` is called often. */
  streaming?: boolean;
  /** Whether it can be a Renderer's `target`. */
  target?: boolean;
  /** A `SCALEQUALITY_` constant; nearest by default. */
  scale_quality?: number | null;
}

/** The arguments of {@link Texture.draw} by name. */
export interface TextureDrawKeywords {
  /** The part of the texture to draw; all by default. */
  srcrect?: RectLike | null;
  /** The rect to stretch it to, or a corner to draw it at its own size; the whole viewport by default. */
  dstrect?: RectLike | Point | null;
  /** Degrees, clockwise. */
  angle?: number;
  /** The centre of rotation, relative to the corner of `dstrect`; the middle by default. */
  origin?: Point | null;
  /** Mirrors it from left to right. */
  flip_x?: boolean;
  /** Mirrors it from top to bottom. */
  flip_y?: boolean;
}

/** The optional arguments of {@link Texture.draw_triangle} by name. */
export interface TriangleKeywords {
  /** The first corner's position on the texture, from (0, 0) to (1, 1); (0, 0) by default. */
  p1_uv?: Point;
  /** (1, 1) by default, or (1, 0) in a quad. */
  p2_uv?: Point;
  /** (0, 1) by default, or (1, 1) in a quad. */
  p3_uv?: Point;
  /** The tint at the first corner; white by default. */
  p1_mod?: ColorLike;
  /** The tint at the second corner. */
  p2_mod?: ColorLike;
  /** The tint at the third corner. */
  p3_mod?: ColorLike;
}

/** The optional arguments of {@link Texture.draw_quad} by name. */
export interface QuadKeywords extends TriangleKeywords {
  /** (0, 1) by default. */
  p4_uv?: Point;
  /** The tint at the fourth corner. */
  p4_mod?: ColorLike;
}

/** A triangle or a quad: the names of its optional parameters, its default UVs, and its vertex order. */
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

const renderer_states = new WeakMap<object, RendererState>();

/** renderer.ts imports this file, so this file cannot test for the Renderer class without a cycle. */
export function register_renderer(renderer: Renderer, state: RendererState): void {
  renderer_states.set(renderer, state);
}

function read_renderer(call: string, given: unknown): RendererState {
  const state = renderer_states.get(given as object);
  if (!state) throw new TypeError(complaint(call, 'renderer', 'a Renderer', given));
  state.require_open(call);
  return state;
}

function blank_texture(call: string, state: RendererState, given_size: unknown, rest: unknown[]): TextureState {
  const size = read_pair_in(call, 'size', given_size, 1, INT_MAX);
  const [depth = 0, ...others] = read_optionals(call, ['depth', ...ACCESSES, 'scale_quality'], rest);
  const bits = read_int(call, 'depth', depth) || 32;
  if (bits !== 16 && bits !== 32) throw new ValueError(complaint(call, 'depth', '16 or 32', depth));
  const chosen = ACCESSES.filter((name, i) => read_flag(call, name, others[i] ?? false));
  if (chosen.length > 1) throw new ValueError(`${call}: only one of static, streaming and target may be true`);
  const quality = others[3] == null ? -1 : read_int_in(call, 'scale_quality', others[3], 0, 2);
  state.device.check_size(call, size);
  const access: Access = ACCESSES.indexOf(chosen[0] ?? 'static');
  return new TextureState(blank_surface(call, ...size, format_by_depth(call, bits, true)), access, quality);
}

/** The software renderer rounds each format differently, so there the format must be the one that SDL would choose. */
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
 * An image that one Renderer can draw fast, at any size and angle. It needs no freeing: the graphics card's copy is
 * freed when it is no longer drawn.
 *
 * @example
 * const ship = render.Texture.from_surface(renderer, image.load('ship.png'));
 * ship.draw({ dstrect: [100, 80], angle: 45 });
 */
export class Texture {
  /** @internal */
  readonly _renderer_state: RendererState;
  /** @internal */
  readonly _state: TextureState;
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
    this._renderer_state = read_renderer('Texture', renderer);
    this._state = size instanceof TextureState ? size : blank_texture('Texture', this._renderer_state, size, rest);
    this.#renderer = renderer;
    this._renderer_state.cache.note_created('Texture', this._state);
  }

  /** A copy of a Surface. It keeps the transparency of the Surface's alpha, its pixels' alpha and its colorkey. */
  static from_surface(renderer: Renderer, surface: Surface): Texture {
    const call = 'Texture.from_surface';
    const source = read_surface(call, 'surface', surface);
    const blends = key_of(source) !== null || (source.get_flags() & SRCALPHA) !== 0;
    const [width, height] = [width_of(source), height_of(source)];
    if (width * height === 0) throw new error(complaint(call, 'surface', 'at least 1x1', surface));
    const { device } = read_renderer(call, renderer);
    device.check_size(call, [width, height]);
    const format = format_for(source, device.name === 'software');
    const own = new TextureState(converted(call, source, format), Access.static, -1);
    const texture = new Texture(renderer, own as never);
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
    return this._state.size[0];
  }

  /** In pixels. */
  get height(): number {
    return this._state.size[1];
  }

  /** A multiplier for its pixels' alpha, from 0 to 255. It has an effect only in a `blend_mode` that blends. */
  get alpha(): number {
    return this._tint & 255;
  }

  set alpha(value: number) {
    const alpha = read_int_in('Texture.alpha', 'alpha', value, 0, 255);
    this._tint = (this._tint & ~255) | alpha;
  }

  /** The tint that its colours are multiplied by; white changes nothing. */
  get color(): Color {
    return color_of(this._tint | 255);
  }

  set color(value: ColorLike) {
    const color = read_color('Texture.color', 'color', value);
    this._tint = (color & ~255) | (this._tint & 255);
  }

  /** How it is blended: a `BLENDMODE_` constant. */
  get blend_mode(): number {
    return this._blend_mode;
  }

  set blend_mode(value: number) {
    this._blend_mode = read_blend_mode('Texture.blend_mode', this._renderer_state, value);
  }

  /** A rect of its size at (0, 0), with these attributes then assigned. */
  get_rect(attributes?: RectAttributes): Rect {
    return assign_attributes('Texture.get_rect', make_rect(0, 0, ...this._state.size), attributes);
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
    // Most calls pass all arguments by position or all by name, and those need no temporary array.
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
    const { size } = this._state;
    const part = srcrect == null ? null : read_rect(call, 'srcrect', srcrect);
    const destination = dstrect == null ? null : read_destination(call, 'dstrect', dstrect, size);
    const commands = this.#begin(call);
    const width = destination ? destination._w : this._renderer_state.view.extent(0);
    const height = destination ? destination._h : this._renderer_state.view.extent(1);
    const { numbers, length: at } = commands;
    numbers[at] = Op.copy;
    numbers[at + 1] = part ? part._x : 0;
    numbers[at + 2] = part ? part._y : 0;
    numbers[at + 3] = part ? part._w : size[0];
    numbers[at + 4] = part ? part._h : size[1];
    numbers[at + 5] = destination ? destination._x : 0;
    numbers[at + 6] = destination ? destination._y : 0;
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
    const { _renderer_state: state, _state: own } = this;
    const commands = state.begin(call);
    if (own === state.target) throw new error(`${call}: a Texture cannot be drawn while it is the Renderer's target`);
    commands.use_texture(state.cache.use(call, own), this._tint, this._blend_mode);
    return commands;
  }

  #draw_mesh(call: string, { names, uvs, order }: Mesh, points: unknown[], rest: unknown[]): void {
    const given = read_optionals(call, names, rest);
    const corners = points.map((point, i) => {
      const uv = read_point(call, names[i], given[i] === undefined ? uvs[i] : given[i]);
      if (uv.some((part) => part < 0 || part > 1))
        throw new error(complaint(call, names[i], 'from (0, 0) to (1, 1)', given[i]));
      const mod = given[uvs.length + i];
      const color = mod === undefined ? WHITE : read_color(call, names[uvs.length + i], mod);
      return [...read_point(call, `p${i + 1}_xy`, point), ...uv, modulate(this._tint, color)];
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

  /** Replaces its pixels with a Surface's, at its corner or within `area`. Pixels that do not fit are ignored. */
  update(surface: Surface, area?: RectLike | null | { area?: RectLike | null }): void;
  update(surface: Surface, ...rest: unknown[]): void {
    const call = 'Texture.update';
    const source = read_surface(call, 'surface', surface);
    const [area = null] = read_optionals(call, ['area'], rest);
    const wanted = area === null ? this.get_rect() : read_rect(call, 'area', area);
    const { _renderer_state: state, _state: own } = this;
    const covered = make_rect(wanted._x, wanted._y, width_of(source), height_of(source));
    const box = covered.clip(wanted).clip([0, 0, ...own.size]);
    state.require_open(call);
    if (box._w <= 0 || box._h <= 0) return;
    const format = format_of(own.surface);
    const whole = key_of(source) !== null && format_of(source) !== format ? converted(call, source, format) : source;
    const part = own.surface.subsurface(box);
    copy_pixels(part, whole.subsurface(box.move(-wanted._x, -wanted._y)));
    if (own.id === 0) return;
    state.commands.flush();
    state.device.write(call, own.id, part, box._x, box._y);
  }
}
