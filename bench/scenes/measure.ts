// Times a scene in several processes that take turns.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Listing } from './list.ts';

/** Times are the best round's mean per frame, in microseconds. */
export interface Result extends Listing {
  pygame_us: number;
  tsgame_us: number;
  one_thread_us: number;
  ten_times_us?: number;
  copy_us?: number;
  /** The largest difference in a channel between the two libraries' frames. */
  difference: number;
}

const ROUND_SECONDS = 0.2;
const QUIET = {
  SDL_VIDEODRIVER: 'dummy',
  SDL_AUDIODRIVER: 'dummy',
  PYGAME_HIDE_SUPPORT_PROMPT: '1',
  PYTHONWARNINGS: 'ignore',
};

interface Player {
  play(): Promise<number>;
  stop(): Promise<unknown>;
}

function start([program, ...args]: string[], env: Record<string, string> = {}): Player {
  const child = spawn(program, args, { env: { ...process.env, ...QUIET, ...env }, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async play() {
      child.stdin.write(`${ROUND_SECONDS}\n`);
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

/** One thread copying that many pixels between two buffers the size of the screen. */
function copier(pixels: number): Player {
  const [from, to] = [1, 2].map((value) => new Uint32Array(1280 * 720).fill(value));
  return {
    async play() {
      const start = performance.now();
      let frames = 0;
      for (; performance.now() - start < 1000 * ROUND_SECONDS; frames++) {
        for (let left = pixels; left > 0; left -= from.length) to.set(from.subarray(0, left));
      }
      return (1000 * (performance.now() - start)) / frames;
    },
    stop: async () => {},
  };
}

export async function measure(listing: Listing, python: string, rounds: number): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
  const script = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
  const scene = (times: number, frame: string): string[] => [listing.name, String(times), join(folder, frame)];
  const node = [process.execPath, ...process.execArgv, script('player.ts')];
  const players = {
    pygame_us: start([python, script('player.py'), ...scene(1, 'theirs')]),
    tsgame_us: start([...node, ...scene(1, 'ours')]),
    one_thread_us: start([...node, ...scene(1, 'one')], { TSGAME_THREADS: '1' }),
    ...(listing.scales && { ten_times_us: start([...node, ...scene(10, 'ten')]) }),
    ...(listing.pixels && { copy_us: copier(listing.pixels) }),
  };
  try {
    const best: Record<string, number> = {};
    for (let round = 0; round < rounds; round++) {
      for (const [key, player] of Object.entries(players))
        best[key] = Math.min(best[key] ?? Infinity, await player.play());
    }
    const [theirs, ours] = ['theirs', 'ours'].map((frame) => readFileSync(join(folder, frame)));
    const difference = theirs.reduce((most, byte, i) => Math.max(most, Math.abs(byte - ours[i])), 0);
    return { ...listing, ...best, difference } as Result;
  } finally {
    await Promise.all(Object.values(players).map((player) => player.stop()));
    rmSync(folder, { recursive: true });
  }
}
