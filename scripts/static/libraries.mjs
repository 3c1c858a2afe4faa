// Builds the static libraries of one target into its prefix in the cache. Each is built once.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ROOT, fail, output_of } from '../lib/run.mjs';
import { when_stale } from '../lib/stale.mjs';
import { recipes_for } from './recipes.mjs';
import { unpack_source } from './sources.mjs';
import { prepare_sysroot } from './sysroot.mjs';
import { include_folders } from './targets.mjs';

/**
 * @import { Recipe } from './recipes.mjs'
 * @import { Target } from './targets.mjs'
 */

export const JOBS = process.env.JOBS || String(availableParallelism());

/**
 * Runs CMake, and shows what it printed only if it fails.
 * @param {string[]} args
 * @param {Record<string, string>} env
 */
function cmake(args, env) {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync('cmake', args, options);
  if (status !== 0) fail(`this failed: cmake ${args.join(' ')}\n${String(stdout).slice(-2000)}\n${stderr}`);
}

/**
 * Configures a CMake project for a target, and builds it.
 * @param {Target} target
 * @param {{ source: string, build: string, settings: Record<string, string>, env: Record<string, string> }} project
 */
export function cmake_build(target, { source, build, settings, env }) {
  const all = {
    CMAKE_BUILD_TYPE: 'Release',
    CMAKE_C_COMPILER: target.cc,
    CMAKE_CXX_COMPILER: target.cxx,
    ...(target.is_cross && { CMAKE_SYSTEM_NAME: target.system, CMAKE_SYSTEM_PROCESSOR: target.processor }),
    ...settings,
  };
  cmake(['-S', source, '-B', build, ...Object.entries(all).map(([key, value]) => `-D${key}=${value}`)], env);
  cmake(['--build', build, '--parallel', JOBS], env);
}

/**
 * @param {Recipe & { name: string }} recipe
 * @param {Target} target
 */
function build_library(recipe, target) {
  const { env, includes, roots } = prepare_sysroot(target);
  const [source, build] = ['source', 'build'].map((folder) => join(target.folder, 'work', folder));
  rmSync(build, { recursive: true, force: true });
  unpack_source(recipe, source);
  for (const [from, to] of Object.entries(recipe.copies ?? {})) cpSync(join(source, from), join(source, to));
  for (const path of recipe.additions ?? []) cpSync(join(ROOT, path), source, { recursive: true });

  const flags = [
    ...['-O2', '-DNDEBUG', '-ffp-contract=off', '-ffunction-sections', '-fdata-sections', '-fvisibility=hidden'],
    `"-ffile-prefix-map=${source}=${recipe.name}"`,
    ...(target.flags ?? []),
  ].join(' ');
  const search = [...(recipe.files ? include_folders(target) : []), ...includes];
  const settings = {
    CMAKE_INSTALL_PREFIX: target.prefix,
    // Without its type, CMake would take this path from the working directory.
    'CMAKE_INSTALL_LIBDIR:PATH': 'lib',
    CMAKE_POLICY_VERSION_MINIMUM: '3.5',
    CMAKE_POSITION_INDEPENDENT_CODE: 'ON',
    CMAKE_C_FLAGS: search.map((folder) => `-isystem "${folder}"`).join(' '),
    CMAKE_CXX_FLAGS: search.map((folder) => `-isystem "${folder}"`).join(' '),
    CMAKE_C_FLAGS_RELEASE: flags,
    CMAKE_CXX_FLAGS_RELEASE: flags,
    CMAKE_PREFIX_PATH: target.prefix,
    BUILD_SHARED_LIBS: 'OFF',
    ...(target.os !== 'darwin' && {
      CMAKE_FIND_ROOT_PATH: [target.prefix, ...roots].join(';'),
      CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: 'ONLY',
      CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: 'ONLY',
      CMAKE_FIND_ROOT_PATH_MODE_PACKAGE: 'ONLY',
      CMAKE_FIND_ROOT_PATH_MODE_PROGRAM: 'NEVER',
    }),
    ...(recipe.files && {
      NAME: recipe.name,
      SOURCE: source,
      FILES: recipe.files.join(';'),
      HEADERS: recipe.headers?.join(';'),
      HEADER_FOLDER: recipe.header_folder ?? '',
      INCLUDES: (recipe.includes ?? []).join(';'),
      FLAGS: (recipe.flags ?? []).join(';'),
    }),
    ...recipe.cmake,
  };
  cmake_build(target, { source: recipe.files ? join(ROOT, 'scripts/static/cmake') : source, build, settings, env });
  recipe.check?.(build);
  cmake(['--install', build], env);

  for (const [from, to] of Object.entries(recipe.header_trees ?? {})) {
    cpSync(join(source, from), join(target.prefix, 'include', to), { recursive: true });
  }
  for (const file of recipe.notices) cpSync(join(source, file), join(target.prefix, 'notices', recipe.name, file));
  rmSync(join(target.folder, 'work'), { recursive: true });
}

/**
 * @param {Target} target
 * @param {string[]} names Those that they need are built too.
 * @returns {string} What the result depends on.
 */
export function build_libraries(target, names) {
  mkdirSync(join(target.prefix, 'stamps'), { recursive: true });
  const compiler = [output_of(target.cxx, ['--version']), target.flags];
  for (const recipe of recipes_for(target, names)) {
    const step = {
      inputs: recipe.additions ?? [],
      stamp: join(target.prefix, 'stamps', recipe.name),
      settings: JSON.stringify([compiler, recipes_for(target, [recipe.name])]),
    };
    when_stale(step, () => {
      console.log(`tsgame: building ${recipe.name} for ${target.name}`);
      build_library(recipe, target);
    });
  }
  return JSON.stringify([compiler, recipes_for(target, names)]);
}
