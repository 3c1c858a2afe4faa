// A layer of tiles: reading and changing its cells, and finding those in a part of the world.
import { check_keywords, check_point, complaint } from '../kit/checks.js';
import { FRect, IndexError, type Point, type RectLike, type Surface, ValueError } from '../pygame.js';
import { type Box, contains, empty_box, extend, intersection, moved, overlaps } from './box.js';
import { CellStore } from './cell_store.js';
import { ChunkCache, type PlacedTile } from './chunk_cache.js';
import type { CellPosition } from './grid.js';
import { Layer, type LayerDetails } from './layer.js';
import type { MapObject } from './map_object.js';
import { type Flips, type Placement, type Style, place_in_cell, placed_box, placed_point } from './placement.js';
import { Tile } from './tileset.js';
import type { View } from './view.js';

/** A cell that has a tile. */
export interface Cell extends Required<Flips> {
  /** Its column. */
  column: number;
  /** Its row. */
  row: number;
  /** Its tile. */
  tile: Tile;
  /** The box around the cell, in the world. */
  rect: FRect;
}

/** A tile with one choice of flips, and all that follows from those. Boxes are measured from a cell's corner. */
interface Variant {
  tile: Tile;
  flips: Required<Flips>;
  /** For the tile's own image, and for each frame of its animation. */
  places: Map<Surface, Placement>;
  shapes: MapObject[];
  /** The box around the cell, the images and the shapes. */
  reach: Box;
}

interface FoundCell extends CellPosition {
  variant: Variant;
  x: number;
  y: number;
}

const FLIP_NAMES = ['flip_x', 'flip_y', 'flip_diagonal', 'turn_120'] as const;

/** A column and a row. */
export function check_cell(call: string, given: Point): [number, number] {
  const { x, y } = check_point(call, 'cell', given);
  if (Number.isInteger(x) && Number.isInteger(y)) return [x, y];
  throw new ValueError(complaint(call, 'cell', 'a column and a row, as whole numbers', given));
}

/** A layer with a tile, or none, in each cell. */
export class TileLayer extends Layer {
  /** Which kind of layer it is. */
  override readonly kind = 'tiles';
  /** @internal Each cell holds its variant's index, counted from 1. */
  readonly store = new CellStore();
  readonly #variants: Variant[] = [];
  readonly #indices = new Map<Tile, number[]>();
  /** The box around the reach of every variant. */
  readonly #reach = empty_box();
  readonly #chunks: ChunkCache;

