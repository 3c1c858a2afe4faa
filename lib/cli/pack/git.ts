// Asks git for its ignore settings. If git is not installed, reads them from their default locations.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parse } from 'ini';
import { is_file } from '../../runtime/paths.js';

export interface GitSettings {
  /** The text of the user's global ignore file. */
  global: string;
  /** The text of the repository's `info/exclude`. */
  local: string;
  ignores_case: boolean;
  /** Files that match an ignore pattern but are tracked, and so are not ignored. */
  tracked: string[];
}

export const text_of = (path: string): string => (is_file(path) ? readFileSync(path, 'utf8') : '');

/** Returns undefined if git is not installed, or the command fails. */
function git(cwd: string, ...args: string[]): string | undefined {
  // Inside a git hook these variables point to the hook's repository, which may be a different one.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_COMMON_DIR: undefined };
  const options = { cwd, env: { ...process.env, ...unset }, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], options);
  return status === 0 ? stdout.replace(/\r?\n$/, '') : undefined;
}

/** These files can exist without git on the PATH, since some desktop clients bundle their own. */
function default_global_file(): string {
  const folder = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git');
  const { GIT_CONFIG_GLOBAL: chosen } = process.env;
  const configured = (chosen ? [chosen] : [join(folder, 'config'), join(homedir(), '.gitconfig')])
    .flatMap((file) => Object.entries((parse(text_of(file)).core ?? {}) as Record<string, unknown>))
    .findLast(([key]) => key.toLowerCase() === 'excludesfile')?.[1];
  return typeof configured === 'string' ? configured.replace(/^~(?=\/)/, () => homedir()) : join(folder, 'ignore');
}

/** @param folder The top of a work tree, or any folder outside one. */
export function read_git_settings(folder: string): GitSettings {
  const global_file = git(folder, 'config', '--path', 'core.excludesFile') ?? default_global_file();
  // In a worktree or a submodule, this file is in another repository's folder.
  const local_file = git(folder, 'rev-parse', '--git-path', 'info/exclude') ?? '.git/info/exclude';
  return {
    global: text_of(resolve(folder, global_file)),
    local: text_of(resolve(folder, local_file)),
    ignores_case: git(folder, 'config', '--bool', 'core.ignoreCase') === 'true',
    tracked: git(folder, 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard')?.split('\0') ?? [],
  };
}
