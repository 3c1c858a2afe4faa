// The cells of a layer, kept in square blocks so that the empty parts of a map take no memory.
import { type Box, contains, empty_box, extend, intersection } from './box.js';

/** Columns and rows run from minus this to one less than it. */
export const MAX_COORDINATE = 2 ** 16;
/** Tiled's own chunks have this side, and an infinite map's bounds grow by them. */
export const BLOCK_SIDE = 16;
const BLOCKS_ACROSS = (2 * MAX_COORDINATE) / BLOCK_SIDE;

const key_of = (column: number, row: number): number => (row >> 4) * BLOCKS_ACROSS + (column >> 4);
const index_of = (column: number, row: number): number => (row & 15) * BLOCK_SIDE + (column & 15);

/** A cell's value is a number that its layer chooses. 0 is an empty cell. */
export class CellStore {
  /** The cells of all the blocks. */
  readonly bounds = empty_box();
  readonly #blocks = new Map<number, Uint32Array>();

  get(column: number, row: number): number {
    if (!contains(this.bounds, column, row)) return 0;
    return this.#blocks.get(key_of(column, row))?.[index_of(column, row)] ?? 0;
  }

  set(column: number, row: number, value: number): void {
    let block = this.#blocks.get(key_of(column, row));
    if (!block) {
      if (value === 0) return;
      this.#blocks.set(key_of(column, row), (block = new Uint32Array(BLOCK_SIDE * BLOCK_SIDE)));
      const [left, top] = [column & -BLOCK_SIDE, row & -BLOCK_SIDE];
      extend(this.bounds, { left, top, right: left + BLOCK_SIDE, bottom: top + BLOCK_SIDE });
    }
    block[index_of(column, row)] = value;
  }

  /** Visits each cell of `range` that has a tile, block by block. */
  for_each(range: Box, visit: (column: number, row: number, value: number) => void): void {
    const { left, top, right, bottom } = intersection(range, this.bounds);
    if (!(left < right && top < bottom)) return;
    for (let y = top & -BLOCK_SIDE; y < bottom; y += BLOCK_SIDE) {
      for (let x = left & -BLOCK_SIDE; x < right; x += BLOCK_SIDE) {
        const block = this.#blocks.get(key_of(x, y));
        if (!block) continue;
        for (let row = Math.max(y, top); row < Math.min(y + BLOCK_SIDE, bottom); row++) {
          for (let column = Math.max(x, left); column < Math.min(x + BLOCK_SIDE, right); column++) {
            const value = block[index_of(column, row)];
            if (value !== 0) visit(column, row, value);
          }
        }
      }
    }
  }
}
