import { join } from 'node:path';
import * as pygame from 'tsgame';
import { Camera } from 'tsgame/kit';
import { describe, expect, it } from 'vitest';
import { dice, filled } from '../support/surfaces.ts';
import { folder, json_layer, json_map, load } from './folder.ts';
import { camera_at, difference, drawn, rasterized } from './pictures.ts';
import { ALL_GRIDS, SAMPLES, SAMPLE_TIME_MS, csv, layer, random_cells, sheet, tag, tmx } from './samples.ts';

const SAME = { largest: 0, share: 0 };
const BIG = { width: 90, height: 90 };
const big_map = (grid, cells, tileset = sheet({ tilewidth: 16, tileheight: 16 })) =>
  load(tmx({ ...grid, ...BIG }, tileset, layer(BIG, csv(cells))));

function plain(name, size, color) {
  pygame.image.save(filled(size, color), join(folder, name));
  return tag('image', { source: name });
}

// `npm start -- test/tiled/compare.ts --record` saves the expected pictures.
it.each(Object.keys(SAMPLES))('draws %s as tmxrasterizer does', (name) => {
  const map = load(SAMPLES[name]);
  map.update(SAMPLE_TIME_MS);

  const expected = pygame.image.load(new URL(`expected/${name}.png`, import.meta.url));
  expect(difference(rasterized(map), expected).share).toBe(0);
});

