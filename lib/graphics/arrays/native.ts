import { Buffer } from 'node:buffer';
import { addon } from '../../base/addon.js';
import type { Pixels } from '../surface/index.js';

/** The item for pixel (x, y) is at `offset + x * dx + y * dy`. With a `channel_step`, it is followed by G and B. */
export type Items = [data: ArrayBufferView, offset: number, dx: number, dy: number, channel_step: number | null];

export const native = addon<{
  copy_rows(target: Pixels, source: Pixels, flips: boolean, key: number | null, premultiplies: boolean): void;
  array_to_surface(view: Pixels, items: Items, has_alpha: boolean): void;
  surface_to_array(items: Items, view: Pixels, plane: number, key: number | null, opaque: number, clear: number): void;
}>('arrays');

/** Uninitialised memory, for a copy that overwrites all of it. Clearing it would take as long as the copy. */
export function uncleared_buffer(length: number): ArrayBuffer {
  return Buffer.allocUnsafeSlow(length).buffer as ArrayBuffer;
}
