// The one way to a Surface's pixels.
import { queue_color, queue_fill } from './commands.js';
import { flush } from './flush.js';
import { type PixelBuffer, checked_bytes, is_tiled } from './pixel_buffer.js';
import { ColorWord, CommandWord, Op } from './records.js';
import { type SharedPixels, type SurfaceFields, live_buffer } from './shared_pixels.js';
import { exclusive_buffer } from './writing.js';

/** What the addon takes as a PixelView. */
export type Pixels = [
  bytes: Uint8Array,
  offset: number,
  width: number,
  height: number,
  pitch: number,
  format_id: number,
  palette: Uint8Array | null,
];

/** Looking through this many words of commands takes about as long as a small flush. */
const MAX_SEARCHED_WORDS = 2 ** 10;
/** Single pixels are queued until they are this small a share of the buffer. Past that, writing them in place is quicker. */
const QUEUED_PIXEL_SHARE = 64;

let last_mark = 0;

/** A buffer with all that was drawn on it in its memory. */
function readable(shared: SharedPixels): PixelBuffer {
  const buffer = live_buffer(shared);
  if (buffer.bytes === null || buffer.length > 0) flush(buffer);
  return buffer;
}

/** The same, once nothing else needs it to stay as it is. */
function writable(shared: SharedPixels): PixelBuffer {
  if (shared.buffer.readers > 0) exclusive_buffer(shared, false);
  const buffer = readable(shared);
  buffer.version_low = buffer.version_high = 0;
  return buffer;
}

function offset_of(surface: SurfaceFields, buffer: PixelBuffer, x: number, y: number): number {
  return (surface._origin_y + y) * buffer.pitch + (surface._origin_x + x) * buffer.format.bytes;
}

/** Paints all that is pending on a Surface. */
export function bring_up_to_date(surface: SurfaceFields): void {
  readable(surface._shared);
}

/**
 * A Surface's memory, with every earlier drawing done. It is good until the next call that draws, so read all
 * arguments first. Memory from 'read' may be shared with copies of the Surface. 'hold' is for memory that the game
 * keeps: from then on nothing waits for it.
 */
export function pixels(surface: SurfaceFields, access: 'read' | 'write' | 'hold'): Pixels {
  const shared = surface._shared;
  const buffer = access === 'read' ? readable(shared) : writable(shared);
  const bytes = checked_bytes(buffer);
  if (access === 'hold') {
    buffer.is_held = true;
    buffer.tile_hashes = null;
    buffer.limit = 0;
  }
  const { pitch, format } = buffer;
  return [bytes, offset_of(surface, buffer, 0, 0), surface._width, surface._height, pitch, format.id, surface._palette];
}

/** As `pixels` with 'write', for a call that changes nothing outside a box. The other tiles can then still be skipped. */
export function pixels_to_change(surface: SurfaceFields, x: number, y: number, w: number, h: number): Pixels {
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const width = Math.min(x + w, surface._width) - left;
  const height = Math.min(y + h, surface._height) - top;
  if (surface._shared.buffer.tile_hashes === null || width <= 0 || height <= 0) return pixels(surface, 'write');
  queue_color(surface, Op.mark, left, top, width, height, ++last_mark, last_mark / 2 ** 32);
  return pixels(surface, 'read');
}

function load(buffer: PixelBuffer, at: number): number {
  const count = buffer.format.bytes;
  if (count === 4 && at >> 2 < buffer.words.length) return buffer.words[at >> 2];
  const bytes = checked_bytes(buffer);
  if (count === 4) buffer.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let pixel = 0;
  for (let i = 0; i < count; i++) pixel |= bytes[at + i] << (8 * i);
  return pixel;
}

