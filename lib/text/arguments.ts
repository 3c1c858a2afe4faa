// Argument readers and limits that the font and freetype modules share.
import { Buffer } from 'node:buffer';
import { complaint, is_bytes, read_bytes, read_text } from '../base/check.js';
import { ValueError } from '../base/errors.js';

/** A string, or its bytes in UTF-8. */
export type Text = string | Uint8Array;

/** pygame shrinks its default font by this much. */
export const DEFAULT_SCALE = 0.6875;

/** The time to embolden a glyph grows with the cube of its size, so the size is limited. */
export const MAX_POINT_SIZE = 2048;

const MAX_TEXT_LENGTH = 2 ** 20;

/** Unlike `read_string`, this allows NUL characters. */
export function read_any_string(call: string, given: unknown, encoding: 'utf8' | 'latin1'): string {
  if (typeof given !== 'string' && !is_bytes(given))
    throw new TypeError(complaint(call, 'text', 'a string or bytes', given));
  const text = typeof given === 'string' ? given : read_bytes(call, 'text', given);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new ValueError(complaint(call, 'text', `at most ${MAX_TEXT_LENGTH} characters long`, given));
  }
  return typeof text === 'string' ? text : Buffer.from(text).toString(encoding);
}

export function read_string(call: string, given: unknown): string {
  const is_short_string = typeof given === 'string' && given.length <= MAX_TEXT_LENGTH;
  return read_text(call, 'text', is_short_string ? given : read_any_string(call, given, 'utf8'));
}
