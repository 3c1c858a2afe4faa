// Random access to a file on disk or in memory, to read its headers without loading all of it.
import * as fs from 'node:fs';
import { error } from '../../base/errors.js';
import { stat_file } from '../../base/files.js';

export type Tags = [title: string, album: string, artist: string, copyright: string];

/** A longer tag is cut short. */
export const MAX_TAG_BYTES = 4096;

export interface FileReader {
  size: number;
  /** Returns `length` bytes, padded with zeros past the end of the file, so a truncated header reads as an invalid one. */
  read(offset: number, length: number): Buffer;
}

export function reader_of_bytes(bytes: Uint8Array): FileReader {
  return {
    size: bytes.length,
    read(offset, length) {
      const part = Buffer.alloc(length);
      part.set(bytes.subarray(offset, offset + length));
      return part;
    },
  };
}

export function reader_from(reader: FileReader, start: number): FileReader {
  return { size: Math.max(reader.size - start, 0), read: (offset, length) => reader.read(start + offset, length) };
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

export function with_reader_of_path<Result>(path: string, use: (reader: FileReader) => Result): Result {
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

export function text_at(reader: FileReader, offset: number, length: number): string {
  return reader.read(offset, length).toString('latin1');
}
