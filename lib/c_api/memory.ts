// The entries that lend or copy the memory of surfaces, masks and buffers.
import { markAsUntransferable } from 'node:worker_threads';
import { complaint, read_int_in } from '../base/check.js';
import { SRCALPHA } from '../base/constants/index.js';
import { MAX_BYTES } from '../base/limits.js';
import { BufferProxy, type Pixels, Surface, pixels, read_source, read_surface } from '../graphics/surface/index.js';
import { Mask } from '../graphics/mask/mask.js';

/** In the order of `tsgame_access`. */
const ACCESSES = ['read', 'write', 'hold'] as const;

export const check_length = (length: number): number => read_int_in('tsgame_api', 'a length', length, 0, MAX_BYTES);

export const new_bytes = (length: number): Uint8Array => new Uint8Array(check_length(length));

export const new_surface = (width: number, height: number, has_alpha: boolean): Surface =>
  new Surface([width, height], has_alpha ? SRCALPHA : 0, 32);

export function borrow_pixels(given: unknown, access_index: number): Pixels {
  const call = 'tsgame_api.borrow_pixels';
  const access = ACCESSES[read_int_in(call, 'access', access_index, 0, ACCESSES.length - 1)];
  const view = pixels((access === 'read' ? read_source : read_surface)(call, 'surface', given), access);
  if (access === 'hold') pin(call, view[0].buffer);
  return view;
}

/** Another thread is about to use this memory, so the game must not be able to detach or shrink it. */
function pin(call: string, buffer: ArrayBufferLike): void {
  if ('resizable' in buffer && buffer.resizable) {
    throw new TypeError(complaint(call, "a held Surface's buffer", 'of a fixed length', buffer));
  }
  markAsUntransferable(buffer);
}

export const new_mask = (width: number, height: number): Mask => new Mask([width, height]);

export function write_mask(mask: Mask, bits: Uint8Array): void {
  const [width] = mask.get_size();
  for (let i = 0; i < bits.length; i++) if (bits[i]) mask.set_at([i % width, Math.floor(i / width)]);
}

export function read_mask(mask: unknown): [width: number, height: number, bits: Uint8Array] {
  if (!(mask instanceof Mask)) throw new TypeError(complaint('tsgame_api.read_mask', 'mask', 'a Mask', mask));
  // A subclass's own get_size could make C read past the bits.
  const [width, height] = Mask.prototype.get_size.call(mask);
  const bits = new_bytes(width * height).map((_, i) => mask.get_at([i % width, Math.floor(i / width)]));
  return [width, height, bits];
}

export function new_buffer_proxy(parent: unknown, memory: ArrayBuffer | undefined, length: number): BufferProxy {
  const proxy = new BufferProxy(memory ?? new ArrayBuffer(length));
  return parent === undefined ? proxy : Object.defineProperty(proxy, 'parent', { value: parent });
}

export function borrow_buffer(proxy: unknown): BufferProxy {
  if (proxy instanceof BufferProxy) return proxy;
  throw new TypeError(complaint('tsgame_api.borrow_buffer', 'proxy', 'a BufferProxy', proxy));
}
