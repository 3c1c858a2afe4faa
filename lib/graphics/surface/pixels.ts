// The one way to a Surface's pixels.
import { error } from '../../base/errors.js';
import { before_read, before_write } from './queue.js';
import { Queued, type Store } from './store.js';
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

/**
 * A Surface's memory, with every earlier drawing done. It is good until the next call that draws, so read all
 * arguments first. 'hold' is for memory that the game keeps: from then on it bypasses the draw queue.
 */
export function pixels(surface: SurfaceState, access: 'read' | 'write' | 'hold'): Pixels {
  const store = surface._store;
  require_bytes(store, store.length);
  if (access === 'read') before_read(store);
  else before_write(store);
  if (access === 'hold') store.held = true;
  return [
    store.bytes,
    surface._offset,
    surface._width,
    surface._height,
    surface._pitch,
    surface._format.id,
    surface._palette,
  ];
}

function require_bytes(store: Store, end: number): void {
  store.require_live();
  // In Node 20, optimised code that has met a resizable buffer gives a detached array's old `length`.
  if (end > store.bytes.byteLength) throw new error("the Surface's buffer was detached or shrunk");
}

function load_bytes(store: Store, at: number, count: number): number {
  require_bytes(store, at + count);
  if (count === 4) store.view_words();
  let pixel = 0;
  for (let i = 0; i < count; i++) pixel |= store.bytes[at + i] << (8 * i);
  return pixel;
}

function store_bytes(store: Store, at: number, count: number, pixel: number): void {
  require_bytes(store, at + count);
  if (count === 4) store.view_words();
  for (let i = 0; i < count; i++) store.bytes[at + i] = pixel >> (8 * i);
}

/**
 * Where a pixel of the standard format and within the clip is among its Store's words, if nothing waits for them.
 * Otherwise, whatever the reason, -1. After writing there, clear the Store's `is_shown`.
 */
export function free_word(surface: SurfaceState, x: number, y: number): number {
  if (!(Number.isInteger(x) && Number.isInteger(y) && surface._format.is_standard)) return -1;
  const store = surface._store;
  const across = x - surface._clip_x;
  const down = y - surface._clip_y;
  const at = ((surface._offset + y * surface._pitch) >> 2) + x;
  const is_free = store.queued === Queued.nothing && at < store.words.length;
  return is_free && across >= 0 && down >= 0 && across < surface._clip_w && down < surface._clip_h ? at : -1;
}

/** One pixel inside the Surface, as a signed 32-bit integer. */
export function load_pixel(surface: SurfaceState, x: number, y: number): number {
  const store = surface._store;
  before_read(store);
  const { bytes } = surface._format;
  const at = surface._offset + y * surface._pitch + x * bytes;
  return bytes === 4 && at >> 2 < store.words.length ? store.words[at >> 2] : load_bytes(store, at, bytes);
}

/** Sets one pixel inside the Surface. */
export function store_pixel(surface: SurfaceState, x: number, y: number, pixel: number): void {
  const store = surface._store;
  before_write(store);
  const { bytes } = surface._format;
  const at = surface._offset + y * surface._pitch + x * bytes;
  if (bytes === 4 && at >> 2 < store.words.length) store.words[at >> 2] = pixel;
  else store_bytes(store, at, bytes, pixel);
}
