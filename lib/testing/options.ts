import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { types } from 'node:util';
import { complaint, read_finite, read_int_in } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { read_path } from '../base/files.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { DEFAULT_DATE_MS } from '../runtime/deterministic.js';

const MAX_DATE_MS = Date.UTC(9999, 11, 31);

/** Reads an options object, and checks only its keys. Unlike pygame's parameters, these cannot be positional. */
export function read_options<Name extends string>(call: string, given: unknown, names: Name[]): Record<Name, unknown> {
  if (!is_plain_object(given)) throw new TypeError(complaint(call, 'options', 'an object', given));
  const values = read_optionals(call, names, [given]);
  return Object.fromEntries(names.map((name, i) => [name, values[i]])) as Record<Name, unknown>;
}

/** The absolute path of the folder that a test has named for saves, if it has. */
export function read_saves_folder(call: string, given: unknown): string | null {
  if (given === undefined) return null;
  const path = read_path(call, 'saves', given);
  if (path && statSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) return resolve(path);
  throw new ValueError(complaint(call, 'saves', 'a folder', given));
}

/** Where `Date` is to start; undefined if the clocks are to stay real. */
export function read_start_date(call: string, clocks: unknown, date: unknown): number | undefined {
  if (clocks !== 'virtual' && clocks !== 'real')
    throw new ValueError(complaint(call, 'clocks', "'virtual' or 'real'", clocks));
  if (date === undefined) return clocks === 'real' ? undefined : DEFAULT_DATE_MS;
  if (clocks === 'real') throw new ValueError(`${call}: date needs clocks: 'virtual'`);
  return read_int_in(call, 'date', types.isDate(date) ? date.getTime() : date, 0, MAX_DATE_MS);
}

export function read_pixel_scale(call: string, name: string, given: unknown): number {
  const scale = read_finite(call, name, given);
  if (scale >= 1 && scale <= 4) return scale;
  throw new ValueError(complaint(call, name, 'from 1 to 4', given));
}
