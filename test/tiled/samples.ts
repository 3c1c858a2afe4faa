// Small maps in TMX, one for each feature that changes the picture, and the files that they name.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import * as pygame from 'tsgame';
import { dice } from '../support/surfaces.ts';

export const [FLIP_X, FLIP_Y, DIAGONAL, TURN_120] = [2 ** 31, 2 ** 30, 2 ** 29, 2 ** 28];

export function tag(name, attributes = {}, ...children) {
  const text = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${text.join('')}>${children.flat().join('\n')}</${name}>`;
}

export function tmx(attributes, ...children) {
  const usual = { version: '1.8', orientation: 'orthogonal', width: 7, height: 6, tilewidth: 8, tileheight: 8 };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('map', { ...usual, ...attributes }, '', ...children)}`;
}

export const sheet = (attributes = {}, ...children) =>
  tag('tileset', { firstgid: 1, name: 'sheet', tilewidth: 8, tileheight: 8, ...attributes }, [
    tag('image', { source: 'sheet.png' }),
    ...children,
  ]);

export const csv = (cells) => tag('data', { encoding: 'csv' }, cells.join(','));

export function base64(cells, compression = '') {
  const pack = { '': (bytes) => bytes, zlib: deflateSync, gzip: gzipSync }[compression];
  const text = pack(Buffer.from(Uint32Array.from(cells).buffer)).toString('base64');
  return tag('data', { encoding: 'base64', compression }, `\n  ${text}\n`);
}

/** Random tiles from 1 to `last`, and some empty cells. */
export function random_cells(seed, { count = 42, last = 4, flips = [] as number[] } = {}) {
  const { roll } = dice(seed);
  return Array.from({ length: count }, () =>
    roll(0, 5) === 0 ? 0 : flips.reduce((value, flip) => value + roll(0, 1) * flip, roll(1, last)),
  );
}

export const layer = (attributes, data) => tag('layer', { name: 'ground', width: 7, height: 6, ...attributes }, data);

const tiles = (seed, attributes = {}, options = {}) => layer(attributes, csv(random_cells(seed, options)));
const objects = (attributes, list) =>
  tag(
    'objectgroup',
    attributes,
    list.map((object, i) => tag('object', { id: i + 1, ...object })),
  );
const picture = (attributes, source = 'wide.png') => tag('imagelayer', attributes, tag('image', { source }));

/** No two pixels are alike, so that any shift or mirroring shows. */
function save_picture(path, size, seed) {
  const { roll } = dice(seed);
  const surface = new pygame.Surface(size, pygame.SRCALPHA);
  for (let y = 0; y < size[1]; y++) {
    for (let x = 0; x < size[0]; x++) {
      const is_key = (x + 2 * y) % 11 === 0;
      const alpha = y < 8 ? 255 : [0, 128, 255, 255][roll(0, 3)];
      surface.set_at([x, y], is_key ? [255, 0, 255, 255] : [roll(0, 255), roll(0, 255), roll(0, 255), alpha]);
    }
  }
  pygame.image.save(surface, path);
}

const COLLECTION = tag(
  'tileset',
  { name: 'things', tilewidth: 20, tileheight: 18 },
  tag('tileoffset', { x: 2, y: -4 }),
  ['tall.png', 'wide.png'].map((source, id) => tag('tile', { id }, tag('image', { source: `../${source}` }))),
);
const things = (firstgid = 1) => tag('tileset', { firstgid, source: 'sets/things.tsx' });

