// Reading a file's headers without reading the file.
import * as fs from 'node:fs';
import { error } from '../../base/errors.js';
import { stat_file } from '../../base/files.js';

export type Tags = [title: string, album: string, artist: string, copyright: string];

/** A longer tag is cut short. */
export const MAX_TAG_BYTES = 4096;

export interface FileWindow {
  size: number;
  /** Gives `length` bytes. Those past the end of the file are zero, so a cut header reads as a wrong one. */
  read(offset: number, length: number): Buffer;
}

export function window_on_bytes(bytes: Uint8Array): FileWindow {
  return {
    size: bytes.length,
    read(offset, length) {
      const part = Buffer.alloc(length);
      part.set(bytes.subarray(offset, offset + length));
      return part;
    },
  };
}

export function window_from(window: FileWindow, start: number): FileWindow {
  return { size: Math.max(window.size - start, 0), read: (offset, length) => window.read(start + offset, length) };
}

function open_regular_file(path: string): number {
  try {
    // Opening a pipe could block for ever.
    if (stat_file(path).isFile()) return fs.openSync(path, 'r');
  } catch (cause) {
    throw new error((cause as Error).message, { cause });
  }
  throw new error('it is not a regular file');
}

export function with_window_on_path<Result>(path: string, use: (window: FileWindow) => Result): Result {
  const descriptor = open_regular_file(path);
  const read = (offset: number, length: number): Buffer => {
    const part = Buffer.alloc(length);
    fs.readSync(descriptor, part, 0, length, offset);
    return part;
  };
  try {
    return use({ size: fs.fstatSync(descriptor).size, read });
  } finally {
    fs.closeSync(descriptor);
  }
}

export function text_at(window: FileWindow, offset: number, length: number): string {
  return window.read(offset, length).toString('latin1');
}
