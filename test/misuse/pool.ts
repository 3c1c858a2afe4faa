// The objects that calls are made on and with. Whatever a call returns joins them.
import { types } from 'node:util';
import { Mask, type NumberArray, Surface } from 'tsgame';
import type { dice } from '../support/surfaces.ts';

export type Dice = ReturnType<typeof dice>;

const MAX_PER_CLASS = 16;
/** Work on a larger one is expected to be slow. */
const MAX_PIXELS = 2 ** 17;

export function is_ndarray(value: unknown): value is NumberArray {
  return value instanceof Object && !types.isProxy(value) && 'stride' in value && 'pick' in value;
}

function is_large(value: object): boolean {
  if (ArrayBuffer.isView(value)) return value.byteLength > 4 * MAX_PIXELS;
  if (!(value instanceof Surface || value instanceof Mask)) return false;
  try {
    const [width, height] = value.get_size();
    return width * height > MAX_PIXELS;
  } catch {
    // It belonged to a window that has closed.
    return false;
  }
}

export class Pool {
  readonly #by_class = new Map<string, object[]>();

  constructor(readonly random: Dice) {}

  /** Keeps instances, alone or in a list. Strings are never kept: one may be the path of a file that is not ours. */
  add(value: unknown, depth = 0): void {
    if (typeof value !== 'object' || value === null || is_large(value)) return;
    if (Array.isArray(value)) {
      if (depth < 2) for (const item of value.slice(0, 3)) this.add(item, depth + 1);
      return;
    }
    if (ArrayBuffer.isView(value)) this.#keep('ArrayBufferView', value);
    if (is_ndarray(value)) return this.#keep('NdArray', value);
    for (let above = Object.getPrototypeOf(value); above; above = Object.getPrototypeOf(above)) {
      if (Object.hasOwn(above, 'constructor')) this.#keep(above.constructor.name, value);
    }
  }

  #keep(name: string, value: object): void {
    const kept = this.#by_class.get(name) ?? [];
    this.#by_class.set(name, kept);
    if (kept.includes(value)) return;
    kept[kept.length < MAX_PER_CLASS ? kept.length : this.random.roll(0, MAX_PER_CLASS - 1)] = value;
  }

  /** An instance of the class, or of any class. */
  pick(name = this.random.pick([...this.#by_class.keys()])): object | undefined {
    const kept = this.#by_class.get(name);
    return kept && this.random.pick(kept);
  }

  clear(): void {
    this.#by_class.clear();
  }
}
