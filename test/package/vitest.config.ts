// The checks of the packed tarball, which `npm run test:package` runs apart from the other tests.
import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

/** Resolves `tsgame` to the installed package, and not to the checkout. */
const installed_package = {
  name: 'installed-package',
  enforce: 'pre',
  resolveId: (id: string) =>
    /^tsgame(\/|$)/.test(id) ? createRequire(`${process.env.TSGAME_INSTALLED}/`).resolve(id) : undefined,
} as const;

export default defineConfig({
  plugins: [installed_package],
  test: {
    include: [
      'test/package/*.check.ts',
      // These start processes and threads, and load dependencies, so they show whether the package has all its files.
      'test/runtime/{checkpoints,clocks,resume,saves}.test.ts',
      'test/runtime/x11/exact.test.ts',
    ],
    env: { SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' },
    globalSetup: 'test/package/install.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
