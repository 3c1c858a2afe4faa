// Chooses the folder that `get_pref_path` returns. Tests and replays redirect it away from the player's own saves. The
// redirect is stored in an environment variable, so that a game's workers and child processes inherit it.
import { constants, cpSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { addon } from '../base/addon.js';
import { error } from '../base/errors.js';

const native = addon<{ get_pref_path(org: string, app: string): string }>('system');

const VARIABLE = 'TSGAME_SAVES_REDIRECT';

/** A file that marks a temporary folder as no longer in use, since a worker has its own copy of the environment. */
export const RETIRED = 'retired';

export interface SavesRedirect {
  /** A folder that stands in for the player's own. */
  folder?: string;
  /** A folder in which to create `org/app`. It takes priority over `folder`. */
  temporary?: string;
  /** Whether a new temporary folder starts as a copy of the real one. */
  copies?: boolean;
}

export interface SavesFolder {
  org: string;
  app: string;
  path: string;
}

/** Each folder that `get_pref_path` has returned on this thread, by its path. */
export const opened_folders = new Map<string, SavesFolder>();

/** These are called with a folder before `get_pref_path` returns it. */
export const folder_listeners = new Set<(folder: SavesFolder) => void>();

export const get_redirect = (): SavesRedirect => JSON.parse(process.env[VARIABLE] ?? '{}') as SavesRedirect;

export function set_redirect(redirect: SavesRedirect): void {
  if (redirect.folder ?? redirect.temporary) process.env[VARIABLE] = JSON.stringify(redirect);
  else delete process.env[VARIABLE];
}

export const is_folder_name = (name: string): boolean => !/[/\\\0]|^\.\.?$/.test(name);

/** Creates the folder where saves are kept for good, ignoring any temporary one. */
export function make_permanent_folder(org: string, app: string, { folder }: SavesRedirect): string {
  if (folder === undefined) return native.get_pref_path(org, app);
  mkdirSync(folder, { recursive: true });
  return join(folder, sep);
}

/** The permanent folder, if it exists. SDL fails when the user has no home folder. */
function find_permanent_folder(org: string, app: string, { folder }: SavesRedirect): string | undefined {
  try {
    return [folder ?? join(native.get_pref_path('', ''), org, app)].find(existsSync);
  } catch (failure) {
    if (failure instanceof error) return undefined;
    throw failure;
  }
}

/** Follows links, so that a write to the copy cannot reach the original. Skips sockets and broken links. */
function copy_saves(from: string, to: string): void {
  const filter = (path: string): boolean => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats !== undefined && (stats.isFile() || stats.isDirectory());
  };
  // Copy and then rename, so that another thread never sees a partial copy.
  const draft = `${to}.${process.pid}-${threadId}.tmp`;
  try {
    const mode = constants.COPYFILE_FICLONE;
    cpSync(from, draft, { recursive: true, dereference: true, preserveTimestamps: true, mode, filter });
    if (!existsSync(to)) renameSync(draft, to);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The path is two levels deep even for an empty name, so that no folder lies inside another. */
export function temporary_folder(root: string, org: string, app: string): string {
  return join(root, `_${org}`, `_${app}`);
}

function make_temporary_folder(org: string, app: string, root: string, redirect: SavesRedirect): string {
  const path = temporary_folder(root, org, app);
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  const original = redirect.copies && !existsSync(path) && find_permanent_folder(org, app, redirect);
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
      : make_permanent_folder(org, app, redirect);
  const folder = { org, app, path };
  opened_folders.set(path, folder);
  for (const listener of folder_listeners) listener(folder);
  return path;
}
