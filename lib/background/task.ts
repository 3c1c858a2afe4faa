// When outside work finishes is input, like a key press. So the game learns of it only through a query, which a recording
// stores. If a replay or a test says that the work is done before it really is, the game's thread waits for it.
import { complaint } from '../base/check.js';
import { ValueError, error } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { query } from '../system/queries.js';
import { current_timeline, now_ms } from '../system/timeline.js';

/** Work that goes on while the game's thread is blocked, as it does in a worker or another process. */
export interface Work<Result> {
  /** Blocks until the work has ended or the time is up, and returns whether it has ended. The time is 0 or Infinity. */
  wait(timeout_ms: number): boolean;
  /** Returns the result, or throws. It is called once, after the work has ended. */
  take(): Result;
}

/** The optional arguments of a Task. */
export interface TaskKeywords {
  /** The game time that the work takes in a test or a headless run, however long it really takes. The default is 1. */
  virtual_ms?: number;
}

let task_count = 0;

export function read_virtual_ms(call: string, keywords: unknown): number {
  const [ms = 1] = read_optionals(call, ['virtual_ms'], [keywords]);
  if (typeof ms !== 'number') throw new TypeError(complaint(call, 'virtual_ms', 'a number', ms));
  if (!(ms >= 0 && ms < Infinity)) throw new ValueError(complaint(call, 'virtual_ms', 'finite and at least 0', ms));
  return ms;
}

/**
 * Lets a game ask whether some work has ended, and get the same answer in every test and replay. It needs no event loop.
 *
 * @example
 * const task = background.load_image('world.png');
 * if (task.done) screen.blit(task.result, [0, 0]); // In each frame.
 */
export class Task<Result> {
  readonly #id = task_count++;
  readonly #work: Work<Result>;
  readonly #due_ms: number;
  #is_done = false;
  #outcome: { result: Result } | { failure: unknown } | null = null;

  /** Follows work that has already started. */
  constructor(work: Work<Result>, keywords?: TaskKeywords) {
    const call = 'background.Task';
    if (typeof work?.wait !== 'function' || typeof work.take !== 'function') {
      throw new TypeError(complaint(call, 'work', 'an object with wait() and take()', work));
    }
    this.#work = work;
    this.#due_ms = read_virtual_ms(call, keywords) + now_ms();
  }

  /** Whether the work has ended, in success or failure. In ordinary play it never waits. */
  get done(): boolean {
    if (this.#is_done) return true;
    // A replay skips the query's callback, and must read the clock as often as its recording did.
    const is_due = now_ms() >= this.#due_ms;
    const { follows_wall_clock = true, is_paused } = current_timeline();
    if (!query('task_is_done', this.#id, () => (follows_wall_clock ? Boolean(this.#work.wait(0)) : is_due))) {
      return false;
    }
    this.#wait('Task.done');
    // What a test asks is not recorded, so the game has yet to ask for itself.
    this.#is_done = !is_paused;
    return true;
  }

  /**
   * The work's result. If the work has not ended, this waits for it.
   *
   * @throws The work's error, each time that it is read.
   */
  get result(): Result {
    if (!this.#outcome) {
      this.#wait('Task.result');
      try {
        this.#outcome = { result: this.#work.take() };
      } catch (failure) {
        this.#outcome = { failure };
      }
    }
    this.#is_done ||= !current_timeline().is_paused;
    if ('failure' in this.#outcome) throw this.#outcome.failure;
    return this.#outcome.result;
  }

  #wait(call: string): void {
    if (this.#outcome || this.#work.wait(Infinity)) return;
    throw new error(`${call}: work.wait(Infinity) must block until the work has ended, and return true`);
  }
}
