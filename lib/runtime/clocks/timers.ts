// Node's timers, as tasks of the scheduler. The timers of @sinonjs/fake-timers do not fit: they cannot keep a process
// alive, and after a long frame an interval fires once for each period that it missed.
import timers from 'node:timers';
import timer_promises from 'node:timers/promises';
import { promisify } from 'node:util';
import { INT_MAX } from '../../base/limits.js';
import { call_sites } from '../call_sites.js';
import type { AnyFunction, Patches } from '../patches.js';
import { type Scheduler, Task } from './scheduler.js';

type Kind = 'Timeout' | 'Interval' | 'Immediate';

interface TimerOptions {
  signal?: AbortSignal;
  ref?: boolean;
}

/** Far above the ids of Node's own timers. */
let next_id = 2 ** 40;
/** The running timers that the game has converted to numbers. */
const by_id = new Map<string, VirtualTimer>();

class VirtualTimer {
  readonly #id = next_id++;
  readonly #task: Task;
  readonly #start: () => void;
  readonly #scheduler: Scheduler;
  #is_cleared = false;

  constructor(scheduler: Scheduler, kind: Kind, delay: unknown, callback: (timer: VirtualTimer) => void) {
    const given_ms = Number(delay);
    const delay_ms = kind === 'Immediate' ? 0 : given_ms >= 1 && given_ms <= INT_MAX ? Math.trunc(given_ms) : 1;
    this.#scheduler = scheduler;
    this.#start = () => scheduler.add(this.#task, scheduler.time.now_ms() + delay_ms);
    this.#task = new Task(() => {
      if (kind === 'Interval') this.#start();
      else by_id.delete(String(this.#id));
      callback(this);
    });
    this.#start();
  }

  ref(): this {
    return this.#set_ref(true);
  }

  unref(): this {
    return this.#set_ref(false);
  }

  #set_ref(has_ref: boolean): this {
    this.#task.has_ref = has_ref;
    this.#scheduler.wake();
    return this;
  }

  hasRef(): boolean {
    return this.#task.has_ref;
  }

  refresh(): this {
    if (!this.#is_cleared) this.#start();
    return this;
  }

  close(): this {
    this.#is_cleared = true;
    by_id.delete(String(this.#id));
    this.#scheduler.remove(this.#task);
    return this;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  [Symbol.toPrimitive](): number {
    if (this.#task.is_queued) by_id.set(String(this.#id), this);
    return this.#id;
  }
}

/** Node's own modules, such as `fetch`, use the same functions and need real time. */
const is_called_by_node = (callee: AnyFunction): boolean =>
  call_sites(1, callee)[0]?.getFileName()?.startsWith('node:') ?? false;

function abort_error(signal: AbortSignal): Error {
  const failure = new Error('The operation was aborted', { cause: signal.reason });
  return Object.assign(failure, { name: 'AbortError', code: 'ABORT_ERR' });
}

function promise_timers(scheduler: Scheduler): Record<`set${Kind}`, unknown> {
  function after(kind: Kind, delay: unknown, value: unknown, { signal, ref }: TimerOptions = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw abort_error(signal);
      const abort = (): void => {
        timer.close();
        reject(abort_error(signal as AbortSignal));
      };
      const timer = new VirtualTimer(scheduler, kind, delay, () => {
        signal?.removeEventListener('abort', abort);
        resolve(value);
      });
      if (ref === false) timer.unref();
      signal?.addEventListener('abort', abort, { once: true });
    });
  }

  async function* setInterval(delay: unknown, value: unknown, { signal, ref }: TimerOptions = {}): AsyncGenerator {
    let [missed, wake] = [0, (): void => {}];
    const on_abort = (): void => wake();
    const timer = new VirtualTimer(scheduler, 'Interval', delay, () => (missed++, wake()));
    if (ref === false) timer.unref();
    signal?.addEventListener('abort', on_abort);
    try {
      while (!signal?.aborted) {
        if (missed === 0) await new Promise<void>((resolve) => (wake = resolve));
        for (; missed > 0; missed--) yield value;
      }
      throw abort_error(signal);
    } finally {
      timer.close();
      signal?.removeEventListener('abort', on_abort);
    }
  }

  return {
    setTimeout: (delay: unknown, value: unknown, options?: TimerOptions) => after('Timeout', delay, value, options),
    setImmediate: (value: unknown, options?: TimerOptions) => after('Immediate', 0, value, options),
    setInterval,
  };
}

export function replace_timers(scheduler: Scheduler, patches: Patches): void {
  const promised = promise_timers(scheduler);
  for (const kind of ['Timeout', 'Interval', 'Immediate'] as const) {
    const [real_set, real_clear] = [timers[`set${kind}`], timers[`clear${kind}`]] as AnyFunction[];
    const set = (callback: unknown, ...rest: unknown[]): unknown => {
      // Let Node throw its own error for an invalid callback.
      if (typeof callback !== 'function' || is_called_by_node(set)) return real_set(callback, ...rest);
      const delay = kind === 'Immediate' ? 0 : rest.shift();
      return new VirtualTimer(scheduler, kind, delay, (timer) => Reflect.apply(callback, timer, rest));
    };
    const clear = (given: unknown): void => {
      const timer = typeof given === 'object' ? given : by_id.get(String(given));
      if (timer instanceof VirtualTimer) timer.close();
      else real_clear(given);
    };
    if (kind !== 'Interval') Object.assign(set, { [promisify.custom]: promised[`set${kind}`] });
    for (const owner of [globalThis, timers]) {
      patches.set(owner, `set${kind}`, set);
      patches.set(owner, `clear${kind}`, clear);
    }
    patches.set(timer_promises, `set${kind}`, promised[`set${kind}`]);
  }
  patches.intercept(timer_promises.scheduler, 'wait', ([delay, options]) =>
    timer_promises.setTimeout(delay as number, undefined, options as TimerOptions),
  );
  patches.intercept(timer_promises.scheduler, 'yield', () => timer_promises.setImmediate());
}
