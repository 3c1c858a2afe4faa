// The state of one open window. The display module and the Window class are both interfaces to this.
import { ValueError, error } from '../../base/errors.js';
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
import { run_hooks } from '../hooks.js';
import { type Box, type Pair, check_status, video } from '../native.js';
import { query } from '../queries.js';
import { MAX_WINDOW_SIDE, WINDOW_FLAGS } from './arguments.js';
import type { BaseShader } from './base_shader.js';
import { type DpiMode, density_of, read_real_size, scale_size } from './density.js';
import { OpenGlPresenter, apply_gl_attributes } from './opengl_presenter.js';
import type { Presenter } from './presenter.js';
import { SurfacePresenter } from './surface_presenter.js';
import type { Window } from './window.js';

/** How a window's frames reach the screen. It is chosen when the window opens, as not every system can change it. */
export type Backend = 'framebuffer' | 'texture' | 'opengl';

export const open_windows = new Set<WindowState>();

/** The window that `display.set_mode` opened. */
export let display_window: WindowState | undefined;

/** The window with this `id`; by default the display's. */
export function find_window(id = 0): WindowState | undefined {
  return id === 0 ? display_window : [...open_windows].find((window) => window.id === id);
}

function update_display_state(): void {
  display_window = [...open_windows].find((window) => window.id === 0);
  set_display_state([...open_windows].some((window) => window.surface) ? 'open' : 'ready');
}

export class WindowState {
  readonly sdl_id: number;
  /** The game's Window object, if there is one. */
  owner: Window | null = null;
  surface: Surface | null = null;
  presenter: Presenter;
  /** What draws the window's frames, if the game does not draw them on `surface`. */
  drawn_by: 'OpenGL' | 'a Renderer' | null;
  shaders: readonly BaseShader[] = [];

  /** In points. density.ts explains the units. */
  size: Pair = [0, 0];
  size_in_pixels: Pair = [0, 0];
  density = 1;
  dpi_mode: DpiMode;
  readonly has_high_dpi_flag: boolean;
  /** Where the surface is shown, in the window's pixels. Each change makes a new array. */
  viewport: Box = [0, 0, 0, 0];
  /** The offset and scale, in drawn pixels, that a Renderer's logical size gives to its drawing. */
  logical_view: { corner: Pair; scale: Pair } | null = null;
  /** Whether the surface is scaled by a whole number in fullscreen too. */
  integer_scale = false;
  /** Whether that number counts real pixels, as with SCALED, rather than points. */
  is_pixel_art = false;
  /** The size that the surface keeps, centred and scaled, in the game's units. If null, it is resized with the window. */
  fixed_size: Pair | null = null;
  /** In a replay, `size_in_pixels` is the recorded size, and this is the real window's. */
  #real_size_in_pixels: Pair | null = null;
  /** The fraction of the pointer's movement that has not yet added up to a pixel of the surface. */
  readonly #motion_remainder: Pair = [0, 0];

  is_fullscreen: boolean;
  /** The size and position to restore after fullscreen. SDL leaves that to a window manager, and there may be none. */
  windowed_size: Pair;
  windowed_position: Pair | null = null;
  is_minimized = false;
  has_keyboard_focus = false;
  has_mouse_focus = false;

  // What the game has asked for. SDL's getters for these depend on the driver.
  is_resizable: boolean;
  grabs_mouse: boolean;
  grabs_keyboard: boolean;
  mouse_rect: Box | null = null;
  minimum_size: Pair = [0, 0];
  maximum_size: Pair = [0, 0];
  opacity = 1;

  /** @param id Identifies the window in device events and recordings: its Window's id, or 0 for the display's. */
  constructor(
    call: string,
    readonly id: number,
    public title: string,
    box: Box,
    flags: number,
    readonly backend: Backend,
    readonly wants_vsync = false,
  ) {
    const is_opengl = backend === 'opengl';
    this.has_high_dpi_flag = (flags & WINDOW_FLAGS.allow_high_dpi) !== 0;
    this.dpi_mode = this.has_high_dpi_flag ? 'high_dpi' : is_opengl ? 'pixels' : 'stretched';
    if (is_opengl) apply_gl_attributes();
    this.sdl_id = video.open_window(call, title, box, flags, is_opengl, wants_vsync);
    try {
      this.presenter = is_opengl ? new OpenGlPresenter(this, box) : new SurfacePresenter(call, this);
    } catch (failure) {
      video.close_window(this.sdl_id);
      throw failure;
    }
    this.drawn_by = is_opengl ? 'OpenGL' : null;
    this.is_fullscreen = (flags & WINDOW_FLAGS.fullscreen) !== 0;
    this.is_resizable = (flags & WINDOW_FLAGS.resizable) !== 0;
    this.grabs_mouse = (flags & WINDOW_FLAGS.mouse_grabbed) !== 0;
    this.grabs_keyboard = (flags & WINDOW_FLAGS.keyboard_grabbed) !== 0;
    this.windowed_size = [box[2], box[3]];
    this.refresh_size();
    open_windows.add(this);
    update_display_state();
  }

