// Where each static library is installed. A folder is named for all that its contents depend on, so checkouts that
// differ can share the cache, and a change builds only the libraries that it reaches.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE } from '../lib/cache.mjs';
import { ROOT, output_of } from '../lib/run.mjs';
import { files_in } from '../lib/stale.mjs';
import { recipes_for } from './recipes.mjs';
import { PINS, patches_of } from './sources.mjs';

/**
 * @import { Recipe } from './recipes.mjs'
 * @import { Target } from './targets.mjs'
 * @typedef {Recipe & { name: string, prefix: string }} Install
 */

/** @param {Recipe} recipe */
export const is_compiled = ({ files, cmake }) => Boolean(files || cmake);

/** @param {Target} target */
export const library_flags = (target) => [
  ...['-O2', '-DNDEBUG', '-ffp-contract=off', '-ffunction-sections', '-fdata-sections', '-fvisibility=hidden'],
  ...target.flags,
  ...target.instruments,
];

/**
 * @param {Recipe & { name: string }} recipe
 * @param {unknown} circumstances What else the result depends on.
 */
function folder_name(recipe, circumstances) {
  const ours = [...patches_of(recipe.name), ...(recipe.additions ?? []).flatMap(files_in)];
  const texts = ours.map((file) => readFileSync(join(ROOT, file), 'utf8'));
  const inputs = JSON.stringify([recipe, PINS[recipe.debian].sha256, texts, circumstances]);
  return `${recipe.name}-${createHash('sha256').update(inputs).digest('hex').slice(0, 12)}`;
}

/**
 * A library that is headers alone, and so the same for every target.
 * @param {string} name
 * @returns {Install}
 */
export function header_install(name) {
  const [recipe] = recipes_for({ os: 'linux' }, [name]);
  return { ...recipe, prefix: join(CACHE, 'headers', folder_name(recipe, null)) };
}

/**
 * The named libraries and all that they need, each after its needs.
 * @param {Target} target
 * @param {string[]} names
 * @returns {Install[]}
 */
export function installs_of(target, names) {
  const compiler = [output_of(target.cxx, ['--version'])?.split('\n')[0], library_flags(target)];
  /** @type {Map<string, string>} */
  const folders = new Map();
  return recipes_for(target, names).map((recipe) => {
    const needs = (recipe.needs ?? []).map((need) => folders.get(need));
    const prefix = is_compiled(recipe)
      ? join(target.folder, 'libraries', folder_name(recipe, [compiler, needs]))
      : header_install(recipe.name).prefix;
    folders.set(recipe.name, basename(prefix));
    return { ...recipe, prefix };
  });
}

/**
 * What code that includes the libraries' headers is compiled with.
 * @param {Install[]} installs
 */
export function header_flags(installs) {
  return installs.flatMap(({ prefix, searched, client_flags = [] }) => [
    ...['', ...(searched ? [searched] : [])].map((folder) => `-I${join(prefix, 'include', folder)}`),
    ...client_flags,
  ]);
}

/**
 * The linker must meet a library before those that it needs.
 * @param {Install[]} installs
 */
export function archives(installs) {
  const compiled = installs.filter(is_compiled).reverse();
  return compiled.map(({ prefix, name, library = name }) => join(prefix, 'lib', `lib${library}.a`));
}
