// A measured text with its face and settings, and the ways to draw it.
import { ValueError, error } from '../../base/errors.js';
import { digest_shape, frame_digest, hash_text } from '../../base/frame_digest.js';
import { INT_MAX, MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import type { StridedArray } from '../../graphics/arrays/strided_array.js';
import { ABGR, INDEXED, type Surface, give_key, give_palette, height_of } from '../../graphics/surface/index.js';
import { painted_surface, pixels_to_change, width_of } from '../../graphics/surface/index.js';
import { Rect } from '../../math/rect/index.js';
import { with_call_name } from '../faces.js';
import { text_palette } from '../palettes.js';
import { MAX_GLYPH_AREA } from '../render.js';
import { find_rendered, keep_rendered } from '../render_cache.js';
import { ANTIALIASED, FROM_ORIGIN, type GlyphMetrics, native } from './native.js';
import { type SizedFace, ensure_sized_open } from './sized_face.js';

export interface RenderSettings {
  /** The style, and the flags of native.ts. */
  readonly flags: number;
  readonly rotation: number;
  readonly strength: number;
  readonly underline_adjustment: number;
}

/** Rounding can put a glyph a pixel outside the text's rect. */
const MARGIN = 2;

const packed_settings = new Int32Array(5);
const measured = new Float64Array(6);

function pack_settings(call: string, face: SizedFace, settings: RenderSettings, cleared_flags = 0): Int32Array {
  packed_settings[0] = ensure_sized_open(call, face).id;
  packed_settings[1] = settings.flags & ~cleared_flags;
  packed_settings[2] = settings.rotation;
  packed_settings[3] = settings.strength * 65536;
  packed_settings[4] = settings.underline_adjustment * 65536;
  return packed_settings;
}

export function metrics_of(
  call: string,
  face: SizedFace,
  settings: RenderSettings,
  text: string,
): (GlyphMetrics | null)[] {
  const packed = pack_settings(call, face, settings);
  try {
    return Array.from(text, (character) => native.metrics(packed, character.codePointAt(0) as number));
  } catch (cause) {
    throw with_call_name(call, cause);
  }
}

/** Colours are 0xRRGGBBAA. */
export class MeasuredText {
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
    private readonly settings: RenderSettings,
    private readonly text: string,
  ) {
    try {
      native.measure(pack_settings(call, face, settings), text, measured);
    } catch (cause) {
      throw with_call_name(call, cause);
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

  /** The size of the rendered text. As in pygame, empty text is one line high. */
  size(): [width: number, height: number] {
    return this.text === '' ? [0, this.face.height] : [this.width, this.height];
  }

  private check_area(): void {
    if (this.area > MAX_GLYPH_AREA)
      throw new error(`${this.call}: the glyphs cover over ${MAX_GLYPH_AREA} pixels together`);
  }

  private corner_at(x: number, y: number): [x: number, y: number] {
    return this.settings.flags & FROM_ORIGIN ? [x + this.drawn_left, y - this.top] : [x, y];
  }

  private settings_without_origin(): Int32Array {
    return pack_settings(this.call, this.face, this.settings, FROM_ORIGIN);
  }

  /** A byte of coverage for each pixel, row by row. */
  coverage(): Uint8Array {
    const [width, height] = this.size();
    if (Math.max(width, height) > MAX_SIDE || width * height > MAX_BYTES) {
      throw new ValueError(`${this.call}: the text is over ${MAX_SIDE} pixels on a side`);
    }
    this.check_area();
    const bytes = new Uint8Array(width * height);
    if (bytes.length > 0)
      native.render_raw(this.settings_without_origin(), this.text, bytes, width, height, 0, 0, false);
    return bytes;
  }

  surface(color: number, background: number | null): Surface {
    if (frame_digest.is_on) digest_shape(color, [hash_text(this.text)]);
    const { face, text, settings } = this;
    const options = `${settings.flags} ${settings.rotation} ${settings.strength} ${settings.underline_adjustment}`;
    const style = background === null ? -1 : background >>> 0;
    return (
      find_rendered(text, face, options, color, style) ??
      keep_rendered(text, { face, options, color, style, surface: this.new_surface(color, background) })
    );
  }

  private new_surface(color: number, background: number | null): Surface {
    const [width, height] = this.size();
    this.check_area();
    if (this.settings.flags & ANTIALIASED || background !== null) {
      return painted_surface(this.call, width, height, ABGR, {
        paint: (bytes, offset, pitch) =>
          native.render(this.settings_without_origin(), this.text, bytes, offset, pitch, color, background ?? 0),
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

  /** Returns the rect that the text covers on the target. */
  draw_onto_surface(target: Surface, dest_x: number, dest_y: number, color: number, background: number | null): Rect {
    if (frame_digest.is_on) digest_shape(color, [hash_text(this.text), dest_x, dest_y]);
    if (this.is_empty()) return new Rect(0, 0, 0, this.face.height);
    this.check_area();
    const [x, y] = this.corner_at(dest_x, dest_y);
    if (x < width_of(target) && y < height_of(target) && x + this.width >= 0 && y + this.height >= 0) {
      // This may paint other texts, which overwrite the shared `packed_settings`, so pack ours afterwards.
      const view = pixels_to_change(target, x - MARGIN, y - MARGIN, this.width + 2 * MARGIN, this.height + 2 * MARGIN);
      native.render_to(pack_settings(this.call, this.face, this.settings), this.text, view, x, y, color, background);
    }
    return new Rect(x, y, this.width, this.height);
  }

  /** Adds the text's coverage to the low byte of each array item. Items that it does not cover are unchanged. */
  draw_into_array(
    { data, shape, stride, offset }: StridedArray,
    dest_x: number,
    dest_y: number,
    inverts: boolean,
  ): Rect {
    if (this.is_empty()) return new Rect(0, 0, 0, this.face.height);
    this.check_area();
    const [x, y] = this.corner_at(dest_x, dest_y);
    const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
    const width = Math.min(x + this.width, shape[0], left + MAX_SIDE) - left;
    const height = Math.min(y + this.height, shape[1], top + MAX_SIDE) - top;
    if (width <= 0 || height <= 0) return this.rect();
    const bytes = new Uint8Array(width * height);
    const index_of = (at: number): number =>
      offset + (left + (at % width)) * stride[0] + (top + Math.floor(at / width)) * stride[1];
    for (let at = 0; at < bytes.length; at++) bytes[at] = data[index_of(at)];
    const packed = pack_settings(this.call, this.face, this.settings);
    native.render_raw(packed, this.text, bytes, width, height, x - left, y - top, inverts);
    for (let at = 0; at < bytes.length; at++)
      if (bytes[at] !== (data[index_of(at)] & 255)) data[index_of(at)] = bytes[at];
    return this.rect();
  }
}
