// Where the cells of each orientation lie in the world, and the order in which they are drawn.
import { Vector2 } from '../pygame.js';
import { type Box, box_around, corners_of } from './box.js';
import type { Entry } from './entry.js';

/** How a map's cells are laid out. */
export type Orientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

export const MAX_TILE_SIDE = 2 ** 15;

export interface CellPosition {
  column: number;
  row: number;
}

export abstract class Grid {
  /** @param width The size of the box around one cell, in pixels. */
  constructor(
    readonly orientation: Orientation,
    readonly width: number,
    readonly height: number,
  ) {}

  /** The left edge of the box around a cell. */
  abstract left_of(column: number, row: number): number;
  abstract top_of(column: number, row: number): number;
  /** The column and row of the cell that holds a point. */
  abstract cell_at(x: number, y: number): Vector2;

  /** Sorts cells into drawing order: down the screen, then from left to right. */
  compare(a: CellPosition, b: CellPosition): number {
    return this.top_of(a.column, a.row) - this.top_of(b.column, b.row) || a.column - b.column;
  }

  /** Where a position that Tiled saved for an object lies in the world. */
  project(x: number, y: number): Vector2 {
    return new Vector2(x, y);
  }

  /** What objects are sorted by: it grows with the y that Tiled saved for a point of the world. */
  depth_of(_x: number, y: number): number {
    return y;
  }

  box_of(column: number, row: number): Box {
    const [left, top] = [this.left_of(column, row), this.top_of(column, row)];
    return { left, top, right: left + this.width, bottom: top + this.height };
  }

  /** The pixels of a range of cells. */
  pixels_of({ left, top, right, bottom }: Box): Box {
    // On a staggered grid the outermost cell may be the one next to a corner.
    const ends = (first: number, last: number): number[] => [first, Math.min(first + 1, last), last];
    const boxes = ends(left, right - 1).flatMap((x) => ends(top, bottom - 1).map((y) => this.box_of(x, y)));
    return box_around(boxes.flatMap(corners_of).map(([x, y]) => ({ x, y })));
  }

  /** A range that holds at least every cell whose box meets these pixels. */
  cells_near(pixels: Box): Box {
    const { left, top, right, bottom } = box_around(corners_of(pixels).map(([x, y]) => this.cell_at(x, y)));
    return { left: left - 1, top: top - 1, right: right + 2, bottom: bottom + 2 };
  }
}

class OrthogonalGrid extends Grid {
  readonly #across: number;
  readonly #down: number;

  constructor(map: Entry, width: number, height: number) {
    super('orthogonal', width, height);
    const order = map.choice('renderorder', ['right-down', 'right-up', 'left-down', 'left-up']);
    this.#across = order.startsWith('right') ? 1 : -1;
    this.#down = order.endsWith('down') ? 1 : -1;
  }

  left_of(column: number): number {
    return column * this.width;
  }

  top_of(_column: number, row: number): number {
    return row * this.height;
  }

  cell_at(x: number, y: number): Vector2 {
    return new Vector2(Math.floor(x / this.width), Math.floor(y / this.height));
  }

  override compare(a: CellPosition, b: CellPosition): number {
    return (a.row - b.row) * this.#down || (a.column - b.column) * this.#across;
  }
}

class IsometricGrid extends Grid {
  /** The x of the top corner of the first cell. */
  readonly #apex: number;

  constructor(map: Entry, width: number, height: number) {
    super('isometric', width, height);
    this.#apex = Math.floor((map.integer('height') * width) / 2);
  }

  left_of(column: number, row: number): number {
    return this.#apex + Math.floor(((column - row - 1) * this.width) / 2);
  }

  top_of(column: number, row: number): number {
    return Math.floor(((column + row) * this.height) / 2);
  }

  cell_at(x: number, y: number): Vector2 {
    const [across, down] = [(x - this.#apex) / this.width, y / this.height];
    return new Vector2(Math.floor(down + across), Math.floor(down - across));
  }

  /** Tiled measures objects along the two axes of the grid, with a cell's height as the length of its side. */
  override project(x: number, y: number): Vector2 {
    return new Vector2(this.#apex + ((x - y) * this.width) / (2 * this.height), (x + y) / 2);
  }

  override depth_of(x: number, y: number): number {
    return y - (x * this.height) / this.width;
  }
}

/** Every second row or column is shifted by half a cell. A staggered diamond is a hexagon with two sides of length 0. */
class StaggeredGrid extends Grid {
  readonly #shifts_columns: boolean;
  readonly #shifted_parity: number;
  readonly #side: number;
  /** From one row to the next, or from one column to the next if it is they that are shifted. */
  readonly #pitch: number;

  constructor(map: Entry, orientation: Orientation, width: number, height: number) {
    // Tiled rounds the size down to even numbers.
    super(orientation, Math.max(2, width & ~1), Math.max(2, height & ~1));
    this.#shifts_columns = map.choice('staggeraxis', ['y', 'x']) === 'x';
    this.#shifted_parity = map.choice('staggerindex', ['odd', 'even']) === 'odd' ? 1 : 0;
    this.#side = orientation === 'hexagonal' ? map.integer('hexsidelength', 0, 0, MAX_TILE_SIDE) : 0;
    this.#pitch = this.#side + Math.trunc(((this.#shifts_columns ? this.width : this.height) - this.#side) / 2);
  }

  #shift(line: number): number {
    return (line & 1) === this.#shifted_parity ? 0.5 : 0;
  }

  left_of(column: number, row: number): number {
    return this.#shifts_columns ? column * this.#pitch : (column + this.#shift(row)) * this.width;
  }

  top_of(column: number, row: number): number {
    return this.#shifts_columns ? (row + this.#shift(column)) * this.height : row * this.#pitch;
  }

  /** Where a hexagon's two ends cannot be equally long, Tiled leaves the odd pixel out of the map. */
  override pixels_of(cells: Box): Box {
    const box = super.pixels_of(cells);
    box[this.#shifts_columns ? 'right' : 'bottom'] -= this.#side & 1;
    return box;
  }

  cell_at(x: number, y: number): Vector2 {
    const [along, across, breadth] = this.#shifts_columns ? [y, x, this.height] : [x, y, this.width];
    const index_in = (line: number): number => Math.floor(along / breadth - this.#shift(line));
    let line = Math.floor(across / this.#pitch);
    // Beside a cell's pointed end lie the cells of the line before.
    const from_middle = Math.abs(along / breadth - this.#shift(line) - index_in(line) - 0.5);
    if (across - line * this.#pitch < 2 * from_middle * (this.#pitch - this.#side)) line--;
    return this.#shifts_columns ? new Vector2(line, index_in(line)) : new Vector2(index_in(line), line);
  }
}

export function read_grid(map: Entry): Grid {
  const orientation = map.choice('orientation', ['orthogonal', 'isometric', 'staggered', 'hexagonal']);
  const [width, height] = ['tilewidth', 'tileheight'].map((key) => map.integer(key, undefined, 1, MAX_TILE_SIDE));
  if (orientation === 'orthogonal') return new OrthogonalGrid(map, width, height);
  if (orientation === 'isometric') return new IsometricGrid(map, width, height);
  return new StaggeredGrid(map, orientation, width, height);
}
