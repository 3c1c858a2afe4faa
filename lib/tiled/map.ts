// A loaded map: its layers, objects and tilesets, found by name.
import { check_keywords, check_number, check_point, complaint } from '../kit/checks.js';
import { type Color, FRect, type Point, type Rect, type Surface, ValueError, Vector2 } from '../pygame.js';
import type { Entry } from './entry.js';
import type { Orientation } from './grid.js';
import type { ImageLayer } from './image_layer.js';
import type { Layer, MapLayout } from './layer.js';
import type { MapObject, Properties } from './map_object.js';
import type { ObjectLayer } from './object_layer.js';
import { type TileLayer, check_cell } from './tile_layer.js';
import type { MapClock, Tileset } from './tileset.js';
import { type DrawKeywords, read_view, with_clip } from './view.js';

/** A group of layers. */
export interface GroupLayer extends Layer {
  /** Which kind of layer it is. */
  readonly kind: 'group';
}

/** A layer of any kind. Its `kind` tells TypeScript which. */
export type AnyLayer = TileLayer | ObjectLayer | ImageLayer | GroupLayer;

/** The keywords of a map's `draw`. */
export interface MapDrawKeywords extends DrawKeywords {
  /** For the name of a layer or group, a function that draws the sprites that go just above it. */
  after?: Record<string, () => unknown>;
}

/** @internal */
export interface MapDetails extends Pick<TiledMap, 'layers' | 'tilesets' | 'properties'> {
  entry: Entry;
  layout: MapLayout;
  clock: MapClock;
}

const MAX_NAMES_LISTED = 12;

/** A layer's name after those of its groups, as in `house/roof`. */
const path_of = ({ parent, name }: Layer): string => (parent ? `${path_of(parent)}/${name}` : name);

function find_named<Item extends { name: string }>(
  call: string,
  what: string,
  items: readonly Item[],
  name: string,
  full_name = (item: Item): string => item.name,
): Item {
  if (typeof name !== 'string') throw new TypeError(complaint(call, 'name', 'a string', name));
  const found = items.find((item) => full_name(item) === name) ?? items.find((item) => item.name === name);
  if (found) return found;
  const names = [...new Set(items.map(full_name))].filter(Boolean).map((each) => `'${each}'`);
  const listed = names.slice(0, MAX_NAMES_LISTED).join(', ') + (names.length > MAX_NAMES_LISTED ? ', …' : '');
  throw new ValueError(complaint(call, 'name', `that of ${what} (${listed || 'there are none'})`, name));
}

/** A map from Tiled. Positions in the world are the pixels of the map as Tiled shows it. */
export class TiledMap {
  /** How its cells are laid out. */
  readonly orientation: Orientation;
  /** The size of a cell, in pixels. */
  readonly tile_size: Vector2;
  /** Its number of columns. An infinite map is not limited to them. */
  readonly columns: number;
  /** Its number of rows. */
  readonly rows: number;
  /** Whether a tile can go in any cell. */
  readonly infinite: boolean;
  /** The colour that Tiled shows behind it. `draw` does not paint it. */
  readonly background_color: Color | null;
  /** What Tiled calls its class, or ''. */
  readonly type: string;
  /** Its custom properties. */
  readonly properties: Properties;
  /** Every layer, from the bottom up. A group comes before the layers in it. */
  readonly layers: readonly AnyLayer[];
  /** Its tilesets. */
  readonly tilesets: readonly Tileset[];
  readonly #layout: MapLayout;
  readonly #clock: MapClock;

  /** @internal */
  constructor({ entry, layout, clock, layers, tilesets, properties }: MapDetails) {
    this.orientation = layout.grid.orientation;
    this.tile_size = new Vector2(entry.number('tilewidth'), entry.number('tileheight'));
    this.columns = entry.integer('width');
    this.rows = entry.integer('height');
    this.infinite = entry.flag('infinite');
    this.background_color = entry.color('backgroundcolor');
    this.type = entry.text('class');
    this.properties = properties;
    this.layers = layers;
    this.tilesets = tilesets;
    this.#layout = layout;
    this.#clock = clock;
  }

  /** Its bounds in the world, for a camera. Those of an infinite map hold its tiles, in steps of 16 cells. */
  get rect(): Rect {
    return this.#layout.bounds();
  }

  /** The objects of all its layers. */
  get objects(): MapObject[] {
    return this.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
  }

  /**
   * The first layer or group with this name, or with a path such as `'house/roof'`.
   *
   * @throws ValueError if there is none, as do the other calls that take a name.
   */
  layer(name: string): AnyLayer {
    return find_named('TiledMap.layer', 'a layer', this.layers, name, path_of);
  }

  /** The first tile layer with this name or path. */
  tile_layer(name: string): TileLayer {
    const layers = this.layers.filter((layer) => layer.kind === 'tiles');
    return find_named('TiledMap.tile_layer', 'a tile layer', layers, name, path_of);
  }

  /** The first object layer with this name or path. */
  object_layer(name: string): ObjectLayer {
    const layers = this.layers.filter((layer) => layer.kind === 'objects');
    return find_named('TiledMap.object_layer', 'an object layer', layers, name, path_of);
  }

  /** The first object with this name. */
  object(name: string): MapObject {
    return find_named('TiledMap.object', 'an object', this.objects, name);
  }

  /** The first tileset with this name. */
  tileset(name: string): Tileset {
    return find_named('TiledMap.tileset', 'a tileset', this.tilesets, name);
  }

  /** The column and row of the cell at a point of the world, which may be outside the map. */
  cell_at(point: Point): Vector2 {
    const { x, y } = check_point('TiledMap.cell_at', 'point', point);
    return this.#layout.grid.cell_at(x, y);
  }

  /** The box around the cell at a column and row, in the world. */
  cell_rect(cell: Point): FRect {
    const { left, top, right, bottom } = this.#layout.grid.box_of(...check_cell('TiledMap.cell_rect', cell));
    return new FRect(left, top, right - left, bottom - top);
  }

  /** Advances the animated tiles by `dt` milliseconds. */
  update(dt: number): void {
    this.#clock.time_ms += check_number('TiledMap.update', 'dt', dt, 0);
  }

  /**
   * Draws the visible layers, within the camera's viewport and the Surface's clip.
   *
   * @example
   * map.draw(screen, { camera, after: { ground: () => draw_sprites() } });
   */
  draw(surface: Surface, keywords: MapDrawKeywords = {}): void {
    const call = 'TiledMap.draw';
    check_keywords(call, keywords, ['camera', 'smooth', 'after']);
    const view = read_view(call, surface, keywords, this.rect);
    const { after = {} } = keywords;
    if (
      typeof after !== 'object' ||
      after === null ||
      Object.values(after).some((each) => typeof each !== 'function')
    ) {
      throw new TypeError(complaint(call, 'after', 'an object with a function for the name of a layer', after));
    }
    const hooks = new Map<Layer, () => unknown>(
      Object.entries(after).map(([name, hook]) => [find_named(call, 'a layer', this.layers, name, path_of), hook]),
    );
    const run_hook = (layer: Layer): void => {
      hooks.get(layer)?.();
      // The function may have set a clip of its own.
      surface.set_clip(view.clip);
    };
    with_clip(view, () => {
      for (const layer of this.layers) if (!layer.parent) layer.draw_in(view, run_hook);
    });
  }
}