export function write_files(folder, files) {
  for (const [name, content] of Object.entries<string | Uint8Array>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function write_assets(folder) {
  save_picture(join(folder, 'sheet.png'), [35, 35], 1);
  save_picture(join(folder, 'tall.png'), [8, 18], 2);
  save_picture(join(folder, 'wide.png'), [20, 12], 3);
  const template = tag('object', { name: 'crate', gid: 6, width: 20, height: 12 });
  write_files(folder, {
    'sets/things.tsx': COLLECTION,
    'sets/crate.tx': tag('template', {}, tag('tileset', { firstgid: 5, source: 'things.tsx' }), template),
  });
}

const MIRRORED = { flips: [FLIP_X, FLIP_Y, DIAGONAL] };
const KEYED = sheet().replace('source=', 'trans="ff00ff" source=');
const TALL = sheet({ tilewidth: 16, tileheight: 16 });

function chunked(seed, top) {
  const chunk = ([x, y], i) =>
    tag('chunk', { x, y, width: 16, height: 16 }, random_cells(seed + i, { count: 256 }).join(','));
  const corners = [
    [-16, top],
    [0, top + 16],
  ];
  return layer({}, tag('data', { encoding: 'csv' }, corners.map(chunk)));
}

const GRIDS = {
  isometric: { orientation: 'isometric', tilewidth: 16, tileheight: 8 },
  ...Object.fromEntries(
    ['staggered', 'hexagonal'].flatMap((orientation) =>
      ['x', 'y'].flatMap((staggeraxis) =>
        ['odd', 'even'].map((staggerindex) => [
          `${orientation}_${staggeraxis}_${staggerindex}`,
          { orientation, staggeraxis, staggerindex, tilewidth: 14, tileheight: 12, hexsidelength: 6 },
        ]),
      ),
    ),
  ),
};
export const ALL_GRIDS = { orthogonal: {}, ...GRIDS };

const PLACED = [
  { gid: 1, x: 20, y: 30, width: 8, height: 18 },
  { gid: 2 + FLIP_X, x: 16, y: 24, width: 20, height: 12 },
  { gid: 2 + FLIP_Y, x: 30, y: 44, width: 40, height: 24 },
  { gid: 1, x: 8, y: 8, width: 8, height: 18, rotation: 90 },
  { gid: 2, x: 4, y: 46, width: 20, height: 12, visible: 0 },
  { gid: 2, x: 30.5, y: 20.5 },
];

const frames = [1, 2, 3].map((tileid) => tag('frame', { tileid, duration: 100 * tileid }));

/** How far the animations are advanced before a sample is drawn. */
export const SAMPLE_TIME_MS = 750;

export const SAMPLES: Record<string, string> = {
  mirrored: tmx({}, sheet(), tiles(1, {}, MIRRORED)),
  mirrored_oblong: tmx({}, things(), tiles(2, {}, { ...MIRRORED, last: 2 })),
  margins: tmx({}, sheet({ margin: 1, spacing: 3 }), tiles(3, {}, { last: 9 })),
  color_key: tmx({}, KEYED, tiles(4, {}, { last: 16 })),
  two_tilesets: tmx({}, things(), sheet({ firstgid: 3 }), tiles(5, {}, { last: 8 })),
  encodings: tmx(
    {},
    sheet(),
    ['', 'zlib', 'gzip'].map((compression, i) => layer({}, base64(random_cells(i, { last: 16 }), compression))),
  ),
  animated: tmx({}, sheet({}, tag('tile', { id: 0 }, tag('animation', {}, frames))), tiles(6)),
  opacity: tmx({}, TALL, tiles(7), tiles(8, { opacity: 0.4 }), tiles(9, { visible: 0 })),
  tint: tmx({}, sheet(), tiles(10, { tintcolor: '#ff8040' })),
  // With such a tint, tmxrasterizer cuts a tile that has no transparent pixel through the layers below.
  tint_with_alpha: tmx({}, KEYED, tiles(10), tiles(11, { tintcolor: '#8040ff80' })),
  groups: tmx(
    {},
    sheet(),
    tiles(11),
    tag('group', { offsetx: 5, offsety: -3, opacity: 0.8, tintcolor: '#80ffff' }, [
      tag('group', { offsetx: -9, opacity: 0.7 }, tiles(12, { offsety: 7, tintcolor: '#ffff80' })),
      tag('group', { visible: 0 }, tiles(13)),
    ]),
  ),
  image_layers: tmx({}, picture({ offsetx: 7, offsety: 9 }), picture({ opacity: 0.5 }, 'sheet.png')),
  repeated_images: tmx({}, picture({ repeatx: 1, repeaty: 1 }), picture({ repeatx: 1, offsetx: 3 }, 'tall.png')),
  objects: tmx({}, things(), objects({}, PLACED)),
  objects_by_index: tmx({}, things(), objects({ draworder: 'index', opacity: 0.6, offsetx: 3 }, PLACED)),
  objects_isometric: tmx(GRIDS.isometric, things(), objects({}, PLACED)),
  objects_hexagonal: tmx(GRIDS.hexagonal_y_odd, things(), objects({}, PLACED)),
  objects_aligned: tmx(
    {},
    ['topleft', 'center', 'right'].map((objectalignment, i) => sheet({ firstgid: 1 + 16 * i, objectalignment })),
    objects(
      {},
      [1, 17, 33].map((gid) => ({ gid, x: 8 + gid, y: 20, width: 16, height: 8, rotation: 180 })),
    ),
  ),
  templates: tmx(
    {},
    sheet(),
    things(17),
    objects({}, [
      { template: 'sets/crate.tx', x: 2, y: 20 },
      { template: 'sets/crate.tx', x: 30, y: 40, gid: 2 + FLIP_X, width: 16, height: 16 },
    ]),
  ),
  ...Object.fromEntries(
    ['right-down', 'right-up', 'left-down', 'left-up'].map((renderorder) => [
      `order_${renderorder}`,
      tmx({ renderorder }, TALL, tiles(14)),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(GRIDS).map(([name, grid]) => {
      const flips = name.startsWith('hex') ? [FLIP_X, FLIP_Y] : MIRRORED.flips;
      return [name, tmx(grid, TALL, tiles(15, {}, { flips }))];
    }),
  ),
  hexagonal_turned: tmx(GRIDS.hexagonal_x_odd, TALL, tiles(16, {}, { flips: [FLIP_X, FLIP_Y, DIAGONAL, TURN_120] })),
  hexagonal_odd_sizes: tmx(
    { ...GRIDS.hexagonal_y_odd, tilewidth: 15, tileheight: 13, hexsidelength: 5 },
    TALL,
    tiles(17),
  ),
  // tmxrasterizer frames an infinite isometric map wrongly unless its chunks span just the rows from 0 to its height.
  ...Object.fromEntries(
    ['orthogonal', 'isometric', 'staggered_y_odd', 'hexagonal_x_even'].map((name) => [
      `infinite_${name}`,
      tmx({ ...ALL_GRIDS[name], infinite: 1, height: 32 }, sheet(), chunked(19, name === 'isometric' ? 0 : -16)),
    ]),
  ),
};
