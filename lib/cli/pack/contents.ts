// The list of files in a download, before it is written. A file from disk is not read until it is copied.
import { readFileSync, statSync } from 'node:fs';
import { read_part } from '../../runtime/paths.js';
import { UsageError } from '../usage.js';

export type PackedFile = ({ bytes: Uint8Array } | { path: string; size: number }) & { is_executable?: boolean };

/** By path, with forward slashes. A path that ends in a slash is a folder that may be empty. */
export type Contents = Map<string, PackedFile>;

export const FOLDER: PackedFile = { bytes: new Uint8Array(0) };

export const is_folder_entry = (name: string): boolean => name.endsWith('/');

const CHUNK_BYTES = 2 ** 18;

/** The limits of a zip without the ZIP64 extension, less a margin for its headers. */
const MAX_ZIP = { bytes: 2 ** 31 - 2 ** 24, files: 2 ** 16 - 1 };

export function refuse(reason: string): never {
  throw new UsageError(`tsgame pack: ${reason}`);
}

export const text_file = (text: string): PackedFile => ({ bytes: Buffer.from(text) });

export const size_of = (file: PackedFile): number => ('bytes' in file ? file.bytes.length : file.size);

export const total_size = (contents: Contents): number =>
  [...contents.values()].reduce((sum, file) => sum + size_of(file), 0);

export function check_zip_size(contents: Contents): void {
  if (total_size(contents) > MAX_ZIP.bytes || contents.size > MAX_ZIP.files) {
    refuse(`a zip holds at most 2 GB in ${MAX_ZIP.files} files; leave some out with --exclude`);
  }
}

export function copy_of(path: string): PackedFile {
  const { size, mode } = statSync(path);
  if (size > MAX_ZIP.bytes) refuse(`'${path}' is over 2 GB, which a zip cannot hold; leave it out with --exclude`);
  return { path, size, is_executable: (mode & 0o100) !== 0 };
}

export const bytes_of = (file: PackedFile): Uint8Array => ('bytes' in file ? file.bytes : readFileSync(file.path));

export function part_of(file: PackedFile, start: number, length: number): Buffer {
  return 'path' in file ? read_part(file.path, start, length) : Buffer.from(file.bytes.subarray(start, start + length));
}

export function* chunks_of(file: PackedFile): Generator<Buffer> {
  for (let start = 0; start < size_of(file); start += CHUNK_BYTES) {
    const length = Math.min(CHUNK_BYTES, size_of(file) - start);
    const chunk = part_of(file, start, length);
    if ('path' in file && chunk.length < length) refuse(`'${file.path}' changed while it was being read; try again`);
    yield chunk;
  }
}

export function add_under(contents: Contents, folder: string, added: Contents): void {
  for (const [path, file] of added) contents.set(`${folder}/${path}`, file);
}
