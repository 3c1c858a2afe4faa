import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { Animation, load_sheet } from 'tsgame/kit';
import { describe, expect, it } from 'vitest';
import { workspace_with } from '../cli/pack/workspace.ts';
import { folder_with, in_checkout } from '../support/games.ts';
import { dice, grid, numbered } from '../support/surfaces.ts';

/** Each pixel's blue is its number. */
function picture_of(rows: number[][]): Uint8Array {
  const path = join(folder_with(), 'picture.png');
  pygame.image.save(numbered(rows), path);
  return readFileSync(path);
}

const numbers = (surface) => grid(surface, (x, y) => (surface.get_at([x, y]).a ? surface.get_at([x, y]).b : 0));
const load = (name, text, files = {}) => load_sheet(join(folder_with({ [name]: text, ...files }), name));

function played(animation, count, ms = 100) {
  return Array.from({ length: count }, () => {
    const [[shown]] = numbers(animation.image);
    animation.update(ms);
    return shown;
  }).join('');
}

const strip = () => ({ 'hero.png': picture_of([[1, 2, 3, 4]]) });
const cel = (x, duration = 100) => ({ frame: { x, y: 0, w: 1, h: 1 }, duration });
const aseprite = (frameTags, image = 'hero.png') =>
  JSON.stringify({ frames: [0, 1, 2, 3].map((x) => cel(x)), meta: { image, frameTags } }, null, 1);

describe('a grid', () => {
  it('is cut in reading order, with its margin and spacing', () => {
    const rows = [
      [9, 9, 9, 9, 9, 9, 9],
      [9, 1, 2, 9, 3, 4, 9],
      [9, 9, 9, 9, 9, 9, 9],
      [9, 5, 6, 9, 7, 8, 9],
    ];
    const path = join(folder_with({ 'a.png': picture_of(rows) }), 'a.png');

    const sheet = load_sheet(path, { size: [2, 1], margin: 1, spacing: 1 });

    expect(sheet.frames.map(numbers)).toEqual([[[1, 2]], [[3, 4]], [[5, 6]], [[7, 8]]]);
    expect(played(sheet.animation([3, 0], { frame_ms: 200 }), 5)).toBe('77117');
    expect(() => sheet.frame(4)).toThrow('Sheet.frame: a frame must be from 0 to 3, got 4');
    expect(() => load_sheet(path, { size: [8, 8] })).toThrow('in 7 by 4 pixels');
    expect(() => load_sheet(path)).toThrow("load_sheet: size must be a frame's size");
  });
});

describe('Animation', () => {
  it('gives each frame its own time, and stays on the last when it ends', () => {
    const [a, b] = load_sheet(numbered([[1, 2]]), { size: [1, 1] }).frames;
    const animation = new Animation([[a, 200], b], { loop: 2 });

    expect([played(animation, 5), animation.done]).toEqual(['11211', false]);
    expect([played(animation, 3), animation.done]).toEqual(['222', true]);
    animation.time = 0;
    expect([played(animation, 13, 1000 / 60), animation.duration]).toEqual(['1111111111112', 300]);
  });
});

