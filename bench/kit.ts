// The kit's figures: 20,000 particles against a plain loop in pygame-ce, and the frames of a game that loads 200 MB.
//
//   PYGAME_CE_PYTHON=… npm start -- bench/kit.ts [-- ROUNDS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WITH_TYPESCRIPT } from '../test/support/typescript.ts';
import { ASSET_SETS } from './kit/assets.ts';
import { ce_python } from './peer.ts';

const python = ce_python();
const rounds = Math.max(Number(process.argv[2]) || 3, 1);
const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy', PYGAME_HIDE_SUPPORT_PROMPT: '1' };

/** Runs a script that prints a list of times. */
function times_of(script: string, ...args: string[]): number[] {
  const path = fileURLToPath(new URL(`kit/${script}`, import.meta.url));
  const [program, options] = script.endsWith('.py') ? [python, []] : [process.execPath, WITH_TYPESCRIPT];
  return JSON.parse(execFileSync(program, [...options, path, ...args], { env, encoding: 'utf8' })) as number[];
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1];

console.log('| 20,000 particles | pygame-ce, ms | tsgame, ms | Share |\n| --- | --: | --: | --: |');
for (const scene of ['blended', 'additive']) {
  const runs = Array.from({ length: rounds }, () =>
    ['py', 'ts'].map((end) => median(times_of(`fountain.${end}`, scene))),
  );
  const [theirs, ours] = [0, 1].map((side) => Math.min(...runs.map((run) => run[side])));
  console.log(`| ${scene} | ${theirs.toFixed(1)} | ${ours.toFixed(2)} | ${(ours / theirs).toFixed(2)} |`);
}

console.log('\n| Over 200 MB of | Loaded in, s | Longest frame, ms | Longest with no load, ms | Plain load, ms |');
console.log('| --- | --: | --: | --: | --: |');
for (const [name, write] of Object.entries(ASSET_SETS)) {
  const folder = mkdtempSync(join(tmpdir(), 'tsgame-bench-'));
  try {
    write(folder);
    const runs = Array.from({ length: rounds }, () => times_of('loading_screen.ts', folder));
    const [total, longest, idle, plain] = [0, 1, 2, 3].map((column) => runs.map((run) => run[column]));
    const cells = [median(total) / 1000, Math.max(...longest), Math.max(...idle), median(plain)];
    console.log(`| ${name} | ${cells.map((cell, i) => cell.toFixed(i < 3 ? 1 : 0)).join(' | ')} |`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
