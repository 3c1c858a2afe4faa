// Reads native/build.json, from which both CMake and gyp build. Two environment variables change the plan:
//   TSGAME_WITHOUT  optional modules to leave out, with commas between
//   TSGAME_STATIC   a platform whose static libraries are used instead of the system's
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { archives, header_flags, header_install, installs_of } from '../static/installs.mjs';
import { find_target } from '../static/targets.mjs';
import { ROOT, fail, output_of } from './run.mjs';

/**
 * @typedef {{ pkg_config?: string, header?: string, link?: string, or_pinned?: boolean, apt: string, brew: string }} Library
 * @typedef {{ libraries: string[], folder?: string, optional?: boolean }} Module
 */

/** @type {{ libraries: Record<string, Library>, modules: Record<string, Module> }} */
const build = JSON.parse(readFileSync(join(ROOT, 'native/build.json'), 'utf8'));

/**
 * The names of the modules that a build leaves out.
 * @param {NodeJS.ProcessEnv} env
 */
export function modules_left_out({ TSGAME_WITHOUT = '' }) {
  const { modules } = build;
  const optional = Object.keys(modules).filter((name) => modules[name].optional);
  const asked = TSGAME_WITHOUT.split(/[\s,]+/).filter(Boolean);
  const unknown = asked.find((name) => !optional.includes(name));
  if (unknown) fail(`TSGAME_WITHOUT names '${unknown}', but the optional modules are: ${optional.join(', ')}`);
  return optional.filter((name) => asked.includes(name));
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

const folders = Object.entries(build.modules).map(([name, { folder = name }]) => `native/${folder}/`);

/** A module's sources are the .cc files in its folder, at any depth, except those of a nested module. */
export const sources = modules_built(process.env).flatMap(([name, { folder = name }]) => {
  const own = `native/${folder}/`;
  const inner = folders.filter((other) => other !== own && other.startsWith(own));
  return readdirSync(join(ROOT, own), { recursive: true, encoding: 'utf8' })
    .map((file) => own + file)
    .filter((file) => file.endsWith('.cc') && !inner.some((other) => file.startsWith(other)))
    .sort();
});

export const libraries = library_names(process.env).map((name) => ({ name, ...build.libraries[name] }));

const target = process.env.TSGAME_STATIC ? find_target(process.env.TSGAME_STATIC) : null;

/** Homebrew's folder, which Apple's compiler does not search. */
const homebrew = process.platform === 'darwin' ? output_of('brew', ['--prefix']) : null;

/** Where the compiler finds the system's headers that pkg-config does not describe. Homebrew gives miniaudio a folder. */
export const system_includes = homebrew
  ? ['include', 'include/miniaudio'].map((path) => `-isystem${join(homebrew, path)}`)
  : [];

/**
 * @param {'--cflags' | '--libs'} kind
 * @returns {string[]}
 */
function pkg_config(kind) {
  const names = libraries.flatMap((library) => library.pkg_config ?? []);
  return (output_of('pkg-config', [kind, ...names]) ?? '').split(/\s+/).filter(Boolean);
}

/** The pinned headers come last, so they are used only if the system lacks them. */
function system_header_flags() {
  const pinned = libraries.filter(({ or_pinned }) => or_pinned).map(({ name }) => header_install(name).prefix);
  return [...pkg_config('--cflags'), ...system_includes, ...pinned.map((path) => `-idirafter${join(path, 'include')}`)];
}

/**
 * The flags that do not depend on the compiler or on where the libraries come from.
 * @param {string} arch
 */
export function language_flags(arch) {
  return [
    // Fused multiply-adds would change pixels from one processor to the next.
    ...['-std=c++20', '-O3', '-ffp-contract=off', '-fvisibility=hidden', '-Wall'],
    // Auto-vectorised loops use the same width as our kernels; see native/graphics/surface/pixels/lanes-inl.h.
    ...(arch === 'x64' ? ['-mprefer-vector-width=256'] : []),
    ...modules_left_out(process.env).map((name) => `-DTSGAME_WITHOUT_${name.toUpperCase()}`),
  ];
}

/** @param {import('../static/targets.mjs').Target} target */
function addon_sanitizer_flags({ sanitizer_flags }) {
  // The libraries are left out of these checks, since decoders shift and wrap on purpose.
  const for_our_code = ['-fsanitize=undefined,float-cast-overflow', '-D_GLIBCXX_ASSERTIONS'];
  return sanitizer_flags.length ? [...sanitizer_flags, ...for_our_code] : [];
}

/** @returns {string[]} */
export function compile_flags() {
  if (!target) return [...language_flags(process.arch), ...system_header_flags()];
  const headers = header_flags(installs_of(target, library_names(process.env)));
  return [...language_flags(target.arch), ...target.flags, ...addon_sanitizer_flags(target), ...headers];
}

/** @returns {string[]} */
export function link_flags() {
  if (target)
    return [
      ...archives(installs_of(target, library_names(process.env))),
      ...target.link,
      ...addon_sanitizer_flags(target),
    ];
  return [
    ...pkg_config('--libs'),
    ...(homebrew ? [`-L${join(homebrew, 'lib')}`] : []),
    ...libraries.flatMap(({ link }) => (link ? `-l${link}` : [])),
  ];
}
