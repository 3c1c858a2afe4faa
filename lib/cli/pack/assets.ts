// Walks a game's folders, and uses the rules to sort their files into those to pack and those to leave out.
import { type Stats, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ancestors, is_within, names_in, stats_of } from '../../runtime/paths.js';
import type { Reason, Rules } from './rules.js';

export interface Assets {
  files: Set<string>;
  /** Folders to create even if no file is packed in them. */
  folders: Set<string>;
  /** A folder's entry covers everything inside it. */
  left_out: Map<string, Reason>;
}

/** Folders left out for these reasons are not searched for --include's wildcards. */
const NEVER_SEARCHED: (Reason | undefined)[] = ['excluded', 'download', 'packages', 'general', 'credentials'];

/** A folder whose files are all left out is still created, unless these are the only reasons. */
const NOT_GAME_DATA: (Reason | undefined)[] = [undefined, 'source', 'test', 'download'];

/**
 * Follows symbolic links, unless they are broken or form a cycle.
 *
 * @param starts The files and folders to take, as far as the rules allow.
 * @param included_starts More folders, from which only what --include matches is taken.
 */
export function find_assets(rules: Rules, starts: string[], included_starts: string[]): Assets {
  const assets: Assets = { files: new Set(), folders: new Set(), left_out: new Map() };
  const visited = new Set<string>();

  /** `is_in_scope` is false in folders that are searched only for --include. Other files there are not reported. */
  function visit(path: string, stats: Stats | undefined, is_in_scope: boolean, above: string[]): Reason | undefined {
    if (!stats || !(stats.isFile() || stats.isDirectory()) || visited.has(path)) return undefined;
    visited.add(path);
    const is_wanted = is_in_scope || rules.is_included(path, stats.isDirectory());
    if (stats.isFile() && !is_wanted) return undefined;
    const reason = rules.reason_to_skip(path, stats.isDirectory());
    if (reason && is_wanted) assets.left_out.set(path, reason);
    if (stats.isFile() && !reason) assets.files.add(path);
    if (stats.isFile()) return reason;

    const is_taken = is_wanted && !reason;
    const may_hold_included = !rules.include.is_empty && !NEVER_SEARCHED.includes(reason);
    if (is_taken || reason === 'output' || may_hold_included) {
      enter(path, is_taken || (is_in_scope && reason === 'output'), is_taken, above);
    }
    return reason;
  }

  function enter(folder: string, is_in_scope: boolean, is_taken: boolean, above: string[]): void {
    const real = realpathSync(folder);
    if (above.some((ancestor) => is_within(real, ancestor))) return;
    // A folder that cannot be listed is an error only if it is to be packed.
    const names = is_taken ? readdirSync(folder).sort() : names_in(folder);
    const paths = names.map((name) => join(folder, name));
    const reasons = paths.map((path) => visit(path, stats_of(path), is_in_scope, [...above, real]));
    // Ignore the --out folder, or a second pack would differ from the first.
    const is_data = (reason: Reason | undefined, index: number): boolean =>
      !NOT_GAME_DATA.includes(reason) && !is_within(join(real, basename(paths[index])), rules.out);
    if (is_taken && (paths.length === 0 || reasons.some(is_data))) assets.folders.add(folder);
  }

  for (const path of starts) visit(path, stats_of(path), true, []);
  for (const path of included_starts) visit(path, stats_of(path), false, []);
  return assets;
}

/** The symbolic links in these paths that point outside the project, each with its target. */
export function links_leaving(project: string, paths: string[]): Map<string, string> {
  const steps = new Set([...paths, ...[...new Set(paths.map(dirname))].flatMap(ancestors)]);
  const links = [...steps].filter((path) => lstatSync(path).isSymbolicLink()).sort();
  return new Map(
    links.map((link) => [link, realpathSync(link)] as const).filter(([, target]) => !is_within(project, target)),
  );
}
