// Links the addon against the static libraries, and puts it in prebuilds/ with its notices.
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { with_lock } from '../lib/cache.mjs';
import { library_names, modules_left_out } from '../lib/plan.mjs';
import { ROOT, fail, on_path, run, run_package } from '../lib/run.mjs';
import { when_stale } from '../lib/stale.mjs';
import { build_host_imports } from './host_imports.mjs';
import { installs_of } from './installs.mjs';
import { JOBS, build_libraries, cmake_build } from './libraries.mjs';
import { notices } from './notices.mjs';

/** @import { Target } from './targets.mjs' */

/** The addon is built from a copy of these in the cache, since node-gyp would empty the checkout's build/. */
const INPUTS = ['native', 'scripts/plan.mjs', 'scripts/lib', 'scripts/static', 'binding.gyp', 'CMakeLists.txt'];

/** Points node-gyp at the headers that came with this Node, which it would otherwise download. */
export function local_headers() {
  const prefix = join(process.execPath, '../..');
  return existsSync(join(prefix, 'include/node/common.gypi')) ? { npm_config_nodedir: prefix } : {};
}

/** @param {Target} target */
function require_tools(target) {
  /** @type {Record<string, string>} */
  const packages = {
    ...(target.apt && { [target.cxx]: target.apt }),
    cmake: 'cmake',
    make: 'make',
    python3: 'python3',
    ...(target.name === 'darwin-x64' && { nasm: 'nasm' }),
    tar: 'tar',
    patch: 'patch',
    ...(process.platform === 'linux' && { xz: 'xz-utils', bzip2: 'bzip2' }),
  };
  const missing = Object.keys(packages).filter((program) => !on_path(program));
  if (!missing.length) return;
  const install = process.platform === 'darwin' ? 'brew install' : 'apt-get install';
  const names = missing.map((program) => packages[program]).join(' ');
  fail(`building ${target.name} needs ${missing.join(', ')}. Run this, then try again: ${install} ${names}`);
}

/**
 * @param {Target} target
 * @param {string} copy
 * @param {Record<string, string>} env
 */
function link_with_prebuildify(target, copy, env) {
  const cxx = on_path('ccache') ? `ccache ${target.cxx}` : target.cxx;
  const args = ['--napi', '--target', process.versions.node, '--arch', target.arch, '--name', 'tsgame'];
  run_package('prebuildify/bin.js', args, {
    cwd: copy,
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {
      ...local_headers(),
      ...process.env,
      ...env,
      CC: target.cc,
      CXX: cxx,
      JOBS,
      MAKEFLAGS: '-sk',
      npm_config_loglevel: 'error',
    },
  });
  return join(copy, 'prebuilds', target.name, 'tsgame.node');
}

/**
 * node-gyp knows only Visual Studio for Windows, so mingw goes through CMake.
 * @param {Target} target
 * @param {string} copy
 * @param {Record<string, string>} env
 */
function link_with_mingw(target, copy, env) {
  const headers = join(ROOT, 'node_modules/node-api-headers');
  const settings = {
    CMAKE_JS_INC: [join(headers, 'include'), join(ROOT, 'node_modules/node-addon-api')].join(';'),
    CMAKE_JS_LIB: build_host_imports(target.cc, join(headers, 'def/node_api.def'), copy),
    CMAKE_CXX_COMPILER_LAUNCHER: on_path('ccache') ? 'ccache' : '',
  };
  cmake_build(target, { source: copy, build: join(copy, 'build'), settings, env });
  return join(copy, 'build/tsgame.node');
}

/**
 * Replaces a platform's folder of prebuilds/.
 * @param {string} platform
 * @param {string} addon
 */
export function place_addon(platform, addon) {
  const folder = join(ROOT, 'prebuilds', platform);
  rmSync(folder, { recursive: true, force: true });
  cpSync(addon, join(folder, 'tsgame.node'));
  return folder;
}

/**
 * Builds the addon in the cache, unless it is up to date.
 * @param {Target} target
 * @param {NodeJS.ProcessEnv} build_env
 * @param {(addon: string) => void} use Runs under the lock, so no other checkout can replace the addon meanwhile.
 */
export function build_static_addon(target, build_env, use) {
  require_tools(target);
  const env = { TSGAME_STATIC: basename(target.folder) };
  const installs = build_libraries(target, library_names(build_env)).map(({ prefix }) => basename(prefix));
  const settings = [...installs, ...modules_left_out(build_env)].join();

  const [copy, addon] = [join(target.folder, 'addon'), join(target.folder, 'tsgame.node')];
  const link = () => {
    console.error(`tsgame: building the addon for ${env.TSGAME_STATIC}`);
    rmSync(copy, { recursive: true, force: true });
    mkdirSync(copy);
    for (const path of [...INPUTS, 'package.json']) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const linked = (target.os === 'win32' ? link_with_mingw : link_with_prebuildify)(target, copy, env);
    if (target.sanitizer_flags.length) cpSync(linked, addon);
    else run(target.strip, [target.os === 'darwin' ? '-Sx' : '--strip-all', '-o', addon, linked]);
  };
  with_lock(copy, () => {
    when_stale({ inputs: [...INPUTS, 'package-lock.json'], stamp: `${addon}.stamp`, settings }, link);
    use(addon);
  });
}

/**
 * Fills a target's folder of prebuilds/.
 * @param {Target} target
 */
export function prebuild(target) {
  build_static_addon(target, process.env, (addon) => {
    const text = notices(target, installs_of(target, library_names(process.env)));
    writeFileSync(join(place_addon(target.name, addon), 'NOTICES.txt'), text);
  });
}
