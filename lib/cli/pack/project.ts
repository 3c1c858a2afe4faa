// Finds a game's project folder, name, version and icon.
import { existsSync, readFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { ancestors, is_within, real_path, relative_path } from '../../runtime/paths.js';
import { refuse } from './contents.js';

/** The fields of a package.json that `tsgame pack` reads. */
export interface PackageJson {
  name?: unknown;
  productName?: unknown;
  version?: unknown;
  icon?: unknown;
  author?: string | { name?: unknown } | null;
  license?: unknown;
  os?: string | string[];
  cpu?: string | string[];
  files?: unknown;
  main?: unknown;
  browser?: unknown;
  bin?: unknown;
  exports?: unknown;
  devDependencies?: Record<string, string>;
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
  /** A package.json above the script that was ignored, because it does not belong to the game. */
  stray_manifest?: string;
}

/** Leaves room in a file's name for the target and the extension. */
const MAX_NAME_BYTES = 200;

export function read_package(folder: string): PackageJson {
  const path = join(folder, 'package.json');
  try {
    return existsSync(path) ? { ...(JSON.parse(readFileSync(path, 'utf8').trim()) as PackageJson) } : {};
  } catch (failure) {
    refuse(`'${path}' is not valid JSON: ${(failure as Error).message.split('\n')[0]}`);
  }
}

export const as_text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** The folder of the package.json that is nearest to a folder. */
export const package_folder = (folder: string): string | undefined =>
  ancestors(folder).find((path) => existsSync(join(path, 'package.json')));

/** Whether a folder holds a user's files in general, as the home folder does, and so cannot be a game's project. */
export function is_personal_folder(folder: string): boolean {
  const home = real_path(homedir());
  if (dirname(folder) === folder || is_within(folder, home) || folder === real_path(tmpdir())) return true;
  return /^(OneDrive[^/]*(\/|$))?(Desktop|Documents|Downloads)?$/.test(relative_path(home, folder));
}

/** `npm install` leaves a package.json wherever it is run, so one outside the game's repository is ignored. */
function is_stray(folder: string, script: string): boolean {
  const between = ancestors(dirname(script)).filter((path) => !is_within(path, folder));
  return is_personal_folder(folder) || between.some((path) => existsSync(join(path, '.git')));
}

/** The project is the folder of the nearest package.json, or with none, the script's own. */
export function find_project(script: string, flags: { name?: string; version?: string; icon?: string }): Project {
  const nearest = package_folder(dirname(script));
  const stray_manifest = nearest && is_stray(nearest, script) ? join(nearest, 'package.json') : undefined;
  const folder = nearest && !stray_manifest ? nearest : dirname(script);
  const given = stray_manifest ? {} : read_package(folder);
  const unnamed = is_personal_folder(folder) ? parse(script).name : basename(folder);
  const name = flags.name ?? as_text(given.productName) ?? as_text(given.name)?.replace(/^@.*\//, '') ?? unnamed;
  if (/^[.\s]*$|\p{Cc}/u.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) {
    refuse(`${JSON.stringify(name)} cannot be the name of a file; choose another with --name`);
  }
  const icon = as_text(given.icon);
  return {
    ...{ folder, script, name, version: flags.version ?? as_text(given.version) ?? '0.0.0' },
    // In npm's short form, an email address or URL follows the name.
    author: as_text(typeof given.author === 'string' ? given.author.split(/[<(]/)[0].trim() : given.author?.name),
    icon: flags.icon ? resolve(flags.icon) : icon && resolve(folder, icon),
    stray_manifest,
  };
}
