// Arguments of the declared types. A type says little about which numbers and strings will do, so those of calls
// that succeed are remembered and used again.
import { readFileSync } from 'node:fs';
import ndarray from 'ndarray';
import { constants } from 'tsgame';
import type { Call, Part, Shape } from './declarations.ts';
import type { Dice, Pool } from './pool.ts';
import { FILE_NAMES, MAPPING, SIZES } from './setup.ts';

/** None has a slash, so as paths they all stay in the working directory. */
const WORDS = [
  ...['red', 'gold', '#10203040', '', 'a', 'space', 'Two\nlines é 😀', 'text;plain', 'png', 'ogg', 'b.png', 'C4', 'b0'],
  ...['X', '.', 'X.X.X.X.', 'GENERIC', MAPPING, 'M1 1 9 2Q4 9 0 5a3 2 9 1 0 4 4zc9 9-9 9 2 0'],
];
const USUAL_NUMBERS = [8, 16, -16, 24, 32, 90, 255, 256, 22050, 44100, -1];
/** The constants, in families such as BLEND and K, so that small families are picked as often as large ones. */
const FAMILIES = Object.values(
  Object.entries(constants).reduce<Record<string, unknown[]>>((families, [name, value]) => {
    if (typeof value === 'number') (families[/^[A-Z]+_/.exec(name)?.[0] ?? ''] ??= []).push(value);
    return families;
  }, {}),
);
const MAX_REMEMBERED = 12;

export class GoodValues {
  /** What a callback does before it returns. */
  on_callback = (): void => {};
  /** The objects of the call being prepared. */
  in_use: object[] = [];
  readonly #accepted = new Map<string, unknown[]>();
  #tried: [place: string, value: unknown][] = [];
  #size = SIZES[0];

  constructor(
    readonly random: Dice,
    readonly pool: Pool,
  ) {}

  arguments_for(call: Call, receiver: object): unknown[] {
    [this.in_use, this.#tried, this.#size] = [[receiver], [], this.random.pick(SIZES)];
    return this.#list(this.random.pick(call.overloads), call.name);
  }

  /** Notes that the last arguments were accepted. */
  remember(): void {
    for (const [place, value] of this.#tried) {
      const known = this.#accepted.get(place) ?? [];
      if (!known.includes(value)) this.#accepted.set(place, [value, ...known].slice(0, MAX_REMEMBERED));
    }
  }

  #list(parts: Part[], place: string): unknown[] {
    const values: unknown[] = [];
    for (const { name, shape, optional, spread } of parts) {
      if (optional && this.random.roll(0, 2) === 0) break;
      const value = this.#make(shape, `${place} ${name}`);
      values.push(...(spread && Array.isArray(value) ? value : [value]));
    }
    return values;
  }

  #learned(place: string, guess: () => unknown, odds_of_reuse = 3): unknown {
    const known = this.#accepted.get(place);
    const value = known && this.random.roll(0, odds_of_reuse) ? this.random.pick(known) : guess();
    this.#tried.push([place, value]);
    return value;
  }

  #number(): unknown {
    const { roll, pick } = this.random;
    const kind = roll(0, 11);
    if (kind < 4) return roll(0, 2 ** kind);
    if (kind < 6) return roll(-10, 80);
    if (kind < 8) return roll(0, 1000) / pick([1000, 1000, -7, 7]);
    return kind < 10 ? pick(USUAL_NUMBERS) : pick(pick(FAMILIES));
  }

  #instance(name: string): unknown {
    const { roll, pick } = this.random;
    const word_or_rect = (): unknown => (roll(0, 1) ? pick(WORDS) : this.pool.pick('Rect'));
    if (/Map$/.test(name)) return new Map([[word_or_rect(), word_or_rect()]]);
    if (/^(ArrayBufferView|Uint8Array)$/.test(name) && roll(0, 1)) {
      const length = this.#size[0] * this.#size[1] * roll(1, 4);
      return roll(0, 2) ? new Uint8Array(length).fill(roll(0, 255)) : readFileSync(pick(FILE_NAMES));
    }
    const alias = this.in_use.find((value) => value.constructor?.name === name);
    const value = alias && roll(0, 3) === 0 ? alias : this.pool.pick(name);
    if (value) this.in_use.push(value);
    return value;
  }

  #ndarray(): unknown {
    const { roll, pick } = this.random;
    if (roll(0, 2) === 0) return this.#instance('NdArray');
    const shape = pick([this.#size, this.#size, [...this.#size, 3], [16, 2], [3]]);
    const Items = pick([Uint8Array, Int16Array, Uint32Array, Float64Array]);
    return ndarray(new Items(shape.reduce((a: number, b: number) => a * b)).fill(roll(0, 255)), shape);
  }

  #make(shape: Shape, place: string): unknown {
    const { roll, pick } = this.random;
    switch (shape.kind) {
      case 'literal':
        return shape.value;
      case 'number':
        return this.#learned(`${place} number`, () => this.#number());
      case 'string':
        return this.#learned(`${place} string`, () => pick(pick([WORDS, FILE_NAMES])));
      case 'any':
        return roll(0, 1) ? this.pool.pick() : this.#number();
      case 'instance':
        return this.#instance(shape.name);
      case 'union': {
        const index = this.#learned(`${place} option`, () => roll(0, shape.options.length - 1)) as number;
        return this.#make(shape.options[index % shape.options.length], place);
      }
      case 'list': {
        if (/size$/.test(place) && roll(0, 1)) return [...this.#size];
        const lengths = shape.item.kind === 'number' ? [2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 4, 256] : [0, 1, 2, 3, 4, 8];
        // One call may take many points, so an accepted length is nearly always reused.
        const length = this.#learned(`${place} length`, () => pick(lengths), shape.item.kind === 'number' ? 20 : 2);
        return Array.from({ length: length as number }, () => this.#make(shape.item, `${place} item`));
      }
      case 'tuple':
        return this.#list(shape.parts, place);
      case 'record': {
        if (shape.parts.some(({ name }) => name === 'stride')) return this.#ndarray();
        const given = shape.parts.filter(({ optional }) => !optional || roll(0, shape.parts.length) < 2);
        return Object.fromEntries(given.map((part) => [part.name, this.#make(part.shape, `${place} ${part.name}`)]));
      }
      case 'function': {
        // A stream that never ends is read up to the limit of a gibibyte, which takes seconds.
        const results = [1, 2].map(() => this.#make(shape.result, `${place} result`));
        return () => (this.on_callback(), place.endsWith(' read') ? results.pop() : pick(results));
      }
    }
  }
}
