// A package that comes from a folder of the author's, and not from a registry. Nobody has chosen its files by publishing
// it, so npm's rules choose them now.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { require_module } from '../../base/host.js';
import { ancestors, relative_path } from '../../runtime/paths.js';
import { is_installed } from './import_graph.js';
import { type PackageJson, package_folder, read_package } from './project.js';

export interface LocalPackage {
  name: string;
  folder: string;
  /** Whether its rules take the place of .gitignore, which often names the very build that is to be published. */
  has_own_rules: boolean;
  publishes(path: string): boolean;
}

/** npm-packlist takes a node of npm's dependency tree, of which it needs no more than this. */
type Packlist = (tree: { path: string; package: PackageJson; isProjectRoot: true }) => Promise<string[]>;

/** A dependency that names a folder. Some package managers copy that into node_modules, with all that is in it. */
const FOLDER_DEPENDENCY = /^(file:|link:|portal:|workspace:|\.{0,2}\/|~\/)(?!.*\.(tgz|tar|tar\.gz)$)/;

/** npm leaves this to be built on each machine, which no player will do. */
const BUILT_ADDON = /^build(\/Release(\/[^/]+\.node)?)?$/;

/** @param from The folder from which the package is asked for. */
export function is_local(name: string, folder: string, from: string): boolean {
  const { dependencies, optionalDependencies, devDependencies } = read_package(package_folder(from) ?? from);
  const source = { ...devDependencies, ...dependencies, ...optionalDependencies }[name];
  return !is_installed(folder) || FOLDER_DEPENDENCY.test(String(source));
}

export async function read_local_package(name: string, folder: string): Promise<LocalPackage> {
  const { files, main, browser, bin } = read_package(folder);
  const list = Array.isArray(files) ? files.map(String) : undefined;
  const manifest = { files: list, main, browser, bin: typeof bin === 'string' ? { [name]: bin } : bin };
  const packlist = require_module('npm-packlist') as Packlist;
  const names = await packlist({ path: folder, package: manifest, isProjectRoot: true });
  const paths = names.map((file) => join(folder, file));
  const published = new Set([...paths, ...new Set(paths.map(dirname).flatMap(ancestors))]);
  return {
    ...{ name, folder },
    has_own_rules: list !== undefined || existsSync(join(folder, '.npmignore')) || is_installed(folder),
    publishes: (path) => published.has(path) || BUILT_ADDON.test(relative_path(folder, path)),
  };
}
