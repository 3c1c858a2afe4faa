// Every library that a release links: its licence, and how it is built. pins.json says which release is used.
// A library is built by its own CMake project, unless a list of files is simpler.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../lib/run.mjs';

/**
 * @typedef {object} BuildRule With neither `cmake` nor `files`, the library is header-only.
 * @property {string} debian The source package.
 * @property {string} licence An SPDX expression.
 * @property {string[]} notices The files that hold the licence's text.
 * @property {string[]} [needs] Its dependencies.
 * @property {string} [library] The name to link, if it differs from the rule's.
 * @property {Record<string, string>} [cmake] Settings for its own CMake project.
 * @property {(build: string) => void} [check] Checks the finished build folder.
 * @property {string[]} [files] Patterns of the files to compile.
 * @property {string[]} [flags]
 * @property {string[]} [includes]
 * @property {Record<string, string>} [headers] Headers, or folders of them, and the folder that each is installed in.
 * @property {string} [searched] A subfolder of the installed headers to add to the include path.
 * @property {string[]} [client_flags] For both the library and the code that includes its headers.
 * @property {Record<string, string>} [copies] Files of the source to copy to another name.
 * @property {string[]} [additions] Folders of this project to copy into the source.
 * @property {[file: string, pattern: string, replacement: string][]} [edits]
 */

/** @param {string} text */
const words = (text) => text.trim().split(/\s+/);

/** @param {string} names */
const defines = (names) => words(names).map((name) => `-D${name}`);

/** @param {string} value @param {string} names */
const all = (value, names) => Object.fromEntries(words(names).map((name) => [name, value]));

/** @param {string} folder @param {string} names */
const c_files = (folder, names) => words(names).map((name) => `${folder}/${name}.c`);

/** The macros of SDL_config.h that each system's build must define. @type {Record<string, string>} */
const SDL_FEATURES = {
  linux: `SDL_VIDEO_DRIVER_X11_DYNAMIC SDL_VIDEO_DRIVER_X11_DYNAMIC_XINPUT2 SDL_VIDEO_DRIVER_X11_DYNAMIC_XRANDR
    SDL_VIDEO_DRIVER_WAYLAND_DYNAMIC SDL_VIDEO_DRIVER_WAYLAND_DYNAMIC_LIBDECOR SDL_VIDEO_DRIVER_KMSDRM_DYNAMIC
    SDL_AUDIO_DRIVER_ALSA_DYNAMIC SDL_AUDIO_DRIVER_PULSEAUDIO_DYNAMIC
    SDL_VIDEO_OPENGL_GLX SDL_VIDEO_OPENGL_EGL SDL_VIDEO_OPENGL_ES2 SDL_VIDEO_RENDER_OGL_ES2
    HAVE_LIBUDEV_H SDL_UDEV_DYNAMIC HAVE_DBUS_DBUS_H HAVE_IBUS_IBUS_H HAVE_FCITX`,
  win32: `SDL_VIDEO_DRIVER_WINDOWS SDL_AUDIO_DRIVER_WASAPI SDL_VIDEO_OPENGL_WGL SDL_VIDEO_RENDER_D3D SDL_VIDEO_RENDER_D3D11
    SDL_JOYSTICK_XINPUT SDL_JOYSTICK_DINPUT`,
  darwin: 'SDL_VIDEO_DRIVER_COCOA SDL_AUDIO_DRIVER_COREAUDIO SDL_VIDEO_OPENGL_CGL SDL_JOYSTICK_IOKIT',
};
const COMMON_SDL_FEATURES =
  'SDL_VIDEO_DRIVER_OFFSCREEN SDL_VIDEO_DRIVER_DUMMY SDL_VIDEO_RENDER_OGL SDL_JOYSTICK_HIDAPI';

/**
 * SDL silently leaves out a feature whose headers it cannot use.
 * @param {string} os
 * @param {string} build
 */
