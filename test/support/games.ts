// Games written for one test, in folders with no package.json, and the two ways to run them.
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Game, type LaunchOptions, launch } from 'tsgame/testing';
import { onTestFinished, vi } from 'vitest';
import { PATIENCE_MS } from './platform.ts';

export const in_checkout = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The package's tests run some of these files again, against the installed tarball. */
const COMMAND = join(process.env.TSGAME_INSTALLED ?? in_checkout(''), 'dist/cli/main.js');

/** A folder with these files, for the length of the test. */
export function folder_with(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tsgame ')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A game that runs `each_frame` until QUIT. It has `screen`, `clock`, `frame`, `events` and `say`, which prints JSON. */
export function game_source(each_frame = '', { before = '', after = '', tick = 'clock.tick(60)' } = {}): string {
  return `import * as pygame from 'tsgame';
pygame.init();
const screen: pygame.Surface = pygame.display.set_mode([64, 48]);
const clock = new pygame.time.Clock();
const say = (value: unknown) => console.log(JSON.stringify(value));
${before}
for (let frame = 1; ; frame++) {
  const events = pygame.event.get();
  if (events.some((event) => event.type === pygame.QUIT)) break;
  ${tick};
  ${each_frame}
  pygame.display.flip();
}
${after}
pygame.quit();
`;
}

export async function launched(script: string | URL, options: LaunchOptions = {}): Promise<Game> {
  const game = await launch(script, { timeout_ms: PATIENCE_MS, ...options });
  onTestFinished(() => game.kill());
  return game;
}

export function launch_source(source: string, options?: LaunchOptions): Promise<Game> {
  return launched(join(folder_with({ 'game.ts': source }), 'game.ts'), options);
}

/** The values that a game has printed with `say`. */
export function said({ output }: { output: string }): unknown[] {
  return output
    .split('\n')
    .flatMap((line) => (line && !line.startsWith('tsgame') ? [JSON.parse(line) as unknown] : []));
}

export interface Command {
  child: ChildProcess;
  /** Stdout and stderr so far. */
  output: string;
  /** The exit code, or the signal's name. */
  ended: Promise<number | string>;
  printed(text: string): Promise<void>;
}

export function start_command(program: string, args: string[], options: SpawnOptions): Command {
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options.env } });
  const command: Command = {
    child,
    output: '',
    ended: once(child, 'close').then(([code, signal]) => code ?? signal),
    printed: (text) =>
      vi.waitFor(() => {
        if (!command.output.includes(text)) throw new Error(`no '${text}' in:\n${command.output}`);
      }, PATIENCE_MS),
  };
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (command.output += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  return command;
}

/** On Windows npm is a batch file, which only a shell can start. */
export function start_npm(args: string[], options: SpawnOptions): Command {
  if (process.platform !== 'win32') return start_command('npm', args, options);
  return start_command(['npm', ...args.map((arg) => `"${arg}"`)].join(' '), [], { ...options, shell: true });
}

export function start_tsgame(cwd: string, args: string[], env?: NodeJS.ProcessEnv): Command {
  return start_command(process.execPath, [COMMAND, ...args], { cwd, env });
}

export async function finished(command: Command): Promise<{ code: number | string; output: string }> {
  return { code: await command.ended, output: command.output };
}

export const tsgame = (cwd: string, ...args: string[]) => finished(start_tsgame(cwd, args));

/** A process that has ended but that nobody has waited for counts as gone. */
export async function is_running(pid: number): Promise<boolean> {
  if (process.platform === 'win32') {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }
  const { code, output } = await finished(start_command('ps', ['-o', 'stat=', '-p', String(pid)], {}));
  return code === 0 && !output.trim().startsWith('Z');
}
