// Keeps each module's compiled code on the disk, since starting esbuild takes longer than starting a game. The cache lies
// inside tsgame's own package, so an update or an uninstall clears it.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT, manifest } from '../../base/host.js';
import { replace_file } from '../../base/replace_file.js';
import { tsconfig_in } from './tsconfig.js';

const FOLDER = join(PACKAGE_ROOT, 'node_modules/.cache/compiled');

const digest_of = (data: string | Uint8Array): string => createHash('sha1').update(data).digest('hex');

/** Gives what `compile` gave for this file when its text, its tsconfig and Node were last the same. */
export function cached(path: string, compile: () => string): string {
  const entry = join(FOLDER, digest_of(path));
  const source = readFileSync(path);
  const settings = JSON.stringify([manifest.version, process.versions.node, tsconfig_in(dirname(path)).options]);
  const key = digest_of(source) + digest_of(settings);
  try {
    const text = readFileSync(entry, 'utf8');
    if (text.endsWith(key)) return text.slice(0, -key.length);
  } catch {
    // It has not been compiled yet.
  }
  const code = compile();
  try {
    mkdirSync(FOLDER, { recursive: true });
    // An editor may have saved the file again while it was being compiled.
    if (source.equals(readFileSync(path))) replace_file(entry, code + key);
  } catch {
    // The package is read-only, or the disk is full.
  }
  return code;
}
