import { complaint, read_number } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { now_ms, sleep, sleep_async, whole_ms } from '../timeline.js';

const TICKS_PER_FPS_SAMPLE = 10;

/** How long the system has blocked the game in all. Ticks leave that time out, so that objects do not jump afterwards. */
export const blocked = { total_ms: 0 };

function read_period_ms(call: string, argument: unknown): number {
  const given = typeof argument === 'number' ? argument : (read_optionals(call, ['framerate'], [argument])[0] ?? 0);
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
  #start_ms = now_ms();
  /** When the last tick was due to end. Counting from here keeps late wake-ups from adding up. */
  #due_ms = this.#start_ms;
  /** The sum of the results of all ticks. */
  #counted_ms = 0;
  #time_ms = 0;
  #rawtime_ms = 0;
  #fps = 0;
  #ticks = 0;
  #fps_start_ms = 0;
  #skipped_ms = blocked.total_ms;

  #skip_blocked_time(now: number): void {
    const span_ms = Math.min(blocked.total_ms - this.#skipped_ms, now - this.#start_ms - this.#counted_ms);
    this.#skipped_ms = blocked.total_ms;
    this.#start_ms += span_ms;
    this.#due_ms += span_ms;
    this.#fps_start_ms += span_ms;
  }

  /** Records how long the frame's work took, and returns the time to sleep. */
  #begin_tick(period_ms: number): number {
    const now = now_ms();
    if (this.#skipped_ms !== blocked.total_ms) this.#skip_blocked_time(now);
    this.#rawtime_ms = whole_ms(now - this.#start_ms) - this.#counted_ms;
    // After a late frame, the next ones are not shortened to catch up.
    this.#due_ms = Math.max(this.#due_ms + period_ms, now);
    return this.#due_ms - now;
  }

  #end_tick(): number {
    const now = now_ms();
    this.#time_ms = whole_ms(now - this.#start_ms) - this.#counted_ms;
    this.#counted_ms += this.#time_ms;
    if (this.#ticks % TICKS_PER_FPS_SAMPLE === 0) {
      const span_ms = now - this.#fps_start_ms;
      if (this.#ticks > 0 && span_ms > 0) this.#fps = (1000 * TICKS_PER_FPS_SAMPLE) / span_ms;
      this.#fps_start_ms = now;
    }
    this.#ticks++;
    return this.#time_ms;
  }

  /**
   * Sleeps for the rest of the frame, to stay under `framerate` frames per second. Call it once a frame. With no
   * `framerate`, or one of 0 or less, it does not sleep.
   *
   * @returns The whole milliseconds since the last tick, without any time for which dragging the window stopped the game.
   */
  tick(framerate?: number | { framerate?: number }): number {
    sleep(this.#begin_tick(read_period_ms('Clock.tick', framerate)));
    return this.#end_tick();
  }

  /** Like `tick`, but it spins for the last millisecond, and so ends more exactly. */
  tick_busy_loop(framerate?: number | { framerate?: number }): number {
    sleep(this.#begin_tick(read_period_ms('Clock.tick_busy_loop', framerate)), true);
    return this.#end_tick();
  }

  /** Like `tick`, but promises, timers and sockets run during the wait, even when no time is left. */
  async tick_async(framerate?: number | { framerate?: number }): Promise<number> {
    await sleep_async(this.#begin_tick(read_period_ms('Clock.tick_async', framerate)));
    return this.#end_tick();
  }

  /** The result of the last tick. */
  get_time(): number {
    return this.#time_ms;
  }

  /** The last frame's length without the sleep: how long its work took. */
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
