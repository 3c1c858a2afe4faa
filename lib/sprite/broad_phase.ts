// Finds which of many rects lie near another, without looking at them all.
//
// Each rect is filed once, in the grid cell of its top left corner, and a search reaches up and left by the size of the
// largest. The cells of one row are stored side by side, so a search reads one stretch of memory for each row.
import type { BaseRect } from '../math/rect/index.js';
import { limit } from '../math/rounding.js';

/** A Rect truncates an FRect's position and size before comparing, which moves an edge by less than this. */
const SLACK = 2;

class Axis {
  min = Infinity;
  max = -Infinity;
  longest = 0;
  cells = 1;
  scale = 0;

  include(start: number, extent: number): void {
    const near = Math.min(start, start + extent);
    this.min = Math.min(this.min, near);
    this.max = Math.max(this.max, near);
    this.longest = Math.max(this.longest, Math.abs(extent));
  }

  divide(cells: number): void {
    this.cells = cells;
    this.scale = cells / (this.max - this.min + 1);
  }

  cell(position: number): number {
    return limit((position - this.min) * this.scale, 0, this.cells - 1) | 0;
  }

  /** The cell in which a span is filed. */
  home(start: number, extent: number): number {
    return this.cell(Math.min(start, start + extent));
  }

  /** The first cell with anything that may reach a span. */
  first(start: number, extent: number): number {
    return this.home(start - this.longest - SLACK, extent);
  }

  /** The last such cell. */
  last(start: number, extent: number): number {
    return this.cell(Math.max(start, start + extent) + SLACK);
  }
}

export class RectGrid {
  private readonly across = new Axis();
  private readonly down = new Axis();
  /** Where each cell's rects start in `filed`. */
  private readonly starts: Int32Array;
  /** The rects' indices, cell by cell. */
  private readonly filed: Int32Array;

  constructor(private readonly rects: readonly BaseRect[]) {
    const { across, down } = this;
    const side = Math.ceil(Math.sqrt(rects.length));
    for (const rect of rects) {
      across.include(rect._x, rect._w);
      down.include(rect._y, rect._h);
    }
    across.divide(side);
    down.divide(side);
    const homes = rects.map((rect) => down.home(rect._y, rect._h) * side + across.home(rect._x, rect._w));
    const starts = (this.starts = new Int32Array(side * side + 1));
    const filed = (this.filed = new Int32Array(rects.length));
    for (const home of homes) starts[home]++;
    for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    for (let i = 0; i < homes.length; i++) filed[--starts[homes[i]]] = i;
  }

  /** The indices, in rising order, of the rects near `rect` that pass a test. */
  search(rect: BaseRect, passes: (rect: BaseRect, other: BaseRect) => boolean): number[] {
    const { across, down, starts, filed, rects } = this;
    const first = across.first(rect._x, rect._w);
    const last = across.last(rect._x, rect._w);
    const found: number[] = [];
    for (let row = down.first(rect._y, rect._h), last_row = down.last(rect._y, rect._h); row <= last_row; row++) {
      for (let i = starts[row * across.cells + first], end = starts[row * across.cells + last + 1]; i < end; i++)
        if (passes(rect, rects[filed[i]])) found.push(filed[i]);
    }
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }
}
