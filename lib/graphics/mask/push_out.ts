// The shortest move that parts two masks.
//
// One common bit rules out a whole stretch of a row of moves at once: every dx at which the two runs that hold it still
// meet. So each row takes a few jumps, not one test for each move. The runs that served last are tried first.
//
// Showing that a move is clear costs far more than a jump, so the search keeps within a circle, which grows until it
// holds a clear move.
import { ValueError } from '../../base/errors.js';
import type { Bits } from './bits.js';
import { NOWHERE, first_in_box, first_overlap, x_of, y_of } from './first_overlap.js';
import { Span, earn_hull } from './hull.js';
import { boxes_meet } from './overlap.js';

const FIRST_RADIUS = 4;
/** What trying a row costs besides its words, in words read. */
const ROW_COST = 16;
/** Thin shapes leave nearly every move to be tried, which for the largest would take hours. This takes seconds. */
const MOST_WORK = 2 ** 30;

/** The rows of moves are numbered in the order dy = 0, -1, 1, -2, 2… */
function dy_of(index: number): number {
  return (index >> 1) ^ -(index & 1);
}

function quarter_of(dx: number, dy: number): number {
  return (dx >>> 31) | ((dy >>> 31) << 1);
}

class Search {
  declare readonly a: Bits;
  declare readonly b: Bits;
  declare readonly x: number;
  declare readonly y: number;
  /** In the row of moves at hand, the nearest on each side that are not yet ruled out. */
  declare leftward: number;
  declare rightward: number;
  /** For each quarter of the circle, the row of `a` that last ruled out a move there. Long moves apart share no row. */
  declare readonly hints: number[];
  /** About how many words have been read, counted alike with hulls and without. */
  declare work: number;

  constructor(a: Bits, b: Bits, x: number, y: number) {
    this.a = a;
    this.b = b;
    this.x = x;
    this.y = y;
    this.leftward = 0;
    this.rightward = 0;
    this.hints = [-1, -1, -1, -1];
    this.work = 0;
  }

  /** Whether the masks meet in a row of `a` after a move. If so, it rules out that move and its like. */
  private meets_in(row: number, dx: number, dy: number): boolean {
    const { a, b } = this;
    const x = this.x + dx;
    const other_row = row - this.y - dy;
    if (row < 0 || row >= a.height || other_row < 0 || other_row >= b.height) return false;
    const ours = a.hull === null ? Span.has_gaps : a.hull.spans[row];
    const theirs = b.hull === null ? Span.has_gaps : b.hull.spans[other_row];
    let before = (ours & Span.start) - (theirs >>> Span.end_shift);
    let after = (ours >>> Span.end_shift) - (theirs & Span.start);
    if ((ours | theirs) & Span.has_gaps) {
      const left = Math.max(x, 0);
      const right = Math.min(x + b.width, a.width);
      const bit = left < right ? first_in_box(a, b, x, row - other_row, left, row, right, row + 1) : NOWHERE;
      if (bit === NOWHERE) return false;
      before = a.run_start(x_of(bit), row) - b.run_end(x_of(bit) - x, other_row);
      after = a.run_end(x_of(bit), row) - b.run_start(x_of(bit) - x, other_row);
    } else if (x <= before || x >= after) return false;
    this.leftward = Math.min(this.leftward, before - this.x);
    this.rightward = Math.max(this.rightward, after - this.x);
    this.hints[quarter_of(dx, dy)] = row;
    return true;
  }

  /** The same, in any row. */
  meets(dx: number, dy: number): boolean {
    const { a, b } = this;
    const x = this.x + dx;
    const y = this.y + dy;
    const hint = this.hints[quarter_of(dx, dy)];
    const row_words = ROW_COST + (Math.min(a.width, b.width) >> 5);
    if ((this.work += row_words) > MOST_WORK) {
      throw new ValueError('Mask.push_out: these masks are too large and too deeply tangled to part');
    }
    if (this.meets_in(hint, dx, dy)) return true;
    const rows = Math.min(y + b.height, a.height) - Math.max(y, 0);
    // Where thin shapes cross, the crossing moves a few rows from one move to the next.
    for (let i = 1; i < rows >> 5; i++) {
      this.work += row_words;
      if (this.meets_in(hint + dy_of(i), dx, dy)) return true;
    }
    this.work += Math.max(rows, 0) * (row_words - ROW_COST + 1);
    const first = first_overlap(a, b, x, y);
    if (first === NOWHERE) return false;
    // Runs are longest well inside the overlap.
    const top = y_of(first);
    let depth = (Math.min(y + b.height, a.height) - top) >> 1;
    while (depth > 0 && !this.meets_in(top + depth, dx, dy)) depth >>= 1;
    return depth > 0 || this.meets_in(top, dx, dy);
  }
}

/** Of equally short moves it takes the least steep, then up, then left. */
export function push_out(a: Bits, b: Bits, offset_x: number, offset_y: number): [number, number] {
  if (!boxes_meet(a, b, offset_x, offset_y)) return [0, 0];
  earn_hull(a, b.words.length);
  earn_hull(b, b.words.length);
  const search = new Search(a, b, offset_x | 0, offset_y | 0);
  const leftwards: number[] = [];
  const rightwards: number[] = [];
  for (let radius = FIRST_RADIUS; ; radius += FIRST_RADIUS + (radius >> 2)) {
    let best: [number, number] | null = null;
    let limit = radius * radius;
    for (let i = 0, dy = 0; dy * dy < limit; dy = dy_of(++i)) {
      search.leftward = i < leftwards.length ? leftwards[i] : 0;
      search.rightward = i < leftwards.length ? rightwards[i] : 0;
      for (;;) {
        const dx = search.leftward + search.rightward >= 0 ? search.leftward : search.rightward;
        if (dx * dx + dy * dy >= limit) break;
        if (search.meets(dx, dy)) continue;
        best = [dx, dy];
        limit = dx * dx + dy * dy;
      }
      leftwards[i] = search.leftward;
      rightwards[i] = search.rightward;
    }
    if (best) return best;
  }
}
