// The optional arguments that shapes share.
import { read_int } from '../../base/check.js';
import { read_optionals } from '../../base/keywords.js';

const WIDTH = ['width'];

export function read_int_or(call: string, name: string, given: unknown, fallback: number): number {
  return given === undefined ? fallback : read_int(call, name, given);
}

export function read_width(call: string, rest: readonly unknown[], fallback: number): number {
  if (rest.length === 0) return fallback;
  return read_int_or(call, 'width', read_optionals(call, WIDTH, rest)[0], fallback);
}
