// The part of a download that is the same for every target: the game's code and assets, laid out as they are in the project.
import { sep } from 'node:path';
import { ancestors, is_folder, is_within, relative_path, stats_of } from '../../runtime/paths.js';
import type { PackInfo } from '../packed/pack_info.js';
import { find_assets } from './assets.js';
import { type GameCode, read_code } from './code.js';
import { type Contents, refuse } from './contents.js';
import { type PackageUse, find_package, is_source, is_test, package_name } from './import_graph.js';
import { lay_out_assets, lay_out_code, describe_modules } from './layout.js';
import { type LocalPackage, read_local_package } from './local_package.js';
import { is_in_package } from './patterns.js';
import { type Project, is_personal_folder } from './project.js';
import { type FileFlags, Rules } from './rules.js';
import { type Selection, needed_paths, select_files } from './selection.js';

export interface GameFiles {
  /** The folder that the data folder mirrors: the project, or a folder above it if the game uses files outside. */
  root: string;
  code: Contents;
  assets: Contents;
  packages: PackageUse[];
  /** The linked packages that the game imports. Their files are part of `code` and `assets`. */
  linked: LocalPackage[];
  layout: Pick<PackInfo, 'project' | 'entry' | 'modules'>;
  selection: Selection;
}

async function read_linked({ linked }: GameCode, project: Project): Promise<LocalPackage[]> {
  const names = new Map(linked.map((use) => [find_package(use) ?? project.folder, use.name]));
  const folders = [...names].filter(([folder]) => folder !== project.folder && !is_personal_folder(folder)).sort();
  return Promise.all(folders.map(([folder, name]) => read_local_package(name, folder)));
}

/** A path such as `node_modules/sprites/hero.png` needs its package to be packed at exactly that place. */
function package_at(path: string): PackageUse[] {
  const [from, rest] = path.split(`${sep}node_modules${sep}`);
  const name = package_name(rest.replaceAll(sep, '/'));
  return stats_of(path) && !/^\.|^@[^/]*$/.test(name) ? [{ name, from, is_pinned: true }] : [];
}

export async function collect_game_files(project: Project, file_flags: FileFlags): Promise<GameFiles> {
  // Which packages are linked is known only once the code has been read.
  const rules = new Rules(project, file_flags);
  const included = [...find_assets(rules, [], rules.included_starts).files];
  const entries = [project.script, ...included.filter((path) => is_source(path) && !is_test(path))];
  const code = await read_code(entries, rules);
  const linked = await read_linked(code, project);

  const references = code.references.filter(({ path }) => !is_in_package(project.folder, path));
  const selection = select_files(project, file_flags, { ...code, references }, linked);
  const read_packages = [...needed_paths([...code.references, ...selection.map_references]), ...rules.include.starts]
    .filter((path) => is_in_package(project.folder, path) && !rules.is_excluded(path, is_folder(path)))
    .flatMap(package_at);

  const package_parents = read_packages.map(({ from }) => from);
  const paths = [...selection.files, ...selection.folders, ...code.modules.keys(), ...package_parents];
  const root =
    ancestors(project.folder).find((folder) => paths.every((path) => is_within(folder, path))) ??
    refuse("the game's files are on several drives; move them to one");
  const name_of = (path: string): string => relative_path(root, path);
  return {
    ...{ root, linked, selection, packages: [...code.packages, ...read_packages] },
    code: lay_out_code(root, code.modules),
    assets: lay_out_assets(root, selection, code.modules.keys()),
    layout: {
      project: name_of(project.folder),
      entry: name_of(project.script),
      modules: describe_modules(code.modules, name_of),
    },
  };
}
