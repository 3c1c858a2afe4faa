// Changes properties smoothly over game time.
import { Color, type ColorLike, Vector2, Vector3, math } from '../pygame.js';
import {
  ROUNDING_MS,
  check_color,
  check_dt,
  check_function,
  check_keywords,
  check_loop,
  check_number,
  complaint,
} from './checks.js';
import { type Easing, ease } from './ease.js';

/** The value at which a property should end. */
export type TweenValue = number | readonly number[] | Vector2 | Vector3 | ColorLike;

/** The keywords of {@link Tweens.to}. */
export interface TweenKeywords {
  /** The default is `ease.linear`. */
  ease?: Easing;
  /** Milliseconds to wait first. The properties' first values are read after that. */
  delay?: number;
  /** How many times to play, or true for ever. The default is once. */
  loop?: boolean | number;
  /** Whether each play goes there and back, in twice the time. */
  yoyo?: boolean;
  /** Called when it ends, unless it was cancelled. */
  on_done?: () => void;
}

/** One change in progress. */
export interface Tween {
  /** Whether it has ended or been cancelled. */
  readonly done: boolean;
  /** Stops it, and leaves the properties as they are. */
  cancel(): void;
}

type Fields = Record<string, unknown>;

const CALL = 'Tweens.to';

function numbers_of(name: string, given: unknown): number[] {
  if (typeof given === 'number') return [check_number(CALL, name, given)];
  if (Array.isArray(given) || given instanceof Vector2 || given instanceof Vector3 || given instanceof Color) {
    return Array.from(given as Iterable<unknown>, (item) => check_number(CALL, name, item));
  }
  throw new TypeError(complaint(CALL, name, 'a number, a vector, a Color or an array of numbers', given));
}

/** A new value of the same kind as `like`. A curve may overshoot, and a colour cannot. */
function value_like(like: unknown, numbers: number[]): unknown {
  if (like instanceof Color) return new Color(numbers.map((level) => Math.round(math.clamp(level, 0, 255))));
  if (like instanceof Vector2) return new Vector2(numbers);
  if (like instanceof Vector3) return new Vector3(numbers);
  return Array.isArray(like) ? numbers : numbers[0];
}

function read_end(target: Fields, key: string, given: unknown): number[] {
  const current = target[key];
  const { length } = numbers_of(`target.${key}`, current);
  const name = `values.${key}`;
  const end = numbers_of(name, current instanceof Color ? check_color(CALL, name, given as ColorLike) : given);
  if (end.length === length) return end;
  throw new TypeError(complaint(CALL, name, length === 1 ? 'one number' : `${length} numbers`, given));
}

/** The tween that last began to change each property of an object. Two would fight over it. */
const owners = new WeakMap<object, Map<string, RunningTween>>();

class RunningTween implements Tween {
  done = false;
  readonly #target: Fields;
  readonly #ends: Map<string, number[]>;
  #starts: Map<string, number[]> | null = null;
  readonly #ease: Easing;
  readonly #on_done: () => void;
  readonly #leg_ms: number;
  /** A leg is one way, there or back. */
  readonly #legs: number;
  readonly #yoyo: boolean;
  /** It is negative during the delay. */
  #time: number;

