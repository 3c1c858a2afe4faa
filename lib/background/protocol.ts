// What the game's thread and the decoding threads send each other. Every thread gets every request, and the first one that
// is free claims it. So the work is shared evenly without the game's thread, which may not look for a whole frame.
import type { MessagePort } from 'node:worker_threads';

export type Job =
  | { kind: 'image'; path: string }
  | { kind: 'sound'; path: string; format: [rate: number, sdl_format: number, channels: number] };

/** The values of a request's shared `state`. */
export const State = { waiting: 0, claimed: 1, ended: 2 } as const;

export interface Request {
  id: number;
  job: Job;
  state: Int32Array;
}

/** Samples, or 32-bit pixels. */
export interface Decoded {
  bytes: Uint8Array;
  picture?: { width: number; height: number; has_alpha: boolean };
}

/** It is sent before the request's state becomes `ended`. A job that fails has none. */
export interface Reply {
  id: number;
  decoded: Decoded;
}

export interface WorkerData {
  port: MessagePort;
  /** One shared number: how many of the threads have started and not ended. */
  running: Int32Array;
}
