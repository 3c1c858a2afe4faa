// Where each static library is installed. A folder's name contains a hash of all its inputs, so different checkouts can
// share the cache, and a change rebuilds only the libraries that depend on it.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE } from '../lib/cache.mjs';
import { ROOT, output_of } from '../lib/run.mjs';
import { files_in } from '../lib/stale.mjs';
import { build_rules_for } from './build_rules.mjs';
import { PINS, patches_of } from './sources.mjs';

/**
 * @import { BuildRule } from './build_rules.mjs'
 * @import { Target } from './targets.mjs'
 * @typedef {BuildRule & { name: string, prefix: string }} Install
 */

/** @param {BuildRule} rule */
export const is_compiled = ({ files, cmake }) => Boolean(files || cmake);

/** @param {Target} target */
export const library_flags = (target) => [
  ...['-O2', '-DNDEBUG', '-ffp-contract=off', '-ffunction-sections', '-fdata-sections', '-fvisibility=hidden'],
  ...target.flags,
  ...target.sanitizer_flags,
];

/**
 * @param {BuildRule & { name: string }} rule
 * @param {unknown} other_inputs What else the result depends on.
 */
function folder_name(rule, other_inputs) {
  const ours = [...patches_of(rule.name), ...(rule.additions ?? []).flatMap(files_in)];
  const texts = ours.map((file) => readFileSync(join(ROOT, file), 'utf8'));
  const inputs = JSON.stringify([rule, PINS[rule.debian].sha256, texts, other_inputs]);
  return `${rule.name}-${createHash('sha256').update(inputs).digest('hex').slice(0, 12)}`;
}

/**
 * A header-only library, which is the same for every target.
 * @param {string} name
 * @returns {Install}
 */
export function header_install(name) {
  const [rule] = build_rules_for({ os: 'linux' }, [name]);
  return { ...rule, prefix: join(CACHE, 'headers', folder_name(rule, null)) };
}

/**
 * The named libraries and their dependencies, with dependencies first.
 * @param {Target} target
 * @param {string[]} names
 * @returns {Install[]}
 */
export function installs_of(target, names) {
  const compiler = [output_of(target.cxx, ['--version'])?.split('\n')[0], library_flags(target)];
  /** @type {Map<string, string>} */
  const folders = new Map();
  return build_rules_for(target, names).map((rule) => {
    const needs = (rule.needs ?? []).map((need) => folders.get(need));
    const prefix = is_compiled(rule)
      ? join(target.folder, 'libraries', folder_name(rule, [compiler, needs]))
      : header_install(rule.name).prefix;
    folders.set(rule.name, basename(prefix));
    return { ...rule, prefix };
  });
}

/**
 * The flags for compiling code that includes the libraries' headers.
 * @param {Install[]} installs
 */
export function header_flags(installs) {
  return installs.flatMap(({ prefix, searched, client_flags = [] }) => [
    ...['', ...(searched ? [searched] : [])].map((folder) => `-I${join(prefix, 'include', folder)}`),
    ...client_flags,
  ]);
}

/**
 * The static archives in link order, with each library before its dependencies.
 * @param {Install[]} installs
 */
export function archives(installs) {
  const compiled = installs.filter(is_compiled).reverse();
  return compiled.map(({ prefix, name, library = name }) => join(prefix, 'lib', `lib${library}.a`));
}
