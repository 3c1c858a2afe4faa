// What `tsgame pack` refuses. These need no runtime; test/package/pack.check.ts packs a game and plays it.
import { once } from 'node:events';
import { existsSync, readdirSync, truncateSync } from 'node:fs';
import { type RequestListener, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { NODE_VERSION, TARGET_NAMES } from '../../lib/cli/pack/targets.ts';
import { finished, folder_with, in_checkout, start_tsgame } from '../support/games.ts';
import { own_home } from './pack/workspace.ts';

const HOST = `${process.platform}-${process.arch}`;
const CACHE = `cache/node-${NODE_VERSION}`;

const hang_up: RequestListener = (request) => request.socket.destroy();

/** A number stands for a sparse file of that size. The last game.ts among the files is the script. */
async function pack(files: Record<string, string | Uint8Array | number>, args: string[], serve = hang_up) {
  const mirror = createServer(serve).listen(0, '127.0.0.1');
  onTestFinished(() => void mirror.close());
  await once(mirror, 'listening');
  const all = Object.entries({ 'game.ts': 'console.log(1);', '.gitignore': 'cache', ...files });
  const cwd = folder_with(Object.fromEntries(all.map(([name, text]) => [name, typeof text === 'number' ? '' : text])));
  for (const [name, size] of all) if (typeof size === 'number') truncateSync(join(cwd, name), size);
  const [script] = all.findLast(([name]) => name.endsWith('game.ts'))!;
  const env = {
    TSGAME_NODE_MIRROR: `http://127.0.0.1:${(mirror.address() as AddressInfo).port}`,
    TSGAME_CACHE: 'cache',
    ...own_home(folder_with()),
  };

  const { code, output } = await finished(start_tsgame(cwd, ['pack', script, ...args], env));

  const lines = output
    .trimEnd()
    .split('\n')
    .filter((line) => !line.startsWith('Downloading'));
  expect([code, lines.length], output).toEqual([1, 1]);
  expect(existsSync(join(cwd, 'dist'))).toBe(false);
  return { cwd, line: lines[0] };
}

const using = (manifest: object, files = {}) => ({
  'game.ts': "import 'fast';",
  'node_modules/fast/package.json': JSON.stringify({ version: '2.0.0', ...manifest }),
  'node_modules/fast/index.js': '',
  ...files,
});

describe('tsgame pack', () => {
  it.each([
    ['an unknown target', {}, ['--target', `${HOST},amiga`], /unknown target 'amiga'; choose from linux-x64, /],
    ['a missing icon', { 'package.json': '{ "icon": "lost.png" }' }, [], /lost\.png' does not exist; .*--icon/],
    ['an icon that is no picture', {}, ['--icon=game.ts'], /the icon: .*--icon/],
    ['a name that no file can have', {}, ['--name=..'], /"\.\." cannot be the name of a file; .*--name/],
    ['a broken package.json', { 'package.json': '{' }, [], /package\.json' is not valid JSON/],
    ['a syntax error', { 'game.ts': '\nlet = = 1;' }, [], /game\.ts:2: Unexpected "="/],
    ['a missing package', { 'game.ts': "import 'lost';" }, [], /game\.ts:1: Could not resolve "lost"; .*npm install/],
    [
      "a package with another processor's addon",
      using({}, { 'node_modules/fast/fast.node': Buffer.from('7f454c46'.padEnd(128, '0'), 'hex') }),
      [],
      `fast@2.0.0 has no native part for ${HOST}`,
    ],
    [
      "a package with only another platform's part installed",
      using(
        { optionalDependencies: { 'fast-aix-ppc64': '2.0.0', [`fast-${HOST}`]: '2.0.0' } },
        { 'node_modules/fast-aix-ppc64/package.json': '{ "os": ["aix"] }' },
      ),
      [],
      `run \`npm install --no-save --force fast-${HOST}@2.0.0\``,
    ],
    ['no network', {}, [], /cannot download Node .*TSGAME_NODE_MIRROR/],
    ['a damaged cache', { [`${CACHE}/${HOST}`]: 'rot' }, [], /has the wrong checksum; delete it/],
  ])('answers %s with one line and a remedy', async (_, files, args, remedy) => {
    expect((await pack(files, args)).line).toMatch(remedy);
  });

  it.each([
    ['работа.ts', "new Worker('./работа.ts');"],
    ["bob's.ts", `new Worker("./bob's.ts");`],
    ['work.ts', `hire('', './work.ts');`],
    ['work.ts', `hire("Bob's", './work.ts');`],
  ])('finds the module %s in %s', async (name, source) => {
    expect((await pack({ 'game.ts': source, [name]: 'let = = 1;' }, [])).line).toContain(`${name}:1: Unexpected "="`);
  });

  it.each(['é.node', "bob's.node"])('takes %s from outside the project', async (name) => {
    const files = { 'inner/game.ts': `console.log(new URL("../${name}", import.meta.url));`, [name]: 'foreign' };

    expect((await pack(files, [])).line).toContain("none of the game's own .node files is for");
  });

  // Windows would really allocate the sparse files.
  it.skipIf(process.platform === 'win32')('refuses more assets than a zip holds before it reads them', async () => {
    expect((await pack({ 'a.wav': 1.1e9, 'b.wav': 1.1e9 }, [])).line).toContain('a zip holds at most 2 GB');
  });

  const lacking = TARGET_NAMES.find((name) => name !== HOST && !existsSync(in_checkout(`prebuilds/${name}`)));

  it.runIf(lacking)('answers a target with no addon with one line and a remedy', async () => {
    expect((await pack({}, [`--target=${lacking}`])).line).toMatch(
      new RegExp(`no addon for ${lacking}, only for .*npm run prebuilds`),
    );
  });

  it('keeps no download with the wrong checksum', async () => {
    const { cwd, line } = await pack({}, [], (_, response) => response.end('a portal of some hotel'));

    expect(line).toContain('has the wrong checksum, so it was not kept');
    expect(readdirSync(join(cwd, CACHE))).toEqual([]);
  });
});
