// A Renderer's drawing, packed as numbers so that a thousand sprites cross into the addon at once. A batch that
// fills before the frame ends is drawn on a second thread, while the game goes on.
import { digest_fractions, digest_shape, frame_digest } from '../base/frame_digest.js';
import { get_draw_threads } from '../graphics/surface/index.js';
import { native } from './native.js';
import type { View } from './view.js';

/** native/render/commands.h lists the numbers that follow each. */
export const enum Op {
  aim,
  pen,
  texture,
  clear,
  point,
  lines,
  rect,
  fill_rect,
  copy,
  triangles,
}

/** Small enough to stay in the processor's cache, along with the vertices that SDL makes of it. */
const CAPACITY = 2 ** 14;
/** A pen, a texture and six vertices. */
const LONGEST_DRAW = 48;

export class Commands {
  readonly numbers = new Float64Array(CAPACITY);
  length = 0;
  // What this batch has set so far. No blend mode is negative, and no texture is 0.
  #pen_color = 0;
  #pen_mode = -1;
  #texture = 0;
  #tint = 0;
  #texture_mode = 0;

  constructor(private readonly window: number) {}

  /** Comes first in every draw, so that no batch ends between a draw and the pen or texture that it needs. */
  make_room(): void {
    if (this.length > CAPACITY - LONGEST_DRAW)
      this.#end_batch(get_draw_threads() > 1 ? native.run_meanwhile : native.run);
  }

  /** Any call into the device after this finds all drawing done. */
  flush(): void {
    this.#end_batch(native.run);
  }

  #end_batch(run: typeof native.run): void {
    const { length } = this;
    this.length = this.#texture = 0;
    this.#pen_mode = -1;
    if (length > 0) run(this.window, this.numbers, length);
  }

  /** Adds a draw, or a part of one. */
  add(...numbers: number[]): void {
    if (frame_digest.is_on) digest_fractions(numbers);
    this.#append(...numbers);
  }

  /** State is left out of the frame's digest, since how often it is set depends on the device. */
  #append(...numbers: number[]): void {
    for (let i = 0; i < numbers.length; i++) this.numbers[this.length++] = numbers[i];
  }

  aim(texture: number, { viewport, scale }: View): void {
    this.make_room();
    this.#append(Op.aim, texture, ...viewport.map(Math.floor), ...scale);
  }

  use_pen(color: number, blend_mode: number): void {
    if (frame_digest.is_on) digest_shape(color);
    if (color === this.#pen_color && blend_mode === this.#pen_mode) return;
    this.#append(Op.pen, (this.#pen_color = color), (this.#pen_mode = blend_mode));
  }

  use_texture(texture: number, tint: number, blend_mode: number): void {
    if (texture === this.#texture && tint === this.#tint && blend_mode === this.#texture_mode) return;
    this.#append(Op.texture, (this.#texture = texture), (this.#tint = tint), (this.#texture_mode = blend_mode));
  }
}
