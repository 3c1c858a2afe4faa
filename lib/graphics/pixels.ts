// The one way to a Surface's pixels.
import { error } from '../base/errors.js';
import { before_read, before_write } from './queue.js';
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
