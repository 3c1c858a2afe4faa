// The two maps, sketched as text and written in Tiled's JSON format.
import { TILE, type TileName, gid_of, to_properties } from './pictures.ts';

const VILLAGE = `
TTTTTTTTTTTTTTTTT#########
T..,...T......,..####>####
T..^^^^...^^^.......se...T
T..^^^^...^^^...,....:.,.T
T..W+WW...W+W........:...T
T...:.t....:.t.......:...T
T...::::::::::::::::::...T
T.,.......:.....,........T
T.....k.@.:......~~~~~.c.T
T.......:::::...~~~~~~~..T
T.T.....::B::...~~~~~~~..T
T...,...:::::....~~~~..T.T
T.....T.......,..........T
TTTTTTTTTTTTTTTTTTTTTTTTTT`;

const CAVE = `
########################
########################
#....t.........t.......#
#..##################..#
#..######......######..#
#..######......#####...#
#..t......b..d.......*.#
#..######......#####...#
#..######......#########
#..#####################
#e.#####################
#<######################`;

const SCENERY: Partial<Record<string, TileName>> = {
  ':': 'path',
  B: 'path',
  ',': 'flowers',
  '~': 'water',
  T: 'tree',
  '#': 'rock',
  '^': 'roof',
  W: 'wall',
  '+': 'door',
  '>': 'mouth',
  '<': 'mouth',
};

/** One with no tile is an unseen rectangle. */
interface Placed {
  name: string;
  tile?: TileName;
  values?: Record<string, string | number>;
}

const OBJECTS: Partial<Record<string, Placed[]>> = {
  '@': [{ name: 'start' }],
  e: [{ name: 'entrance' }],
  '>': [{ name: 'exit', values: { leads_to: 'cave' } }],
  '<': [{ name: 'exit', values: { leads_to: 'village' } }],
  k: [{ name: 'Keeper', tile: 'keeper' }],
  c: [{ name: 'Child', tile: 'child', values: { text: 'The bats keep to the big hall. I go round by the north.' } }],
  s: [{ name: 'Sign', tile: 'sign', values: { text: 'The cave of the old fire. Bring a lantern.' } }],
  t: [{ name: 'Torch', tile: 'torch' }],
  '*': [{ name: 'Ember', tile: 'ember' }],
  B: [
    { name: 'Beacon', tile: 'beacon' },
    { name: 'Blaze', tile: 'blaze' },
  ],
  b: [{ name: 'Bat', tile: 'bat', values: { swoop: 64 } }],
  d: [{ name: 'Bat', tile: 'bat', values: { swoop: -64 } }],
};

function to_map(sketch: string, ground: TileName, values: Record<string, string>): object {
  const rows = sketch.trim().split('\n');
  const [width, height] = [rows[0].length, rows.length];
  const cells = [...rows.join('')];
  const objects = cells
    .flatMap((cell, i) =>
      (OBJECTS[cell] ?? []).map(({ name, tile, values }) => ({
        name,
        gid: tile && gid_of(tile),
        x: (i % width) * TILE,
        y: (Math.floor(i / width) + (tile ? 1 : 0)) * TILE,
        properties: values && to_properties(values),
      })),
    )
    .map((object, i) => ({ id: i + 1, type: '', width: TILE, height: TILE, rotation: 0, visible: true, ...object }));
  const layers = [
    { name: 'ground', type: 'tilelayer', width, height, data: cells.map(() => gid_of(ground)) },
    {
      name: 'scenery',
      type: 'tilelayer',
      width,
      height,
      data: cells.map((cell) => (SCENERY[cell] ? gid_of(SCENERY[cell]) : 0)),
    },
    { name: 'things', type: 'objectgroup', draworder: 'topdown', objects },
  ];
  return {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width,
    height,
    tilewidth: TILE,
    tileheight: TILE,
    nextlayerid: layers.length + 1,
    nextobjectid: objects.length + 1,
    properties: to_properties(values),
    tilesets: [{ firstgid: 1, source: 'tiles.tsj' }],
    layers: layers.map((layer, i) => ({ id: i + 1, x: 0, y: 0, opacity: 1, visible: true, ...layer })),
  };
}

export const MAPS = {
  village: to_map(VILLAGE, 'grass', { music: 'village.ogg', ambient: '#60689c' }),
  cave: to_map(CAVE, 'floor', { music: 'cave.ogg', ambient: '#24243a' }),
};
