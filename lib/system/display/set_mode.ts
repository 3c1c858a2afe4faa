import { complaint, read_flag, read_int } from '../../base/check.js';
import * as modes from '../../base/constants/display.js';
import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type Surface, set_window_flags, window_flags_of } from '../../graphics/surface/index.js';
import { type Point, read_int_point, read_pair_in } from '../../math/point.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { dispatch_events } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { DEFAULT_TITLE, MAX_WINDOW_SIDE, WINDOW_FLAGS } from '../window/arguments.js';
import { emulate_focus } from '../window/headless.js';
import { OpenGlPresenter } from '../window/opengl_presenter.js';
import { WindowState, display_window } from '../window/state.js';
import { desktop, read_display } from './desktop.js';
import { type Mode, plan_mode, real_display, scaled_window_size } from './mode.js';
import { apply_setting, require_display_window, settings } from './settings.js';

const CALL = 'display.set_mode';
const NAMES = ['size', 'flags', 'depth', 'display', 'vsync', 'integer_scale', 'allow_high_dpi', 'minimum_size'];

/** The arguments of {@link set_mode} by name. */
export interface SetModeKeywords {
  /** A width or height of 0 means the desktop's. The default is [0, 0]. */
  size?: Point;
  /** Any of RESIZABLE, SCALED, FULLSCREEN, NOFRAME, HIDDEN and OPENGL. */
  flags?: number;
  /** Ignored: the display is 32-bit. */
  depth?: number;
  /** The index of the monitor. */
  display?: number;
  /** Whether `flip` waits for the monitor's refresh. It applies only with SCALED or OPENGL. */
  vsync?: boolean | number;
  /** Scales the surface by a whole number in fullscreen too, so that all its pixels have the same size. */
  integer_scale?: boolean;
  /** Gives the surface every real pixel of a high-DPI screen. It is then `get_pixel_scale()` times as large as `size`. */
  allow_high_dpi?: boolean;
  /** The smallest size that the user can resize the window to; [0, 0], the default, for no limit. */
  minimum_size?: Point;
}

/** The display that `set_mode` last chose. */
let chosen_display = 0;
/** Whether the last mode had a `minimum_size`. Limits that were set through a Window are otherwise left alone. */
let had_minimum_size = false;
/** The window, if `toggle_fullscreen` rather than the FULLSCREEN flag has made it fullscreen. */
let toggled_window: WindowState | null = null;

function read_size(given: unknown, flags: number): Pair {
  const size = read_int_point(CALL, 'size', given);
  const minimum = flags & modes.SCALED ? 1 : 0;
  if (size.every((extent) => extent >= minimum && extent <= MAX_WINDOW_SIDE)) return size;
  throw new error(complaint(CALL, 'size', `from ${minimum} to ${MAX_WINDOW_SIDE} pixels a side`, given));
}

/** pygame lets the environment position the window, as SDL 1 did. */
function initial_position(display: number): Pair {
  const position = /^(-?\d{1,4}),\s*(-?\d{1,4})$/.exec(process.env.SDL_VIDEO_WINDOW_POS ?? '');
  const centred = modes.WINDOWPOS_CENTERED | real_display(display);
  return position ? [Number(position[1]), Number(position[2])] : [centred, centred];
}

/** A new window opens where the old one was, unless it is larger and might extend off the screen. */
function previous_position(old: WindowState | undefined, { window_size, flags, display }: Mode): Pair | null {
  if (!old || display !== chosen_display) return null;
  const has_grown =
    !old.is_fullscreen && !(flags & modes.FULLSCREEN) && window_size.some((extent, i) => extent > old.size[i]);
  return has_grown ? null : old.normal_position();
}

function apply_mode(window: WindowState, mode: Mode): void {
  const { dpi_mode, integer_scale, is_pixel_art, minimum_size } = mode;
  // Nothing scales what OpenGL draws.
  Object.assign(window, {
    dpi_mode,
    integer_scale,
    is_pixel_art,
    fixed_size: mode.backend === 'opengl' ? null : mode.size,
  });
  const has_minimum_size = minimum_size[0] + minimum_size[1] > 0;
  if (has_minimum_size || had_minimum_size) window.set_size_limits(CALL, minimum_size, [0, 0]);
  had_minimum_size = has_minimum_size;
}

