// The event queue. It holds JavaScript objects, so it lives here and not in SDL, whose own queue every pump empties.
import { BaseEvent } from './event/base_event.js';

const CAPACITY = 65535;

let events: BaseEvent[] = [];
let is_open = false;
/** Types are blocked if they are in this set or, after `set_blocked(null)`, if they are not. */
const exceptions = new Set<number>();
let blocks_by_default = false;
const sources = new Set<() => void>();

/** Empties the queue and allows every type. The queue takes events only while the display is initialised. */
export function reset_queue(open: boolean): void {
  events = [];
  is_open = open;
  set_all_blocked(false);
}

export function is_blocked(type: number): boolean {
  return exceptions.has(type) !== blocks_by_default;
}

export function set_type_blocked(type: number, blocked: boolean): void {
  if (blocked === blocks_by_default) exceptions.delete(type);
  else exceptions.add(type);
}

export function set_all_blocked(blocked: boolean): void {
  exceptions.clear();
  blocks_by_default = blocked;
}

/**
 * Queues a new event with a copy of these attributes. It never throws.
 *
 * @returns False if the event was dropped: its type is blocked, the queue is full or the display is not initialised.
 */
export function post_event(type: number, attributes?: object): boolean {
  if (!is_open || is_blocked(type) || events.length >= CAPACITY) return false;
  events.push(new BaseEvent(type, attributes));
  return true;
}

/**
 * Has `poll` called whenever the game pumps or reads the queue, across `init` and `quit`. It is for what happens
 * between frames or on another thread, such as a timer or the end of a sound: `poll` posts what has come due.
 *
 * @returns A function that removes the source.
 */
export function add_event_source(poll: () => void): () => void {
  sources.add(poll);
  return () => void sources.delete(poll);
}

export function poll_sources(): void {
  sources.forEach((poll) => poll());
}

/** The waiting events, oldest first. */
export function waiting_events(): readonly BaseEvent[] {
  return events;
}

export function take_all_events(): BaseEvent[] {
  const taken = events;
  events = [];
  return taken;
}

export function take_first_event(): BaseEvent | undefined {
  return events.shift();
}

/** Removes and returns the events whose type is wanted, oldest first. */
export function take_events(is_wanted: (type: number) => boolean): BaseEvent[] {
  const [taken, kept]: BaseEvent[][] = [[], []];
  for (const event of events) (is_wanted(event.type) ? taken : kept).push(event);
  events = kept;
  return taken;
}
