// One text with all that decides its pixels, and the ways to draw it.
import { ValueError, error } from '../../base/errors.js';
import { digest_shape, frame_digest, hash_text } from '../../base/frame_digest.js';
import { INT_MAX, MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import type { Grid } from '../../graphics/arrays/grid.js';
import { ABGR, INDEXED, type Surface, give_key, give_palette, height_of } from '../../graphics/surface/index.js';
import { painted_surface, pixels, width_of } from '../../graphics/surface/index.js';
import { Rect } from '../../math/rect/index.js';
import { failure_of } from '../faces.js';
import { text_palette } from '../palettes.js';
import { MAX_GLYPH_AREA } from '../render.js';
import { ANTIALIASED, FROM_ORIGIN, type GlyphMetrics, native } from './native.js';
import { type SizedFace, ready_sized } from './sized_face.js';

export interface Manner {
  /** The style, and the flags of native.ts. */
  readonly flags: number;
  readonly rotation: number;
  readonly strength: number;
  readonly underline_adjustment: number;
}

const request = new Int32Array(5);
const measured = new Float64Array(6);

function request_for(call: string, face: SizedFace, manner: Manner, without = 0): Int32Array {
  request[0] = ready_sized(call, face).id;
  request[1] = manner.flags & ~without;
  request[2] = manner.rotation;
  request[3] = manner.strength * 65536;
  request[4] = manner.underline_adjustment * 65536;
  return request;
}

export function metrics_of(call: string, face: SizedFace, manner: Manner, text: string): (GlyphMetrics | null)[] {
  const own = request_for(call, face, manner);
  try {
    return Array.from(text, (character) => native.metrics(own, character.codePointAt(0) as number));
  } catch (cause) {
    throw failure_of(call, cause);
  }
}

/** Colours are 0xRRGGBBAA. */
export class Setting {
  /** From the origin to the left edge, and up from the baseline to the top edge. */
  private readonly left: number;
  private readonly top: number;
  private readonly width: number;
  private readonly height: number;
  private readonly area: number;
  /** `left` as pygame rounds it when it draws from an origin. */
  private readonly drawn_left: number;

  constructor(
    private readonly call: string,
    private readonly face: SizedFace,
    private readonly manner: Manner,
    private readonly text: string,
  ) {
    try {
      native.measure(request_for(call, face, manner), text, measured);
    } catch (cause) {
      throw failure_of(call, cause);
    }
    this.left = measured[0];
    this.top = measured[1];
    this.width = measured[2];
    this.height = measured[3];
    this.area = measured[4];
    this.drawn_left = measured[5];
    if (Math.max(this.width, this.height) > INT_MAX / 2) throw new error(`${call}: the text is too large for a Rect`);
  }

  rect(): Rect {
    return new Rect(this.left, this.top, this.width, this.height);
  }

  /** The size of its own picture. As in pygame, no text at all is one line high. */
  size(): [width: number, height: number] {
    return this.text === '' ? [0, this.face.height] : [this.width, this.height];
  }

  private check_work(): void {
    if (this.area > MAX_GLYPH_AREA)
      throw new error(`${this.call}: the glyphs cover over ${MAX_GLYPH_AREA} pixels together`);
  }

  private corner_at(x: number, y: number): [x: number, y: number] {
    return this.manner.flags & FROM_ORIGIN ? [x + this.drawn_left, y - this.top] : [x, y];
  }

  private own_request(): Int32Array {
    return request_for(this.call, this.face, this.manner, FROM_ORIGIN);
  }

  /** A byte of coverage for each pixel, row by row. */
  coverage(): Uint8Array {
    const [width, height] = this.size();
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_BYTES) {
      throw new ValueError(`${this.call}: the text is over ${MAX_SIDE} pixels on a side`);
    }
    this.check_work();
    const bytes = new Uint8Array(width * height);
    if (bytes.length > 0) native.render_raw(this.own_request(), this.text, bytes, width, height, 0, 0, false);
    return bytes;
  }

  surface(color: number, background: number | null): Surface {
    if (frame_digest.is_on) digest_shape(color, [hash_text(this.text)]);
    const [width, height] = this.size();
    this.check_work();
    if (this.manner.flags & ANTIALIASED || background !== null) {
      return painted_surface(this.call, width, height, ABGR, {
        paint: (bytes, offset, pitch) =>
          native.render(this.own_request(), this.text, bytes, offset, pitch, color, background ?? 0),
      });
    }
    const surface = painted_surface(this.call, width, height, INDEXED, {
      paint: (bytes, offset, pitch) => {
        const coverage = this.coverage();
        for (let y = 0, at = 0; y < height; y++) {
          for (let x = 0; x < width; x++) bytes[offset + y * pitch + x] = coverage[at++] >> 7;
        }
      },
    });
    give_palette(surface, text_palette(~color >>> 8, color >>> 8, false));
    give_key(surface, 0);
    if ((color & 255) !== 255) surface.set_alpha(color & 255);
    return surface;
  }

  private is_empty(): boolean {
    return this.width === 0 || this.height === 0;
  }

  /** Gives the rect that the text has on the target. */
  draw_on(target: Surface, dest_x: number, dest_y: number, color: number, background: number | null): Rect {
    if (frame_digest.is_on) digest_shape(color, [hash_text(this.text), dest_x, dest_y]);
    if (this.is_empty()) return new Rect(0, 0, 0, this.face.height);
    this.check_work();
    const [x, y] = this.corner_at(dest_x, dest_y);
    if (x < width_of(target) && y < height_of(target) && x + this.width >= 0 && y + this.height >= 0) {
      // This may paint other texts, which use the same request.
      const view = pixels(target, 'write');
      native.render_to(request_for(this.call, this.face, this.manner), this.text, view, x, y, color, background);
    }
    return new Rect(x, y, this.width, this.height);
  }

  /** Adds coverage to the low bytes of an array's items. Those without ink stay as they are. */
  draw_in({ data, shape, stride, offset }: Grid, dest_x: number, dest_y: number, inverts: boolean): Rect {
    if (this.is_empty()) return new Rect(0, 0, 0, this.face.height);
    this.check_work();
    const [x, y] = this.corner_at(dest_x, dest_y);
    const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
    const width = Math.min(x + this.width, shape[0], left + MAX_SIDE) - left;
    const height = Math.min(y + this.height, shape[1], top + MAX_SIDE) - top;
    if (width <= 0 || height <= 0) return this.rect();
    const bytes = new Uint8Array(width * height);
    const place = (at: number): number =>
      offset + (left + (at % width)) * stride[0] + (top + Math.floor(at / width)) * stride[1];
    for (let at = 0; at < bytes.length; at++) bytes[at] = data[place(at)];
    native.render_raw(
      request_for(this.call, this.face, this.manner),
      this.text,
      bytes,
      width,
      height,
      x - left,
      y - top,
      inverts,
    );
    for (let at = 0; at < bytes.length; at++) if (bytes[at] !== (data[place(at)] & 255)) data[place(at)] = bytes[at];
    return this.rect();
  }
}
