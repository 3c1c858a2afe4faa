// Where `get_pref_path` leads. Tests and replays send it away from the player's own saves. The choice is kept in the
// environment, so that it also holds in a game's workers and child processes.
import { constants, cpSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { addon } from '../base/addon.js';
import { error } from '../base/errors.js';

const native = addon<{ get_pref_path(org: string, app: string): string }>('system');

const VARIABLE = 'TSGAME_SAVES_REDIRECT';

/** A file that marks a temporary folder as no longer in use, since a worker has its own copy of the environment. */
export const RETIRED = 'retired';

export interface Redirect {
  /** A folder that stands in for the player's own. */
  folder?: string;
  /** A folder in which `org/app` is made instead. */
  temporary?: string;
  /** Whether a new temporary folder starts as a copy of the real one. */
  copies?: boolean;
}

export interface SavesFolder {
  org: string;
  app: string;
  path: string;
}

/** Each folder that this thread has given to the game, by its path. */
export const given_folders = new Map<string, SavesFolder>();

/** These hear of a folder before the game does. */
export const folder_listeners = new Set<(folder: SavesFolder) => void>();

export const get_redirect = (): Redirect => JSON.parse(process.env[VARIABLE] ?? '{}') as Redirect;

export function set_redirect(redirect: Redirect): void {
  if (redirect.folder ?? redirect.temporary) process.env[VARIABLE] = JSON.stringify(redirect);
  else delete process.env[VARIABLE];
}

export const is_folder_name = (name: string): boolean => !/[/\\\0]|^\.\.?$/.test(name);

/** Makes the folder in which saves last, whatever temporary one is in use. */
export function make_lasting_folder(org: string, app: string, { folder }: Redirect): string {
  if (folder === undefined) return native.get_pref_path(org, app);
  mkdirSync(folder, { recursive: true });
  return join(folder, sep);
}

/** The same folder if it exists. With no home there is none. */
function find_lasting_folder(org: string, app: string, { folder }: Redirect): string | undefined {
  try {
    return [folder ?? join(native.get_pref_path('', ''), org, app)].find(existsSync);
  } catch (failure) {
    if (failure instanceof error) return undefined;
    throw failure;
  }
}

/** Links are followed, or a write to the copy could reach what they lead to. A socket or a broken link is no save. */
function copy_saves(from: string, to: string): void {
  const filter = (path: string): boolean => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats !== undefined && (stats.isFile() || stats.isDirectory());
  };
  // Another thread must not take a copy that is half made for a whole one.
  const draft = `${to}.${process.pid}-${threadId}.tmp`;
  try {
    const mode = constants.COPYFILE_FICLONE;
    cpSync(from, draft, { recursive: true, dereference: true, preserveTimestamps: true, mode, filter });
    if (!existsSync(to)) renameSync(draft, to);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Two levels deep even for an empty name, so that no folder lies inside another. */
export function temporary_folder(root: string, org: string, app: string): string {
  return join(root, `_${org}`, `_${app}`);
}

function make_temporary_folder(org: string, app: string, root: string, redirect: Redirect): string {
  const path = temporary_folder(root, org, app);
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const original = redirect.copies && !existsSync(path) && find_lasting_folder(org, app, redirect);
  if (original) copy_saves(original, path);
  mkdirSync(path, { recursive: true });
  return join(path, sep);
}

export function open_saves_folder(org: string, app: string): string {
  const redirect = get_redirect();
  const { temporary } = redirect;
  const path =
    temporary && !existsSync(join(temporary, RETIRED))
      ? make_temporary_folder(org, app, temporary, redirect)
      : make_lasting_folder(org, app, redirect);
  const folder = { org, app, path };
  given_folders.set(path, folder);
  for (const listener of folder_listeners) listener(folder);
  return path;
}
