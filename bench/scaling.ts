// npm start -- bench/scaling.ts [-- WORD…]: whether cost grows in proportion to the work. It times each case at two
// sizes, or only the cases whose names contain one of the words. To add a subject, list its file's cases in CASES.
import { cpus } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Case } from './scaling/case.ts';
import { event_cases } from './scaling/events.ts';
import { groupcollide_cases } from './scaling/groupcollide.ts';
import { texture_cases } from './scaling/textures.ts';

const CASES: Case[] = [...groupcollide_cases, ...event_cases, ...texture_cases];

const FACTOR = 10;
const ROUNDS = 15;

setFlagsFromString('--expose-gc');
const collect_garbage = runInNewContext('gc') as (options: { type: 'minor' }) => void;

function time_ms({ prepare }: Case, size: number): number {
  const work = prepare(size);
  // Otherwise the work would pay for moving the set-up's objects to the old generation, which takes two collections. A
  // major collection would discard optimised code.
  for (let i = 0; i < 2; i++) collect_garbage({ type: 'minor' });
  const start_ms = performance.now();
  work();
  return performance.now() - start_ms;
}

const words = process.argv.slice(2);
console.log(`${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| Case | Size | ms | Size | ms | Growth |\n| --- | --: | --: | --: | --: | --: |');
for (const each of CASES.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)))) {
  const sizes = [each.size / FACTOR, each.size];
  // The sizes alternate and the fastest round of each counts, so that a busy machine affects both alike.
  const rounds = Array.from({ length: ROUNDS }, () => sizes.map((size) => time_ms(each, size)));
  const best_ms = sizes.map((_, i) => Math.min(...rounds.map((round) => round[i])));
  const cells = sizes.flatMap((size, i) => [size.toLocaleString('en'), best_ms[i].toFixed(1)]);
  console.log(`| ${[each.name, ...cells, (best_ms[1] / best_ms[0]).toFixed(0)].join(' | ')} |`);
}
