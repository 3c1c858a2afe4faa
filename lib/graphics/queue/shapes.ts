// Queues a shape of `draw` or `gfxdraw`.
//
// A shape is stored as its numbers, and traced only if it shows in a tile that changes. Its box must be known at once,
// so unless the caller can work that out, the addon traces the shape to measure it.
import { addon } from '../../base/addon.js';
import { digest_shape, frame_digest } from '../../base/frame_digest.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import { queue_color } from './commands.js';
import { flush } from './flush.js';
import { type Pixels, pixels } from './pixels.js';
import {
  CommandWord,
  MAX_SMALL_SHAPE_HEIGHT,
  MAX_SMALL_SHAPE_NUMBERS,
  Op,
  type Shape,
  ShapeWord,
  TraceWord,
} from './records.js';
import { keep_bytes } from './retention.js';
import type { SurfaceFields } from './shared_pixels.js';
import { open_buffer } from './writing.js';

const native = addon<{
  measure_shape(command: Int32Array): number;
  paint_shape(command: Int32Array, length: number, target: Pixels): void;
}>('draw');

/** A shape with more numbers than this, or more runs of pixels, is painted at once. */
const MAX_NUMBERS = 2 ** 13;
const MAX_RUNS = 2 ** 16;
/** What a run counts for against the memory that a buffer may keep. It is twice its size, to suit the processor's cache. */
const RUN_BYTES = 16;

/** Where a command is put together. */
class Draft {
  readonly words: Int32Array;
  readonly doubles: Float64Array;

  constructor(numbers: number) {
    this.words = new Int32Array(ShapeWord.length + 2 * numbers + TraceWord.length);
    this.doubles = new Float64Array(this.words.buffer, 4 * ShapeWord.length, numbers);
  }

  /** Writes all of a command but its box, and gives its length. */
  write(surface: SurfaceFields, shape: Shape, color: number, numbers: number[]): number {
    const { words } = this;
    const count = numbers.length;
    let has_doubles = false;
    for (let i = 0; i < count; i++) {
      const number = numbers[i];
      words[ShapeWord.length + i] = number;
      if ((number | 0) !== number) has_doubles = true;
    }
    if (has_doubles) this.doubles.set(numbers);
    const end = ShapeWord.length + (has_doubles ? 2 * count : count);
    words[CommandWord.head] = Op.shape | ((end + TraceWord.length) << 8);
    words[ShapeWord.color] = color;
    words[ShapeWord.shape] = shape;
    words[ShapeWord.origin] = surface._origin_x | (surface._origin_y << 16);
    words[ShapeWord.clip_corner] = surface._clip_x | (surface._clip_y << 16);
    words[ShapeWord.clip_size] = surface._clip_w | (surface._clip_h << 16);
    words[ShapeWord.has_doubles] = has_doubles ? 1 : 0;
    words[end + TraceWord.generation] = 0;
    words[end + TraceWord.index] = 0;
    return end + TraceWord.length;
  }

  /** The box that the addon has found, on the Surface; or null if nothing shows. */
  bounds(surface: SurfaceFields): Rect | null {
    const corner = this.words[CommandWord.corner];
    const size = this.words[CommandWord.size];
    if (size === 0) return null;
    return make_rect(
      (corner & 0xffff) - surface._origin_x,
      (corner >>> 16) - surface._origin_y,
      size & 0xffff,
      size >>> 16,
    );
  }
}

const draft = new Draft(MAX_NUMBERS);

function append_draft(surface: SurfaceFields, length: number, runs: number): void {
  let { buffer } = surface._shared;
  if (buffer.length >= buffer.limit) buffer = open_buffer(surface, false);
  const { commands, length: at } = buffer;
  const { words } = draft;
  for (let i = 0; i < length; i++) commands[at + i] = words[i];
  buffer.length = at + length;
  if (runs > 0) keep_bytes(buffer, RUN_BYTES * runs);
  if (buffer.is_urgent) flush(buffer);
}

function paint_now(surface: SurfaceFields, shape: Shape, color: number, numbers: number[]): Rect | null {
  const own = new Draft(numbers.length);
  native.paint_shape(own.words, own.write(surface, shape, color, numbers), pixels(surface, 'write'));
  return own.bounds(surface);
}