function check_sdl_features(os, build) {
  const config = readdirSync(build, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('SDL_config.h'))
    .map((file) => readFileSync(join(build, file), 'utf8'))
    .join();
  for (const name of words(`${SDL_FEATURES[os]} ${COMMON_SDL_FEATURES}`)) {
    if (!new RegExp(`^#define ${name} [1"]`, 'm').test(config)) fail(`SDL left out ${name}: see the logs in ${build}.`);
  }
}

/** @type {Record<string, Partial<BuildRule>>} */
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

/** FluidSynth is under the LGPL, so it is loaded at run time. @type {Partial<BuildRule>} */
const MIXER_WITH_FLUIDSYNTH = {
  files: ['src/*.c', 'src/codecs/*.c'],
  flags: defines('MUSIC_MID_FLUIDSYNTH FLUIDSYNTH_DYNAMIC="libfluidsynth.so.3"'),
  additions: ['scripts/static/sdl2_mixer'],
  // FluidSynth 2.0 and 2.1, as in Ubuntu 20.04, have the same functions under an older name.
  edits: [
    [
      'src/codecs/music_fluidsynth.c',
      String.raw`SDL_LoadObject\(FLUIDSYNTH_DYNAMIC\);`,
      '$& if (!fluidsynth.handle) fluidsynth.handle = SDL_LoadObject("libfluidsynth.so.2");',
    ],
  ],
};

/** @type {Partial<BuildRule>} */
const MIXER_WITH_SYSTEM_SYNTHESIZER = {
  files: ['src/*.c', 'src/codecs/*.c', 'src/codecs/native_midi/*.c'],
  flags: defines('MUSIC_MID_NATIVE'),
};

/** @typedef {(os: string) => Record<string, BuildRule>} BuildRules */

/** @type {BuildRules} */
const core = (os) => ({
  sdl2: {
    debian: 'libsdl2',
    licence: 'Zlib AND BSD-3-Clause',
    notices: ['LICENSE.txt', 'src/hidapi/LICENSE-bsd.txt', 'src/video/yuv2rgb/LICENSE'],
    library: 'SDL2',
    searched: 'SDL2',
    cmake: {
      ...all('OFF', 'SDL_SHARED SDL_TEST SDL_VULKAN SDL_LIBSAMPLERATE SDL_HIDAPI_LIBUSB SDL_RPI'),
      ...all('OFF', 'SDL_JACK SDL_PIPEWIRE SDL_SNDIO SDL_NAS SDL_ESD SDL_ARTS SDL_OSS SDL_CCACHE'),
      // Debian's archive omits Metal's compiled shaders. OpenGL and software remain.
      ...all('OFF', 'SDL_RENDER_METAL SDL_METAL'),
      ...all('ON', 'SDL_STATIC SDL_STATIC_PIC SDL2_DISABLE_SDL2MAIN SDL_OFFSCREEN'),
      // SDL's checks link against libX11, whose own dependencies are not in the sysroot.
      ...(os === 'linux' && { CMAKE_EXE_LINKER_FLAGS: '-Wl,--allow-shlib-undefined' }),
    },
    edits: [
      // The jump table would keep every function of SDL alive, and let the environment swap in another SDL.
      ['src/dynapi/SDL_dynapi.h', '#define SDL_DYNAMIC_API 1', '#define SDL_DYNAMIC_API 0'],
      // SDL checks the wrong pointer, and crashes if it has failed to recreate a window for lack of an OpenGL library.
      [
        'src/video/wayland/SDL_waylandwindow.c',
        String.raw`if \(data\)(?= \{\n#ifdef SDL_VIDEO_OPENGL_EGL)`,
        'if (wind)',
      ],
    ],
    check: (build) => check_sdl_features(os, build),
  },
  highway: {
    debian: 'highway',
    licence: 'BSD-3-Clause',
    notices: ['LICENSE-BSD3'],
    files: words('abort aligned_allocator per_target print targets').map((name) => `hwy/${name}.cc`),
    flags: ['-std=c++17'],
    headers: { hwy: 'hwy' },
  },
  xxhash: {
    debian: 'xxhash',
    licence: 'BSD-2-Clause',
    notices: ['LICENSE'],
    headers: all('', 'xxhash.h'),
  },
});

