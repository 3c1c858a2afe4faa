// Reads native/build.json, the one list from which both CMake and gyp build.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, output_of } from './run.mjs';

/**
 * @typedef {{ pkg_config?: string, header?: string, link?: string, apt: string, brew: string }} Library
 * @typedef {{ libraries: string[], sources: string[], optional?: boolean }} Module
 */

/** @type {{ libraries: Record<string, Library>, modules: Record<string, Module> }} */
const build = JSON.parse(readFileSync(join(ROOT, 'native/build.json'), 'utf8'));
const modules = Object.entries(build.modules);

export const sources = modules.flatMap(([name, module]) => module.sources.map((file) => `native/${name}/${file}`));

export const libraries = [...new Set(modules.flatMap(([, module]) => module.libraries))].map(
  (name) => build.libraries[name],
);

/**
 * @param {'--cflags' | '--libs'} kind
 * @returns {string[]}
 */
function system_flags(kind) {
  const names = libraries.flatMap((library) => library.pkg_config ?? []);
  return (output_of('pkg-config', [kind, ...names]) ?? '').split(/\s+/).filter(Boolean);
}

/** @returns {string[]} */
export function compile_flags() {
  // Fused multiply-adds would change pixels from one processor to the next.
  return ['-std=c++20', '-O3', '-ffp-contract=off', '-fvisibility=hidden', '-Wall', ...system_flags('--cflags')];
}

/** @returns {string[]} */
export function link_flags() {
  return [...system_flags('--libs'), ...libraries.flatMap((library) => (library.link ? `-l${library.link}` : []))];
}