describe('through a camera', () => {
  it.each(Object.keys(ALL_GRIDS))('shows any part of a large %s map as its tiles drawn in order', (name) => {
    const { roll } = dice(1);
    const map = big_map(ALL_GRIDS[name], random_cells(1, { count: 90 * 90, last: 2 }));
    const whole = new pygame.Surface(map.rect.inflate(200, 200).size, pygame.SRCALPHA);
    for (const { tile, rect } of map.tile_layer('ground').cells()) {
      pygame.paint.image(whole, tile.image, rect.move(100, 100).bottomleft, { origin: 'bottomleft' });
    }

    for (let i = 0; i < 6; i++) {
      const [x, y] = [roll(-100, map.rect.width - 50), roll(-100, map.rect.height - 50)];
      const view = drawn(map, [150, 150], { camera: camera_at([x, y], [0, 0, 150, 150]) });
      expect(difference(view, whole.subsurface([x + 100, y + 100, 150, 150]))).toEqual(SAME);
    }
  });

  it.each([
    ['orthogonal', false],
    ['orthogonal', true],
    ['isometric', false],
    ['isometric', true],
  ])('leaves no seam in an %s map at any zoom, with smooth %s', (orientation, smooth) => {
    const { roll } = dice(2);
    const tile = filled([32, 16], orientation === 'orthogonal' ? 'red' : [0, 0, 0, 0]);
    for (let y = 0; y < 16; y++) {
      const half = 2 * Math.min(y, 15 - y) + 1;
      tile.fill('red', [16 - half, y, 2 * half, 1]);
    }
    pygame.image.save(tile, join(folder, 'red.png'));
    const sizes = { tilewidth: 32, tileheight: 16 };
    const tileset = sheet(sizes).replace('sheet.png', 'red.png');
    const map = big_map({ orientation, ...sizes }, Array(90 * 90).fill(1), tileset);

    for (let i = 0; i < 40; i++) {
      const zoom = 2 ** (roll(-330, 250) / 100);
      // A corner of four chunks is in the middle.
      const corner = [1536, 768].map((middle) => middle - roll(2000, 4000) / 100 / zoom);
      const camera = camera_at(corner, [0, 0, 60, 60], zoom);
      const [first, second] = [0, 1].map(() => drawn(map, [60, 60], { camera, smooth }));
      expect(difference(first, filled([60, 60], 'red')), `zoom ${zoom}`).toEqual(SAME);
      expect(difference(first, second)).toEqual(SAME);
    }
  });

  it.each([0.3, 0.7, 1.5])('draws the same pixels at zoom %d whatever it has cached', (zoom) => {
    const cells = random_cells(3, { count: 90 * 90 });
    const [used, keywords] = [big_map({}, cells), (x) => ({ camera: camera_at([x, x], [0, 0, 99, 99], zoom) })];
    for (const x of [200, 207.3, 214.6]) drawn(used, [99, 99], keywords(x));

    const [cached, fresh] = [used, big_map({}, cells)].map((map) => drawn(map, [99, 99], keywords(221.9)));
    expect(difference(cached, fresh)).toEqual(SAME);
  });

  it('keeps pixel art sharp, unless asked to be smooth', () => {
    const map = load(SAMPLES.mirrored);
    const camera = camera_at([0, 0], [0, 0, 168, 144], 3);
    const enlarged = pygame.transform.scale_by(drawn(map, [56, 48]), 3);

    expect(difference(drawn(map, [168, 144], { camera }), enlarged)).toEqual(SAME);
    expect(difference(drawn(map, [168, 144], { camera, smooth: true }), enlarged).share).toBeGreaterThan(0.5);
  });

  it.each([false, true])("stays within the viewport and the Surface's clip, with smooth %s", (smooth) => {
    const map = big_map({}, Array(90 * 90).fill(1), sheet());
    const surface = new pygame.Surface([50, 50], pygame.SRCALPHA);
    surface.set_clip([0, 15, 25, 50]);

    map.draw(surface, { camera: camera_at([250, 250], [10, 10, 30, 30]), smooth });

    expect([...surface.get_bounding_rect()]).toEqual([10, 15, 15, 25]);
    expect([...surface.get_clip()]).toEqual([0, 15, 25, 35]);
  });

  it("moves a layer by its parallax and its group's, from the map's origin for it", () => {
    const image = tag('imagelayer', { parallaxx: 0.5, parallaxy: 0 }, plain('dot.png', [2, 2], 'red'));
    const map = load(tmx({ parallaxoriginx: 10 }, tag('group', { parallaxx: 0.5 }, image)));
    const place = (center) => {
      const camera = camera_at([center[0] - 50, center[1] - 50], [0, 0, 100, 100]);
      return [...drawn(map, [100, 100], { camera }).get_bounding_rect().topleft];
    };

    expect([place([10, 0]), place([50, 900])]).toEqual([
      [40, 50],
      [30, 50],
    ]);
  });

  it('fills the view with a repeated picture of one pixel, at any zoom', () => {
    const map = load(tmx({}, tag('imagelayer', { repeatx: 1, repeaty: 1 }, plain('one.png', [1, 1], 'red'))));
    for (const zoom of [0.001, 1, 1.7, 30]) {
      const camera = camera_at([-77.7, 1e6], [5, 5, 300, 200], zoom);
      const view = drawn(map, [305, 205], { camera }).subsurface(camera.viewport);
      expect(difference(view, filled([300, 200], 'red'))).toEqual(SAME);
    }
  });

  it('shows the far corners of an infinite map at once', () => {
    const map = load(tmx({ infinite: 1 }, sheet(), layer({}, csv([]))));
    for (const at of [-4000, 4000]) map.tile_layer('ground').set_at([at, at], map.tileset('sheet').tile(0));

    const view = drawn(map, [8200, 1], { camera: camera_at([-32000, -32000], [0, 0, 8200, 1], 1 / 8) });
    drawn(map, [100, 100], { camera: camera_at([-5e6, -5e6], [0, 0, 100, 100], 1e-5) });

    expect([...view.get_bounding_rect()]).toEqual([0, 0, 1, 1]);
    expect([...map.rect]).toEqual([-32000, -32000, 64128, 64128]);
  });
});

