// What a Linux build needs of the libraries that it loads at run time: their headers and their file names.
// These are unpacked into the cache, so that the result does not depend on what the machine has installed.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { when_stale } from '../lib/stale.mjs';
import { unpack_packages } from './debian.mjs';
import { CACHE, HOST, PLATFORMS } from './targets.mjs';

/** @import { Target } from './targets.mjs' */

const RUN_TIME_PACKAGES = `
  x11proto-dev libxcb1-dev libx11-dev libx11-6 libxext-dev libxext6 libxcursor-dev libxcursor1 libxi-dev libxi6
  libxfixes-dev libxfixes3 libxrandr-dev libxrandr2 libxrender-dev libxrender1 libxss-dev libxss1
  libwayland-dev libwayland-client0 libwayland-cursor0 libwayland-egl1 libxkbcommon-dev libxkbcommon0
  libdecor-0-dev libdecor-0-0 libgl-dev libglx-dev libegl-dev libgles-dev
  libasound2-dev libasound2 libpulse-dev libpulse0 libdbus-1-dev libudev-dev libudev1`
  .trim()
  .split(/\s+/);

const TOOL_PACKAGES = ['libwayland-bin', 'pkgconf-bin', 'libpkgconf3', 'nasm'];

/**
 * @param {string} architecture
 * @param {string[]} names
 * @param {string} folder
 */
function unpack_once(architecture, names, folder) {
  when_stale({ inputs: [], stamp: join(folder, '.stamp'), settings: names.join() }, () => {
    console.log(`tsgame: unpacking Debian's ${architecture} packages into ${folder}`);
    rmSync(folder, { recursive: true, force: true });
    unpack_packages(architecture, names, folder);
  });
}

/**
 * Makes the headers and build tools ready.
 * @param {Target} target
 * @returns {{ env: Record<string, string>, includes: string[], roots: string[] }}
 */
export function prepare_sysroot(target) {
  const host = PLATFORMS[HOST];
  if (!host?.debian) return { env: { PKG_CONFIG_LIBDIR: target.prefix }, includes: [], roots: [] };

  const [tools, sysroot] = [join(CACHE, `tools-${host.debian}`), join(target.folder, 'sysroot')];
  const descriptions = join(sysroot, 'usr/lib', target.triplet ?? '', 'pkgconfig');
  unpack_once(host.debian, TOOL_PACKAGES, tools);
  const env = {
    PATH: [join(tools, 'usr/bin'), process.env.PATH].join(delimiter),
    LD_LIBRARY_PATH: join(tools, 'usr/lib', host.triplet ?? ''),
    PKG_CONFIG: join(tools, 'usr/bin/pkgconf'),
    PKG_CONFIG_PATH: '',
    PKG_CONFIG_LIBDIR: descriptions,
    PKG_CONFIG_SYSROOT_DIR: sysroot,
  };
  if (!target.debian) return { env, includes: [], roots: [] };

  unpack_once(target.debian, RUN_TIME_PACKAGES, sysroot);
  // None of these is linked, so what they depend on need not be there.
  for (const path of readdirSync(descriptions).map((name) => join(descriptions, name))) {
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^Requires.*$/gm, ''));
  }
  return { env, includes: [join(sysroot, 'usr/include')], roots: [sysroot] };
}
