import { expect, it } from 'vitest';
import { workspace_with } from '../cli/pack/workspace.ts';
import { in_checkout } from '../support/games.ts';
import { tag, tmx } from './samples.ts';

const file_property = (value) => tag('properties', {}, tag('property', { name: 'file', type: 'file', value }));

const list = (files, args = []) =>
  workspace_with(in_checkout('dist/cli/main.js'), {
    'game/package.json': '{ "type": "module" }',
    'game/game.ts': "import { load_map } from 'tsgame/tiled';\nload_map('../maps/a.tmx');",
    ...files,
  }).list(args);

it('packs all that a map leads to, also outside the project, and nothing beside it', async () => {
  const next = {
    type: 'map',
    tilewidth: 8,
    layers: [{ image: 'sky.dat', properties: [{ type: 'file', value: 'a.tmx' }] }],
  };
  const template = { type: 'template', tileset: { source: 'loose.tsj' }, object: {} };
  const wanted = {
    'maps/a.tmx': tmx(
      {},
      file_property('next.json'),
      tag('tileset', { source: '..\\sets\\a.tsx' }),
      tag('group', {}, tag('objectgroup', {}, tag('object', { template: '../sets/a.tj' }))),
    ),
    'maps/next.json': JSON.stringify(next),
    'maps/sky.dat': '',
    'sets/a.tsx': Buffer.from(
      `\ufeff${tag('tileset', { name: 'a' }, tag('image', { source: '../art/a.dat' }), tag('tile', {}, file_property('step.dat')))}`,
      'utf16le',
    ),
    'sets/a.tj': JSON.stringify(template),
    'sets/loose.tsj': JSON.stringify({ type: 'tileset', tiles: [{ image: '../art/b.dat' }] }),
    ...{ 'sets/step.dat': '', 'art/a.dat': '', 'art/b.dat': '' },
  };

  const { code, taken } = await list({ ...wanted, 'art/unused.dat': '', 'maps/unused.dat': '' });

  expect(code).toBe(0);
  expect(taken.filter((name) => name.startsWith('../')).sort()).toEqual(
    Object.keys(wanted)
      .map((name) => `../${name}`)
      .sort(),
  );
});

it('stops if a rule leaves out what a map names, or its letter case is wrong', async () => {
  const files = {
    'game/game.ts': '',
    'game/.gitignore': 'raw/',
    'game/a.tmx': tmx({}, file_property('raw/a.dat'), tag('imagelayer', {}, tag('image', { source: 'Sky.dat' }))),
    ...{ 'game/raw/a.dat': '', 'game/sky.dat': '' },
  };

  const [stopped, settled] = await Promise.all([list(files), list(files, ['--include=raw/', '--exclude=sky.dat'])]);

  expect([stopped.code === 0, settled.code]).toEqual([false, 0]);
  expect(stopped.output).toMatch(/a\.tmx:3 reads raw\/a\.dat, which is left out \(ignored by git\); add --include/);
  expect(stopped.output).toMatch(/a\.tmx:4 reads Sky\.dat, but its name is sky\.dat/);
});

it('only notes a secret, a missing file, an absolute path and a damaged map', async () => {
  const layers = ['../keys/id_rsa', 'gone.png', 'C:/art/a.png', 'cut.tmx'].map((name) =>
    tag('group', {}, file_property(name)),
  );

  const { code, output, taken } = await list({
    'maps/a.tmx': tmx({}, ...layers),
    'maps/cut.tmx': '<map',
    'keys/id_rsa': 'x',
  });

  expect([code, taken.filter((name) => name.includes('id_rsa'))]).toEqual([0, []]);
  expect(output).toMatch(/reads \.\.\/keys\/id_rsa, which is left out/);
  expect(output).toMatch(/reads \.\.\/maps\/gone\.png, which does not exist/);
  expect(output).toMatch(/names C:\/art\/a\.png, which players will not have/);
  expect(output).toMatch(/the files that \.\.\/maps\/cut\.tmx names are not known/);
});
