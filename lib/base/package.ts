// Where the installed package's own files are. The build moves modules, so only an entry may go by its own place.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a file that the build made: a font, or one of the entries in rolldown.config.js. */
export function built_file(path: string): string {
  return join(PACKAGE_ROOT, 'dist', path);
}

export function package_version(): string {
  return (createRequire(import.meta.url)('../../package.json') as { version: string }).version;
}
