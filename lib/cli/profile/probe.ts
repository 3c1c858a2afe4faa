// Finds which line of the game is calling a library. V8's profile names the calling function, but not the line. So a
// thread interrupts the game about once a millisecond, and makes it record its own stack. That is a probe.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { built_file, load_addon } from '../../base/host.js';
import { call_sites } from '../../runtime/call_sites.js';
import { is_game_url } from '../../runtime/loader/modules.js';

export interface Probe {
  time_ms: number;
  /** Missing unless the game was inside a library call. */
  caller?: { url: string; name: string; line: number };
}

const STACK_DEPTH = 40;
const STOP_TIMEOUT_MS = 2000;
/** Reached only if a game goes a minute without showing a frame, reading events or sleeping. */
const MAX_PROBES = 2 ** 16;

// Virtual time replaces the global one.
const real_nanoseconds = process.hrtime.bigint;

/** On most systems, V8's profiler uses this same clock. */
export const monotonic_ms = (): number => Number(real_nanoseconds()) / 1e6;

/**
 * Makes each call draw immediately, and handle a pending interrupt before it returns. V8 handles interrupts only at the
 * start of a function or a loop, which would be on the game's next line. Call this before the rest of tsgame loads.
 */
export function expose_native_calls(): void {
  process.env.TSGAME_QUEUE = '0';
  // V8 never inlines a Proxy's trap, so calling it always checks for interrupts.
  const let_interrupt = new Proxy(() => {}, { apply() {} });
  for (const functions of Object.values(load_addon()) as Record<string, unknown>[]) {
    for (const [name, native] of Object.entries(functions)) {
      if (typeof native !== 'function') continue;
      functions[name] = (...args: unknown[]): unknown => {
        const result: unknown = Reflect.apply(native, functions, args);
        let_interrupt();
        return result;
      };
    }
  }
}

/** line_costs.ts looks for this function's name, to leave its time out of the profile. */
export function find_caller(): Probe['caller'] {
  // The first two frames are the probe and the inspector's expression.
  const stack = call_sites(STACK_DEPTH, find_caller).slice(2);
  const depth = stack.findIndex((site) => is_game_url(site.getFileName() ?? ''));
  if (depth <= 0) return undefined;
  const site = stack[depth];
  return { url: site.getFileName() ?? '', name: site.getFunctionName() ?? '', line: site.getLineNumber() ?? 0 };
}

/** Returns the array that the probes are added to, and a function that stops them. */
export async function start_probing(): Promise<[Probe[], () => void]> {
  const probes: Probe[] = [];
  const probe = (): void => {
    if (probes.length < MAX_PROBES) probes.push({ time_ms: monotonic_ms(), caller: find_caller() });
  };
  Object.defineProperty(globalThis, '__tsgame_probe__', { value: probe });
  const state = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(built_file('cli/profile/probe_thread.js'), { workerData: state });
  await once(thread, 'message');
  thread.unref();
  const stop = (): void => {
    // Node announces that it is waiting for a debugger if the thread is still attached at the end.
    Atomics.store(state, 0, 1);
    Atomics.wait(state, 0, 1, STOP_TIMEOUT_MS);
  };
  return [probes, stop];
}
