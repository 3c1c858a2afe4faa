// Reads tilesets, and the templates that objects are made from.
import { Rect, type Surface } from '../pygame.js';
import type { Entry } from './entry.js';
import { MAX_TILE_SIDE } from './grid.js';
import type { Loading, Template } from './loading.js';
import { GID_MASK } from './placement.js';
import { read_object } from './read_object.js';
import { read_properties } from './read_properties.js';
import { GidTable, type Tile, type TileImages, Tileset } from './tileset.js';

/** As in Tiled, the picture's real size decides how many tiles there are, whatever size was saved. */
function cut_sheet(entry: Entry, sheet: Surface): TileImages {
  const [width, height] = ['tilewidth', 'tileheight'].map((key) => entry.integer(key, undefined, 1, MAX_TILE_SIDE));
  const [margin, spacing] = [entry.integer('margin', 0), entry.integer('spacing', 0)];
  const fitting = (room: number, size: number): number =>
    Math.max(0, Math.floor((room - margin + spacing) / (size + spacing)));
  const columns = fitting(sheet.width, width);
  const length = columns * fitting(sheet.height, height);
  return {
    ids: () => Array.from({ length }, (_, id) => id),
    image_of(id) {
      if (id < 0 || id >= length) return undefined;
      const [x, y] = [(id % columns) * (width + spacing), Math.floor(id / columns) * (height + spacing)];
      return sheet.subsurface([margin + x, margin + y, width, height]);
    },
  };
}

function collect_images(loading: Loading, tiles: Entry[]): TileImages {
  const images = new Map<number, Surface>();
  for (const tile of tiles) {
    const picture = loading.picture(tile);
    if (!picture) continue;
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => tile.integer(key, 0, 0, MAX_TILE_SIDE));
    const area = new Rect(x, y, width || picture.width, height || picture.height).clip(picture.get_rect());
    if (area.width === 0 || area.height === 0) tile.fail("the tile's rectangle lies outside its picture");
    images.set(tile.integer('id'), picture.subsurface(area));
  }
  return { ids: () => [...images.keys()].sort((a, b) => a - b), image_of: (id) => images.get(id) };
}

function describe_tile(loading: Loading, tile: Tile, entry: Entry): void {
  tile.type = entry.type;
  tile.properties = read_properties(loading, [entry]);
  for (const frame of entry.list('animation')) {
    const id = frame.integer('tileid');
    const { still } = tile.tileset.find(id) ?? frame.fail(`the animation shows tile ${id}, which the tileset lacks`);
    tile.frames.push({ image: still, duration_ms: frame.integer('duration') });
  }
  for (const shape of entry.child('objectgroup')?.list('objects') ?? []) {
    tile.shapes.push(read_object(loading, shape, { template: template_of(loading, shape) }));
  }
}

function read_tileset(loading: Loading, entry: Entry): Tileset {
  const { tiles } = entry;
  const sheet = loading.picture(entry);
  const images = sheet ? cut_sheet(entry, sheet) : collect_images(loading, tiles);
  const tileset = new Tileset(entry, read_properties(loading, [entry]), loading.clock, images);
  for (const description of tiles) {
    // Tiled keeps the description of a tile that was cut off when its picture shrank.
    const tile = tileset.find(description.integer('id'));
    if (tile) describe_tile(loading, tile, description);
  }
  return tileset;
}

/** Reads the tilesets that a map or a template lists. Each is embedded, or in a file of its own. */
export function read_tilesets(loading: Loading, entries: Entry[]): GidTable {
  const read = (entry: Entry): Tileset => read_tileset(loading, entry);
  const gids = new GidTable();
  for (const entry of entries) {
    const first_gid = entry.integer('firstgid', undefined, 1, GID_MASK);
    const is_external = entry.text('source') !== '';
    gids.add(
      is_external ? loading.include(entry, 'source', 'tileset', loading.tilesets, read) : read(entry),
      first_gid,
    );
  }
  return gids;
}

/** The template that an object names. */
export function template_of(loading: Loading, instance: Entry): Template | undefined {
  if (!instance.text('template')) return undefined;
  return loading.include(instance, 'template', 'template', loading.templates, (document) => {
    const object = document.child('object') ?? document.fail('the template has no object');
    if (object.text('template')) {
      object.fail(`a template cannot include itself or another, but it names '${object.text('template')}'`);
    }
    const tileset = document.child('tileset');
    return { object, gids: read_tilesets(loading, tileset ? [tileset] : []) };
  });
}
