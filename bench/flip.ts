// What showing frames in a real window costs under Xvfb, in tsgame and in pygame-ce, which take turns.
//
//   npm start -- bench/flip.ts [-- ROUNDS]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { WITH_TYPESCRIPT } from '../test/support/typescript.ts';
import { start_xvfb } from '../test/support/xvfb.ts';
import { ce_python } from './peer.ts';

const MEASURES = [
  'a fill and flip of 1280×720, ms',
  'idle at 60 fps, % of a core',
  'a board at 3840×2160 and 60 fps, % of a core',
];

const python = ce_python();
const rounds = Number(process.argv[2] ?? 5);
if (!(rounds >= 1)) {
  console.error('usage: npm start -- bench/flip.ts [-- ROUNDS]');
  process.exit(2);
}

const server = await start_xvfb([3840, 2160]);

function measure(program: string, options: string[], script: string, more_env = {}): number[] {
  const env = { ...process.env, ...more_env, ...server.env, SDL_AUDIODRIVER: 'dummy', PYGAME_HIDE_SUPPORT_PROMPT: '1' };
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(program, [...options, path], { env, encoding: 'utf8' })) as number[];
}

function median(runs: number[][], measure: number): number {
  return runs.map((run) => run[measure]).sort((a, b) => a - b)[runs.length >> 1];
}

const [ours, theirs]: number[][][] = [[], []];
try {
  for (let round = 0; round < rounds; round++) {
    ours.push(measure(process.execPath, WITH_TYPESCRIPT, 'flip/game.ts'));
    // By default pygame presents through OpenGL, which Xvfb emulates slowly.
    theirs.push(measure(python, ['-W', 'ignore'], 'flip/game.py', { SDL_FRAMEBUFFER_ACCELERATION: '0' }));
  }
} finally {
  await server.stop();
}

const rows = MEASURES.map((name, i) => {
  const [tsgame, peer] = [ours, theirs].map((runs) => +median(runs, i).toFixed(2));
  return [name, { 'pygame-ce': peer, tsgame, ratio: +(peer / tsgame).toFixed(1) }];
});
console.table(Object.fromEntries(rows));
