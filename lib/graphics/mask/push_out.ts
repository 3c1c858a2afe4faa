// The shortest move that separates two masks.
//
// The search tries moves (dx, dy), one row of dy at a time. One overlapping bit rules out a whole range of dx at once:
// every dx at which the two runs that contain that bit still overlap. So each row takes a few jumps, and not one test
// per move. The runs that ruled out the previous move are tried first.
//
// Proving that a move is free costs far more than a jump, so the search stays within a circle, which grows until it
// contains a free move.
import { ValueError } from '../../base/errors.js';
import type { Bits } from './bits.js';
import { NOWHERE, first_in_box, first_overlap, x_of, y_of } from './first_overlap.js';
import { Span, maybe_build_hull } from './hull.js';
import { boxes_overlap } from './overlap.js';

const FIRST_RADIUS = 4;
/** The overhead of trying a row, measured in words read. */
const ROW_COST = 16;
/** With thin shapes nearly every move has to be tried, which could take hours. This limit is reached in seconds. */
const MAX_WORK = 2 ** 30;

/** The rows of moves are numbered in the order dy = 0, -1, 1, -2, 2… */
function dy_of(index: number): number {
  return (index >> 1) ^ -(index & 1);
}

function quadrant_of(dx: number, dy: number): number {
  return (dx >>> 31) | ((dy >>> 31) << 1);
}

class Search {
  declare readonly a: Bits;
  declare readonly b: Bits;
  declare readonly x: number;
  declare readonly y: number;
  /** In the current row of moves, the nearest dx on each side that is not yet ruled out. */
  declare leftward: number;
  declare rightward: number;
  /** For each quadrant, the row of `a` that last ruled out a move there. Opposite moves overlap in different rows. */
  declare readonly hints: number[];
  /** About how many words have been read, counted the same way whether or not the masks have hulls. */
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

  /** Whether the masks overlap in a row of `a` after a move. If so, it rules out that move and the range around it. */
  private overlaps_in_row(row: number, dx: number, dy: number): boolean {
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
    this.hints[quadrant_of(dx, dy)] = row;
    return true;
  }

  /** The same, in any row. */
  overlaps(dx: number, dy: number): boolean {
    const { a, b } = this;
    const x = this.x + dx;
    const y = this.y + dy;
    const hint = this.hints[quadrant_of(dx, dy)];
    const row_words = ROW_COST + (Math.min(a.width, b.width) >> 5);
    if ((this.work += row_words) > MAX_WORK) {
      throw new ValueError('Mask.push_out: these masks are too large and too deeply tangled to separate');
    }
    if (this.overlaps_in_row(hint, dx, dy)) return true;
    const rows = Math.min(y + b.height, a.height) - Math.max(y, 0);
    // Where thin shapes cross, the crossing moves a few rows from one move to the next.
    for (let i = 1; i < rows >> 5; i++) {
      this.work += row_words;
      if (this.overlaps_in_row(hint + dy_of(i), dx, dy)) return true;
    }
    this.work += Math.max(rows, 0) * (row_words - ROW_COST + 1);
    const first = first_overlap(a, b, x, y);
    if (first === NOWHERE) return false;
    // Runs are longest well inside the overlap.
    const top = y_of(first);
    let depth = (Math.min(y + b.height, a.height) - top) >> 1;
    while (depth > 0 && !this.overlaps_in_row(top + depth, dx, dy)) depth >>= 1;
    return depth > 0 || this.overlaps_in_row(top, dx, dy);
  }
}

/** Among equally short moves it prefers the most horizontal, then up, then left. */
export function push_out(a: Bits, b: Bits, offset_x: number, offset_y: number): [number, number] {
  if (!boxes_overlap(a, b, offset_x, offset_y)) return [0, 0];
  maybe_build_hull(a, b.words.length);
  maybe_build_hull(b, b.words.length);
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
        if (search.overlaps(dx, dy)) continue;
        best = [dx, dy];
        limit = dx * dx + dy * dy;
      }
      leftwards[i] = search.leftward;
      rightwards[i] = search.rightward;
    }
    if (best) return best;
  }
}