describe('after a change', () => {
  it('draws cells that were set, also where a tile reaches into the next chunk', () => {
    const { roll } = dice(4);
    const cells = Array(90 * 90).fill(0);
    const map = big_map({}, cells);
    for (let i = 0; i < 60; i++) {
      drawn(map, [300, 300]);
      const [column, row, gid] = [roll(30, 33), roll(30, 33), roll(0, 4)];
      cells[row * 90 + column] = gid && gid + 2 ** 31;
      map.tile_layer('ground').set_at([column, row], gid ? map.tilesets[0].tile(gid - 1) : null, { flip_x: true });
    }

    expect(difference(drawn(map, [300, 300]), drawn(big_map({}, cells), [300, 300]))).toEqual(SAME);
  });

  it('draws each frame of an animation in its time, and stays on a frame of no length', () => {
    const animated = (id, durations) => ({
      id,
      animation: durations.map((duration, i) => ({ tileid: 2 + i, duration })),
    });
    const tilesets = [{ ...json_map({}).tilesets[0], tiles: [animated(0, [100, 50]), animated(1, [100, 0])] }];
    const map = load(json_map({ tilesets, layers: [json_layer({ data: [1, 2] })] }));
    const id_at = (x) => {
      const cell = drawn(map, [16, 8]).subsurface([x, 0, 8, 8]);
      return map.tilesets[0].tiles.findLastIndex(({ image }) => difference(cell, image).largest === 0);
    };

    const seen = [0, 99, 1, 50].map((dt) => (map.update(dt), `${id_at(0)}${id_at(8)}`));

    expect(seen).toEqual(['22', '22', '33', '23']);
  });

  it("follows a layer's look and offset, and an object's rect", () => {
    const tileset = tag('tileset', { firstgid: 1 }, tag('tile', { id: 0 }, plain('white.png', [8, 8], 'white')));
    const box = tag('objectgroup', { offsetx: 2 }, tag('object', { name: 'box', gid: 1, x: 20, y: 8 }));
    const map = load(tmx({}, tileset, layer({ width: 1, height: 1 }, csv([1])), box));
    drawn(map, [40, 8]);

    Object.assign(map.layer('ground'), { tint: 'red', opacity: 0.2 }).offset.x = 4;
    map.object('box').rect.x += 5;

    const picture = drawn(map, [40, 8]);
    const rects = pygame.mask.from_surface(picture, 0).get_bounding_rects();
    expect([picture.get_at([4, 0]).hex, ...rects.map(({ x }) => x)]).toEqual(['#ff000033', 4, 27]);
  });
});

it('calls `after` above its layer and below the next, even if the layer is hidden', () => {
  const image = (name, width, more = {}) =>
    tag('imagelayer', { name, ...more }, plain(`${name}.png`, [width, 1], name));
  const map = load(
    tmx({}, tag('group', { name: 'low' }, image('red', 4), image('blue', 4, { visible: 0 })), image('lime', 1)),
  );
  const surface = new pygame.Surface([4, 1]);
  const bar = (color, width) => () => surface.fill(color, [0, 0, width, 1]);

  map.draw(surface, { after: { low: bar('white', 2), 'low/blue': bar('gold', 3) } });

  const colors = ['lime', 'white', 'gold', 'red'].map((name) => new pygame.Color(name).hex);
  expect([0, 1, 2, 3].map((x) => surface.get_at([x, 0]).hex)).toEqual(colors);
  expect(() => map.draw(surface, { after: { lo: () => {} } })).toThrow(
    /that of a layer \('low', 'low\/red', .*got 'lo'/,
  );
  expect(() => map.draw(surface, camera_at([0, 0], [0, 0, 1, 1]))).toThrow(
    /unknown option 'viewport'; the options are camera/,
  );
  expect(() => map.draw(surface, new Camera(surface.get_rect()))).toThrow(/must be an object of keywords/);
});

it.each([
  ['add', '#c0c0c0ff'],
  ['multiply', '#202020ff'],
])('blends a layer whose mode is %s', (mode, expected) => {
  const surface = filled([1, 1], '#808080');
  load(tmx({}, tag('imagelayer', { mode }, plain('gray.png', [1, 1], '#404040')))).draw(surface);

  expect(surface.get_at([0, 0]).hex).toBe(expected);
});

it("fits a part of a picture into the map's cells", () => {
  const tile = tag('tile', { id: 0, x: 2, y: 2, width: 16, height: 8 }, plain('part.png', [30, 30], 'red'));
  const covered = (fillmode) => {
    const tileset = tag('tileset', { firstgid: 1, tilerendersize: 'grid', fillmode }, tile);
    return [...drawn(load(tmx({}, tileset, layer({ width: 1, height: 1 }, csv([1])))), [30, 30]).get_bounding_rect()];
  };

  expect([covered('stretch'), covered('preserve-aspect-fit')]).toEqual([
    [0, 0, 8, 8],
    [0, 2, 8, 4],
  ]);
});

it('draws a text in its colour, aligned in its box', () => {
  const text = tag('text', { color: '#ff0000', halign: 'right', valign: 'bottom', fontfamily: 'No Such Font' }, 'HH');
  const map = load(tmx({}, tag('objectgroup', {}, tag('object', { x: 10, y: 10, width: 80, height: 60 }, text))));

  const picture = drawn(map, [120, 120]);

  expect(new pygame.Rect(60, 48, 30, 22).contains(picture.get_bounding_rect())).toBe(true);
  expect(pygame.mask.from_threshold(picture, 'red', [1, 1, 1, 255]).count()).toBeGreaterThan(40);
});
