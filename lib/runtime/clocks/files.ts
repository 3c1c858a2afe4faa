// Delivers the results of asynchronous file calls at a repeatable time.
//
// The real call starts at once, and its result is due 1 ms of game time later. In a test or a replay, the game then
// waits for the result. In real play it must not wait, so a late result is postponed, and the recording stores that.
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import zlib from 'node:zlib';
import { is_plain_object } from '../../base/keywords.js';
import { query } from '../../system/queries.js';
import { call_sites } from '../call_sites.js';
import { type AnyFunction, type Interceptor, type Patches, intercepted } from '../patches.js';
import { type Scheduler, Task } from './scheduler.js';

const LATENCY_MS = 1;
/** This module's own frames, and the caller of `fs`. */
const LOADER_DEPTH = 4;

/** Node implements some file calls with others. The inner ones must not be deferred, or the outer one would hang. */
const inside_call = new AsyncLocalStorage<true>();

/** Reading a pipe or a terminal can take any length of time. */
function may_block_forever(file: unknown): boolean {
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

/** Without hooks, Node 20 reads modules through `fs.promises`. Loading one must take no game time. */
function is_loading_module(file: unknown): boolean {
  const is_loader = (site: NodeJS.CallSite): boolean => site.getFileName() === 'node:internal/modules/esm/load';
  return file instanceof URL && call_sites(LOADER_DEPTH, is_loading_module).some(is_loader);
}

class FileResults {
  /** For each undelivered result, a function that delivers it if it is ready. */
  readonly #pending = new Set<() => void>();
  #is_closed = false;

  constructor(private readonly scheduler: Scheduler) {}

  /** Whether to run this call without deferring its result. */
  #bypasses(args: unknown[], takes_file: boolean): boolean {
    if (this.#is_closed || inside_call.getStore() || is_loading_module(args[0])) return true;
    return args.some(runs_game_code) || (takes_file && may_block_forever(args[0]));
  }

  /** `start` makes the real call. When that ends, it calls `finish` with a function that delivers the result. */
  #defer(start: (finish: (deliver: () => void) => void) => void): void {
    const { scheduler } = this;
    let deliver: (() => void) | undefined;
    const delivery = new Task(() => {
      this.#pending.delete(release);
      // An enabled AsyncLocalStorage slows down every promise.
      if (this.#pending.size === 0) inside_call.disable();
      deliver?.();
    });
    const check = new Task(() => {
      const is_due = query('file_is_ready', 0, () => delivery.is_ready || !scheduler.time.follows_wall_clock);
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
      if (typeof callback !== 'function' || this.#bypasses(inputs, takes_file)) return proceed(args);
      this.#defer((finish) => proceed([...inputs, (...results: unknown[]) => finish(() => callback(...results))]));
    };
  }

  with_promise(takes_file: boolean): Interceptor {
    return (args, proceed) => {
      if (this.#bypasses(args, takes_file)) return proceed(args);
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

  /** Defers the results of the methods of a FileHandle, a Dir or an iterator. */
  wrap_methods<Handle extends object>(handle: Handle, methods: string[]): Handle {
    for (const name of methods) {
      const with_promise = this.with_promise(false);
      const method = intercepted(Reflect.get(handle, name) as AnyFunction, (args, proceed) =>
        typeof args.at(-1) === 'function' ? this.with_callback(false)(args, proceed) : with_promise(args, proceed),
      );
      Reflect.set(handle, name, method);
    }
    return handle;
  }

  /** From now on, delivers each result as soon as it is ready. */
  close(): void {
    this.#is_closed = true;
    for (const release of this.#pending) release();
  }
}

const FILE_METHODS = [
  ...['appendFile', 'chmod', 'chown', 'close', 'datasync', 'read', 'readFile', 'readv'],
  ...['stat', 'sync', 'truncate', 'utimes', 'write', 'writeFile', 'writev'],
];

/** The functions that have a `Sync` version. That excludes those that never finish, such as `watch`. */
const one_shot_calls = (module: object): string[] => Object.keys(module).filter((name) => `${name}Sync` in module);

/** @returns A function that stops deferring, and delivers the pending results. */
export function defer_file_results(scheduler: Scheduler, patches: Patches): () => void {
  const results = new FileResults(scheduler);
  const wrap_iterator: Interceptor = (args, proceed) =>
    results.wrap_methods(proceed(args) as object, ['next', 'return']);
  for (const name of one_shot_calls(fs)) {
    patches.intercept(fs, name, results.with_callback(true));
    patches.intercept(fs.promises, name, name === 'glob' ? wrap_iterator : results.with_promise(true));
  }
  // Games often decompress what they have read.
  for (const name of one_shot_calls(zlib)) patches.intercept(zlib, name, results.with_callback(false));

  patches.intercept(fs.promises, 'open', async (args, proceed) => {
    const is_internal = inside_call.getStore();
    const file = (await proceed(args)) as fs.promises.FileHandle;
    return is_internal || may_block_forever(file.fd) ? file : results.wrap_methods(file, FILE_METHODS);
  });
  patches.intercept(fs.promises, 'opendir', async (args, proceed) => {
    const folder = results.wrap_methods((await proceed(args)) as fs.Dir, ['read', 'close']);
    return Object.assign(folder, {
      [Symbol.asyncIterator]: intercepted(folder[Symbol.asyncIterator] as AnyFunction, wrap_iterator),
    });
  });
  return () => results.close();
}
