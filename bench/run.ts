// npm run bench [-- SCENE… --rounds N --chart FILE]: the same scenes in tsgame and in pygame.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { get_draw_threads, get_simd_target } from 'tsgame';
import { peer_python } from './peer.ts';
import { EXTRAS, LISTINGS } from './scenes/list.ts';
import { type Result, measure } from './scenes/measure.ts';
import { TABLE_HEAD, chart, mean_ratio, table_row } from './scenes/report.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, chart: { type: 'string' } },
});
const known = [...LISTINGS, ...EXTRAS];
const chosen = positionals.map((name) => {
  const listing = known.find((scene) => scene.name === name);
  if (listing) return listing;
  console.error(`there is no scene '${name}'; the scenes are ${known.map((scene) => scene.name).join(', ')}`);
  return process.exit(1);
});

const python = peer_python();
console.log(`${cpus()[0].model}, ${get_simd_target()}, ${get_draw_threads()} threads, Node ${process.versions.node}\n`);
console.log(TABLE_HEAD);
const results: Result[] = [];
for (const listing of chosen.length ? chosen : LISTINGS) {
  results.push(await measure(listing, python, Math.max(Number(values.rounds) || 0, 1)));
  console.log(table_row(results[results.length - 1]));
}
console.log(
  `\nGeometric mean: ${mean_ratio(results, 'tsgame_us')}, and ${mean_ratio(results, 'one_thread_us')} on one thread.`,
);
if (values.chart) writeFileSync(values.chart, chart(results));
