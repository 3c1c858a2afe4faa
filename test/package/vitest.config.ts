// The checks of the packed tarball, which `npm run test:package` runs apart from the other tests.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/package/*.check.ts'],
    globalSetup: 'test/package/install.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
