// The entries that use a file-like object. native/c_api/streams.cc makes sure that they run on the object's own thread.
import { inspect } from 'node:util';
import { complaint, read_bytes, read_int_in } from '../base/check.js';
import { ValueError, error } from '../base/errors.js';
import { type FileLike, write_file } from '../base/files.js';
import { MAX_BYTES } from '../base/limits.js';
import { add_hook } from '../system/hooks.js';
import { set_idle_work } from '../system/timeline.js';
import { native } from './native.js';

/** In the order of the `TSGAME_CAN_` bits. */
const METHODS = ['read', 'write', 'seek', 'tell', 'close'] as const;

let is_serving = false;

/** A blocking game loop never runs the event loop, so pump, flip and tick also run other threads' stream calls. */
function start_serving(): void {
  is_serving = true;
  add_hook('pump', () => native.serve_streams(0));
  add_hook('flip', () => native.serve_streams(0));
  set_idle_work((spare_ms) => native.serve_streams(Math.ceil(Math.min(spare_ms, 1000))));
  process.on('exit', () => native.stop_streams());
}

export function abilities_of(file: FileLike | null | undefined): number {
  return METHODS.reduce((bits, name, i) => (typeof file?.[name] === 'function' ? bits | (1 << i) : bits), 0);
}

export function new_stream(file: unknown): object {
  if (typeof file !== 'object' || file === null) {
    throw new TypeError(complaint('tsgame_api.new_stream', 'file', 'a file-like object', file));
  }
  if (!is_serving) start_serving();
  return file;
}

function require_method(name: (typeof METHODS)[number], file: FileLike): Required<FileLike> {
  if (typeof file[name] !== 'function') throw new error(`tsgame_api.stream_${name}: the file has no ${name}()`);
  return file as Required<FileLike>;
}

export function stream_read(file: FileLike, offset: number, size: number): Uint8Array {
  const call = 'tsgame_api.stream_read';
  if (offset >= 0) stream_seek(file, offset, 0);
  const result = require_method('read', file).read(Math.min(size, MAX_BYTES));
  const bytes = read_bytes(call, 'the result of read()', result ?? new Uint8Array(0));
  if (bytes.length <= size) return bytes;
  throw new ValueError(complaint(call, `the length that read(${size}) gives`, `at most ${size}`, bytes.length));
}

export function stream_write(file: FileLike, bytes: Uint8Array): void {
  write_file('tsgame_api.stream_write', 'file', require_method('write', file), bytes);
}

export function stream_seek(file: FileLike, offset: number, whence: number): void {
  require_method('seek', file).seek(offset, read_int_in('tsgame_api.stream_seek', 'whence', whence, 0, 2));
}

export function stream_tell(file: FileLike): number {
  const position = require_method('tell', file).tell();
  return read_int_in('tsgame_api.stream_tell', 'the result of tell()', position, 0, Number.MAX_SAFE_INTEGER);
}

export function stream_close(file: FileLike): void {
  require_method('close', file).close();
}

export function describe_failure(failure: unknown): string {
  return failure instanceof Error ? `${failure.name}: ${failure.message}` : inspect(failure);
}
