// `init` and `quit`, which start and stop the subsystems that other layers register.
import { isMainThread } from 'node:worker_threads';
import { complaint } from './check.js';
import { error } from './errors.js';

/** A part of tsgame that `pygame.quit` stops. It must be safe to call either function twice. */
export interface Subsystem {
  /** Its name in `START_ORDER`, and in the error of `not_initialized`. */
  name?: string;
  /** Left out by a subsystem that `pygame.init` does not start. */
  init?: () => void;
  quit: () => void;
}

/**
 * Subsystems start in this order and stop in reverse, because the later ones post to the video system's event queue.
 * A subsystem that is not listed depends on no other, and starts first.
 */
const START_ORDER: (string | undefined)[] = ['video system', 'time', 'joystick', 'mixer'];

const subsystems: Subsystem[] = [];
const quit_callbacks: (() => void)[] = [];
let initialised = false;
/** Why each subsystem did not start in the last `init`. */
const failures = new Map<string | undefined, error>();

export function register_subsystem(subsystem: Subsystem): void {
  subsystems.push(subsystem);
  subsystems.sort((a, b) => START_ORDER.indexOf(a.name) - START_ORDER.indexOf(b.name));
}

/** The error for a call that needs a subsystem which is not running. */
export function not_initialized(call: string, name: string): error {
  const cause = failures.get(name);
  if (!cause) return new error(`${call}: ${name} not initialized; call pygame.init() first`);
  return new error(`${call}: ${name} not initialized, as pygame.init() could not start it: ${cause.message}`, {
    cause,
  });
}

/** SDL's devices belong to the process, so only the main thread may use them. */
export function require_main_thread(call: string): void {
  if (!isMainThread) throw new error(`${call}: only the main thread can use devices, and this is a worker`);
}

/**
 * Starts display, time, font, mixer and joystick. It does not throw if one of them cannot start: call that module's
 * own `init` to get the error.
 *
 * @returns How many started, and how many failed.
 */
export function init(): [succeeded: number, failed: number] {
  let [succeeded, failed] = [0, 0];
  failures.clear();
  for (const subsystem of subsystems) {
    if (!subsystem.init) continue;
    try {
      subsystem.init();
      succeeded++;
    } catch (failure) {
      if (!(failure instanceof error)) throw failure;
      failures.set(subsystem.name, failure);
      failed++;
    }
  }
  initialised = true;
  return [succeeded, failed];
}

/** Calls the functions given to `register_quit`, newest first, then stops every module except midi. */
export function quit(): void {
  try {
    for (const callback of quit_callbacks.splice(0).reverse()) callback();
  } finally {
    for (const subsystem of subsystems.toReversed()) subsystem.quit();
    initialised = false;
    failures.clear();
  }
}

/** Whether `init` has been called, and `quit` not since. */
export function get_init(): boolean {
  return initialised;
}

/** Registers a function for the next `quit` to call, once. `quit` also runs when the process exits. */
export function register_quit(callable: () => void): void {
  if (typeof callable !== 'function')
    throw new TypeError(complaint('register_quit', 'callable', 'a function', callable));
  quit_callbacks.push(callable);
}

// SDL's threads must stop before the memory that they read is freed.
process.on('exit', quit);