describe("Aseprite's JSON", () => {
  it.each([
    ['forward', undefined, undefined, '2342342342'],
    ['reverse', undefined, undefined, '4324324324'],
    ['pingpong', undefined, undefined, '2343234323'],
    ['pingpong_reverse', undefined, undefined, '4323432343'],
    ['forward', '2', undefined, '2342344444'],
    ['forward', '1', true, '2342342342'],
    ['pingpong', '3', undefined, '2343234444'],
    ['pingpong', undefined, false, '2343222222'],
  ])('plays a %s tag with repeat %s and loop %s', (direction, repeat, loop, expected) => {
    const sheet = load('a.json', aseprite([{ name: '__proto__', from: 1, to: 3, direction, repeat }]), strip());

    expect(played(sheet.animation('__proto__', { loop }), 10)).toBe(expected);
  });

  it("keeps a hash's order and its durations", () => {
    const frames = `{"2": ${JSON.stringify(cel(0, 200))}, "1": ${JSON.stringify(cel(1))}}`;

    const sheet = load('hero.json', `{"frames": ${frames}}`, strip());

    expect([sheet.frame_names, played(sheet.animation(), 4)]).toEqual([['2', '1'], '1121']);
  });

  it.each([
    ['a byte order mark and CRLF', () => `\ufeff${aseprite([], 'art/b.png').replaceAll('\n', '\r\n')}`],
    ['UTF-16', () => Buffer.from(`\ufeff${aseprite([], 'art/b.png')}`, 'utf16le')],
    ['big-endian UTF-16', () => Buffer.from(`\ufeff${aseprite([], 'art/b.png')}`, 'utf16le').swap16()],
    ['backslashes', () => aseprite([], 'art\\b.png')],
    ["a path on the artist's machine", () => aseprite([], 'C:\\Users\\Jo\\hero.png')],
  ])('loads with %s', (_, text) => {
    const sheet = load('a.json', text(), { ...strip(), 'art/b.png': strip()['hero.png'] });

    expect(played(sheet.animation(), 4)).toBe('1234');
  });
});

describe('TexturePacker', () => {
  // The 3 by 2 pixels of `walk_10` lie turned clockwise, beside `walk_9`.
  const atlas = () => ({
    'atlas.png': picture_of([
      [4, 1, 7],
      [5, 2, 9],
      [6, 3, 9],
    ]),
  });
  const frames = {
    'walk_10.png': {
      ...{ frame: { x: 0, y: 0, w: 3, h: 2 }, rotated: true, trimmed: true },
      ...{ spriteSourceSize: { x: 2, y: 1, w: 3, h: 2 }, sourceSize: { w: 5, h: 4 } },
    },
    'walk_9.png': { frame: { x: 2, y: 0, w: 1, h: 1 }, rotated: false },
  };
  const list = Object.entries(frames).map(([filename, frame]) => ({ filename, ...frame }));
  const meta = { image: 'atlas.png' };
  const FILES = {
    'hash.json': JSON.stringify({ frames, meta }),
    'array.json': JSON.stringify({ frames: list, meta }),
    'phaser.json': JSON.stringify({ textures: list.map((frame) => ({ ...meta, frames: [frame] })) }),
    'pixi.json': JSON.stringify({ frames, meta, animations: { walk: ['walk_9.png', 'walk_10.png'] } }),
    'generic.xml': `<?xml version="1.0"?>\n<TextureAtlas imagePath="atlas.png">
      <sprite n="walk_10.png" x="0" y="0" w="2" h="3" oX="2" oY="1" oW="5" oH="4" r="y"/>
      <sprite n="walk_9.png" x="2" y="0" w="1" h="1"/></TextureAtlas>`,
    'starling.xml': `<TextureAtlas imagePath="atlas.png">
      <SubTexture name="walk_10" x="0" y="0" width="2" height="3" frameX="-2" frameY="-1" frameWidth="5" frameHeight="4" rotated="true"/>
      <SubTexture name="walk_9" x="2" y="0" width="1" height="1"/></TextureAtlas>`,
  };

  it.each(Object.entries(FILES))('restores the trimmed and rotated frames of %s', (name, text) => {
    const sheet = load(name, text, atlas());

    expect(numbers(sheet.frame('walk_10'))).toEqual([
      [0, 0, 0, 0, 0],
      [0, 0, 1, 2, 3],
      [0, 0, 4, 5, 6],
      [0, 0, 0, 0, 0],
    ]);
    expect([sheet.animation_names, played(sheet.animation('walk'), 3)]).toEqual([['walk'], '707']);
    expect(() => sheet.animation('run')).toThrow("the name must be one of 'walk', got 'run'");
  });

  it('loads a damaged file or refuses it, naming the file', () => {
    const [{ roll, pick }, folder] = [dice(1), folder_with(atlas())];
    const failures = [];
    for (let i = 0; i < 600; i++) {
      const [name, text] = pick(Object.entries(FILES));
      const at = roll(0, text.length);
      const junk = pick(['', '-1', '99999', '32768', 'null', '"', '[]', '<', '0.5', '\\u0000']);
      writeFileSync(join(folder, name), text.slice(0, at) + junk + text.slice(at + roll(0, 3)));
      try {
        load_sheet(join(folder, name));
      } catch (failure) {
        expect([failure instanceof pygame.error, failure.message]).toEqual([true, expect.stringContaining(name)]);
        failures.push(failure);
      }
    }
    expect(failures.length).toBeGreaterThan(300);
  });
});

