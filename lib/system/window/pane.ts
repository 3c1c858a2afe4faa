// What the display's window and every Window have in common: an SDL window, its surface, and its presenter.
import { error } from '../../base/errors.js';
import {
  type Surface,
  XRGB,
  blank_surface,
  height_of,
  resize_surface,
  retire_surface,
  set_display_state,
  width_of,
} from '../../graphics/surface/index.js';
import { limit } from '../../math/rounding.js';
import { ask } from '../answers.js';
import { run_hooks } from '../hooks.js';
import { type Box, type Pair, check_status, video } from '../native.js';
import { MAX_WINDOW_SIDE } from './arguments.js';
import type { BaseShader } from './base_shader.js';
import { OpenGlPresenter, gl_attributes } from './opengl.js';
import type { Presenter } from './presenter.js';
import { SurfacePresenter } from './surface_presenter.js';
import type { Window } from './window.js';

/** SDL's window flags, under the names that `new Window` takes, in the order that it takes them. */
export const WINDOW_FLAGS = {
  fullscreen: 0x1,
  fullscreen_desktop: 0x1001,
  opengl: 0x2,
  vulkan: 0x10000000,
  hidden: 0x8,
  borderless: 0x10,
  resizable: 0x20,
  minimized: 0x40,
  maximized: 0x80,
  mouse_grabbed: 0x100,
  keyboard_grabbed: 0x100000,
  input_focus: 0x200,
  mouse_focus: 0x400,
  allow_high_dpi: 0x2000,
  mouse_capture: 0x4000,
  always_on_top: 0x8000,
  utility: 0x20000,
} as const;

/** How a picture gets to the screen, as in native/system/display/window.h. */
export const ROUTES = { framebuffer: 0, renderer: 1, opengl: 2 } as const;

export const panes = new Set<Pane>();

/** The pane of the Window with this id, or with none the display's. */
export function find_pane(id?: number): Pane | undefined {
  for (const pane of panes) if (pane.owner?.id === id) return pane;
  return undefined;
}

function tell_graphics(): void {
  set_display_state([...panes].some((pane) => pane.surface) ? 'open' : 'ready');
}

export class Pane {
  readonly sdl_id: number;
  /** Null for the display's window. */
  owner: Window | null = null;
  surface: Surface | null = null;
  presenter: Presenter = new SurfacePresenter(this);
  /** What draws the window's frames, if that is not done on its surface. */
  drawn_by: 'OpenGL' | 'a Renderer' | null = null;
  shaders: readonly BaseShader[] = [];
  /** Where a Renderer with a logical size has its picture, in pixels. */
  logical_space: { corner: Pair; scale: Pair } | null = null;
  /** Whether a scaled picture keeps to a whole multiple in fullscreen too. */
  integer_scale = false;
  /** Whether the surface takes the window's size. If not, its picture is centred and scaled. */
  follows_window = true;
  size: Pair = [0, 0];
  /** More than `size` on a HiDPI display. */
  size_in_pixels: Pair = [0, 0];
  /** The pixels that the real window has, while a replay tells the game of others. */
  private shown_pixels: Pair | null = null;
  is_fullscreen: boolean;
  /** The size to go back to from fullscreen, which SDL leaves to a window manager. */
  windowed_size: Pair;
  /** The same for its place, if it has had one. */
  windowed_position: Pair | null = null;
  /** SDL's flag does not follow a change where there is no screen. */
  is_resizable: boolean;
  is_minimized = false;
  has_keyboard = false;
  has_mouse = false;
  /** The part of the pointer's movement that was too small to make a pixel of the surface. */
  private unspent_motion: Pair = [0, 0];

  constructor(
    call: string,
    title: string,
    box: Box,
    flags: number,
    readonly route: number,
    readonly wants_vsync = false,
  ) {
    if (route === ROUTES.opengl) {
      video.gl_reset_attributes();
      for (const [attribute, value] of gl_attributes) video.gl_set_attribute(attribute, value);
      [this.presenter, this.drawn_by] = [new OpenGlPresenter(this, box), 'OpenGL'];
    }
    this.sdl_id = video.open_window(call, title, box, flags, route, wants_vsync);
    this.is_fullscreen = (flags & WINDOW_FLAGS.fullscreen) !== 0;
    this.is_resizable = (flags & WINDOW_FLAGS.resizable) !== 0;
    this.windowed_size = [box[2], box[3]];
    this.measure();
    panes.add(this);
  }

  /** Its name in a recording. */
  get topic(): number {
    return this.owner?.id ?? 0;
  }

  has_flag(name: keyof typeof WINDOW_FLAGS): boolean {
    return (ask('window_flags', this.topic, () => video.get_flags(this.sdl_id)) & WINDOW_FLAGS[name]) !== 0;
  }

  set_resizable(is_resizable: boolean): void {
    video.set_resizable(this.sdl_id, is_resizable);
    this.is_resizable = is_resizable;
  }

  /** Where its top left corner is on the desktop. */
  position(): Pair {
    return ask('window_position', this.topic, () => video.get_position(this.sdl_id));
  }

  /** Catches up with a size that the game itself has just asked for. */
  measure(): void {
    this.resized(
      ...ask('window_size', this.topic, () => [video.get_size(this.sdl_id), video.get_size_in_pixels(this.sdl_id)]),
    );
  }

