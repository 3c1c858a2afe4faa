// What a test asks of its game's process, and what comes back.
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

/** The game answers these only while it is held. */
export interface Requests {
  start(settings: Start): void;
  /** Answered when the game is held again. */
  step(frames: number): void;
  /** The same, with whether the function came to hold within so many frames. */
  step_until(source: string, args: Uint8Array, frames: number): boolean;
  send_input(call: string, action: InputAction): void;
  /** The arguments and the result are parcels. */
  evaluate(source: string, args: Uint8Array): Uint8Array;
  screen(): { size: [number, number]; rgb: Uint8Array };
  audio(): Int16Array;
  /** Gives a number for the joystick. */
  add_joystick(options: JoystickOptions): number;
  call_joystick(joystick: number, method: string, args: unknown[]): void;
}

export interface Request {
  name: keyof Requests;
  args: unknown[];
}

export type Reply = { kind: 'done'; value: unknown } | { kind: 'refused'; name: string; message: string };

/** Besides its answers, a game says unasked that it has thrown, that it lingers, or that its replay has gone astray. */
export type Message =
  | Reply
  | { kind: 'threw'; summary: string }
  | { kind: 'lingers'; lingering: Lingering }
  | { kind: 'differs'; frame: number };
