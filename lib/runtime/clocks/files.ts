// Gives the results of asynchronous file calls at a repeatable moment.
//
// The real call starts at once, and its result is due a millisecond of game time later. With no wall clock to follow, the
// game then waits for it. In play it must not, so a result that is late is put off, and a recording notes that it was.
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import zlib from 'node:zlib';
import { is_plain_object } from '../../base/keywords.js';
import { query } from '../../system/queries.js';
import { type AnyFunction, type Interceptor, type Patches, intercepted } from '../patches.js';
import { type Scheduler, Task } from './scheduler.js';

const LATENCY_MS = 1;

/** Node builds some of these calls from others, which must run freely or the outer one would never finish. */
const inside_call = new AsyncLocalStorage<true>();

/** A pipe or a terminal may have nothing to give for as long as it likes. */
function is_endless(file: unknown): boolean {
  try {
    const stats = typeof file === 'number' ? fs.fstatSync(file) : fs.statSync(file as string);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

/** A stream of data, or an option such as `filter`, runs the game's own code, which may be waiting for the clock. */
function runs_game_code(given: unknown): boolean {
  return Symbol.asyncIterator in Object(given) || (is_plain_object(given) && typeof given.filter === 'function');
}

class FileResults {
  /** For each call whose result the game has not had, what gives it as soon as it is there. */
  readonly #pending = new Set<() => void>();
  #is_closed = false;

  constructor(private readonly scheduler: Scheduler) {}

  /** Whether a call with these arguments is to be left as it is. */
  #passes(args: unknown[], takes_file: boolean): boolean {
    if (this.#is_closed || inside_call.getStore()) return true;
    return args.some(runs_game_code) || (takes_file && is_endless(args[0]));
  }

  /** `start` makes the real call, and passes on the function that gives the game its result. */
  #defer(start: (finish: (deliver: () => void) => void) => void): void {
    const { scheduler } = this;
    let deliver: (() => void) | undefined;
    const delivery = new Task(() => {
      this.#pending.delete(release);
      // Tracking contexts slows every promise.
      if (this.#pending.size === 0) inside_call.disable();
      deliver?.();
    });
    const check = new Task(() => {
      const is_due = query('file_is_ready', 0, () => delivery.is_ready || !scheduler.time.follows_wall);
      if (is_due) scheduler.add(delivery, -Infinity);
      else scheduler.add(check, scheduler.time.elapsed_ms + LATENCY_MS);
    });
    const release = (): void => void (delivery.is_ready && process.nextTick(delivery.run));
    delivery.is_ready = false;
    inside_call.run(true, start, (given) => {
      [deliver, delivery.is_ready] = [given, true];
      if (this.#is_closed) release();
      else if (delivery.is_queued) scheduler.wake();
    });
    this.#pending.add(release);
    scheduler.add(check, scheduler.time.now_ms() + LATENCY_MS);
  }

  with_callback(takes_file: boolean): Interceptor {
    return (args, proceed) => {
      const [inputs, callback] = [args.slice(0, -1), args.at(-1) as AnyFunction];
      if (typeof callback !== 'function' || this.#passes(inputs, takes_file)) return proceed(args);
      this.#defer((finish) => proceed([...inputs, (...results: unknown[]) => finish(() => callback(...results))]));
    };
  }

  with_promise(takes_file: boolean): Interceptor {
    return (args, proceed) => {
      if (this.#passes(args, takes_file)) return proceed(args);
      return new Promise((resolve, reject) =>
        this.#defer((finish) =>
          Promise.resolve(proceed(args)).then(
            (value) => finish(() => resolve(value)),
            (reason: unknown) => finish(() => reject(reason)),
          ),
        ),
      );
    };
  }

  /** Has the promises of an open file, an open folder or an iterator come in the same way. */
  follow<Handle extends object>(handle: Handle, methods: string[]): Handle {
    for (const name of methods) {
      const with_promise = this.with_promise(false);
      const method = intercepted(Reflect.get(handle, name) as AnyFunction, (args, proceed) =>
        typeof args.at(-1) === 'function' ? this.with_callback(false)(args, proceed) : with_promise(args, proceed),
      );
      Reflect.set(handle, name, method);
    }
    return handle;
  }

  /** From now on each result comes as soon as it is there. */
  close(): void {
    this.#is_closed = true;
    for (const release of this.#pending) release();
  }
}

const FILE_METHODS = [
  ...['appendFile', 'chmod', 'chown', 'close', 'datasync', 'read', 'readFile', 'readv'],
  ...['stat', 'sync', 'truncate', 'utimes', 'write', 'writeFile', 'writev'],
];

/** The functions that have a blocking twin. That leaves out those that never finish, such as `watch`. */
const one_shot_calls = (module: object): string[] => Object.keys(module).filter((name) => `${name}Sync` in module);

/** @returns The function that hands over the results that are still owed. */
export function defer_file_results(scheduler: Scheduler, patches: Patches): () => void {
  const results = new FileResults(scheduler);
  const follow_iterator: Interceptor = (args, proceed) => results.follow(proceed(args) as object, ['next', 'return']);
  for (const name of one_shot_calls(fs)) {
    patches.intercept(fs, name, results.with_callback(true));
    patches.intercept(fs.promises, name, name === 'glob' ? follow_iterator : results.with_promise(true));
  }
  // Games unpack what they have read.
  for (const name of one_shot_calls(zlib)) patches.intercept(zlib, name, results.with_callback(false));

  patches.intercept(fs.promises, 'open', async (args, proceed) => {
    const is_own = inside_call.getStore();
    const file = (await proceed(args)) as fs.promises.FileHandle;
    return is_own || is_endless(file.fd) ? file : results.follow(file, FILE_METHODS);
  });
  patches.intercept(fs.promises, 'opendir', async (args, proceed) => {
    const folder = results.follow((await proceed(args)) as fs.Dir, ['read', 'close']);
    return Object.assign(folder, {
      [Symbol.asyncIterator]: intercepted(folder[Symbol.asyncIterator] as AnyFunction, follow_iterator),
    });
  });
  return () => results.close();
}
