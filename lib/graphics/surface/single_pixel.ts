// get_at and set_at, past their first step.
//
// A loop over pixels writes a new array in each call. V8 need not make one that is only taken apart in code that it
// inlines, but it inlines little. So Surface's methods take the point apart and nothing more, and these get its items.
import { complaint, read_int } from '../../base/check.js';
import { IndexError } from '../../base/errors.js';
import { digest_numbers, frame_digest } from '../../base/frame_digest.js';
import { uninitialised_surface } from './create.js';
import { decode } from './encode.js';
import type { PixelFormat } from './format.js';
import { batch } from './list.js';
import type { Picture } from './picture.js';
import { load_pixel, store_pixel } from './pixels.js';
import { queue_copy, queue_fill } from './queue.js';
import { is_worth_painting } from './recipe.js';
import type { SurfaceState } from './surface_state.js';

/** What running the batch for one pixel costs, in pixels. */
const PROBE_COST = 2 ** 15;

const probes = new Map<PixelFormat, SurfaceState>();

/** Where a pixel of the standard format and within the clip is among its picture's words; otherwise -1. */
function word_of(surface: SurfaceState, picture: Picture, x: number, y: number): number {
  if (!(Number.isInteger(x) && Number.isInteger(y) && surface._format.is_standard)) return -1;
  const across = x - surface._clip_x;
  const down = y - surface._clip_y;
  const at = (surface._origin_y + y) * (surface._pitch >> 2) + surface._origin_x + x;
  const is_inside = across >= 0 && down >= 0 && across < surface._clip_w && down < surface._clip_h;
  return is_inside && at < picture.words.length ? at : -1;
}

/** Paints one pixel of a recipe. Games read a new Surface's corner for its colorkey, which should not cost it memory. */
function probe(surface: SurfaceState, x: number, y: number): number {
  const { _store: store, _format: format } = surface;
  if (!probes.has(format)) probes.set(format, uninitialised_surface('Surface.get_at', 1, 1, format));
  const target = probes.get(format)!;
  const { used_in } = store;
  store.used_in = 0;
  queue_copy(target, surface, x, y);
  store.used_in = used_in;
  return load_pixel(target, 0, 0);
}

export function pixel_at(call: string, surface: SurfaceState, given_x: unknown, given_y: unknown): number {
  const x = read_int(call, 'x_y', given_x);
  const y = read_int(call, 'x_y', given_y);
  if (!(x >= 0 && y >= 0 && x < surface._width && y < surface._height)) {
    throw new IndexError(complaint(call, 'x_y', `inside ${surface._width} by ${surface._height}`, [x, y]));
  }
  const { bytes, painter, records, cost } = surface._store.live_picture();
  if (bytes !== null || painter !== null || surface._palette !== null) return load_pixel(surface, x, y);
  if (!is_worth_painting(surface._store, cost + PROBE_COST)) return load_pixel(surface, x, y);
  return records === null ? 0 : probe(surface, x, y);
}

export function rgba_at(surface: SurfaceState, x: unknown, y: unknown): number {
  const { picture } = surface._store;
  const at = picture.written_in === batch.serial ? -1 : word_of(surface, picture, x as number, y as number);
  return decode(surface, at < 0 ? pixel_at('Surface.get_at', surface, x, y) : picture.words[at]);
}

export function set_pixel_at(surface: SurfaceState, x: unknown, y: unknown, pixel: number): void {
  if (frame_digest.is_on && typeof x === 'number' && typeof y === 'number') digest_numbers(x, y, pixel);
  const { picture } = surface._store;
  const is_free = picture.listed_in !== batch.serial && !picture.is_frozen;
  const at = is_free ? word_of(surface, picture, x as number, y as number) : -1;
  if (at < 0) return set_any_pixel(surface, x, y, pixel);
  picture.words[at] = pixel;
  surface._store.is_shown = false;
}

/** After this many pixels have joined one batch, running it and writing the rest in place is quicker. */
const MOST_QUEUED_PIXELS = 1024;
const queued = { serial: 0, count: 0 };

function set_any_pixel(surface: SurfaceState, given_x: unknown, given_y: unknown, pixel: number): void {
  const x = read_int('Surface.set_at', 'x_y', given_x);
  const y = read_int('Surface.set_at', 'x_y', given_y);
  const { _clip_x: left, _clip_y: top } = surface;
  if (!(x >= left && y >= top && x < left + surface._clip_w && y < top + surface._clip_h)) return;
  if (queued.serial !== batch.serial) queued.count = 0;
  queued.serial = batch.serial;
  const { bytes, listed_in } = surface._store.picture;
  const waits = bytes === null || listed_in === batch.serial;
  if (waits && queued.count++ < MOST_QUEUED_PIXELS) queue_fill(surface, x, y, 1, 1, pixel, 0);
  else store_pixel(surface, x, y, pixel);
}
