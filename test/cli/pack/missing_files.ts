// The files that `tsgame pack` must not leave out silently. These run against the checkout, and against the installed package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { finished } from '../../support/games.ts';
import { HAS_LINKS } from '../../support/platform.ts';
import { under, workspace_with } from './workspace.ts';

const IMPORTS = `import * as pygame from 'tsgame';
  import fs, { existsSync, readFileSync, writeFileSync } from 'node:fs';
  import { readFile as read } from 'fs/promises';
  import path, { join } from 'node:path';
  import { fileURLToPath } from 'node:url';`.replaceAll('\n', '');

/** Each file, with a line that directly reads it. */
const READS = {
  'art/a.png': "pygame.image.load('art/a.png');",
  'art/b.png': "const { image } = pygame; image.load(new URL('art/b.png', import.meta.url));",
  'art/c.png': "const ART = 'art'; pygame.image.load_animation(`${ART}/c.png`);",
  'art/d.png': "const art = (name: string) => join('art', name); pygame.image.load(art('d.png'));",
  'art/e.ttf': "new pygame.font.Font({ name: 'art/e.ttf', size: 12 });",
  'art/f.wav': "new pygame.mixer.Sound(Date.now() ? 'art/f.wav' : 'lost.wav');",
  'art/g.ogg': "pygame.mixer.music.load(join(import.meta.dirname, 'art', 'g.ogg'));",
  'art/h.txt': "const here = path.dirname(fileURLToPath(import.meta.url)); readFileSync(here + '/art/h.txt');",
  'art/i.txt': "{ const file = path.resolve('art/i.txt'); await read(file); }",
  'art/j.txt': "{ const file = './art/j.txt'; if (existsSync(file)) await fs.promises.readFile(file); }",
  'art/more/m.png':
    "function sprite(file: string) { const picture = pygame.image.load(file); return picture; } sprite('art/more/m.png');",
  'art/more/n.wav': "const sound = (name: string) => new pygame.mixer.Sound(`art/more/${name}.wav`); sound('n');",
  '.hidden': "fs.openSync('.hidden', 'r');",
  'test/level.txt': "fs.createReadStream('test/level.txt');",
  'shader.ts': "readFileSync('shader.ts');",
  '../shared/k.png': "pygame.image.load('../shared/k.png');",
  'art/l [1].png': "pygame.image.load('art/l [1].png');",
};

