/**
 * The queue of events.
 *
 * @module
 */
import { complaint, is_iterable, read_flag, read_int, read_int_in, read_list } from '../../base/check.js';
import { NOEVENT, NUMEVENTS, USEREVENT } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { register_subsystem } from '../../base/lifecycle.js';
import { apply_setting, settings } from '../display/settings.js';
import * as queue from '../event_queue.js';
import { mouse, update_relative } from '../mouse/state.js';
import { pump as pump_devices } from '../pump.js';
import { now_ms, sleep } from '../timeline.js';
import { require_video } from '../video.js';
import { BaseEvent, attributes_of } from './base_event.js';
import { name_of_type } from './names.js';
import { type CustomEvent, type CustomType, Event, type EventOf, type UserEventType } from './types.js';

export type { BaseEvent };
export * from './types.js';

/** Another name for `Event`. */
export const EventType = Event;

/** One event type, or several. */
export type EventTypes = number | Iterable<number>;

/** The keywords of {@link peek} and {@link clear}. */
export interface QueueKeywords<Types = EventTypes | null> {
  /** The types to act on; all by default. */
  eventtype?: Types;
  /** Whether to read the devices first; true by default. */
  pump?: boolean;
}

/** The keywords of {@link get}. */
export interface GetKeywords<Type extends number = number> extends QueueKeywords<Type | Iterable<Type> | null> {
  /** The types to leave in the queue. */
  exclude?: EventTypes | null;
}

/** How long `wait` sleeps between pumps. */
const WAIT_STEP_MS = 2;

let last_custom_type: number = USEREVENT;

function read_type(call: string, name: string, given: unknown): number {
  return read_int_in(call, name, given, NOEVENT, NUMEVENTS - 1);
}

/** Returns null for "every type". */
function read_types(call: string, name: string, given: unknown): Set<number> | null {
  if (given === null) return null;
  if (typeof given === 'number') return new Set([read_type(call, name, given)]);
  if (!is_iterable(given)) throw new TypeError(complaint(call, name, 'an event type, a list of them or null', given));
  const items = read_list(call, name, given);
  return new Set(Array.from({ length: items.length }, (_, i) => read_type(call, name, items[i])));
}

/** Reads the arguments that `get`, `peek` and `clear` share, and brings the queue up to date. */
function prepare(call: string, eventtype: unknown = null, pumps: unknown = true): Set<number> | null {
  const wanted = read_types(call, 'eventtype', eventtype);
  if (read_flag(call, 'pump', pumps)) {
    pump_devices(call);
  } else {
    require_video(call);
    queue.poll_sources();
  }
  return wanted;
}

function or_no_event(event: BaseEvent | undefined): Event {
  return (event ?? new BaseEvent(NOEVENT)) as Event;
}

/** Reads the devices, and queues their events. A game that calls none of `get`, `poll` and `wait` must call this. */
export function pump(): void {
  pump_devices('event.pump');
}

/**
 * Removes and returns the queued events: all of them, those of `eventtype`, or all except those of `exclude`. With
 * several types, the events are grouped by type. It pumps first, unless `pump` is false.
 *
 * @example
 * for (const event of pygame.event.get()) if (event.type === KEYDOWN) console.log(event.key);
 * for (const { key } of pygame.event.get(KEYDOWN)) console.log(key);
 */
export function get<Type extends number = number>(
  eventtype?: Type | Iterable<Type> | null | GetKeywords<Type>,
  pump?: boolean | GetKeywords,
  exclude?: EventTypes | null | GetKeywords,
): EventOf<Type>[];
export function get(...optionals: unknown[]): BaseEvent[] {
  const call = 'event.get';
  if (optionals.length === 0) {
    pump_devices(call);
    return queue.take_all_events();
  }
  const [eventtype, pumps, exclude = null] = read_optionals(call, ['eventtype', 'pump', 'exclude'], optionals);
  const unwanted = read_types(call, 'exclude', exclude);
  if (unwanted && eventtype != null) throw new error(`${call}: give eventtype or exclude, not both`);
  const wanted = prepare(call, eventtype, pumps);
  if (!wanted) return queue.take_events((type) => !unwanted?.has(type));
  const rank = new Map([...wanted].map((type, i) => [type, i]));
  return queue.take_events_of(wanted).sort((a, b) => rank.get(a.type)! - rank.get(b.type)!);
}

/** Pumps, then removes and returns the oldest event. If there is none, it returns a NOEVENT. */
export function poll(): Event {
  pump_devices('event.poll');
  return or_no_event(queue.take_first_event());
}

/** Sleeps until there is an event, then removes and returns it. After a nonzero `timeout` in ms, it returns a NOEVENT. */
export function wait(timeout?: number | { timeout?: number }): Event;
export function wait(...optionals: unknown[]): Event {
  const call = 'event.wait';
  const [timeout = 0] = read_optionals(call, ['timeout'], optionals);
  const timeout_ms = read_int(call, 'timeout', timeout) || Infinity;
  const end_ms = now_ms() + timeout_ms;
  for (;;) {
    pump_devices(call);
    const event = queue.take_first_event();
    const left_ms = end_ms - now_ms();
    if (event || left_ms < 1e-6) return or_no_event(event);
    sleep(Math.min(left_ms, WAIT_STEP_MS));
  }
}

