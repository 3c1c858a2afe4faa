import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as pygame from 'tsgame';
import { load_map } from 'tsgame/tiled';
import { describe, expect, it } from 'vitest';
import { dice } from '../support/surfaces.ts';
import { folder, json_layer, json_map, load } from './folder.ts';
import { difference, drawn } from './pictures.ts';
import { ALL_GRIDS, DIAGONAL, FLIP_X, FLIP_Y, SAMPLES, base64, csv, layer, sheet, tag, tmx } from './samples.ts';

const pairs = (points) => points.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);
const property = (name, type, value, ...content) =>
  tag('property', { name, type, ...(value !== null && { value }) }, content);
const properties = (...list) => tag('properties', {}, list);

describe('the cells of a layer', () => {
  const CELLS = [1, 0, 16 + FLIP_X, 2, 2, 2, 2, 2];
  /** Made by the zstd command. */
  const ZSTD = 'KLUv/SAglQAAUAEAEAAAgAIAAAACADvEB4AF';
  const size = { width: 4, height: 2 };
  const in_xml = (data) => tmx(size, sheet(), layer(size, data));
  const in_json = (fields) => json_map({ ...size, layers: [json_layer({ ...size, ...fields })] });

  it.each([
    ['CSV', in_xml(csv(CELLS))],
    [
      'elements',
      in_xml(
        tag(
          'data',
          {},
          CELLS.map((gid) => tag('tile', gid ? { gid } : {})),
        ),
      ),
    ],
    ...['', 'zlib', 'gzip'].map((compression) => [`base64 ${compression}`, in_xml(base64(CELLS, compression))]),
    ['zstd', in_xml(tag('data', { encoding: 'base64', compression: 'zstd' }, ZSTD))],
    ['a JSON array', in_json({ data: CELLS })],
    ['zstd in JSON', in_json({ encoding: 'base64', compression: 'zstd', data: ZSTD })],
    ['JSON chunks', { ...in_json({ chunks: [{ x: 0, y: 0, ...size, data: CELLS }] }), infinite: true }],
  ])('load from %s', (_name, content) => {
    const cells = load(content).tile_layer('ground').cells();

    const described = cells.map(({ column, row, tile, flip_x }) => `${column}${row}:${tile.id}${flip_x ? 'x' : ''}`);
    expect(described.join(' ')).toBe('00:0 20:15x 30:1 01:1 11:1 21:1 31:1');
  });

  it('can be read, changed, and found by area', () => {
    const map = load(tmx(size, sheet(), layer({ ...size, offsetx: 100 }, csv(CELLS))));
    const [ground, tile] = [map.tile_layer('ground'), map.tileset('sheet').tile(7)];

    ground.set_at([1, 0], tile, { flip_y: true });
    ground.set_at([0, 0], null);

    expect([ground.get_at([1, 0]), ground.get_at([0, 0]), ground.get_at([-1, 2 ** 40])]).toEqual([tile, null, null]);
    expect(ground.cells([100, 0, 16, 8]).map(({ rect, flip_y }) => [...rect, flip_y])).toEqual([[108, 0, 8, 8, true]]);
    expect(() => ground.set_at([4, 0], tile)).toThrow('cell must be from [0, 0] to [3, 1], got [ 4, 0 ]');
    expect(() => ground.set_at([0, 0], 7)).toThrow('TileLayer.set_at: tile must be a Tile or null, got 7');
    expect(() => ground.get_at([0.5, 0])).toThrow(pygame.ValueError);
    expect(() => map.tileset('sheet').tile(16)).toThrow(pygame.IndexError);
    expect(() => map.object_layer('ground')).toThrow("that of an object layer (there are none), got 'ground'");
  });
});

