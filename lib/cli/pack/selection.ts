// Selects the files to pack with some code: those in its own folders, and those that it refers to elsewhere.
import { dirname, join } from 'node:path';
import { is_file, is_folder, is_within } from '../../runtime/paths.js';
import { type Assets, find_assets } from './assets.js';
import type { GameCode } from './code.js';
import { is_source } from './import_graph.js';
import type { LocalPackage } from './local_package.js';
import { MapReferences } from './map_references.js';
import { check_missing_files } from './missing_files.js';
import type { PathReference } from './path_references.js';
import { is_in_package } from './patterns.js';
import { type Project, is_personal_folder, package_folder } from './project.js';
import { type FileFlags, Rules } from './rules.js';

export interface Selection extends Assets {
  /** Warnings that do not stop the pack. */
  notes: string[];
  /** The files that the selected maps name. */
  map_references: PathReference[];
}

/** The paths that the code needs, as far as its syntax shows. */
export function needed_paths(references: PathReference[]): string[] {
  const written = new Set(references.filter(({ use }) => use === 'write').map(({ path }) => path));
  const is_needed = ({ use, path }: PathReference): boolean =>
    use === 'read' || (!written.has(path) && (use === 'url' || (use === 'join' && is_file(path))));
  return [...new Set(references.filter(is_needed).map(({ path }) => path))].sort();
}

/** The package.json files that Node reads to find a JavaScript file's module type and its `#` imports. */
function manifests_for({ modules }: GameCode, project: Project): string[] {
  const folders = [...modules].flatMap(([path, { compiled }]) =>
    compiled ? [] : (package_folder(dirname(path)) ?? []),
  );
  return [...new Set(folders)]
    .filter((folder) => !is_personal_folder(folder))
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => path !== project.stray_manifest);
}

/**
 * Throws if the code reads a file that would be missing.
 *
 * @param only_package Whether to select only the local package's files, and not the game's.
 */
export function select_files(
  project: Project,
  file_flags: FileFlags,
  code: GameCode,
  local_packages: LocalPackage[],
  only_package = false,
): Selection {
  const takes_project = !only_package && !is_personal_folder(project.folder);
  const roots = [...(takes_project ? [project.folder] : []), ...local_packages.map(({ folder }) => folder)];
  const outside = (references: PathReference[]): string[] =>
    needed_paths(references).filter(
      (path) =>
        !roots.some((top) => is_within(top, path)) && !is_within(path, project.folder) && !is_personal_folder(path),
    );
  const maps = new MapReferences(project.folder);
  let { references } = code;
  let named: string[];
  let rules: Rules;
  let assets: Assets;
  // A map may name a tileset outside the project, and that a picture elsewhere. So this repeats until nothing is new.
  do {
    named = outside(references);
    rules = new Rules(project, file_flags, local_packages, named.filter(is_folder));
    assets = find_assets(rules, [...roots, ...named], only_package ? [] : rules.included_starts);
    maps.search(assets.files);
    references = [...code.references, ...maps.found.filter(({ path }) => !is_in_package(project.folder, path))];
  } while (outside(references).length > named.length);

  for (const path of manifests_for(code, project)) if (!rules.secret_to_skip(path)) assets.files.add(path);
  for (const [path, { compiled }] of code.modules) {
    // Imported JSON is also packed as an asset, for `require`. JavaScript is packed with the code.
    if (!is_source(path)) assets.files.add(path);
    else if (compiled === undefined) assets.files.delete(path);
  }
  for (const [path, reason] of code.left_out) assets.left_out.set(path, reason);
  for (const path of [...assets.files, ...code.modules.keys()]) assets.left_out.delete(path);
  for (const { use, path } of references) {
    const is_in_scope = [...roots, ...named].some((top) => is_within(top, path));
    if (use === 'read' && is_in_scope && is_folder(path) && !rules.reason_to_skip(path, true)) assets.folders.add(path);
  }
  const notes = [...check_missing_files({ ...code, references }, assets, rules, file_flags), ...maps.notes];
  return { ...assets, notes, map_references: maps.found };
}
