// What `display.flip` and an idle game cost under Xvfb, in tsgame and in pygame, run turn and turn about.
//
//   node --import tsx bench/flip.ts [rounds]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { start_xvfb } from '../test/support/xvfb.ts';
import { peer_python } from './peer.ts';

const MEASURES = ['flip of 1280×720, ms', 'idle at 60 fps with flip, % of a core', 'idle at 60 fps, % of a core'];

const python = peer_python();
const rounds = Number(process.argv[2] ?? 5);
if (!(rounds >= 1)) {
  console.error('usage: node --import tsx bench/flip.ts [rounds]');
  process.exit(2);
}

const server = await start_xvfb([1600, 900]);

function measure(program: string, options: string[], script: string): number[] {
  const env = { ...process.env, ...server.env, SDL_AUDIODRIVER: 'dummy', PYGAME_HIDE_SUPPORT_PROMPT: '1' };
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(program, [...options, path], { env, encoding: 'utf8' })) as number[];
}

function median(runs: number[][], measure: number): number {
  return runs.map((run) => run[measure]).sort((a, b) => a - b)[runs.length >> 1];
}

const [ours, theirs]: number[][][] = [[], []];
try {
  for (let round = 0; round < rounds; round++) {
    ours.push(measure(process.execPath, ['--import', 'tsx'], 'flip/game.ts'));
    theirs.push(measure(python, ['-W', 'ignore'], 'flip/game.py'));
  }
} finally {
  await server.stop();
}

const rows = MEASURES.map((name, i) => {
  const [tsgame, pygame] = [median(ours, i), median(theirs, i)];
  return [name, { tsgame: +tsgame.toFixed(2), pygame: +pygame.toFixed(2), ratio: +(pygame / tsgame).toFixed(2) }];
});
console.table(Object.fromEntries(rows));
