// Packs tsgame, and installs the tarball into a game. The game's folder is in a Debian root that holds Node, the C and
// C++ libraries that Node needs, and nothing else.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { run } from '../../scripts/lib/run.mjs';
import { unpack_packages } from '../../scripts/static/debian.mjs';
import { HOST, PLATFORMS } from '../../scripts/static/targets.mjs';

declare module 'vitest' {
  interface ProvidedContext {
    installed: { tarball: string; root: string; game: string };
  }
}

/** The official Node is one file. Conda-forge's has libraries in the lib/ beside its bin/. */
function copy_node(root: string): void {
  cpSync(process.execPath, join(root, 'usr/bin/node'));
  const beside = `${dirname(process.execPath)}/../lib/`;
  for (const [, name, path] of execFileSync('ldd', [process.execPath], { encoding: 'utf8' }).matchAll(
    /(\S+) => (\S+)/g,
  )) {
    if (path.startsWith(beside)) copyFileSync(path, join(root, 'usr/lib', name));
  }
}

export default function install(project: TestProject): () => void {
  const scratch = mkdtempSync(join(tmpdir(), 'tsgame-package-'));
  run('npm', ['pack', '--silent', '--pack-destination', scratch]);
  const tarball = join(scratch, readdirSync(scratch)[0]);

  const [root, game] = [join(scratch, 'root'), join(scratch, 'root/game')];
  unpack_packages({ architecture: PLATFORMS[HOST].debian ?? '', names: ['libc6', 'libstdc++6', 'libgcc-s1'] }, root);
  copy_node(root);
  for (const folder of ['dev', 'proc', 'tmp', 'game']) mkdirSync(join(root, folder), { recursive: true });

  writeFileSync(join(game, 'package.json'), '{ "type": "module" }');
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--prefer-offline', tarball], { cwd: game });
  cpSync(join(game, 'node_modules/tsgame/examples'), join(game, 'examples'), { recursive: true });

  process.env.TSGAME_INSTALLED = join(game, 'node_modules/tsgame');
  project.provide('installed', { tarball, root, game });
  return () => rmSync(scratch, { recursive: true });
}
