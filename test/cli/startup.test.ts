// The caches that make a game start quickly must never change what it does.
import {
  cpSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { finished, folder_with, in_checkout, said, start_command, tsgame } from '../support/games.ts';
import { HAS_LINKS } from '../support/platform.ts';

const GAME = `import { Surface } from 'tsgame';
  import { WIDTH } from './size.ts';
  console.log(String(new Surface([WIDTH as number, 1]).get_width()));`;

const RESULT = { code: 0, output: '7\n' };

/** A game with a copy of tsgame whose cache is empty. */
function installed(manifest = {}) {
  const cwd = folder_with({ 'game.ts': GAME, 'size.ts': 'export const WIDTH = 7;' });
  const root = join(cwd, 'node_modules/tsgame');
  cpSync(in_checkout('dist'), join(root, 'dist'), { recursive: true, filter: (path) => !/\.(map|ts)$/.test(path) });
  const original = JSON.parse(readFileSync(in_checkout('package.json'), 'utf8'));
  writeFileSync(join(root, 'package.json'), JSON.stringify({ ...original, ...manifest }));
  for (const name of ['build', 'prebuilds']) symlinkSync(in_checkout(name), join(root, name), 'junction');
  for (const name of ['acorn', 'acorn-walk', 'esbuild']) {
    symlinkSync(in_checkout(`node_modules/${name}`), join(cwd, 'node_modules', name), 'junction');
  }
  const home = join(cwd, 'home');
  mkdirSync(home);
  const env = { HOME: home, LOCALAPPDATA: home, XDG_CACHE_HOME: home, NODE_V8_COVERAGE: '' };
  const args = [join(root, 'dist/cli/main.js'), 'run', 'game.ts'];
  const run = () => finished(start_command(process.execPath, args, { cwd, env }));
  return { cwd, root, home, run, cache: join(root, 'node_modules/.cache') };
}

const files_in = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

const stamps_in = (folder: string): string[] => files_in(folder).map((path) => `${path} ${statSync(path).ino}`);

describe.runIf(HAS_LINKS)('the cache of compiled code', () => {
  it('is filled by runs that start together, and then used', async () => {
    const { run, cache, root } = installed();

    expect(await Promise.all([run(), run(), run(), run()])).toEqual(Array(4).fill(RESULT));

    expect(files_in(cache).filter((path) => /core$|size\.ts$/.test(path))).toHaveLength(2);
    const compiled = () => stamps_in(cache).filter((stamp) => stamp.includes('.ts'));
    const before = compiled();
    // The compiler is no longer needed.
    mkdirSync(join(root, 'node_modules/esbuild'));
    writeFileSync(join(root, 'node_modules/esbuild/index.js'), "throw new Error('compiled again');");
    expect([await run(), compiled()]).toEqual([RESULT, before]);
  });

  it.each<[string, (bytes: Buffer) => Uint8Array]>([
    ['emptied', () => new Uint8Array(0)],
    ['truncated', (bytes) => bytes.subarray(0, (0.7 * bytes.length) | 0)],
    ['changed in one byte', (bytes) => bytes.map((byte, at) => (at === bytes.length >> 2 ? byte ^ 1 : byte))],
    ['zeroed after its start', (bytes) => bytes.fill(0, Math.min(300, bytes.length >> 1))],
  ])('is rebuilt when each file is %s', async (_, damage) => {
    const { run, cache } = installed();
    await run();
    for (const path of files_in(cache)) writeFileSync(path, damage(readFileSync(path)));
    const damaged = stamps_in(cache);

    expect(await run()).toEqual(RESULT);
    expect(stamps_in(cache).filter((stamp) => damaged.includes(stamp))).toEqual([]);
  });

  it("notices an edit to the game or to tsgame that keeps the file's length and date", async () => {
    const { run, cwd, root } = installed();
    const edit = (path: string, from: string, to: string) => {
      writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
      utimesSync(path, 1000, 1000);
    };
    const [size, core] = [join(cwd, 'size.ts'), join(root, 'dist/chunks/core.js')];
    edit(size, '7', '7');
    edit(core, "'use strict';", "'use strict'; console.log('old');");
    expect((await run()).output).toBe('old\n7\n');

    edit(size, '7', '8');
    edit(core, "log('old')", "log('new')");

    expect((await run()).output).toBe('new\n8\n');
  });

  it('is not needed where it cannot be written', async () => {
    const { run, root } = installed();
    writeFileSync(join(root, 'node_modules'), 'a file in the place of its folder');

    expect([await run(), await run()]).toEqual([RESULT, RESULT]);
  });

  it("is in the user's cache folder for a packed game", async () => {
    const { run, root, home } = installed({ is_packed: true });

    expect(await run()).toEqual(RESULT);

    expect(readdirSync(root)).not.toContain('node_modules');
    expect(files_in(home)).toContainEqual(expect.stringMatching(/tsgame.code.*core$/));
  });
});

describe('a game that imports only its own files and tsgame', () => {
  it('starts no thread for module hooks, and does not load node:crypto', async () => {
    const source = `import 'tsgame'; import './data.json';
      console.log(JSON.stringify(process.moduleLoadList.filter((name) => /(esm\\/hooks|Module crypto)$/.test(name))));`;
    const cwd = folder_with({ 'game.ts': source, 'data.json': '1' });
    const run = () =>
      finished(
        start_command(process.execPath, [in_checkout('dist/cli/main.js'), 'run', 'game.ts'], {
          cwd,
          env: { NODE_V8_COVERAGE: '' },
        }),
      );
    await run();

    expect(said(await run())).toEqual([[]]);
  });

  it.each(['ts', 'js'])('keeps its URLs, stacks, cycles and live bindings, in a .%s file', async (extension) => {
    const cwd = folder_with({
      [`game.${extension}`]: `import { count, early, fail, raise } from './src é/part.${extension}';
        export function own_url() { return import.meta.url; }
        raise();
        console.log(JSON.stringify([count, early, import.meta.dirname ?? process.cwd(), "import.meta.url"]));
        fail();`,
      [`src é/part.${extension}`]: `import { own_url } from '../game.${extension}';
        export const early = await own_url();
        export let count = 0;
        export const raise = () => count++;
        export function fail() { throw new Error(import.meta.url.slice(-7)); }`,
    });

    for (const _ of ['cold', 'warm']) {
      const { code, output } = await tsgame(cwd, 'run', `game.${extension}`);

      const url = pathToFileURL(join(cwd, `game.${extension}`)).href;
      expect([code, JSON.parse(output.split('\n')[0])]).toEqual([1, [1, url, cwd, 'import.meta.url']]);
      expect(output).toMatch(/Error: part\.[jt]s\s+at fail .*part\.[jt]s:5:40\)\s+at .*game\.[jt]s:5:9/);
      expect(output).not.toContain('.cache');
    }
  });

  it('is told of a missing export by the name in its source, and runs nothing', async () => {
    const cwd = folder_with({
      'game.ts': "import { b } from './a.ts'; b();",
      'a.ts': "console.log('ran'); export {};",
    });

    const { output } = await tsgame(cwd, 'run', 'game.ts');

    expect(output).toContain("The requested module './a.ts' does not provide an export named 'b'");
    expect(output).not.toMatch(/^ran$/m);
  });

  it('follows an import to a file that has appeared since the last run', async () => {
    const cwd = folder_with({ 'game.ts': "import './part';", 'part/index.ts': "console.log('folder');" });
    expect((await tsgame(cwd, 'run', 'game.ts')).output).toBe('folder\n');

    writeFileSync(join(cwd, 'part.ts'), "console.log('file');");

    expect((await tsgame(cwd, 'run', 'game.ts')).output).toBe('file\n');
  });
});