  constructor(target: Fields, values: Fields, ms: number, keywords?: TweenKeywords) {
    const given = check_keywords(CALL, keywords, ['ease', 'delay', 'loop', 'yoyo', 'on_done']);
    this.#target = target;
    this.#ends = new Map(Object.entries(values).map(([key, value]) => [key, read_end(target, key, value)]));
    this.#ease = check_function(CALL, 'ease', given.ease ?? ease.linear);
    this.#on_done = check_function(CALL, 'on_done', given.on_done ?? (() => {}));
    this.#leg_ms = check_number(CALL, 'ms', ms, 0);
    this.#yoyo = Boolean(given.yoyo);
    this.#legs = check_loop(CALL, given.loop ?? false) * (this.#yoyo ? 2 : 1);
    this.#time = -check_number(CALL, 'delay', given.delay ?? 0, 0);
    if (this.#time === 0) this.#starts = this.#begin();
  }

  /** Milliseconds until it ends, which are negative afterwards. */
  get left_ms(): number {
    return (this.#leg_ms && this.#leg_ms * this.#legs) - this.#time;
  }

  cancel(): void {
    this.done = true;
  }

  /** Moves the clock, without showing the result. */
  advance(ms: number): void {
    this.#time += ms;
  }

  /** Sets the properties, and returns the callback if the tween has just ended. */
  apply(): (() => void) | undefined {
    if (this.done || this.#time < -ROUNDING_MS) return undefined;
    const starts = (this.#starts ??= this.#begin());
    const has_ended = this.left_ms < ROUNDING_MS;
    const legs = has_ended ? 1 + Number(this.#yoyo) : Math.max(this.#time, 0) / this.#leg_ms;
    const share = this.#ease(this.#yoyo ? 1 - Math.abs((legs % 2) - 1) : has_ended ? 1 : legs % 1);
    for (const [key, ends] of this.#ends) {
      const numbers = starts.get(key)!.map((start, i) => (share === 1 ? ends[i] : start + (ends[i] - start) * share));
      this.#target[key] = value_like(this.#target[key], numbers);
    }
    this.done ||= has_ended;
    return has_ended ? this.#on_done : undefined;
  }

  #begin(): Map<string, number[]> {
    const owned = owners.get(this.#target) ?? new Map<string, RunningTween>();
    owners.set(this.#target, owned);
    for (const key of this.#ends.keys()) {
      const rival = owned.get(key);
      if (rival && rival.#ends.delete(key) && rival.#ends.size === 0) rival.cancel();
      owned.set(key, this);
    }
    return new Map([...this.#ends.keys()].map((key) => [key, numbers_of(`target.${key}`, this.#target[key])]));
  }
}

/**
 * A set of tweens and timers, which move only when it is updated. To pause them, stop calling `update`.
 *
 * @example
 * const tweens = new Tweens();
 * tweens.to(panel.rect, { center: [320, 240] }, 400, { ease: ease.out_back });
 * tweens.update(clock.tick(60)); // In each frame.
 */
export class Tweens {
  #running: RunningTween[] = [];
  /** During a callback, how long ago its tween ended. A tween that it starts is that far along, so a chain never drifts. */
  #late_ms = 0;

  /** How many are waiting or running. */
  get count(): number {
    return this.#running.filter(({ done }) => !done).length;
  }

  /**
   * Changes properties of `target` from their present values to `values`, over `ms` milliseconds. Each is a number, a
   * vector, a Color or an array of numbers, and is assigned a new value at each update. When the tween begins, it takes
   * those properties from any other tween.
   */
  to<Key extends string>(
    target: NoInfer<Record<Key, unknown>> & object,
    values: Record<Key, TweenValue>,
    ms: number,
    keywords?: TweenKeywords,
  ): Tween {
    for (const [name, given] of Object.entries({ target, values })) {
      if (typeof given !== 'object' || given === null) throw new TypeError(complaint(CALL, name, 'an object', given));
    }
    const tween = new RunningTween(target, values, ms, keywords);
    tween.advance(this.#late_ms);
    this.#running.push(tween);
    return tween;
  }

  /** Calls a function once, after `ms` milliseconds. */
  after(ms: number, callback: () => void): Tween {
    const call = 'Tweens.after';
    return this.to({}, {}, check_number(call, 'ms', ms, 0), { on_done: check_function(call, 'callback', callback) });
  }

  /** Moves every tween on by `dt` milliseconds. Those that end do so in the order of their ends. */
  update(dt: number): void {
    check_dt('Tweens.update', dt);
    // A callback may add tweens. They wait for the next update, so a chain of them cannot run for ever.
    const tweens = this.#running.filter(({ done }) => !done);
    this.#running = [...tweens];
    for (const tween of tweens) tween.advance(dt);
    const ending = tweens.filter(({ left_ms }) => left_ms < ROUNDING_MS).sort((a, b) => a.left_ms - b.left_ms);
    try {
      for (const tween of ending) {
        this.#late_ms = Math.min(Math.max(-tween.left_ms, 0), dt);
        tween.apply()?.();
      }
    } finally {
      this.#late_ms = 0;
    }
    for (const tween of tweens) tween.apply();
  }

  /** Cancels them all. */
  clear(): void {
    for (const tween of this.#running.splice(0)) tween.cancel();
  }
}
