// npm run test:sanitize [-- --calls N --seed N]: damaged files and generated misuse, against the package's addon under
// AddressSanitizer and UBSan.
// npm run test:sanitize -- --threads: random drawing on four threads, and a Renderer, under ThreadSanitizer.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { declared_calls } from '../test/misuse/declarations.ts';
import { run_session } from '../test/misuse/run.ts';
import { WITH_TYPESCRIPT } from '../test/support/typescript.ts';
import { build_instrumented, build_sanitized, sanitizer_library } from './lib/variants.mjs';
import { ROOT, fail, run, run_package } from './lib/run.mjs';
import { files_in } from './lib/stale.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';

const CALLS_PER_SESSION = 50_000;
const DRAWINGS = 200;

const OPTIONS = {
  // Node frees little at its exit, so leaks are left to bench/soak.ts.
  ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1:handle_abort=1:malloc_context_size=6',
  UBSAN_OPTIONS: 'print_stacktrace=1:halt_on_error=1',
};

/**
 * Runs the tests of damaged files, the regression tests of misuse, and random drawing.
 * @param {Record<string, string>} env
 */
function damaged_files(env) {
  const tests = files_in('test').filter((file) => file.endsWith('.test.ts'));
  const chosen = tests.filter(
    (file) => /damage|bad_files/.test(file) || readFileSync(join(ROOT, file), 'utf8').includes('support/damage.'),
  );
  const args = ['run', '--testTimeout=600000', ...chosen, 'test/misuse/faults.test.ts', 'test/graphics/queue.test.ts'];
  run_package('vitest/vitest.mjs', args, { env: { ...process.env, ...env } });
}

/**
 * @param {number} total
 * @param {number} first_seed
 * @param {Record<string, string>} env
 */
async function misuse(total, first_seed, env) {
  const calls = declared_calls();
  const count = Math.min(total, CALLS_PER_SESSION);
  const seeds = Array.from({ length: Math.ceil(total / count) }, (_, i) => first_seed + i);
  const accepted = new Set();
  let [made, faults] = [0, 0];

  async function work() {
    for (let seed; (seed = seeds.shift()) !== undefined;) {
      try {
        const findings = await run_session({ calls, seed, count }, env);
        console.log(`seed ${seed}: ${findings.made} calls`);
        for (const slow of Object.values(findings.slow)) console.log(`  slow, ${slow}`);
        for (const unexpected_error of Object.values(findings.unexpected_errors))
          console.log(`  unplanned error in ${unexpected_error}`);
        for (const [name, times] of Object.entries(findings.accepted)) if (times) accepted.add(name);
        made += findings.made;
        faults += Object.keys(findings.unexpected_errors).length;
      } catch (failure) {
        console.log(/** @type {Error} */ (failure).message);
        faults++;
      }
    }
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  console.log(`${made} calls; ${accepted.size} of the ${calls.length} public calls returned at least once`);
  if (faults) fail(`${faults} faults; repeat one session with --seed N --calls ${count}`);
}

function draw_on_threads() {
  install_missing(NEEDS.build);
  // None of these modules uses the thread pool.
  process.env.TSGAME_WITHOUT = 'mixer,midi,image,font';
  const env = {
    ...process.env,
    TSGAME_PREBUILD: build_instrumented('thread'),
    TSGAME_THREADS: '4',
    SDL_VIDEODRIVER: 'dummy',
    LD_PRELOAD: sanitizer_library('tsan'),
    // The sanitizer cannot see Node's own atomics, and would report false races.
    TSAN_OPTIONS: 'ignore_noninstrumented_modules=1',
  };
  const code = `import { random_drawing } from './test/support/random_drawing.ts';
    import { random_chains } from './test/support/random_chains.ts';
    import { busy_renderer } from './test/support/busy_renderer.ts';
    for (let seed = 0; seed < ${DRAWINGS}; seed++) [random_drawing, random_chains].forEach((draw) => draw(seed));
    busy_renderer();`;
  run(process.execPath, [...WITH_TYPESCRIPT, '--input-type=module', '--eval', code], { env });
  console.log(`${DRAWINGS} random drawings on ${env.TSGAME_THREADS} threads and a Renderer's own, and no race`);
}

const { values } = parseArgs({
  options: {
    calls: { type: 'string', default: '1000000' },
    seed: { type: 'string', default: '1' },
    threads: { type: 'boolean' },
  },
});
if (![values.calls, values.seed].every((text) => /^[1-9]\d*$/.test(text))) fail('--calls and --seed count from 1');
if (values.threads) {
  draw_on_threads();
} else {
  const env = { ...build_sanitized(), ...OPTIONS };
  // --seed is for repeating one misuse session, so it skips the damaged files.
  if (!process.argv.includes('--seed')) damaged_files(env);
  await misuse(Number(values.calls), Number(values.seed), env);
}