/** @type {BuildRules} */
const pictures = () => ({
  zlib: {
    debian: 'zlib',
    licence: 'Zlib',
    notices: ['LICENSE'],
    files: words('adler32.c *compr*.c crc32.c deflate.c inf*.c trees.c zutil.c'),
    headers: all('', 'zlib.h zconf.h'),
  },
  deflate: {
    debian: 'libdeflate',
    licence: 'MIT',
    notices: ['COPYING'],
    files: words('lib/*.c lib/arm/*.c lib/x86/*.c'),
    headers: all('', 'libdeflate.h'),
  },
  png: {
    debian: 'libpng1.6',
    licence: 'libpng-2.0',
    notices: ['LICENSE'],
    needs: ['zlib'],
    copies: { 'scripts/pnglibconf.h.prebuilt': 'pnglibconf.h' },
    files: words('png.c png[egmprsw]*.c pngtrans.c'),
    flags: defines('PNG_ARM_NEON_OPT=0'),
    headers: all('', 'png.h pngconf.h pnglibconf.h'),
  },
  jpeg: {
    debian: 'libjpeg-turbo',
    licence: 'IJG AND BSD-3-Clause AND Zlib',
    notices: ['LICENSE.md', 'README.ijg'],
    cmake: { ...all('OFF', 'ENABLE_SHARED WITH_TURBOJPEG WITH_TOOLS WITH_TESTS'), REQUIRE_SIMD: 'ON' },
  },
  webp: {
    debian: 'libwebp',
    licence: 'BSD-3-Clause',
    notices: ['COPYING', 'PATENTS'],
    files: [
      ...c_files('src', 'dec/* demux/* utils/*'),
      ...c_files('src/dsp', 'alpha* cpu dec* filters* lossless lossless_[ans]* rescaler* upsampling* yuv*'),
    ],
    headers: { 'src/webp': 'webp' },
  },
  tiff: {
    debian: 'tiff',
    licence: 'libtiff',
    notices: ['LICENSE.md'],
    needs: ['zlib', 'deflate', 'jpeg'],
    cmake: {
      ...all('OFF', 'tiff-tools tiff-tests tiff-contrib tiff-docs tiff-cxx tiff-opengl'),
      ...all('OFF', 'jbig lerc lzma webp zstd pixarlog old-jpeg'),
      ...all('ON', 'zlib libdeflate jpeg jpeg-prefer-standard'),
      // Its search for libm would be confined to the sysroot.
      CMath_HAVE_LIBC_POW: 'ON',
    },
  },
  sdl2_image: {
    debian: 'libsdl2-image',
    licence: 'Zlib AND MIT',
    notices: ['LICENSE.txt', 'src/qoi.h'],
    needs: ['sdl2'],
    files: ['src/IMG*.c'],
    includes: ['include'],
    flags: [
      ...words('PCX PNM QOI TGA').map((format) => `-DLOAD_${format}`),
      ...defines('SDL_IMAGE_SAVE_JPG=0 SDL_IMAGE_SAVE_PNG=0 SDL_IMAGE_USE_COMMON_BACKEND'),
    ],
    headers: { include: '' },
  },
});

