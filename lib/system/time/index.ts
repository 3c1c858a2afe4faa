/**
 * Clocks, waits and timers.
 *
 * @module
 */
import { complaint, read_int, read_int32, read_int_in } from '../../base/check.js';
import { NOEVENT, NUMEVENTS } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { register_subsystem } from '../../base/lifecycle.js';
import { BaseEvent, attributes_of } from '../event/base_event.js';
import { now_ms, sleep, whole_ms } from '../timeline.js';
import { cancel_timers, replace_timer } from './timers.js';

export { Clock } from './clock.js';

let started_ms: number | null = null;

/** The whole milliseconds since `pygame.init`; 0 before it. */
export function get_ticks(): number {
  return started_ms === null ? 0 : whole_ms(now_ms() - started_ms);
}

function pause(call: string, given: unknown, exact: boolean): number {
  const span_ms = read_int32(call, 'milliseconds', given);
  const began_ms = now_ms();
  sleep(span_ms, exact);
  return whole_ms(now_ms() - began_ms);
}

/**
 * Sleeps, blocking the event loop.
 *
 * @returns The milliseconds that passed.
 */
export function wait(milliseconds: number): number {
  return pause('time.wait', milliseconds, false);
}

/** Like `wait`, but it spins for the last millisecond, and so ends more exactly. */
export function delay(milliseconds: number): number {
  return pause('time.delay', milliseconds, true);
}

/**
 * Posts an event every `millis` ms, `loops` times or, by default, for ever. `event` may be just a type. Each type has
 * one timer: a later call replaces it, or cancels it with 0 ms. Events accumulate while the game is busy.
 */
export function set_timer(event: BaseEvent | number, millis: number, loops?: number | { loops?: number }): void;
export function set_timer(event: BaseEvent | number, millis: number, ...optionals: unknown[]): void {
  const call = 'time.set_timer';
  const [loops = 0] = read_optionals(call, ['loops'], optionals);
  const is_event = event instanceof BaseEvent;
  if (!is_event && typeof event !== 'number')
    throw new TypeError(complaint(call, 'event', 'an Event or a type', event));
  const type = read_int_in(call, 'event', is_event ? event.type : event, NOEVENT, NUMEVENTS - 1);
  const attributes = is_event ? attributes_of(event) : {};
  const [interval_ms, count] = [read_int(call, 'millis', millis), read_int(call, 'loops', loops)];
  if (started_ms === null) throw new error(`${call}: pygame is not initialized; call pygame.init() first`);
  replace_timer(type, attributes, interval_ms, count > 0 ? count : Infinity);
}

register_subsystem({
  name: 'time',
  init: () => (started_ms ??= now_ms()),
  quit() {
    started_ms = null;
    cancel_timers();
  },
});
