// A clock that moves only in steps. The mixer takes the same steps, so the list of steps determines everything that a
// game can learn about time. A test generates the steps, and a recording stores them.
import { pull_mix } from '../audio/offline.js';
import { REAL_TIME, type Timeline } from '../system/timeline.js';

/** Why time may move: the game sleeps, its event loop has nothing to run, it reads the clock, or it shows a frame. */
export type StepCause = 'wait' | 'idle' | 'clock' | 'flip';

/** Chooses the length of a step. `wanted_ms` is its length when the wall clock is not being followed. */
export type StepLength = (cause: StepCause, wanted_ms: number) => number;

/** The step for a game that shows frames or reads the clock repeatedly, and never sleeps. */
const MIN_STEP_MS = 1;
const POLLS_PER_STEP = 1000;

/** When following the wall clock, smaller lags are ignored. That bounds the size of a recording. */
const RESOLUTION_MS = 1;

/** At most this much of one step is mixed, so that a wait of days does not take minutes. */
export const LONGEST_MIX_MS = 600_000;
const MIX_CHUNK_MS = 20;

export class VirtualTime implements Timeline {
  /** The length of a step when no recording is being replayed. */
  readonly live_step_length: StepLength = (cause, wanted_ms) => {
    if (!this.follows_wall_clock) return wanted_ms;
    const lag_ms = this.lag_ms();
    if (cause === 'clock') return lag_ms >= RESOLUTION_MS ? lag_ms : 0;
    return Math.max(cause === 'flip' ? 0 : wanted_ms, lag_ms);
  };

  step_length = this.live_step_length;
  on_mix: (samples: Int16Array) => void = () => {};
  /** Whether a test has paused the game between frames. Reads during a pause are not recorded or replayed. */
  is_paused = false;

  #elapsed_ms = 0;
  #last_flip_ms = -1;
  #polls = 0;
  #wall_start_ms: number | null = null;

  /** From now on, keeps pace with the wall clock, for a game that someone is watching. */
  follow_wall_clock(): void {
    this.#wall_start_ms = REAL_TIME.now_ms() - this.#elapsed_ms;
  }

  get follows_wall_clock(): boolean {
    return this.#wall_start_ms !== null;
  }

  /** Unlike `now_ms`, reading this never moves the clock. */
  get elapsed_ms(): number {
    return this.#elapsed_ms;
  }

  /** How far the wall clock is ahead. */
  lag_ms(): number {
    return this.#wall_start_ms === null ? 0 : REAL_TIME.now_ms() - this.#wall_start_ms - this.#elapsed_ms;
  }

  now_ms(): number {
    this.poll();
    return this.#elapsed_ms;
  }

  /** Counts a read of the clock or the events, so that time still passes in a busy wait. */
  poll(count = 1): void {
    if (this.is_paused) return;
    this.#polls += count;
    this.step('clock', this.#polls >= POLLS_PER_STEP ? MIN_STEP_MS : 0);
  }

  catch_up(): void {
    this.poll(0);
  }

  sleep(ms: number): void {
    this.step('wait', ms);
  }

  /** Used when the game's timers are real. Virtual timers replace it with the scheduler's. */
  sleep_async = async (ms: number): Promise<void> => {
    const end_ms = this.#elapsed_ms + ms;
    await REAL_TIME.sleep_async(this.follows_wall_clock ? Math.max(ms - this.lag_ms(), 0) : 0);
    this.sleep(Math.max(end_ms - this.#elapsed_ms, 0));
  };

  flip(): void {
    this.step('flip', this.#elapsed_ms === this.#last_flip_ms ? MIN_STEP_MS : 0);
    this.#last_flip_ms = this.#elapsed_ms;
  }

  step(cause: StepCause, wanted_ms: number): void {
    const ms = this.step_length(cause, wanted_ms);
    if (ms === 0) return;
    const end_ms = this.#elapsed_ms + ms;
    this.#polls = 0;
    for (let left = Math.min(ms, LONGEST_MIX_MS); left > 0; left -= MIX_CHUNK_MS) {
      const chunk_ms = Math.min(left, MIX_CHUNK_MS);
      this.on_mix(pull_mix(chunk_ms));
      this.#move_to(this.#elapsed_ms + chunk_ms);
    }
    this.#move_to(end_ms);
  }

  #move_to(time_ms: number): void {
    this.#elapsed_ms = time_ms;
    if (this.lag_ms() < 0) REAL_TIME.sleep(-this.lag_ms(), false);
  }
}
