import { join } from 'node:path';
import { Surface, font, freetype, image, init, mixer, quit } from 'tsgame';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { folder_with } from '../support/games.ts';

// Elsewhere, paths that differ in case name the same file.
describe.runIf(process.platform === 'linux')('a missing file', () => {
  const assets = () => folder_with({ 'art/Ship.png': '', 'ART/other.png': '', 'art/é.png': '' });

  beforeAll(() => void init());
  afterAll(quit);

  it.each([
    ['art/ship.PNG', 'art/Ship.png'],
    ['Art/Ship.png', 'art/Ship.png'],
    ['art\\Ship.png', 'art/Ship.png'],
    ['Art\\..\\art\\OTHER.png', 'ART/../ART/other.png'],
    ['art/É.png', 'art/é.png'],
  ])('%s names %s', (given, real) => {
    const folder = assets();
    const message = expect.stringContaining(`; did you mean '${folder}/${real}'?`);
    expect(() => image.load(`${folder}/${given}`)).toThrow(
      expect.objectContaining({ code: 'ENOENT', message, stack: message }),
    );
  });

  it.each(['art/Ship.jpg', 'arts/Ship.png', 'Art/Ship.png/x'])('%s names nothing', (given) => {
    const message = expect.not.stringContaining('did you mean');
    expect(() => image.load(join(assets(), given))).toThrow(expect.objectContaining({ code: 'ENOENT', message }));
  });

  it.each([
    (path) => image.load_animation(path),
    (path) => image.load_sized_svg(path, [9, 9]),
    (path) => new font.Font(path),
    (path) => new freetype.Font(path),
    (path) => new mixer.Sound(path),
    (path) => new mixer.Stream(path),
    (path) => mixer.music.load(path),
  ])('names its near match in %s', (use) => {
    expect(() => use(join(assets(), 'art/ship.png'))).toThrow(/ENOENT.*did you mean '.*art\/Ship.png'/);
  });

  it('names the near match of the folder that it is saved to', () => {
    expect(() => image.save(new Surface([1, 1]), join(assets(), 'Art/new.png'))).toThrow(
      /ENOENT.*did you mean '.*\/art'/i,
    );
  });
});
