// Ways to turn valid arguments into invalid ones.
import { types } from 'node:util';
import * as pygame from 'tsgame';
import { type Dice, type Pool, is_ndarray } from './pool.ts';
import { resizable } from './setup.ts';

/** What the test itself throws from inside a call. */
export class Interruption extends Error {}

const EDGES = [2 ** 15, 2 ** 16, 2 ** 24, 2 ** 30, 2 ** 31, 2 ** 31, 2 ** 32, 2 ** 53];
const ODD_NUMBERS = [NaN, NaN, Infinity, -Infinity, 0, -0, -1, 0.5, 5e-324, 1e-9, 2e9, -2e9, 1e19, 1e308, -1e308];

function detach(buffer: ArrayBuffer): ArrayBuffer {
  try {
    if (buffer.byteLength) structuredClone(buffer, { transfer: [buffer] });
  } catch (failure) {
    // Node 20 copies a buffer that cannot be transferred, such as its own pool. Later ones refuse.
    if (failure.name !== 'DataCloneError') throw failure;
  }
  return buffer;
}

function containing_itself(): unknown[] {
  const list: unknown[] = [];
  list.push(list, list);
  return list;
}

const JUNK: (() => unknown)[] = [
  ...[undefined, null, true, 1n, Symbol('junk'), '', '7', 'a\0b', '\ud800', '%s%n', '__proto__'].map((it) => () => it),
  () => 'w'.repeat(5000),
  () => [],
  () => [[]],
  () => ({}),
  () => Object.create(null),
  () => ({ length: 2 ** 32 }),
  () => ({ rect: null }),
  () => ({ rect: () => null }),
  () => () => {},
  () => Array(3),
  () => Array(2 ** 32 - 1),
  () => Array(300).fill(1),
  () => new Set([1, 2]),
  () => new BigInt64Array(4),
  () => new Float64Array([NaN, Infinity]),
  () => new Uint8Array(257).subarray(1),
  () => new SharedArrayBuffer(256),
  () => new DataView(resizable(256), 4),
  () => detach(new ArrayBuffer(256)),
  containing_itself,
];

function* endless(item: unknown): Generator<unknown> {
  for (;;) yield item;
}

const is_container = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  !types.isProxy(value) &&
  (Array.isArray(value) ? value.length < 1000 : Object.getPrototypeOf(value) === Object.prototype);

export class BadValues {
  /** Makes another call, as a getter or callback might. */
  reenter = (): void => {};

  constructor(
    readonly random: Dice,
    readonly pool: Pool,
  ) {}

  #number(): number {
    const { roll, pick } = this.random;
    return roll(0, 1) ? pick(ODD_NUMBERS) : pick(EDGES) * pick([1, 1, -1]) + roll(-1, 1);
  }

  junk(): unknown {
    const { roll, pick } = this.random;
    return roll(0, 3) ? pick(JUNK)() : roll(0, 1) ? this.pool.pick() : this.#number();
  }

  /** Detaches or shrinks the memory of a buffer, an ndarray or a Surface. */
  take_memory(victim: unknown): void {
    const holder =
      victim instanceof pygame.Surface ? victim.get_buffer() : ((victim as { data?: unknown })?.data ?? victim);
    const buffer = (ArrayBuffer.isView(holder) ? holder.buffer : holder) as {
      resizable?: true;
      resize(n: number): void;
    };
    if (!types.isArrayBuffer(buffer) || buffer.byteLength === 0) return;
    if (buffer.resizable && this.random.roll(0, 1)) buffer.resize(this.random.roll(0, buffer.byteLength - 1));
    else detach(buffer);
  }

  /**
   * Disturbs a running call: throws, quits a module, takes away the memory of one of `in_use`, or makes another call.
   */
  sabotage(in_use: unknown[]): void {
    const { roll, pick } = this.random;
    const kind = roll(0, 39);
    if (kind < 4) throw new Interruption();
    if (kind < 5) pick([pygame.quit, pygame.display.quit, pygame.mixer.quit, pygame.font.quit, pygame.midi.quit])();
    else if (kind < 7) pygame.display.set_mode([roll(1, 9), roll(1, 9)]);
    else if (kind < 14) this.take_memory(pick(in_use));
    else this.reenter();
  }

  /** The same container, but one of its reads has side effects, and it changes from then on. */
  #trapped(container: Record<string, unknown>, in_use: unknown[]): unknown {
    let reads_left = this.random.roll(1, 6);
    return new Proxy(container, {
      get: (target, key) => {
        const value = Reflect.get(target, key);
        if (--reads_left !== 0) return value;
        const change = Array.isArray(target) ? this.random.roll(0, 2) : 0;
        if (change === 1) target.length = this.random.roll(0, 9);
        if (change === 2) this.spoil(target, in_use);
        this.sabotage(in_use);
        return value;
      },
    });
  }

  /** Replaces one value, at any depth, in a list of arguments or another container. */
  spoil(container: object, in_use: unknown[]): void {
    const { roll, pick } = this.random;
    const slots = container as Record<string, unknown>;
    const keys = Object.keys(slots);
    const key = keys.length && roll(0, 15) ? pick(keys) : String(keys.length);
    let value = slots[key];
    if (is_ndarray(value)) {
      const { data, shape, stride, offset } = value;
      value = slots[key] = { data, shape: [...shape], stride: [...stride], offset };
    } else if (value instanceof pygame.Rect || value instanceof pygame.Vector2 || value instanceof pygame.Color) {
      value = slots[key] = [...value];
    }
    const kind = roll(0, 999);
    if (typeof value === 'number' && kind < 800) slots[key] = this.#number();
    else if (!is_container(value) || kind >= 850) slots[key] = this.junk();
    // Reading one up to the limit takes a good part of a second.
    else if (kind === 0 && roll(0, 3) === 0) slots[key] = endless(value[0]);
    else if (kind < 250) slots[key] = this.#trapped(value, in_use);
    else if (kind < 350) for (const each of Object.keys(value)) value[each] = this.#number();
    else this.spoil(value, in_use);
  }

  /** Changes a private numeric field, to prove that the addon trusts none of them. */
  corrupt_field(victim: object): void {
    const { pick } = this.random;
    const fields = Object.entries(victim).filter(([, value]) => typeof value === 'number');
    if (!fields.length) return;
    const [key, value] = pick(fields);
    Reflect.set(victim, key, pick([-1, value + 1, 2 * value, 300]));
  }
}
