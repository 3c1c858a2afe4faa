// npm run coverage [-- FILTER…]: runs the tests, and measures which lines of lib/ and native/ they reach.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build_instrumented } from './lib/variants.mjs';
import { native_lines, typescript_lines } from './lib/line_counts.mjs';
import { ROOT, fail } from './lib/run.mjs';
import { files_in } from './lib/stale.mjs';

const MIN_PERCENT = 90;
const WORST_SHOWN = 8;
const V8_FOLDER = 'coverage/v8';

/**
 * @param {string} name
 * @param {import('./lib/line_counts.mjs').Lines} lines
 * @returns Whether the coverage is high enough.
 */
function report(name, lines) {
  const files = [...lines].map(([file, ran]) => {
    const missed = [...ran.keys()].filter((line) => !ran.get(line)).sort((a, b) => a - b);
    return { file, missed, count: ran.size, percent: 100 * (1 - missed.length / ran.size) };
  });
  files.sort((a, b) => a.percent - b.percent);
  const count = files.reduce((sum, file) => sum + file.count, 0);
  const percent = 100 * (1 - files.flatMap((file) => file.missed).length / count);
  const list = `coverage/${name}.txt`;
  console.log(`\n${name}/: ${percent.toFixed(1)}% of ${count} lines. ${list} lists the others.`);
  for (const each of files.slice(0, WORST_SHOWN)) console.log(`${each.percent.toFixed(0).padStart(5)}% ${each.file}`);
  const gaps = files.filter(({ missed }) => missed.length).map(({ file, missed }) => `${file}: ${missed.join(' ')}\n`);
  writeFileSync(join(ROOT, list), gaps.join(''));
  return percent > MIN_PERCENT;
}

const build = relative(ROOT, build_instrumented('coverage'));
for (const file of files_in(build)) if (file.endsWith('.gcda')) rmSync(join(ROOT, file));
rmSync(join(ROOT, 'coverage'), { recursive: true, force: true });
mkdirSync(join(ROOT, V8_FOLDER), { recursive: true });

const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  cwd: ROOT,
  stdio: 'inherit',
  env: { ...process.env, TSGAME_PREBUILD: join(ROOT, build), NODE_V8_COVERAGE: join(ROOT, V8_FOLDER) },
});
const are_enough = [report('lib', await typescript_lines(V8_FOLDER)), report('native', native_lines(build))];
rmSync(join(ROOT, V8_FOLDER), { recursive: true });
if (status !== 0) fail('some tests failed');
if (are_enough.includes(false)) fail(`lib/ and native/ must each be above ${MIN_PERCENT}%`);
