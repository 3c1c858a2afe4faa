// The one way to a Surface's pixels.
import { error } from '../../base/errors.js';
import { batch, flush } from './list.js';
import { type Picture, memory_like } from './picture.js';
import { settle } from './recipe.js';
import type { Store } from './store.js';
import type { SurfaceState } from './surface_state.js';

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

/** A Store's memory, with all that was drawn on it painted. */
function readable(store: Store): Picture {
  let picture = store.live_picture();
  if (picture.bytes === null) {
    const is_blank = picture.records === null && picture.painter === null;
    picture = is_blank ? (store.picture = memory_like(picture, true)) : settle(store);
  }
  if (picture.written_in === batch.serial) flush();
  return picture;
}

/** The same, once nothing else needs it to stay as it is. */
function writable(store: Store): Picture {
  let picture = readable(store);
  if (picture.is_frozen) picture = settle(store);
  if (picture.listed_in === batch.serial) flush();
  store.is_shown = false;
  return picture;
}

function bytes_up_to(picture: Picture, end: number): Uint8Array {
  const bytes = picture.bytes!;
  // In Node 20, optimised code that has met a resizable buffer gives a detached array's old `length`.
  if (end > bytes.byteLength) throw new error("the Surface's buffer was detached or shrunk");
  return bytes;
}

function offset_of(surface: SurfaceState, x: number, y: number): number {
  return (surface._origin_y + y) * surface._pitch + (surface._origin_x + x) * surface._format.bytes;
}

/**
 * A Surface's memory, with every earlier drawing done. It is good until the next call that draws, so read all
 * arguments first. 'hold' is for memory that the game keeps: from then on nothing waits for it.
 */
export function pixels(surface: SurfaceState, access: 'read' | 'write' | 'hold'): Pixels {
  const store = surface._store;
  const picture = access === 'read' ? readable(store) : writable(store);
  const { width, height, pitch, format } = picture;
  const bytes = bytes_up_to(picture, height > 0 ? pitch * (height - 1) + width * format.bytes : 0);
  if (access === 'hold') store.held = true;
  return [bytes, offset_of(surface, 0, 0), surface._width, surface._height, pitch, format.id, surface._palette];
}

function view_words(picture: Picture, bytes: Uint8Array): void {
  picture.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
}

/** One pixel inside the Surface, as a signed 32-bit integer. */
export function load_pixel(surface: SurfaceState, x: number, y: number): number {
  const picture = readable(surface._store);
  const count = surface._format.bytes;
  const at = offset_of(surface, x, y);
  if (count === 4 && at >> 2 < picture.words.length) return picture.words[at >> 2];
  const bytes = bytes_up_to(picture, at + count);
  if (count === 4) view_words(picture, bytes);
  let pixel = 0;
  for (let i = 0; i < count; i++) pixel |= bytes[at + i] << (8 * i);
  return pixel;
}

/** Sets one pixel inside the Surface. */
export function store_pixel(surface: SurfaceState, x: number, y: number, pixel: number): void {
  const picture = writable(surface._store);
  const count = surface._format.bytes;
  const at = offset_of(surface, x, y);
  if (count === 4 && at >> 2 < picture.words.length) {
    picture.words[at >> 2] = pixel;
    return;
  }
  const bytes = bytes_up_to(picture, at + count);
  if (count === 4) view_words(picture, bytes);
  for (let i = 0; i < count; i++) bytes[at + i] = pixel >> (8 * i);
}
