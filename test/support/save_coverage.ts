// Vitest kills its workers, so under `npm run coverage` each saves its counts while it can.
import { createRequire } from 'node:module';
import { takeCoverage } from 'node:v8';
import { afterAll } from 'vitest';

afterAll(() => {
  takeCoverage();
  const loaded = Object.values(createRequire(import.meta.url).cache);
  loaded.find((module) => module?.id.endsWith('tsgame.node'))?.exports.base.save_coverage?.();
});