/** Where the topmost pending command that touches a pixel of the buffer starts; or -1. */
function last_command_at({ commands, length }: PixelBuffer, x: number, y: number): number {
  let found = -1;
  for (let at = 0; at < length; at += commands[at + CommandWord.head] >>> 8) {
    const corner = commands[at + CommandWord.corner];
    const size = commands[at + CommandWord.size];
    if ((x - (corner & 0xffff)) >>> 0 < (size & 0xffff) && (y - (corner >>> 16)) >>> 0 < size >>> 16) found = at;
  }
  return found;
}

/** One pixel inside the Surface, as a signed 32-bit integer. */
export function load_pixel(surface: SurfaceFields, x: number, y: number): number {
  const buffer = live_buffer(surface._shared);
  // A game that looks at a pixel between small drawings seldom looks at one of those.
  const is_pending = buffer.length > 0 || buffer.bytes === null;
  const is_searched = is_pending && buffer.painter === null && !(buffer.starts_clear && is_tiled(buffer));
  if (is_searched && (buffer.pixel_work += buffer.length + 16) <= MAX_SEARCHED_WORDS) {
    const at = last_command_at(buffer, surface._origin_x + x, surface._origin_y + y);
    if (at < 0) return buffer.starts_clear ? 0 : load(buffer, offset_of(surface, buffer, x, y));
    if ((buffer.commands[at + CommandWord.head] & 255) === Op.fill)
      return buffer.commands[at + ColorWord.color] & (-1 >>> (32 - 8 * buffer.format.bytes));
  }
  if (is_pending) flush(buffer);
  return load(buffer, offset_of(surface, buffer, x, y));
}

/** Sets one pixel inside the Surface. */
export function store_pixel(surface: SurfaceFields, x: number, y: number, pixel: number): void {
  let { buffer } = surface._shared;
  const must_wait = buffer.length > 0 || buffer.readers > 0;
  if (must_wait && buffer.pixel_work++ < (buffer.width * buffer.height) / QUEUED_PIXEL_SHARE)
    return queue_fill(surface, x, y, 1, 1, pixel);
  buffer = writable(surface._shared);
  const at = offset_of(surface, buffer, x, y);
  // This checks the memory, and makes the view of words for the next pixel.
  load(buffer, at);
  for (let i = 0; i < buffer.format.bytes; i++) buffer.bytes![at + i] = pixel >> (8 * i);
}

/** The index among its buffer's words of a pixel of the standard format that is within the clip; otherwise -1. */
function word_index(surface: SurfaceFields, buffer: PixelBuffer, x: number, y: number): number {
  if (!(Number.isInteger(x) && Number.isInteger(y) && surface._format.is_standard)) return -1;
  const across = x - surface._clip_x;
  const down = y - surface._clip_y;
  const at = (surface._origin_y + y) * (buffer.pitch >> 2) + surface._origin_x + x;
  const is_inside = across >= 0 && down >= 0 && across < surface._clip_w && down < surface._clip_h;
  return is_inside && at < buffer.words.length ? at : -1;
}

/** The fast path of a loop that reads pixels. It takes unchecked arguments, and leaves what it cannot do to `otherwise`. */
export function load_pixel_or<Surface extends SurfaceFields>(
  surface: Surface,
  x: unknown,
  y: unknown,
  otherwise: (surface: Surface, x: unknown, y: unknown) => number,
): number {
  const { buffer } = surface._shared;
  const at = buffer.length > 0 ? -1 : word_index(surface, buffer, x as number, y as number);
  return at < 0 ? otherwise(surface, x, y) : buffer.words[at];
}

/** The fast path of a loop that writes pixels. It takes unchecked arguments, and tells whether it could. */
export function try_store_pixel(surface: SurfaceFields, x: unknown, y: unknown, pixel: number): boolean {
  const { buffer } = surface._shared;
  const at = (buffer.length | buffer.readers) > 0 ? -1 : word_index(surface, buffer, x as number, y as number);
  if (at < 0) return false;
  buffer.words[at] = pixel;
  buffer.version_low = buffer.version_high = 0;
  return true;
}
