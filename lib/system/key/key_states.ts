/** One boolean for each key, indexed by keycode: `keys[K_LEFT]`. Iterating gives all 512 in scancode order. */
export interface KeyStates extends Iterable<boolean> {
  /** Whether the key with this keycode is among them; false for an unknown one. */
  readonly [key: number]: boolean;
  /** The number of scancodes. */
  readonly length: number;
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

export function key_states(presses: Iterable<{ key: number; scancode: number }>): KeyStates {
  const scancodes = new Set<number>();
  const states = Object.create(no_other_key, {
    length: { value: SCANCODE_COUNT },
    [Symbol.iterator]: {
      value: () => Array.from({ length: SCANCODE_COUNT }, (_, scancode) => scancodes.has(scancode)).values(),
    },
  }) as KeyStates;
  for (const { key, scancode } of presses) {
    scancodes.add(scancode);
    Object.defineProperty(states, key, { value: true, enumerable: true });
  }
  return states;
}
