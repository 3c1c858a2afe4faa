// Puts JavaScript's and Node's own clocks on the game's time: Date, performance.now, timers and file results.
import { Worker } from 'node:worker_threads';
import { createClock } from '@sinonjs/fake-timers';
import { whole_ms } from '../../system/timeline.js';
import { update_builtin_imports } from '../loader/modules.js';
import { type Interceptor, Patches } from '../patches.js';
import type { VirtualTime } from '../virtual_time.js';
import { defer_file_results } from './files.js';
import { Scheduler } from './scheduler.js';
import { replace_timers } from './timers.js';

function replace_clocks(time: VirtualTime, date_ms: number, patches: Patches): void {
  const clock = createClock(date_ms);
  Object.defineProperty(clock, 'now', { get: () => date_ms + whole_ms(time.now_ms()) });
  for (const name of ['Date', 'Intl', 'Temporal'] as const) if (clock[name]) patches.set(globalThis, name, clock[name]);
  patches.set(process, 'hrtime', clock.hrtime);
  patches.set(process, 'uptime', () => time.now_ms() / 1000);
  patches.set(performance, 'now', () => time.now_ms());
  patches.set(performance, 'timeOrigin', date_ms);
}

/**
 * Node 20 loads modules on a thread, which it keeps referenced during a load. Pausing the game's clock for that time
 * makes `import()` take no game time, as on later versions of Node.
 */
function pause_during_imports(scheduler: Scheduler, patches: Patches): void {
  let is_loading = false;
  for (const name of ['ref', 'unref'] as const) {
    const original = Worker.prototype[name];
    patches.set(Worker.prototype, name, function (this: Worker): void {
      if (this.constructor.name === 'InternalWorker' && is_loading !== (name === 'ref')) {
        is_loading = !is_loading;
        if (is_loading) scheduler.pause();
        else scheduler.resume();
      }
      original.call(this);
    });
  }
}

/**
 * @param date_ms What `Date.now` gives at the start.
 * @param owns_process Whether nothing but the game runs in this process, so that Node can tell when it is idle.
 * @returns The function that makes the clocks real again.
 */
export function use_virtual_clocks(time: VirtualTime, date_ms: number, owns_process: boolean): () => void {
  const [scheduler, patches] = [new Scheduler(time, owns_process), new Patches()];
  replace_clocks(time, date_ms, patches);
  replace_timers(scheduler, patches);
  const release_file_results = defer_file_results(scheduler, patches);
  patches.set(time, 'sleep_async', (ms: number) => scheduler.sleep(ms));
  // Moves the clock for a loop that only polls the mixer, so that the loop ends.
  patches.set(time, 'catch_up', () => time.poll());
  if (owns_process) {
    pause_during_imports(scheduler, patches);
    process.on('beforeExit', () => scheduler.on_idle());
    // Hide `beforeExit` from the game while a virtual timer is pending. Bun bypasses `emit`, so it needs the listener.
    const emit: Interceptor = (args, proceed) => (args[0] === 'beforeExit' && scheduler.on_idle()) || proceed(args);
    patches.intercept(process, 'emit', emit);
  }
  update_builtin_imports();
  return () => {
    patches.undo();
    scheduler.close();
    release_file_results();
  };
}
