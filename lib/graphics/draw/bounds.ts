// The Rect that a call of `draw` returns. Where it follows from the points alone, the addon need not measure the shape.
import { INT_MAX, INT_MIN } from '../../base/limits.js';
import { extent_of } from '../../math/point_list.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { Shape, type Surface, is_within_clip, queue_shape, queue_shape_within } from '../surface/index.js';

/** What a call returns when it draws nothing: an empty Rect where the shape begins. */
export function nothing_at(x: number, y: number): Rect {
  return make_rect(limit(x, INT_MIN, INT_MAX), limit(y, INT_MIN, INT_MAX), 0, 0);
}

/** Queues a shape of points whose bounds, unless the clip cuts them, are from (left, top) to (right, bottom) inclusive. */
function queue_bounded(
  surface: Surface,
  shape: Shape,
  pixel: number,
  numbers: number[],
  left: number,
  top: number,
  right: number,
  bottom: number,
): Rect {
  const w = right - left + 1;
  const h = bottom - top + 1;
  if (!is_within_clip(surface, left, top, w, h)) return queue_measured(surface, shape, pixel, numbers);
  queue_shape_within(surface, shape, pixel, numbers, left, top, right + 1, bottom + 1);
  return make_rect(left, top, w, h);
}

/** Queues a shape whose numbers start with a list of points. */
export function queue_measured(surface: Surface, shape: Shape, pixel: number, numbers: number[]): Rect {
  return queue_shape(surface, shape, pixel, numbers) ?? nothing_at(numbers[1], numbers[2]);
}

/** `points` is their count and then each one, in whole numbers. The other numbers of the shape are appended to it. */
export function queue_lines(
  surface: Surface,
  pixel: number,
  points: number[],
  is_closed: boolean,
  width: number,
): Rect {
  const count = points[0];
  points.push(is_closed ? 1 : 0, width);
  if (width < 1) return nothing_at(points[1], points[2]);
  let { left, top, right, bottom } = extent_of(points);
  const end = 1 + 2 * count;
  const before = Math.floor((width - 1) / 2);
  const after = width - 1 - before;
  for (let at = is_closed && count > 2 ? 1 : 3; width > 1 && at < end; at += 2) {
    const previous = at > 1 ? at - 2 : end - 2;
    // A line is thickened only across its longer axis.
    if (Math.abs(points[at] - points[previous]) > Math.abs(points[at + 1] - points[previous + 1])) {
      top = Math.min(top, points[at + 1] - before, points[previous + 1] - before);
      bottom = Math.max(bottom, points[at + 1] + after, points[previous + 1] + after);
    } else {
      left = Math.min(left, points[at] - before, points[previous] - before);
      right = Math.max(right, points[at] + after, points[previous] + after);
    }
  }
  return queue_bounded(surface, Shape.lines, pixel, points, left, top, right, bottom);
}

/** Queues a filled polygon. `points` is their count and then each one, in whole numbers. */
export function queue_polygon(surface: Surface, pixel: number, points: number[]): Rect {
  const end = points.length;
  const { left, top, right, bottom } = extent_of(points);
  // An edge leaves out its lower end, unless that is on the last row. So a corner that points down may not be drawn.
  let reaches_left = false;
  let reaches_right = false;
  for (let at = 1; at < end; at += 2) {
    const y = points[at + 1];
    const before = points[at > 1 ? at - 1 : end - 1];
    const after = points[at + 3 < end ? at + 3 : 2];
    if (y < bottom ? before <= y && after <= y : before === y && after === y) continue;
    reaches_left ||= points[at] === left;
    reaches_right ||= points[at] === right;
  }
  if (!reaches_left || !reaches_right) return queue_measured(surface, Shape.polygon, pixel, points);
  return queue_bounded(surface, Shape.polygon, pixel, points, left, top, right, bottom);
}
