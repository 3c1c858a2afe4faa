// Every library that a release links: where its source comes from, its licence, and how it is built.
// A library is built by its own CMake project, unless a list of files does the same job with less.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../lib/run.mjs';

/**
 * @typedef {object} Recipe
 * @property {string} debian The source package and its suite.
 * @property {string} archive
 * @property {string} sha256
 * @property {string} licence An SPDX expression.
 * @property {string[]} notices The files that hold the licence's text.
 * @property {string[]} [needs]
 * @property {string} [library] The name to link, if not the recipe's.
 * @property {Record<string, string>} [cmake] Settings for its own CMake project.
 * @property {(build: string) => void} [check] Looks over the finished build folder.
 * @property {string[]} [files] Patterns of the files to compile.
 * @property {string[]} [flags]
 * @property {string[]} [includes]
 * @property {string[]} [headers] Patterns of the headers to install.
 * @property {string} [header_folder]
 * @property {Record<string, string>} [header_trees] Folders of headers to install whole.
 * @property {Record<string, string>} [copies] Files of the source to copy to another name.
 * @property {string[]} [additions] Folders of ours to copy into the source.
 * @property {[file: string, pattern: string, replacement: string][]} [edits]
 */

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

/** @param {string} names */
const defines = (names) => words(names).map((name) => `-D${name}`);

/** @param {string} value @param {string} names */
const all = (value, names) => Object.fromEntries(words(names).map((name) => [name, value]));

/**
 * SDL leaves out, without a word, a driver whose headers it cannot use.
 * @param {string} build
 */
function check_linux_drivers(build) {
  const config = readdirSync(build, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('SDL_config.h'))
    .map((file) => readFileSync(join(build, file), 'utf8'))
    .join();
  for (const driver of words('VIDEO_DRIVER_X11 VIDEO_DRIVER_WAYLAND AUDIO_DRIVER_ALSA AUDIO_DRIVER_PULSEAUDIO')) {
    if (!config.includes(`#define SDL_${driver}_DYNAMIC "`)) fail(`SDL left out ${driver}: see the logs in ${build}.`);
  }
}

/** @type {Record<string, Partial<Recipe>>} */
const PORTMIDI_BY_OS = {
  linux: {
    files: ['pm_linux/*.c', 'porttime/ptlinux.c', 'lazy_alsa.c'],
    flags: ['-DPMALSA', '-includelazy_alsa.h'],
    additions: ['scripts/static/portmidi'],
  },
  win32: {
    files: ['pm_win/*.c', 'porttime/ptwinmm.c'],
    // Its callbacks take pointers as 32-bit numbers.
    edits: [['pm_win/pmwinmm.c', String.raw`DWORD( +dw(?:Instance|Param\d))`, 'DWORD_PTR$1']],
  },
  darwin: { files: ['pm_mac/*.c', 'porttime/ptmacosx_mach.c'] },
};

/**
 * @param {string} os
 * @returns {Record<string, Recipe>}
 */
