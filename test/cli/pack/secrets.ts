// What `tsgame pack` must not take. These run against the checkout, and against the installed package.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { HAS_LINKS } from '../../support/platform.ts';
import { EVERY_ROUTE, EVERY_ROUTE_FLAGS, LOOKALIKES, RECORDING, SECRETS, secret_files } from './samples.ts';
import { HAS_GIT, under, workspace_with } from './workspace.ts';

export function describe_secrets(main: string): void {
  describe('tsgame pack, among secrets', () => {
    it('leaves out each one, says what it is, and takes the files that only look like one', async () => {
      const { list } = workspace_with(main, under('game', { 'game.ts': '', ...secret_files(), ...LOOKALIKES }));

      const { code, taken, left_out } = await list();

      expect([code, taken]).toEqual([0, Object.keys(LOOKALIKES).sort()]);
      for (const [name, [, kind]] of Object.entries(SECRETS)) {
        expect(left_out).toContainEqual(expect.stringContaining(`${name} (${kind}`));
      }
    });

    it('takes one only if --include names it or its kind', async () => {
      const files = { 'game.ts': '', '.gitignore': 'conf', ...under('conf', { ...secret_files(), 'ok.json': '' }) };
      const { list } = workspace_with(main, under('game', files));
      const include = (...patterns: string[]) => list(patterns.map((pattern) => `--include=${pattern}`));

      const wide = await include('conf', 'conf/', 'conf/*', 'conf/**', '*.json', '*.txt', 'conf/**/*.*');
      const named = await include('conf/bug.txt', 'cloud.json', 'conf/*.env', 'conf/*');

      expect(wide.taken).toEqual(['conf/ok.json']);
      expect(wide.left_out.filter((line) => line.startsWith('conf/')).length).toBe(Object.keys(SECRETS).length);
      expect(named.taken).toEqual(['conf/.env', 'conf/bug.txt', 'conf/cloud.json', 'conf/ok.json', 'conf/prod.env']);
    });

    it('finishes though the code reads or imports one, and says how to take it', async () => {
      const game = `import { readFileSync } from 'node:fs';
        import account from './cloud.json';
        console.log(account, readFileSync('prod.env'), readFileSync('BUG.txt'), readFileSync('private/bug.txt'));`;
      const ignored = { '.gitignore': 'private', 'private/bug.txt': RECORDING };
      const { list } = workspace_with(main, under('game', { 'game.ts': game, ...ignored, ...secret_files() }));

      const { code, output, taken } = await list();

      expect([code, taken]).toEqual([0, []]);
      expect(output).toMatch(/Note: game\.ts:3 reads prod\.env, .*--include prod\.env\n/);
      expect(output).toMatch(/Note: .* cloud\.json, .*--include cloud\.json\n/);
    });

    it.runIf(HAS_LINKS)('holds every route to the same rules, and lists each link', async () => {
      const { list } = workspace_with(main, EVERY_ROUTE);

      const { code, output, taken, left_out } = await list([...EVERY_ROUTE_FLAGS, '--include=*.env']);

      expect([code, taken], output).toEqual([
        0,
        [
          ...['../builder/package.json', '../engine/data/engine.txt', '../engine/package.json'],
          ...['../physics/package.json', '../physics/src/physics.txt', '../shared/tile.txt'],
          ...['generated/one.json', 'levels/one.json', 'music/.env', 'music/prod.env', 'music/theme.ogg'],
          ...['node_modules/copied/package.json', 'package.json'],
        ],
      ]);
      const folders = ['../shared', '../engine', '../physics', 'node_modules/copied'];
      const secrets = folders.flatMap((folder) => ['.env', 'prod.env', 'bug.txt'].map((name) => `${folder}/${name}`));
      expect(left_out.map((line) => line.split(' (')[0])).toEqual(
        expect.arrayContaining([...secrets, 'music/bug.txt', 'settings.txt', 'levels/cloud.json']),
      );
      expect(output).toContain('node_modules/plugin/.env (an environment file)');
      for (const link of ['music -> ../music', 'engine@1.0.0 -> ../engine', 'physics@2.0.0 -> ../physics']) {
        expect(output).toContain(link);
      }
    });

    it('counts the pictures of a large folder, but names whatever else is in it', async () => {
      const pictures = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`game/art/${index}.png`, '']));
      const { list } = workspace_with(main, { 'game/game.ts': '', ...pictures, 'game/art/contract.pdf': '' });

      expect((await list()).taken).toEqual(['art/ (20 pictures, sounds, fonts or maps)', 'art/contract.pdf']);
    });
  });

  describe("tsgame pack, by git's rules", () => {
    const GAME = under('game', { 'game.ts': '', 'a.txt': '', 'b.mine': '' });

    it.each([
      ['its default place', { 'home/.config/git/ignore': '*.mine' }],
      ['core.excludesFile', { 'home/.gitconfig': '[core]\n\texcludesFile = ~/rules', 'home/rules': '*.mine' }],
    ])('follows the global ignore file at %s, outside a repository and without git', async (_, files) => {
      const { list, env, folder } = workspace_with(main, { ...GAME, ...files });

      const with_git = await list();
      env.PATH = join(folder, 'home');
      const without_git = await list();

      expect([with_git.taken, with_git.left_out]).toEqual([['a.txt'], ['b.mine (ignored by git)']]);
      expect(without_git).toEqual(with_git);
    });

    it.runIf(HAS_GIT)('ignores what git does in a worktree with a submodule', async () => {
      const { list, git, folder } = workspace_with(main, {
        'home/.gitconfig': '[include]\n\tpath = more',
        'home/more': '[core]\n\texcludesFile = ~/rules',
        'home/rules': '*.mine\nbuild/\n',
        ...under('main', { 'game.ts': '', '.gitignore': '*.log\n!build/\n', 'added.log': '', 'build/kept.txt': '' }),
        ...under('art', { '.gitignore': '*.psd', 'story.log': '' }),
      });
      for (const repository of ['art', 'main']) {
        git(repository, 'init');
        git(repository, 'add', '--force', '.');
        if (repository === 'main') git('main', 'submodule', 'add', join(folder, 'art'), 'art');
        git(repository, 'commit', '--message=Start');
      }
      git('main', 'worktree', 'add', '../game');
      git('game', 'submodule', 'update', '--init');
      writeFileSync(join(folder, 'main/.git/info/exclude'), 'private.txt');
      const added = ['private.txt', 'b.mine', 'new.log', 'build/new.txt', 'art/hero.psd', 'art/b.mine', 'art/new.log'];
      for (const name of added) writeFileSync(join(folder, 'game', name), '');

      expect((await list()).taken).toEqual([
        'added.log',
        'art/new.log',
        'art/story.log',
        'build/kept.txt',
        'build/new.txt',
      ]);
    });

    it('packs a project that the repository around it ignores, and follows the rest of its rules', async () => {
      const { list } = workspace_with(main, { ...GAME, '.git/': '', '.gitignore': '/*\n*.mine\n' });

      expect((await list()).taken).toEqual(['a.txt']);
    });
  });

  describe('tsgame pack, below a stray package.json', () => {
    const HOME = under('home', { 'package.json': '{ "name": "stray" }', 'taxes.pdf': '', 'bug.txt': RECORDING });

    it.each([
      ['the home folder', 'home/games/star', HOME],
      ['the desktop', 'home/Desktop/star', under('home/Desktop', { 'package.json': '{}', 'taxes.pdf': '' })],
      ["a folder above the game's repository", 'all/star', under('all', { 'package.json': '{}', 'star/.git/': '' })],
    ])("takes the script's folder and not %s", async (_, game, files) => {
      const own = under(game, { 'game.ts': "import './old.js';", 'old.js': '', 'a.txt': '' });
      const { list } = workspace_with(main, { ...files, ...own });

      const { taken, output } = await list([], game);

      expect(taken).toEqual(['a.txt']);
      expect(output).toContain("package.json is not the game's");
    });

    it('takes only what the code names when the script lies in the home folder itself', async () => {
      const game = "import { image } from 'tsgame'; image.load('hero.png'); image.load(`art/${Date.now()}.png`);";
      const { list } = workspace_with(main, {
        ...HOME,
        ...under('home', { 'game.ts': game, 'hero.png': '', 'art/1.png': '' }),
      });

      expect((await list([], 'home')).taken).toEqual(['art/1.png', 'hero.png']);
    });
  });
}