describe('a bad sheet', () => {
  const huge = { ...cel(0), spriteSourceSize: { x: 0, y: 0 }, sourceSize: { w: 16000, h: 16000 } };

  it.each([
    ['a.json', '{\n"frames": [\n}', /a\.json': (line 3: )?it is not valid JSON/],
    ['a.json', '{"level": 1}', /frames must be an object or an array/],
    ['a.json', aseprite([], 'lost.png'), /a\.json': its picture '.*lost\.png' cannot be loaded/],
    [
      'a.json',
      aseprite([{ name: 'a', from: 1, to: 4 }]),
      'meta.frameTags[0].to must be a whole number from 1 to 3, got 4',
    ],
    ['a.json', aseprite([{ name: 'a', from: 1, to: 1, direction: 'up' }]), 'direction must be one of forward,'],
    [
      'hero.json',
      JSON.stringify({ frames: { a: cel(4) } }),
      "frames['a'] is at [4, 0, 1, 1], outside the picture's 4 by 1",
    ],
    ['hero.json', JSON.stringify({ frames: [huge, huge] }), 'frames[1] takes the frames over the limit'],
    [
      'a.xml',
      '<TextureAtlas>\n\n<sprite n="a" x="0" y="0" w="1"/></TextureAtlas>',
      'line 3: <sprite> h must be a whole',
    ],
    ['a.xml', '<TextureAtlas>\n<sprite></TextureAtlas>', 'line 2: it is not valid XML'],
    ['a.xml', '<a>'.repeat(100_000), 'nested too deeply'],
    ['a.xml', '<map/>', "must be <TextureAtlas>, got 'map'"],
  ])('%s %# is refused with the place and the cause', (name, text, message) => {
    expect(() => load(name, text, strip())).toThrow(message);
  });
});

describe('tsgame pack', () => {
  const pack = (source, files) =>
    workspace_with(in_checkout('dist/cli/main.js'), {
      'game/package.json': '{}',
      'game/game.ts': `import { load_in_background, load_sheet } from 'tsgame/kit';\n${source}`,
      ...files,
    }).list();

  it("takes the files that the kit loads from outside the project, and sheets' pictures", async () => {
    const needed = ['a.json', 'b.json', 'c.ogg', 'd.png', 'e.png', 'pages/a.png', 'pages/b.png'].map(
      (name) => `art/${name}`,
    );
    const files = Object.fromEntries([...needed, 'art/unused.png'].map((name) => [name, 'x']));

    const { taken, output } = await pack(
      `load_sheet('../art/a.json');
      load_sheet('../art/d.png', { size: [8, 8] });
      const FILES = { b: { sheet: new URL('../art/b.json', import.meta.url) }, c: '../art/c.ogg' } as const;
      load_in_background({ ...FILES, e: '../art/e.png' });`,
      { ...files, 'art/a.json': aseprite([], 'pages\\a.png'), 'art/b.json': aseprite([], 'pages/b.png') },
    );

    expect(taken.filter((name) => name.includes('art/')).sort(), output).toEqual(needed.map((name) => `../${name}`));
  });

  it("stops if a sheet's picture would be left out", async () => {
    const files = { 'game/a.json': aseprite([], '.cache/a.png'), 'game/.cache/a.png': 'x' };

    const { code, output } = await pack("load_sheet('a.json');", files);

    expect([code, output]).toEqual([1, expect.stringContaining('game.ts:2 reads .cache/a.png, which is left out')]);
  });
});
