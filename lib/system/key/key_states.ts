/** One boolean for each key, such as `keys[K_LEFT]`. Iterating gives all 512 in scancode order. */
export interface KeyStates extends Iterable<boolean> {
  /** The state of the key with this keycode or, with `by_scancode`, this scancode; false for an unknown key. */
  readonly [key: number]: boolean;
  /** The number of scancodes. */
  readonly length: number;
}

export interface Press {
  key: number;
  scancode: number;
}

const SCANCODE_COUNT = 512;
const MAX_STORED = 1024;
let stored_count = 0;

/**
 * Keycodes go beyond a billion, so a snapshot stores only its own keys, and this answers false for the others. It then
 * stores that answer on the prototype, because a game asks for the same keys in every frame and a Proxy is slow.
 */
const no_other_key: object = new Proxy({} as object, {
  get(target, name, receiver): unknown {
    if (typeof name !== 'string' || !/^-?\d+$/.test(name)) return Reflect.get(target, name, receiver);
    if (stored_count++ < MAX_STORED)
      Object.defineProperty(KeySnapshot.prototype, name, { value: false, writable: true });
    return false;
  },
});

/** Using one class gives all snapshots the same hidden class, which keeps a game's `keys[K_LEFT]` fast. */
export class KeySnapshot implements KeyStates {
  readonly [key: number]: boolean;
  readonly #presses: Press[];

  constructor(presses: readonly Press[], by_scancode: boolean) {
    this.#presses = presses.slice();
    for (let i = 0; i < presses.length; i++) {
      Object.defineProperty(this, by_scancode ? presses[i].scancode : presses[i].key, {
        value: true,
        enumerable: true,
      });
    }
  }

  get length(): number {
    return SCANCODE_COUNT;
  }

  *[Symbol.iterator](): Iterator<boolean> {
    for (let i = 0; i < SCANCODE_COUNT; i++) yield this.#presses.some(({ scancode }) => scancode === i);
  }
}
Object.setPrototypeOf(KeySnapshot.prototype, no_other_key);
