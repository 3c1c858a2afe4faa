// The functions of `pygame.math` that work on plain numbers.
import { complaint, read_flag, read_number } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { limit } from './rounding.js';

/** A number from `min` to 1. */
export function read_weight(call: string, name: string, given: unknown, min = 0): number {
  const weight = read_number(call, name, given);
  if (!(weight >= min && weight <= 1)) throw new ValueError(complaint(call, name, `from ${min} to 1`, given));
  return weight;
}

/** The weight that eases in and out as `given` goes from 0 to 1. */
export function read_eased(call: string, given: unknown): number {
  const t = limit(read_number(call, 'value', given), 0, 1);
  return t * t * (3 - 2 * t);
}

/** `value` if it lies from `min` to `max`, and otherwise the nearer of the two. */
export function clamp(value: number, min: number, max: number): number {
  const call = 'math.clamp';
  return limit(read_number(call, 'value', value), read_number(call, 'min', min), read_number(call, 'max', max));
}

/**
 * The number that lies `weight` of the way from `a` to `b`. With `do_clamp` true a weight outside 0 to 1 is clamped,
 * and with false it extrapolates.
 *
 * @throws ValueError for such a weight if `do_clamp` is omitted.
 */
export function lerp(a: number, b: number, weight: number, do_clamp?: boolean | { do_clamp?: boolean }): number;
export function lerp(a: number, b: number, weight: number, ...rest: unknown[]): number {
  const call = 'math.lerp';
  const do_clamp = read_optionals(call, ['do_clamp'], rest)[0];
  let t = do_clamp === undefined ? read_weight(call, 'weight', weight) : read_number(call, 'weight', weight);
  if (do_clamp !== undefined && read_flag(call, 'do_clamp', do_clamp)) t = limit(t, 0, 1);
  return read_number(call, 'a', a) + (read_number(call, 'b', b) - a) * t;
}

function fraction_of(call: string, [from, to]: readonly [string, string], a: number, b: number, value: number): number {
  const span = read_number(call, to, b) - read_number(call, from, a);
  if (span === 0) throw new ValueError(complaint(call, to, `different from ${from}`, b));
  return (read_number(call, 'value', value) - a) / span;
}

/**
 * Where `value` lies on the way from `a` (0) to `b` (1), unclamped.
 *
 * @throws ValueError if `a` equals `b`.
 * @example
 * math.invlerp(10, 20, 15); // 0.5
 */
export function invlerp(a: number, b: number, value: number): number {
  return fraction_of('math.invlerp', ['a', 'b'], a, b, value);
}

/**
 * Maps `value` from one range to another, unclamped.
 *
 * @throws ValueError if `i_min` equals `i_max`.
 */
export function remap(i_min: number, i_max: number, o_min: number, o_max: number, value: number): number {
  const call = 'math.remap';
  const t = fraction_of(call, ['i_min', 'i_max'], i_min, i_max, value);
  return read_number(call, 'o_min', o_min) + (read_number(call, 'o_max', o_max) - o_min) * t;
}

/** Goes from `a` to `b` as `value` goes from 0 to 1, starting and stopping gently. */
export function smoothstep(a: number, b: number, value: number): number {
  const call = 'math.smoothstep';
  const t = read_eased(call, value);
  return read_number(call, 'a', a) * (1 - t) + read_number(call, 'b', b) * t;
}
