import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import 'tsgame/vitest';
import { describe, expect, it } from 'vitest';
import { finished, folder_with, in_checkout, start_command } from '../support/games.ts';

function picture(corner: pygame.ColorLike = [10, 20, 30], size: [number, number] = [4, 3]): pygame.Surface {
  const surface = new pygame.Surface(size);
  surface.fill([10, 20, 30]);
  surface.set_at([0, 0], corner);
  return surface;
}

it('lets toEqual compare Rects', () => {
  expect([new pygame.Rect(1, 2, 3, 4)]).toEqual([new pygame.Rect(1, 2, 3, 4)]);
  expect(new pygame.Rect(1, 2, 3, 4)).not.toEqual(new pygame.Rect(1, 2, 3, 5));
});

describe('toMatchImage', () => {
  function stored(): string {
    const path = join(folder_with(), 'a.png');
    pygame.image.save(picture(), path);
    return path;
  }

  it('passes within the stated tolerance and no further', () => {
    const path = stored();
    expect(picture()).toMatchImage(path);
    expect(picture([10, 23, 30])).toMatchImage(path, { tolerance: 3 });
    expect(picture('white')).toMatchImage(path, { max_different_pixels: 1 });
    expect(() => expect(picture([10, 24, 30])).toMatchImage(path, { tolerance: 3 })).toThrow(
      '1 pixels are off by more than the tolerance of 3, by up to 4',
    );
  });

  it('leaves the actual and a difference picture until the next pass', () => {
    const path = stored();
    const beside = (kind: string) => path.replace(/png$/, `${kind}.png`);
    expect(() => expect(picture('blue')).toMatchImage(path)).toThrow(beside('diff'));

    const [actual, diff] = [pygame.image.load(beside('actual')), pygame.image.load(beside('diff'))];
    expect([...actual.get_at([0, 0])]).toEqual([0, 0, 255, 255]);
    expect([...diff.get_at([0, 0]), ...diff.get_at([1, 0])]).toEqual([255, 0, 0, 255, 176, 176, 176, 255]);

    expect(picture()).toMatchImage(path);
    expect(readdirSync(join(path, '..'))).toEqual(['a.png']);
  });

  it('fails on another size or an unreadable reference, whatever the tolerance', () => {
    const [path, loose] = [stored(), { tolerance: 255, max_different_pixels: 99 }];
    expect(() => expect(picture('red', [3, 4])).toMatchImage(path, loose)).toThrow('is 3x4 and the reference 4x3');
    writeFileSync(path, 'not a picture');
    expect(() => expect(picture()).toMatchImage(path, loose)).toThrow('does not match');
  });

  it('refuses bad arguments', () => {
    expect(() => expect(5).toMatchImage('a.png')).toThrow('must be a Surface');
    expect(() => expect(picture()).toMatchImage('a.ts')).toThrow('reference must be a .png path');
    expect(() => expect(picture()).toMatchImage('a.png', { tolerance: 256 })).toThrow('from 0 to 255');
    expect(() => expect(picture()).not.toMatchImage('a.png')).toThrow('.not');
  });

  it('writes a missing reference except in CI, and replaces one only with -u', { timeout: 240_000 }, async () => {
    const cwd = folder_with({
      'vitest.config.mjs': 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };',
      'tests/a.test.ts': `import { expect, test } from 'vitest';
        import * as pygame from ${JSON.stringify(in_checkout('dist/index.js'))};
        import ${JSON.stringify(in_checkout('dist/testing/vitest.js'))};
        test('a', () => expect(new pygame.Surface([Number(process.env.WIDTH), 1])).toMatchImage('images/a.png'));`,
    });
    const reference = join(cwd, 'tests/images/a.png');
    const vitest = (env: NodeJS.ProcessEnv, ...flags: string[]) =>
      finished(
        start_command(process.execPath, [in_checkout('node_modules/vitest/vitest.mjs'), 'run', ...flags], { cwd, env }),
      );
    const at_home = { CI: undefined, GITHUB_ACTIONS: undefined, GITLAB_CI: undefined };

    expect(await vitest({ CI: 'true', WIDTH: '1' })).toEqual({
      code: 1,
      output: expect.stringContaining('CI writes no references'),
    });
    expect(existsSync(reference)).toBe(false);

    expect((await vitest({ ...at_home, WIDTH: '1' })).code).toBe(0);
    const first = readFileSync(reference);
    expect((await vitest({ ...at_home, WIDTH: '2' })).code).toBe(1);
    expect(readFileSync(reference)).toEqual(first);

    expect((await vitest({ WIDTH: '2' }, '-u')).code).toBe(0);
    expect(pygame.image.load(reference).get_width()).toBe(2);
  });
});