/** Opens the new window before closing the old, so that a failure leaves the game as it was. */
function replace_window(old: WindowState | undefined, mode: Mode): WindowState {
  const { window_size, flags, backend, vsync, display } = mode;
  // Without a window manager, nothing would enlarge a fullscreen window.
  const [width, height] = flags & modes.FULLSCREEN ? mode.desktop_size : window_size;
  const shaders = backend === 'opengl' ? [] : (old?.shaders ?? []);
  const sdl_flags =
    (flags & modes.FULLSCREEN && WINDOW_FLAGS.fullscreen_desktop) |
    (flags & modes.RESIZABLE && WINDOW_FLAGS.resizable) |
    (flags & modes.NOFRAME && WINDOW_FLAGS.borderless) |
    (flags & modes.HIDDEN && WINDOW_FLAGS.hidden) |
    (mode.has_high_dpi_flag ? WINDOW_FLAGS.allow_high_dpi : 0) |
    (shaders.length && WINDOW_FLAGS.opengl);
  const title = settings.title ?? DEFAULT_TITLE;
  const position = previous_position(old, mode);
  const corner = position && !(flags & modes.FULLSCREEN) ? position : initial_position(display);
  const window = new WindowState(CALL, 0, title, [...corner, width, height], sdl_flags, backend, vsync);
  try {
    window.set_shaders(CALL, shaders);
  } catch (failure) {
    window.close('');
    throw failure;
  }
  window.windowed_position = position;
  if (corner === position) video.restore_position(window.sdl_id, ...position);
  if (old) {
    [window.surface, old.surface] = [old.surface, null];
    window.owner = old.owner;
    if (window.owner) window.owner._state = window;
    old.close('');
  }
  for (const apply of Object.values(apply_setting)) apply();
  apply_mode(window, mode);
  return window;
}

function adjust_window(window: WindowState, mode: Mode, is_fullscreen: boolean): WindowState {
  const [id, { window_size, flags }] = [window.sdl_id, mode];
  apply_mode(window, mode);
  if (window.is_fullscreen !== is_fullscreen)
    window.set_fullscreen(CALL, is_fullscreen ? WINDOW_FLAGS.fullscreen_desktop : 0);
  video.set_resizable(id, (window.is_resizable = (flags & modes.RESIZABLE) !== 0));
  video.set_bordered(id, (flags & modes.NOFRAME) === 0);
  // A game that responds to VIDEORESIZE with `set_mode` must not disturb a resize that the user is still making.
  if (!is_fullscreen && String(video.get_size(id)) !== String(window_size)) video.set_size(id, ...window_size);
  if (flags & modes.HIDDEN) video.hide(id);
  else video.show(id);
  return window;
}

/**
 * Whether this `set_mode` is the game's response to the VIDEORESIZE that `toggle_fullscreen` caused. Such a call asks
 * for the window's current size or, if the game keeps its aspect ratio, for the current width or height.
 */
function is_response_to_toggle(window: WindowState | undefined, { size, flags }: Mode): boolean {
  if (window !== toggled_window || flags & modes.FULLSCREEN || String(size) === String(window.windowed_size))
    return false;
  const equal_sides = size.filter((extent, axis) => extent === window.game_size()[axis]).length;
  return equal_sides >= (flags & modes.RESIZABLE ? 1 : 2);
}

function can_keep(window: WindowState, mode: Mode, is_fullscreen: boolean): boolean {
  const { backend, vsync, display, has_high_dpi_flag } = mode;
  if (window.has_high_dpi_flag !== has_high_dpi_flag) return false;
  if (window.backend !== backend || window.wants_vsync !== vsync || chosen_display !== display) return false;
  // A new window would lose the game's OpenGL context, and everything that it has loaded there.
  return window.presenter instanceof OpenGlPresenter
    ? !window.presenter.is_outdated
    : window.is_fullscreen === is_fullscreen;
}

