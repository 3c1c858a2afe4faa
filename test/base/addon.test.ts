import { expect, it } from 'vitest';
import { folder_with } from '../support/games.ts';
import { run_node } from '../support/scripts.ts';

// Otherwise the runs under the sanitizers and for coverage would test the ordinary addon.
it('looks for the addon only in the folder that TSGAME_PREBUILD names', () => {
  const code = `import('tsgame').then(() => console.log('loaded'), (failure) => console.log(failure.message))`;
  const { stdout } = run_node(['--eval', code], { env: { TSGAME_PREBUILD: folder_with({}) } });
  expect(stdout).toMatch(/cannot load its addon/);
});
