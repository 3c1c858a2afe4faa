// Readers for the arguments that Sound, Channel and music share.
import { complaint, read_finite, read_int, read_int_in, read_number } from '../base/check.js';
import { NUMEVENTS } from '../base/constants/index.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { INT_MAX } from '../base/limits.js';
import { limit } from '../math/rounding.js';

/** Volumes count in steps of 1/128. */
export const FULL_VOLUME = 128;

/** As in native/audio/mixer/voice.h. */
const MAX_SPEED = 16;

/** How to play a Sound. */
export interface PlayKeywords {
  /** The repeats after the first time; -1 is for ever. */
  loops?: number;
  /** Stops the Sound after this many ms, including repeats. */
  maxtime?: number;
  /** The length of the fade-in, in ms. */
  fade_ms?: number;
  /** Above 0 and up to 16. At 2 it plays twice as fast, and an octave higher. */
  speed?: number;
}

/** `speed` is null where none was given. */
export type PlayArguments = [loops: number, limit_ms: number, fade_ms: number, speed: number | null];

/** A volume in steps; null for a negative one, which pygame ignores. */
export function read_volume(call: string, name: string, given: unknown): number | null {
  const steps = Math.trunc(read_finite(call, name, given) * FULL_VOLUME);
  return steps < 0 ? null : Math.min(steps, FULL_VOLUME);
}

/** A master or bus volume. pygame has neither, so they are not rounded to steps, and a slider reads back what it set. */
export function read_gain(call: string, name: string, given: unknown): number | null {
  const gain = read_finite(call, name, given);
  return gain < 0 ? null : Math.min(gain, 1);
}

export function read_ms(call: string, name: string, given: unknown): number {
  return limit(read_int(call, name, given), 0, INT_MAX);
}

export function read_loops(call: string, given: unknown): number {
  return limit(read_int(call, 'loops', given), -1, INT_MAX);
}

export function read_speed(call: string, given: unknown): number {
  const speed = read_number(call, 'speed', given);
  if (speed > 0 && speed <= MAX_SPEED) return speed;
  throw new ValueError(complaint(call, 'speed', `above 0 and at most ${MAX_SPEED}`, given));
}

export function read_optional_speed(call: string, given: unknown): number | null {
  return given === undefined ? null : read_speed(call, given);
}

export function read_play_arguments(call: string, given: readonly unknown[]): PlayArguments {
  const [loops = 0, maxtime = 0, fade_ms = 0, speed] = read_optionals(
    call,
    ['loops', 'maxtime', 'fade_ms', 'speed'],
    given,
  );
  return [
    read_loops(call, loops),
    read_ms(call, 'maxtime', maxtime),
    read_ms(call, 'fade_ms', fade_ms),
    read_optional_speed(call, speed),
  ];
}

export function read_end_event(call: string, given: readonly unknown[]): number {
  const [type] = read_optionals(call, ['type'], given);
  return read_int_in(call, 'type', type ?? 0, 0, NUMEVENTS - 1);
}
