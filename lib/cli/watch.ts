// `tsgame run --watch`: runs the game in a child process, and again whenever a module that it imported changes.
// Other files do not count, or a game that saves its score would restart for ever.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { built_file } from '../base/host.js';

/** Tells the child on which descriptor to list its imports. */
export const IMPORTS_FD_VARIABLE = 'TSGAME_IMPORTS_FD';

/** How long a game has to act on QUIT. */
const GRACE_MS = 2000;
const POLL_MS = 150;

/** @param args The arguments of `tsgame run` for each child. */
export function watch_game(script: string, args: string[]): void {
  const watched = new Set<string>();
  let game: ChildProcess | undefined;
  let state: 'running' | 'restarting' | 'leaving' = 'running';

  /** SIGTERM reaches a game as QUIT, so it can save. */
  async function stop(child = game): Promise<void> {
    if (!child) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    child.kill('SIGTERM');
    await once(child, 'exit');
    clearTimeout(timer);
  }

  async function restart(changed: string): Promise<void> {
    if (state !== 'running') return;
    state = 'restarting';
    console.error(`tsgame: ${changed} changed; restarting`);
    await stop();
    if (state === 'restarting') start();
  }

  /** Polling follows an editor that saves by replacing the file. */
  function watch(path: string): void {
    if (!watched.has(path)) watchFile(path, { interval: POLL_MS }, () => void restart(path));
    watched.add(path);
  }

  function start(): void {
    state = 'running';
    game = spawn(process.execPath, [built_file('cli/main.js'), 'run', ...args], {
      stdio: ['inherit', 'inherit', 'inherit', 'pipe'],
      env: { ...process.env, [IMPORTS_FD_VARIABLE]: '3' },
    });
    createInterface(game.stdio[3] as Readable).on('line', (url) => watch(fileURLToPath(url)));
    game.on('exit', (code, signal) => {
      game = undefined;
      if (state === 'running')
        console.error(`tsgame: the game ended (${signal ?? `code ${code}`}); waiting for a change`);
    });
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      state = 'leaving';
      void stop().then(() => process.exit(0));
    });
  }
  watch(script);
  start();
}
