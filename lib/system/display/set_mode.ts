import { complaint, read_flag, read_int } from '../../base/check.js';
import * as modes from '../../base/constants/display.js';
import { WINDOWRESIZED, WINDOWSIZECHANGED } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { type Optionals, read_optionals } from '../../base/keywords.js';
import { type Surface, set_window_flags, window_flags_of } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import type { DeviceEvent } from '../device_events.js';
import { type Pair, video } from '../native.js';
import { receive } from '../pump.js';
import { read_sdl } from '../sdl_events.js';
import { start_video } from '../startup.js';
import { DEFAULT_TITLE, MAX_WINDOW_SIDE } from '../window/arguments.js';
import { pretend_focus } from '../window/headless.js';
import { Pane, ROUTES, WINDOW_FLAGS, find_pane } from '../window/pane.js';
import { desktop, read_display } from './desktop.js';
import { apply_setting, require_screen, settings } from './screen.js';

const CALL = 'display.set_mode';

interface Mode {
  size: Pair;
  window_size: Pair;
  flags: number;
  route: number;
  display: number;
}

/** The display that `set_mode` last chose. */
let chosen_display = 0;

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
  if (flags & modes.SCALED) {
    const [, , width, height] = video.usable_bounds(CALL, real_display(display));
    const scale = Math.max(Math.floor(Math.min(width / size[0], height / size[1])), 1);
    window_size = [size[0] * scale, size[1] * scale];
  }
  // The desktop keeps its resolution, so a smaller picture must be stretched to fill it.
  const is_stretched = flags & modes.FULLSCREEN && (size[0] !== desktop_width || size[1] !== desktop_height);
  let route: number = is_stretched ? ROUTES.renderer : ROUTES.framebuffer;
  if (flags & modes.SCALED) route = vsync ? ROUTES.renderer_with_vsync : ROUTES.renderer;
  return { size, window_size, flags, route, display };
}

/** pygame lets the environment place the window, as SDL 1 did. */
function opening_position(display: number): Pair {
  const place = /^(-?\d{1,4}),\s*(-?\d{1,4})$/.exec(process.env.SDL_VIDEO_WINDOW_POS ?? '');
  const centred = modes.WINDOWPOS_CENTERED | real_display(display);
  return place ? [Number(place[1]), Number(place[2])] : [centred, centred];
}

/** Opens the new window before closing the old, so that a failure leaves the game as it was. */
function replace_window(old: Pane | undefined, { window_size, flags, route, display }: Mode): Pane {
  // Without a window manager, nothing would enlarge a fullscreen window.
  const [width, height] = flags & modes.FULLSCREEN ? desktop.modes[display] : window_size;
  const sdl_flags =
    (flags & modes.FULLSCREEN && WINDOW_FLAGS.fullscreen_desktop) |
    (flags & modes.RESIZABLE && WINDOW_FLAGS.resizable) |
    (flags & modes.NOFRAME && WINDOW_FLAGS.borderless) |
    (flags & modes.HIDDEN && WINDOW_FLAGS.hidden);
  const title = settings.title ?? DEFAULT_TITLE;
  const pane = new Pane(CALL, title, [...opening_position(display), width, height], sdl_flags, route);
  if (old) {
    [pane.surface, old.surface] = [old.surface, null];
    old.close('');
  }
  for (const apply of Object.values(apply_setting)) apply();
  return pane;
}

function adjust_window(pane: Pane, { window_size, flags }: Mode): Pane {
  const id = pane.sdl_id;
  video.set_resizable(id, (flags & modes.RESIZABLE) !== 0);
  video.set_bordered(id, (flags & modes.NOFRAME) === 0);
  // A game that answers VIDEORESIZE with `set_mode` must not fight the user who is dragging the frame.
  if (!pane.is_fullscreen && String(video.get_size(id)) !== String(window_size)) video.set_size(id, ...window_size);
  if (flags & modes.HIDDEN) video.hide(id);
  else video.show(id);
  return pane;
}

function is_own_resize(event: DeviceEvent): boolean {
  if (event.kind !== 'window' || event.window !== undefined) return false;
  return event.type === WINDOWRESIZED || event.type === WINDOWSIZECHANGED;
}

function enter_mode(mode: Mode): Surface {
  const { flags } = mode;
  const old = find_pane();
  const is_fullscreen = (flags & modes.FULLSCREEN) !== 0;
  const fits = old?.route === mode.route && old.is_fullscreen === is_fullscreen && chosen_display === mode.display;
  const pane = fits ? adjust_window(old, mode) : replace_window(old, mode);
  chosen_display = mode.display;
  pane.windowed_size = mode.window_size;
  pretend_focus(pane);
  const batch = read_sdl().filter((event) => !is_own_resize(event));
  pane.follows_window = false;
  pane.measure();
  const surface = pane.reset_surface(CALL, mode.size);
  pane.follows_window = (flags & modes.RESIZABLE) !== 0 && mode.route === ROUTES.framebuffer;
  set_window_flags(surface, flags & (modes.FULLSCREEN | modes.RESIZABLE | modes.NOFRAME));
  receive(batch);
  return surface;
}

/**
 * Opens the game's window, or changes it, and gives the surface to draw on: always the same object, black and 32-bit.
 * It starts the display if need be.
 *
 * - `size`: a 0, or none, stands for the desktop's.
 * - `flags`: any of RESIZABLE, SCALED, FULLSCREEN, NOFRAME and HIDDEN.
 * - `depth` is ignored, and `vsync` acts only with SCALED.
 *
 * @throws pygame.error for OPENGL, which tsgame does not support, and where there is no display.
 */
export function set_mode(
  ...optionals: Optionals<
    [size?: Point, flags?: number, depth?: number, display?: number, vsync?: boolean | number],
    ['size', 'flags', 'depth', 'display', 'vsync']
  >
): Surface {
  const names = ['size', 'flags', 'depth', 'display', 'vsync'];
  const [size = [0, 0], given_flags = 0, depth = 0, display, vsync = false] = read_optionals(CALL, names, optionals);
  const flags = read_int(CALL, 'flags', given_flags) | 0;
  if (flags & modes.OPENGL) throw new error(`${CALL}: OPENGL is not supported; use SCALED for scaling and vsync`);
  const asked = read_size(size, flags);
  read_int(CALL, 'depth', depth);
  const wants_vsync = read_flag(CALL, 'vsync', vsync);
  start_video(CALL);
  const index = display ?? (find_pane() && chosen_display in desktop.modes ? chosen_display : 0);
  return enter_mode(plan_mode(asked, flags, read_display(CALL, index), wants_vsync));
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
  set_window_flags(surface, window_flags_of(surface) ^ modes.FULLSCREEN);
  return 1;
}
