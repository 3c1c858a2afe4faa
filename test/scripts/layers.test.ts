import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../scripts/lib/run.mjs';

const eslint = new ESLint({ cwd: ROOT });

async function complaints(file: string, code: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(code, { filePath: `lib/${file}` });
  return messages.map(({ message }) => message);
}

describe('ESLint', () => {
  it.each([
    ['graphics/a.ts', `import '../system/hooks.js';`],
    ['graphics/a/b.ts', `export * from '../../sprite/index.js';`],
    ['graphics/a.ts', `export type { Pane } from './../system/window/pane.js';`],
    ['graphics/a.ts', `await import('../audio/index.js');`],
    ['graphics/a.ts', `export type A = import('../audio/sound.js').Sound;`],
    ['sprite/a.ts', `import '../index.js';`],
    ['c_api/a.ts', `import '../pygame.js';`],
    ['pygame.ts', `import './testing/index.js';`],
  ])('keeps %s from a later layer: %s', async (file, code) => {
    expect(await complaints(file, code)).toEqual([expect.stringContaining('a later layer')]);
  });

  it.each([
    ['math/a.ts', `import '../base/addon.js';`, 'without the addon'],
    ['math/a.ts', `import '../base/sdl.js';`, 'without the addon'],
    ['base/check.ts', `import './addon.js';`, 'without the addon'],
    ['system/a.ts', `import 'tsgame';`, 'by its path'],
    ['system/a.ts', `import '../../test/support/games.js';`, 'no layer'],
    ['fresh/a.ts', `import '../base/check.js';`, 'no layer'],
    ['sprite/a.ts', `export const now = performance.now();`, 'system/timeline.ts'],
    ['audio/a.ts', `export const now = Date.now();`, 'system/timeline.ts'],
    ['system/a.ts', `import { video } from './native.js'; export const size = video.get_size(1);`, '`ask`'],
  ])('refuses in %s: %s', async (file, code, reason) => {
    expect(await complaints(file, code)).toEqual([expect.stringContaining(reason)]);
  });

  it.each([
    `import './check.js';`,
    `export { complaint } from './check.js';`,
    `export * from './check.js';`,
    `import { type BytesLike } from './check.js'; export type A = BytesLike;`,
  ])('refuses a cycle at run time: %s', async (code) => {
    expect(await complaints('base/errors.ts', code)).toEqual([expect.stringMatching(/cycle.*→ errors\.ts/)]);
  });

  it.each([
    ['base/errors.ts', `export type { BytesLike } from './check.js';`],
    ['base/errors.ts', `import type { BytesLike } from './check.js'; export type A = BytesLike;`],
    ['math/rec/a.ts', `import '../index.js';`],
    ['math/a.ts', `import '../base/check.js';`],
    ['system/a.ts', `import '../graphics/surface.js';`],
    ['cli/a.ts', `import '../pygame.js';`],
    ['base/a.ts', `import 'node:fs';`],
  ])('allows in %s: %s', async (file, code) => {
    expect(await complaints(file, code)).toEqual([]);
  });
});
