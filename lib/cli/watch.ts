// `tsgame run --watch`: runs the game in a child process, and again whenever a file that it has read changes.
// A file that it has ever written does not count, or a game that saves its score would restart for ever.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { start_helper } from '../base/host.js';
import { USES_HOOKS } from '../runtime/loader/install.js';
import { type Entry, stamp_of } from '../runtime/loader/journal.js';
import { JOURNAL_VARIABLE, quit_request } from './watched.js';

/** How long a game has to act on QUIT. */
const GRACE_MS = 2000;
const POLL_MS = 150;

/** One name for a file that the game may reach by several. */
function real_path(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** @param args The arguments of `tsgame run` for each child. */
export function watch_game(script: string, args: string[]): void {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-watch-'));
  const journal = join(folder, 'journal');
  /** How each file stood when it was last read, or at the last start. */
  const stamps = new Map([[script, '']]);
  const written = new Set<string>();
  const env: NodeJS.ProcessEnv = { ...process.env, [JOURNAL_VARIABLE]: journal };
  let bytes_read = 0;
  let game: ChildProcess | undefined;
  let state: 'running' | 'restarting' | 'leaving' = 'running';

  function read_journal(): void {
    const news = readFileSync(journal).subarray(bytes_read);
    const whole = news.subarray(0, news.lastIndexOf('\n') + 1);
    bytes_read += whole.length;
    for (const line of whole.toString().split('\n').slice(0, -1)) {
      const entry = JSON.parse(line) as Entry;
      if ('window' in entry) env.SDL_VIDEO_WINDOW_POS = entry.window.join();
      else if ('wrote' in entry) written.add(entry.wrote).add(real_path(entry.wrote));
      else if (!stamps.has(entry.read)) stamps.set(entry.read, entry.stamp ?? '');
    }
  }

  /** The game gets QUIT, so it can save. On Windows any signal would end it at once. */
  async function stop(child = game): Promise<void> {
    if (!child) return;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    if (process.platform === 'win32') writeFileSync(quit_request(journal), '');
    else child.kill('SIGTERM');
    await once(child, 'exit');
    clearTimeout(timer);
  }

  /** Polling follows an editor that saves by replacing the file. */
  async function poll(): Promise<void> {
    if (state !== 'running') return;
    const changed = [...stamps].filter(([path, stamp]) => stamp_of(path) !== stamp).map(([path]) => path);
    // The game notes a write before it makes it, so the journal is read second.
    read_journal();
    const cause = changed.find((path) => !written.has(path) && !written.has(real_path(path)));
    if (cause === undefined) return;
    state = 'restarting';
    console.error(`tsgame: ${cause} changed; restarting`);
    await stop();
    read_journal();
    if (state === 'restarting') start();
  }

  /** Without hooks, a game cannot tell what it imports. */
  async function follow_imports(): Promise<void> {
    const { scan_modules } = await import('./pack/graph.js');
    for (const path of (await scan_modules([script])).files) if (!stamps.has(path)) stamps.set(path, stamp_of(path));
  }

  function start(): void {
    [state, bytes_read] = ['running', 0];
    for (const path of stamps.keys()) stamps.set(path, stamp_of(path));
    writeFileSync(journal, '');
    rmSync(quit_request(journal), { force: true });
    if (!USES_HOOKS) void follow_imports();
    game = start_helper('cli/main.js', ['run', ...args], { stdio: 'inherit', env });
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
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  start();
  setInterval(() => void poll(), POLL_MS);
}
