// Recognises a recording by its first line, whatever its file name is.
import { statSync } from 'node:fs';
import { error } from '../../base/errors.js';
import { check_regular_file } from '../../base/files.js';
import { read_part } from '../paths.js';

export const MAGIC = 'tsgame-recording';

export const is_recording = (path: string): boolean => read_part(path, 0, 256).toString().trimStart().startsWith(MAGIC);

/** A mistake such as `--record game.ts` must not destroy the file. */
export function check_replaceable(call: string, path: string): void {
  if (!statSync(path, { throwIfNoEntry: false }) || check_regular_file(call, path).size === 0) return;
  if (!is_recording(path)) throw new error(`${call}: '${path}' exists and is not a recording, so it is left alone`);
}
