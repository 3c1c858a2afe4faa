// Facts that a game learns by calling SDL, such as its window's size or the clipboard's text. They all pass through
// `query`, so that a recording can store the results and a replay can return them. Input that arrives by itself goes
// through device_events.ts instead.
//
// ESLint refuses any use of the addon's result outside `query`.
import type { DisplayMode, Pair } from './native.js';

/** The name of each query, and the type of its result, which must be JSON. */
export interface QueryResults {
  /** SDL's error message, if a call failed. */
  failure: string | null;
  driver: string;
  fullscreen_modes: DisplayMode[];
  message_box: number;
  desktop_mouse: [x: number, y: number, buttons: number];

  window_flags: number;
  window_size: [size: Pair, in_pixels: Pair];
  window_position: Pair;
  window_display: number;
  has_vsync: boolean;
  mouse_grab: boolean;
  keyboard_grab: boolean;

  clipboard_text: string;
  clipboard_has_text: boolean;
  clipboard_is_ours: boolean;

  has_rumble: boolean;
  has_led: boolean;
  power_level: number;
  mapping: string | null;

  cpu: [name: string, is_present: boolean][];
  ram: number;
  locales: [language: string, country: string][];
  power: [state: number, seconds: number, percent: number];

  /** Whether an asynchronous file call has finished by the time its result is due. */
  file_is_ready: boolean;
  /** Whether a `background.Task` has finished. Tasks are numbered in the order in which they were made. */
  task_is_done: boolean;
}

export type QueryName = keyof QueryResults;

/** Identifies the window, device or call that a query is about. It must be the same on every machine. */
export type QueryKey = number | string;

/** Returns a query's result. It may call `read` to get the real one. */
export type QueryHandler = (name: QueryName, key: QueryKey, read: () => unknown) => unknown;

let handler: QueryHandler | null = null;

export function query<Name extends QueryName>(
  name: Name,
  key: QueryKey,
  read: () => QueryResults[Name],
): QueryResults[Name] {
  return handler ? (handler(name, key, read) as QueryResults[Name]) : read();
}

/** Routes every query through a handler; null removes it. */
export function set_query_handler(next: QueryHandler | null): void {
  handler = next;
}
