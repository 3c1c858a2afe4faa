// Finds which of many boxes touch another, without testing them all.
//
// Each box is filed once, in the grid cell of its top left corner, and a search reaches up and left by the size of the
// largest. The cells of one row are stored side by side, so a search reads one range of memory for each row.
//
// One such grid works only for boxes of similar sizes that are evenly spread. So boxes of very different widths or
// heights go in separate grids, and a crowded cell gets grids of its own. A box that is far from all the others, which
// squeezes them into one cell, then costs only one more level.
import { limit } from '../math/rounding.js';

/** The edges of an area, all of which belong to it. */
export type Box = readonly [left: number, top: number, right: number, bottom: number];

const MAX_BOXES_PER_CELL = 24;
/** A grid's boxes may be this many times as long as its shortest box, or as its cells. */
const MAX_SIZE_RATIO = 4;

/** How a grid divides x or y. */
class Axis {
  /** The range of the boxes' left or top edges. */
  declare readonly min: number;
  declare readonly max: number;
  declare readonly shortest: number;
  declare readonly longest: number;
  declare cells: number;
  declare scale: number;

  /** @param edge 0 for x, and 1 for y. */
  constructor(edges: Float64Array, boxes: readonly number[], edge: number) {
    let min = Infinity;
    let max = -Infinity;
    let shortest = Infinity;
    let longest = 0;
    for (const box of boxes) {
      const start = edges[4 * box + edge];
      const length = edges[4 * box + edge + 2] - start;
      if (start < min) min = start;
      if (start > max) max = start;
      if (length < shortest) shortest = length;
      if (length > longest) longest = length;
    }
    this.min = min;
    this.max = max;
    this.shortest = shortest;
    // The subtraction may have rounded down.
    this.longest = longest * (1 + 1e-9);
    this.divide(1);
  }

  divide(cells: number): void {
    this.cells = cells;
    this.scale = cells / (this.max - this.min);
  }

  has_mixed_sizes(): boolean {
    return this.longest > MAX_SIZE_RATIO * Math.max(this.shortest, 1 / this.scale);
  }

  cell(position: number): number {
    return limit((position - this.min) * this.scale, 0, this.cells - 1) | 0;
  }
}

class Grid {
  /** Where each cell's boxes start in `filed`. */
  private readonly starts: Int32Array;
  /** The boxes' indices, cell by cell. A crowded cell has only one entry, `~i`, which stands for `nested[i]`. */
  private readonly filed: Int32Array;
  private readonly nested: Grid[][] = [];

  constructor(
    private readonly edges: Float64Array,
    boxes: readonly number[],
    private readonly x: Axis,
    private readonly y: Axis,
  ) {
    const cells = boxes.map((box) => y.cell(edges[4 * box + 1]) * x.cells + x.cell(edges[4 * box]));
    const starts = (this.starts = new Int32Array(x.cells * y.cells + 1));
    const filed = (this.filed = new Int32Array(boxes.length));
    for (const cell of cells) starts[cell]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let i = boxes.length - 1; i >= 0; i--) filed[--starts[cells[i]]] = boxes[i];
    this.nest_crowded_cells();
  }

  private nest_crowded_cells(): void {
    const { starts, filed } = this;
    let kept = 0;
    for (let cell = 0; cell < starts.length - 1; cell++) {
      const start = starts[cell];
      const end = starts[cell + 1];
      starts[cell] = kept;
      // If all the boxes are in one cell, they have the same corner, and another grid would not separate them.
      if (end - start > MAX_BOXES_PER_CELL && end - start < filed.length) {
        const grids = make_grids(this.edges, Array.from(filed.subarray(start, end)));
        filed[kept++] = ~(this.nested.push(grids) - 1);
      } else for (let i = start; i < end; i++) filed[kept++] = filed[i];
    }
    starts[starts.length - 1] = kept;
  }

  search(area: Box, found: number[]): void {
    const { edges, starts, filed, x, y } = this;
    const { 0: left, 1: top, 2: right, 3: bottom } = area;
    if (right < x.min || bottom < y.min || left - x.longest > x.max || top - y.longest > y.max) return;
    const first = x.cell(left - x.longest);
    const last = x.cell(right);
    for (let row = y.cell(top - y.longest), last_row = y.cell(bottom); row <= last_row; row++) {
      for (let i = starts[row * x.cells + first], end = starts[row * x.cells + last + 1]; i < end; i++) {
        const box = filed[i];
        const at = 4 * box;
        if (box < 0) for (const grid of this.nested[~box]) grid.search(area, found);
        else if (edges[at] <= right && edges[at + 1] <= bottom && edges[at + 2] >= left && edges[at + 3] >= top)
          found.push(box);
      }
    }
  }
}

/** One grid for the boxes, or several if their sizes differ too much. A grid has about one square cell per box. */
function make_grids(edges: Float64Array, boxes: readonly number[]): Grid[] {
  const axes = [new Axis(edges, boxes, 0), new Axis(edges, boxes, 1)];
  const { 0: x, 1: y } = axes;
  x.divide(limit(Math.round(Math.sqrt(boxes.length * (y.scale / x.scale))) || 1, 1, boxes.length));
  y.divide(Math.ceil(boxes.length / x.cells));
  const edge = axes.findIndex((axis) => axis.has_mixed_sizes());
  if (edge < 0) return [new Grid(edges, boxes, x, y)];
  const { longest } = axes[edge];
  const [short, long]: number[][] = [[], []];
  for (const box of boxes) {
    const length = edges[4 * box + edge + 2] - edges[4 * box + edge];
    (MAX_SIZE_RATIO * length < longest ? short : long).push(box);
  }
  return [...make_grids(edges, short), ...make_grids(edges, long)];
}

export class BoxIndex<Item> {
  private readonly grids: Grid[];

  /** An item whose box is null is never found. */
  constructor(items: readonly Item[], box_of: (item: Item) => Box | null) {
    const edges = new Float64Array(4 * items.length);
    const boxes: number[] = [];
    for (let i = 0; i < items.length; i++) {
      const box = box_of(items[i]);
      if (box === null) continue;
      for (let edge = 0; edge < 4; edge++) edges[4 * i + edge] = box[edge];
      boxes.push(i);
    }
    this.grids = boxes.length > 0 ? make_grids(edges, boxes) : [];
  }

  /** The indices, in rising order, of the items whose boxes overlap or touch an area. */
  search(area: Box): number[] {
    const found: number[] = [];
    for (const grid of this.grids) grid.search(area, found);
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }
}
