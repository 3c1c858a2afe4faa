// What a game is called, and which folder is its own.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { refuse } from './contents.js';

/** What the packer reads of any package.json. */
export interface PackageJson {
  name?: unknown;
  productName?: unknown;
  version?: unknown;
  icon?: unknown;
  author?: string | { name?: unknown } | null;
  license?: unknown;
  os?: string | string[];
  cpu?: string | string[];
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

export interface Project {
  folder: string;
  script: string;
  name: string;
  version: string;
  author?: string;
  icon?: string;
  /** The names of the packages that it needs at run time. */
  dependencies: string[];
}

/** Leaves room in a file's name for the target and the extension. */
const MAX_NAME_BYTES = 200;

export function read_package(folder: string): PackageJson {
  const path = join(folder, 'package.json');
  try {
    return existsSync(path) ? { ...(JSON.parse(readFileSync(path, 'utf8').trim()) as PackageJson) } : {};
  } catch (failure) {
    refuse(`'${path}' needs mending: ${(failure as Error).message.split('\n')[0]}`);
  }
}

/** A folder, and then each one above it. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

export const as_text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** The project is the folder of the nearest package.json, or with none, the script's own. */
export function find_project(script: string, flags: { name?: string; version?: string; icon?: string }): Project {
  const folder = ancestors(dirname(script)).find((path) => existsSync(join(path, 'package.json'))) ?? dirname(script);
  const given = read_package(folder);
  const name =
    flags.name ?? as_text(given.productName) ?? as_text(given.name)?.replace(/^@.*\//, '') ?? basename(folder);
  if (/^[.\s]*$|\p{Cc}/u.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) {
    refuse(`${JSON.stringify(name)} cannot be the name of a file; choose another with --name`);
  }
  const icon = as_text(given.icon);
  return {
    ...{ folder, script, name, version: flags.version ?? as_text(given.version) ?? '0.0.0' },
    // npm's short form has an address after the name.
    author: as_text(typeof given.author === 'string' ? given.author.split(/[<(]/)[0].trim() : given.author?.name),
    icon: flags.icon ? resolve(flags.icon) : icon && resolve(folder, icon),
    dependencies: Object.keys({ ...given.dependencies, ...given.optionalDependencies }),
  };
}
