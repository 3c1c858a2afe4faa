// The event queue. It holds JavaScript objects, so it cannot be SDL's own queue, which every pump empties.
import { BaseEvent } from './event/base_event.js';

const CAPACITY = 65535;

let events: BaseEvent[] = [];
/** The index of the oldest event. Taking one advances this, since `shift` would move all the others. */
let head = 0;
/** How many events of each type are queued, so that looking for an absent type needs no search. */
const counts = new Map<number, number>();
let is_open = false;
/** The types for which `blocks_by_default` does not apply. */
const exceptions = new Set<number>();
let blocks_by_default = false;
const sources: (() => void)[] = [];

/** Empties the queue and allows every type. The queue takes events only while the display is initialised. */
export function reset_queue(open: boolean): void {
  take_all_events();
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
  if (!is_open || is_blocked(type) || events.length - head >= CAPACITY) return false;
  events.push(new BaseEvent(type, attributes));
  counts.set(type, (counts.get(type) ?? 0) + 1);
  return true;
}

/**
 * Has `poll` called whenever the game pumps or reads the queue. It is for things that happen between frames or on another
 * thread, such as a timer or the end of a sound: `poll` posts the events that are due.
 */
export function add_event_source(poll: () => void): void {
  sources.push(poll);
}

export function poll_sources(): void {
  for (let i = 0; i < sources.length; i++) sources[i]();
}

export function has_event_of(types: Iterable<number>): boolean {
  for (const type of types) if (counts.get(type)) return true;
  return false;
}

export function first_event(): BaseEvent | undefined {
  return events.at(head);
}

export function take_first_event(): BaseEvent | undefined {
  const event = first_event();
  if (!event) return undefined;
  counts.set(event.type, counts.get(event.type)! - 1);
  if (2 * ++head >= events.length) [events, head] = [events.slice(head), 0];
  return event;
}

export function take_all_events(): BaseEvent[] {
  if (events.length === 0) return [];
  const taken = head === 0 ? events : events.slice(head);
  [events, head] = [[], 0];
  counts.clear();
  return taken;
}

/** Removes and returns the events whose type is wanted, oldest first. */
export function take_events(is_wanted: (type: number) => boolean): BaseEvent[] {
  const [taken, kept]: BaseEvent[][] = [[], []];
  for (let i = head; i < events.length; i++) (is_wanted(events[i].type) ? taken : kept).push(events[i]);
  [events, head] = [kept, 0];
  for (const { type } of taken) counts.delete(type);
  return taken;
}

export function take_events_of(types: ReadonlySet<number>): BaseEvent[] {
  return has_event_of(types) ? take_events((type) => types.has(type)) : [];
}
