// Finds what the machine lacks, and installs it with apt or Homebrew.
import { existsSync } from 'node:fs';
import { libraries, system_includes } from './plan.mjs';
import { fail, on_path, output_of, run } from './run.mjs';

/** @typedef {{ program?: string, file?: string, pkg_config?: string, header?: string, or_pinned?: boolean, apt: string, brew?: string }} Need */

/** @type {Record<string, Need[]>} */
export const NEEDS = {
  build: [
    { program: 'cmake', apt: 'cmake', brew: 'cmake' },
    { program: 'make', apt: 'make', brew: 'make' },
    { program: 'pkg-config', apt: 'pkg-config', brew: 'pkg-config' },
    ...libraries,
  ],
  test: [
    { program: 'Xvfb', apt: 'xvfb' },
    // Mesa: OpenGL and GL ES with no graphics card, under X and without.
    { pkg_config: 'gl', apt: 'libgl-dev' },
    { pkg_config: 'egl', apt: 'libegl-dev' },
    { pkg_config: 'glesv2', apt: 'libgles-dev' },
    { file: '/usr/share/glvnd/egl_vendor.d/50_mesa.json', apt: 'libegl-mesa0' },
    { file: '/usr/share/drirc.d/00-mesa-defaults.conf', apt: 'libgl1-mesa-dri' },
    { program: 'xdotool', apt: 'xdotool' },
    { program: 'openbox', apt: 'openbox' },
    { program: 'sway', apt: 'sway' },
    { program: 'wtype', apt: 'wtype' },
    { program: 'grim', apt: 'grim' },
    { program: 'wl-copy', apt: 'wl-clipboard' },
    { program: 'ps', apt: 'procps' },
    { program: 'xclip', apt: 'xclip' },
    { file: '/usr/share/fonts/X11/misc/fonts.dir', apt: 'xfonts-base' },
    { program: 'pulseaudio', apt: 'pulseaudio' },
    { program: 'parec', apt: 'pulseaudio-utils' },
    { pkg_config: 'fluidsynth', apt: 'libfluidsynth-dev' },
    { file: '/usr/share/sounds/sf2/TimGM6mb.sf2', apt: 'timgm6mb-soundfont' },
    { program: 'hb-shape', apt: 'libharfbuzz-bin' },
    { file: '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf', apt: 'fonts-dejavu-core' },
    { file: '/usr/share/fonts/truetype/noto/NotoSansArabic-Regular.ttf', apt: 'fonts-noto-core' },
    { file: '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc', apt: 'fonts-noto-cjk' },
    { file: '/usr/share/fonts/truetype/noto/NotoColorEmoji.ttf', apt: 'fonts-noto-color-emoji' },
    { file: '/usr/share/fonts/truetype/inter-vf/Inter-roman.var.ttf', apt: 'fonts-inter-variable' },
  ],
  package: [
    { program: 'cmake', apt: 'cmake' },
    { program: 'make', apt: 'make' },
    { program: 'python3', apt: 'python3' },
    { program: 'xz', apt: 'xz-utils' },
    { program: 'patch', apt: 'patch' },
    { program: 'bzip2', apt: 'bzip2' },
    { program: 'mount', apt: 'mount' },
    { program: 'unzip', apt: 'unzip' },
  ],
  ibus: [
    { program: 'dbus-daemon', apt: 'dbus-daemon' },
    { file: '/usr/share/ibus/component/hangul.xml', apt: 'ibus-hangul' },
  ],
  windows: [{ program: 'x86_64-w64-mingw32-g++-posix', apt: 'g++-mingw-w64-x86-64-posix' }],
  lint: [
    { program: 'clang-format', apt: 'clang-format', brew: 'clang-format' },
    { program: 'clang-tidy', apt: 'clang-tidy', brew: 'llvm' },
  ],
};

/** @param {Need} need */
export function is_present({ program, file, pkg_config, header }) {
  if (program) return on_path(program);
  if (file) return existsSync(file);
  if (pkg_config) return output_of('pkg-config', ['--exists', pkg_config]) !== null;
  return output_of('c++', [...system_includes, '-E', '-x', 'c++', '-'], `#include <${header}>`) !== null;
}

/** @param {string[]} names */
function install_with_apt(names) {
  const is_root = process.getuid?.() === 0;
  if (!is_root && !on_path('sudo')) fail(`run this as root, then try again: apt-get install ${names.join(' ')}`);
  console.log(`tsgame: installing system packages with apt: ${names.join(' ')}`);
  const [program, ...prefix] = [...(is_root ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  // The update fails if one third-party source is unreachable, but it still fetches the lists that we need.
  output_of(program, [...prefix, 'update']);
  run(program, [...prefix, 'install', '-y', '-qq', '--no-install-recommends', ...names]);
}

/** @param {Need[]} needs */
export function install_missing(needs) {
  // If apt has no such package, the build uses the pinned source instead.
  const is_offered = (/** @type {Need} */ { or_pinned, apt }) =>
    !or_pinned || (on_path('apt-get') ? Boolean(output_of('apt-cache', ['show', apt])) : on_path('brew'));
  const missing = needs.filter((need) => !is_present(need) && is_offered(need));
  // Windows has no package manager, and runs no test that needs these.
  if (!missing.length || process.platform === 'win32') return;
  const debian_names = missing.map((need) => need.apt);
  if (on_path('apt-get')) return install_with_apt(debian_names);
  if (!on_path('brew')) fail(`install your system's packages for these, then try again: ${debian_names.join(' ')}`);
  const names = missing.flatMap((need) => need.brew ?? []);
  if (!names.length) return;
  console.log(`tsgame: installing system packages with Homebrew: ${names.join(' ')}`);
  run('brew', ['install', ...names]);
}
