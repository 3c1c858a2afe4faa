import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { finished, folder_with, in_checkout, start_command } from '../support/games.ts';
import { HAS_LINKS } from '../support/platform.ts';

/** Gives the folder of the bundle, and the function that runs it from another. */
function bundled(contents: string) {
  const folder = folder_with({ 'package.json': '{ "name": "game" }' });
  const outfile = join(folder, 'out/bin/game.mjs');
  buildSync({
    stdin: { contents, resolveDir: in_checkout('') },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  return [
    join(folder, 'out/bin'),
    () => finished(start_command(process.execPath, [outfile], { cwd: folder })),
  ] as const;
}

describe('a game bundled with esbuild', () => {
  it.runIf(HAS_LINKS)(
    'says what it lacks, and finds its addon, font and version in a node_modules beside it',
    async () => {
      const [folder, run] = bundled(`import * as pygame from 'tsgame';
      pygame.init();
      console.log(new pygame.font.Font(null, 20).render('A', true, 'red').get_width() > 0, pygame.version.vernum.length);`);
      expect(await run()).toEqual({ code: 1, output: expect.stringContaining('needs a copy of node_modules/tsgame') });

      mkdirSync(join(folder, 'node_modules'));
      symlinkSync(in_checkout(''), join(folder, 'node_modules/tsgame'), 'junction');

      expect(await run()).toEqual({ code: 0, output: 'true 3\n' });
    },
  );

  it.runIf(HAS_LINKS)('has one Vector2 class for tsgame and tsgame/math, in either order', async () => {
    const imports = ["import * as pygame from 'tsgame';", "import { Vector2 } from 'tsgame/math';"];
    for (const lines of [imports, imports.toReversed()]) {
      const [folder, run] = bundled(`${lines.join('')} console.log(String(Vector2 === pygame.Vector2));`);
      mkdirSync(join(folder, 'node_modules'));
      symlinkSync(in_checkout(''), join(folder, 'node_modules/tsgame'), 'junction');

      expect(await run()).toEqual({ code: 0, output: 'true\n' });
    }
  });

  it('needs nothing beside it for tsgame/math', async () => {
    const [, run] = bundled("import { Vector2 } from 'tsgame/math'; console.log(String(new Vector2(3, 4).length()));");

    expect(await run()).toEqual({ code: 0, output: '5\n' });
  });
});
