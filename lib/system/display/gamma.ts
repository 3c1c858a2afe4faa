import { complaint, read_int_in, read_list, read_non_negative } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import { query } from '../queries.js';
import { video } from '../native.js';
import { require_video } from '../video.js';
import { display_window } from '../window/state.js';
import { require_display_window } from './settings.js';

const CHANNELS = ['red', 'green', 'blue'];

function set_ramps(call: string, ramps: number[][]): boolean {
  require_video(call);
  if (!display_window) return false;
  const [id, levels] = [display_window.sdl_id, Uint16Array.from(ramps.flat())];
  return query('failure', 'gamma', () => (video.set_gamma_ramp(id, levels) === 0 ? null : 'unsupported')) === null;
}

/** The keywords of {@link set_gamma}. */
export interface GammaKeywords {
  /** Green's gamma; by default red's. */
  green?: number;
  /** Blue's gamma; by default red's. */
  blue?: number;
}

/**
 * Sets the monitor's gamma while the window has focus; 1 changes nothing. `green` and `blue` default to `red`.
 *
 * @returns Whether the system supports it.
 */
export function set_gamma(red: number, green?: number | GammaKeywords, blue?: number | GammaKeywords): boolean;
export function set_gamma(red: number, ...optionals: unknown[]): boolean {
  const call = 'display.set_gamma';
  const [green = red, blue = red] = read_optionals(call, ['green', 'blue'], optionals);
  const ramps = [red, green, blue].map((given, channel) => {
    const gamma = read_non_negative(call, CHANNELS[channel], given);
    return Array.from({ length: 256 }, (_, level) => Math.round(0xffff * (level / 255) ** (1 / gamma)));
  });
  return set_ramps(call, ramps);
}

/**
 * Sets the monitor's gamma tables, each 256 numbers from 0 to 65535, while the window has focus.
 *
 * @returns Whether the system supports it.
 */
export function set_gamma_ramp(red: Iterable<number>, green: Iterable<number>, blue: Iterable<number>): boolean {
  const call = 'display.set_gamma_ramp';
  const ramps = [red, green, blue].map((given, channel) => {
    const name = CHANNELS[channel];
    const levels = read_list(call, name, given);
    if (levels.length !== 256) throw new ValueError(complaint(call, name, '256 numbers', given));
    return Array.from({ length: 256 }, (_, i) => read_int_in(call, `each of ${name}`, levels[i], 0, 0xffff));
  });
  return set_ramps(call, ramps);
}

/**
 * Would set the palette of an 8-bit display.
 *
 * @throws pygame.error always, as in pygame 2: the display is 32-bit.
 */
export function set_palette(_palette?: Iterable<ColorLike> | null): void {
  require_display_window('display.set_palette');
  throw new error('display.set_palette: the display is 32-bit, and has no palette');
}
