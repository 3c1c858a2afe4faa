// Tests that need a whole desktop environment, which `npm run test:on` installs: see scripts/test_on.mjs.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/desktops/*.check.ts'],
    env: { SDL_AUDIODRIVER: 'dummy' },
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
