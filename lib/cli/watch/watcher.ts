// `tsgame run --watch`: runs the game in a child process, and restarts it whenever a file that it has read changes.
// Files that the game writes are ignored, or a game that saves its score would restart for ever.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { start_helper } from '../../base/host.js';
import { USES_HOOKS } from '../../runtime/loader/install.js';
import { type StoredEntry, type WindowGeometry, file_stamp } from '../../runtime/loader/journal.js';
import { real_path } from '../../runtime/paths.js';
import { is_source, scan_modules } from '../pack/import_graph.js';
import { GRACE_MS, type WatchSettings, WATCH_VARIABLE, watch_files } from './protocol.js';

const POLL_MS = 50;

const say = (text: string): void => console.error(`tsgame: ${text}`);

export class Watcher {
  readonly #folder = mkdtempSync(join(tmpdir(), 'tsgame-watch-'));
  readonly #files = watch_files(this.#folder);
  /** Each watched file's stamp, from when it was last read or last seen to change. */
  readonly #stamps = new Map<string, string>();
  readonly #written = new Set<string>();
  /** The sources that have changed since the game started. */
  readonly #edited = new Set<string>();
  #window: WindowGeometry = {};
  #bytes_read = 0;
  #game: ChildProcess | undefined;
  #stopping = Promise.resolve();
  #state: 'running' | 'restarting' | 'leaving' = 'running';
  #has_started = false;
  /** Whether the game has finished catching up. */
  #is_live = false;
  /** Why the next run must start afresh. It completes the sentence "the game …". */
  #unrepeatable: string | undefined;

  /** @param args The arguments of `tsgame run` for each child. */
  constructor(
    private readonly script: string,
    private readonly args: string[],
    private readonly resumes: boolean,
  ) {}

  run(): void {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        this.#state = 'leaving';
        void this.#stop().then(() => process.exit(0));
      });
    }
    process.on('exit', () => rmSync(this.#folder, { recursive: true, force: true }));
    if (this.resumes) {
      say('each change brings you back to where you were; press Enter here to start afresh');
      process.stdin.on('error', () => {}).on('data', () => void this.#restart(async () => 'starting afresh', true));
    }
    this.#stamps.set(this.script, '');
    this.#start();
    setInterval(() => this.#poll(), POLL_MS);
  }

  #read_journal(): void {
    const unread = readFileSync(this.#files.journal).subarray(this.#bytes_read);
    const complete_lines = unread.subarray(0, unread.lastIndexOf('\n') + 1);
    this.#bytes_read += complete_lines.length;
    for (const line of complete_lines.toString().split('\n').slice(0, -1)) {
      const entry = JSON.parse(line) as StoredEntry;
      if ('window' in entry) Object.assign(this.#window, entry.window);
      else if ('is_live' in entry) this.#is_live = true;
      else if ('unrepeatable' in entry) this.#unrepeatable ??= entry.unrepeatable;
      else if ('wrote' in entry) this.#written.add(entry.wrote).add(real_path(entry.wrote));
      else if (!this.#stamps.has(entry.read)) this.#stamps.set(entry.read, entry.stamp ?? '');
    }
  }

  /** Polling also works with editors that save by replacing the file. */
  #poll(): void {
    if (this.#state !== 'running') return;
    const now = [...this.#stamps.keys()].map((path) => [path, file_stamp(path)] as const);
    // The game reports a write before making it, so reading the journal second never mistakes that write for an edit.
    this.#read_journal();
    const is_own_write = (path: string): boolean => this.#written.has(path) || this.#written.has(real_path(path));
    const changed = now.filter(([path, stamp]) => stamp !== this.#stamps.get(path) && !is_own_write(path));
    if (changed.length === 0) return;
    for (const [path, stamp] of changed) {
      this.#stamps.set(path, stamp);
      this.#edited.add(path);
    }
    void this.#restart(async () => ((await this.#compiles()) ? `${changed[0][0]} changed; restarting` : undefined));
  }

  /** Watches every module that the code now imports, and prints the first syntax error in them. */
  async #compiles(): Promise<boolean> {
    // A worker's code is not among the script's imports.
    const others = [...this.#edited].filter((path) => existsSync(path) && is_source(path));
    const { files, syntax_error } = await scan_modules([...new Set([this.script, ...others])]);
    for (const path of files) if (!this.#stamps.has(path)) this.#stamps.set(path, file_stamp(path));
    if (syntax_error) say(syntax_error);
    return !syntax_error;
  }

  /** @param announce Returns the line to print, or undefined to leave the game running. */
  async #restart(announce: () => Promise<string | undefined>, starts_afresh = false): Promise<void> {
    if (this.#state !== 'running') return;
    this.#state = 'restarting';
    const line = await announce();
    if (line !== undefined) {
      say(line);
      await this.#stop();
    }
    if (this.#state !== 'restarting') return;
    this.#state = 'running';
    if (line === undefined) return;
    this.#read_journal();
    if (this.#unrepeatable && !starts_afresh) say(`starting afresh, since the game ${this.#unrepeatable}`);
    if (this.#unrepeatable || starts_afresh) this.#discard_recording();
    this.#start();
  }

  #discard_recording(): void {
    rmSync(this.#files.recording, { force: true });
    this.#unrepeatable = undefined;
  }

  /** Sends QUIT, so that the game can save. Windows needs a file for that, since any signal kills a process there. */
  #stop(): Promise<void> {
    const game = this.#game;
    if (!game) return this.#stopping;
    this.#game = undefined;
    const timer = setTimeout(() => game.kill('SIGKILL'), GRACE_MS);
    if (process.platform === 'win32') writeFileSync(this.#files.quit_request, '');
    else game.kill('SIGTERM');
    return (this.#stopping = once(game, 'exit').then(() => clearTimeout(timer)));
  }

  #start(): void {
    const { journal, quit_request, saves } = this.#files;
    [this.#bytes_read, this.#is_live] = [0, !this.resumes];
    this.#edited.clear();
    for (const path of this.#stamps.keys()) this.#stamps.set(path, file_stamp(path));
    writeFileSync(journal, '');
    for (const path of [quit_request, saves]) rmSync(path, { recursive: true, force: true });
    // On Bun and Deno, the game cannot report its imports.
    if (!USES_HOOKS && !this.#has_started) void this.#compiles();

    const [{ resumes }, is_restart] = [this, this.#has_started];
    const settings: WatchSettings = { folder: this.#folder, is_restart, resumes, window: this.#window };
    const game = start_helper('cli/main.js', ['run', ...this.args], {
      stdio: [resumes ? 'ignore' : 'inherit', 'inherit', 'inherit', 'pipe'],
      env: { ...process.env, [WATCH_VARIABLE]: JSON.stringify(settings) },
    });
    [this.#game, this.#has_started] = [game, true];
    game.on('exit', (code, signal) => game === this.#game && this.#on_end(code, signal));
  }

  /** The game ended by itself. After a crash the recording is kept, so that the fix resumes at the same place. */
  #on_end(code: number | null, signal: string | null): void {
    this.#game = undefined;
    if (this.#state === 'leaving') return;
    this.#read_journal();
    if (!this.#is_live && code === 0) this.#unrepeatable ??= 'now ends before the place where you were';
    if (!this.#is_live && this.#unrepeatable && existsSync(this.#files.recording)) {
      return void this.#restart(async () => 'the game cannot be resumed');
    }
    if (code === 0) this.#discard_recording();
    say(`the game ended (${signal ?? `code ${code}`}); waiting for a change`);
  }
}
