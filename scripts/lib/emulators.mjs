// Runs another platform's Node on this machine: arm64 under qemu, and Windows under wine.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpacked } from '../static/debian.mjs';
import { CACHE } from './cache.mjs';
import { conda_environment } from './conda.mjs';
import { ROOT, fail, run } from './run.mjs';
import { when_stale } from './stale.mjs';
import { install_missing } from './system_packages.mjs';

/** Node, and what SDL loads for X11, Wayland and OpenGL. Under qemu, Debian 14's Node starts in half the time of 13's. */
const ARM64_PACKAGES = [
  ...['nodejs', 'libx11-6', 'libxext6', 'libxcursor1', 'libxfixes3', 'libxi6', 'libxrandr2', 'libxss1'],
  ...['libwayland-client0', 'libwayland-cursor0', 'libwayland-egl1', 'libxkbcommon0'],
  ...['libegl1', 'libgl1', 'libgles2', 'libasound2t64'],
];

/** Debian 12's wine cannot start esbuild. Debian 13's needs that release's glibc, which the rest of the system accepts. */
const WINE_PACKAGES = ['wine', 'wine64', 'libwine', 'libz-mingw-w64', 'libunwind8', 'libc6'];

/**
 * Mounts the packages over /usr, only for this process and its children. Node cannot write to a Linux pipe under wine,
 * so its output goes through a file.
 */
const RUN_WINE = `mount -t overlay overlay -o "lowerdir=$0/usr:/usr" /usr || exit
  log=$(mktemp); /usr/lib/wine/"$@" >>"$log" 2>>"$log" & wine=$!
  trap 'kill $wine' INT TERM; tail -s 0.1 -c +1 --pid=$wine -f "$log" &
  wait $wine; status=$?; wait; rm "$log"; exit $status`;

/** @param {string} word */
const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/**
 * Writes a shell script that runs a command, and appends its own arguments to the command's.
 * @param {string} path
 * @param {Record<string, string>} env
 * @param {string[]} command
 */
function write_launcher(path, env, command) {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quoted(value)}`);
  writeFileSync(path, `#!/bin/sh\n${variables.join(' ')} exec ${command.map(quoted).join(' ')} "$@"\n`, {
    mode: 0o755,
  });
  return path;
}

/**
 * Installs the checkout's npm packages for another platform, since some of them contain binaries.
 * @param {string} folder
 * @param {string} os
 * @param {string} cpu
 */
function npm_packages_for(folder, os, cpu) {
  when_stale({ inputs: ['package-lock.json'], stamp: join(folder, 'npm.stamp') }, () => {
    for (const file of ['package.json', 'package-lock.json']) cpSync(join(ROOT, file), join(folder, file));
    run('npm', ['ci', `--os=${os}`, `--cpu=${cpu}`, '--ignore-scripts', '--silent'], { cwd: folder, stdio: [0, 2, 2] });
  });
  return join(folder, 'node_modules');
}

/** @param {string} folder */
function arm64_node(folder) {
  install_missing([{ program: 'qemu-aarch64', apt: 'qemu-user' }]);
  const packages = { suite: 'forky', architecture: 'arm64', names: ARM64_PACKAGES, with_dependencies: true };
  const root = unpacked('node-arm64', packages, (root) => symlinkSync('usr/lib', join(root, 'lib')));
  const [launcher, preload] = [join(folder, 'node'), join(folder, 'preload.cjs')];
  // This makes child processes start under qemu too. It is loaded with --import, since --require reads a package.json.
  writeFileSync(
    preload,
    `process.execPath = ${JSON.stringify(launcher)};\n` +
      `process.execArgv = process.execArgv.filter((arg) => !arg.endsWith('preload.cjs'));\n`,
  );
  const env = {
    ESBUILD_BINARY_PATH: join(ROOT, 'node_modules/@esbuild/linux-x64/bin/esbuild'),
    NODE_PATH: npm_packages_for(folder, 'linux', 'arm64'),
    NODE_COMPILE_CACHE: join(folder, 'compiled'),
  };
  // The processor of a Raspberry Pi 4.
  const qemu = ['/usr/bin/qemu-aarch64', '-cpu', 'cortex-a72', '-L', root];
  return write_launcher(launcher, env, [...qemu, join(root, 'usr/bin/node'), `--import=${preload}`]);
}

/**
 * Marks mingw's zlib as one of wine's own libraries, as installing the packages would.
 * @param {string} root
 */
function mark_zlib_builtin(root) {
  const library = readFileSync(join(root, 'usr/x86_64-w64-mingw32/lib/zlib1.dll'));
  library.write('Wine builtin DLL'.padEnd(32, '\0'), 64, 'latin1');
  writeFileSync(join(root, 'usr/lib/x86_64-linux-gnu/wine/x86_64-windows/zlib1.dll'), library);
}

/**
 * Writes the launchers `wine`, `wineserver` and `node` in a folder, for the Windows installation in its `prefix`.
 * @param {string} folder
 */
function windows_node(folder) {
  const root = unpacked('wine', { suite: 'trixie', architecture: 'amd64', names: WINE_PACKAGES }, mark_zlib_builtin);
  const env = {
    WINEPREFIX: join(folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    NODE_PATH: `Z:${npm_packages_for(folder, 'win32', 'x64')}`,
  };
  const isolated = ['unshare', '--map-root-user', '--mount', 'sh', '-c', RUN_WINE, root];
  const [wine] = ['wine', 'wineserver'].map((name) =>
    write_launcher(join(folder, name), env, [...isolated, `${name}64`]),
  );
  when_stale({ inputs: [], stamp: join(folder, 'wine.stamp') }, () => run(wine, ['winecfg', '-v', 'win10']));
  return write_launcher(join(folder, 'node'), {}, [wine, join(conda_environment('node-win32-x64'), 'node.exe')]);
}

/**
 * Installs the emulator and the platform's Node, if necessary.
 * @param {string} platform
 * @param {string} name Each name has its own installation, whose settings do not affect the others.
 * @returns The path of a program that takes Node's arguments.
 */
export function emulated_node(platform, name = platform) {
  const make = { 'linux-arm64': arm64_node, 'win32-x64': windows_node }[platform];
  if (!make) return fail(`there is an emulator for linux-arm64 and win32-x64, but none for '${platform}'`);
  const folder = join(CACHE, 'emulators', name);
  mkdirSync(folder, { recursive: true });
  return make(folder);
}
