// The pinned source archives, in the cache.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, run } from '../lib/run.mjs';
import { download_source } from './debian.mjs';
import { CACHE } from './targets.mjs';

/** @import { Recipe } from './recipes.mjs' */

/**
 * The path of a library's archive, fetched if need be, and checked every time.
 * @param {Recipe} recipe
 */
export function fetch_archive({ debian, archive, sha256 }) {
  const path = join(CACHE, 'sources', archive);
  if (!existsSync(path)) {
    console.log(`tsgame: fetching ${archive}`);
    mkdirSync(join(CACHE, 'sources'), { recursive: true });
    download_source(debian, (folder) => {
      if (existsSync(join(folder, archive))) return renameSync(join(folder, archive), path);
      fail(`Debian's ${debian} no longer has ${archive}. Put a copy at ${path}, or pin its successor in recipes.mjs.`);
    });
  }
  const found = createHash('sha256').update(readFileSync(path)).digest('hex');
  if (found !== sha256) {
    fail(`${path} has the SHA-256 ${found}, but ${sha256} is pinned. Delete the file and try again to fetch it anew.`);
  }
  return path;
}

/**
 * Unpacks a library afresh, and applies its edits.
 * @param {Recipe} recipe
 * @param {string} folder
 */
export function unpack_source(recipe, folder) {
  const archive = fetch_archive(recipe);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('tar', ['-xf', archive, '--strip-components=1', '--no-same-owner', '-C', folder]);
  for (const [file, pattern, replacement] of recipe.edits ?? []) {
    const before = readFileSync(join(folder, file), 'latin1');
    const after = before.replace(new RegExp(pattern, 'g'), replacement);
    if (after === before) fail(`${file} of ${recipe.archive} has no ${pattern}: update its edit in recipes.mjs.`);
    writeFileSync(join(folder, file), after, 'latin1');
  }
}
