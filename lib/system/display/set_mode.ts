import { complaint, read_flag, read_int } from '../../base/check.js';
import * as modes from '../../base/constants/display.js';
import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type Surface, set_window_flags, window_flags_of } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { receive } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { DEFAULT_TITLE, MAX_WINDOW_SIDE } from '../window/arguments.js';
import { pretend_focus } from '../window/headless.js';
import { OpenGlPresenter } from '../window/opengl.js';
import { Pane, ROUTES, WINDOW_FLAGS, find_pane } from '../window/pane.js';
import { desktop, read_display } from './desktop.js';
import { apply_setting, require_screen, settings } from './screen.js';

const CALL = 'display.set_mode';

/** The arguments of {@link set_mode} by name. */
export interface SetModeKeywords {
  /** A 0, or none, stands for the desktop's width or height. */
  size?: Point;
  /** Any of RESIZABLE, SCALED, FULLSCREEN, NOFRAME, HIDDEN and OPENGL. */
  flags?: number;
  /** Ignored: the display is 32-bit. */
  depth?: number;
  /** Which monitor. */
  display?: number;
  /** Whether `flip` waits for the monitor's refresh. It acts only with SCALED or OPENGL. */
  vsync?: boolean | number;
  /** Keeps a picture at a whole multiple of its size in fullscreen too, so that all its pixels are alike. */
  integer_scale?: boolean;
}

interface Mode {
  size: Pair;
  window_size: Pair;
  flags: number;
  route: number;
  vsync: boolean;
  display: number;
}

/** The display that `set_mode` last chose. */
let chosen_display = 0;
/** The pane, if any, that is fullscreen by `toggle_fullscreen` and not by its mode. */
let toggled_pane: Pane | null = null;

function read_size(given: unknown, flags: number): Pair {
  const size = read_int_point(CALL, 'size', given);
  const least = flags & modes.SCALED ? 1 : 0;
  if (size.every((extent) => extent >= least && extent <= MAX_WINDOW_SIDE)) return size;
  throw new error(complaint(CALL, 'size', `from ${least} to ${MAX_WINDOW_SIDE} pixels a side`, given));
}

/** The display as this machine has it, which for a replayed game may be another. */
function real_display(display: number): number {
  return display < video.get_num_displays() ? display : 0;
}

function plan_mode(asked: Pair, flags: number, display: number, vsync: boolean): Mode {
  const [desktop_width, desktop_height] = desktop.modes[display];
  const size: Pair = [asked[0] || desktop_width, asked[1] || desktop_height];
  let window_size = size;
  if (flags & modes.SCALED && !(flags & modes.OPENGL)) {
    const [, , width, height] = video.usable_bounds(CALL, real_display(display));
    const scale = Math.max(Math.floor(Math.min(width / size[0], height / size[1])), 1);
    window_size = [size[0] * scale, size[1] * scale];
  }
  // The desktop keeps its resolution, so a smaller picture must be stretched to fill it.
  const is_stretched = flags & modes.FULLSCREEN && (size[0] !== desktop_width || size[1] !== desktop_height);
  const plain_route = is_stretched || flags & modes.SCALED ? ROUTES.renderer : ROUTES.framebuffer;
  const route = flags & modes.OPENGL ? ROUTES.opengl : plain_route;
  return { size, window_size, flags, route, vsync: vsync && (flags & (modes.SCALED | modes.OPENGL)) !== 0, display };
}

/** pygame lets the environment place the window, as SDL 1 did. */
function opening_position(display: number): Pair {
  const place = /^(-?\d{1,4}),\s*(-?\d{1,4})$/.exec(process.env.SDL_VIDEO_WINDOW_POS ?? '');
  const centred = modes.WINDOWPOS_CENTERED | real_display(display);
  return place ? [Number(place[1]), Number(place[2])] : [centred, centred];
}

/** Where the game's window goes: where it was, unless it has grown and might then hang off the screen. */
function kept_position(old: Pane | undefined, { window_size, flags, display }: Mode): Pair | null {
  if (!old || display !== chosen_display) return null;
  const has_grown =
    !old.is_fullscreen && !(flags & modes.FULLSCREEN) && window_size.some((extent, i) => extent > old.size[i]);
  return has_grown ? null : old.place();
}

/** Opens the new window before closing the old, so that a failure leaves the game as it was. */
function replace_window(old: Pane | undefined, mode: Mode): Pane {
  const { window_size, flags, route, vsync, display } = mode;
  // Without a window manager, nothing would enlarge a fullscreen window.
  const [width, height] = flags & modes.FULLSCREEN ? desktop.modes[display] : window_size;
  const shaders = route === ROUTES.opengl ? [] : (old?.shaders ?? []);
  const sdl_flags =
    (flags & modes.FULLSCREEN && WINDOW_FLAGS.fullscreen_desktop) |
    (flags & modes.RESIZABLE && WINDOW_FLAGS.resizable) |
    (flags & modes.NOFRAME && WINDOW_FLAGS.borderless) |
    (flags & modes.HIDDEN && WINDOW_FLAGS.hidden) |
    (shaders.length && WINDOW_FLAGS.opengl);
  const title = settings.title ?? DEFAULT_TITLE;
  const place = kept_position(old, mode);
  const corner = place && !(flags & modes.FULLSCREEN) ? place : opening_position(display);
  const pane = new Pane(CALL, title, [...corner, width, height], sdl_flags, route, vsync);
  try {
    pane.set_shaders(CALL, shaders);
  } catch (failure) {
    pane.close('');
    throw failure;
  }
  pane.windowed_position = place;
  if (corner === place) video.restore_position(pane.sdl_id, ...place);
  if (old) {
    [pane.surface, old.surface] = [old.surface, null];
    old.close('');
  }
  for (const apply of Object.values(apply_setting)) apply();
  return pane;
}

