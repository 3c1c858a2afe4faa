// Finds and reads the tsconfig.json that applies to a folder.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createPathsMatcher, parseTsconfig } from 'get-tsconfig';

export interface Tsconfig {
  /** Its compiler options, with those that it extends. */
  options: object;
  /** The paths that its `paths` and `baseUrl` give for a specifier. */
  paths_for(specifier: string): string[];
}

const NONE: Tsconfig = { options: {}, paths_for: () => [] };

const by_folder = new Map<string, Tsconfig>();

function read_tsconfig(path: string): Tsconfig {
  try {
    const config = parseTsconfig(path);
    return { options: config.compilerOptions ?? {}, paths_for: createPathsMatcher({ path, config }) ?? NONE.paths_for };
  } catch {
    // It may extend a package that is not installed. That is for the type checker to report, and need not stop a game.
    return NONE;
  }
}

export function tsconfig_in(folder: string): Tsconfig {
  let found = by_folder.get(folder);
  if (!found) {
    const [path, parent] = [join(folder, 'tsconfig.json'), dirname(folder)];
    found = existsSync(path) ? read_tsconfig(path) : parent === folder ? NONE : tsconfig_in(parent);
    by_folder.set(folder, found);
  }
  return found;
}
