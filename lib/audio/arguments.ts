// Readers for the arguments that Sound, Channel and music share.
import { read_finite, read_int, read_int_in } from '../base/check.js';
import { NUMEVENTS } from '../base/constants/index.js';
import { type Optionals, read_optionals } from '../base/keywords.js';
import { INT_MAX } from '../base/limits.js';
import { limit } from '../math/rounding.js';

/** Volumes count in steps of 1/128. */
export const FULL_VOLUME = 128;

/** How to play a Sound: the repeats after the first time (-1 is for ever), the most ms in all, and the ms to fade in. */
export type PlayOptions = Optionals<
  [loops?: number, maxtime?: number, fade_ms?: number],
  ['loops', 'maxtime', 'fade_ms']
>;

/** A volume in steps; null for a negative one, which pygame ignores. */
export function read_volume(call: string, name: string, given: unknown): number | null {
  const steps = Math.trunc(read_finite(call, name, given) * FULL_VOLUME);
  return steps < 0 ? null : Math.min(steps, FULL_VOLUME);
}

export function read_ms(call: string, name: string, given: unknown): number {
  return limit(read_int(call, name, given), 0, INT_MAX);
}

export function read_loops(call: string, given: unknown): number {
  return limit(read_int(call, 'loops', given), -1, INT_MAX);
}

export function read_play_options(
  call: string,
  given: PlayOptions,
): [loops: number, limit_ms: number, fade_ms: number] {
  const [loops = 0, maxtime = 0, fade_ms = 0] = read_optionals(call, ['loops', 'maxtime', 'fade_ms'], given);
  return [read_loops(call, loops), read_ms(call, 'maxtime', maxtime), read_ms(call, 'fade_ms', fade_ms)];
}

export function read_end_event(call: string, given: readonly unknown[]): number {
  const [type] = read_optionals(call, ['type'], given);
  return read_int_in(call, 'type', type ?? 0, 0, NUMEVENTS - 1);
}
