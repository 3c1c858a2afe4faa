// Packs a release from a temporary copy of the package, so that it can have a package.json of its own.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, fail, output_of, run } from './run.mjs';

/** @returns {string[]} The files that `npm pack` takes from the checkout. */
function published_files() {
  const listing = output_of('npm', ['pack', '--dry-run', '--json', '--ignore-scripts', '--foreground-scripts=false']);
  const [{ files }] = JSON.parse(listing ?? fail('`npm pack --dry-run` failed'));
  return files.map((/** @type {{ path: string }} */ { path }) => path);
}

/**
 * The scripts are left out, since the files that they run are not published. npm's provenance needs the repository,
 * which is known only in a GitHub workflow.
 */
function published_manifest() {
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  return server && name ? { ...manifest, repository: { type: 'git', url: `git+${server}/${name}.git` } } : manifest;
}

/**
 * Packs what has already been built.
 * @param {string} destination The folder for the tarball, as an absolute path.
 */
export function pack_release(destination) {
  const staging = mkdtempSync(join(tmpdir(), 'tsgame-release-'));
  for (const file of published_files()) cpSync(join(ROOT, file), join(staging, file));
  writeFileSync(join(staging, 'package.json'), `${JSON.stringify(published_manifest(), null, 2)}\n`);
  run('npm', ['pack', '--loglevel=warn', '--pack-destination', destination], { cwd: staging });
  rmSync(staging, { recursive: true });
}
