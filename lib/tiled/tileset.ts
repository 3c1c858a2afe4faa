// Tilesets and their tiles.
import { check_number, complaint } from '../kit/checks.js';
import { IndexError, type Surface, Vector2 } from '../pygame.js';
import type { Entry } from './entry.js';
import { MAX_TILE_SIDE } from './grid.js';
import type { MapObject, Properties } from './map_object.js';

/** One frame of a tile's animation. */
export interface TileFrame {
  /** The picture that shows. */
  readonly image: Surface;
  /** For how long. A frame of 0 ms ends the animation. */
  readonly duration_ms: number;
}

/** @internal The time that all the animations of a map follow. */
export interface MapClock {
  time_ms: number;
}

/** One tile of a tileset. Every cell that shows it gives this same object. */
export class Tile {
  /** What Tiled calls its class, or ''. */
  type = '';
  /** Its custom properties. */
  properties: Properties = Object.create(null) as Properties;
  /** Its collision shapes, measured from the top left corner of its image. */
  readonly shapes: MapObject[] = [];
  /** Its animation, if it has one. */
  readonly frames: TileFrame[] = [];
  /** The tileset that it belongs to. */
  readonly tileset: Tileset;
  /** Its number in that tileset, as Tiled shows it. */
  readonly id: number;
  /** @internal Its own image, whatever its animation shows. */
  readonly still: Surface;

  /** @internal */
  constructor(tileset: Tileset, id: number, still: Surface) {
    this.tileset = tileset;
    this.id = id;
    this.still = still;
  }

  /** Its picture, which for an animated tile is the current frame. */
  get image(): Surface {
    const { frames } = this;
    if (frames.length === 0) return this.still;
    let time_ms = this.tileset.clock.time_ms;
    if (frames.every(({ duration_ms }) => duration_ms > 0)) {
      time_ms %= frames.reduce((sum, { duration_ms }) => sum + duration_ms, 0);
    }
    return (frames.find(({ duration_ms }) => duration_ms === 0 || (time_ms -= duration_ms) < 0) ?? frames[0]).image;
  }
}

const ALIGNMENTS = [
  ...['unspecified', 'topleft', 'top', 'topright', 'left', 'center', 'right'],
  ...['bottomleft', 'bottom', 'bottomright'],
];

/** A set of tiles: one picture cut into a grid, or a collection of pictures. */
export class Tileset {
  /** Its name. */
  readonly name: string;
  /** What Tiled calls its class, or ''. */
  readonly type: string;
  /** Its custom properties. */
  readonly properties: Properties;
  /** @internal How far its tiles are drawn from their cells. */
  readonly offset: Vector2;
  /** @internal The point of a tile object that its position gives. */
  readonly alignment: string;
  /** @internal Whether its tiles are scaled to the map's cells. */
  readonly fills_cell: boolean;
  /** @internal */
  readonly keeps_aspect: boolean;
  /** @internal */
  readonly clock: MapClock;
  readonly #images: TileImages;
  /** A tile is made when it is first needed, since a map may use few of a large sheet. */
  readonly #tiles = new Map<number, Tile>();

  /** @internal */
  constructor(entry: Entry, properties: Properties, clock: MapClock, images: TileImages) {
    const offset = entry.child('tileoffset');
    const [x, y] = ['x', 'y'].map((key) => offset?.number(key, 0, -MAX_TILE_SIDE, MAX_TILE_SIDE) ?? 0);
    this.name = entry.text('name');
    this.type = entry.text('class');
    this.properties = properties;
    this.offset = new Vector2(x, y);
    this.alignment = entry.choice('objectalignment', ALIGNMENTS);
    this.fills_cell = entry.choice('tilerendersize', ['tile', 'grid']) === 'grid';
    this.keeps_aspect = entry.choice('fillmode', ['stretch', 'preserve-aspect-fit']) !== 'stretch';
    this.clock = clock;
    this.#images = images;
  }

  /** Every tile, in the order of their ids. */
  get tiles(): Tile[] {
    return this.#images.ids().map((id) => this.tile(id));
  }

  /**
   * The tile with this id.
   *
   * @throws IndexError if there is none.
   */
  tile(id: number): Tile {
    const tile = this.find(check_number('Tileset.tile', 'id', id));
    if (tile) return tile;
    throw new IndexError(complaint('Tileset.tile', 'id', `that of a tile in '${this.name}'`, id));
  }

  /** @internal */
  find(id: number): Tile | undefined {
    const image = this.#tiles.has(id) || !Number.isInteger(id) ? undefined : this.#images.image_of(id);
    if (image) this.#tiles.set(id, new Tile(this, id, image));
    return this.#tiles.get(id);
  }
}

/** @internal The pictures of a tileset's tiles. */
export interface TileImages {
  ids: () => number[];
  image_of: (id: number) => Surface | undefined;
}

/** @internal Numbers the tiles of several tilesets in one series, as the cells of a map do. */
export class GidTable {
  readonly #ranges: { first_gid: number; tileset: Tileset }[] = [];

  get tilesets(): Tileset[] {
    return this.#ranges.map(({ tileset }) => tileset);
  }

  add(tileset: Tileset, first_gid: number): void {
    const index = this.#ranges.findLastIndex((range) => range.first_gid <= first_gid);
    this.#ranges.splice(index + 1, 0, { first_gid, tileset });
  }

  tile_of(gid: number): Tile | undefined {
    const range = this.#ranges.findLast(({ first_gid }) => first_gid <= gid);
    return range?.tileset.find(gid - range.first_gid);
  }
}
