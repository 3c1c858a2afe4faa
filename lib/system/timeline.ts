// The only source of time. Clock, `get_ticks`, `wait`, timers, key repeat and `event.wait` all read the time and sleep
// through this file, so replacing the timeline makes all of them virtual.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers/promises';
import { INT_MAX } from '../base/limits.js';

// Keep the real functions, because virtual time replaces the global ones.
const { setImmediate, setTimeout } = timers;
const wall_ms = performance.now.bind(performance);

/** A clock and a way to sleep, in fractional milliseconds. A virtual timeline sleeps by adding to its time. */
export interface Timeline {
  /** The time since an arbitrary start. It never decreases. */
  now_ms(): number;
  /** Blocks for `ms`, which may be 0. With `exact`, it may spin to end on time. */
  sleep(ms: number, exact: boolean): void;
  /** Waits for `ms`, which may be 0, and lets the event loop run at least once. */
  sleep_async(ms: number): Promise<void>;
  /** Advances a timeline that moves in steps to the present. */
  catch_up?(): void;
  /** False if it moves only when the game does, as in a test. */
  readonly follows_wall_clock?: boolean;
  /** Whether a test has stopped the game between frames, to look at it. */
  readonly is_paused?: boolean;
}

/** How late a sleeping thread or a timer of Node may wake on a quiet machine. */
const WAKE_SLACK_MS = 1;
const never_signalled = new Int32Array(new SharedArrayBuffer(4));

/** Idle work stops this long before a sleep ends, in case it overruns. */
const IDLE_MARGIN_MS = 4;
let idle_work: ((spare_ms: number) => void) | null = null;

/** Has real sleeps call `work` repeatedly. `work` must block while it has nothing to do. */
export function set_idle_work(work: (spare_ms: number) => void): void {
  idle_work = work;
}

function block_until(end_ms: number): void {
  for (let spare; idle_work && (spare = end_ms - IDLE_MARGIN_MS - wall_ms()) > 0;) idle_work(spare);
  for (let left; (left = end_ms - wall_ms()) > 0;) Atomics.wait(never_signalled, 0, 0, left);
}

/** The wall clock. */
export const REAL_TIME: Timeline = {
  now_ms: wall_ms,

  sleep(ms, exact) {
    const end_ms = wall_ms() + ms;
    if (!exact) return block_until(end_ms);
    block_until(end_ms - WAKE_SLACK_MS);
    while (wall_ms() < end_ms);
  },

  async sleep_async(ms) {
    const end_ms = wall_ms() + ms;
    // Node's timers count whole milliseconds, so the last fraction is a blocking sleep.
    for (let left; (left = end_ms - wall_ms()) > WAKE_SLACK_MS;) {
      await setTimeout(Math.min(Math.floor(left), INT_MAX));
    }
    await setImmediate();
    block_until(end_ms);
  },
};

let timeline = REAL_TIME;
let offset_ms = 0;
let was_read = false;

/** The current time. It never decreases, even when the timeline is replaced. */
export function now_ms(): number {
  was_read = true;
  return timeline.now_ms() + offset_ms;
}

export function current_timeline(): Timeline {
  return timeline;
}

/** Call it before reading state that advances with time, such as the mixer's. */
export function catch_up(): void {
  timeline.catch_up?.();
}

/** Rounds down, with a tolerance so that sixty frames of 1000 / 60 add up to 1000. */
export function whole_ms(span_ms: number): number {
  return Math.floor(span_ms + 1e-6);
}

/** How many times a timer has fired by `by_ms`, if it fires at `due_ms` and then every `interval_ms`. */
export function times_due(due_ms: number, interval_ms: number, by_ms: number): number {
  return Math.max(Math.floor(whole_ms(by_ms - due_ms) / interval_ms) + 1, 0);
}

export function sleep(ms: number, exact = false): void {
  timeline.sleep(Math.max(ms, 0), exact);
}

export function sleep_async(ms: number): Promise<void> {
  return timeline.sleep_async(Math.max(ms, 0));
}

/**
 * Replaces the timeline; null restores the wall clock. Running clocks and timers continue from where they were.
 *
 * @returns The timeline that was in use.
 */
export function set_timeline(next: Timeline | null): Timeline {
  const previous = timeline;
  const reached_ms = was_read ? Math.ceil(now_ms()) : null;
  timeline = next ?? REAL_TIME;
  if (reached_ms !== null) offset_ms = reached_ms - timeline.now_ms();
  return previous;
}
