// A package that is installed from a local folder. It has never been published, so npm's publishing rules are applied
// here to choose its files.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { require_module } from '../../base/host.js';
import { ancestors, relative_path } from '../../runtime/paths.js';
import { is_installed } from './import_graph.js';
import { type PackageJson, package_folder, read_package } from './project.js';

export interface LocalPackage {
  name: string;
  folder: string;
  /** Whether `files` or .npmignore replaces its .gitignore, which often ignores the build to be published. */
  has_own_rules: boolean;
  publishes(path: string): boolean;
}

/** npm-packlist takes a node of npm's dependency tree, but reads only these fields. */
type Packlist = (tree: { path: string; package: PackageJson; isProjectRoot: true }) => Promise<string[]>;

/** A dependency on a folder. Some package managers copy the whole folder into node_modules. */
const FOLDER_DEPENDENCY = /^(file:|link:|portal:|workspace:|\.{0,2}\/|~\/)(?!.*\.(tgz|tar|tar\.gz)$)/;

/** npm does not publish a compiled addon, but players cannot build one. */
const BUILT_ADDON = /^build(\/Release(\/[^/]+\.node)?)?$/;

/** @param from The folder that imports the package. */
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
