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
  /** Of two timers that are due together, the one that was set first posts first. */
  serial: number;
}

const timers = new Map<number, Timer>();
let last_serial = 0;
/** No timer is due before this, so most pumps look at none. */
let next_due_ms = Infinity;

function latest_first(a: Timer, b: Timer): number {
  return Math.abs(b.due_ms - a.due_ms) > 1e-6 ? b.due_ms - a.due_ms : b.serial - a.serial;
}

function insert_sorted(due: Timer[], timer: Timer): void {
  let [low, high] = [0, due.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (latest_first(due[middle], timer) < 0) low = middle + 1;
    else high = middle;
  }
  due.splice(low, 0, timer);
}

function post_due_events(): void {
  if (timers.size === 0) return;
  const now = now_ms();
  if (now + 1e-5 < next_due_ms) return;
  const backlog = (timer: Timer): number => times_due(timer.due_ms, timer.interval_ms, now);
  const due = [...timers.values()].filter(backlog).sort(latest_first);
  for (let timer; (timer = due.pop());) {
    // If the queue refuses one event, it would refuse the whole backlog, so skip that.
    const count = post_event(timer.type, timer.attributes) ? 1 : backlog(timer);
    timer.due_ms += count * timer.interval_ms;
    timer.left -= count;
    if (timer.left <= 0) timers.delete(timer.type);
    else if (backlog(timer) > 0) insert_sorted(due, timer);
  }
  next_due_ms = Infinity;
  for (const { due_ms } of timers.values()) next_due_ms = Math.min(next_due_ms, due_ms);
}

/** Replaces the timer of a type; an interval of 0 or less only cancels it. */
export function replace_timer(type: number, attributes: object, interval_ms: number, count: number): void {
  const due_ms = now_ms() + interval_ms;
  if (timers.has(type)) post_due_events();
  timers.delete(type);
  if (interval_ms <= 0) return;
  timers.set(type, { type, attributes, interval_ms, due_ms, left: count, serial: ++last_serial });
  next_due_ms = Math.min(next_due_ms, due_ms);
}

export function cancel_timers(): void {
  timers.clear();
}

add_event_source(post_due_events);
