// Stops a pack that would lack a file which the game plainly needs, and notes what it may lack.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { DEFAULT_FONT } from '../../text/files.js';
import type { Assets } from './assets.js';
import type { GameCode } from './code.js';
import { is_file, is_folder, is_within, path_from, real_path, refuse, stats_of } from './contents.js';
import { is_media } from './listing.js';
import type { Mention } from './mentions.js';
import { DEFAULT_OUT, has_downloads } from './output.js';
import { flag_for } from './patterns.js';
import { type Choice, REASONS, type Rules, is_secret } from './rules.js';

interface Finding {
  text: string;
  stops: boolean;
}

const folded = (name: string): string => name.normalize().toLowerCase();

/** Gives a path as the disk spells it, if it exists in any letter case. Windows and macOS would find it by either. */
function speller(project: string): (path: string) => string | undefined {
  const listings = new Map<string, string[]>();
  function names_in(folder: string): string[] {
    try {
      if (!listings.has(folder)) listings.set(folder, readdirSync(folder).sort());
    } catch {
      // A folder that cannot be listed has nothing to pack.
    }
    return listings.get(folder) ?? [];
  }
  function spellings(path: string): string[] {
    if (is_within(path, project) || dirname(path) === path) return [path];
    const name = folded(basename(path));
    return spellings(dirname(path)).flatMap((folder) =>
      names_in(folder).flatMap((entry) => (folded(entry) === name ? [join(folder, entry)] : [])),
    );
  }
  return (path) => {
    const found = spellings(path).filter(stats_of);
    return found.includes(path) ? path : found[0];
  };
}

/** Gives the notes, or refuses with every reason to stop. */
export function check_losses(code: GameCode, assets: Assets, rules: Rules, { out }: Choice): string[] {
  const project = rules.project.folder;
  const spelling_of = speller(project);
  const way_to = (path: string): string => path_from(project, path) + (is_folder(path) ? '/' : '');

  function flag(name: '--include' | '--exclude', path: string): string {
    const known = [...assets.files, ...assets.left_out.keys()].filter((other) => !is_within(path, other));
    const has_namesake = known.some((other) => path_from(project, other).split('/').includes(basename(path)));
    return flag_for(name, way_to(path), has_namesake);
  }

  const paths_used_to = (...uses: Mention['use'][]): Set<string> =>
    new Set(code.mentions.filter(({ use }) => uses.includes(use)).map(({ path }) => path));
  // The game makes these, or copes without them.
  const [optional, written] = [paths_used_to('write', 'probe'), paths_used_to('write')];

  function check_mention({ use, path, is_computed, module, line }: Mention): Finding | undefined {
    const stops = use === 'read' && !is_computed;
    if (use === 'write' || use === 'probe' || (!stops && written.has(path))) return undefined;
    const verb = use === 'import' ? 'imports' : use === 'read' ? 'reads' : 'names';
    const start = `${path_from(project, module)}:${line} ${verb}${is_computed ? ' files in' : ''}`;
    if (use === 'string' && !is_file(path)) return undefined;
    const found = spelling_of(path);
    if (found !== path && (optional.has(path) || use === 'import' || use === 'string')) return undefined;
    if (found === undefined) {
      const is_noted = stops && !rules.is_excluded(path, false) && path !== join(project, DEFAULT_FONT);
      return is_noted ? { stops: false, text: `${start} ${way_to(path)}, which does not exist` } : undefined;
    }

    // A module that is compiled can be run, but its text cannot be read.
    const is_module = code.modules.has(found) && !(stops && code.modules.get(found)?.compiled !== undefined);
    const has_files =
      is_folder(found) && (use === 'import' || [...assets.files].some((file) => file.startsWith(found + sep)));
    const is_packed = assets.files.has(found) || is_module || has_files;
    const reason = is_packed ? undefined : rules.judge(found, is_folder(found));
    if (reason === 'excluded' || reason === 'download' || reason === 'packages') return undefined;
    if (is_secret(reason) && is_file(found)) {
      const remedy = `if players may have it, add ${flag('--include', found)}`;
      return { stops: false, text: `${start} ${way_to(found)}, which is left out (${REASONS[reason]}); ${remedy}` };
    }
    if (found !== path && !is_secret(reason) && !rules.is_excluded(path, is_folder(found))) {
      const remedy = `correct the letter case, or to go without it add ${flag('--exclude', found)}`;
      return { stops, text: `${start} ${path_from(project, path)}, but its name is ${way_to(found)}; ${remedy}` };
    }
    if (!reason || found !== path || (reason === 'source' && !stops)) return undefined;
    const remedy = `add ${flag('--include', found)} to pack it, or ${flag('--exclude', found)} to go without`;
    const text = `${start} ${way_to(found)}, which is left out (${REASONS[reason]}); ${remedy}`;
    return { stops: stops && !is_secret(reason), text };
  }

  /** A folder that is known to be for downloads may hold other files, such as release notes. */
  function check_out(): Finding | undefined {
    const paths = [...assets.left_out].filter(([, reason]) => reason === 'output').map(([path]) => path);
    const folder = paths.find((path) => real_path(path) === rules.out) ?? rules.out;
    const is_known = has_downloads(out) || real_path(out) === real_path(join(process.cwd(), DEFAULT_OUT));
    const lost = paths.find((path) => is_file(path) && (!is_known || is_media(path)));
    if (lost === undefined) return undefined;
    const remedy = `choose another --out, or add ${flag('--exclude', folder)} if the game needs nothing there`;
    return {
      stops: true,
      text: `--out ${relative('.', out)} would leave out assets such as ${way_to(lost)}; ${remedy}`,
    };
  }

  // One finding for each path is enough, and a plain read says the most.
  const rank = ({ use, is_computed }: Mention): number => (use !== 'read' ? 2 : is_computed ? 1 : 0);
  const by_path = new Map<string, Finding | undefined>();
  for (const mention of code.mentions.toSorted((a, b) => rank(a) - rank(b))) {
    if (!by_path.get(mention.path)) by_path.set(mention.path, check_mention(mention));
  }
  for (const [path, reason] of code.left_out) {
    if (!(is_secret(reason) || reason === 'git') || by_path.get(path)) continue;
    const text = `an import can lead to ${way_to(path)}, which is left out (${REASONS[reason]})`;
    by_path.set(path, { stops: false, text: `${text}; if the game needs it, add ${flag('--include', path)}` });
  }

  const findings = [check_out(), ...by_path.values()].filter((finding) => finding !== undefined);
  const stops = findings.filter((finding) => finding.stops).map(({ text }) => text);
  if (stops.length > 0) refuse(stops.join('\ntsgame pack: '));
  return findings.map(({ text }) => text);
}
