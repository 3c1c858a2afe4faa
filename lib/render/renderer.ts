import { complaint, read_flag, read_int, read_int_in } from '../base/check.js';
import { ValueError, error } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { MAX_SIDE } from '../base/limits.js';
import {
  ARGB,
  type Surface,
  XRGB,
  blank_surface,
  copy_pixels,
  format_of,
  height_of,
  read_surface,
  width_of,
} from '../graphics/surface/index.js';
import { type Color, type ColorLike, color_of, read_color } from '../math/color/index.js';
import { type Point, read_pair_in, read_point } from '../math/point.js';
import { type Rect, type RectLike, make_rect, read_frect, read_rect } from '../math/rect/index.js';
import { SpriteTarget } from '../sprite/target.js';
import type { Box, Pair } from '../system/native.js';
import type { WindowState } from '../system/window/state.js';
import { SurfacePresenter } from '../system/window/surface_presenter.js';
import { type Window, read_window } from '../system/window/window.js';
import { compose_blend_mode, read_blend_mode } from './blend_modes.js';
import { type Commands, Op } from './commands.js';
import { Device } from './device.js';
import { Image } from './image.js';
import { Access, DriverFlag, native } from './native.js';
import { read_destination } from './destination.js';
import { RendererState } from './renderer_state.js';
import { Texture, register_renderer } from './texture.js';

/** The arguments of `new Renderer` by name. */
export interface RendererKeywords {
  /** A driver's index in `get_drivers()`, or -1 for the best. */
  index?: number;
  /** 1 for the graphics card, 0 for the software renderer, or -1, the default, for the first that works. */
  accelerated?: number | boolean;
  /** Whether `present` waits for the monitor's refresh. */
  vsync?: boolean;
  /** Has no effect: every Renderer can draw on a Texture. */
  target_texture?: boolean;
}

/** The optional arguments of {@link Renderer.blit} by name. */
export interface RendererBlitKeywords {
  /** Where to draw; the whole viewport by default. */
  dest?: RectLike | Point | null;
  /** The part of the source to draw. */
  area?: RectLike | null;
  /** Has no effect: set the source's `blend_mode` instead. */
  special_flags?: number;
}

/** The arguments of {@link Renderer.to_surface} by name. */
export interface ToSurfaceKeywords {
  /** A Surface to copy into, at its top left corner. */
  surface?: Surface | null;
  /** The pixels to copy. */
  area?: RectLike | null;
}

const BLIT_NAMES = ['dest', 'area', 'special_flags'];

const renderers = new WeakMap<WindowState, Renderer>();

function read_flags(call: string, accelerated: unknown, vsync: unknown): number {
  const choice = typeof accelerated === 'boolean' ? Number(accelerated) : read_int(call, 'accelerated', accelerated);
  const kind = choice < 0 ? 0 : choice === 0 ? DriverFlag.software : DriverFlag.accelerated;
  return kind | (read_flag(call, 'vsync', vsync) ? DriverFlag.vsync : 0);
}

function open_device(call: string, window: WindowState, driver: number, flags: number): Device {
  const needs_opengl = window.shaders.length > 0;
  // Opening a device destroys the one that ran the window's shaders, even if it fails.
  [window.presenter, window.shaders] = [new SurfacePresenter(call, window), []];
  return needs_opengl
    ? Device.with_opengl(call, window, (flags & DriverFlag.vsync) !== 0)
    : new Device(call, window, driver, flags);
}

function read_corners(call: string, given: unknown[]): Pair[] {
  return given.map((corner, i) => read_point(call, `p${i + 1}`, corner));
}

/**
 * Draws on a Window with the graphics card, or with SDL's software renderer if there is none. It lasts as long as the
 * window, which then has no Surface.
 *
 * @example
 * const renderer = new render.Renderer(new Window('Game', [640, 480]));
 * renderer.draw_color = 'navy';
 * renderer.clear();
 * renderer.present();
 */
export class Renderer extends SpriteTarget {
  readonly #window: WindowState;
  readonly #state: RendererState;
  #color = 0;
  #blend_mode = 0;
  #target: Texture | null = null;

