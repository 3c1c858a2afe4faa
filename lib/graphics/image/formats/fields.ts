// Reads numbers from a file's headers. Reading past the end throws `pygame.error`, which marks the file as damaged.
import { error } from '../../../base/errors.js';

function require_bytes(file: Uint8Array, end: number): void {
  if (end > file.length) throw new error('it ends early');
}

/** An unsigned number of `count` bytes. */
export function little_endian(file: Uint8Array, at: number, count: number): number {
  require_bytes(file, at + count);
  let value = 0;
  for (let i = at + count - 1; i >= at; i--) value = value * 256 + file[i];
  return value;
}

export function big_endian(file: Uint8Array, at: number, count: number): number {
  require_bytes(file, at + count);
  let value = 0;
  for (let i = at; i < at + count; i++) value = value * 256 + file[i];
  return value;
}

export const byte_at = (file: Uint8Array, at: number): number => big_endian(file, at, 1);
