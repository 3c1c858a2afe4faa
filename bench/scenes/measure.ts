// Times scenes in several processes that take turns. Each process plays all the scenes, so that the library's call sites
// see many shapes, as they do in a game.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Titles } from './list.ts';

/** The means for a frame in the best round, in microseconds. */
export interface Times {
  frame_us: number;
  processor_us: number;
}

export interface Result {
  title: string;
  pygame: Times;
  ce?: Times;
  tsgame: Times;
  one_thread: Times;
  /** The largest difference in a channel between tsgame's frame and pygame's. */
  difference: number;
}

export interface Plan {
  python: string;
  ce_python: string | undefined;
  rounds: number;
  seconds: number;
  /** Whether to sleep between frames, at 60 a second. */
  is_paced: boolean;
}

const QUIET = {
  SDL_VIDEODRIVER: 'dummy',
  SDL_AUDIODRIVER: 'dummy',
  PYGAME_HIDE_SUPPORT_PROMPT: '1',
  PYTHONWARNINGS: 'ignore',
  PYTHONDONTWRITEBYTECODE: '1',
};

interface Player {
  play(request: string): Promise<number[]>;
  stop(): Promise<unknown>;
}

function start([program, ...args]: string[], env: Record<string, string> = {}): Player {
  const child = spawn(program, args, { env: { ...process.env, ...QUIET, ...env }, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async play(request) {
      child.stdin.write(`${request}\n`);
      const { value } = await lines.next();
      if (value === undefined) throw new Error(`this ended early: ${program} ${args.join(' ')}`);
      return String(value).split(' ').map(Number);
    },
    stop() {
      child.stdin.end();
      return closed;
    },
  };
}

export async function measure(set: string, titles: Titles, plan: Plan): Promise<Result[]> {
  const { python, ce_python, rounds, seconds, is_paced } = plan;
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
  const script = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  const frame_file = (name: string, key: string): string => join(folder, `${name}-${key}`);
  const args = [set, String(is_paced)];
  const node = [process.execPath, ...process.execArgv, script('player.ts'), ...args];
  const players = {
    pygame: start([python, script('player.py'), ...args]),
    ...(ce_python && { ce: start([ce_python, script('player.py'), ...args]) }),
    tsgame: start(node),
    one_thread: start(node, { TSGAME_THREADS: '1' }),
  };
  try {
    const scenes = Object.keys(titles).map((name) => ({ name, best: {} as Record<string, Times | undefined> }));
    for (let round = 0; round < rounds; round++) {
      for (const { name, best } of scenes) {
        for (const [key, player] of Object.entries(players)) {
          const [frame_us, processor_us] = await player.play(`${name} ${seconds} ${frame_file(name, key)}`);
          best[key] = {
            frame_us: Math.min(best[key]?.frame_us ?? Infinity, frame_us),
            processor_us: Math.min(best[key]?.processor_us ?? Infinity, processor_us),
          };
        }
      }
    }
    return scenes.map(({ name, best }) => {
      const [theirs, ours] = ['pygame', 'tsgame'].map((key) => readFileSync(frame_file(name, key)));
      const difference = theirs.reduce((most, byte, i) => Math.max(most, Math.abs(byte - ours[i])), 0);
      return { title: titles[name], ...best, difference } as Result;
    });
  } finally {
    await Promise.all(Object.values(players).map((player) => player.stop()));
    rmSync(folder, { recursive: true });
  }
}
