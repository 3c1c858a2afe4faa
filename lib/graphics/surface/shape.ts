// Queues a shape, whose call must return its bounds at once. Unless those are known, the addon traces it now, and paints
// the traced runs of pixels with the batch.
import { digest_shape, frame_digest } from '../../base/frame_digest.js';
import { type Rect, make_rect } from '../../math/rect/index.js';
import {
  COMMAND_WORDS,
  type Kind,
  LIST_WORDS,
  NEARLY_FULL,
  REQUEST_NUMBERS,
  add_command,
  batch,
  flush,
  words,
} from './list.js';
import { type Pixels, pixels } from './pixels.js';
import { begin, finish, is_open } from './queue.js';
import { MOST_LIST_WORDS } from './recipe.js';
import type { SurfaceState } from './surface_state.js';

/** A module of the addon that knows some shapes. native/graphics/draw/request.h says how it is asked. */
export interface Tracer {
  trace(words: Int32Array): number;
  paint(request: Float64Array, target: Pixels): [x: number, y: number, width: number, height: number];
}

const HEADER = 10;
const AT = 0;
const END = 1;
const request = new Float64Array(words.buffer, 4 * LIST_WORDS, REQUEST_NUMBERS);

function pack(into: Float64Array, surface: SurfaceState, shape: number, pixel: number, values: number[]): void {
  into[2] = surface._origin_x;
  into[3] = surface._origin_y;
  into[4] = surface._clip_x;
  into[5] = surface._clip_y;
  into[6] = surface._clip_w;
  into[7] = surface._clip_h;
  into[8] = pixel;
  into[9] = shape;
  for (let i = 0; i < values.length; i++) into[HEADER + i] = values[i];
}

/** For a shape too large for the list. */
function paint_now(tracer: Tracer, surface: SurfaceState, shape: number, pixel: number, values: number[]): Rect | null {
  const numbers = new Float64Array(HEADER + values.length);
  pack(numbers, surface, shape, pixel, values);
  const bounds = tracer.paint(numbers, pixels(surface, 'write'));
  return bounds[2] > 0 ? make_rect(...bounds) : null;
}

/**
 * Queues a shape that just fits a box, to be traced when it is painted, and gives that box. If the clip cuts the box, it
 * does nothing and gives null.
 */
export function queue_figure(
  surface: SurfaceState,
  kind: Kind,
  x: number,
  y: number,
  w: number,
  h: number,
  pixel: number,
  detail: number,
): Rect | null {
  if (frame_digest.is_on) digest_shape(pixel, [kind, x, y, w, h, detail]);
  const across = x - surface._clip_x;
  const down = y - surface._clip_y;
  if (across < 0 || down < 0 || across + w > surface._clip_w || down + h > surface._clip_h) return null;
  const is_direct = is_open(surface);
  if (!is_direct) begin(surface);
  add_command(kind, x + surface._origin_x, y + surface._origin_y, w, h, pixel, detail);
  if (!is_direct) finish(surface, w * h);
  return make_rect(x, y, w, h);
}

/** Gives the shape's bounds, or null if none of it shows. */
export function queue_shape(
  tracer: Tracer,
  surface: SurfaceState,
  shape: number,
  pixel: number,
  values: number[],
): Rect | null {
  if (frame_digest.is_on) digest_shape(pixel, [shape, ...values]);
  if (HEADER + values.length > REQUEST_NUMBERS) return paint_now(tracer, surface, shape, pixel, values);
  // Finding the list full costs a second tracing, so most shapes start with room.
  if (batch.end > NEARLY_FULL - MOST_LIST_WORDS) flush();
  const is_direct = is_open(surface);
  if (!is_direct) begin(surface);
  const at = batch.end;
  request[AT] = at;
  request[END] = is_direct || surface._store.picture.bytes !== null ? NEARLY_FULL : at + MOST_LIST_WORDS - 64;
  pack(request, surface, shape, pixel, values);
  const end = tracer.trace(words);
  if (end < 0) return paint_now(tracer, surface, shape, pixel, values);

  const shows = end > at + COMMAND_WORDS;
  const w = words[at + 3];
  const h = words[at + 4];
  const bounds = shows ? make_rect(words[at + 1] - surface._origin_x, words[at + 2] - surface._origin_y, w, h) : null;
  if (shows) batch.end = end;
  if (!is_direct) finish(surface, w * h);
  return bounds;
}
