// Where tsgame is installed, and what its package.json says. It needs no addon.
// The build moves modules, so others find the package's files through this one.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** The path of a file that the build made: a font, or one of the entries in rolldown.config.js. */
export function built_file(path: string): string {
  return join(PACKAGE_ROOT, 'dist', path);
}

export const manifest = createRequire(import.meta.url)('../../package.json') as {
  version: string;
  devDependencies: Record<string, string>;
};
