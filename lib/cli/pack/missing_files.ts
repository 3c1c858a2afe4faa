// Finds files that the game's code uses but the download would lack. A definite read stops the pack; others get a note.
import { basename, dirname, join, relative, sep } from 'node:path';
import { is_file, is_folder, is_within, names_in, real_path, relative_path, stats_of } from '../../runtime/paths.js';
import { DEFAULT_FONT } from '../../text/files.js';
import type { Assets } from './assets.js';
import type { GameCode } from './code.js';
import { refuse } from './contents.js';
import { is_media } from './listing.js';
import { DEFAULT_OUT, has_downloads } from './output.js';
import type { PathReference } from './path_references.js';
import { flag_for } from './patterns.js';
import { type FileFlags, REASONS, type Rules, is_secret } from './rules.js';

interface Finding {
  text: string;
  stops: boolean;
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** Returns a function that finds a path in any letter case, as Windows and macOS would, and gives its real case. */
function case_insensitive_finder(project: string): (path: string) => string | undefined {
  const listings = new Map<string, string[]>();
  const cached_names_in = (folder: string): string[] =>
    listings.get(folder) ?? (listings.set(folder, names_in(folder)).get(folder) as string[]);
  function matches(path: string): string[] {
    if (is_within(path, project) || dirname(path) === path) return [path];
    const name = folded(basename(path));
    return matches(dirname(path)).flatMap((folder) =>
      cached_names_in(folder).flatMap((entry) => (folded(entry) === name ? [join(folder, entry)] : [])),
    );
  }
  return (path) => {
    const found = matches(path).filter(stats_of);
    return found.includes(path) ? path : found[0];
  };
}

/** Returns the notes to print, or throws with every problem that stops the pack. */
export function check_missing_files(code: GameCode, assets: Assets, rules: Rules, { out }: FileFlags): string[] {
  const project = rules.project.folder;
  const find_on_disk = case_insensitive_finder(project);
  const display_name = (path: string): string => relative_path(project, path) + (is_folder(path) ? '/' : '');

  function flag(name: '--include' | '--exclude', path: string): string {
    const known = [...assets.files, ...assets.left_out.keys()].filter((other) => !is_within(path, other));
    const is_ambiguous = known.some((other) => relative_path(project, other).split('/').includes(basename(path)));
    return flag_for(name, display_name(path), is_ambiguous);
  }

  const paths_used_to = (...uses: PathReference['use'][]): Set<string> =>
    new Set(code.references.filter(({ use }) => uses.includes(use)).map(({ path }) => path));
  // The game writes these files, or checks whether they exist.
  const [optional, written] = [paths_used_to('write', 'probe'), paths_used_to('write')];

  function check_reference({ use, path, is_computed, module, line }: PathReference): Finding | undefined {
    const stops = use === 'read' && !is_computed;
    if (use === 'write' || use === 'probe' || (!stops && written.has(path))) return undefined;
    const verb = use === 'import' ? 'imports' : use === 'read' ? 'reads' : 'names';
    const start = `${relative_path(project, module)}:${line} ${verb}${is_computed ? ' files in' : ''}`;
    if (use === 'string' && !is_file(path)) return undefined;
    const found = find_on_disk(path);
    if (found !== path && (optional.has(path) || use === 'import' || use === 'string')) return undefined;
    if (found === undefined) {
      const is_noted = stops && !rules.is_excluded(path, false) && path !== join(project, DEFAULT_FONT);
      return is_noted ? { stops: false, text: `${start} ${display_name(path)}, which does not exist` } : undefined;
    }

    // A compiled module can be imported, but its source text is not there to read.
    const is_module = code.modules.has(found) && !(stops && code.modules.get(found)?.compiled !== undefined);
    const has_files =
      is_folder(found) && (use === 'import' || [...assets.files].some((file) => file.startsWith(found + sep)));
    const is_packed = assets.files.has(found) || is_module || has_files;
    const reason = is_packed ? undefined : rules.reason_to_skip(found, is_folder(found));
    if (reason === 'excluded' || reason === 'download' || reason === 'packages') return undefined;
    if (is_secret(reason) && is_file(found)) {
      const remedy = `if players may have it, add ${flag('--include', found)}`;
      return {
        stops: false,
        text: `${start} ${display_name(found)}, which is left out (${REASONS[reason]}); ${remedy}`,
      };
    }
    if (found !== path && !is_secret(reason) && !rules.is_excluded(path, is_folder(found))) {
      const remedy = `correct the letter case, or to go without it add ${flag('--exclude', found)}`;
      return {
        stops,
        text: `${start} ${relative_path(project, path)}, but its name is ${display_name(found)}; ${remedy}`,
      };
    }
    if (!reason || found !== path || (reason === 'source' && !stops)) return undefined;
    const remedy = `add ${flag('--include', found)} to pack it, or ${flag('--exclude', found)} to go without`;
    const text = `${start} ${display_name(found)}, which is left out (${REASONS[reason]}); ${remedy}`;
    return { stops: stops && !is_secret(reason), text };
  }

  /** The default folder, or one with earlier downloads, may also hold files such as release notes. */
  function check_out(): Finding | undefined {
    const paths = [...assets.left_out].filter(([, reason]) => reason === 'output').map(([path]) => path);
    const folder = paths.find((path) => real_path(path) === rules.out) ?? rules.out;
    const is_known = has_downloads(out) || real_path(out) === real_path(join(process.cwd(), DEFAULT_OUT));
    const lost = paths.find((path) => is_file(path) && (!is_known || is_media(path)));
    if (lost === undefined) return undefined;
    const remedy = `choose another --out, or add ${flag('--exclude', folder)} if the game needs nothing there`;
    return {
      stops: true,
      text: `--out ${relative('.', out)} would leave out assets such as ${display_name(lost)}; ${remedy}`,
    };
  }

  // Report each path once, by its most definite use.
  const rank = ({ use, is_computed }: PathReference): number => (use !== 'read' ? 2 : is_computed ? 1 : 0);
  const by_path = new Map<string, Finding | undefined>();
  for (const reference of code.references.toSorted((a, b) => rank(a) - rank(b))) {
    if (!by_path.get(reference.path)) by_path.set(reference.path, check_reference(reference));
  }
  for (const [path, reason] of code.left_out) {
    if (!(is_secret(reason) || reason === 'git') || by_path.get(path)) continue;
    const text = `an import can lead to ${display_name(path)}, which is left out (${REASONS[reason]})`;
    by_path.set(path, { stops: false, text: `${text}; if the game needs it, add ${flag('--include', path)}` });
  }

  const findings = [check_out(), ...by_path.values()].filter((finding) => finding !== undefined);
  const stops = findings.filter((finding) => finding.stops).map(({ text }) => text);
  if (stops.length > 0) refuse(stops.join('\ntsgame pack: '));
  return findings.map(({ text }) => text);
}
