// The requests that a test sends to its game's process, and the replies.
import type { InputAction } from '../input_feed.js';
import type { JoystickOptions } from '../joystick.js';
import type { Lingering } from './lingering.js';

export interface Start {
  script: string;
  args: string[];
  seed: number;
  /** Missing if the clocks are to stay real. */
  date_ms?: number;
  record: string | null;
  replay: string | null;
  /** The folder for the game's saves, if the test has named one. */
  saves: string | null;
}

/** The game handles these only while it is paused. */
export interface Requests {
  start(settings: Start): void;
  /** The reply comes when the game pauses again. */
  step(frames: number): void;
  /** The same, and the reply says whether the function returned true within `frames`. */
  step_until(source: string, args: Uint8Array, frames: number): boolean;
  send_input(call: string, action: InputAction): void;
  /** The arguments and the result are encoded by serialize.ts. */
  evaluate(source: string, args: Uint8Array): Uint8Array;
  screen(): { size: [number, number]; rgb: Uint8Array };
  audio(): Int16Array;
  /** Returns the index for `call_joystick`. */
  add_joystick(options: JoystickOptions): number;
  call_joystick(joystick: number, method: string, args: unknown[]): void;
}

export interface Request {
  name: keyof Requests;
  args: unknown[];
}

export type Reply = { kind: 'done'; value: unknown } | { kind: 'refused'; name: string; message: string };

/** Besides replying, a game reports an uncaught error, a process that stays alive, and a replay that differs. */
export type Message =
  | Reply
  | { kind: 'threw'; summary: string }
  | { kind: 'lingers'; lingering: Lingering }
  | { kind: 'differs'; frame: number };
