// A test's keyboard and mouse. Each action becomes the device events that real hardware would send.
import { complaint, read_int_in, read_text } from '../base/check.js';
import * as c from '../base/constants/index.js';
import { ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { INT_MAX } from '../base/limits.js';
import { type Point, read_pair_in } from '../math/point.js';
import type { DeviceEvent } from '../system/device_events.js';
import { key as keys } from '../system/index.js';
import { MAX_WHEEL_STEPS } from '../system/mouse/state.js';
import type { Gesture } from './gestures.js';
import { key_for, text_for } from './layout.js';

/** A `K_` constant, or a name that `key.key_code` knows, such as 'space' or 'a'. */
export type KeyLike = number | string;

/** The keywords of a mouse button's actions. */
export interface ButtonKeywords {
  /** Where it acts; by default where the pointer is. */
  pos?: Point | null;
  /** A `BUTTON_` constant; by default the left. */
  button?: number;
}

/** Where a mouse button acts, by default where the pointer is, and which `BUTTON_` it is, by default the left. */
export type ButtonOptions = [pos?: Point | null | ButtonKeywords, button?: number | ButtonKeywords];

const SHORTCUT_KEYS = [c.K_LCTRL, c.K_RCTRL, c.K_LALT, c.K_RALT, c.K_LGUI, c.K_RGUI];

function read_key(call: string, given: unknown): number {
  if (typeof given !== 'string') return read_int_in(call, 'key', given, 0, INT_MAX);
  try {
    return keys.key_code(given);
  } catch (cause) {
    throw new ValueError(complaint(call, 'key', "a K_ constant or a key's name", given), { cause });
  }
}

function move_to(call: string, given: unknown): DeviceEvent {
  return { kind: 'mouse_move', pos: read_pair_in(call, 'pos', given, -INT_MAX, INT_MAX) };
}

function read_button(call: string, options: ButtonOptions): [approach: DeviceEvent[], button: number] {
  const [pos = null, given = c.BUTTON_LEFT] = read_optionals(call, ['pos', 'button'], options);
  const button = read_int_in(call, 'button', given, c.BUTTON_LEFT, c.BUTTON_X2);
  if (button === c.BUTTON_WHEELUP || button === c.BUTTON_WHEELDOWN) {
    throw new ValueError(complaint(call, 'button', 'a real button (mouse_wheel turns the wheel)', given));
  }
  return [pos === null ? [] : [move_to(call, pos)], button];
}

/**
 * The input that a launched game and a simulation share. The keyboard has the US layout.
 *
 * @typeParam Done - What an action returns: a promise if the game is in another process.
 */
export abstract class Controls<Done> {
  readonly #held = new Set<number>();
  readonly #buttons = new Set<number>();
  #caps_lock = false;

  /** Makes a gesture, which may throw, and sends it. @internal */
  abstract _perform(call: string, make: (call: string) => Gesture): Done;

  /** Presses a key and holds it. One that makes a character also sends TEXTINPUT. */
  key_down(key: KeyLike): Done {
    return this._perform('key_down', (call) => ({ now: this.#down(read_key(call, key)) }));
  }

  /** Lets go of a key. */
  key_up(key: KeyLike): Done {
    return this._perform('key_up', (call) => ({ now: this.#up(read_key(call, key)) }));
  }

  /** Taps a key. It stays down for one frame, so that `get_pressed` shows it, or until the next action. */
  press(key: KeyLike): Done {
    return this._perform('press', (call) => {
      const code = read_key(call, key);
      return { now: [...this.#up(code), ...this.#down(code)], next_frame: this.#up(code) };
    });
  }

  /** Types text at once, with Shift where it is needed. A character that has no key comes as TEXTINPUT alone. */
  type(text: string): Done {
    return this._perform('type', (call) => ({
      now: [...read_text(call, 'text', text).replaceAll('\r\n', '\n')].flatMap((character) => this.#type(character)),
    }));
  }

  /** Moves the pointer to a position on the screen. */
  mouse_move(pos: Point): Done {
    return this._perform('mouse_move', (call) => ({ now: [move_to(call, pos)] }));
  }

  /** Presses a mouse button and holds it. */
  mouse_down(...options: ButtonOptions): Done {
    return this._perform('mouse_down', (call) => {
      const [approach, button] = read_button(call, options);
      return { now: [...approach, ...this.#push(button)] };
    });
  }

  /** Lets go of a mouse button. */
  mouse_up(...options: ButtonOptions): Done {
    return this._perform('mouse_up', (call) => {
      const [approach, button] = read_button(call, options);
      return { now: [...approach, ...this.#lift(button)] };
    });
  }

  /** Clicks. The button stays down for one frame, or until the next action. */
  click(...options: ButtonOptions): Done {
    return this._perform('click', (call) => {
      const [approach, button] = read_button(call, options);
      return { now: [...this.#lift(button), ...approach, ...this.#push(button)], next_frame: this.#lift(button) };
    });
  }

  /** Turns the wheel by whole steps: `y` up and `x` to the right. */
  mouse_wheel(y: number, x = 0): Done {
    return this._perform('mouse_wheel', (call) => {
      const steps = (name: string, given: number): number =>
        read_int_in(call, name, given, -MAX_WHEEL_STEPS, MAX_WHEEL_STEPS);
      return { now: [{ kind: 'mouse_wheel', y: steps('y', y), x: steps('x', x) }] };
    });
  }

  /** Lets go of every key and mouse button. */
  release_all(): Done {
    return this._perform('release_all', () => ({
      now: [
        ...[...this.#held].flatMap((key) => this.#up(key)),
        ...[...this.#buttons].flatMap((button) => this.#lift(button)),
      ],
    }));
  }

  #push(button: number): DeviceEvent[] {
    if (this.#buttons.has(button)) return [];
    this.#buttons.add(button);
    return [{ kind: 'mouse_button', down: true, button }];
  }

  #lift(button: number): DeviceEvent[] {
    return this.#buttons.delete(button) ? [{ kind: 'mouse_button', down: false, button }] : [];
  }

  #is_shifted(): boolean {
    return this.#held.has(c.K_LSHIFT) || this.#held.has(c.K_RSHIFT);
  }

  #down(key: number): DeviceEvent[] {
    if (this.#held.has(key)) return [];
    this.#held.add(key);
    if (key === c.K_CAPSLOCK) this.#caps_lock = !this.#caps_lock;
    const is_shortcut = SHORTCUT_KEYS.some((modifier) => this.#held.has(modifier));
    const text = is_shortcut ? '' : text_for(key, this.#is_shifted(), this.#caps_lock);
    return [{ kind: 'key', down: true, key }, ...(text ? [{ kind: 'text', text } as const] : [])];
  }

  #up(key: number): DeviceEvent[] {
    return this.#held.delete(key) ? [{ kind: 'key', down: false, key }] : [];
  }

  #type(character: string): DeviceEvent[] {
    const found = key_for(character, this.#caps_lock);
    if (!found) return [{ kind: 'text', text: character }];
    const chord = found.shift && !this.#is_shifted() ? [c.K_LSHIFT, found.key] : [found.key];
    const presses = [...this.#up(found.key), ...chord.flatMap((key) => this.#down(key))];
    return [...presses, ...chord.toReversed().flatMap((key) => this.#up(key))];
  }
}