  /** @internal */
  constructor(details: LayerDetails) {
    super(details);
    const { grid } = this.layout;
    this.#chunks = new ChunkCache({
      tiles_in: (box) => this.#tiles_in(box),
      max_level: Math.floor(Math.log2(Math.max(grid.width, grid.height))),
      has_straight_edges: grid.orientation === 'orthogonal',
    });
  }

  /** The tile at a column and row, or null if that cell is empty or outside the map. */
  get_at(cell: Point): Tile | null {
    return this.#variants[this.store.get(...check_cell('TileLayer.get_at', cell)) - 1]?.tile ?? null;
  }

  /**
   * Puts a tile at a column and row, or empties that cell.
   *
   * @throws IndexError if the cell is outside the map.
   * @example
   * ground.set_at([3, 4], map.tileset('terrain').tile(12), { flip_x: true });
   */
  set_at(cell: Point, tile: Tile | null, flips: Flips = {}): void {
    const call = 'TileLayer.set_at';
    const [column, row] = check_cell(call, cell);
    if (tile !== null && !(tile instanceof Tile)) throw new TypeError(complaint(call, 'tile', 'a Tile or null', tile));
    check_keywords(call, flips, [...FLIP_NAMES]);
    const { grid, limits } = this.layout;
    if (!contains(limits, column, row)) {
      const range = `from [${limits.left}, ${limits.top}] to [${limits.right - 1}, ${limits.bottom - 1}]`;
      throw new IndexError(complaint(call, 'cell', range, cell));
    }
    const index = tile ? this.index_of(tile, flips) : 0;
    if (index === this.store.get(column, row)) return;
    this.store.set(column, row, index);
    this.#chunks.invalidate(moved(this.#reach, grid.left_of(column, row), grid.top_of(column, row)));
  }

  /** The cells with a tile whose `rect` overlaps an area of the world, or all of them, in drawing order. */
  cells(area?: RectLike): Cell[] {
    const [{ width, height }, offset] = [this.layout.grid, this.total_offset()];
    const box = this.#box_of('TileLayer.cells', area);
    return this.#cells_reaching(box)
      .filter(({ x, y }) => overlaps(box, { left: x, top: y, right: x + width, bottom: y + height }))
      .map(({ column, row, variant: { tile, flips }, x, y }) => {
        return { column, row, tile, rect: new FRect(x + offset.x, y + offset.y, width, height), ...flips };
      });
  }

  /** The collision shapes of its tiles that overlap an area of the world, or all of them, placed as the tiles are drawn. */
  shapes(area?: RectLike): MapObject[] {
    const offset = this.total_offset();
    const box = this.#box_of('TileLayer.shapes', area);
    return this.#cells_reaching(box).flatMap(({ variant, x, y }) =>
      variant.shapes
        .filter(({ rect }) => overlaps(box, moved(rect, x, y)))
        .map((shape) => shape.transformed((point) => offset.add([x + point.x, y + point.y]), shape.angle)),
    );
  }

  /** @internal The value that the store holds for a tile with these flips. */
  index_of(tile: Tile, given: Flips): number {
    const bits = FLIP_NAMES.reduce((sum, name) => 2 * sum + (given[name] ? 1 : 0), 0);
    const indices = this.#indices.get(tile) ?? [];
    this.#indices.set(tile, indices);
    return (indices[bits] ??= this.#variants.push(this.#make_variant(tile, given)));
  }

  /** @internal */
  protected override paint(view: View, box: Box, style: Style): void {
    if (this.#variants.length > 0) this.#chunks.draw(view, intersection(box, this.#extent()), style);
  }

  #make_variant(tile: Tile, given: Flips): Variant {
    const { grid } = this.layout;
    const flips = Object.fromEntries(FLIP_NAMES.map((name) => [name, Boolean(given[name])])) as Required<Flips>;
    const images = [tile.still, ...tile.frames.map(({ image }) => image)];
    const places = new Map(images.map((image) => [image, place_in_cell(grid, tile, image, flips)]));
    const place = place_in_cell(grid, tile, tile.still, flips);
    const shapes = tile.shapes.map((shape) => {
      const angle = place.angle + (place.flip_x === place.flip_y ? shape.angle : -shape.angle);
      return shape.transformed(({ x, y }) => placed_point(place, tile.still, x, y), angle);
    });
    const boxes = [...[...places].map(([image, at]) => placed_box(at, image)), ...shapes.map(({ rect }) => rect)];
    const reach = boxes.reduce(extend, { left: 0, top: 0, right: grid.width, bottom: grid.height });
    extend(this.#reach, reach);
    return { tile, flips, places, shapes, reach };
  }

  /** The pixels that its tiles can reach. */
  #extent(): Box {
    const { left, top, right, bottom } = this.layout.grid.pixels_of(this.store.bounds);
    const reach = this.#reach;
    return { left: left + reach.left, top: top + reach.top, right: right + reach.right, bottom: bottom + reach.bottom };
  }

  /** An area of the world, measured from the layer's origin. */
  #box_of(call: string, area: RectLike | undefined): Box {
    if (area === undefined) return { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    let rect: FRect;
    try {
      rect = new FRect(area);
    } catch (cause) {
      throw new TypeError(complaint(call, 'area', 'a rect', area), { cause });
    }
    rect.normalize();
    const { x, y } = this.total_offset();
    return moved(rect, -x, -y);
  }

  #cells_reaching(box: Box): FoundCell[] {
    if (this.#variants.length === 0) return [];
    const [{ grid }, reach] = [this.layout, this.#reach];
    const { left, top, right, bottom } = intersection(box, this.#extent());
    // The corners of the cells that could reach the box.
    const corners = {
      left: left - reach.right,
      top: top - reach.bottom,
      right: right - reach.left + grid.width,
      bottom: bottom - reach.top + grid.height,
    };
    const found: FoundCell[] = [];
    this.store.for_each(grid.cells_near(corners), (column, row, index) => {
      const [variant, x, y] = [this.#variants[index - 1], grid.left_of(column, row), grid.top_of(column, row)];
      if (overlaps(box, moved(variant.reach, x, y))) found.push({ column, row, variant, x, y });
    });
    return found.sort((a, b) => grid.compare(a, b));
  }

  #tiles_in(box: Box): PlacedTile[] {
    return this.#cells_reaching(box).map(({ variant: { tile, places, flips }, x, y }) => {
      const { image } = tile;
      return { tile, image, place: places.get(image) ?? place_in_cell(this.layout.grid, tile, image, flips), x, y };
    });
  }
}