function measure_and_queue(surface: SurfaceFields, shape: Shape, color: number, numbers: number[]): Rect | null {
  if (surface._clip_w === 0 || surface._clip_h === 0) return null;
  if (numbers.length > MAX_NUMBERS) return paint_now(surface, shape, color, numbers);
  const length = draft.write(surface, shape, color, numbers);
  const runs = native.measure_shape(draft.words);
  if (runs > MAX_RUNS) return paint_now(surface, shape, color, numbers);
  const bounds = draft.bounds(surface);
  if (bounds !== null) append_draft(surface, length, runs);
  return bounds;
}

/** Queues a shape with the numbers that Shape lists for it. It gives the shape's bounds, or null if none of it shows. */
export function queue_shape(surface: SurfaceFields, shape: Shape, color: number, numbers: number[]): Rect | null {
  if (frame_digest.is_on) digest_shape(color, [shape, ...numbers]);
  return measure_and_queue(surface, shape, color, numbers);
}

/** As `queue_shape`, for a shape that is known to stay within a box, which need not lie within the clip. */
export function queue_shape_within(
  surface: SurfaceFields,
  shape: Shape,
  color: number,
  numbers: number[],
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  if (frame_digest.is_on) digest_shape(color, [shape, ...numbers]);
  const { _clip_x: clip_x, _clip_y: clip_y } = surface;
  const x = left > clip_x ? left : clip_x;
  const y = top > clip_y ? top : clip_y;
  const w = Math.min(right, clip_x + surface._clip_w) - x;
  const h = Math.min(bottom, clip_y + surface._clip_h) - y;
  if (w <= 0 || h <= 0) return;
  // No side of a polygon has more than two runs for each step along its longer axis.
  const most_runs = numbers.length * (w > h ? w : h);
  if (most_runs > MAX_RUNS || numbers.length > MAX_NUMBERS)
    return void measure_and_queue(surface, shape, color, numbers);
  const length = draft.write(surface, shape, color, numbers);
  draft.words[CommandWord.corner] = (x + surface._origin_x) | ((y + surface._origin_y) << 16);
  draft.words[CommandWord.size] = w | (h << 16);
  append_draft(surface, length, h > MAX_SMALL_SHAPE_HEIGHT || numbers.length > MAX_SMALL_SHAPE_NUMBERS ? most_runs : 0);
}

/** Whether a box lies wholly within a Surface's clip. */
export function is_within_clip(surface: SurfaceFields, x: number, y: number, w: number, h: number): boolean {
  const across = x - surface._clip_x;
  const down = y - surface._clip_y;
  return across >= 0 && down >= 0 && across + w <= surface._clip_w && down + h <= surface._clip_h;
}

/**
 * Queues a command from `Op.circle` to `Op.segment`, and gives its box. If the clip cuts the box, it does nothing and gives
 * null.
 */
export function queue_boxed_shape(
  surface: SurfaceFields,
  op: Op,
  x: number,
  y: number,
  w: number,
  h: number,
  pixel: number,
  detail: number,
): Rect | null {
  if (frame_digest.is_on) digest_shape(pixel, [op, x, y, w, h, detail]);
  if (!is_within_clip(surface, x, y, w, h)) return null;
  queue_color(surface, op, x, y, w, h, pixel, detail);
  return make_rect(x, y, w, h);
}

/** Blends a colour, 0xRRGGBBAA, into the part of a box that is within the clip, as `gfxdraw` does. */
export function queue_alpha_fill(
  surface: SurfaceFields,
  x: number,
  y: number,
  w: number,
  h: number,
  rgba: number,
): void {
  if (frame_digest.is_on) digest_shape(rgba, [x, y, w, h]);
  const { _clip_x: clip_x, _clip_y: clip_y } = surface;
  const left = x > clip_x ? x : clip_x;
  const top = y > clip_y ? y : clip_y;
  const width = Math.min(x + w, clip_x + surface._clip_w) - left;
  const height = Math.min(y + h, clip_y + surface._clip_h) - top;
  if (width > 0 && height > 0 && (rgba & 255) > 0)
    queue_color(surface, Op.alpha_fill, left, top, width, height, rgba, 0);
}
