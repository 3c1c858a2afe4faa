// The arguments of `new Window`.
import { complaint, read_flag, read_int_in } from '../../base/check.js';
import { WINDOWPOS_CENTERED, WINDOWPOS_UNDEFINED } from '../../base/constants/display.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { type PointLike, read_pair, read_pair_in } from '../../math/point.js';
import type { Box, Pair } from '../native.js';
import { DEFAULT_TITLE, MAX_COORDINATE, MAX_WINDOW_SIDE, WINDOW_FLAGS, read_title } from './arguments.js';

/** The flags of a new Window. Each is SDL's window flag of that name, and is false by default. */
export type WindowFlag = keyof typeof WINDOW_FLAGS;

/** The arguments of `new Window` by name. */
export interface WindowOptions extends Partial<Record<WindowFlag, boolean>> {
  /** 'pygame window' by default. */
  title?: string;
  /** 640 by 480 by default. */
  size?: PointLike;
  /** A position on the desktop, `WINDOWPOS_CENTERED`, or `WINDOWPOS_UNDEFINED` to let the system choose. */
  position?: PointLike | number;
}

const FLAG_NAMES = Object.keys(WINDOW_FLAGS) as WindowFlag[];
const NAMES = ['title', 'size', 'position', ...FLAG_NAMES];

function is_placement(given: unknown): given is number {
  return given === WINDOWPOS_CENTERED || given === WINDOWPOS_UNDEFINED;
}

/** Reads a position. A `WINDOWPOS_` constant may replace one coordinate or both. */
export function read_window_position(call: string, given: unknown): Pair {
  if (is_placement(given)) return [given, given];
  if (typeof given === 'number')
    throw new TypeError(complaint(call, 'position', '[x, y] or a WINDOWPOS_ constant', given));
  const [x, y] = read_pair(call, 'position', given);
  const read = (value: unknown): number =>
    is_placement(value) ? value : read_int_in(call, 'position', value, -MAX_COORDINATE, MAX_COORDINATE);
  return [read(x), read(y)];
}

export function read_window_arguments(optionals: readonly unknown[]): { title: string; box: Box; flags: number } {
  const call = 'Window';
  const given = read_optionals(call, NAMES, optionals);
  const [title = DEFAULT_TITLE, size = [640, 480], position = WINDOWPOS_UNDEFINED, ...switches] = given;
  const chosen = FLAG_NAMES.filter((name, i) => read_flag(call, name, switches[i] ?? false));
  if (chosen.includes('vulkan')) throw new error(`${call}: vulkan is not supported; use opengl, or a render.Renderer`);
  return {
    title: read_title(call, 'title', title),
    box: [...read_window_position(call, position), ...read_pair_in(call, 'size', size, 1, MAX_WINDOW_SIDE)],
    flags: chosen.reduce((flags, name) => flags | WINDOW_FLAGS[name], 0),
  };
}