const empty_files = (names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

/** The flags that a message offers, as a shell would pass them on. */
const flags_in = (output: string, flag: string): string[] =>
  [...output.matchAll(new RegExp(`${flag} (?:(['"])(.*?)\\1|(\\S+))`, 'g'))].map(
    (match) => `${flag}=${match[2] ?? match[3]}`,
  );

export function describe_missing_files(main: string): void {
  describe('tsgame pack, when a rule leaves out a file', () => {
    it('stops if the code directly reads it, and either of the flags that it names settles that', async () => {
      const { folder, list, start } = workspace_with(main, {
        ...under('game', { ...empty_files(Object.keys(READS)), '.gitignore': 'art/' }),
        'game/game.ts': [IMPORTS, ...Object.values(READS)].join('\n'),
        'shared/.gitignore': '*.png',
      });

      const { code, output } = await finished(start([]));

      expect(code).toBe(1);
      expect(output.trimEnd().split('\n')).toEqual(
        Object.keys(READS).map((name, index) => expect.stringContaining(`game.ts:${index + 2} reads ${name}, which`)),
      );
      expect(existsSync(join(folder, 'game/dist'))).toBe(false);
      expect((await list(flags_in(output, '--include'))).taken.sort()).toEqual(Object.keys(READS).sort());
      expect(await list(flags_in(output, '--exclude'))).toMatchObject({ code: 0, taken: [] });
    });

    it('stops for a read in CommonJS, and for a folder that is listed', async () => {
      const { list } = workspace_with(
        main,
        under('game', {
          'game.ts': "import './old.cjs'; import './typed.cts';",
          'old.cjs': "const { readdirSync } = require('fs'); readdirSync(__dirname + '/made');",
          'typed.cts': "import { readFileSync } from 'node:fs';\nreadFileSync('made/a.txt');",
          ...{ '.gitignore': 'made', 'made/a.txt': '' },
        }),
      );

      const { output } = await list();

      expect(output).toMatch(/old\.cjs:1 reads made\/, .* --include made\/ /);
      expect(output).toMatch(/typed\.cts:2 reads made\/a\.txt, /);
      expect(await list(['--include', 'made/'])).toMatchObject({ code: 0, taken: ['made/a.txt'] });
    });

    it.runIf(HAS_LINKS)('stops if a linked package reads a file that npm would not publish', async () => {
      const { list } = workspace_with(main, {
        'game/game.ts': "import 'engine';",
        'game/node_modules/engine': { link: '../../engine' },
        'engine/package.json': '{ "main": "index.ts", "files": ["index.ts"] }',
        'engine/index.ts': `${IMPORTS} pygame.image.load(new URL('art/a.png', import.meta.url));`,
        'engine/art/a.png': '',
      });

      const { code, output } = await list();

      expect([code, flags_in(output, '--include')]).toEqual([1, ['--include=../engine/art/a.png']]);
      expect((await list(flags_in(output, '--include'))).taken).toContain('../engine/art/a.png');
    });

    it('notes one that the code names in a table or a list, and goes on', async () => {
      const game =
        "const ART = { hero: 'art/a.png' }; for (const path of ['art/b.png', 'art/no.png', 'c.png']) use(ART, path);";
      const files = { 'game.ts': game, '.gitignore': 'art', ...empty_files(['art/a.png', 'art/b.png', 'c.png']) };
      const { list } = workspace_with(main, under('game', files));

      const { code, output } = await list();

      expect([code, flags_in(output, 'add --include')]).toEqual([
        0,
        ['add --include=art/a.png', 'add --include=art/b.png'],
      ]);
    });

    it('goes on if the code only writes it, guards it, computes its name or has a string like it', async () => {
      const game = `${IMPORTS}
        // pygame.image.load('out/a.png');
        console.log('out/a.png', "readFileSync('out/a.png')", new URL('out/a.png', import.meta.url));
        writeFileSync('out/log.txt', ''); fs.openSync('out/log.txt', 'a'); pygame.image.save(null!, 'out/a.png');
        writeFileSync(new URL('../diary.txt', import.meta.url), '');
        if (existsSync('Save.json')) readFileSync('Save.json');
        readFileSync('nowhere.txt'); readFileSync(join(process.argv[2], 'out/a.png')); readFileSync('/out/a.png');
        pygame.image.load(\`out/\${process.argv[2]}.png\`);
        const name = 'out/a.png';
        export const shadowed = (name: string) => readFileSync(name);
        export const own = (readFileSync: (name: string) => void) => readFileSync(name);
        let changed = 'out/a.png'; changed = 'save.json'; readFileSync(changed);
        const image = { load: console.log }; image.load('out/a.png');`;
      const files = { 'game.ts': game, '.gitignore': 'out', ...empty_files(['out/a.png', 'out/log.txt', 'save.json']) };
      const { list } = workspace_with(main, { ...under('game', files), 'diary.txt': '' });

      const { code, output, taken } = await list();

      expect([code, taken], output).toEqual([0, ['save.json']]);
      expect(output).toMatch(/Note: game\.ts:8 reads files in out\/, .* --include out\/ /);
      expect(output).toContain('Note: game.ts:7 reads nowhere.txt, which does not exist');
    });
  });

  describe('tsgame pack', () => {
    it('stops at a name in the wrong letter case', async () => {
      const game = `${IMPORTS} pygame.image.load('Art/hero.PNG');`;
      const { list } = workspace_with(main, under('game', { 'game.ts': game, 'art/hero.png': '' }));

      const { code, output } = await list();

      expect([code, output]).toEqual([1, expect.stringContaining('reads Art/hero.PNG, but its name is art/hero.png')]);
      expect(await list(flags_in(output, '--exclude'))).toMatchObject({ code: 0, taken: [] });
    });

    it('stops at --out on a folder of assets, but not at notes beside the downloads', async () => {
      const files = { 'game.ts': '', 'levels/1.txt': '', 'dist/notes.txt': '' };
      const { list } = workspace_with(main, under('game', files));

      const { code, output } = await list(['--out=levels']);

      expect([code, output]).toEqual([1, expect.stringContaining('would leave out assets such as levels/1.txt')]);
      expect(await list(['--out=levels', ...flags_in(output, '--exclude')])).toMatchObject({ code: 0 });
      expect(await list()).toMatchObject({ code: 0, taken: ['levels/1.txt'] });
    });

    it('offers a flag that matches no other file of the same name', async () => {
      const files = {
        'game.ts': `${IMPORTS} readFileSync('a.txt');`,
        '.gitignore': '/a.txt',
        'a.txt': '',
        'in/a.txt': '',
      };
      const { list } = workspace_with(main, under('game', files));

      const { output } = await list();

      expect(await list(flags_in(output, '--exclude'))).toMatchObject({ code: 0, taken: ['in/a.txt'] });
    });
  });
}
