// Runs the game's asynchronous callbacks on virtual time.
//
// Timers, file results and the end of `tick_async` are tasks in one queue. One task runs in each turn of Node's real
// loop, so promises settle between them as usual. When none is due, the clock jumps to the next one. So their order
// depends only on the steps of the clock, and not on the machine's speed.
import { AsyncResource } from 'node:async_hooks';
import timers from 'node:timers';
import { REAL_TIME } from '../../system/timeline.js';
import type { VirtualTime } from '../virtual_time.js';

const real = { ...timers };

/** Each task counts as this many clock reads, so that time still passes in a loop of `setImmediate`. */
const POLLS_PER_TASK = 10;
const ROUNDING_MS = 1e-6;

export class Task {
  due_ms = 0;
  is_queued = false;
  /** Whether it keeps the process alive. */
  has_ref = true;
  /** Whether it ends one of the game's own waits, as in `tick_async`. */
  is_sleep = false;
  /** False until the real operation finishes. The clock and all later tasks wait for it. */
  is_ready = true;
  readonly run: () => void;

  constructor(callback: () => void) {
    const context = new AsyncResource('tsgame');
    this.run = () => context.runInAsyncScope(callback);
  }
}

export class Scheduler {
  /** Sorted by time, with the next one to run at the end. */
  #tasks: Task[] = [];
  #pause_count = 0;
  #sleepers = 0;
  #is_turn_scheduled = false;
  /** Cancels the current real-time wait. */
  #stop_waiting: (() => void) | null = null;

  /** @param detects_idle Whether `on_idle` will be called when the process has nothing real left to wait for. */
  constructor(
    readonly time: VirtualTime,
    private readonly detects_idle: boolean,
  ) {}

  /** Tasks that are due together run in the order in which they were added. */
  add(task: Task, due_ms: number): void {
    this.remove(task);
    task.due_ms = due_ms;
    task.is_queued = true;
    this.#tasks.splice(this.#count_later_than(due_ms), 0, task);
    this.wake();
  }

  remove(task: Task): void {
    if (!task.is_queued) return;
    task.is_queued = false;
    this.#tasks.splice(this.#tasks.indexOf(task, this.#count_later_than(task.due_ms)), 1);
    this.wake();
  }

  #count_later_than(due_ms: number): number {
    let [low, high] = [0, this.#tasks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#tasks[middle].due_ms > due_ms) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const task = new Task(resolve);
      task.is_sleep = true;
      this.#sleepers++;
      this.add(task, this.time.elapsed_ms + ms);
    });
  }

  /** Stops the clock and the tasks until a matching call of `resume`. */
  pause(): void {
    this.#pause_count++;
  }

  resume(): void {
    this.#pause_count--;
    this.wake();
  }

  /** Schedules a turn. Call this after any change to a task. */
  wake(): void {
    this.#stop_waiting?.();
    this.#stop_waiting = null;
    if (this.#is_turn_scheduled) return;
    this.#is_turn_scheduled = true;
    real.setImmediate(() => {
      this.#is_turn_scheduled = false;
      this.#turn();
    });
  }

  /** If a task keeps the process alive, advances the clock to the next task and returns true. */
  on_idle(): boolean {
    if (!this.#keeps_alive()) return false;
    this.#advance();
    return true;
  }

  /** Drops every task. */
  close(): void {
    for (const task of this.#tasks.splice(0)) task.is_queued = false;
    this.#pause_count = Infinity;
    this.wake();
  }

  #turn(): void {
    const next = this.#tasks.at(-1);
    if (!next || this.#pause_count > 0) return;
    const left_ms = next.due_ms - this.time.elapsed_ms;
    if (left_ms < ROUNDING_MS) return next.is_ready ? this.#run(next) : undefined;
    const real_ms = left_ms - this.time.lag_ms();
    if (!this.#keeps_alive()) this.#start_timer(real_ms).unref();
    else if (this.time.follows_wall_clock) this.#wait_for_wall(real_ms);
    else if (this.#sleepers > 0 || !this.detects_idle) this.#advance();
    // While Node has real work, such as a download, time passes at its real rate, so that a timeout does not cut it
    // short.
    else this.#start_timer(real_ms).unref();
  }

  #keeps_alive(): boolean {
    return this.#tasks.findLast((task) => task.has_ref) !== undefined;
  }

  #wait_for_wall(ms: number): void {
    if (ms < 1) return this.#advance();
    if (this.#sleepers === 0) return void this.#start_timer(ms);
    // This is more precise than a timer. It cannot be cancelled, but it ends no later than the game's own sleep.
    let is_wanted = true;
    this.#stop_waiting = () => (is_wanted = false);
    void REAL_TIME.sleep_async(ms).then(() => is_wanted && this.#advance());
  }

  #start_timer(ms: number): NodeJS.Timeout {
    const timer = real.setTimeout(() => this.#advance(), Math.max(ms, 1));
    this.#stop_waiting = () => real.clearTimeout(timer);
    return timer;
  }

  #advance(): void {
    const next = this.#tasks.at(-1);
    if (!next || this.#pause_count > 0) return;
    if (next.is_sleep) return this.#run(next);
    this.wake();
    this.time.step('idle', Math.max(next.due_ms - this.time.elapsed_ms, 0));
  }

  #run(task: Task): void {
    this.remove(task);
    if (task.is_sleep) {
      this.#sleepers--;
      this.time.sleep(Math.max(task.due_ms - this.time.elapsed_ms, 0));
    } else {
      this.time.poll(POLLS_PER_TASK);
    }
    task.run();
  }
}
