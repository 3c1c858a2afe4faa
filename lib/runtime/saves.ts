// The temporary saves of a test or a replay: where they are, when they go, and how they give way to the real ones.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { get_redirect, opened_folders, make_permanent_folder, set_redirect } from '../system/saves.js';
import { Patches } from './patches.js';
import { unpack_saves } from './recording/carried_saves.js';
import type { Recording } from './recording/reader.js';

/** Nothing is there until a game asks for its saves. */
export const name_temporary_saves = (): string => join(tmpdir(), `tsgame-saves-${randomUUID()}`);

/** It does not follow links, so real saves that have taken a copy's place are safe. */
export function remove_temporary_saves(root: string): void {
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 });
}

/** The game's own `exit` listeners may still save, so this comes after all of them. Bun gives no way to do that. */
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

/** Puts the saves of a recording in place, and tells whether it had all of them. */
export function use_carried_saves(recording: Recording, root: string): boolean {
  const carried = recording.find_saves();
  for (const saves of carried) unpack_saves(saves, root);
  const is_whole = carried.every(({ entries }) => entries !== null);
  if (!is_whole)
    console.error("tsgame: the recording's saves were too large to carry, so it plays on a copy of this machine's");
  return is_whole && recording.version >= 3;
}

const entries_below = (folder: string): string[] => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });

/** A file of the temporary saves that the game has open. Windows has no such list, but refuses to move their folder. */
function find_open_file(folder: string): string | undefined {
  if (!fs.existsSync('/dev/fd')) return undefined;
  const identity = ({ dev, ino }: fs.Stats): string => `${dev} ${ino}`;
  const open = fs.readdirSync('/dev/fd').flatMap((descriptor) => {
    try {
      return identity(fs.fstatSync(Number(descriptor)));
    } catch {
      // The listing's own descriptor is closed by now.
      return [];
    }
  });
  return entries_below(folder).find((name) => open.includes(identity(fs.lstatSync(join(folder, name)))));
}

/**
 * Makes saves real from now on. The game still has the paths of the copies, so each becomes a link to its real folder.
 *
 * @returns Why that cannot be done, if it cannot: whatever the game wrote to a file that it has open would be lost.
 */
export function switch_to_lasting_saves(): string | undefined {
  const { folder, temporary } = get_redirect();
  const copies = [...opened_folders.values()].filter(({ path }) => temporary && path.startsWith(temporary));
  for (const { org, app, path } of copies) {
    const copy = resolve(path);
    fs.mkdirSync(copy, { recursive: true });
    const open_file = find_open_file(copy);
    if (open_file !== undefined) return `keeps its saved file ${open_file} open`;
    const lasting = make_permanent_folder(org, app, { folder });
    // The game expects the folders that it has made.
    for (const name of entries_below(copy).filter((name) => fs.lstatSync(join(copy, name)).isDirectory())) {
      if (!fs.existsSync(join(lasting, name))) fs.mkdirSync(join(lasting, name), { recursive: true });
    }
    try {
      fs.renameSync(copy, `${copy}.${randomUUID()}`);
    } catch {
      return 'keeps a saved file open';
    }
    fs.symlinkSync(lasting, copy, 'junction');
  }
  set_redirect({ folder });
  return undefined;
}
