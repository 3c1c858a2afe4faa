// Maps drawing units to a target's pixels. The arithmetic matches SDL's, which uses 32-bit floats for scales.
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

  resize(size: Pair): void {
    this.size = size;
    if (this.logical_size[0] > 0) this.set_logical_size(this.logical_size);
    else this.set_viewport(null);
  }

  /** Centres an area of this size, scaled as large as fits. */
  set_logical_size([logical_width, logical_height]: Pair): void {
    this.set_viewport(null);
    if (logical_width === 0 || logical_height === 0) {
      this.logical_size = [0, 0];
      this.scale = [1, 1];
      return;
    }
    const [width, height] = this.size;
    const excess = fround(logical_width / logical_height) - fround(width / height);
    const scale = fround(excess > -0.0001 ? width / logical_width : height / logical_height);
    const [scaled_width, scaled_height] = [floor(fround(logical_width * scale)), floor(fround(logical_height * scale))];
    if (excess >= 0.0001) this.viewport = [0, trunc((height - scaled_height) / 2), width, scaled_height];
    else if (excess <= -0.0001) this.viewport = [trunc((width - scaled_width) / 2), 0, scaled_width, height];
    this.logical_size = [logical_width, logical_height];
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
