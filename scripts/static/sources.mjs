// The pinned source archives, and the patches that go with them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../lib/cache.mjs';
import { ROOT, fail, run } from '../lib/run.mjs';
import { files_in } from '../lib/stale.mjs';
import { download_archive } from './debian.mjs';

/**
 * @import { BuildRule } from './build_rules.mjs'
 *
 * @typedef {object} Pin
 * @property {string} version The Debian version whose upstream archive this is, and whose fixes are in patches/.
 * @property {string} archive
 * @property {string} sha256
 * @property {string} [fixes_of] A version in Debian stable, of an older release, whose fixes are included too.
 */

/** @type {Record<string, Pin>} By source package. */
export const PINS = JSON.parse(readFileSync(join(ROOT, 'scripts/static/pins.json'), 'utf8'));

/**
 * The path of a source package's archive, which is downloaded if necessary. Its checksum is verified every time.
 * @param {string} name
 */
export function fetch_archive(name) {
  const { archive, sha256 } = PINS[name];
  const path = join(CACHE, 'sources', archive);
  if (!existsSync(path)) {
    console.error(`tsgame: fetching ${archive}`);
    mkdirSync(join(CACHE, 'sources'), { recursive: true });
    if (!download_archive(name, archive, (fetched) => renameSync(fetched, path))) {
      fail(
        `Debian no longer serves ${archive}. Put a copy at ${path}, set TSGAME_DEBIAN_MIRROR to a snapshot of the ` +
          `archive that has it, or pin its successor, which \`npm run pins\` names, in scripts/static/pins.json.`,
      );
    }
  }
  const found = createHash('sha256').update(readFileSync(path)).digest('hex');
  if (found !== sha256) {
    fail(`${path} has the SHA-256 ${found}, but ${sha256} is pinned. Delete the file and try again to fetch it anew.`);
  }
  return path;
}

/**
 * Debian's fixes to a library, in their order. They are kept here because Debian serves only its latest revisions.
 * @param {string} name The name of its build rule.
 */
export function patches_of(name) {
  const folder = `scripts/static/patches/${name}`;
  return existsSync(join(ROOT, folder)) ? files_in(folder).sort() : [];
}

/**
 * Unpacks a fresh copy of a library, and applies its patches and edits.
 * @param {BuildRule & { name: string }} rule
 * @param {string} folder
 */
export function unpack_source(rule, folder) {
  const archive = fetch_archive(rule.debian);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('tar', ['-xf', archive, '--strip-components=1', '--no-same-owner', '-C', folder]);
  for (const patch of patches_of(rule.name)) {
    run('patch', ['--silent', '--forward', '--fuzz=0', '-p1', '-d', folder, '-i', join(ROOT, patch)]);
  }
  for (const [file, pattern, replacement] of rule.edits ?? []) {
    const before = readFileSync(join(folder, file), 'latin1');
    const after = before.replace(new RegExp(pattern, 'g'), replacement);
    if (after === before) fail(`${file} of ${rule.name} has no ${pattern}: update its edit in build_rules.mjs.`);
    writeFileSync(join(folder, file), after, 'latin1');
  }
}