/** @type {BuildRules} */
const text = (os) => ({
  brotli: {
    debian: 'brotli',
    licence: 'MIT',
    notices: ['LICENSE'],
    library: 'brotlidec',
    files: c_files('c', 'common/* dec/*'),
    includes: ['c/include'],
    headers: { 'c/include': '' },
  },
  freetype: {
    debian: 'freetype',
    licence: 'FTL AND MIT',
    notices: ['docs/FTL.TXT', 'src/bdf/README', 'src/pcf/README'],
    // Colour emoji are PNG pictures, and WOFF2 is packed with Brotli.
    needs: ['png', 'brotli'],
    searched: 'freetype2',
    cmake: all('ON', 'FT_REQUIRE_ZLIB FT_REQUIRE_PNG FT_REQUIRE_BROTLI FT_DISABLE_BZIP2 FT_DISABLE_HARFBUZZ'),
  },
  harfbuzz: {
    debian: 'harfbuzz',
    licence: 'MIT-Modern-Variant',
    notices: ['COPYING'],
    needs: ['freetype'],
    files: ['src/harfbuzz.cc'],
    flags: [
      ...words('-std=c++17 -Os -fno-exceptions -fno-rtti'),
      // FreeType draws the glyphs, so only shaping is needed.
      ...defines('HAVE_FREETYPE HB_NO_DRAW HB_NO_PAINT HB_NO_COLOR HB_NO_CFF HB_NO_MATH HB_NO_BUFFER_SERIALIZE'),
      ...defines('HB_NO_BUFFER_VERIFY'),
      // Without these it would read each installed font whole, to learn its name.
      ...(os === 'win32' ? [] : defines('HAVE_MMAP HAVE_SYS_MMAN_H HAVE_UNISTD_H')),
    ],
    headers: { src: '' },
  },
});

