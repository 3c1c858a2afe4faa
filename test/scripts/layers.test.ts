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
    ['graphics/a.ts', `import '../system/index.js';`],
    ['graphics/a/b.ts', `export * from '../../sprite/index.js';`],
    ['graphics/a.ts', `export type { Window } from './../system/index.js';`],
    ['graphics/a.ts', `await import('../audio/index.js');`],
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
    ['graphics/a.ts', `export type A = import('../audio/index.js').A;`, 'checked against the layers'],
    ['runtime/a.ts', `export type A = import('../cli/main.js').A;`, 'checked against the layers'],
    ['sprite/a.ts', `import '../graphics/surface/surface.js';`, 'surface/index.js'],
    ['graphics/draw/a.ts', `import '../queue/commands.js';`, 'queue/index.js'],
    ['system/a.ts', `import '../../test/support/games.js';`, 'one of the layers'],
    ['fresh/a.ts', `import '../base/check.js';`, 'one of the layers'],
    ['sprite/a.ts', `export const now = performance.now();`, 'system/timeline.ts'],
    ['audio/a.ts', `export const now = Date.now();`, 'system/timeline.ts'],
    ['system/a.ts', `import { video } from './native.js'; export const size = video.get_size(1);`, '`query`'],
  ])('refuses in %s: %s', async (file, code, reason) => {
    expect(await complaints(file, code)).toEqual([expect.stringContaining(reason)]);
  });

  it.each([
    [`import './check.js';`, 'cycle'],
    [`export { complaint } from './check.js';`, 'cycle'],
    [`export * from './check.js';`, 'cycle'],
    [`import './errors.js';`, 'imports itself'],
    [`import { type BytesLike } from './check.js'; export type A = BytesLike;`, 'side effect import at runtime'],
    [`export { type BytesLike } from './check.js';`, 'cycle'],
  ])('refuses a cycle at run time: %s', async (code, reason) => {
    expect(await complaints('base/errors.ts', code)).toEqual([expect.stringContaining(reason)]);
  });

  it('refuses a cycle through several files', async () => {
    expect(await complaints('base/addon.ts', `import './version.js';`)).toEqual([expect.stringMatching(/cycle via/)]);
  });

  it.each([
    ['base/addon.ts', `await import('./version.js');`],
    ['base/errors.ts', `export type { BytesLike } from './check.js';`],
    ['base/errors.ts', `import type { BytesLike } from './check.js'; export type A = BytesLike;`],
    ['math/rec/a.ts', `import '../index.js';`],
    ['math/a.ts', `import '../base/check.js';`],
    ['system/a.ts', `import '../graphics/surface/index.js';`],
    ['graphics/queue/a.ts', `import '../surface/surface.js';`],
    ['cli/a.ts', `export type A = typeof import('../pygame.js');`],
    ['cli/a.ts', `import '../pygame.js';`],
    ['base/a.ts', `import 'node:fs';`],
  ])('allows in %s: %s', async (file, code) => {
    expect(await complaints(file, code)).toEqual([]);
  });
});
