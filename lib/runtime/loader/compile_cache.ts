// Keeps each module's compiled code on the disk, since starting esbuild takes longer than starting a game.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { hash_name, read_cache_entry, write_cache_entry } from '../../base/cache.js';
import { manifest } from '../../base/host.js';
import { file_stamp } from './journal.js';
import { CACHE_FOLDER } from './modules.js';
import { tsconfig_in } from './tsconfig.js';

/** The path of a source file's entry in one part of the cache, if there is a cache. */
export function cache_path(part: string, path: string): string | undefined {
  return (
    CACHE_FOLDER &&
    join(CACHE_FOLDER, `node-${process.versions.node}`, part, `${hash_name(path)}-${basename(path).slice(-64)}`)
  );
}

/** Returns what `compile` returned when the file, its tsconfig and tsgame's version were last the same. */
export function cached(part: string, path: string, compile: () => string): string {
  const file = cache_path(part, path);
  // Some file systems keep times only to the second, so the text is hashed too.
  const version_of_source = (): string => `${file_stamp(path)} ${hash_name(readFileSync(path, 'latin1'))}`;
  const version = version_of_source();
  const key = JSON.stringify([path, version, manifest.version, tsconfig_in(dirname(path)).options]);
  const found = file && read_cache_entry(file, key);
  if (found) return found.toString();
  const code = compile();
  // An editor may have saved the file again while it was being compiled.
  if (file && version === version_of_source()) write_cache_entry(file, key, Buffer.from(code));
  return code;
}