/** The oldest event, which stays queued, or a NOEVENT. It pumps first, unless `pump` is false. */
export function peek(eventtype?: null | QueueKeywords<null>, pump?: boolean | QueueKeywords<null>): Event;
/** Whether an event of `eventtype` is queued. It pumps first, unless `pump` is false. */
export function peek(eventtype: EventTypes, pump?: boolean | { pump?: boolean }): boolean;
/** The same, with both arguments by name. */
export function peek(keywords: { eventtype: EventTypes; pump?: boolean }): boolean;
export function peek(...optionals: unknown[]): Event | boolean {
  const call = 'event.peek';
  const wanted = prepare(call, ...read_optionals(call, ['eventtype', 'pump'], optionals));
  if (wanted) return queue.has_event_of(wanted);
  const first = queue.first_event();
  return or_no_event(first && new BaseEvent(first.type, attributes_of(first)));
}

/** Discards all queued events, or those of `eventtype`. It pumps first, unless `pump` is false. */
export function clear(eventtype?: EventTypes | null | QueueKeywords, pump?: boolean | QueueKeywords): void;
export function clear(...optionals: unknown[]): void {
  const call = 'event.clear';
  const wanted = prepare(call, ...read_optionals(call, ['eventtype', 'pump'], optionals));
  if (wanted) queue.take_events_of(wanted);
  else queue.take_all_events();
}

/** A type's name, such as 'KeyDown'. It is 'UserEvent' for a game's own types, and otherwise 'Unknown'. */
export function event_name(type: number): string {
  return name_of_type(read_int('event.event_name', 'type', type));
}

function set_blocking(call: string, given: unknown, blocked: boolean): void {
  const types = read_types(call, 'type', given);
  require_video(call);
  // Timers that are already due are posted before the blocked types change.
  queue.poll_sources();
  if (types) for (const type of types) queue.set_type_blocked(type, blocked);
  else queue.set_all_blocked(blocked);
  queue.take_events(queue.is_blocked);
}

/** Keeps these event types out of the queue; null means all. Key, mouse and joystick state still change. */
export function set_blocked(type: EventTypes | null): void {
  set_blocking('event.set_blocked', type, true);
}

/** Lets these event types into the queue; null means all. By default all are allowed. */
export function set_allowed(type: EventTypes | null): void {
  set_blocking('event.set_allowed', type, false);
}

/** Whether any of these types is blocked. */
export function get_blocked(type: EventTypes): boolean {
  const call = 'event.get_blocked';
  const types = read_types(call, 'type', type ?? undefined) ?? [];
  require_video(call);
  return [...types].some(queue.is_blocked);
}

/** Confines the pointer to the display's window, or frees it. If it is also hidden, relative mode starts. */
export function set_grab(grab: boolean): void {
  const call = 'event.set_grab';
  const is_grabbed = read_flag(call, 'grab', grab);
  require_video(call);
  mouse.is_grabbed = is_grabbed;
  apply_setting.grabs();
  update_relative(call);
}

/** The value last passed to `set_grab`. */
export function get_grab(): boolean {
  require_video('event.get_grab');
  return mouse.is_grabbed;
}

/** Sends the system's shortcuts, such as Alt-Tab, to the display's window while it has the focus. */
export function set_keyboard_grab(grab: boolean): void {
  const call = 'event.set_keyboard_grab';
  const is_grabbed = read_flag(call, 'grab', grab);
  require_video(call);
  settings.grabs_keyboard = is_grabbed;
  apply_setting.grabs();
}

/** The value last passed to `set_keyboard_grab`. */
export function get_keyboard_grab(): boolean {
  require_video('event.get_keyboard_grab');
  return settings.grabs_keyboard;
}

/**
 * Puts a copy of an event at the end of the queue. It changes no device's state: a posted KEYDOWN is not in
 * `key.get_pressed`. For that, see `tsgame/testing`.
 *
 * @returns False if its type is blocked.
 * @throws pygame.error if 65,535 events are waiting.
 */
export function post(event: BaseEvent): boolean {
  const call = 'event.post';
  if (!(event instanceof BaseEvent)) throw new TypeError(complaint(call, 'event', 'an Event', event));
  const [type, attributes] = [read_type(call, 'event.type', event.type), attributes_of(event)];
  require_video(call);
  if (queue.is_blocked(type)) return false;
  if (queue.post_event(type, attributes)) return true;
  throw new error(`${call}: the event queue is full; call event.get() or event.clear() every frame`);
}

/**
 * A new event type for the game's own use. `pygame.quit` starts the count again.
 *
 * @throws pygame.error when all 32,668 are taken.
 */
export function custom_type(): UserEventType;
/**
 * A new type for events with these attributes. TypeScript checks them when an event is created, and knows them when it
 * comes from {@link get} or passes {@link is_type}.
 *
 * @example
 * const SCORED = event.custom_type<{ points: number }>();
 * event.post(new Event(SCORED, { points: 10 }));
 * for (const { points } of event.get(SCORED)) score += points;
 */
export function custom_type<Attributes extends object>(): CustomType<Attributes>;
export function custom_type(): UserEventType {
  if (last_custom_type === NUMEVENTS - 1) throw new error('event.custom_type: every user event type is taken');
  return ++last_custom_type as UserEventType;
}

/**
 * Whether an event has a type from `custom_type<Attributes>()`. Unlike `===`, it narrows the event's TypeScript type.
 *
 * @example
 * for (const each of event.get()) if (event.is_type(each, SCORED)) score += each.points;
 */
export function is_type<Attributes extends object>(
  event: BaseEvent,
  type: CustomType<Attributes>,
): event is BaseEvent & CustomEvent<Attributes> {
  const call = 'event.is_type';
  if (!(event instanceof BaseEvent)) throw new TypeError(complaint(call, 'event', 'an Event', event));
  return event.type === read_type(call, 'type', type);
}

register_subsystem({ quit: () => (last_custom_type = USEREVENT) });
