// The one source of time. Clock, `get_ticks`, `wait`, timers, key repeat and `event.wait` read and spend time only
// here, so a test that swaps the timeline makes all of them virtual at once.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers/promises';
import { INT_MAX } from '../base/limits.js';

// Virtual time replaces these for the game, and tsgame needs the real ones.
const { setImmediate, setTimeout } = timers;
const wall_ms = performance.now.bind(performance);

/** A way to tell and to pass time, in fractional milliseconds. A virtual one just adds to its count. */
export interface Timeline {
  /** The time since any fixed moment. It never goes back. */
  now_ms(): number;
  /** Blocks for `ms`, which may be 0. With `exact`, accuracy matters more than the processor's time. */
  sleep(ms: number, exact: boolean): void;
  /** Passes `ms`, which may be 0, and lets the event loop turn at least once. */
  sleep_async(ms: number): Promise<void>;
  /** Brings a timeline that moves in steps up to date. */
  catch_up?(): void;
}

/** How late a sleeping thread or a timer of Node may wake on a quiet machine. */
const WAKE_SLACK_MS = 1;
const never_signalled = new Int32Array(new SharedArrayBuffer(4));

/** How far idle work may run over its time. */
const IDLE_MARGIN_MS = 4;
let idle_work: ((spare_ms: number) => void) | null = null;

/** Has the wall clock spend its sleeps in `work`, which must itself block while it has nothing to do. */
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
    // Node's timers count whole milliseconds, so the last fraction is slept through.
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

/** The current time. It never goes back, even when the timeline is swapped. */
export function now_ms(): number {
  was_read = true;
  return timeline.now_ms() + offset_ms;
}

/** Call it before using what moves with the time, such as the mixer. */
export function catch_up(): void {
  timeline.catch_up?.();
}

/** The whole milliseconds in a span of time. Sixty frames of 1000 / 60 make 1000, however their sum was rounded. */
export function whole_ms(span_ms: number): number {
  return Math.floor(span_ms + 1e-6);
}

/** How often something that is next due at `due_ms`, and then every `interval_ms`, has come due by `by_ms`. */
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
 * Swaps in another timeline, or with null the wall clock. Running clocks and timers carry on from where they were.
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
