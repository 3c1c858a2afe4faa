// The platforms that have a prebuilt addon, and how to compile for each.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fail } from '../lib/run.mjs';

/**
 * @typedef {object} Platform
 * @property {string} system CMake's name for it.
 * @property {string} processor
 * @property {string} [triplet] The prefix of its compilers on another Linux machine.
 * @property {string} [cross_package] The Debian package of those compilers.
 * @property {string} [debian] Debian's name for the architecture.
 * @property {string[]} [flags] For every file compiled.
 * @property {string[]} link The linker's flags, and the libraries that every such machine has.
 *
 * @typedef {Platform & { name: string, os: string, arch: string, is_cross: boolean, cc: string, cxx: string,
 *   strip: string, folder: string, prefix: string }} Target
 */

export const CACHE = resolve(
  process.env.TSGAME_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tsgame'),
);

export const HOST = `${process.platform}-${process.arch}`;

// Node exports a zlib of its own, which must not take the place of ours.
const LINUX_LINK = ['-Wl,--exclude-libs,ALL', '-Wl,-Bsymbolic', '-Wl,--gc-sections', '-lm', '-ldl', '-lpthread'];

const WINDOWS_LIBRARIES = 'user32 gdi32 winmm imm32 ole32 oleaut32 version uuid advapi32 setupapi shell32';

const MAC_FRAMEWORKS =
  'AudioToolbox AVFoundation Carbon Cocoa CoreAudio CoreHaptics CoreMIDI CoreVideo ForceFeedback GameController IOKit';

/** @param {string} processor @returns {Platform} */
const mac = (processor) => ({
  system: 'Darwin',
  processor,
  flags: ['-mmacosx-version-min=13.3'],
  link: ['-Wl,-dead_strip', '-liconv', ...MAC_FRAMEWORKS.split(' ').map((name) => `-Wl,-framework,${name}`)],
});

/** @type {Record<string, Platform>} */
export const PLATFORMS = {
  'linux-x64': {
    system: 'Linux',
    processor: 'x86_64',
    triplet: 'x86_64-linux-gnu',
    cross_package: 'g++-x86-64-linux-gnu',
    debian: 'amd64',
    link: LINUX_LINK,
  },
  'linux-arm64': {
    system: 'Linux',
    processor: 'aarch64',
    triplet: 'aarch64-linux-gnu',
    cross_package: 'g++-aarch64-linux-gnu',
    debian: 'arm64',
    link: LINUX_LINK,
  },
  'win32-x64': {
    system: 'Windows',
    processor: 'AMD64',
    triplet: 'x86_64-w64-mingw32',
    cross_package: 'g++-mingw-w64-x86-64-posix',
    // GCC spills AVX registers as if Windows aligned the stack to 32 bytes, and it aligns it to 16.
    flags: ['-Wa,-muse-unaligned-vector-move'],
    link: ['-static', '-Wl,--gc-sections', ...WINDOWS_LIBRARIES.split(' ').map((name) => `-l${name}`)],
  },
  'darwin-arm64': mac('arm64'),
  'darwin-x64': mac('x86_64'),
};

/**
 * @param {string} name Such as 'linux-x64'.
 * @returns {Target}
 */
export function find_target(name) {
  if (!Object.hasOwn(PLATFORMS, name)) {
    fail(
      `there is no static build for ${name}, only for ${Object.keys(PLATFORMS).join(', ')}. ` +
        `Elsewhere, install SDL2 and the other libraries of native/build.json, and run \`npm run build\`.`,
    );
  }
  const platform = PLATFORMS[name];
  const [os, arch] = name.split('-');
  const is_cross = name !== HOST || os === 'win32';
  if (is_cross && !(platform.triplet && process.platform === 'linux')) {
    fail(`${name} cannot be built on ${HOST}: run this on ${platform.triplet ? 'Debian' : `a ${name} machine`}.`);
  }
  // Of mingw's two compilers, only this one has std::thread.
  const threads = os === 'win32' ? '-posix' : '';
  const tools = is_cross
    ? {
        cc: `${platform.triplet}-gcc${threads}`,
        cxx: `${platform.triplet}-g++${threads}`,
        strip: `${platform.triplet}-strip`,
      }
    : { cc: 'cc', cxx: 'c++', strip: 'strip' };
  const folder = join(CACHE, name);
  return { ...platform, ...tools, name, os, arch, is_cross, folder, prefix: join(folder, 'prefix') };
}

/**
 * The folders of a target's prefix that hold headers.
 * @param {Target} target
 */
export function include_folders({ prefix }) {
  return ['', 'SDL2', 'freetype2'].map((folder) => join(prefix, 'include', folder));
}