export const recipes = (os) => ({
  sdl2: {
    debian: 'libsdl2/trixie',
    archive: 'libsdl2_2.32.4+dfsg.orig.tar.gz',
    sha256: 'd364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277',
    licence: 'Zlib AND BSD-3-Clause',
    notices: ['LICENSE.txt', 'src/hidapi/LICENSE-bsd.txt', 'src/video/yuv2rgb/LICENSE'],
    library: 'SDL2',
    cmake: {
      ...all('OFF', 'SDL_SHARED SDL_TEST SDL_VULKAN SDL_KMSDRM SDL_IBUS SDL_LIBSAMPLERATE SDL_HIDAPI_LIBUSB SDL_RPI'),
      ...all('OFF', 'SDL_JACK SDL_PIPEWIRE SDL_SNDIO SDL_NAS SDL_ESD SDL_ARTS SDL_OSS SDL_CCACHE'),
      // Debian's archive omits Metal's compiled shaders. OpenGL and software remain.
      ...all('OFF', 'SDL_RENDER_METAL SDL_METAL'),
      ...all('ON', 'SDL_STATIC SDL_STATIC_PIC SDL2_DISABLE_SDL2MAIN'),
      // SDL's checks link against libX11, whose own dependencies are not in the sysroot.
      ...(os === 'linux' && { CMAKE_EXE_LINKER_FLAGS: '-Wl,--allow-shlib-undefined' }),
    },
    // The jump table would keep every function of SDL alive, and let the environment swap in another SDL.
    edits: [['src/dynapi/SDL_dynapi.h', '#define SDL_DYNAMIC_API 1', '#define SDL_DYNAMIC_API 0']],
    check: os === 'linux' ? check_linux_drivers : undefined,
  },
  highway: {
    debian: 'highway/trixie',
    archive: 'highway_1.2.0.orig.tar.gz',
    sha256: '7e0be78b8318e8bdbf6fa545d2ecb4c90f947df03f7aadc42c1967f019e63343',
    licence: 'BSD-3-Clause',
    notices: ['LICENSE-BSD3'],
    files: words('abort aligned_allocator per_target print targets').map((name) => `hwy/${name}.cc`),
    flags: ['-std=c++17'],
    headers: [],
    header_trees: { hwy: 'hwy' },
  },
  zlib: {
    debian: 'zlib/trixie',
    archive: 'zlib_1.3.dfsg+really1.3.1.orig.tar.gz',
    sha256: '60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb',
    licence: 'Zlib',
    notices: ['LICENSE'],
    files: words('adler32.c *compr*.c crc32.c deflate.c inf*.c trees.c zutil.c'),
    headers: ['zlib.h', 'zconf.h'],
  },
  png: {
    debian: 'libpng1.6/trixie',
    archive: 'libpng1.6_1.6.48.orig.tar.gz',
    sha256: 'b17e99026055727e8cba99160c3a9a7f9af788e9f786daeadded5a42243f1dd0',
    licence: 'libpng-2.0',
    notices: ['LICENSE'],
    needs: ['zlib'],
    copies: { 'scripts/pnglibconf.h.prebuilt': 'pnglibconf.h' },
    files: words('png.c png[egmprsw]*.c pngtrans.c'),
    flags: defines('PNG_ARM_NEON_OPT=0'),
    headers: words('png.h pngconf.h pnglibconf.h'),
  },
  jpeg: {
    debian: 'libjpeg-turbo/trixie',
    archive: 'libjpeg-turbo_2.1.5.orig.tar.gz',
    sha256: '254f3642b04e309fee775123133c6464181addc150499561020312ec61c1bf7c',
    licence: 'IJG AND BSD-3-Clause AND Zlib',
    notices: ['LICENSE.md', 'README.ijg'],
    cmake: all('OFF', 'ENABLE_SHARED WITH_TURBOJPEG'),
  },
  webp: {
    debian: 'libwebp/trixie',
    archive: 'libwebp_1.5.0.orig.tar.gz',
    sha256: '7d6fab70cf844bf6769077bd5d7a74893f8ffd4dfb42861745750c63c2a5c92c',
    licence: 'BSD-3-Clause',
    notices: ['COPYING', 'PATENTS'],
    files: words('src/dec/*.c src/demux/*.c src/dsp/*.c src/utils/*.c'),
    headers: ['src/webp/*.h'],
    header_folder: 'webp',
  },
  sdl2_image: {
    debian: 'libsdl2-image/trixie',
    archive: 'libsdl2-image_2.8.8+dfsg.orig.tar.gz',
    sha256: '3d807efed04b0b567f2a2dec4f899e90d1527be30f1450ad26215f2cd9956759',
    licence: 'Zlib AND MIT',
    notices: ['LICENSE.txt', 'src/nanosvg.h', 'src/qoi.h'],
    // Its built-in decoders would be smaller, but their pixels differ from those of libpng and libjpeg.
    needs: ['sdl2', 'png', 'jpeg', 'webp'],
    files: ['src/IMG*.c'],
    includes: ['include'],
    flags: [
      ...words('BMP GIF JPG LBM PCX PNG PNM QOI SVG TGA WEBP XCF XPM XV').map((format) => `-DLOAD_${format}`),
      ...defines('SDL_IMAGE_SAVE_JPG=1 SDL_IMAGE_SAVE_PNG=1 SDL_IMAGE_USE_COMMON_BACKEND'),
    ],
    headers: ['include/SDL_image.h'],
    header_folder: 'SDL2',
  },
  freetype: {
    debian: 'freetype/trixie',
    archive: 'freetype_2.13.3+dfsg.orig.tar.xz',
    sha256: '686ec73cbf6783b245dd068a09ce807b729ac0f8a46dd70f7867923c32fdf4de',
    licence: 'FTL AND MIT',
    notices: ['docs/FTL.TXT', 'src/bdf/README', 'src/pcf/README'],
    // Colour emoji are PNG pictures.
    needs: ['png'],
    cmake: all('ON', 'FT_REQUIRE_ZLIB FT_REQUIRE_PNG FT_DISABLE_BZIP2 FT_DISABLE_BROTLI FT_DISABLE_HARFBUZZ'),
  },
  harfbuzz: {
    debian: 'harfbuzz/trixie',
    archive: 'harfbuzz_10.2.0.orig.tar.xz',
    sha256: '620e3468faec2ea8685d32c46a58469b850ef63040b3565cde05959825b48227',
    licence: 'MIT-Modern-Variant',
    notices: ['COPYING'],
    needs: ['freetype'],
    files: ['src/harfbuzz.cc'],
    flags: [
      ...words('-std=c++17 -Os -fno-exceptions -fno-rtti'),
      // FreeType draws the glyphs, so only shaping is needed.
      ...defines('HAVE_FREETYPE HB_NO_DRAW HB_NO_PAINT HB_NO_COLOR HB_NO_CFF HB_NO_MATH HB_NO_BUFFER_SERIALIZE'),
      ...defines('HB_NO_BUFFER_VERIFY'),
    ],
    headers: ['src/hb*.h'],
  },
  sdl2_ttf: {
    debian: 'libsdl2-ttf/trixie',
    archive: 'libsdl2-ttf_2.24.0+dfsg.orig.tar.gz',
    sha256: '13cc12b24e28323e1ea257630ae6cc7617e3b34fee7ac70c7a81200b89967bf8',
    licence: 'Zlib',
    notices: ['LICENSE.txt'],
    needs: ['sdl2', 'harfbuzz'],
    files: ['SDL_ttf.c'],
    flags: defines('TTF_USE_HARFBUZZ=1'),
    headers: ['SDL_ttf.h'],
    header_folder: 'SDL2',
  },
  // libxmp plays the same formats, but is under the LGPL.
  modplug: {
    debian: 'libmodplug/trixie',
    archive: 'libmodplug_0.8.9.0.orig.tar.gz',
    sha256: '457ca5a6c179656d66c01505c0d95fafaead4329b9dbaa0f997d00a3508ad9de',
    licence: 'LicenseRef-public-domain',
    notices: ['COPYING'],
    files: ['src/*.cpp'],
    includes: ['src', 'src/libmodplug'],
    flags: [
      ...words('-std=gnu++11 -fno-strict-aliasing -fsigned-char'),
      ...defines(`MODPLUG_STATIC HAVE_STDINT_H HAVE_INTTYPES_H HAVE_SINF ${os === 'win32' ? '' : 'HAVE_SETENV'}`),
    ],
    headers: ['src/modplug.h'],
    header_folder: 'libmodplug',
  },
  sdl2_mixer: {
    // The next release's archive lacks the MP3 decoder.
    debian: 'libsdl2-mixer/bookworm',
    archive: 'libsdl2-mixer_2.6.2+dfsg.orig.tar.xz',
    sha256: '648d9545a92a4839b5edecc775d54608516bc8963d609a8d2193df94518ca072',
    licence: 'Zlib AND (MIT-0 OR Unlicense)',
    notices: ['LICENSE.txt', 'src/codecs/dr_libs/LICENSE'],
    needs: ['sdl2', 'modplug'],
    files: ['src/*.c', 'src/codecs/*.c'],
    includes: ['include', 'src', 'src/codecs'],
    flags: defines(
      'MUSIC_WAV MUSIC_OGG OGG_USE_STB MUSIC_MP3_DRMP3 MUSIC_FLAC_DRFLAC MUSIC_MOD_MODPLUG MODPLUG_STATIC',
    ),
    headers: ['include/SDL_mixer.h'],
    header_folder: 'SDL2',
  },
  sdl2_gfx: {
    debian: 'libsdl2-gfx/trixie',
    archive: 'libsdl2-gfx_1.0.4+dfsg.orig.tar.gz',
    sha256: 'af55b6515d6850779a9d69a4775d3c8cc5859872d4e8f31935ea5bfe6b10b7b2',
    licence: 'Zlib',
    notices: ['COPYING'],
    needs: ['sdl2'],
    files: ['SDL2_gfxPrimitives.c', 'SDL2_rotozoom.c'],
    headers: ['SDL2_gfxPrimitives.h', 'SDL2_rotozoom.h'],
    header_folder: 'SDL2',
  },
  portmidi: {
    debian: 'portmidi/trixie',
    archive: 'portmidi_217.orig.tar.gz',
    sha256: '5bc8c44c4a5604e063713cc2f3aa7eb73abbde619a1221d1546439e085c44400',
    licence: 'MIT',
    notices: ['license.txt'],
    ...PORTMIDI_BY_OS[os],
    files: ['pm_common/*.c', 'porttime/porttime.c', ...(PORTMIDI_BY_OS[os].files ?? [])],
    includes: ['pm_common', 'porttime'],
    // Newer compilers refuse its old C.
    flags: ['-std=gnu89', '-Wno-error=incompatible-pointer-types', ...(PORTMIDI_BY_OS[os].flags ?? [])],
    headers: ['pm_common/portmidi.h', 'pm_common/pmutil.h', 'porttime/porttime.h'],
  },
});

/**
 * The named recipes and all that they need, each after its needs.
 * @param {{ os: string }} target
 * @param {string[]} names
 */
export function recipes_for({ os }, names) {
  const known = recipes(os);
  /** @type {(name: string) => string[]} */
  const with_needs = (name) => {
    if (!known[name]) fail(`the library ${name} has no static build: add it to scripts/static/recipes.mjs.`);
    return [...(known[name].needs ?? []).flatMap(with_needs), name];
  };
  return [...new Set(names.flatMap(with_needs))].map((name) => ({ name, ...known[name] }));
}
