import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
    env: { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' },
    // SDL's devices belong to a process's main thread.
    pool: 'forks',
    // Tests run the built package as Node loads it, untransformed.
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: process.env.NODE_V8_COVERAGE ? ['test/support/save_coverage.ts'] : [],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
