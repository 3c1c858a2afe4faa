// Special builds of the addon: for sanitizers, for coverage, or against another SDL. Each has its own folder in build/.
import { cpSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { build_static_addon } from '../static/addon.mjs';
import { HOST, find_target } from '../static/targets.mjs';
import { ROOT, fail, output_of, run_package } from './run.mjs';

const TRACEABLE = ['-O1', '-g1', '-fno-omit-frame-pointer'];

const FLAGS = {
  thread: [...TRACEABLE, '-fsanitize=thread'],
  coverage: ['-O1', '--coverage', '-DTSGAME_COVERAGE'],
};

/**
 * @param {string} kind
 * @param {string[]} flags For the compiler and the linker.
 * @returns {string} The folder to name in TSGAME_PREBUILD, which makes tsgame load this build.
 */
export function build_variant(kind, flags) {
  console.log(`tsgame: building the addon in build/${kind}`);
  const folder = join(ROOT, 'build', kind);
  const options = ['--log-level', 'warn', '--out', join(folder, 'build')];
  run_package('cmake-js/bin/cmake-js', ['configure', ...options, `--CDEXTRA_FLAGS=${flags.join(';')}`]);
  run_package('cmake-js/bin/cmake-js', ['build', ...options, '--parallel', String(availableParallelism())]);
  return folder;
}

/** @param {keyof typeof FLAGS} kind */
export const build_instrumented = (kind) => build_variant(kind, FLAGS[kind]);

/**
 * The path of a sanitizer's library. Node was built without it, so it must be preloaded.
 * @param {'asan' | 'tsan'} name
 * @param {string} compiler
 */
export function sanitizer_library(name, compiler = 'c++') {
  const path = output_of(compiler, [`-print-file-name=lib${name}.so`]);
  return path && isAbsolute(path) ? realpathSync(path) : fail(`this needs Linux, and GCC with its lib${name}`);
}

/**
 * Builds the package's addon, and every library in it, for AddressSanitizer.
 * @returns The environment variables that make a process use this build.
 */
export function build_sanitized() {
  const [target, folder] = [find_target(`${HOST}+sanitized`), join(ROOT, 'build/address')];
  build_static_addon(target, process.env, (addon) => cpSync(addon, join(folder, 'prebuilds', HOST, 'tsgame.node')));
  return { TSGAME_PREBUILD: folder, PREBUILDS_ONLY: '1', LD_PRELOAD: sanitizer_library('asan', target.cxx) };
}
