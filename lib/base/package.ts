// Where tsgame is installed, and what its package.json says. It needs no addon.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));

export const manifest = createRequire(import.meta.url)('../../package.json') as {
  version: string;
  devDependencies: Record<string, string>;
};
