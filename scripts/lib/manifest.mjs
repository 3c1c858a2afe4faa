// The tarball's package.json. npm packs the checkout's own, so that one is changed for the moment of packing.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './run.mjs';

const [MANIFEST, ORIGINAL] = ['package.json', 'build/package.original.json'].map((file) => join(ROOT, file));

/** The scripts go, since their files are not packed. In a workflow, the repository comes, which provenance needs. */
export function trim_manifest() {
  const text = readFileSync(MANIFEST, 'utf8');
  const { scripts, ...manifest } = JSON.parse(text);
  // A packing that was cut short has left it trimmed, and its original saved.
  if (!scripts) return;
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;
  if (server && name) manifest.repository = { type: 'git', url: `git+${server}/${name}.git` };
  mkdirSync(dirname(ORIGINAL), { recursive: true });
  writeFileSync(ORIGINAL, text);
  writeFileSync(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
}

export function restore_manifest() {
  if (existsSync(ORIGINAL)) renameSync(ORIGINAL, MANIFEST);
}
