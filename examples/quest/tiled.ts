// Reads Tiled's JSON: an orthogonal map of a fixed size, with CSV layers, no groups and no flipped tiles. Each tileset is
// one picture without margins, and is saved in a file of its own.
import { readFileSync } from 'node:fs';
import * as pygame from 'tsgame';

interface Described {
  properties?: { name: string; value: string | number | boolean }[];
}
interface TilesetFile extends Record<'columns' | 'tilecount' | 'tilewidth' | 'tileheight', number> {
  image: string;
  tiles?: ({ id: number } & Described)[];
}
interface FileObject extends Described, Record<'x' | 'y' | 'width' | 'height', number> {
  name: string;
  gid?: number;
}
interface MapFile extends Described, Record<'width' | 'height' | 'tilewidth' | 'tileheight', number> {
  tilesets: { firstgid: number; source: string }[];
  layers: { data?: number[]; objects?: FileObject[] }[];
}

/** Tiled's custom properties, as text. */
export type Properties = Record<string, string>;

/** Anything on an object layer. Only one that was placed as a tile has an image. */
export interface Thing {
  name: string;
  rect: pygame.FRect;
  image?: pygame.Surface;
  properties: Properties;
}

export interface TiledMap {
  /** The tile layers, painted once. */
  picture: pygame.Surface;
  /** The cells whose tile has the property `solid`. */
  walls: pygame.Rect[];
  things: Thing[];
  properties: Properties;
}

interface Tile {
  image: pygame.Surface;
  properties: Properties;
}

function properties_of({ properties = [] }: Described): Properties {
  return Object.fromEntries(properties.map(({ name, value }) => [name, String(value)]));
}

function load_tileset(file: URL): Tile[] {
  const {
    image,
    columns,
    tilecount,
    tilewidth: w,
    tileheight: h,
    tiles,
  }: TilesetFile = JSON.parse(readFileSync(file, 'utf8'));
  const sheet = pygame.image.load(new URL(image, file)).convert_alpha();
  return Array.from({ length: tilecount }, (_, id) => ({
    image: sheet.subsurface([(id % columns) * w, Math.floor(id / columns) * h, w, h]),
    properties: properties_of(tiles?.find((tile) => tile.id === id) ?? {}),
  }));
}

/** Call it after `display.set_mode`. */
export function load_map(file: URL): TiledMap {
  const map: MapFile = JSON.parse(readFileSync(file, 'utf8'));
  const { width, height, tilewidth: w, tileheight: h } = map;
  const sets = map.tilesets.map(({ firstgid, source }) => ({ firstgid, tiles: load_tileset(new URL(source, file)) }));

  function tile_of(gid: number): Tile {
    const set = sets.findLast(({ firstgid }) => firstgid <= gid);
    const tile = set?.tiles[gid - set.firstgid];
    if (!tile) throw new Error(`${file.pathname}: tile ${gid} is flipped, or in no tileset`);
    return tile;
  }

  const picture = new pygame.Surface([width * w, height * h]);
  const walls: pygame.Rect[] = [];
  for (const { data = [] } of map.layers) {
    data.forEach((gid, i) => {
      if (gid === 0) return;
      const { image, properties } = tile_of(gid);
      const cell = picture.blit(image, [(i % width) * w, Math.floor(i / width) * h]);
      if (properties.solid === 'true') walls.push(cell);
    });
  }

  const things = map.layers
    .flatMap(({ objects = [] }) => objects)
    .map((object): Thing => {
      const rect = new pygame.FRect(object, [object.width, object.height]);
      const tile = object.gid ? tile_of(object.gid) : undefined;
      if (tile) rect.bottom = object.y; // Tiled places a tile by its bottom left corner.
      return {
        name: object.name,
        rect,
        image: tile?.image,
        properties: { ...tile?.properties, ...properties_of(object) },
      };
    });
  return { picture, walls, things, properties: properties_of(map) };
}
