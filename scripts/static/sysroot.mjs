// A Linux build needs the headers and file names of the libraries that the addon loads at run time.
// These are unpacked into the cache, so that the result does not depend on what the machine has installed.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { unpacked } from './debian.mjs';
import { HOST, PLATFORMS } from './targets.mjs';

/** @import { Target } from './targets.mjs' */

const RUN_TIME_PACKAGES = `
  x11proto-dev libxcb1-dev libx11-dev libx11-6 libxext-dev libxext6 libxcursor-dev libxcursor1 libxi-dev libxi6
  libxfixes-dev libxfixes3 libxrandr-dev libxrandr2 libxrender-dev libxrender1 libxss-dev libxss1
  libwayland-dev libwayland-client0 libwayland-cursor0 libwayland-egl1 libxkbcommon-dev libxkbcommon0
  libdecor-0-dev libdecor-0-0 libgl-dev libglx-dev libegl-dev libgles-dev
  libasound2-dev libasound2 libpulse-dev libpulse0 libdbus-1-dev libudev-dev libudev1
  libdrm-dev libdrm2 libgbm-dev libgbm1 libibus-1.0-dev libglib2.0-dev`
  .trim()
  .split(/\s+/);

const TOOL_PACKAGES = ['libwayland-bin', 'pkgconf-bin', 'libpkgconf3', 'nasm'];

/**
 * None of these libraries is linked, so their own dependencies need not be present. The exception is GLib,
 * whose headers IBus's include.
 * @param {string} pc_folder A folder of pkg-config's files.
 */
function drop_requirements(pc_folder) {
  for (const path of readdirSync(pc_folder).map((name) => join(pc_folder, name))) {
    writeFileSync(path, readFileSync(path, 'utf8').replace(/^Requires(?!: (gobject|glib)-2).*$/gm, ''));
  }
}

/**
 * Makes the headers and build tools ready.
 * @param {Target} target
 * @returns {{ env: Record<string, string>, includes: string[], roots: string[] }}
 */
export function prepare_sysroot({ debian, triplet, folder }) {
  const host = PLATFORMS[HOST];
  // Point pkg-config at a folder with no .pc files, so that it cannot find the machine's own libraries.
  const isolated = { PKG_CONFIG_PATH: '', PKG_CONFIG_LIBDIR: folder };
  if (!host?.debian) return { env: isolated, includes: [], roots: [] };

  const tools = unpacked(`tools-${host.debian}`, { architecture: host.debian, names: TOOL_PACKAGES });
  const env = {
    ...isolated,
    PATH: [join(tools, 'usr/bin'), process.env.PATH].join(delimiter),
    LD_LIBRARY_PATH: join(tools, `usr/lib/${host.triplet}`),
    PKG_CONFIG: join(tools, 'usr/bin/pkgconf'),
  };
  if (!debian) return { env, includes: [], roots: [] };

  const pc_folder = `usr/lib/${triplet}/pkgconfig`;
  const sysroot = unpacked(`headers-${debian}`, { architecture: debian, names: RUN_TIME_PACKAGES }, (root) =>
    drop_requirements(join(root, pc_folder)),
  );
  return {
    env: { ...env, PKG_CONFIG_LIBDIR: join(sysroot, pc_folder), PKG_CONFIG_SYSROOT_DIR: sysroot },
    includes: [join(sysroot, 'usr/include')],
    roots: [sysroot],
  };
}
