// npm run test:on -- WHERE [VITEST'S ARGUMENTS…]: runs the tests somewhere other than on this Node and this SDL.
// With `--node` after WHERE, the arguments are for Node instead.
import { delimiter, dirname, join } from 'node:path';
import { build_addon, build_library, install_npm_packages } from './lib/build.mjs';
import { conda_environment } from './lib/conda.mjs';
import { emulated_node } from './lib/emulators.mjs';
import { build_variant } from './lib/variants.mjs';
import { ROOT, fail, run } from './lib/run.mjs';
import { NEEDS, install_missing } from './lib/system_packages.mjs';
import { prebuild } from './static/addon.mjs';
import { HOST, find_target } from './static/targets.mjs';

/**
 * @typedef {{ node: string, env: Record<string, string>, runner?: string, flags?: string[] }} Environment
 *   The runner starts Vitest, with the flags.
 */

function build_checkout() {
  install_missing(NEEDS.build);
  build_addon();
}

/** @param {string} name @returns {Environment} */
function other_node(name) {
  build_checkout();
  const node = join(conda_environment(name), 'bin/node');
  return { node, env: { PATH: dirname(node) + delimiter + process.env.PATH } };
}

/** @param {string} name @returns {Environment} */
function sdl2_compat(name) {
  install_missing(NEEDS.build);
  const sdl = conda_environment(name);
  // Naming the system's headers as such puts them last.
  const build = build_variant(name, [`-I${join(sdl, 'include/SDL2')}`, '-isystem/usr/include/SDL2']);
  return { node: process.execPath, env: { TSGAME_PREBUILD: build, LD_PRELOAD: join(sdl, 'lib/libSDL2-2.0.so.0') } };
}

/** @param {string} platform @returns {Environment} */
function emulated(platform) {
  const target = find_target(platform);
  install_missing([...NEEDS.package, ...(target.os === 'win32' ? NEEDS.windows : [])]);
  prebuild(target);
  const node = emulated_node(platform);
  // Under qemu, only the workers need be slow. Wine's processes cannot be the workers of a Linux one.
  return {
    node,
    env: { TSGAME_EMULATED: node, PREBUILDS_ONLY: '1', CC: target.cc },
    runner: target.os === 'win32' ? node : process.execPath,
  };
}

/** @param {string} name A file of test/desktops. */
const desktop_flags = (name) => ['--config', 'test/desktops/vitest.config.ts', `${name}.check.ts`];

/** The Windows addon in real windows. The tests run on Linux, and start each game under wine. @returns {Environment} */
function wine_desktop() {
  install_missing([...NEEDS.package, ...NEEDS.windows]);
  for (const platform of [HOST, 'win32-x64']) prebuild(find_target(platform));
  const node = emulated_node('win32-x64', 'wine-desktop');
  const env = { TSGAME_WINE: dirname(node), PREBUILDS_ONLY: '1' };
  return { node, env, runner: process.execPath, flags: desktop_flags('wine') };
}

/** The release's addon with a real input method. @returns {Environment} */
function ibus() {
  install_missing([...NEEDS.package, ...NEEDS.ibus]);
  prebuild(find_target(HOST));
  return { node: process.execPath, env: { PREBUILDS_ONLY: '1' }, flags: desktop_flags('ibus') };
}

/** @type {Record<string, (name: string) => Environment>} */
const ENVIRONMENTS = {
  'node-22': other_node,
  'node-24': other_node,
  'node-26': other_node,
  'sdl2-compat': sdl2_compat,
  'linux-arm64': emulated,
  'win32-x64': emulated,
  'wine-desktop': wine_desktop,
  ibus,
};

const [where, ...args] = process.argv.slice(2);
if (!Object.hasOwn(ENVIRONMENTS, where)) fail(`name one of: ${Object.keys(ENVIRONMENTS).join(', ')}`);
install_missing(NEEDS.test);
install_npm_packages();
const { node, env, runner = node, flags = [] } = ENVIRONMENTS[where](where);
build_library();

const options = { env: { ...process.env, ...env } };
if (args[0] === '--node') run(node, args.slice(1), options);
else run(runner, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...flags, ...args], options);
