// Hands a shape to the addon, packed as native/draw/request.h reads it.
import { addon } from '../../base/addon.js';
import { INT_MAX, INT_MIN } from '../../base/limits.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import { limit } from '../../math/rounding.js';
import { type Pixels, type Surface, clip_of, commands, commit_to, open_batch, pixels } from '../surface/index.js';

export type Bounds = [x: number, y: number, width: number, height: number];

export const native = addon<{
  trace_request(numbers: Float64Array, commands: Int32Array, target: Pixels | null): number;
  paint_request(numbers: Float64Array, target: Pixels): Bounds;
  flood_fill(target: Pixels, clip: Bounds, start: [number, number], pattern: Pixels): Bounds;
}>('draw');

export const enum Shape {
  line,
  lines,
  polygon,
  ellipse,
  circle,
  rounded_rect,
  arc,
  aalines,
  aacircle,
}

const HEADER = 7;
const OPTION = HEADER - 1;
const usual_numbers = new Float64Array(1024);

function pack(shape: Shape, surface: Surface, pixel: number, values: readonly number[]): Float64Array {
  const length = HEADER + values.length;
  const numbers = length <= usual_numbers.length ? usual_numbers : new Float64Array(length);
  numbers[0] = shape;
  numbers.set(clip_of(surface), 1);
  numbers[5] = pixel;
  for (let i = 0; i < values.length; i++) numbers[HEADER + i] = values[i];
  return numbers;
}

/** What a call returns when it draws nothing: an empty Rect where the shape begins. */
export function nothing_at(x: number, y: number): Rect {
  return make_rect(limit(x, INT_MIN, INT_MAX), limit(y, INT_MIN, INT_MAX), 0, 0);
}

/** Queues a shape, and gives its bounds; null if none of it shows. */
export function queue_shape(shape: Shape, surface: Surface, pixel: number, values: readonly number[]): Rect | null {
  const numbers = pack(shape, surface, pixel, values);
  let at = (numbers[OPTION] = open_batch(surface));
  let end = native.trace_request(numbers, commands, null);
  if (end < 0) {
    // The queue is full. Empty it, and let the addon paint what even then does not fit.
    const target = pixels(surface, 'write');
    at = numbers[OPTION] = open_batch(surface);
    end = native.trace_request(numbers, commands, target);
  }
  const bounds = end > at ? make_rect(commands[at + 1], commands[at + 2], commands[at + 3], commands[at + 4]) : null;
  commit_to(end);
  return bounds;
}

/** Paints a shape that blends with what is there, and gives its bounds; null if none of it shows. */
export function paint_shape(
  shape: Shape,
  surface: Surface,
  pixel: number,
  blends: boolean,
  values: readonly number[],
): Rect | null {
  const numbers = pack(shape, surface, pixel, values);
  numbers[OPTION] = Number(blends);
  const bounds = native.paint_request(numbers, pixels(surface, 'write'));
  return bounds[2] > 0 ? make_rect(...bounds) : null;
}
