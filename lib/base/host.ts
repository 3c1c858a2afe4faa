// Where tsgame's own files are, and how it starts its helper processes. It needs no addon.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
// @ts-expect-error -- The package has no type declarations.
import node_gyp_build from 'node-gyp-build/node-gyp-build.js';
import { error } from './errors.js';

/** What tsgame reads of its own package.json. */
export interface Manifest {
  name: string;
  version: string;
  type: string;
  exports: Record<string, { default?: string } | undefined>;
  /** Set in the copy that `tsgame pack` puts in a game. */
  is_packed?: boolean;
  repository?: { url: string };
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

/** This machine, as the folders of prebuilds/ are named. */
export const PLATFORM = `${process.platform}-${process.arch}`;

/** The build puts this module in dist/chunks/. Even a bundled game loads it from there, through chunk_loader.ts. */
export const PACKAGE_ROOT = resolve(fileURLToPath(import.meta.url), '../../..');

export const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;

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
  try {
    // node-gyp-build reads this variable only if it can `require` package.json, which a chunk cannot.
    const root = process.env.TSGAME_PREBUILD || PACKAGE_ROOT;
    return resolve((node_gyp_build as { resolve(root: string): string }).resolve(root));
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
