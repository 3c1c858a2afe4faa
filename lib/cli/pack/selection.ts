// The files that go with some code: those of its folders, and those that it names elsewhere.
import { dirname, join } from 'node:path';
import { type Assets, find_assets } from './assets.js';
import type { GameCode } from './code.js';
import { is_file, is_folder, is_within } from './contents.js';
import { is_source } from './graph.js';
import type { LocalPackage } from './local_package.js';
import { check_losses } from './losses.js';
import type { Mention } from './mentions.js';
import { type Project, is_general_folder, package_folder } from './project.js';
import { type Choice, Rules } from './rules.js';

export interface Selection extends Assets {
  /** What the author should know, though it does not stop the pack. */
  notes: string[];
}

/** The paths that the code needs, as far as its syntax shows. */
export function needed_paths(mentions: Mention[]): string[] {
  const written = new Set(mentions.filter(({ use }) => use === 'write').map(({ path }) => path));
  const is_needed = ({ use, path }: Mention): boolean =>
    use === 'read' || (!written.has(path) && (use === 'url' || (use === 'join' && is_file(path))));
  return [...new Set(mentions.filter(is_needed).map(({ path }) => path))].sort();
}

/** Node reads these to tell the kind of a JavaScript file, and to follow its `#` imports. */
function manifests_for({ modules }: GameCode, project: Project): string[] {
  const folders = [...modules].flatMap(([path, { compiled }]) =>
    compiled ? [] : (package_folder(dirname(path)) ?? []),
  );
  return [...new Set(folders)]
    .filter((folder) => !is_general_folder(folder))
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => path !== project.stray_manifest);
}

/**
 * Refuses if the code could not run with what is selected.
 *
 * @param only_package Whether the selection is of the one local package alone, and not of the game.
 */
export function select_files(
  project: Project,
  choice: Choice,
  code: GameCode,
  local_packages: LocalPackage[],
  only_package = false,
): Selection {
  const takes_project = !only_package && !is_general_folder(project.folder);
  const tops = [...(takes_project ? [project.folder] : []), ...local_packages.map(({ folder }) => folder)];
  const named = needed_paths(code.mentions).filter(
    (path) => !tops.some((top) => is_within(top, path)) && !is_within(path, project.folder) && !is_general_folder(path),
  );
  const rules = new Rules(project, choice, local_packages, named.filter(is_folder));
  const assets = find_assets(rules, [...tops, ...named], only_package ? [] : rules.included_starts);

  for (const path of manifests_for(code, project)) if (!rules.judge_as_secret(path)) assets.files.add(path);
  for (const [path, { compiled }] of code.modules) {
    // JSON goes as it is too, for `require`. JavaScript goes among the code.
    if (!is_source(path)) assets.files.add(path);
    else if (compiled === undefined) assets.files.delete(path);
  }
  for (const [path, reason] of code.left_out) assets.left_out.set(path, reason);
  for (const path of [...assets.files, ...code.modules.keys()]) assets.left_out.delete(path);
  for (const { use, path } of code.mentions) {
    const is_offered = [...tops, ...named].some((top) => is_within(top, path));
    if (use === 'read' && is_offered && is_folder(path) && !rules.judge(path, true)) assets.folders.add(path);
  }
  return { ...assets, notes: check_losses(code, assets, rules, choice) };
}
