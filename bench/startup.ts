// The time from starting a process to its first frame, in tsgame and in pygame-ce, run in turns with warm caches.
//
//   PREBUILDS_ONLY=1 PYGAME_CE_PYTHON=… npm start -- bench/startup.ts [-- ROUNDS [NODE]]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ce_python } from './peer.ts';

const WARM_UP_ROUNDS = 2;

const in_checkout = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [rounds, node] = [Number(process.argv[2] ?? 30), process.argv[3] ?? process.execPath];
const [command, game] = [in_checkout('dist/cli/main.js'), in_checkout('bench/startup/game')];

const CASES: Record<string, string[]> = {
  'pygame-ce': [ce_python(), `${game}.py`],
  'tsgame run': [node, command, 'run', `${game}.ts`],
  'tsgame run --headless': [node, command, 'run', '--headless', `${game}.ts`],
  'Node alone': [node, '--eval', "fs.writeSync(1, 'shown\\n')"],
};

const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', PYGAME_HIDE_SUPPORT_PROMPT: '1' };

async function measure([program, ...args]: string[]): Promise<[first_frame_ms: number, exit_ms: number]> {
  const start_ms = performance.now();
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  let first_frame_ms = NaN;
  child.stdout.once('data', () => (first_frame_ms = performance.now() - start_ms));
  const [code] = await once(child, 'close');
  if (code !== 0 || Number.isNaN(first_frame_ms)) throw new Error(`${program} ${args.join(' ')} failed`);
  return [first_frame_ms, performance.now() - start_ms];
}

const best = new Map(Object.keys(CASES).map((name) => [name, [Infinity, Infinity]]));
for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
  for (const [name, times] of best) {
    const measured = await measure(CASES[name]);
    if (round >= 0) measured.forEach((ms, index) => (times[index] = Math.min(times[index], ms)));
  }
}

const [[peer_ms]] = best.values();
const rows = [...best].map(([name, [first_frame_ms, exit_ms]]) => [
  name,
  {
    'first frame, ms': Math.round(first_frame_ms),
    'times as long': Number((first_frame_ms / peer_ms).toFixed(2)),
    'exit, ms': Math.round(exit_ms),
  },
]);
console.log(`The best of ${rounds} rounds`);
console.table(Object.fromEntries(rows));
if (process.env.NODE_EXTRA_CA_CERTS)
  console.log('NODE_EXTRA_CA_CERTS is set, which can slow the start of Node itself.');
