// npm run bench [-- SCENE… --paced --rounds N --seconds S --chart FILE]: the same scenes in tsgame, pygame and pygame-ce.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { get_draw_threads, get_simd_target } from 'tsgame';
import { peer_python } from './peer.ts';
import { EVERYDAY, FRAMES, SINGLE, type Titles } from './scenes/list.ts';
import { measure } from './scenes/measure.ts';
import { chart, table } from './scenes/report.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    seconds: { type: 'string' },
    paced: { type: 'boolean', default: false },
    chart: { type: 'string' },
  },
});
const SETS: Record<string, Titles> = { frames: FRAMES, everyday: EVERYDAY, single: SINGLE };
const known = Object.entries(SETS).flatMap(([set, titles]) => [set, ...Object.keys(titles)]);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`there is no scene '${unknown}'; the sets and their scenes are ${known.join(', ')}`);
  process.exit(1);
}

const plan = {
  python: peer_python(),
  ce_python: process.env.PYGAME_CE_PYTHON,
  rounds: Math.max(Number(values.rounds) || 0, 1),
  seconds: Number(values.seconds ?? (values.paced ? 0.5 : 0.15)) || 0,
  is_paced: values.paced,
};
console.log(`${cpus()[0].model}, ${get_simd_target()}, ${get_draw_threads()} threads, Node ${process.versions.node}`);
if (!plan.ce_python) console.log('Set PYGAME_CE_PYTHON to a Python that has pygame-ce and numpy, to time that too.');
for (const [set, titles] of Object.entries(SETS)) {
  const is_whole = positionals.length === 0 || positionals.includes(set);
  const chosen = Object.entries(titles).filter(([name]) => is_whole || positionals.includes(name));
  if (chosen.length === 0) continue;
  const results = await measure(set, Object.fromEntries(chosen), plan);
  console.log(`\n${table(results)}`);
  if (values.chart && titles === FRAMES) writeFileSync(values.chart, chart(results));
}
