// The shortest move that parts two masks.
//
// Rows of moves are tried outward from dy = 0. One common bit rules out a whole stretch of a row at once: every dx at
// which the two runs that hold it still meet. So each row takes a few jumps, not one test for each move.
import type { Bits } from './bits.js';
import { NOWHERE, boxes_meet, first_in_box, pack, x_of, y_of } from './overlap.js';

/** A common bit, from the row of `b` that is hinted at or else well inside the overlap, where runs are long. */
function deep_common_bit(a: Bits, b: Bits, x: number, y: number, hint: number): number {
  const left = Math.max(x, 0);
  const right = Math.min(x + b.width, a.width);
  const top = Math.max(y, 0);
  const bottom = Math.min(y + b.height, a.height);
  if (left >= right) return NOWHERE;
  const row = y + hint;
  const hinted = row >= top && row < bottom ? first_in_box(a, b, x, y, left, row, right, row + 1) : NOWHERE;
  if (hinted !== NOWHERE) return hinted;
  const first = first_in_box(a, b, x, y, left, top, right, bottom);
  if (first === NOWHERE) return NOWHERE;
  const column = x_of(first);
  let last = y_of(first);
  while (last + 1 < bottom && a.get(column, last + 1) & b.get(column - x, last + 1 - y)) last++;
  return pack(column, (y_of(first) + last) >> 1);
}

/** Of equally short moves it takes the least steep, then up, then left. */
export function push_out(a: Bits, b: Bits, offset_x: number, offset_y: number): [number, number] {
  if (!boxes_meet(a, b, offset_x, offset_y)) return [0, 0];
  const x = offset_x | 0;
  const y = offset_y | 0;
  let best_x = 0;
  let best_y = 0;
  let best_squared = Infinity;
  let hint_above = -1;
  let hint_below = -1;
  for (let dy = 0; dy * dy < best_squared; dy = dy < 0 ? -dy : -dy - 1) {
    let hint = dy < 0 ? hint_above : hint_below;
    // The nearest moves, on each side, that are not yet ruled out.
    let leftward = 0;
    let rightward = 0;
    for (let dx = 0; dx * dx + dy * dy < best_squared; dx = leftward + rightward >= 0 ? leftward : rightward) {
      const bit = deep_common_bit(a, b, x + dx, y + dy, hint);
      if (bit === NOWHERE) {
        best_x = dx;
        best_y = dy;
        best_squared = dx * dx + dy * dy;
        break;
      }
      const column = x_of(bit);
      const row = y_of(bit);
      hint = row - y - dy;
      leftward = Math.min(leftward, a.run_start(column, row) - b.run_end(column - x - dx, hint) - x);
      rightward = Math.max(rightward, a.run_end(column, row) - b.run_start(column - x - dx, hint) - x);
    }
    if (dy <= 0) hint_above = hint;
    if (dy >= 0) hint_below = hint;
  }
  return [best_x, best_y];
}