it.each(Object.keys(ALL_GRIDS))('finds the cell whose shape holds a point, on a %s grid', (name) => {
  const { roll } = dice(1);
  const map = load(tmx(ALL_GRIDS[name]));
  const side = map.orientation === 'hexagonal' ? 6 : 0;
  for (let i = 0; i < 500; i++) {
    const point = new pygame.Vector2(roll(-9999, 9999) / 97, roll(-9999, 9999) / 97);
    const rect = map.cell_rect(map.cell_at(point));
    const [x, y] = [Math.abs(point.x - rect.centerx) / (rect.w / 2), Math.abs(point.y - rect.centery) / (rect.h / 2)];
    const slant = name.includes('_x_') ? x + y * (1 - side / rect.w) : y + x * (1 - side / rect.h);

    expect(Math.max(x, y, name === 'orthogonal' ? 0 : slant)).toBeLessThan(1 + 1e-9);
  }
});

describe('an object', () => {
  const object = (attributes, inside = '', grid = {}) =>
    load(
      tmx(grid, sheet(), tag('objectgroup', { offsety: 100 }, tag('object', { x: 8, y: 16, ...attributes }, inside))),
    ).objects[0];
  const SIZE = { width: 16, height: 8 };

  it.each([
    ['rectangle', SIZE, '', [8, 116, 16, 8]],
    ['rectangle', { ...SIZE, rotation: 90 }, '', [0, 116, 8, 16]],
    ['ellipse', SIZE, '<ellipse/>', [8, 116, 16, 8]],
    ['capsule', SIZE, '<capsule/>', [8, 116, 16, 8]],
    ['point', {}, '<point/>', [8, 116, 0, 0]],
    ['polygon', {}, '<polygon points="0,0 4,-2 -3,5"/>', [5, 114, 7, 7]],
    ['polyline', {}, '<polyline points="0,0 4,2"/>', [8, 116, 4, 2]],
    ['tile', { ...SIZE, gid: 1 }, '', [8, 108, 16, 8]],
    ['text', SIZE, '<text>Hi</text>', [8, 116, 16, 8]],
  ])('that is a %s lies where Tiled shows it', (shape, attributes, inside, rect) => {
    const found = object(attributes, inside);

    expect([found.shape, [...found.rect], pairs([found])]).toEqual([shape, rect, [[8, 116]]]);
    expect(found.angle).toBe(attributes.rotation ? -90 : 0);
  });

  it('lies along the axes of an isometric grid', () => {
    expect(pairs(object({ width: 8, height: 8 }, '', ALL_GRIDS.isometric).points).join(' ')).toBe(
      '40,112 48,116 40,120 32,116',
    );
  });

  it('takes what it lacks from its template, and then from its tile', () => {
    const tile = tag(
      'tile',
      { id: 1, class: 'crate' },
      properties(...['a', 'b', 'c'].map((name) => property(name, 'int', 1))),
    );
    const template = {
      type: 'template',
      tileset: { firstgid: 9, source: '../crates.tsx' },
      object: { gid: 10, name: 'box', width: 4, height: 4, properties: ['b', 'c'].map((name) => ({ name, value: 2 })) },
    };
    const instance = tag(
      'object',
      { template: 'sets/box.tj', width: 6, height: 6 },
      properties(property('c', 'int', 3)),
    );
    const files = { 'crates.tsx': sheet({}, tile), 'sets/box.tj': JSON.stringify(template) };

    const map = load(
      tmx({}, tag('tileset', { firstgid: 1, source: 'crates.tsx' }), tag('objectgroup', {}, instance)),
      files,
    );

    const box = map.object('box');
    expect([box.type, box.rect.width, box.properties]).toEqual(['crate', 6, { a: 1, b: 2, c: 3 }]);
    expect(box.tile).toBe(map.tilesets[0].tile(1));
  });
});

it("places a tile's collision shapes as the tile is mirrored", () => {
  const shape = tag('objectgroup', {}, tag('object', { name: 'ledge', x: 1, y: 0, width: 2, height: 3 }));
  const size = { width: 4, height: 1 };
  const cells = csv([1, 1 + FLIP_X, 1 + FLIP_Y, 1 + DIAGONAL]);
  const ground = load(tmx(size, sheet({}, tag('tile', { id: 0 }, shape)), layer(size, cells))).tile_layer('ground');

  expect(ground.shapes().map(({ rect }) => [...rect].join())).toEqual(['1,0,2,3', '13,0,2,3', '17,5,2,3', '24,1,3,2']);
  expect(ground.shapes([3, 0, 14, 8]).map(({ name, rect }) => [name, rect.x])).toEqual([['ledge', 13]]);
});

