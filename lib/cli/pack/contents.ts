// A download while it is being put together: what each of its files is made from. A copy is read only as it is written.
import { createHash } from 'node:crypto';
import { type Stats, closeSync, openSync, readFileSync, readSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../usage.js';

export type PackedFile = ({ bytes: Uint8Array } | { path: string; size: number }) & { is_executable?: boolean };

/** By path, with forward slashes. A path that ends in a slash is a folder that may be empty. */
export type Contents = Map<string, PackedFile>;

export const FOLDER: PackedFile = { bytes: new Uint8Array(0) };

export const is_folder_entry = (name: string): boolean => name.endsWith('/');

const CHUNK_BYTES = 2 ** 18;

/** The most that a zip without its 64-bit extension can safely hold. */
const MAX_ZIP = { bytes: 2 ** 31 - 2 ** 24, files: 2 ** 16 - 1 };

export function refuse(reason: string): never {
  throw new UsageError(`tsgame pack: ${reason}`);
}

export const sha256_of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export const text_file = (text: string): PackedFile => ({ bytes: Buffer.from(text) });

/** Gives nothing for a path that leads nowhere, such as a broken link. */
export function stats_of(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const is_file = (path: string): boolean => stats_of(path)?.isFile() ?? false;

export const is_folder = (path: string): boolean => stats_of(path)?.isDirectory() ?? false;

/** A path with its links followed, if it exists. */
export const real_path = (path: string): string => (stats_of(path) ? realpathSync(path) : path);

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

/** Up to `length` bytes from a position in a file. */
export function part_of(file: PackedFile, start: number, length: number): Buffer {
  if ('bytes' in file) return Buffer.from(file.bytes.subarray(start, start + length));
  const [descriptor, part] = [openSync(file.path, 'r'), Buffer.allocUnsafe(length)];
  try {
    return part.subarray(0, readSync(descriptor, part, 0, length, start));
  } finally {
    closeSync(descriptor);
  }
}

/** A file's content, in chunks of a fixed size. */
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

export const relative_path = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

export function is_within(folder: string, path: string): boolean {
  const subpath = relative_path(folder, path);
  return subpath !== '..' && !subpath.startsWith('../') && !isAbsolute(subpath);
}

/** Every regular file below a folder, in order. Links are followed, unless they are broken or lead round in a circle. */
export function* files_below(
  folder: string,
  enters: (folder: string) => boolean,
  above: string[] = [],
): Generator<string> {
  const real = realpathSync(folder);
  if (above.some((ancestor) => is_within(real, ancestor))) return;
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    const stats = stats_of(path);
    if (stats?.isFile()) yield path;
    else if (stats?.isDirectory() && enters(path)) yield* files_below(path, enters, [...above, real]);
  }
}