/** @type {BuildRules} */
const sound = (os) => ({
  ogg: {
    debian: 'libogg',
    licence: 'BSD-3-Clause',
    notices: ['COPYING'],
    cmake: all('OFF', 'INSTALL_DOCS BUILD_TESTING'),
  },
  vorbisfile: {
    debian: 'libvorbis',
    licence: 'BSD-3-Clause',
    notices: ['COPYING'],
    needs: ['ogg'],
    files: c_files(
      'lib',
      `analysis bitrate block codebook envelope floor? info lookup lpc lsp mapping0 mdct psy registry res0 sharedbook
      smallft synthesis vorbisfile window`,
    ),
    includes: ['include'],
    flags: os === 'win32' ? [] : defines('HAVE_ALLOCA_H'),
    headers: { include: '' },
  },
  flac: {
    debian: 'flac',
    licence: 'BSD-3-Clause',
    notices: ['COPYING.Xiph'],
    needs: ['ogg'],
    files: [
      ...c_files('src/libFLAC', 'bitmath bitreader cpu crc fixed float format lpc md5 memory stream_decoder'),
      ...c_files('src/libFLAC', 'ogg_decoder_aspect ogg_mapping'),
      ...(os === 'win32' ? ['src/share/win_utf8_io/win_utf8_io.c'] : []),
    ],
    includes: ['include', 'src/libFLAC/include'],
    flags: [
      ...defines('FLAC__NO_ASM FLAC__HAS_OGG=1 ENABLE_64_BIT_WORDS=1 WORDS_BIGENDIAN=0 PACKAGE_VERSION=""'),
      ...defines('HAVE_STDINT_H HAVE_INTTYPES_H HAVE_LROUND=1 HAVE_FSEEKO HAVE_BSWAP16 HAVE_BSWAP32'),
    ],
    client_flags: defines('FLAC__NO_DLL'),
    headers: { 'include/FLAC': 'FLAC' },
  },
  opus: {
    debian: 'opus',
    licence: 'BSD-3-Clause',
    notices: ['COPYING'],
    // Only the decoder's files.
    files: [
      ...c_files('src', 'extensions opus opus_decoder opus_multistream opus_multistream_decoder repacketizer'),
      ...c_files('celt', 'bands celt celt_decoder celt_lpc cwrs ent* kiss_fft laplace mathops mdct modes pitch'),
      ...c_files('celt', 'quant_bands rate vq'),
      ...c_files('silk', 'CNG LPC_* NLSF2A NLSF_decode NLSF_stabilize NLSF_unpack PLC bwexpander* code_signs dec*'),
      ...c_files('silk', 'gain_quant init_decoder lin2log log2lin pitch_est_tables resampler* shell_coder sort'),
      ...c_files('silk', 'stereo_MS_to_LR stereo_decode_pred sum_sqr_shift table*'),
    ],
    includes: ['include', 'celt', 'silk', 'silk/float'],
    flags: defines('OPUS_BUILD OPUS_EXPORT= VAR_ARRAYS HAVE_LRINTF HAVE_LRINT ENABLE_HARDENING'),
    headers: { include: 'opus' },
    searched: 'opus',
  },
  opusfile: {
    debian: 'opusfile',
    licence: 'BSD-3-Clause',
    notices: ['COPYING'],
    needs: ['ogg', 'opus'],
    files: c_files('src', 'info internal opusfile stream'),
    includes: ['include'],
    flags: defines('OP_HAVE_LRINTF'),
    headers: { include: 'opus' },
    searched: 'opus',
  },
  // For WAV, AIFF and MP3.
  miniaudio: {
    debian: 'miniaudio',
    licence: 'MIT-0 OR Unlicense',
    notices: ['LICENSE'],
    headers: all('', 'miniaudio.h'),
  },
  openmpt: {
    debian: 'libopenmpt',
    licence: 'BSD-3-Clause',
    notices: ['LICENSE'],
    files: words('common libopenmpt sounddsp soundlib soundlib/plugins soundlib/plugins/dmo').map(
      (dir) => `${dir}/*.cpp`,
    ),
    includes: ['src', 'common'],
    flags: words('-std=c++17 -Os -DLIBOPENMPT_BUILD'),
    // Some modules vary their notes at random. With a fixed seed, a test or replay always gets the same samples.
    edits: [['soundlib/Sndfile.cpp', String.raw`m_PRNG\(mpt::make_prng.*\)`, 'm_PRNG(1u)']],
    headers: all(
      'libopenmpt',
      'libopenmpt/libopenmpt.h libopenmpt/libopenmpt_config.h libopenmpt/libopenmpt_version.h',
    ),
  },
  sdl2_mixer: {
    debian: 'libsdl2-mixer',
    licence: 'Zlib',
    notices: ['LICENSE.txt'],
    needs: ['sdl2'],
    // It only opens the device and plays MIDI files.
    ...(os === 'linux' ? MIXER_WITH_FLUIDSYNTH : MIXER_WITH_SYSTEM_SYNTHESIZER),
    includes: ['include', 'src', 'src/codecs'],
    headers: { include: '' },
  },
  portmidi: {
    debian: 'portmidi',
    licence: 'MIT',
    notices: ['license.txt'],
    ...PORTMIDI_BY_OS[os],
    files: ['pm_common/*.c', 'porttime/porttime.c', ...(PORTMIDI_BY_OS[os].files ?? [])],
    includes: ['pm_common', 'porttime'],
    // Newer compilers refuse its old C.
    flags: ['-std=gnu89', '-Wno-error=incompatible-pointer-types', ...(PORTMIDI_BY_OS[os].flags ?? [])],
    headers: all('', 'pm_common/portmidi.h pm_common/pmutil.h porttime/porttime.h'),
  },
});

/**
 * The rules of the named libraries and their dependencies, with dependencies first.
 * @param {{ os: string }} target
 * @param {string[]} names
 */
export function build_rules_for({ os }, names) {
  const known = { ...core(os), ...pictures(os), ...text(os), ...sound(os) };
  /** @type {(name: string) => string[]} */
  const with_needs = (name) => {
    if (!known[name]) fail(`the library ${name} has no static build: add it to scripts/static/build_rules.mjs.`);
    return [...(known[name].needs ?? []).flatMap(with_needs), name];
  };
  return [...new Set(names.flatMap(with_needs))].map((name) => ({ name, ...known[name] }));
}