describe('custom properties', () => {
  const SIMPLE = [
    ['title', 'string', '7'],
    ['lives', 'int', -3],
    ['speed', 'float', 0.5],
    ['dark', 'bool', false],
    ['sky', 'color', '#80102030'],
    ['no_color', 'color', ''],
    ['music', 'file', 'audio\\theme.ogg'],
    ['goal', 'object', 5],
    ['no_goal', 'object', 0],
    ['__proto__', 'string', 'plain'],
  ];
  const in_xml = tmx(
    {},
    properties(
      ...SIMPLE.map((parts) => property(...parts)),
      tag('property', { name: 'poem' }, 'one\r\ntwo &amp; three'),
      property('stats', 'class', null, properties(property('hp', 'int', 9))),
      property('loot', 'list', null, tag('item', { type: 'int', value: 1 }), tag('item', { value: 'key' })),
    ),
    tag('objectgroup', {}, tag('object', { id: 5 })),
  );
  const in_json = json_map({
    properties: [
      ...SIMPLE.map(([name, type, value]) => ({ name, type, value })),
      { name: 'poem', type: 'string', value: 'one\ntwo & three' },
      { name: 'stats', type: 'class', value: { hp: 9 } },
      {
        name: 'loot',
        type: 'list',
        value: [
          { type: 'int', value: 1 },
          { type: 'string', value: 'key' },
        ],
      },
    ],
    layers: [{ type: 'objectgroup', objects: [{ id: 5 }] }],
  });

  it.each([
    ['TMX', in_xml],
    ['JSON', in_json],
  ])('have their types in %s', (_format, content) => {
    const map = load(content);
    const { goal, sky, ...others } = map.properties;

    expect([goal === map.objects[0], sky.hex, map.properties.constructor]).toEqual([true, '#10203080', undefined]);
    expect(others).toEqual({
      ...{ title: '7', lives: -3, speed: 0.5, dark: false, no_color: null, no_goal: null },
      ...{ music: join(folder, 'audio', 'theme.ogg'), poem: 'one\ntwo & three', stats: { hp: 9 }, loot: [1, 'key'] },
      ['__proto__']: 'plain',
    });
  });

  it('load from the JSON of Tiled 1.1', () => {
    const tileset = { ...json_map({}).tilesets[0], tiles: { 2: { type: 'wall' } }, tileproperties: { 2: { hp: 4 } } };
    const map = load(
      json_map({ tilesets: [tileset], properties: { sky: '#ff0000' }, propertytypes: { sky: 'color' } }),
    );

    const { type, properties } = map.tilesets[0].tile(2);
    expect([map.properties.sky.hex, type, properties]).toEqual(['#ff0000ff', 'wall', { hp: 4 }]);
  });
});

describe('a file as it is really saved', () => {
  const text = SAMPLES.templates.replace('<objectgroup', '<objectgroup name="café"');
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  it.each([
    ['with a byte order mark and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['with backslashes', text.replaceAll('sets/', 'sets\\')],
    ['as UTF-16', utf16],
    ['as big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['as Latin-1', Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ])('%s loads as a clean one does', (_name, content) => {
    const [map, clean] = [load(content), load(text)];

    expect(map.layers[0].name).toBe('café');
    expect(difference(drawn(map, [56, 48]), drawn(clean, [56, 48])).largest).toBe(0);
  });

  it('loads by a URL, from JSON with a byte order mark', () => {
    load(`\ufeff${JSON.stringify(json_map({ backgroundcolor: '#102030' }))}`);

    expect(load_map(pathToFileURL(join(folder, 'map.tmx'))).background_color.hex).toBe('#102030ff');
  });

  it('may hold its pictures', () => {
    const bytes = [];
    pygame.image.save(new pygame.Surface([3, 5]), { write: (part) => void bytes.push(...part) }, 'png');
    const data = tag('data', { encoding: 'base64' }, Buffer.from(bytes).toString('base64'));

    expect([...load(tmx({}, tag('imagelayer', {}, tag('image', {}, data)))).layers[0].image.size]).toEqual([3, 5]);
  });
});
