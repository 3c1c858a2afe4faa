// A Renderer's drawing commands, packed as numbers so that one call to the addon draws a thousand sprites. A batch that
// fills up before the frame ends is drawn on a second thread, while the game continues.
import { digest_fractions, digest_shape, frame_digest } from '../base/frame_digest.js';
import { get_draw_threads } from '../graphics/surface/index.js';
import { native } from './native.js';
import type { View } from './view.js';

/** native/render/commands.h lists the operands of each command. */
export const enum Op {
  target,
  draw_color,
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
/** The numbers needed for a draw colour, a texture and six vertices. */
const MAX_DRAW_LENGTH = 48;

export class Commands {
  readonly numbers = new Float64Array(CAPACITY);
  length = 0;
  // The state that this batch has set so far. A mode of -1 or a texture of 0 means "not set".
  #draw_color = 0;
  #draw_mode = -1;
  #texture = 0;
  #tint = 0;
  #texture_mode = 0;

  constructor(private readonly window_id: number) {}

  /** Call it at the start of every draw, so that a batch never ends between a draw and the state that it needs. */
  make_room(): void {
    if (this.length > CAPACITY - MAX_DRAW_LENGTH)
      this.#end_batch(get_draw_threads() > 1 ? native.run_in_background : native.run);
  }

  /** Runs the batch, and any earlier ones that the second thread has not finished. */
  flush(): void {
    this.#end_batch(native.run);
  }

  #end_batch(run: typeof native.run): void {
    const { length } = this;
    this.length = this.#texture = 0;
    this.#draw_mode = -1;
    if (length > 0) run(this.window_id, this.numbers.subarray(0, length));
  }

  /** Adds a draw, or a part of one. */
  add(...numbers: number[]): void {
    if (frame_digest.is_on) digest_fractions(numbers);
    this.#append(...numbers);
  }

  /** State changes bypass the frame's digest, since how often they happen depends on the device. */
  #append(...numbers: number[]): void {
    for (let i = 0; i < numbers.length; i++) this.numbers[this.length++] = numbers[i];
  }

  set_target(texture: number, { viewport, scale }: View): void {
    this.make_room();
    this.#append(Op.target, texture, ...viewport.map(Math.floor), ...scale);
  }

  use_draw_color(color: number, blend_mode: number): void {
    if (frame_digest.is_on) digest_shape(color);
    if (color === this.#draw_color && blend_mode === this.#draw_mode) return;
    this.#append(Op.draw_color, (this.#draw_color = color), (this.#draw_mode = blend_mode));
  }

  use_texture(texture: number, tint: number, blend_mode: number): void {
    if (texture === this.#texture && tint === this.#tint && blend_mode === this.#texture_mode) return;
    this.#append(Op.texture, (this.#texture = texture), (this.#tint = tint), (this.#texture_mode = blend_mode));
  }
}
