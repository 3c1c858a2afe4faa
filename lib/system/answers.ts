// The other half of the input seam. Devices report by themselves, through device_events.ts; everything that a game can
// learn of its machine by asking passes through here. A recording keeps the answers, and a replay gives them again.
//
// ESLint refuses a use of the addon's result that is not inside `ask`.
import type { DisplayMode, Pair } from './native.js';

/** Each question, with its answer as JSON can hold it. */
export interface Answers {
  /** Why SDL refused a call, if it did. */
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

  /** Whether an asynchronous file call has finished by the time that its result is due. */
  file_is_ready: boolean;
}

export type Question = keyof Answers;

/** Which window, device or call a question is about, by a name that is the same on every machine. */
export type Topic = number | string;

/** Gives the answer, with or without asking the machine through `read`. */
export type Answerer = (question: Question, topic: Topic, read: () => unknown) => unknown;

let answerer: Answerer | null = null;

export function ask<Asked extends Question>(question: Asked, topic: Topic, read: () => Answers[Asked]): Answers[Asked] {
  return answerer ? (answerer(question, topic, read) as Answers[Asked]) : read();
}

/** Stands between the game and its machine; null lets the machine answer again. */
export function set_answerer(next: Answerer | null): void {
  answerer = next;
}
