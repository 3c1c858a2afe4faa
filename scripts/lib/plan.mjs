// Reads native/build.json, the one list from which both CMake and gyp build. Three variables shape the plan:
//   TSGAME_WITHOUT  optional modules to leave out, with commas between
//   TSGAME_RELEASE  if set, experimental modules are left out too
//   TSGAME_STATIC   a platform whose static libraries are used instead of the system's
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { recipes_for } from '../static/recipes.mjs';
import { find_target, include_folders } from '../static/targets.mjs';
import { ROOT, fail, output_of } from './run.mjs';

/**
 * @typedef {{ pkg_config?: string, header?: string, link?: string, apt: string, brew: string }} Library
 * @typedef {{ libraries: string[], optional?: boolean, experimental?: boolean }} Module
 */

/** @type {{ libraries: Record<string, Library>, modules: Record<string, Module> }} */
const build = JSON.parse(readFileSync(join(ROOT, 'native/build.json'), 'utf8'));

/**
 * The names of the modules that a build leaves out.
 * @param {NodeJS.ProcessEnv} env
 */
export function modules_left_out({ TSGAME_WITHOUT = '', TSGAME_RELEASE }) {
  const { modules } = build;
  const optional = Object.keys(modules).filter((name) => modules[name].optional || modules[name].experimental);
  const asked = TSGAME_WITHOUT.split(/[\s,]+/).filter(Boolean);
  const unknown = asked.find((name) => !optional.includes(name));
  if (unknown) fail(`TSGAME_WITHOUT names '${unknown}', but the optional modules are: ${optional.join(', ')}`);
  return optional.filter((name) => asked.includes(name) || (TSGAME_RELEASE && modules[name].experimental));
}

/** @param {NodeJS.ProcessEnv} env */
function modules_built(env) {
  const left_out = modules_left_out(env);
  return Object.entries(build.modules).filter(([name]) => !left_out.includes(name));
}

/**
 * The names of the libraries that a build links.
 * @param {NodeJS.ProcessEnv} env
 */
export function library_names(env) {
  return [...new Set(modules_built(env).flatMap(([, module]) => module.libraries))];
}

/** A module's sources are the .cc files in its folder. */
export const sources = modules_built(process.env).flatMap(([name]) =>
  readdirSync(join(ROOT, 'native', name))
    .filter((file) => file.endsWith('.cc'))
    .sort()
    .map((file) => `native/${name}/${file}`),
);

export const libraries = library_names(process.env).map((name) => build.libraries[name]);

const target = process.env.TSGAME_STATIC ? find_target(process.env.TSGAME_STATIC) : null;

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
  return [
    // Fused multiply-adds would change pixels from one processor to the next.
    ...['-std=c++20', '-O3', '-ffp-contract=off', '-fvisibility=hidden', '-Wall'],
    // The compiler's own vector loops keep to the width of the kernels; see native/pixels/lanes-inl.h.
    ...((target ?? process).arch === 'x64' ? ['-mprefer-vector-width=256'] : []),
    ...modules_left_out(process.env).map((name) => `-DTSGAME_WITHOUT_${name.toUpperCase()}`),
    ...(target
      ? [...(target.flags ?? []), ...include_folders(target).map((folder) => `-I${folder}`)]
      : system_flags('--cflags')),
  ];
}

/** @returns {string[]} */
export function link_flags() {
  if (!target) return [...system_flags('--libs'), ...libraries.flatMap(({ link }) => (link ? `-l${link}` : []))];
  // The linker must meet a library before those that it needs.
  const recipes = recipes_for(target, library_names(process.env)).reverse();
  return [...recipes.map(({ name, library = name }) => join(target.prefix, 'lib', `lib${library}.a`)), ...target.link];
}
