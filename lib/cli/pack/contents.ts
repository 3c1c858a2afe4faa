// A download while it is being put together: every file, in memory.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../usage.js';

export interface PackedFile {
  bytes: Uint8Array;
  is_executable?: boolean;
}

/** By path, with forward slashes. */
export type Contents = Map<string, PackedFile>;

/** The most that a zip without its 64-bit extension can safely hold. */
const MAX_ZIP = { bytes: 2 ** 31 - 2 ** 24, files: 2 ** 16 - 1 };

export function refuse(reason: string): never {
  throw new UsageError(`tsgame pack: ${reason}`);
}

export const sha256_of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export const text_file = (text: string): PackedFile => ({ bytes: Buffer.from(text) });

export function is_file(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function check_zip_size(bytes: number, files: number): void {
  if (bytes > MAX_ZIP.bytes || files > MAX_ZIP.files) {
    refuse(`a zip holds at most 2 GB in ${MAX_ZIP.files} files; leave some out with --exclude`);
  }
}

export function size_of(path: string): number {
  const { size } = statSync(path);
  if (size > MAX_ZIP.bytes) refuse(`'${path}' is over 2 GB, which a zip cannot hold; leave it out with --exclude`);
  return size;
}

export function copy_of(path: string): PackedFile {
  size_of(path);
  return { bytes: readFileSync(path), is_executable: (statSync(path).mode & 0o100) !== 0 };
}

export function add_under(contents: Contents, folder: string, added: Contents): void {
  for (const [path, file] of added) contents.set(`${folder}/${path}`, file);
}

export const path_from = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

export function is_within(folder: string, path: string): boolean {
  const way = path_from(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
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
    let stats;
    try {
      stats = statSync(path);
    } catch {
      continue;
    }
    if (stats.isFile()) yield path;
    else if (stats.isDirectory() && enters(path)) yield* files_below(path, enters, [...above, real]);
  }
}
