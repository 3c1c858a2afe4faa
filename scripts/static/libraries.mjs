// Builds the static libraries of one target into the cache. Each is built once.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { with_lock } from '../lib/cache.mjs';
import { conda_environment } from '../lib/conda.mjs';
import { ROOT, fail } from '../lib/run.mjs';
import { header_flags, installs_of, is_compiled, library_flags } from './installs.mjs';
import { unpack_source } from './sources.mjs';
import { prepare_sysroot } from './sysroot.mjs';
import { OLDEST_MACOS } from './targets.mjs';

/**
 * @import { Install } from './installs.mjs'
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
    // The flags for C and C++ do not apply to SDL's Objective-C, but this does.
    ...(target.os === 'darwin' && { CMAKE_OSX_DEPLOYMENT_TARGET: OLDEST_MACOS }),
    ...settings,
  };
  cmake(['-S', source, '-B', build, ...Object.entries(all).map(([key, value]) => `-D${key}=${value}`)], env);
  cmake(['--build', build, '--parallel', JOBS], env);
}

/**
 * @param {Install} library
 * @param {Target} target
 * @param {string} source
 * @param {string} build
 */
function compile(library, target, source, build) {
  const { env, includes, roots } = prepare_sysroot(target);
  const needs = installs_of(target, library.needs ?? []);
  const prefixes = needs.map(({ prefix }) => prefix);
  const flags = [...library_flags(target), `"-ffile-prefix-map=${source}=${library.name}"`].join(' ');
  const search = includes.map((folder) => `-isystem "${folder}"`).join(' ');
  const settings = {
    CMAKE_INSTALL_PREFIX: library.prefix,
    // Without its type, CMake would take this path from the working directory.
    'CMAKE_INSTALL_LIBDIR:PATH': 'lib',
    CMAKE_POLICY_VERSION_MINIMUM: '3.5',
    CMAKE_POSITION_INDEPENDENT_CODE: 'ON',
    CMAKE_C_FLAGS: search,
    CMAKE_CXX_FLAGS: search,
    CMAKE_C_FLAGS_RELEASE: flags,
    CMAKE_CXX_FLAGS_RELEASE: flags,
    CMAKE_PREFIX_PATH: prefixes.join(';'),
    BUILD_SHARED_LIBS: 'OFF',
    ...(target.debian && { CMAKE_LIBRARY_ARCHITECTURE: target.triplet }),
    ...(target.os === 'darwin'
      ? { CMAKE_OBJC_FLAGS_RELEASE: flags, CMAKE_IGNORE_PREFIX_PATH: '/opt/homebrew;/usr/local' }
      : {
          CMAKE_FIND_ROOT_PATH: [library.prefix, ...prefixes, ...roots].join(';'),
          CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: 'ONLY',
          CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: 'ONLY',
          CMAKE_FIND_ROOT_PATH_MODE_PACKAGE: 'ONLY',
          CMAKE_FIND_ROOT_PATH_MODE_PROGRAM: 'NEVER',
        }),
    ...(library.files && {
      NAME: library.library ?? library.name,
      SOURCE: source,
      FILES: library.files.join(';'),
      INCLUDES: (library.includes ?? []).join(';'),
      FLAGS: [...(library.flags ?? []), ...(library.client_flags ?? []), ...header_flags(needs)].join(';'),
    }),
    ...library.cmake,
  };
  cmake_build(target, { source: library.files ? join(ROOT, 'scripts/static/cmake') : source, build, settings, env });
  library.check?.(build);
  cmake(['--install', build], env);
}

/**
 * @param {Install} library
 * @param {Target} [target] A header-only library needs none.
 */
function install(library, target) {
  const { prefix } = library;
  const [work, source] = [`${prefix}.work`, `${prefix}.work/source`];
  for (const folder of [prefix, work]) rmSync(folder, { recursive: true, force: true });
  unpack_source(library, source);
  for (const [from, to] of Object.entries(library.copies ?? {})) cpSync(join(source, from), join(source, to));
  for (const path of library.additions ?? []) cpSync(join(ROOT, path), source, { recursive: true });

  if (target && is_compiled(library)) {
    console.error(`tsgame: building ${library.name} for ${basename(target.folder)}`);
    compile(library, target, source, join(work, 'build'));
  }

  const filter = (/** @type {string} */ path) => path.endsWith('.h') || lstatSync(path).isDirectory();
  for (const [from, to] of Object.entries(library.headers ?? {})) {
    const destination = join(prefix, 'include', to, from.endsWith('.h') ? basename(from) : '');
    cpSync(join(source, from), destination, { recursive: true, filter });
  }
  for (const file of library.notices) cpSync(join(source, file), join(prefix, 'notices', file));
  rmSync(work, { recursive: true });
}

/**
 * @param {Install} library
 * @param {Target} [target]
 */
export function install_once(library, target) {
  const stamp = join(library.prefix, '.stamp');
  with_lock(library.prefix, () => {
    if (existsSync(stamp)) return;
    install(library, target);
    writeFileSync(stamp, '');
  });
}

/**
 * @param {Target} target
 * @param {string[]} names Their dependencies are built too.
 */
export function build_libraries(target, names) {
  if (target.conda) conda_environment(target.conda);
  const installs = installs_of(target, names);
  for (const library of installs) install_once(library, target);
  return installs;
}
