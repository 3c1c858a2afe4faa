import { read_int } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';
import { XRGB } from '../../graphics/surface/index.js';
import { type Point, read_int_point } from '../../math/point.js';
import { query } from '../queries.js';
import { type Pair, video } from '../native.js';
import { require_video } from '../video.js';
import { MAX_WINDOW_SIDE } from '../window/arguments.js';
import { display_window } from '../window/state.js';
import { desktop, read_display } from './desktop.js';
import { require_display_window } from './settings.js';

/** The result of `display.Info`. */
export interface VideoInfo {
  /** The width of the display's surface or, before `set_mode`, of the desktop. */
  current_w: number;
  /** The height of the display's surface or, before `set_mode`, of the desktop. */
  current_h: number;
  /** Bits in a pixel. */
  bitsize: number;
  /** Bytes in a pixel. */
  bytesize: number;
  /** The bits of R, G, B and A in a pixel. */
  masks: number[];
  /** The position of each mask's lowest bit. */
  shifts: number[];
  /** How many bits fewer than eight each mask has. */
  losses: number[];
  /** SDL's name for that format. */
  pixel_format: string;
  /** Always 1, meaning that windowed modes are available. */
  wm: number;
}

/** SDL 1's fields about hardware acceleration. All are 0, as in pygame 2. */
export type AccelerationInfo = Record<'hw' | 'video_mem' | `blit_${'hw' | 'sw'}${'' | '_CC' | '_A'}`, number>;

/** The size and format of the display. */
export function Info(): VideoInfo & AccelerationInfo {
  require_video('display.Info');
  const [current_w, current_h] = display_window?.surface?.get_size() ?? desktop.modes[0];
  return {
    ...{ hw: 0, wm: 1, video_mem: 0, blit_hw: 0, blit_hw_CC: 0, blit_hw_A: 0, blit_sw: 0, blit_sw_CC: 0, blit_sw_A: 0 },
    bitsize: XRGB.depth,
    bytesize: XRGB.bytes,
    masks: [...XRGB.masks],
    shifts: [...XRGB.shifts],
    losses: [...XRGB.losses],
    current_w,
    current_h,
    pixel_format: 'SDL_PIXELFORMAT_RGB888',
  };
}

/** The number of monitors. */
export function get_num_displays(): number {
  require_video('display.get_num_displays');
  return desktop.modes.length;
}

/** The size of each monitor's desktop. */
export function get_desktop_sizes(): [width: number, height: number][] {
  require_video('display.get_desktop_sizes');
  return desktop.modes.map(([width, height]) => [width, height]);
}

/** The refresh rate of each monitor in Hz; 0 where it is unknown. */
export function get_desktop_refresh_rates(): number[] {
  require_video('display.get_desktop_refresh_rates');
  return desktop.modes.map(([, , refresh_hz]) => refresh_hz);
}

/** The refresh rate in Hz of the monitor that the window is on. */
export function get_current_refresh_rate(): number {
  const { sdl_id } = require_display_window('display.get_current_refresh_rate');
  return (desktop.modes[query('window_display', 0, () => video.get_display(sdl_id))] ?? desktop.modes[0])[2];
}

/** Checks the arguments that `list_modes` and `mode_ok` share, and returns the display's index. */
function read_mode_query(call: string, names: string[], optionals: readonly unknown[]): number {
  const given = read_optionals(call, names, optionals);
  const [, , display] = names.map((name, i) => read_int(call, name, given[i] === undefined ? 0 : given[i]));
  require_video(call);
  return read_display(call, display);
}

/** The keywords of {@link list_modes} and {@link mode_ok}. */
export interface ModeQueryKeywords {
  /** The bits of a pixel. */
  depth?: number;
  /** The flags of `set_mode`. */
  flags?: number;
  /** The index of the monitor. */
  display?: number;
}

/** The resolutions of a monitor, largest first. `depth` and `flags` do not change the result. */
export function list_modes(
  depth?: number | ModeQueryKeywords,
  flags?: number | ModeQueryKeywords,
  display?: number | ModeQueryKeywords,
): [width: number, height: number][];
export function list_modes(...optionals: unknown[]): [width: number, height: number][] {
  const call = 'display.list_modes';
  const display = read_mode_query(call, ['depth', 'flags', 'display'], optionals);
  const modes = query('fullscreen_modes', display, () => video.fullscreen_modes(call, display));
  return [...new Map(modes.map(([width, height]) => [`${width} ${height}`, [width, height] as Pair])).values()];
}

/** The colour depth that `set_mode` would use at this size, without padding bits, or 0 if it would fail. */
export function mode_ok(
  size: Point,
  flags?: number | ModeQueryKeywords,
  depth?: number | ModeQueryKeywords,
  display?: number | ModeQueryKeywords,
): number;
export function mode_ok(size: Point, ...optionals: unknown[]): number {
  const call = 'display.mode_ok';
  const extents = read_int_point(call, 'size', size);
  read_mode_query(call, ['flags', 'depth', 'display'], optionals);
  return extents.every((extent) => extent >= 0 && extent <= MAX_WINDOW_SIDE) ? 24 : 0;
}