  /** @throws pygame.error if the window has a Surface, an OpenGL context or a Renderer already. */
  constructor(
    window: Window,
    index?: number | RendererKeywords,
    accelerated?: number | boolean | RendererKeywords,
    vsync?: boolean | RendererKeywords,
    target_texture?: boolean | RendererKeywords,
  );
  constructor(given_window: Window, ...rest: unknown[]) {
    super();
    const call = 'Renderer';
    const names = ['index', 'accelerated', 'vsync', 'target_texture'];
    const [index = -1, accelerated = -1, vsync = false, target_texture = false] = read_optionals(call, names, rest);
    const driver = read_int_in(call, 'index', index, -1, native.get_drivers().length - 1);
    const flags = read_flags(call, accelerated, vsync);
    read_flag(call, 'target_texture', target_texture);
    const window = (this.#window = read_window(call, 'window', given_window));
    const existing = window.surface ? 'a Surface' : window.drawn_by;
    if (existing) throw new error(`${call}: the window already has ${existing}; make another Window`);

    const { shaders } = window;
    const device = open_device(call, window, driver, flags);
    window.presenter = this.#state = new RendererState(call, window, device);
    window.drawn_by = 'a Renderer';
    renderers.set(window, this);
    register_renderer(this, this.#state);
    window.set_shaders(call, shaders);
  }

  /** The Renderer that a window already has. */
  static from_window(window: Window): Renderer {
    const renderer = renderers.get(read_window('Renderer.from_window', 'window', window));
    if (!renderer)
      throw new error('Renderer.from_window: the window has no Renderer; make one with new Renderer(window)');
    return renderer;
  }

  /**
   * A custom blend mode, which only a graphics card can use. Each argument is `[source factor, target factor,
   * operation]`, with `BLENDFACTOR_` and `BLENDOPERATION_` constants.
   */
  static compose_custom_blend_mode(color_mode: Iterable<number>, alpha_mode: Iterable<number>): number {
    return compose_blend_mode(color_mode, alpha_mode);
  }

  /** The same as the static method. */
  compose_custom_blend_mode(color_mode: Iterable<number>, alpha_mode: Iterable<number>): number {
    return compose_blend_mode(color_mode, alpha_mode);
  }

  /** The name of the driver in use, such as 'opengl' or 'software'. */
  get driver(): string {
    return this.#state.device.name;
  }

  /** The colour of `clear`, lines and shapes. */
  get draw_color(): Color {
    return color_of(this.#color);
  }

  set draw_color(value: ColorLike) {
    this.#color = read_color('Renderer.draw_color', 'draw_color', value);
  }

  /** How lines and shapes are blended: a `BLENDMODE_` constant, initially `BLENDMODE_NONE`. */
  get draw_blend_mode(): number {
    return this.#blend_mode;
  }

  set draw_blend_mode(value: number) {
    this.#blend_mode = read_blend_mode('Renderer.draw_blend_mode', this.#state, value);
  }

  /** The Texture that is drawn on, or null for the window. Setting a Texture resets the viewport and scale. */
  get target(): Texture | null {
    return this.#target;
  }

  set target(value: Texture | null) {
    const call = 'Renderer.target';
    this.#state.require_open(call);
    if (value !== null) {
      if (!(value instanceof Texture)) throw new TypeError(complaint(call, 'target', 'a Texture or null', value));
      this.#require_own(call, value);
      if (value._state.access !== Access.target)
        throw new error(`${call}: the Texture must be made with { target: true }`);
    }
    this.#state.set_target(value && value._state);
    this.#target = value;
  }

  #require_own(call: string, texture: Texture): void {
    if (texture._renderer_state !== this.#state) throw new error(`${call}: the Texture belongs to another Renderer`);
  }

  /** The part of the target that is drawn on. Drawing coordinates are relative to its corner. */
  get_viewport(): Rect {
    return this.#state.view.get_viewport();
  }

  /** Sets the viewport, in drawing units; null makes it the whole target. */
  set_viewport(area: RectLike | null): void {
    const call = 'Renderer.set_viewport';
    const box = area === null ? null : ([...read_rect(call, 'area', area)] as Box);
    if (box && (box[2] < 0 || box[3] < 0))
      throw new ValueError(complaint(call, 'area', 'a rect with no negative size', area));
    this.#state.view.set_viewport(box);
    this.#state.view_changed();
  }

  /**
   * A fixed size to draw at, whatever the window's size; [0, 0] for none. It sets the scale and the viewport, and mouse
   * events then use the same units.
   */
  get logical_size(): [width: number, height: number] {
    return [...this.#state.view.logical_size];
  }

  set logical_size(value: Point) {
    const size = read_pair_in('Renderer.logical_size', 'logical_size', value, 0, MAX_SIDE);
    this.#state.view.set_logical_size(size);
    this.#state.view_changed();
  }

  /** The pixels per drawing unit, horizontally and vertically. */
  get scale(): [x: number, y: number] {
    return [...this.#state.view.scale];
  }

  set scale(value: Point) {
    const call = 'Renderer.scale';
    const scale = read_point(call, 'scale', value);
    if (scale.some((factor) => factor < 1 / MAX_SIDE || factor > MAX_SIDE)) {
      throw new ValueError(complaint(call, 'scale', `two numbers from 1/${MAX_SIDE} to ${MAX_SIDE}`, value));
    }
    this.#state.view.scale = scale.map(Math.fround) as Pair;
    this.#state.view_changed();
  }

  /** Converts a point from drawing units to the window's coordinates. */
  coordinates_to_window(point: Point): [x: number, y: number] {
    const pixels = this.#state.view.to_pixels(read_point('Renderer.coordinates_to_window', 'point', point));
    return pixels.map((value, axis) => Math.trunc(value / this.#density(axis)) + 0) as Pair;
  }

  /** Converts a point from the window's coordinates, such as `mouse.get_pos()`, to drawing units. */
  coordinates_from_window(point: Point): [x: number, y: number] {
    const in_window = read_point('Renderer.coordinates_from_window', 'point', point);
    return this.#state.view.from_pixels(in_window.map((value, axis) => value * this.#density(axis)) as Pair);
  }

  /** Drawn pixels per point: more than 1 with `allow_high_dpi` on a high-DPI screen. */
  #density(axis: number): number {
    return this.#window.drawable_size()[axis] / this.#window.size[axis];
  }

  #begin_shape(call: string): Commands {
    const commands = this.#state.begin(call);
    commands.use_draw_color(this.#color, this.#blend_mode);
    return commands;
  }

  /** Fills the whole target with `draw_color`, whatever the viewport and the blend mode. */
  clear(): void {
    this.#begin_shape('Renderer.clear').add(Op.clear);
  }

  /** Shows what has been drawn on the window. */
  present(): void {
    this.#state.require_open('Renderer.present');
    this.#window.present(null);
  }

  /**
   * Draws a Texture or an Image, as `source.draw(area, dest)` does.
   *
   * @returns The destination as a Rect.
   */
  blit(
    source: Texture | Image,
    dest?: RectLike | Point | null | RendererBlitKeywords,
    area?: RectLike | null | RendererBlitKeywords,
    special_flags?: number | RendererBlitKeywords,
  ): Rect;
  blit(source: Texture | Image, ...rest: unknown[]): Rect {
    const call = 'Renderer.blit';
    const { 0: dest = null, 1: area = null, 2: flags = 0 } = read_optionals(call, BLIT_NAMES, rest);
    const texture = source instanceof Image ? source.texture : source;
    if (!(texture instanceof Texture)) throw new TypeError(complaint(call, 'source', 'a Texture or an Image', source));
    this.#require_own(call, texture);
    read_int(call, 'special_flags', flags);
    const part = area === null ? null : read_rect(call, 'area', area);
    const destination = dest == null ? null : read_destination(call, 'dest', dest, texture._state.size);
    const drawn = destination
      ? make_rect(destination._x | 0, destination._y | 0, destination._w | 0, destination._h | 0)
      : this.get_viewport();
    if (source instanceof Image) source._draw(call, part, destination);
    else texture._copy(call, part, destination, 0, null, false, false);
    return drawn;
  }

  /** Draws a point in `draw_color`. */
  draw_point(point: Point): void {
    const call = 'Renderer.draw_point';
    const [x, y] = read_point(call, 'point', point);
    this.#begin_shape(call).add(Op.point, x, y);
  }

  #outline(call: string, corners: Pair[]): void {
    this.#begin_shape(call).add(Op.lines, corners.length, ...corners.flat());
  }

  /** Draws a line, including both ends. */
  draw_line(p1: Point, p2: Point): void {
    const call = 'Renderer.draw_line';
    const [[x1, y1], [x2, y2]] = [read_point(call, 'p1', p1), read_point(call, 'p2', p2)];
    this.#begin_shape(call).add(Op.lines, 2, x1, y1, x2, y2);
  }

  /** Draws the outline of a rect. */
  draw_rect(rect: RectLike): void {
    const { _x, _y, _w, _h } = read_frect('Renderer.draw_rect', 'rect', rect);
    this.#begin_shape('Renderer.draw_rect').add(Op.rect, _x, _y, _w, _h);
  }

  /** Fills a rect. */
  fill_rect(rect: RectLike): void {
    const { _x, _y, _w, _h } = read_frect('Renderer.fill_rect', 'rect', rect);
    this.#begin_shape('Renderer.fill_rect').add(Op.fill_rect, _x, _y, _w, _h);
  }

  /** Draws the outline of a triangle. */
  draw_triangle(p1: Point, p2: Point, p3: Point): void {
    const [a, b, c] = read_corners('Renderer.draw_triangle', [p1, p2, p3]);
    this.#outline('Renderer.draw_triangle', [a, b, c, a]);
  }

  /** Draws the outline of a shape with four corners. */
  draw_quad(p1: Point, p2: Point, p3: Point, p4: Point): void {
    const [a, b, c, d] = read_corners('Renderer.draw_quad', [p1, p2, p3, p4]);
    this.#outline('Renderer.draw_quad', [a, b, c, d, a]);
  }

  #fill(call: string, corners: Pair[]): void {
    const commands = this.#begin_shape(call);
    commands.add(Op.triangles, 0, corners.length);
    for (const [x, y] of corners) commands.add(x, y, 0, 0, this.#color);
  }

  /** Fills a triangle. */
  fill_triangle(p1: Point, p2: Point, p3: Point): void {
    this.#fill('Renderer.fill_triangle', read_corners('Renderer.fill_triangle', [p1, p2, p3]));
  }

  /** Fills a shape with four corners, as two triangles that meet from `p1` to `p3`. */
  fill_quad(p1: Point, p2: Point, p3: Point, p4: Point): void {
    const [a, b, c, d] = read_corners('Renderer.fill_quad', [p1, p2, p3, p4]);
    this.#fill('Renderer.fill_quad', [a, b, c, c, d, a]);
  }

  /**
   * Copies the viewport's pixels, or those within `area`, as they are before any shader. It waits for the graphics
   * card, so use it for screenshots and not in every frame.
   *
   * @returns `surface`, or else a new one with no alpha.
   */
  to_surface(surface?: Surface | null | ToSurfaceKeywords, area?: RectLike | null | ToSurfaceKeywords): Surface;
  to_surface(...rest: unknown[]): Surface {
    const call = 'Renderer.to_surface';
    const [surface = null, area = null] = read_optionals(call, ['surface', 'area'], rest);
    const given = surface === null ? null : read_surface(call, 'surface', surface);
    const wanted = area === null ? null : read_rect(call, 'area', area);
    this.#state.require_open(call);
    const visible = this.#state.view.pixels();
    const { _x, _y, _w, _h } = wanted ? wanted.clip(visible) : visible;
    if (given && (width_of(given) < _w || height_of(given) < _h)) {
      throw new ValueError(complaint(call, 'surface', `at least ${_w}x${_h}`, given));
    }
    const copy = blank_surface(call, _w, _h, given && format_of(given).has_alpha ? ARGB : XRGB);
    if (_w * _h === 0) return given ?? copy;
    this.#state.read(call, copy, _x, _y);
    if (given) copy_pixels(given.subsurface([0, 0, _w, _h]), copy);
    return given ?? copy;
  }
}
