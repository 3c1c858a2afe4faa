// Small questions about paths and files, which the loader, the watcher and `tsgame pack` share.
import { type Stats, closeSync, openSync, readSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';

export function stats_of(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const is_file = (path: string): boolean => stats_of(path)?.isFile() ?? false;

export const is_folder = (path: string): boolean => stats_of(path)?.isDirectory() ?? false;

/** The sorted names in a folder, or none if it cannot be listed. */
export function names_in(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The path with its symbolic links followed, or unchanged if it does not exist. */
export const real_path = (path: string): string => (stats_of(path) ? realpathSync(path) : path);

/** Like `path.relative`, but with forward slashes on every system. */
export const relative_path = (folder: string, path: string): string => relative(folder, path).replaceAll(sep, '/');

/** A folder counts as within itself. */
export function is_within(folder: string, path: string): boolean {
  const subpath = relative_path(folder, path);
  return subpath !== '..' && !subpath.startsWith('../') && !isAbsolute(subpath);
}

/** A folder, and then each one above it. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** Reads up to `length` bytes from a position in a file. */
export function read_part(path: string, start: number, length: number): Buffer {
  const [descriptor, part] = [openSync(path, 'r'), Buffer.allocUnsafe(length)];
  try {
    return part.subarray(0, readSync(descriptor, part, 0, length, start));
  } finally {
    closeSync(descriptor);
  }
}
