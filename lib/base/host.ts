// Where tsgame's own files are, and how it starts its helper processes. It needs no addon.
//
// Bundlers move modules, and `process.execPath` may be the game itself. So other modules must find files through this
// one, and not from their own URL.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { error } from './errors.js';

/** What tsgame reads of its own package.json. */
export interface Manifest {
  name: string;
  version: string;
  repository?: { url: string };
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** This machine, as the folders of prebuilds/ are named. */
export const PLATFORM = `${process.platform}-${process.arch}`;

/** Where the package may be: around this file, or in a node_modules above a bundle or its executable. */
function* possible_roots(): Generator<string> {
  // A CommonJS bundle has no URL.
  const here = dirname(import.meta.url ? fileURLToPath(import.meta.url) : process.argv[1]);
  yield resolve(here, '../..');
  for (const start of [here, dirname(process.execPath)]) {
    for (let folder = start, last; folder !== last; [last, folder] = [folder, dirname(folder)]) {
      yield join(folder, 'node_modules/tsgame');
    }
  }
}

function find_package(): [root: string, manifest: Manifest] {
  for (const root of possible_roots()) {
    try {
      const found = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Manifest;
      if (found.name === 'tsgame') return [root, found];
    } catch {
      // There is no package.json, or it is not valid JSON.
    }
  }
  throw new error(
    'tsgame cannot find its addon and font. A bundled game needs a copy of node_modules/tsgame beside it; ' +
      '`tsgame pack` makes a download that has all it needs.',
  );
}

export const [PACKAGE_ROOT, manifest] = find_package();

/** Loads one of Node's modules or tsgame's dependencies synchronously, when it is first needed. */
export const require_module = createRequire(join(PACKAGE_ROOT, 'package.json'));

/** The path of a file that the build made: a font, or one of the entries in rolldown.config.js. */
export function built_file(path: string): string {
  return join(PACKAGE_ROOT, 'dist', path);
}

/**
 * The path of this machine's addon, if this copy of tsgame has one. node-gyp-build prefers a checkout's own build to
 * prebuilds/, unless PREBUILDS_ONLY is set. TSGAME_PREBUILD makes it search another folder.
 */
export function find_addon(): string | undefined {
  const node_gyp_build = require_module(built_file('base/node_gyp_build.cjs')) as { resolve(root: string): string };
  try {
    return resolve(node_gyp_build.resolve(PACKAGE_ROOT));
  } catch {
    return undefined;
  }
}

function advice_to_build(): string {
  if (process.platform === 'win32') return "On Windows, use Node's x64 build, which also runs on Arm.";
  const source = manifest.repository ? ` (${manifest.repository.url.replace(/^git\+/, '')})` : '';
  return (
    `To build one for this machine, run \`npm run build\` in a checkout of tsgame's source${source}. ` +
    "Then run `npm install PATH` in the game's folder, with the checkout's path."
  );
}

/** The addon's modules, by name. Every call gives the same object. */
export function load_addon(): Record<string, object | undefined> {
  const failed = `tsgame cannot load its addon on ${PLATFORM}, Node ${process.versions.node}`;
  const path = find_addon();
  if (!path) throw new error(`${failed}: this copy has none for that platform.\n${advice_to_build()}`);
  try {
    return require_module(path) as Record<string, object>;
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    const again = 'If the file is damaged, run `npm install tsgame` again.';
    throw new error(`${failed}: ${reason}\n${again} ${advice_to_build()}`, { cause });
  }
}

/**
 * Runs one of the entries in rolldown.config.js in a new process, on the same runtime as this one. This also works in
 * a packed game, whose executable runs any of its own scripts that is named as its first argument.
 */
export function start_helper(entry: string, args: readonly string[], options: SpawnOptions): ChildProcess {
  const { spawn } = require_module('node:child_process') as typeof import('node:child_process');
  const runtime_args = process.versions.deno ? ['run', '--allow-all'] : [];
  return spawn(process.execPath, [...runtime_args, built_file(entry), ...args], options);
}