  /** In a replay, gives the real window the recorded size or, where it cannot have that, fits the picture to its own. */
  follow_told_size(): void {
    const [width, height] = this.size.map((extent) => limit(extent, 1, MAX_WINDOW_SIDE));
    if (!this.is_fullscreen) video.set_size(this.sdl_id, width, height);
    // eslint-disable-next-line no-restricted-syntax -- Only whoever watches sees this.
    this.shown_pixels = video.is_headless() ? null : video.get_size_in_pixels(this.sdl_id);
  }

  /** The replay is over, so the game is told of the real window again. */
  stop_following(): void {
    this.shown_pixels = null;
  }

  resized(size: Pair, size_in_pixels: Pair): void {
    this.size = [...size];
    this.size_in_pixels = [...size_in_pixels];
    run_hooks('resize', this);
    this.presenter.resized?.();
    const { surface } = this;
    const [width, height] = size_in_pixels;
    if (!surface || !this.follows_window || (width_of(surface) === width && height_of(surface) === height)) return;
    resize_surface('resizing the window', surface, width, height);
  }

  /** Where it is on the desktop or, in fullscreen, where it was. */
  place(): Pair | null {
    return this.is_fullscreen ? this.windowed_position : this.position();
  }

  /** `mode` is 0 or one of the two fullscreen flags. */
  set_fullscreen(call: string, mode: number): void {
    if (!this.is_fullscreen) [this.windowed_size, this.windowed_position] = [this.size, this.place()];
    check_status(call, video.set_fullscreen(this.sdl_id, mode));
    if (mode === 0 && this.is_fullscreen) {
      video.set_size(this.sdl_id, ...this.windowed_size);
      if (this.windowed_position) video.restore_position(this.sdl_id, ...this.windowed_position);
    }
    this.is_fullscreen = mode !== 0;
    this.measure();
  }

  /** Makes the surface black and of this size, keeping the object if there is one. */
  reset_surface(call: string, [width, height]: Pair): Surface {
    if (this.surface) resize_surface(call, this.surface, width, height);
    else this.surface = blank_surface(call, width, height, XRGB);
    tell_graphics();
    return this.surface;
  }

  /** Where the picture lies among the window's pixels: centred, and in a window at a whole multiple if one fits. */
  viewport(): Box {
    const { 0: across, 1: down } = this.shown_pixels ?? this.size_in_pixels;
    const { surface } = this;
    const own_width = surface ? width_of(surface) : across;
    const own_height = surface ? height_of(surface) : down;
    if (own_width === across && own_height === down) return [0, 0, across, down];
    const most = Math.min(across / own_width, down / own_height);
    const scale = (this.is_fullscreen && !this.integer_scale) || most < 1 ? most : Math.floor(most);
    const [width, height] = [Math.round(own_width * scale) || 1, Math.round(own_height * scale) || 1];
    return [(across - width) >> 1, (down - height) >> 1, width, height];
  }

  /** For each axis, the scale and the shift from the window's coordinates to the surface's. */
  private mapping(axis: number): [scale: number, shift: number] {
    const density = this.size_in_pixels[axis] / this.size[axis];
    if (this.logical_space) {
      const { corner, scale } = this.logical_space;
      return [density / scale[axis], -corner[axis] / scale[axis]];
    }
    const viewport = this.viewport();
    const extent = this.surface ? (axis === 0 ? width_of(this.surface) : height_of(this.surface)) : viewport[axis + 2];
    const scale = extent / viewport[axis + 2];
    return [scale * density, -viewport[axis] * scale];
  }

  to_surface(point: Pair): Pair {
    return point.map((value, axis) => {
      const [scale, shift] = this.mapping(axis);
      return Math.floor(value * scale + shift + 1e-9);
    }) as Pair;
  }

  motion_to_surface(motion: Pair): Pair {
    return motion.map((value, axis) => {
      const exact = value * this.mapping(axis)[0] + this.unspent_motion[axis];
      const whole = Math.round(exact) + 0;
      this.unspent_motion[axis] = exact - whole;
      return whole;
    }) as Pair;
  }

  to_window(point: Pair): Pair {
    return point.map((value, axis) => {
      const [scale, shift] = this.mapping(axis);
      return Math.floor((value + 0.5 - shift) / scale);
    }) as Pair;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    if (shaders.length > 0 && !this.presenter.set_shaders) {
      if (this.drawn_by)
        throw new error(`${call}: the game draws this window with ${this.drawn_by}, so it has no shaders but its own`);
      this.presenter = shaders[0]._make_presenter(call, this);
    }
    this.presenter.set_shaders?.(call, shaders);
    this.shaders = shaders;
  }

  /** Shows a frame, or only the boxes of `dirty`. */
  present(dirty: Int32Array | null): void {
    this.presenter.present(dirty);
    run_hooks('flip', this.presenter);
  }

  /** `reason` is what any later use of the surface is told. */
  close(reason: string): void {
    if (!panes.delete(this)) return;
    this.presenter.close?.();
    video.close_window(this.sdl_id);
    if (this.surface) retire_surface(this.surface, reason);
    tell_graphics();
  }
}
