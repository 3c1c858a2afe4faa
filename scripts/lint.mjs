// Runs the formatters, linters and the type check. `--fix` only formats; paths narrow it to the files below them.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { sources } from './lib/plan.mjs';
import { ROOT, fail, output_of, run, run_package } from './lib/run.mjs';

const { values, positionals: paths } = parseArgs({ allowPositionals: true, options: { fix: { type: 'boolean' } } });
const listing = output_of('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...paths]);
const files = (listing ?? fail('linting needs a git checkout'))
  .split('\0')
  .filter((file) => file && existsSync(join(ROOT, file)));
const native_files = files.filter((file) => /\.(c|cc|h)$/.test(file));
const script_files = files.filter((file) => /\.m?[jt]s$/.test(file));

/**
 * clang-tidy spends most of its time on the system's headers, so it reads a module's sources as one file. A file of
 * Highway kernels includes itself, and goes alone.
 *
 * @param {string[]} chosen
 */
function tidy_units(chosen) {
  const alone = chosen.filter((file) => readFileSync(join(ROOT, file), 'utf8').includes('foreach_target.h'));
  const together = chosen.filter((file) => !alone.includes(file));
  const units = [...new Set(together.map(dirname))].map((folder) => {
    const unit = join(ROOT, 'build', `tidy_${basename(folder)}.cc`);
    const members = together.filter((file) => dirname(file) === folder);
    writeFileSync(unit, members.map((file) => `#include "${join(ROOT, file)}"\n`).join(''));
    return unit;
  });
  return [...units, ...alone];
}

/** @param {string[]} queue */
async function tidy(queue) {
  for (let file = queue.pop(); file; file = queue.pop()) {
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
if (native_files.length) run('clang-format', [...(values.fix ? ['-i'] : ['--dry-run', '--Werror']), ...native_files]);
if (!values.fix) {
  if (script_files.length) run_package('eslint/bin/eslint.js', ['--max-warnings=0', ...script_files]);
  if (!paths.length) run_package('typescript/bin/tsc', ['--project', '.']);
  const queue = tidy_units(sources.filter((file) => native_files.includes(file)));
  await Promise.all(Array.from({ length: availableParallelism() }, () => tidy(queue)));
}
