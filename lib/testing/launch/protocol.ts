// What a test asks of its game's process, and what comes back.
import type { Gesture } from '../gestures.js';
import type { JoystickOptions } from '../joystick.js';

export interface Start {
  script: string;
  args: string[];
  seed: number;
  record: string | null;
  replay: string | null;
}

/** The game answers these only while it is held. */
export interface Requests {
  start(settings: Start): void;
  /** Answered when the game is held again. */
  step(frames: number): void;
  give(gesture: Gesture): void;
  screen(): { size: [number, number]; rgb: Uint8Array };
  audio(): Int16Array;
  /** Gives a number for the joystick. */
  add_joystick(options: JoystickOptions): number;
  work_joystick(joystick: number, method: string, args: unknown[]): void;
}

export interface Request {
  name: keyof Requests;
  args: unknown[];
}

export type Answer = { kind: 'done'; value: unknown } | { kind: 'refused'; name: string; message: string };

/** Besides its answers, a game says unasked that it has thrown. */
export type Message = Answer | { kind: 'threw'; summary: string };
