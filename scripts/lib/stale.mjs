// Skips a step whose inputs have not changed since it last succeeded.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './run.mjs';

/**
 * @param {string} path Relative to the project's root.
 * @returns {string[]} The file itself, or every file below the folder.
 */
export function files_in(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path)).flatMap((name) => files_in(join(path, name)));
}

/**
 * @param {{ inputs: string[], stamp: string, settings?: string }} step The stamp file stores a hash of the inputs.
 *   It lies among the step's outputs, so deleting those repeats the step.
 * @param {() => void} work
 */
export function when_stale({ inputs, stamp, settings = '' }, work) {
  const hash = createHash('sha256').update(settings);
  for (const file of inputs.flatMap(files_in)) hash.update(file).update(readFileSync(join(ROOT, file)));
  const [digest, path] = [hash.digest('hex'), resolve(ROOT, stamp)];
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  rmSync(path, { force: true });
  work();
  writeFileSync(path, digest);
}