  has_flag(name: keyof typeof WINDOW_FLAGS): boolean {
    return (query('window_flags', this.id, () => video.get_flags(this.sdl_id)) & WINDOW_FLAGS[name]) !== 0;
  }

  /** The position of its top left corner on the desktop. */
  position(): Pair {
    return query('window_position', this.id, () => video.get_position(this.sdl_id));
  }

  /** Its position or, in fullscreen, the position that it will return to. */
  normal_position(): Pair | null {
    return this.is_fullscreen ? this.windowed_position : this.position();
  }

  /** The size in the game's units. */
  game_size(): Pair {
    return this.dpi_mode === 'pixels' ? this.size_in_pixels : this.size;
  }

  /** How many pixels the game draws to fill the window. */
  drawable_size(): Pair {
    return this.dpi_mode === 'stretched' ? this.size : this.size_in_pixels;
  }

  get pixel_scale(): number {
    return this.dpi_mode === 'high_dpi' ? this.density : 1;
  }

  /** Converts a size from the game's units. */
  to_points(size: Pair): Pair {
    return this.dpi_mode === 'pixels' ? scale_size(size, 1 / this.density) : size;
  }

  /** The limits are in the game's units, and an extent of 0 means no limit. */
  set_size_limits(call: string, minimum: Pair, maximum: Pair): void {
    if (maximum.some((extent, axis) => extent > 0 && extent < minimum[axis])) {
      throw new ValueError(`${call}: the minimum size [${minimum}] must not exceed the maximum size [${maximum}]`);
    }
    // SDL refuses 0, and a maximum that is not above the current minimum, so the minimum is lowered first.
    const [low_x, low_y] = this.to_points(minimum).map((extent) => limit(extent, 1, MAX_WINDOW_SIDE - 1));
    const [high_x, high_y] = this.to_points(maximum).map((extent, axis) =>
      Math.min(maximum[axis] ? extent : Infinity, MAX_WINDOW_SIDE),
    );
    video.set_minimum_size(this.sdl_id, 1, 1);
    video.set_maximum_size(this.sdl_id, Math.max(high_x, low_x + 1), Math.max(high_y, low_y + 1));
    video.set_minimum_size(this.sdl_id, low_x, low_y);
    [this.minimum_size, this.maximum_size] = [minimum, maximum];
    this.refresh_size();
  }

  /** Reads the size from SDL. Call it after changing the size, so that the game need not wait for the event. */
  refresh_size(): void {
    this.resized(...query('window_size', this.id, () => read_real_size(this)));
  }

  /** In a replay, resizes the real window to the recorded size. If the system refuses, frames are scaled to fit. */
  apply_recorded_size(): void {
    const [width, height] = this.size.map((extent) => limit(extent, 1, MAX_WINDOW_SIDE));
    if (!this.is_fullscreen) video.set_size(this.sdl_id, width, height);
    // eslint-disable-next-line no-restricted-syntax -- This affects only what a viewer of the replay sees.
    this.#real_size_in_pixels = video.is_headless() ? null : video.get_size_in_pixels(this.sdl_id);
  }

  end_replay(): void {
    this.#real_size_in_pixels = null;
    this.#update_viewport();
  }

