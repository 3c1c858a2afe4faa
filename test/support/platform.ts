// What some tests need of the system, and not every system has.

/** On Windows, one process cannot send another a signal: `kill` ends it at once, with exit code 1. */
export const HAS_SIGNALS = process.platform !== 'win32';

/** How a command ends after `kill` with SIGKILL. */
export const KILLED = HAS_SIGNALS ? 'SIGKILL' : 1;

/** Mesa gives OpenGL through EGL with no screen. Windows and macOS need a screen for it. */
export const HAS_OFFSCREEN_OPENGL = process.platform === 'linux';

/** How many times its usual bound of memory a process may take: AddressSanitizer pads each block and holds freed ones. */
export const MEMORY_TIMES = process.env.ASAN_OPTIONS ? 4 : 1;
