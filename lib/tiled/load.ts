// Reads a map and its layers.
import { check_path } from '../kit/checks.js';
import { Rect, Vector2 } from '../pygame.js';
import { type Box, contains, empty_box, extend } from './box.js';
import { decode_cells } from './cell_data.js';
import { BLOCK_SIDE, MAX_COORDINATE } from './cell_store.js';
import { check_kind, read_document } from './document.js';
import type { Entry } from './entry.js';
import { read_grid } from './grid.js';
import { ImageLayer } from './image_layer.js';
import { Layer, type LayerDetails, type MapLayout } from './layer.js';
import { Loading } from './loading.js';
import { type AnyLayer, type GroupLayer, TiledMap } from './map.js';
import { ObjectLayer } from './object_layer.js';
import { GID_MASK, flips_of } from './placement.js';
import { read_object } from './read_object.js';
import { read_properties } from './read_properties.js';
import { read_tilesets, template_of } from './read_tileset.js';
import { TileLayer } from './tile_layer.js';
import type { GidTable } from './tileset.js';

const ALL_CELLS: Box = { left: -MAX_COORDINATE, top: -MAX_COORDINATE, right: MAX_COORDINATE, bottom: MAX_COORDINATE };

const read_size = (entry: Entry): number[] =>
  ['width', 'height'].map((key) => entry.integer(key, undefined, 0, MAX_COORDINATE));

class MapReader {
  readonly #loading: Loading;
  readonly #layout: MapLayout;
  readonly #gids: GidTable;
  readonly #layers: AnyLayer[] = [];

  constructor(private readonly map: Entry) {
    const [grid, [columns, rows], is_infinite] = [read_grid(map), read_size(map), map.flag('infinite')];
    const limits = is_infinite ? ALL_CELLS : { left: 0, top: 0, right: columns, bottom: rows };
    const layers = this.#layers;
    function bounds(): Rect {
      const used = layers.flatMap((layer) => (layer.kind === 'tiles' ? layer.store.bounds : []));
      const cells = is_infinite ? used.reduce(extend, empty_box()) : limits;
      const is_empty = !(cells.left < cells.right && cells.top < cells.bottom);
      const { left, top, right, bottom } = is_empty ? grid.box_of(0, 0) : grid.pixels_of(cells);
      return new Rect(left, top, right - left, bottom - top);
    }
    const parallax_origin = new Vector2(map.number('parallaxoriginx', 0), map.number('parallaxoriginy', 0));
    this.#layout = { grid, limits, bounds, parallax_origin };
    this.#loading = new Loading(map);
    this.#gids = read_tilesets(this.#loading, map.list('tilesets'));
  }

  read(): TiledMap {
    const loading = this.#loading;
    this.#read_layers(this.map, null);
    const properties = read_properties(loading, [this.map]);
    for (const step of loading.last_steps.splice(0)) step();
    const parts = { layout: this.#layout, layers: this.#layers, tilesets: this.#gids.tilesets };
    return new TiledMap({ ...parts, entry: this.map, clock: loading.clock, properties });
  }

  #read_layers(group: Entry, parent: Layer | null): void {
    for (const entry of group.list('layers')) {
      const details = { entry, parent, layout: this.#layout, properties: read_properties(this.#loading, [entry]) };
      const layer = this.#read_layer(details);
      this.#layers.push(layer);
      if (layer.kind === 'group') this.#read_layers(entry, layer);
    }
  }

  #read_layer(details: LayerDetails): AnyLayer {
    switch (details.entry.choice('type', ['tilelayer', 'objectgroup', 'imagelayer', 'group'])) {
      case 'tilelayer':
        return this.#read_tile_layer(details);
      case 'objectgroup':
        return this.#read_object_layer(details);
      case 'imagelayer':
        return new ImageLayer(details, this.#loading.picture(details.entry) ?? null);
      case 'group':
        return new Layer(details) as GroupLayer;
    }
  }

  #read_object_layer(details: LayerDetails): ObjectLayer {
    const [loading, layer] = [this.#loading, new ObjectLayer(details)];
    const context = { gids: this.#gids, grid: this.#layout.grid, offset: layer.total_offset() };
    for (const entry of details.entry.list('objects')) {
      const object = read_object(loading, entry, { ...context, template: template_of(loading, entry) });
      layer.objects.push(object);
      if (object.id !== 0) loading.objects.set(object.id, object);
    }
    return layer;
  }

  #read_tile_layer(details: LayerDetails): TileLayer {
    const [{ entry }, layer] = [details, new TileLayer(details)];
    const { data } = entry.fields;
    // An empty layer of an infinite map has neither chunks nor data.
    const is_blank = typeof data === 'string' ? data.trim() === '' : !entry.has('data');
    const is_chunked = entry.has('chunks') || (is_blank && this.map.flag('infinite'));
    const indices = new Map<number, number>();
    for (const block of is_chunked ? entry.list('chunks') : [entry]) {
      const [width, height] = read_size(block);
      const [left, top] = ['x', 'y'].map((key) => block.integer(key, 0, -MAX_COORDINATE, MAX_COORDINATE));
      const [across, down] = [width, height].map((cells) => Math.ceil(cells / BLOCK_SIDE) * BLOCK_SIDE);
      this.#loading.count(block, 'cells', across * down);
      const range = { left, top, right: left + width, bottom: top + height };
      this.#loading.last_steps.push(() => {
        this.#fill(layer, block, range, decode_cells(entry, block, width * height), indices);
      });
    }
    return layer;
  }

  /** @param indices The layer's index for each value of the file that it has met. */
  #fill(layer: TileLayer, block: Entry, range: Box, values: Uint32Array, indices: Map<number, number>): void {
    for (let row = range.top, i = 0; row < range.bottom; row++) {
      for (let column = range.left; column < range.right; column++) {
        const value = values[i++];
        const gid = value & GID_MASK;
        if (gid === 0) continue;
        if (!contains(ALL_CELLS, column, row)) block.fail(`cell [${column}, ${row}] is too far from the origin`);
        let index = indices.get(value);
        if (index === undefined) {
          const tile = this.#gids.tile_of(gid);
          if (!tile) block.fail(`cell [${column}, ${row}] of '${layer.name}' shows tile ${gid}, which no tileset has`);
          indices.set(value, (index = layer.index_of(tile, flips_of(value))));
        }
        layer.store.set(column, row, index);
      }
    }
  }
}

/**
 * Loads a map that Tiled saved as TMX or JSON, with its tilesets, templates and pictures. It needs no display.
 *
 * @throws `pygame.error`, with the file, the place and the cause, if the map is damaged, unsupported or too large, or if
 * a file that it names is missing; Node's `ENOENT` if the map itself is.
 * @example
 * const map = load_map(new URL('island.tmx', import.meta.url));
 * map.draw(screen, { camera });
 */
export function load_map(file: string | URL): TiledMap {
  const path = check_path('load_map', 'file', file);
  return new MapReader(check_kind(read_document(path), 'map')).read();
}
