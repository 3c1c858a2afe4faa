import { complaint, read_flag, read_int } from '../../base/check.js';
import * as modes from '../../base/constants/display.js';
import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type Surface, set_window_flags, window_flags_of } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { dispatch_events } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { DEFAULT_TITLE, MAX_WINDOW_SIDE, WINDOW_FLAGS } from '../window/arguments.js';
import { emulate_focus } from '../window/headless.js';
import { OpenGlPresenter } from '../window/opengl_presenter.js';
import { type Backend, WindowState, display_window } from '../window/state.js';
import { desktop, read_display } from './desktop.js';
import { apply_setting, require_display_window, settings } from './settings.js';

const CALL = 'display.set_mode';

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
}

interface Mode {
  size: Pair;
  window_size: Pair;
  flags: number;
  backend: Backend;
  vsync: boolean;
  display: number;
}

/** The display that `set_mode` last chose. */
let chosen_display = 0;
/** The window, if `toggle_fullscreen` rather than the FULLSCREEN flag has made it fullscreen. */
let toggled_window: WindowState | null = null;

function read_size(given: unknown, flags: number): Pair {
  const size = read_int_point(CALL, 'size', given);
  const minimum = flags & modes.SCALED ? 1 : 0;
  if (size.every((extent) => extent >= minimum && extent <= MAX_WINDOW_SIDE)) return size;
  throw new error(complaint(CALL, 'size', `from ${minimum} to ${MAX_WINDOW_SIDE} pixels a side`, given));
}

/** A replayed game may ask for a monitor that this machine does not have. */
function real_display(display: number): number {
  return display < video.get_num_displays() ? display : 0;
}

function plan_mode(requested: Pair, flags: number, display: number, vsync: boolean): Mode {
  const [desktop_width, desktop_height] = desktop.modes[display];
  const size: Pair = [requested[0] || desktop_width, requested[1] || desktop_height];
  let window_size = size;
  if (flags & modes.SCALED && !(flags & modes.OPENGL)) {
    const [, , width, height] = video.usable_bounds(CALL, real_display(display));
    const scale = Math.max(Math.floor(Math.min(width / size[0], height / size[1])), 1);
    window_size = [size[0] * scale, size[1] * scale];
  }
  // The desktop's resolution never changes, so a smaller surface must be stretched to fill it.
  const is_stretched = flags & modes.FULLSCREEN && (size[0] !== desktop_width || size[1] !== desktop_height);
  const surface_backend = is_stretched || flags & modes.SCALED ? 'texture' : 'framebuffer';
  const backend = flags & modes.OPENGL ? 'opengl' : surface_backend;
  return { size, window_size, flags, backend, vsync: vsync && (flags & (modes.SCALED | modes.OPENGL)) !== 0, display };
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

/** Opens the new window before closing the old, so that a failure leaves the game as it was. */
function replace_window(old: WindowState | undefined, mode: Mode): WindowState {
  const { window_size, flags, backend, vsync, display } = mode;
  // Without a window manager, nothing would enlarge a fullscreen window.
  const [width, height] = flags & modes.FULLSCREEN ? desktop.modes[display] : window_size;
  const shaders = backend === 'opengl' ? [] : (old?.shaders ?? []);
  const sdl_flags =
    (flags & modes.FULLSCREEN && WINDOW_FLAGS.fullscreen_desktop) |
    (flags & modes.RESIZABLE && WINDOW_FLAGS.resizable) |
    (flags & modes.NOFRAME && WINDOW_FLAGS.borderless) |
    (flags & modes.HIDDEN && WINDOW_FLAGS.hidden) |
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
  return window;
}

function adjust_window(window: WindowState, { window_size, flags }: Mode, is_fullscreen: boolean): WindowState {
  const id = window.sdl_id;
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
  const equal_sides = size.filter((extent, axis) => extent === window.size[axis]).length;
  return equal_sides >= (flags & modes.RESIZABLE ? 1 : 2);
}

function can_keep(window: WindowState, { backend, vsync, display }: Mode, is_fullscreen: boolean): boolean {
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

function enter_mode(mode: Mode, integer_scale: boolean): Surface {
  const old = display_window;
  const stays_toggled = is_response_to_toggle(old, mode) && can_keep(old!, mode, true);
  const flags = mode.flags | (stays_toggled ? modes.FULLSCREEN : 0);
  const is_fullscreen = (flags & modes.FULLSCREEN) !== 0;
  const window =
    old && can_keep(old, mode, is_fullscreen) ? adjust_window(old, mode, is_fullscreen) : replace_window(old, mode);
  chosen_display = mode.display;
  if (!stays_toggled) [window.windowed_size, toggled_window] = [mode.window_size, null];
  window.integer_scale = integer_scale;
  emulate_focus(window);
  const batch = read_sdl().filter((event) => !is_display_resize(event));
  window.follows_window = false;
  window.refresh_size();
  // Nothing scales what OpenGL draws.
  const is_opengl = mode.backend === 'opengl';
  const surface = window.reset_surface(CALL, is_opengl ? window.size_in_pixels : mode.size);
  window.follows_window = is_opengl || ((flags & modes.RESIZABLE) !== 0 && mode.backend === 'framebuffer');
  set_window_flags(surface, flags & (modes.FULLSCREEN | modes.RESIZABLE | modes.NOFRAME | modes.OPENGL));
  dispatch_events(batch);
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
): Surface;
export function set_mode(...rest: unknown[]): Surface {
  const given = read_optionals(CALL, ['size', 'flags', 'depth', 'display', 'vsync', 'integer_scale'], rest);
  const [size = [0, 0], given_flags = 0, depth = 0, display, vsync = false, integer_scale = false] = given;
  const flags = read_int(CALL, 'flags', given_flags) | 0;
  const requested = read_size(size, flags);
  read_int(CALL, 'depth', depth);
  const [wants_vsync, is_whole] = [read_flag(CALL, 'vsync', vsync), read_flag(CALL, 'integer_scale', integer_scale)];
  start_video(CALL);
  const index = display ?? (display_window && chosen_display in desktop.modes ? chosen_display : 0);
  return enter_mode(plan_mode(requested, flags, read_display(CALL, index), wants_vsync), is_whole);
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
