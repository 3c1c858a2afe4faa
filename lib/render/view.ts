// How the game's coordinates fall on a target's pixels. The arithmetic is SDL's, which rounds scales to 32 bits.
import { type Rect, make_rect } from '../math/rect/index.js';
import type { Box, Pair } from '../system/native.js';

const { floor, fround, trunc } = Math;

export class View {
  /** In pixels, which may be fractions. */
  viewport: Box;
  scale: Pair = [1, 1];

  /** `logical_size` is [0, 0] for none. */
  constructor(
    public size: Pair,
    public logical_size: Pair,
  ) {
    this.viewport = [0, 0, ...size];
  }

  /** Follows a window to a new size. */
  resize(size: Pair): void {
    this.size = size;
    if (this.logical_size[0] > 0) this.set_logical_size(this.logical_size);
    else this.set_viewport(null);
  }

  /** Centres a picture of this size, as large as fits. */
  set_logical_size([across, down]: Pair): void {
    this.set_viewport(null);
    if (across === 0 || down === 0) {
      this.logical_size = [0, 0];
      this.scale = [1, 1];
      return;
    }
    const [width, height] = this.size;
    const excess = fround(across / down) - fround(width / height);
    const scale = fround(excess > -0.0001 ? width / across : height / down);
    const [wide, high] = [floor(fround(across * scale)), floor(fround(down * scale))];
    if (excess >= 0.0001) this.viewport = [0, trunc((height - high) / 2), width, high];
    else if (excess <= -0.0001) this.viewport = [trunc((width - wide) / 2), 0, wide, height];
    this.logical_size = [across, down];
    this.scale = [scale, scale];
  }

  /** `area` is in the game's units. */
  set_viewport(area: Box | null): void {
    this.viewport = area ? (area.map((value, i) => value * this.scale[i % 2]) as Box) : [0, 0, ...this.size];
  }

  /** In the game's units. */
  get_viewport(): Rect {
    return make_rect(...(this.viewport.map((value, i) => floor(value / this.scale[i % 2]) | 0) as Box));
  }

  /** The viewport's width or height in the game's units, with its fraction. */
  extent(axis: number): number {
    return this.viewport[axis + 2] / this.scale[axis];
  }

  /** The target's pixels that can be drawn on. */
  pixels(): Rect {
    return make_rect(...(this.viewport.map((value) => floor(value) | 0) as Box)).clip([0, 0, ...this.size]);
  }

  to_pixels(point: Pair): Pair {
    return point.map((value, axis) => trunc(this.viewport[axis] + fround(value) * this.scale[axis]) + 0) as Pair;
  }

  from_pixels(point: Pair): Pair {
    return point.map((value, axis) => fround((trunc(value) - this.viewport[axis]) / this.scale[axis])) as Pair;
  }
}
