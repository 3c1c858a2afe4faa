// The first touch of a moving mask.
//
// The path is the staircase nearest to the straight line. Each step is one pixel along one axis, never a diagonal, so it
// cannot slip between the pixels of a slanting wall. The steps at which the hulls are apart are skipped by arithmetic.
// The rest are tested in strides, against a blurred copy of the moving mask that covers every step of the stride. If
// that touches, the stride shrinks, down to an exact test of one step.
import { limit } from '../../math/rounding.js';
import { type Bits, join } from './bits.js';
import { type Contact, type OverlapStats, contact, separating_direction, measure_overlap, unit } from './contact.js';
import { NOWHERE, first_overlap } from './first_overlap.js';
import { AXES_X, AXES_Y, maybe_build_hull } from './hull.js';
import { each_common_run } from './overlap.js';

/** What {@link Mask.sweep} finds. Positions are relative to the mask whose method was called. */
export interface Touch {
  /** The other mask's first offset at which the two overlap. */
  offset: [number, number];
  /** How much of the motion that took, from 0 to 1. It is 0 only if they overlap from the start. */
  time: number;
  /** The overlapping bit nearest to the middle of the overlap. */
  point: [number, number];
  /** The direction, of length 1, that this mask's surface faces there. */
  normal: [number, number];
}

/** A blurred word covers at most 32 offsets. */
const MAX_STRIDE = 32;
const ROWS_BLURRED = 4;

/** Whether `b` may touch `a` at any offset from (left, top) to (right, bottom). It may give false positives. */
function may_touch(a: Bits, b: Bits, left: number, top: number, right: number, bottom: number): boolean {
  const own = a.words;
  const other = b.words;
  const { height } = b;
  const end_x = Math.min(right + b.width, a.width);
  const end_y = Math.min(bottom + height, a.height);
  const shift = -right & 31;
  for (let strip = Math.max(left, 0) >> 5; strip << 5 < end_x; strip++) {
    const own_start = a.index(strip, 0);
    // The three strips of b that pass over this one. Beyond b's edges, its empty border strips are used.
    const first = strip + (-right >> 5);
    const low_start = b.index(limit(first, -1, b.strips), 0);
    const middle_start = b.index(limit(first + 1, -1, b.strips), 0);
    const high_start = b.index(limit(first + 2, -1, b.strips), 0);
    for (let y = Math.max(top, 0); y < end_y; y += ROWS_BLURRED) {
      const next_y = Math.min(y + ROWS_BLURRED, end_y);
      let solid = 0;
      for (let row = y; row < next_y; row++) solid |= own[own_start + row];
      if (solid === 0) continue;
      let low = 0;
      let middle = 0;
      let high = 0;
      for (let row = Math.max(y - bottom, 0), end = Math.min(next_y - top, height); row < end; row++) {
        low |= other[low_start + row];
        middle |= other[middle_start + row];
        high |= other[high_start + row];
      }
      if (solid & smear(join(low, middle, shift), join(middle, high, shift), right - left)) return true;
    }
  }
  return false;
}

/** The low word of a 64-bit value, with each bit ORed with the `reach` bits above it. */
function smear(low: number, high: number, reach: number): number {
  for (let covered = 1; covered <= reach; covered *= 2) {
    const step = Math.min(covered, reach + 1 - covered);
    low |= join(low, high, step);
    high |= high >>> step;
  }
  return low;
}

class Path {
  declare readonly x: number;
  declare readonly y: number;
  declare readonly dx: number;
  declare readonly dy: number;
  declare readonly steps: number;

  constructor(x: number, y: number, dx: number, dy: number) {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.steps = Math.abs(dx) + Math.abs(dy);
  }

  /** How many of the first `step` steps are horizontal. */
  private across(step: number): number {
    return step && Math.floor((step * Math.abs(this.dx)) / this.steps + 0.5);
  }

  x_at(step: number): number {
    return this.dx < 0 ? this.x - this.across(step) : this.x + this.across(step);
  }

  y_at(step: number): number {
    const down = step - this.across(step);
    return this.dy < 0 ? this.y - down : this.y + down;
  }
}

/** How far a step can lie from the straight line along either axis, and a little for rounding. */
const MAX_DEVIATION = 0.51;

