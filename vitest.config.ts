import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig } from 'vitest/config';

// Set by scripts/test_on.mjs. On Linux, it names the Node that Vitest's workers should use.
const emulated = process.env.TSGAME_EMULATED;
if (emulated && process.platform === 'linux') process.execPath = emulated;

// These start Xvfb or sway, or take OpenGL from Mesa with no screen.
const NEEDS_LINUX = ['test/*/{x11,wayland}/**', 'test/render/{examples,opengl,screens}.test.ts'];
// These compile an addon with Unix's flags and threads, or run the build scripts, which do not work on Windows.
const NEEDS_UNIX = ['test/c_api/**', 'test/scripts/**'];

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      ...(process.platform === 'linux' ? [] : NEEDS_LINUX),
      ...(process.platform === 'win32' ? NEEDS_UNIX : []),
    ],
    env: { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' },
    // Only a process's main thread can use SDL's devices.
    pool: 'forks',
    // By default a machine with two cores would run one file at a time.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    // Tests run the built package as Node loads it, untransformed.
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: process.env.NODE_V8_COVERAGE ? ['test/support/save_coverage.ts'] : [],
    testTimeout: emulated ? 600_000 : 60_000,
    hookTimeout: emulated ? 600_000 : 60_000,
  },
});
