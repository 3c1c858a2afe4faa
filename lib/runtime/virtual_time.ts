// Time that moves only in steps: when the game sleeps, and when it flips. The mixer takes the same steps, so all that
// a game can learn about time follows from the list of them. Tests make that list up; a recording stores it.
import { setImmediate } from 'node:timers/promises';
import { pull_mix } from '../audio/offline.js';
import { REAL_TIME, type Timeline } from '../system/timeline.js';

export type Cause = 'wait' | 'flip';

/** Decides how long a step is, given how long the game meant it to be. */
export type Pace = (cause: Cause, wanted_ms: number) => number;

/** What a game gets when it shows frame after frame, or asks again and again, and never sleeps. */
const NUDGE_MS = 1;
const POLLS_PER_NUDGE = 1000;

/** No more of one step than this is mixed, so that a wait of days does not take minutes. */
export const LONGEST_MIX_MS = 600_000;
const MIX_CHUNK_MS = 20;

export class VirtualTime implements Timeline {
  pace: Pace = (_cause, wanted_ms) => wanted_ms;
  on_mix: (samples: Int16Array) => void = () => {};

  #now_ms = 0;
  #last_flip_ms = -1;
  #polls = 0;
  readonly #wall_start_ms: number | null;

  /** @param follows_wall Whether to wait for the wall clock after each step, as a game that someone watches must. */
  constructor(follows_wall: boolean) {
    this.#wall_start_ms = follows_wall ? REAL_TIME.now_ms() : null;
  }

  /** How far the wall clock is ahead. */
  lag_ms(): number {
    return this.#wall_start_ms === null ? 0 : REAL_TIME.now_ms() - this.#wall_start_ms - this.#now_ms;
  }

  now_ms(): number {
    this.poll();
    return this.#now_ms;
  }

  /** Counts a look at the time or the events, so that a loop that only looks comes to its end. */
  poll(): void {
    if (++this.#polls >= POLLS_PER_NUDGE) this.sleep(NUDGE_MS);
  }

  sleep(ms: number): void {
    this.#step('wait', ms);
  }

  async sleep_async(ms: number): Promise<void> {
    const end_ms = this.#now_ms + ms;
    await (this.#wall_start_ms === null ? setImmediate() : REAL_TIME.sleep_async(Math.max(ms - this.lag_ms(), 0)));
    this.sleep(Math.max(end_ms - this.#now_ms, 0));
  }

  flip(): void {
    this.#step('flip', this.#now_ms === this.#last_flip_ms ? NUDGE_MS : 0);
    this.#last_flip_ms = this.#now_ms;
  }

  #step(cause: Cause, wanted_ms: number): void {
    const ms = this.pace(cause, wanted_ms);
    if (ms === 0) return;
    const end_ms = this.#now_ms + ms;
    this.#polls = 0;
    for (let left = Math.min(ms, LONGEST_MIX_MS); left > 0; left -= MIX_CHUNK_MS) {
      const chunk_ms = Math.min(left, MIX_CHUNK_MS);
      this.on_mix(pull_mix(chunk_ms));
      this.#move_to(this.#now_ms + chunk_ms);
    }
    this.#move_to(end_ms);
  }

  #move_to(time_ms: number): void {
    this.#now_ms = time_ms;
    if (this.lag_ms() < 0) REAL_TIME.sleep(-this.lag_ms(), false);
  }
}
