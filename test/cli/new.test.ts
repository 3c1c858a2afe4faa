import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { finished, folder_with, in_checkout, start_command, start_npm, tsgame } from '../support/games.ts';
import { HAS_LINKS } from '../support/platform.ts';

describe('tsgame new', () => {
  it.runIf(HAS_LINKS)(
    'makes a project whose own npm test passes outside the checkout',
    { timeout: 600_000 },
    async () => {
      const parent = folder_with();
      expect(await tsgame(parent, 'new', 'My Game')).toMatchObject({ code: 0 });
      const cwd = join(parent, 'My Game');

      writeFileSync(join(cwd, 'tiles.tsx'), '<?xml version="1.0"?>\n<tileset name="tiles"/>\n');

      const result = await finished(start_npm(['test'], { cwd, env: { CI: 'true', NO_COLOR: '1' } }));

      expect(result).toEqual({ code: 0, output: expect.stringContaining('1 passed') });
      expect(JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).name).toBe('my-game');
      expect(readFileSync(join(cwd, '.github/workflows/test.yml'), 'utf8')).toContain('npm test');
      const { configurations } = JSON.parse(readFileSync(join(cwd, '.vscode/launch.json'), 'utf8'));
      const launch = [
        configurations[0].program.replace('${workspaceFolder}', cwd),
        ...configurations[0].args,
        '--frames=1',
      ];
      expect((await finished(start_command(process.execPath, launch, { cwd }))).output).toContain('ran 1 frame');
      const packing = await finished(start_npm(['run', 'pack', '--', '--target=none'], { cwd }));
      expect(packing.output).toContain("unknown target 'none'");

      // A larger game compiles there too.
      cpSync(in_checkout('examples/puzzle'), join(cwd, 'puzzle'), { recursive: true });
      const checked = await finished(start_command(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd }));
      expect(checked).toEqual({ code: 0, output: '' });
    },
  );

  it('adds to a folder, but writes nothing if one of its files is there', async () => {
    const cwd = folder_with({ 'a/notes.txt': 'mine', 'b/game.ts': 'mine' });

    expect((await tsgame(cwd, 'new', 'a', '--no-install')).code).toBe(0);
    expect(await tsgame(cwd, 'new', 'b')).toEqual({
      code: 1,
      output: `tsgame new: '${join('b', 'game.ts')}' exists already, so nothing was written\n`,
    });

    expect(readdirSync(join(cwd, 'a'))).toEqual(expect.arrayContaining(['game.test.ts', 'notes.txt', 'tsconfig.json']));
    expect(readdirSync(join(cwd, 'b'))).toEqual(['game.ts']);
    expect(readFileSync(join(cwd, 'b/game.ts'), 'utf8')).toBe('mine');
  });
});
