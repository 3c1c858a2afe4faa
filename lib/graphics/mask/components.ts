// The 8-connected components of a mask, and the outline of the first.
import { ValueError } from '../../base/errors.js';
import { type Bits, type RunVisitor, join, lowest_bit } from './bits.js';
import type { Region } from './overlap.js';

/** A longer list would exhaust Node's heap, which ends the process. */
const MAX_RESULTS = 2 ** 22;

function append<Item>(call: string, list: Item[], item: Item): void {
  if (list.push(item) > MAX_RESULTS) throw new ValueError(`${call}: the result has more than ${MAX_RESULTS} items`);
}

/** One component: its bounds, its number of bits, and the column of its first bit, which is in its top row. */
export interface Component extends Region {
  count: number;
  first_x: number;
}

/** Removes components, one at a time, from a copy of a mask. */
export class ComponentExtractor {
  readonly remaining: Bits;
  /** Runs whose neighbours are still to be taken, as start, end and row. */
  private pending = new Int32Array(12);

  constructor(bits: Bits) {
    this.remaining = bits.copy();
  }

  /** Visits and clears the runs of the component at (x, y), if that bit is set. */
  take(x: number, y: number, visit: RunVisitor): void {
    const { remaining } = this;
    let size = 0;
    const take_run: RunVisitor = (start, end, row) => {
      remaining.write_run(start, end, row, false);
      visit(start, end, row);
      if (size === this.pending.length) this.grow();
      this.pending[size++] = start;
      this.pending[size++] = end;
      this.pending[size++] = row;
    };
    remaining.each_run_in(x, x + 1, y, take_run);
    while (size > 0) {
      const row = this.pending[--size];
      const to = Math.min(this.pending[--size] + 1, remaining.width);
      const from = Math.max(this.pending[--size] - 1, 0);
      if (row > 0) remaining.each_run_in(from, to, row - 1, take_run);
      if (row + 1 < remaining.height) remaining.each_run_in(from, to, row + 1, take_run);
    }
  }

  /** Moves the component at (x, y) into `result`. */
  move(x: number, y: number, result: Bits): Bits {
    this.take(x, y, (start, end, row) => result.write_run(start, end, row, true));
    return result;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.pending.length);
    larger.set(this.pending);
    this.pending = larger;
  }
}

/** The components with at least `min_count` bits, in the reading order of their first bits. */
export function find_components(call: string, bits: Bits, min_count: number): Component[] {
  const components: Component[] = [];
  const extractor = new ComponentExtractor(bits);
  extractor.remaining.each_run((first_x, _end, top) => {
    const component = { left: first_x, top, right: 0, bottom: 0, count: 0, first_x };
    extractor.take(first_x, top, (start, end, y) => {
      component.left = Math.min(component.left, start);
      component.right = Math.max(component.right, end);
      component.bottom = Math.max(component.bottom, y + 1);
      component.count += end - start;
    });
    if (component.count >= min_count) append(call, components, component);
  });
  return components;
}

// Clockwise on the screen, from east.
const STEP_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEP_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** The bits of columns x - 1 to x + 1 in a row, which may lie outside. */
function three_at(bits: Bits, x: number, y: number): number {
  if (y < 0 || y >= bits.height) return 0;
  const i = bits.index((x - 1) >> 5, y);
  return join(bits.words[i], bits.words[i + bits.height], (x - 1) & 31) & 7;
}

/** The first direction from `from` on that leads to a set bit, or -1. */
function next_direction(bits: Bits, x: number, y: number, from: number): number {
  const above = three_at(bits, x, y - 1);
  const beside = three_at(bits, x, y);
  const below = three_at(bits, x, y + 1);
  // One bit for each direction. Going clockwise, the row below comes in reverse.
  const ways =
    (beside >> 2) | ((below & 4) >> 1) | ((below & 2) << 1) | ((below & 1) << 3) | ((beside & 1) << 4) | (above << 5);
  return ways === 0 ? -1 : (from + lowest_bit((ways | (ways << 8)) >> (from & 7))) & 7;
}

/** Every nth point of the walk around the first component, which starts and ends at its first bit. */
export function outline(bits: Bits, every: number): [number, number][] {
  const { width, height } = bits;
  let start_y = 0;
  while (start_y < height && bits.seek(0, width, start_y, 1) >= width) start_y++;
  if (start_y === height) return [];
  const start_x = bits.seek(0, width, start_y, 1);
  const points: [number, number][] = [[start_x, start_y]];
  const first_direction = next_direction(bits, start_x, start_y, 0);
  if (first_direction < 0 || every <= 0) return points;
  for (let x = start_x, y = start_y, direction = first_direction, steps = 1; ; steps++) {
    x += STEP_X[direction];
    y += STEP_Y[direction];
    if (every === 1 || steps % every === 0) append('Mask.outline', points, [x, y]);
    direction = next_direction(bits, x, y, direction + 6);
    if (x === start_x && y === start_y && direction === first_direction) return points;
  }
}