  resized(size: Pair, size_in_pixels: Pair): void {
    [this.size, this.size_in_pixels] = [[...size], [...size_in_pixels]];
    this.density = density_of(size, size_in_pixels);
    run_hooks('resize', this);
    this.presenter.resized?.();
    const wanted = this.#wanted_surface_size();
    if (this.surface && String(this.#surface_size()) !== String(wanted)) {
      resize_surface('resizing the window', this.surface, ...wanted);
    }
    this.#update_viewport();
  }

  /** `mode` is 0 or one of the two fullscreen flags. */
  set_fullscreen(call: string, mode: number): void {
    if (!this.is_fullscreen) [this.windowed_size, this.windowed_position] = [this.size, this.position()];
    check_status(call, video.set_fullscreen(this.sdl_id, mode));
    if (mode === 0 && this.is_fullscreen) {
      video.set_size(this.sdl_id, ...this.windowed_size);
      if (this.windowed_position) video.restore_position(this.sdl_id, ...this.windowed_position);
    }
    this.is_fullscreen = mode !== 0;
    this.refresh_size();
  }

  /** Creates the surface, or makes the existing object black and of the right size. */
  reset_surface(call: string): Surface {
    const [width, height] = this.#wanted_surface_size();
    if (this.surface) resize_surface(call, this.surface, width, height);
    else this.surface = blank_surface(call, width, height, XRGB);
    this.#update_viewport();
    update_display_state();
    return this.surface;
  }

  #surface_size(): Pair | null {
    return this.surface && [width_of(this.surface), height_of(this.surface)];
  }

  #wanted_surface_size(): Pair {
    const { fixed_size } = this;
    if (!fixed_size || String(fixed_size) === String(this.game_size())) return this.drawable_size();
    return this.dpi_mode === 'high_dpi' ? scale_size(fixed_size, this.density) : fixed_size;
  }

  /** Centres the surface. In a window it is enlarged by a whole number, and in fullscreen as far as it fits. */
  #update_viewport(): void {
    const available = this.#real_size_in_pixels ?? this.size_in_pixels;
    const size = this.#surface_size() ?? available;
    const counts_pixels = this.is_pixel_art || (this.is_fullscreen && this.integer_scale);
    const step = counts_pixels ? 1 : density_of(this.drawable_size(), available);
    const fit = Math.min(available[0] / size[0], available[1] / size[1]);
    const scale = (this.is_fullscreen && !this.integer_scale) || fit < step ? fit : Math.floor(fit / step) * step;
    // At a fractional density, each side of the window is rounded by itself.
    const fills_window = !counts_pixels && !this.#real_size_in_pixels && String(size) === String(this.drawable_size());
    const [width, height] = fills_window ? available : scale_size(size, scale);
    this.viewport = [(available[0] - width) >> 1, (available[1] - height) >> 1, width, height];
  }

  /** The scale and offset that turn a point of the window, on this axis, into the coordinates that the game draws in. */
  #transform(axis: number): [scale: number, offset: number] {
    const { logical_view, viewport, size } = this;
    const surface_size = this.#surface_size();
    if (surface_size) {
      const scale = surface_size[axis] / viewport[axis + 2];
      return [(scale * this.size_in_pixels[axis]) / size[axis], -viewport[axis] * scale];
    }
    const scale = 1 / (logical_view?.scale[axis] ?? 1);
    return [(scale * this.drawable_size()[axis]) / size[axis], -(logical_view?.corner[axis] ?? 0) * scale];
  }

  to_surface(point: Pair): Pair {
    return point.map((value, axis) => {
      const [scale, offset] = this.#transform(axis);
      return Math.floor(value * scale + offset + 1e-9);
    }) as Pair;
  }

  motion_to_surface(motion: Pair): Pair {
    return motion.map((value, axis) => {
      const exact = value * this.#transform(axis)[0] + this.#motion_remainder[axis];
      const whole = Math.round(exact) + 0;
      this.#motion_remainder[axis] = exact - whole;
      return whole;
    }) as Pair;
  }

  to_window(point: Pair): Pair {
    return point.map((value, axis) => {
      const [scale, offset] = this.#transform(axis);
      return Math.floor((value + 0.5 - offset) / scale);
    }) as Pair;
  }

  set_shaders(call: string, shaders: readonly BaseShader[]): void {
    if (shaders.length > 0 && !this.presenter.set_shaders) {
      if (this.drawn_by)
        throw new error(`${call}: the game draws this window with OpenGL, so shaders cannot be added to it`);
      this.presenter = shaders[0]._make_presenter(call, this);
    }
    this.presenter.set_shaders?.(call, shaders);
    this.shaders = shaders;
  }

  /** Shows a frame, or only the rects in `dirty`. */
  present(dirty: Int32Array | null): void {
    this.presenter.present(dirty);
    run_hooks('flip', this.presenter);
  }

  /** `reason` is the error message for any later use of the surface. */
  close(reason: string): void {
    if (!open_windows.delete(this)) return;
    this.presenter.close?.();
    video.close_window(this.sdl_id);
    if (this.surface) retire_surface(this.surface, reason);
    update_display_state();
  }
}
