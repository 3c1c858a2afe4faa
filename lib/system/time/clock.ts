import { complaint, read_number } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { now_ms, sleep, sleep_async, whole_ms } from '../timeline.js';

/** The frames per second to stay under. With none, 0 or less, a tick does not wait. */
export type Framerate = [
  framerate?:
    | number
    | {
        /** In frames per second. */
        framerate?: number;
      },
];

const TICKS_PER_FPS_READING = 10;

function read_period_ms(call: string, optionals: Framerate): number {
  const { 0: given = 0 } = read_optionals(call, ['framerate'], optionals);
  const framerate = read_number(call, 'framerate', given);
  if (Number.isNaN(framerate)) throw new ValueError(complaint(call, 'framerate', 'a number other than NaN', given));
  return framerate > 0 ? 1000 / framerate : 0;
}

/**
 * Paces a game loop, and times its frames.
 *
 * @example
 * const clock = new time.Clock();
 * const seconds = clock.tick(60) / 1000;
 */
export class Clock {
  readonly #made_ms = now_ms();
  /** When the last tick was to end. Counting from here, not from when it did end, keeps late wake-ups from adding up. */
  #due_ms = this.#made_ms;
  /** The sum of all that ticks have returned. */
  #counted_ms = 0;
  #time_ms = 0;
  #rawtime_ms = 0;
  #fps = 0;
  #ticks = 0;
  #reading_began_ms = 0;

  /** Ends the frame's work, and gives the time to wait. */
  #begin_tick(period_ms: number): number {
    const now = now_ms();
    this.#rawtime_ms = whole_ms(now - this.#made_ms) - this.#counted_ms;
    // A late frame is not made up for.
    this.#due_ms = Math.max(this.#due_ms + period_ms, now);
    return this.#due_ms - now;
  }

  #end_tick(): number {
    const now = now_ms();
    this.#time_ms = whole_ms(now - this.#made_ms) - this.#counted_ms;
    this.#counted_ms += this.#time_ms;
    if (this.#ticks % TICKS_PER_FPS_READING === 0) {
      const span_ms = now - this.#reading_began_ms;
      if (this.#ticks > 0 && span_ms > 0) this.#fps = (1000 * TICKS_PER_FPS_READING) / span_ms;
      this.#reading_began_ms = now;
    }
    this.#ticks++;
    return this.#time_ms;
  }

  /**
   * Sleeps through what is left of the frame. Call it once a frame.
   *
   * @returns The whole milliseconds since the last tick.
   */
  tick(...framerate: Framerate): number {
    sleep(this.#begin_tick(read_period_ms('Clock.tick', framerate)));
    return this.#end_tick();
  }

  /** As `tick`, but it stays awake for the last millisecond, and so ends more exactly. */
  tick_busy_loop(...framerate: Framerate): number {
    sleep(this.#begin_tick(read_period_ms('Clock.tick_busy_loop', framerate)), true);
    return this.#end_tick();
  }

  /** As `tick`, but promises, timers and sockets run meanwhile, even when no time is left. */
  async tick_async(...framerate: Framerate): Promise<number> {
    await sleep_async(this.#begin_tick(read_period_ms('Clock.tick_async', framerate)));
    return this.#end_tick();
  }

  /** What the last tick returned. */
  get_time(): number {
    return this.#time_ms;
  }

  /** The same without the wait: how long the frame's work took. */
  get_rawtime(): number {
    return this.#rawtime_ms;
  }

  /** Frames per second, measured over every ten ticks; 0 until the eleventh. */
  get_fps(): number {
    return this.#fps;
  }

  /** Such as `<Clock(fps=60.00)>`. */
  toString(): string {
    return `<Clock(fps=${this.#fps.toFixed(2)})>`;
  }
}
