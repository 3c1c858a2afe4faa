// A series of pictures, played on game time.
import { type Surface, ValueError } from '../pygame.js';
import { ROUNDING_MS, check_dt, check_keywords, check_loop, check_number, check_surface, complaint } from './checks.js';

/** The keywords of an {@link Animation}. */
export interface AnimationKeywords {
  /** How long each frame shows, in place of the frames' own times. Frames that have none show for 100 ms. */
  frame_ms?: number;
  /** How many times to play, or true for ever, which is the default. Afterwards the last frame stays. */
  loop?: boolean | number;
}

export const DEFAULT_FRAME_MS = 100;

/**
 * Plays frames. Each sprite needs an Animation of its own, and they all share the Surfaces.
 *
 * @example
 * const walk = load_sheet('hero.json').animation('walk');
 * walk.update(dt); // In each frame, and then:
 * screen.blit(walk.image, position);
 */
export class Animation {
  readonly #images: Surface[] = [];
  /** The time at which each frame ends. */
  readonly #ends: number[] = [];
  readonly #plays: number;
  #time = 0;

  /** @param frames Surfaces, or pairs of a Surface and its milliseconds, as `image.load_animation` gives. */
  constructor(frames: readonly (Surface | readonly [image: Surface, ms: number])[], keywords?: AnimationKeywords) {
    const call = 'Animation';
    const { frame_ms, loop = true } = check_keywords(call, keywords, ['frame_ms', 'loop']);
    if (!Array.isArray(frames)) throw new TypeError(complaint(call, 'frames', 'an array', frames));
    if (frames.length === 0) throw new ValueError(complaint(call, 'frames', 'at least one frame', frames));
    this.#plays = check_loop(call, loop);
    for (const frame of frames as unknown[]) {
      const [image, own_ms] = Array.isArray(frame) ? (frame as unknown[]) : [frame, DEFAULT_FRAME_MS];
      const ms = check_number(call, 'frame_ms', frame_ms ?? own_ms, 0, Number.MAX_SAFE_INTEGER);
      this.#images.push(check_surface(call, 'each frame', image));
      this.#ends.push(this.duration + ms);
    }
  }

  /** The milliseconds that one play takes. */
  get duration(): number {
    return this.#ends.at(-1) ?? 0;
  }

  /** The milliseconds since it began. Set it to 0 to start again. */
  get time(): number {
    return this.#time;
  }

  set time(ms: number) {
    this.#time = check_number('Animation.time', 'time', ms, 0);
  }

  /** Whether the last frame of the last play has had its time. */
  get done(): boolean {
    return this.#plays < Infinity && this.#time + ROUNDING_MS >= this.#plays * this.duration;
  }

  /** The number of the frame that shows, from 0. */
  get index(): number {
    if (this.done || this.duration === 0) return this.#images.length - 1;
    const time = (this.#time + ROUNDING_MS) % this.duration;
    return this.#ends.findIndex((end) => end > time);
  }

  /** The frame that shows. */
  get image(): Surface {
    return this.#images[this.index];
  }

  /** Moves on by `dt` milliseconds. To play faster, pass more. */
  update(dt: number): void {
    this.#time += check_dt('Animation.update', dt);
  }
}
