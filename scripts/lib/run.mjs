// Runs other programs. Arguments are always a list, and never go through a shell.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Ends the script with a message for the user.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`tsgame: ${message}`);
  process.exit(1);
}

/**
 * Runs a program in the project's root, showing its output, and ends the script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) fail(`cannot run ${program}: ${error.message}`);
  if (status !== 0) fail(`this failed: ${[program, ...args].join(' ').slice(0, 300)}`);
}

/**
 * Runs a script of an installed npm package.
 * @param {string} script Its path inside node_modules.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run_package(script, args, options) {
  run(process.execPath, [join(ROOT, 'node_modules', script), ...args], options);
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {string} [input]
 * @returns {string | null}
 */
export function output_of(program, args, input) {
  const { status, stdout } = spawnSync(program, args, { cwd: ROOT, encoding: 'utf8', input, maxBuffer: Infinity });
  return status === 0 ? stdout.trim() : null;
}

/** @param {string} program */
export function on_path(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}
