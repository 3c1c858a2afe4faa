// Creates and removes the temporary saves of a test or a replay, and switches from them to the real saves.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unique_name } from '../base/replace_file.js';
import { RETIRED, get_redirect, make_permanent_folder, set_redirect, temporary_folder } from '../system/saves.js';
import { Patches } from './patches.js';
import { is_folder } from './paths.js';
import { unpack_saves } from './recording/carried_saves.js';
import type { Recording } from './recording/reader.js';

/** The folder is not created until a game asks for its saves. */
export const temporary_saves_path = (): string => join(tmpdir(), `tsgame-saves-${unique_name()}`);

/** It does not follow symbolic links, so real saves that are linked from here are safe. */
export function remove_temporary_saves(root: string): void {
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}

/**
 * Removes the folder after all `exit` listeners, since the game's own may still save. Bun does not allow that order.
 */
export function remove_at_exit(root: string): void {
  if (process.versions.bun) process.on('exit', () => remove_temporary_saves(root));
  new Patches().intercept(process, 'emit', (args, proceed) => {
    try {
      return proceed(args);
    } finally {
      if (args[0] === 'exit') remove_temporary_saves(root);
    }
  });
}

/** Unpacks a recording's saves, and returns whether it had all of them. */
export function use_carried_saves(recording: Recording, root: string): boolean {
  const carried = recording.find_saves();
  // Two threads may both have added a folder. The first copy is from before either could change it.
  for (const saves of carried.toReversed()) unpack_saves(saves, root);
  const is_whole = carried.every(({ entries }) => entries !== null);
  if (!is_whole)
    console.error("tsgame: the recording's saves were too large to carry, so it plays on a copy of this machine's");
  return is_whole && recording.version >= 3;
}

const entries_below = (folder: string): string[] => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });

/** Finds a file in the folder that the game has open. On Windows, renaming the folder fails instead. */
function find_open_file(folder: string): string | undefined {
  if (!fs.existsSync('/dev/fd')) return undefined;
  const identity = ({ dev, ino }: fs.Stats): string => `${dev} ${ino}`;
  const open = fs.readdirSync('/dev/fd').flatMap((descriptor) => {
    try {
      return identity(fs.fstatSync(Number(descriptor)));
    } catch {
      // The descriptor that readdirSync used is already closed.
      return [];
    }
  });
  return entries_below(folder).find((name) => open.includes(identity(fs.lstatSync(join(folder, name)))));
}

/**
 * Switches to the real saves. The game still has the temporary paths, so each becomes a link to its real folder.
 *
 * @returns The reason if it cannot switch. Later writes to a file that the game has open would be lost.
 */
export function switch_to_real_saves(): string | undefined {
  const { folder, temporary } = get_redirect();
  if (!temporary) return undefined;
  fs.mkdirSync(temporary, { recursive: true, mode: 0o700 });
  fs.writeFileSync(join(temporary, RETIRED), '');
  // List the folders on disk, since this thread does not know those that workers have opened.
  const names_in = (path: string): string[] =>
    fs.readdirSync(path).flatMap((name) => (name.startsWith('_') ? name.slice(1) : []));
  const copies = names_in(temporary).flatMap((org) => names_in(join(temporary, `_${org}`)).map((app) => [org, app]));
  for (const [org, app] of copies) {
    const copy = temporary_folder(temporary, org, app);
    const open_file = find_open_file(copy);
    if (open_file !== undefined) return `keeps its saved file ${open_file} open`;
    const real = make_permanent_folder(org, app, { folder });
    // Recreate the subfolders that the game has made.
    for (const name of entries_below(copy)) {
      if (is_folder(join(copy, name)) && !fs.existsSync(join(real, name)))
        fs.mkdirSync(join(real, name), { recursive: true });
    }
    try {
      fs.renameSync(copy, `${copy}.${unique_name()}`);
    } catch {
      return 'keeps a saved file open';
    }
    fs.symlinkSync(real, copy, 'junction');
  }
  set_redirect({ folder });
  return undefined;
}
