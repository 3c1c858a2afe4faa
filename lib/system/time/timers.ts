// Timers need no thread: whenever the game reads the queue, the events that are due are posted in order.
import { add_event_source, post_event } from '../event_queue.js';
import { now_ms, times_due } from '../timeline.js';

interface Timer {
  type: number;
  attributes: object;
  interval_ms: number;
  due_ms: number;
  /** How many events are still to come. */
  left: number;
}

const timers = new Map<number, Timer>();

function earliest_due(now: number): Timer | undefined {
  let earliest: Timer | undefined;
  for (const timer of timers.values()) if (!earliest || timer.due_ms < earliest.due_ms - 1e-6) earliest = timer;
  return earliest && times_due(earliest.due_ms, earliest.interval_ms, now) > 0 ? earliest : undefined;
}

function post_due_events(): void {
  if (timers.size === 0) return;
  const now = now_ms();
  for (let timer; (timer = earliest_due(now));) {
    // If the queue refuses one event, it would refuse the whole backlog, so skip that.
    const count = post_event(timer.type, timer.attributes) ? 1 : times_due(timer.due_ms, timer.interval_ms, now);
    timer.due_ms += count * timer.interval_ms;
    timer.left -= count;
    if (timer.left <= 0) timers.delete(timer.type);
  }
}

/** Replaces the timer of a type; an interval of 0 or less only cancels it. */
export function replace_timer(type: number, attributes: object, interval_ms: number, count: number): void {
  const due_ms = now_ms() + interval_ms;
  if (timers.has(type)) post_due_events();
  timers.delete(type);
  if (interval_ms > 0) timers.set(type, { type, attributes, interval_ms, due_ms, left: count });
}

export function cancel_timers(): void {
  timers.clear();
}

add_event_source(post_due_events);
