// The platforms that have a prebuilt addon, and how to compile for each.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../lib/cache.mjs';
import { conda_client, environment_folder } from '../lib/conda.mjs';
import { ROOT, fail } from '../lib/run.mjs';

/**
 * @typedef {object} Platform
 * @property {string} system CMake's name for it.
 * @property {string} processor
 * @property {string} [triplet] Debian's name for it.
 * @property {string} [debian] Debian's name for the architecture.
 * @property {string[]} flags For every file compiled.
 * @property {string[]} link The linker's flags, and the libraries that every such machine has.
 *
 * @typedef {object} Compiler
 * @property {string} cc
 * @property {string} cxx
 * @property {string} strip
 * @property {string} [conda] The environment that holds it.
 * @property {string} [apt] The package that holds it.
 *
 * @typedef {Platform & Compiler & { name: string, os: string, arch: string, is_cross: boolean, folder: string,
 *   sanitizer_flags: string[] }} Target
 */

export const HOST = `${process.platform}-${process.arch}`;

export const OLDEST_MACOS = '13.3';

const LINUX_LINK = [
  // Node requires only the libstdc++ of GCC 8, which is too old for C++20.
  '-static-libstdc++',
  // Node has a zlib and a libstdc++ of its own, which must not override ours.
  `-Wl,--version-script=${join(ROOT, 'scripts/static/exports.map')}`,
  ...['-Wl,--gc-sections', '-lm', '-ldl', '-lpthread'],
];

const WINDOWS_LIBRARIES = 'user32 gdi32 winmm imm32 ole32 oleaut32 version uuid advapi32 setupapi shell32';

const MAC_FRAMEWORKS =
  'AudioToolbox AudioUnit AVFoundation Carbon Cocoa CoreAudio CoreHaptics CoreMIDI CoreVideo ForceFeedback GameController IOKit';

/** @param {string} processor @param {string} debian @returns {Platform} */
const linux = (processor, debian) => ({
  system: 'Linux',
  processor,
  triplet: `${processor}-linux-gnu`,
  debian,
  flags: [],
  link: LINUX_LINK,
});

/** @param {string} processor @returns {Platform} */
const mac = (processor) => ({
  system: 'Darwin',
  processor,
  flags: [`-mmacosx-version-min=${OLDEST_MACOS}`],
  link: ['-Wl,-dead_strip', '-liconv', ...MAC_FRAMEWORKS.split(' ').map((name) => `-Wl,-framework,${name}`)],
});

/** @type {Record<string, Platform>} */
export const PLATFORMS = {
  'linux-x64': linux('x86_64', 'amd64'),
  'linux-arm64': linux('aarch64', 'arm64'),
  'win32-x64': {
    system: 'Windows',
    processor: 'AMD64',
    triplet: 'x86_64-w64-mingw32',
    // GCC spills AVX registers as if Windows aligned the stack to 32 bytes, and it aligns it to 16.
    flags: ['-Wa,-muse-unaligned-vector-move'],
    link: ['-static', '-Wl,--gc-sections', ...WINDOWS_LIBRARIES.split(' ').map((name) => `-l${name}`)],
  },
  'darwin-arm64': mac('arm64'),
  'darwin-x64': mac('x86_64'),
};

/** The flags of a sanitized build, for both the addon and the libraries. */
const SANITIZERS = ['-O1', '-g1', '-fno-omit-frame-pointer', '-fsanitize=address'];

/**
 * conda-forge's GCC comes with glibc 2.28, the oldest that Node runs on. Without it, the machine's own compiler makes
 * an addon that needs a glibc as recent as this machine's.
 * @param {string} name
 * @returns {Compiler}
 */
function find_compiler(name) {
  const { system, processor, triplet } = PLATFORMS[name];
  if (system === 'Windows') {
    // Of mingw's two compilers, only this one has std::thread.
    const [cc, cxx] = ['gcc', 'g++'].map((tool) => `${triplet}-${tool}-posix`);
    return { cc, cxx, strip: `${triplet}-strip`, apt: 'g++-mingw-w64-x86-64-posix' };
  }
  const conda = `gcc-${name}`;
  if (system === 'Linux' && (name !== HOST || conda_client() || existsSync(environment_folder(conda)))) {
    const prefix = join(environment_folder(conda), `bin/${processor}-conda-linux-gnu`);
    return { cc: `${prefix}-gcc`, cxx: `${prefix}-g++`, strip: `${prefix}-strip`, conda };
  }
  return { cc: 'cc', cxx: 'c++', strip: 'strip', apt: 'g++' };
}

/**
 * @param {string} label A platform, such as 'linux-x64'. With '+sanitized' after it, everything is built for
 *   AddressSanitizer.
 * @returns {Target}
 */
export function find_target(label) {
  const name = label.replace(/\+sanitized$/, '');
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
  const sanitizer_flags = label === name ? [] : SANITIZERS;
  const compiler = find_compiler(name);
  // conda-forge's own specs would give the addon an RPATH that points into the compiler's folder.
  const link = [...platform.link, ...(compiler.conda ? ['-specs=builtin.specs'] : [])];
  return { ...platform, ...compiler, link, name, os, arch, is_cross, sanitizer_flags, folder: join(CACHE, label) };
}