function adjust_window(pane: Pane, { window_size, flags }: Mode, is_fullscreen: boolean): Pane {
  const id = pane.sdl_id;
  if (pane.is_fullscreen !== is_fullscreen)
    pane.set_fullscreen(CALL, is_fullscreen ? WINDOW_FLAGS.fullscreen_desktop : 0);
  pane.set_resizable((flags & modes.RESIZABLE) !== 0);
  video.set_bordered(id, (flags & modes.NOFRAME) === 0);
  // A game that answers VIDEORESIZE with `set_mode` must not fight the user who is dragging the frame.
  if (!is_fullscreen && String(video.get_size(id)) !== String(window_size)) video.set_size(id, ...window_size);
  if (flags & modes.HIDDEN) video.hide(id);
  else video.show(id);
  return pane;
}

/**
 * Whether the game is only answering the VIDEORESIZE that `toggle_fullscreen` caused. It then asks for the size that the
 * window has or, if it keeps its shape, for one of its sides.
 */
function answers_toggle(pane: Pane | undefined, { size, flags }: Mode): boolean {
  if (pane !== toggled_pane || flags & modes.FULLSCREEN || String(size) === String(pane.windowed_size)) return false;
  const sides_alike = size.filter((extent, axis) => extent === pane.size[axis]).length;
  return sides_alike >= (flags & modes.RESIZABLE ? 1 : 2);
}

function can_keep(pane: Pane, { route, vsync, display }: Mode, is_fullscreen: boolean): boolean {
  if (pane.route !== route || pane.wants_vsync !== vsync || chosen_display !== display) return false;
  // A new window would cost the game its context, and all that it has loaded there.
  return pane.presenter instanceof OpenGlPresenter ? !pane.presenter.is_outdated : pane.is_fullscreen === is_fullscreen;
}

function is_own_resize(event: DeviceEvent): boolean {
  if (event.kind !== 'window' || event.window !== undefined) return false;
  return event.type === WINDOWRESIZED || event.type === WINDOWSIZECHANGED;
}

function enter_mode(mode: Mode, integer_scale: boolean): Surface {
  const old = find_pane();
  const stays_toggled = answers_toggle(old, mode) && can_keep(old!, mode, true);
  const flags = mode.flags | (stays_toggled ? modes.FULLSCREEN : 0);
  const is_fullscreen = (flags & modes.FULLSCREEN) !== 0;
  const pane =
    old && can_keep(old, mode, is_fullscreen) ? adjust_window(old, mode, is_fullscreen) : replace_window(old, mode);
  chosen_display = mode.display;
  if (!stays_toggled) [pane.windowed_size, toggled_pane] = [mode.window_size, null];
  pane.integer_scale = integer_scale;
  pretend_focus(pane);
  const batch = read_sdl().filter((event) => !is_own_resize(event));
  pane.follows_window = false;
  pane.measure();
  // Nothing scales what OpenGL draws.
  const is_opengl = mode.route === ROUTES.opengl;
  const surface = pane.reset_surface(CALL, is_opengl ? pane.size_in_pixels : mode.size);
  pane.follows_window = is_opengl || ((flags & modes.RESIZABLE) !== 0 && mode.route === ROUTES.framebuffer);
  set_window_flags(surface, flags & (modes.FULLSCREEN | modes.RESIZABLE | modes.NOFRAME | modes.OPENGL));
  receive(batch);
  return surface;
}

/**
 * Opens the game's window, or changes it, and gives the surface to draw on: always the same object, black and 32-bit.
 * It starts the display if need be.
 *
 * With OPENGL, the window has a current context that `flip` shows, and the surface only tells its size.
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
  const asked = read_size(size, flags);
  read_int(CALL, 'depth', depth);
  const [wants_vsync, is_whole] = [read_flag(CALL, 'vsync', vsync), read_flag(CALL, 'integer_scale', integer_scale)];
  start_video(CALL);
  const index = display ?? (find_pane() && chosen_display in desktop.modes ? chosen_display : 0);
  return enter_mode(plan_mode(asked, flags, read_display(CALL, index), wants_vsync), is_whole);
}

/**
 * Switches between a window and the whole desktop. The surface keeps its size, unless it is RESIZABLE.
 *
 * @returns 1, as pygame does.
 */
export function toggle_fullscreen(): number {
  const call = 'display.toggle_fullscreen';
  const pane = require_screen(call);
  const { surface } = pane;
  pane.set_fullscreen(call, pane.is_fullscreen ? 0 : WINDOW_FLAGS.fullscreen_desktop);
  toggled_pane = pane.is_fullscreen ? pane : null;
  set_window_flags(surface, window_flags_of(surface) ^ modes.FULLSCREEN);
  return 1;
}
