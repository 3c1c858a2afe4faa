// The tiles and figures, drawn 16 pixels a side and then doubled, and the tileset that describes them.
import * as pygame from 'tsgame';

export const TILE = 32;
const COLUMNS = 6;

/** A colour, then the x, y, width and height of each box of it. */
type Layer = [color: string, ...boxes: number[][]];
type Values = Record<string, string | number | boolean>;

const ALL = [0, 0, 16, 16];
const SPECKS = [
  [2, 3, 2, 1],
  [11, 6, 2, 1],
  [6, 12, 2, 1],
];
const WALL: Layer[] = [
  ['#d9c39a', ALL],
  ['#6b4528', [0, 0, 16, 1], [0, 15, 16, 1]],
];
const LOGS: Layer[] = [
  ['#77778a', [1, 11, 14, 5]],
  ['#4a2f1b', [3, 8, 10, 3]],
];

const flame = (y: number): Layer[] => [
  ['#ff7a1a', [5, y + 3, 6, 5], [7, y, 2, 3]],
  ['#ffe680', [7, y + 4, 2, 4]],
];
const person = (coat: string, hair: string): Layer[] => [
  ['#2b2233', [5, 13, 2, 3], [9, 13, 2, 3]],
  [coat, [4, 7, 8, 7]],
  ['#f2c49b', [5, 2, 6, 5]],
  [hair, [4, 0, 8, 3], [4, 3, 2, 3]],
  ['#2b2233', [7, 4, 1, 1], [10, 4, 1, 1]],
];

const solid = true;
const TILES = {
  grass: {
    layers: [
      ['#5a9e4b', ALL],
      ['#74b85c', ...SPECKS],
    ],
  },
  path: {
    layers: [
      ['#c2a36b', ALL],
      ['#a88955', ...SPECKS],
    ],
  },
  floor: {
    layers: [
      ['#8a7f78', ALL],
      ['#70665f', ...SPECKS],
    ],
  },
  flowers: {
    layers: [
      ['#fff2f2', [3, 5, 2, 2], [8, 11, 2, 2]],
      ['#ffd23f', [11, 2, 2, 2]],
    ],
  },
  mouth: {
    layers: [
      ['#4d4a5e', ALL],
      ['#0b0a12', [2, 4, 12, 12], [4, 2, 8, 2]],
    ],
  },
  water: {
    layers: [
      ['#3a76c4', ALL],
      ['#7fb2ec', ...SPECKS],
    ],
    values: { solid },
  },
  tree: {
    layers: [
      ['#5b3a21', [6, 11, 4, 5]],
      ['#23602f', [1, 4, 14, 7], [4, 1, 8, 11]],
      ['#37823f', [4, 3, 5, 3]],
    ],
    values: { solid },
  },
  rock: {
    layers: [
      ['#34323f', ALL],
      ['#4d4a5e', [0, 0, 9, 7], [10, 0, 5, 7], [4, 8, 11, 7], [0, 8, 3, 7]],
    ],
    values: { solid },
  },
  roof: {
    layers: [
      ['#b04a35', ALL],
      ['#873425', [0, 3, 16, 1], [0, 9, 16, 1], [0, 15, 16, 1]],
    ],
    values: { solid },
  },
  wall: { layers: [...WALL, ['#ffe9a0', [5, 4, 6, 6]]], values: { solid } },
  door: { layers: [...WALL, ['#6b4528', [4, 3, 8, 13]]], values: { solid } },
  keeper: { layers: person('#7a4fb0', '#eeeeee'), values: { solid, script: 'keeper' } },
  child: { layers: person('#e0a030', '#8a2f1b'), values: { solid, script: 'says' } },
  sign: {
    layers: [
      ['#6b4528', [7, 9, 2, 7]],
      ['#c99a5b', [2, 2, 12, 8]],
      ['#6b4528', [4, 4, 8, 1], [4, 7, 6, 1]],
    ],
    values: { solid, script: 'says' },
  },
  torch: { layers: [['#6b4528', [7, 8, 2, 8]], ...flame(0)], values: { light: 110 } },
  ember: { layers: flame(6), values: { light: 80, script: 'ember', during: 'arrived asked' } },
  beacon: { layers: LOGS, values: { solid, script: 'beacon', during: 'arrived asked carrying' } },
  blaze: { layers: [...LOGS, ...flame(0)], values: { solid, light: 260, during: 'done' } },
  bat: {
    layers: [
      ['#1d1426', [6, 5, 4, 6], [0, 4, 5, 3], [11, 4, 5, 3], [3, 6, 10, 3]],
      ['#ff4040', [6, 6, 1, 1], [9, 6, 1, 1]],
    ],
    values: { script: 'bat' },
  },
} satisfies Record<string, { layers: Layer[]; values?: Values }>;

export type TileName = keyof typeof TILES;

/** The tile's number in a map. */
export const gid_of = (name: TileName): number => Object.keys(TILES).indexOf(name) + 1;

/** Custom properties, as Tiled writes them. */
export function to_properties(values: Values): object[] {
  const type_of = (value: unknown): string =>
    typeof value === 'boolean' ? 'bool' : typeof value === 'number' ? 'int' : 'string';
  return Object.entries(values).map(([name, value]) => ({ name, type: type_of(value), value }));
}

function paint(layers: Layer[]): pygame.Surface {
  const image = new pygame.Surface([16, 16], pygame.SRCALPHA);
  for (const [color, ...boxes] of layers) for (const box of boxes) image.fill(color, box);
  return pygame.transform.scale(image, [TILE, TILE]);
}

const tiles = Object.values(TILES);

export const TILESET = {
  type: 'tileset',
  version: '1.10',
  name: 'tiles',
  image: 'tiles.png',
  imagewidth: COLUMNS * TILE,
  imageheight: Math.ceil(tiles.length / COLUMNS) * TILE,
  columns: COLUMNS,
  tilecount: Math.ceil(tiles.length / COLUMNS) * COLUMNS,
  tilewidth: TILE,
  tileheight: TILE,
  margin: 0,
  spacing: 0,
  tiles: tiles.flatMap((tile, id) => ('values' in tile ? { id, properties: to_properties(tile.values) } : [])),
};

export function paint_sheet(): pygame.Surface {
  const sheet = new pygame.Surface([TILESET.imagewidth, TILESET.imageheight], pygame.SRCALPHA);
  tiles.forEach(({ layers }, i) => sheet.blit(paint(layers), [(i % COLUMNS) * TILE, Math.floor(i / COLUMNS) * TILE]));
  return sheet;
}

export const paint_hero = (): pygame.Surface => paint([...person('#2f7fd0', '#5b3a21'), ['#ffe680', [12, 9, 3, 4]]]);
