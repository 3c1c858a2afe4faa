// File arguments: a path, a `file:` URL, bytes, or an object with Python's stream methods.
import fs from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addon } from './addon.js';
import { type BytesLike, complaint, is_bytes, read_bytes, read_text } from './check.js';
import { error } from './errors.js';
import { MAX_BYTES } from './limits.js';
import { with_near_match } from './near_match.js';
import { read_observer } from './read_observer.js';
import { replace_file } from './replace_file.js';

/** A stream with synchronous methods, as in Python. A call needs only `read` or only `write`. */
export interface FileLike {
  /** Returns up to `size` bytes. At the end of the stream it returns no bytes, or null. */
  read?(size: number): BytesLike | null;
  /** Writes the bytes. It may return how many it wrote. */
  write?(bytes: Uint8Array): number | void;
  /** Moves to `offset` from the start (whence 0), the current position (1) or the end (2). */
  seek?(offset: number, whence?: number): unknown;
  /** The current position. */
  tell?(): number;
  /** Closes the stream. */
  close?(): unknown;
  /** A file name, whose extension may tell the format. */
  name?: string;
}

/** Something to read a file from. */
export type FileSource = string | URL | BytesLike | FileLike;

/** Somewhere to write a file to. */
export type FileTarget = string | URL | FileLike;

const native = addon<{ read_regular_file(path: string, max_bytes: number): Uint8Array | null }>('files');

const CHUNK_BYTES = 2 ** 20;

/** The path that a string or URL names; null for any other value. */
export function path_of(call: string, name: string, given: unknown): string | null {
  if (typeof given !== 'string') return given instanceof URL ? fileURLToPath(given) : null;
  return given.startsWith('file://') ? fileURLToPath(given) : read_text(call, name, given);
}

export function read_path(call: string, name: string, given: unknown): string {
  const path = path_of(call, name, given);
  if (path === null) throw new TypeError(complaint(call, name, 'a path or a file: URL', given));
  return path;
}

/** The path, or a stream's `name`, or ''. It is used in error messages, and its extension hints at the format. */
export function name_of(call: string, name: string, given: unknown): string {
  const own = (given as FileLike | null)?.name;
  return path_of(call, name, given) ?? (typeof own === 'string' ? own : '');
}

function has_method<Name extends keyof FileLike>(
  given: unknown,
  method: Name,
): given is Required<Pick<FileLike, Name>> {
  return typeof (given as FileLike | null)?.[method] === 'function';
}

function too_large_error(call: string, name: string): error {
  return new error(`${call}: ${name} is over the limit of ${MAX_BYTES} bytes`);
}

/** Like `fs.statSync`, but the error for a missing file names its near match. */
export function stat_file(path: string): fs.Stats {
  return with_near_match(path, () => fs.statSync(path));
}

/** Throws Node's own error for a missing file, and `pygame.error` for a folder, a device or a pipe. */
export function check_regular_file(call: string, path: string): fs.Stats {
  const stats = stat_file(path);
  if (!stats.isFile()) throw new error(`${call}: '${path}' is not a regular file`);
  return stats;
}

/** A file's whole content. A stream is read from its current position; bytes are shared, not copied. */
export function read_file(call: string, name: string, given: unknown): Uint8Array {
  const path = path_of(call, name, given);
  if (path !== null) {
    read_observer.before_read?.(path);
    const content = native.read_regular_file(path, MAX_BYTES);
    if (content) return content;
    // Node reports what is wrong, or reads a file that only it can, such as one inside a bundled executable.
    if (check_regular_file(call, path).size > MAX_BYTES) throw too_large_error(call, `'${path}'`);
    return fs.readFileSync(path);
  }
  if (is_bytes(given)) return read_bytes(call, name, given);
  if (!has_method(given, 'read')) {
    throw new TypeError(complaint(call, name, 'a path, a file: URL, bytes or an object with read()', given));
  }
  let [content, length] = [new Uint8Array(0), 0];
  for (;;) {
    const chunk = read_bytes(call, `the result of ${name}.read()`, given.read(CHUNK_BYTES) ?? new Uint8Array(0));
    if (chunk.length === 0) return content.subarray(0, length);
    if (length + chunk.length > MAX_BYTES) throw too_large_error(call, name);
    if (length + chunk.length > content.length) {
      const larger = new Uint8Array(Math.min(2 * (length + chunk.length), MAX_BYTES));
      larger.set(content);
      content = larger;
    }
    content.set(chunk, length);
    length += chunk.length;
  }
}

/** Writes a whole file, to a path or a stream. */
export function write_file(call: string, name: string, given: unknown, content: Uint8Array): void {
  const path = path_of(call, name, given);
  if (path !== null) return with_near_match(dirname(path), () => replace_file(path, content));
  if (!has_method(given, 'write')) {
    throw new TypeError(complaint(call, name, 'a path, a file: URL or an object with write()', given));
  }
  for (let rest = content; rest.length > 0;) {
    const taken = given.write(rest);
    if (typeof taken !== 'number') return;
    if (!(taken >= 1)) throw new error(`${call}: ${name}.write() took none of the last ${rest.length} bytes`);
    rest = rest.subarray(taken);
  }
}
