// What some tests need of the system, and not every system has.
import { get_sdl_version } from 'tsgame';

/** SDL2's functions on SDL3, as Arch, Fedora and Homebrew ship them. */
export const IS_SDL2_COMPAT = get_sdl_version()[2] >= 50;

/** On Windows, one process cannot send another a signal: `kill` ends it at once, with exit code 1. */
export const HAS_SIGNALS = process.platform !== 'win32';

/** How a command ends after `kill` with SIGKILL. */
export const KILLED = HAS_SIGNALS ? 'SIGKILL' : 1;

/** Mesa gives OpenGL through EGL with no screen. Windows and macOS need a screen for it. */
export const HAS_OFFSCREEN_OPENGL = process.platform === 'linux';

/** Under qemu or wine, by `npm run test:on`. */
const IS_EMULATED = Boolean(process.env.TSGAME_EMULATED);

/** Wine makes no symbolic links. npm installs a folder as one. */
export const HAS_LINKS = !(IS_EMULATED && process.platform === 'win32');

/**
 * How many times its usual bound of memory a process may take. AddressSanitizer pads each block and holds freed ones, and
 * an emulator's own memory counts as the process's.
 */
export const MEMORY_TIMES = process.env.ASAN_OPTIONS ? 4 : IS_EMULATED ? 2 : 1;

/**
 * How long to wait for another process. It is shorter than a test's timeout, so that the wait reports its own failure.
 */
export const PATIENCE_MS = IS_EMULATED ? 200_000 : 55_000;
