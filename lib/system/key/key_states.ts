/** One boolean for each key, such as `keys[K_LEFT]`. Iterating gives all 512 in scancode order. */
export interface KeyStates extends Iterable<boolean> {
  /** Whether the key with this keycode, or `by_scancode` this scancode, is among them; false for an unknown one. */
  readonly [key: number]: boolean;
  /** The number of scancodes. */
  readonly length: number;
}

export interface Press {
  key: number;
  scancode: number;
}

const SCANCODE_COUNT = 512;

/** Keycodes run beyond a billion, so only the keys in question are stored, and this answers for all others. */
const no_other_key: object = new Proxy(
  {},
  {
    get: (target, name, receiver) =>
      typeof name === 'string' && /^-?\d+$/.test(name) ? false : Reflect.get(target, name, receiver),
  },
);

/** One class gives all snapshots the same shape, which keeps a game's `keys[K_LEFT]` fast. */
class Snapshot implements KeyStates {
  readonly [key: number]: boolean;
  readonly #scancodes: number[] = [];

  constructor(presses: Iterable<Press>, by_scancode: boolean) {
    for (const { key, scancode } of presses) {
      this.#scancodes.push(scancode);
      Object.defineProperty(this, by_scancode ? scancode : key, { value: true, enumerable: true });
    }
  }

  get length(): number {
    return SCANCODE_COUNT;
  }

  [Symbol.iterator](): Iterator<boolean> {
    return Array.from({ length: SCANCODE_COUNT }, (_, scancode) => this.#scancodes.includes(scancode)).values();
  }
}
Object.setPrototypeOf(Snapshot.prototype, no_other_key);

export function key_states(presses: Iterable<Press>, by_scancode: boolean): KeyStates {
  return new Snapshot(presses, by_scancode);
}
