// The loops of native/graphics/mask. A mask is passed as its words. If a view is passed too, the mask has its size.
import { addon } from '../../base/addon.js';
import type { Pixels } from '../surface/index.js';

/** A Surface whose pixels are copied, and the pixel to use outside its bounds. Either may be null. */
export type Paint = [source: Pixels | null, pixel: number | null];

export const enum Combination {
  count,
  draw,
  erase,
  keep,
}

export const native = addon<{
  from_alpha(words: Int32Array, source: Pixels, threshold: number): void;
  from_colorkey(words: Int32Array, source: Pixels, key: number): void;
  from_threshold(
    words: Int32Array,
    source: Pixels,
    other: Pixels | null,
    color: number,
    threshold: number,
    by_index: boolean,
  ): void;
  combine(
    how: Combination,
    a: Int32Array,
    a_height: number,
    b: Int32Array,
    b_height: number,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): number;
  invert(words: Int32Array, width: number, height: number): void;
  paint_whole(
    words: Int32Array,
    width: number,
    height: number,
    bytes: Uint8Array,
    offset: number,
    pitch: number,
    format_id: number,
    set_pixel: number,
    unset_pixel: number,
  ): void;
  paint(
    words: Int32Array,
    height: number,
    area: number[],
    bit: boolean,
    target: Pixels,
    dest: number[],
    ...paint: Paint
  ): void;
}>('mask');
