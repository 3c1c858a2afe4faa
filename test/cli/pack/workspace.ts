// A folder with a game in `game/`, its neighbours, and a home folder of its own in `home/`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Command, finished, folder_with, start_command } from '../../support/games.ts';

export const HAS_GIT = spawnSync('git', ['--version']).status === 0;

/** A name that ends in a slash is an empty folder, and `{ link }` is a symbolic link. */
export type Files = Record<string, string | Uint8Array | { link: string }>;

export interface Outcome {
  code: number | string;
  output: string;
  /** The files that the listing names as taken. */
  taken: string[];
  /** The listing's lines on what was left out. */
  left_out: string[];
}

export interface Workspace {
  folder: string;
  env: NodeJS.ProcessEnv;
  start(args: string[], cwd?: string): Command;
  /** Runs `tsgame pack --dry-run`, which decides all that a pack does but needs no runtime. */
  list(args?: string[], cwd?: string): Promise<Outcome>;
  git(cwd: string, ...args: string[]): void;
}

export function read_listing({ code, output }: { code: number | string; output: string }): Outcome {
  const section = (title: RegExp) => (output.split('\n\n').find((text) => title.test(text)) ?? '').split('\n').slice(1);
  const taken = section(/^(Packed|Would pack),/).map((line) => line.replace(/^ *[\d.]+ [kM]B {2}/, ''));
  // The first line is for the code, and the last for the packages.
  return { code, output, taken: taken.slice(1, -1), left_out: section(/^Left out/).map((line) => line.trim()) };
}

/** The environment in which neither tsgame nor git reads the real home folder or the machine's settings. */
export const own_home = (home: string): NodeJS.ProcessEnv => ({
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (/^GIT_/.test(name) ? [[name, undefined]] : []))),
  ...{ HOME: home, USERPROFILE: home, XDG_CONFIG_HOME: undefined, GIT_CONFIG_NOSYSTEM: '1' },
});

/** @param main The file of the `tsgame` command. */
export function workspace_with(main: string, files: Files): Workspace {
  const entries = Object.entries({ 'home/': '', ...files });
  const is_link = (content: Files[string]) => typeof content === 'object' && 'link' in content;
  const regular = entries.filter(([name, content]) => !name.endsWith('/') && !is_link(content));
  const folder = folder_with(Object.fromEntries(regular) as Record<string, string>);
  for (const [name, content] of entries) {
    mkdirSync(join(folder, name.endsWith('/') ? name : dirname(name)), { recursive: true });
    if (is_link(content)) symlinkSync(content.link, join(folder, name));
  }

  const env = own_home(join(folder, 'home'));
  const start = (args: string[], cwd = 'game') =>
    start_command(process.execPath, [main, 'pack', 'game.ts', ...args], { cwd: join(folder, cwd), env });
  return {
    ...{ folder, env, start },
    list: async (args = [], cwd) => read_listing(await finished(start(['--dry-run', ...args], cwd))),
    git(cwd, ...args) {
      const settings = ['user.name=Jo', 'user.email=jo@example.com', 'protocol.file.allow=always'];
      const options = { cwd: join(folder, cwd), env: { ...process.env, ...env }, stdio: 'pipe' } as const;
      execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], options);
    },
  };
}

/** The same files, below a folder. */
export const under = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
