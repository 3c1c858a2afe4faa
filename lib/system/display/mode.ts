// Works out the window that the arguments of `set_mode` ask for.
import { FULLSCREEN, OPENGL, SCALED } from '../../base/constants/display.js';
import { type Pair, video } from '../native.js';
import { type DpiMode, scale_size } from '../window/density.js';
import { type Backend, display_window } from '../window/state.js';
import { desktop, desktop_scale } from './desktop.js';

export interface ModeRequest {
  /** An extent of 0 means the desktop's. */
  size: Pair;
  flags: number;
  display: number;
  vsync: boolean;
  integer_scale: boolean;
  allow_high_dpi: boolean;
  minimum_size: Pair;
}

export interface Mode extends ModeRequest {
  /** In points. */
  window_size: Pair;
  /** The desktop's size, in points. */
  desktop_size: Pair;
  backend: Backend;
  dpi_mode: DpiMode;
  /** Whether the window asks SDL for its real pixels. */
  has_high_dpi_flag: boolean;
  is_pixel_art: boolean;
  /** The density that `window_size` was chosen for. The real one is known only when the window is open. */
  density: number;
}

/** A replayed game may ask for a monitor that this machine does not have. */
export function real_display(display: number): number {
  return display < video.get_num_displays() ? display : 0;
}

/** The largest SCALED window that fits on the desktop and shows the surface at a whole number of real pixels. */
export function scaled_window_size(request: ModeRequest, density: number): Pair {
  const { size, display, allow_high_dpi, minimum_size } = request;
  const [, , width, height] = video.usable_bounds('display.set_mode', real_display(display));
  const fit = Math.min(width / size[0], height / size[1]);
  const counts_points = allow_high_dpi || (Number.isInteger(density) && fit >= 1);
  const per_point = counts_points ? 1 : density;
  const multiple = Math.max(Math.floor(fit * per_point), 1);
  return size.map((extent, axis) => Math.max(Math.ceil((extent * multiple) / per_point), minimum_size[axis])) as Pair;
}

export function plan_mode(request: ModeRequest): Mode {
  const { flags, display, allow_high_dpi, minimum_size } = request;
  const [is_opengl, is_pixel_art] = [(flags & OPENGL) !== 0, (flags & (SCALED | OPENGL)) === SCALED];
  const desktop_mode = desktop.modes[display].slice(0, 2) as Pair;
  const desktop_size = scale_size(desktop_mode, 1 / desktop_scale(display));
  const density = (desktop_scale(display) === 1 && display_window?.density) || desktop_scale(display);

  let size = request.size.map((extent, axis) => extent || desktop_mode[axis]) as Pair;
  // On Windows the desktop's mode is in pixels, and a game that asks for that size means the whole desktop.
  if (allow_high_dpi) size = size.map((extent, i) => (extent === desktop_mode[i] ? desktop_size[i] : extent)) as Pair;
  if (!is_pixel_art) size = size.map((extent, axis) => Math.max(extent, minimum_size[axis])) as Pair;

  const is_too_large = size.some((extent, axis) => extent > desktop_size[axis]);
  const keeps_pixels = display_window?.dpi_mode === 'pixels' && String(size) === String(display_window.size_in_pixels);
  const is_in_pixels = is_opengl || (!is_pixel_art && desktop_scale(display) > 1 && (is_too_large || keeps_pixels));
  const dpi_mode = allow_high_dpi ? 'high_dpi' : is_in_pixels ? 'pixels' : 'stretched';

  let window_size = size;
  if (is_pixel_art) window_size = scaled_window_size({ ...request, size }, density);
  else if (dpi_mode === 'pixels')
    window_size = keeps_pixels ? display_window!.size : scale_size(size, 1 / desktop_scale(display));

  // The desktop's resolution never changes, so a smaller surface must be stretched to fill it.
  const is_stretched = flags & FULLSCREEN && String(window_size) !== String(desktop_size);
  const backend = is_opengl ? 'opengl' : is_pixel_art || is_stretched ? 'texture' : 'framebuffer';
  return {
    ...{ ...request, size, window_size, desktop_size, backend, dpi_mode, is_pixel_art, density },
    vsync: request.vsync && (is_opengl || is_pixel_art),
    // A surface that is scaled anyway is scaled once, straight to the real pixels.
    has_high_dpi_flag: allow_high_dpi || backend === 'texture',
  };
}