function is_display_resize(event: DeviceEvent): boolean {
  if (event.kind !== 'window' || event.window !== undefined) return false;
  return event.type === WINDOWRESIZED || event.type === WINDOWSIZECHANGED;
}

function enter_mode(mode: Mode): Surface {
  const old = display_window;
  const stays_toggled = is_response_to_toggle(old, mode) && can_keep(old!, mode, true);
  const flags = mode.flags | (stays_toggled ? modes.FULLSCREEN : 0);
  const is_fullscreen = (flags & modes.FULLSCREEN) !== 0;
  const window =
    old && can_keep(old, mode, is_fullscreen) ? adjust_window(old, mode, is_fullscreen) : replace_window(old, mode);
  chosen_display = mode.display;
  if (!stays_toggled) [window.windowed_size, toggled_window] = [mode.window_size, null];
  emulate_focus(window);
  let batch = read_sdl();
  window.refresh_size();
  if (mode.is_pixel_art && !is_fullscreen && window.density !== mode.density) {
    video.set_size(window.sdl_id, ...scaled_window_size(mode, window.density));
    batch = batch.concat(read_sdl());
    window.refresh_size();
  }
  const surface = window.reset_surface(CALL);
  if (flags & modes.RESIZABLE && mode.backend === 'framebuffer') window.fixed_size = null;
  set_window_flags(surface, flags & (modes.FULLSCREEN | modes.RESIZABLE | modes.NOFRAME | modes.OPENGL));
  dispatch_events(batch.filter((event) => !is_display_resize(event)));
  return surface;
}

/**
 * Opens or changes the game's window, and returns the surface to draw on. That is always the same 32-bit object,
 * cleared to black. The display is started if necessary.
 *
 * With OPENGL, the window has a current context that `flip` shows. Use the surface only for its size.
 *
 * @throws pygame.error where there is no display, or no OpenGL for OPENGL.
 */
export function set_mode(
  size?: Point | SetModeKeywords,
  flags?: number | SetModeKeywords,
  depth?: number | SetModeKeywords,
  display?: number | SetModeKeywords,
  vsync?: boolean | number | SetModeKeywords,
  integer_scale?: boolean | SetModeKeywords,
  allow_high_dpi?: boolean | SetModeKeywords,
  minimum_size?: Point | SetModeKeywords,
): Surface;
export function set_mode(...rest: unknown[]): Surface {
  const [size = [0, 0], given_flags = 0, depth = 0, display, ...others] = read_optionals(CALL, NAMES, rest);
  const [vsync = false, integer_scale = false, allow_high_dpi = false, minimum_size = [0, 0]] = others;
  const flags = read_int(CALL, 'flags', given_flags) | 0;
  read_int(CALL, 'depth', depth);
  const request = {
    size: read_size(size, flags),
    flags,
    vsync: read_flag(CALL, 'vsync', vsync),
    integer_scale: read_flag(CALL, 'integer_scale', integer_scale),
    allow_high_dpi: read_flag(CALL, 'allow_high_dpi', allow_high_dpi),
    minimum_size: read_pair_in(CALL, 'minimum_size', minimum_size, 0, MAX_WINDOW_SIDE),
  };
  start_video(CALL);
  const index = display ?? (display_window && chosen_display in desktop.modes ? chosen_display : 0);
  return enter_mode(plan_mode({ ...request, display: read_display(CALL, index) }));
}

/**
 * Switches between a window and the whole desktop. The surface keeps its size, unless it is RESIZABLE.
 *
 * @returns 1, as pygame does.
 */
export function toggle_fullscreen(): number {
  const call = 'display.toggle_fullscreen';
  const window = require_display_window(call);
  const { surface } = window;
  window.set_fullscreen(call, window.is_fullscreen ? 0 : WINDOW_FLAGS.fullscreen_desktop);
  toggled_window = window.is_fullscreen ? window : null;
  set_window_flags(surface, window_flags_of(surface) ^ modes.FULLSCREEN);
  return 1;
}
