// The record of an image: a rectangle of a source, and the parallelogram that it is painted in.
import { type Rect, make_rect } from '../../math/rect/index.js';
import {
  type PaintSource,
  type Surface,
  alpha_of,
  copied,
  format_of,
  height_of,
  is_blended,
  key_of,
  may_share_pixels,
  palette_of,
  width_of,
} from '../surface/index.js';
import type { ImageOptions } from './image_options.js';
import { Header, begin_record, clipped_box, end_record, put_number, put_word } from './record.js';

/**
 * A pixel belongs to an upright image if the point this far into it does. Rounding errors would split two tiles whose
 * shared edge is exactly at a pixel's centre, so this is a little off it. native/graphics/paint/image.cc agrees.
 */
const SAMPLE_POINT = 0.5031;

/** A rectangle of a source, with all that its record needs except where it goes. */
export class Quad implements PaintSource {
  readonly source: Surface;
  header: number;
  /** As 0xRRGGBBAA, with every kind of opacity in its alpha. */
  readonly tint: number;
  readonly key: number | null;
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  constructor(call: string, target: Surface, source: Surface, { header, tint, alpha }: ImageOptions) {
    const blends = is_blended(source);
    const opacity = ((tint & 255) * alpha * (blends ? alpha_of(source) : 255)) / (255 * 255);
    this.key = key_of(source);
    this.header =
      Header.image | header | (blends ? Header.source_alpha : 0) | (this.key === null ? 0 : Header.colorkey);
    this.tint = (tint & ~255) | (opacity + 0.5);
    // Painting must not change pixels that it has yet to read.
    this.source = may_share_pixels(target, source)
      ? copied(call, source, format_of(source), palette_of(source))
      : source;
  }

  /** Paints it with its top left corner at (x, y), and with these vectors as its top and left sides. */
  paint(
    target: Surface,
    x: number,
    y: number,
    across_x: number,
    across_y: number,
    down_x: number,
    down_y: number,
  ): Rect {
    if (across_x * down_y === across_y * down_x) return make_rect(0, 0, 0, 0);
    let left = x + Math.min(across_x, 0) + Math.min(down_x, 0);
    let top = y + Math.min(across_y, 0) + Math.min(down_y, 0);
    let right = x + Math.max(across_x, 0) + Math.max(down_x, 0);
    let bottom = y + Math.max(across_y, 0) + Math.max(down_y, 0);
    if ((this.header & Header.antialiased) === 0 && (across_x === 0 || across_y === 0)) {
      left = Math.ceil(left - SAMPLE_POINT);
      top = Math.ceil(top - SAMPLE_POINT);
      right = Math.ceil(right - SAMPLE_POINT);
      bottom = Math.ceil(bottom - SAMPLE_POINT);
    }
    const box = clipped_box(target, left, top, right, bottom);
    if (box._w === 0) return box;
    begin_record(this.header, box, this.tint);
    if (this.key !== null) put_word(this.key);
    put_number(x);
    put_number(y);
    put_number(across_x);
    put_number(across_y);
    put_number(down_x);
    put_number(down_y);
    return end_record(target, box, this);
  }

  /** Chooses the part of a rectangle that is inside the source, and tells whether there is any. */
  crop(x: number, y: number, width: number, height: number): boolean {
    this.x = Math.max(x, 0);
    this.y = Math.max(y, 0);
    this.width = Math.min(x + width, width_of(this.source)) - this.x;
    this.height = Math.min(y + height, height_of(this.source)) - this.y;
    return this.width > 0 && this.height > 0;
  }
}
