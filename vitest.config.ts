import { defineConfig } from 'vitest/config';

// Set by scripts/test_on.mjs. On Linux, it names the Node that the workers are to run on.
const emulated = process.env.TSGAME_EMULATED;
if (emulated && process.platform === 'linux') process.execPath = emulated;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
    env: { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' },
    // SDL's devices belong to a process's main thread.
    pool: 'forks',
    // Tests run the built package as Node loads it, untransformed.
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: process.env.NODE_V8_COVERAGE ? ['test/support/save_coverage.ts'] : [],
    testTimeout: emulated ? 600_000 : 60_000,
    hookTimeout: emulated ? 600_000 : 60_000,
  },
});