/** The first step at which the masks overlap, or -1. */
function first_touching_step(a: Bits, b: Bits, path: Path): number {
  const own = maybe_build_hull(a, b.words.length);
  const other = maybe_build_hull(b, b.words.length);
  const has_hulls = own !== null && other !== null;
  let entry = 0;
  let exit = path.steps;
  // Without hulls, the first two directions give the boxes.
  for (let i = 0; i < (has_hulls ? AXES_X.length : 2); i++) {
    const across = AXES_X[i];
    const down = AXES_Y[i];
    const start = across * path.x + down * path.y;
    const motion = across * path.dx + down * path.dy;
    const deviation = MAX_DEVIATION * (across + Math.abs(down));
    const min = (has_hulls ? own.min[i] - other.max[i] : -across * b.width - down * b.height) - deviation - start;
    const max = (has_hulls ? own.max[i] - other.min[i] : across * a.width + down * a.height) + deviation - start;
    if (motion !== 0) {
      const steps_per_pixel = path.steps / motion;
      entry = Math.max(entry, (motion > 0 ? min : max) * steps_per_pixel);
      exit = Math.min(exit, (motion > 0 ? max : min) * steps_per_pixel);
    } else if (!(min <= 0 && max >= 0)) return -1;
  }
  return entry <= exit ? search(a, b, path, Math.ceil(entry), Math.floor(exit)) : -1;
}

/** Where the masks are near, a blurred test is likely to fail, so this many exact tests come before each one. */
const EXACT_STEPS = 8;

function search(a: Bits, b: Bits, path: Path, first: number, last: number): number {
  for (let step = first, stride = 1; step <= last;) {
    const x0 = path.x_at(step) | 0;
    const y0 = path.y_at(step) | 0;
    if (stride <= 2) {
      if (first_overlap(a, b, x0, y0) !== NOWHERE) return step;
      step++;
      stride = (step - first) % EXACT_STEPS === 0 ? EXACT_STEPS : 1;
      continue;
    }
    const end = Math.min(step + stride - 1, last);
    const x1 = path.x_at(end) | 0;
    const y1 = path.y_at(end) | 0;
    if (may_touch(a, b, Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1))) stride >>= 2;
    else {
      step = end + 1;
      stride = Math.min(2 * stride, MAX_STRIDE);
    }
  }
  return -1;
}

function middle_bit(a: Bits, b: Bits, x: number, y: number, overlap: OverlapStats): [number, number] {
  const nearest: [number, number] = [Math.round(overlap.x) | 0, Math.round(overlap.y) | 0];
  if (a.get(nearest[0], nearest[1]) & b.get(nearest[0] - x, nearest[1] - y)) return nearest;
  let min = Infinity;
  const middle = nearest[0];
  const { left, top, right, bottom } = overlap;
  each_common_run(a, b, x, y, { left, top, right, bottom }, (start, end, row) => {
    const column = limit(middle, start, end - 1);
    const squared = (column - overlap.x) ** 2 + (row - overlap.y) ** 2;
    // A tie must not depend on the order of the runs or where they are cut. It goes right, as `middle` was rounded.
    if ((squared - min || row - nearest[1] || nearest[0] - column) >= 0) return;
    min = squared;
    nearest[0] = column;
    nearest[1] = row;
  });
  return nearest;
}

export function sweep(a: Bits, b: Bits, start_x: number, start_y: number, dx: number, dy: number): Touch | null {
  const path = new Path(start_x, start_y, dx, dy);
  const step = first_touching_step(a, b, path);
  if (step < 0) return null;
  const x = path.x_at(step) | 0;
  const y = path.y_at(step) | 0;
  const overlap = measure_overlap(a, b, x, y);
  const point = middle_bit(a, b, x, y, overlap);
  if (step === 0) return { offset: [x, y], time: 0, point, normal: (contact(a, b, x, y) as Contact).normal };
  let direction = separating_direction(a, b, x, y, overlap);
  // If the shapes are too thin to give a direction, the normal is the reverse of the last step.
  if (direction[0] * dx + direction[1] * dy >= 0) direction = [path.x_at(step - 1) - x, path.y_at(step - 1) - y];
  const time = ((x - start_x) * dx + (y - start_y) * dy) / (dx * dx + dy * dy);
  return { offset: [x, y], time, point, normal: unit(direction) };
}
