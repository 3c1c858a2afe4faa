// Runs the formatters, linters and the type check. `--fix` only formats; paths narrow it to the files below them.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { conda_client, conda_environment } from './lib/conda.mjs';
import { sources } from './lib/plan.mjs';
import { RECORDS_HEADER, records_header } from './lib/records.mjs';
import { ROOT, fail, output_of, run, run_package } from './lib/run.mjs';
import { unity_sources } from './lib/unity.mjs';

const { values, positionals: paths } = parseArgs({ allowPositionals: true, options: { fix: { type: 'boolean' } } });
const listing = output_of('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...paths]);
const files = (listing ?? fail('linting needs a git checkout'))
  .split('\0')
  .filter((file) => file && existsSync(join(ROOT, file)));
const native_files = files.filter((file) => /\.(c|cc|h)$/.test(file));
const script_files = files.filter((file) => /\.m?[jt]s$/.test(file));

/** @param {string[]} queue */
async function tidy(queue) {
  for (let file = queue.shift(); file; file = queue.shift()) {
    await promisify(execFile)('clang-tidy', ['-p', 'build', '--quiet', file], { cwd: ROOT }).catch((failure) => {
      console.error(failure.stdout || failure.message);
      process.exitCode = 1;
    });
  }
}

run_package('prettier/bin/prettier.cjs', [
  values.fix ? '--write' : '--check',
  '--cache',
  '--log-level=warn',
  '-u',
  ...files,
]);
if (readFileSync(join(ROOT, RECORDS_HEADER), 'utf8') !== records_header()) {
  if (!values.fix) fail(`${RECORDS_HEADER} is out of date; run \`npm run format\``);
  writeFileSync(join(ROOT, RECORDS_HEADER), records_header());
}
if (native_files.length) run('clang-format', [...(values.fix ? ['-i'] : ['--dry-run', '--Werror']), ...native_files]);
if (!values.fix) {
  if (script_files.length) run_package('eslint/bin/eslint.js', ['--max-warnings=0', ...script_files]);
  if (files.some((file) => file.startsWith('.github/')) && conda_client()) {
    run(join(conda_environment('actionlint'), 'bin/actionlint'), []);
  }
  if (!paths.length) run_package('typescript/bin/tsc', ['--project', '.']);
  const queue = unity_sources(sources.filter((file) => native_files.includes(file)));
  await Promise.all(Array.from({ length: availableParallelism() }, () => tidy(queue)));
}
