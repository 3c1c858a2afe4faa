// Finds what has changed on a Surface since it was last shown, so that only that is sent to the screen.
import { addon } from '../../base/addon.js';
import { ensure_version } from './flush.js';
import { bring_up_to_date } from './pixels.js';
import type { SurfaceFields } from './shared_pixels.js';

const native = addon<{
  find_damage(
    tile_hashes: BigUint64Array,
    version_low: number,
    version_high: number,
    shown: BigUint64Array,
    width: number,
    height: number,
    boxes: Int32Array,
  ): number;
}>('queue');

/** Past this many boxes, sending everything at once is quicker. */
const MAX_BOXES = 256;

const boxes = new Int32Array(4 * MAX_BOXES);
const NOTHING = new Int32Array(0);

/** Keeps track of one copy of a Surface, such as a window's framebuffer or a texture. */
export class DamageTracker {
  #last: SurfaceFields | null = null;
  #width = 0;
  #height = 0;
  #palette: Uint8Array | null = null;
  #version_low = 0;
  #version_high = 0;
  /** The hashes of the tiles that the copy holds, if they are known. */
  #shown: BigUint64Array | null = null;

  /** Call when the copy has been lost or changed in another way. */
  reset(): void {
    this.#last = this.#shown = null;
  }

  /**
   * Gives x, y, width and height for each box in which the copy differs from the Surface, or null for all of it. The
   * caller must then bring those up to date. The array lasts until the next call.
   */
  take(surface: SurfaceFields): Int32Array | null {
    bring_up_to_date(surface);
    const { buffer } = surface._shared;
    const { _width: width, _height: height, _palette: palette } = surface;
    ensure_version(buffer);
    const is_same_surface =
      surface === this.#last && width === this.#width && height === this.#height && palette === this.#palette;
    const { version_low, version_high, tile_hashes } = buffer;
    if (is_same_surface && version_low === this.#version_low && version_high === this.#version_high) return NOTHING;
    if (!is_same_surface) this.#shown = null;
    this.#last = surface;
    this.#width = width;
    this.#height = height;
    this.#palette = palette;
    this.#version_low = version_low;
    this.#version_high = version_high;
    if (tile_hashes === null || width !== buffer.width || height !== buffer.height) return (this.#shown = null);
    this.#shown ??= new BigUint64Array(tile_hashes.length);
    const count = native.find_damage(tile_hashes, version_low, version_high, this.#shown, width, height, boxes);
    return count < 0 ? null : boxes.subarray(0, 4 * count);
  }
}
