// Finds the line from which a game is calling. V8's profile names the function, but gives lines only for the time spent in
// its own code. So a thread interrupts the game about once a millisecond, and has it note its own stack.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { built_file, load_addon } from '../../base/host.js';
import { call_sites } from '../../runtime/call_sites.js';
import { is_game_url } from '../../runtime/loader/modules.js';

/** A moment at which the game's innermost function was inside a call to a library. */
export interface Probe {
  time_ms: number;
  /** Missing if it was not. */
  caller?: { url: string; name: string; line: number };
}

const STACK_DEPTH = 40;
const STOP_TIMEOUT_MS = 2000;
/** Only a game that neither shows frames, reads events nor sleeps for a minute gathers this many. */
const MAX_PROBES = 2 ** 16;

// Virtual time replaces it for the game.
const real_nanoseconds = process.hrtime.bigint;

/** The time on the clock that V8 is likeliest to use. */
export const monotonic_ms = (): number => Number(real_nanoseconds()) / 1e6;

/**
 * Has each call do its own drawing, and answer an interruption before it returns. V8 answers only as a function or a
 * turn of a loop begins, which would otherwise be on the game's next line. This must precede the loading of tsgame.
 */
export function expose_native_calls(): void {
  process.env.TSGAME_QUEUE = '0';
  // The trap is a function that is never inlined.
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

/** Named, so that its own time can be left out of the profile. */
export function find_caller(): Probe['caller'] {
  // The first two frames are the probe and the inspector's expression.
  const stack = call_sites(STACK_DEPTH, find_caller).slice(2);
  const depth = stack.findIndex((site) => is_game_url(site.getFileName() ?? ''));
  if (depth <= 0) return undefined;
  const site = stack[depth];
  return { url: site.getFileName() ?? '', name: site.getFunctionName() ?? '', line: site.getLineNumber() ?? 0 };
}

/** Gives the list that the probes go in, and the function that ends them. */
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
