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

/** Times are the best round's mean per frame, in microseconds. */
export interface Result {
  title: string;
  pygame_us: number;
  ce_us?: number;
  tsgame_us: number;
  one_thread_us: number;
  /** The largest difference in a channel between tsgame's frame and pygame's. */
  difference: number;
}

export interface Plan {
  python: string;
  ce_python: string | undefined;
  rounds: number;
  seconds: number;
}

const QUIET = {
  SDL_VIDEODRIVER: 'dummy',
  SDL_AUDIODRIVER: 'dummy',
  PYGAME_HIDE_SUPPORT_PROMPT: '1',
  PYTHONWARNINGS: 'ignore',
  PYTHONDONTWRITEBYTECODE: '1',
};

interface Player {
  play(request: string): Promise<number>;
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
      return Number(value);
    },
    stop() {
      child.stdin.end();
      return closed;
    },
  };
}

export async function measure(titles: Titles, { python, ce_python, rounds, seconds }: Plan): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
  const script = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  const frame_file = (name: string, key: string): string => join(folder, `${name}-${key}`);
  const node = [process.execPath, ...process.execArgv, script('player.ts')];
  const players = {
    pygame_us: start([python, script('player.py')]),
    ...(ce_python && { ce_us: start([ce_python, script('player.py')]) }),
    tsgame_us: start(node),
    one_thread_us: start(node, { TSGAME_THREADS: '1' }),
  };
  try {
    const scenes = Object.keys(titles).map((name) => ({ name, best: {} as Record<string, number> }));
    for (let round = 0; round < rounds; round++) {
      for (const { name, best } of scenes) {
        for (const [key, player] of Object.entries(players))
          best[key] = Math.min(best[key] ?? Infinity, await player.play(`${name} ${seconds} ${frame_file(name, key)}`));
      }
    }
    return scenes.map(({ name, best }) => {
      const [theirs, ours] = ['pygame_us', 'tsgame_us'].map((key) => readFileSync(frame_file(name, key)));
      const difference = theirs.reduce((most, byte, i) => Math.max(most, Math.abs(byte - ours[i])), 0);
      return { title: titles[name], ...best, difference } as Result;
    });
  } finally {
    await Promise.all(Object.values(players).map((player) => player.stop()));
    rmSync(folder, { recursive: true });
  }
}
