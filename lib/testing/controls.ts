// A test's keyboard, mouse and desktop. Each action sends the same device events as real hardware would.
import { complaint, read_flag, read_int_in, read_text } from '../base/check.js';
import * as c from '../base/constants/index.js';
import { ValueError } from '../base/errors.js';
import { read_path } from '../base/files.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { INT_MAX } from '../base/limits.js';
import { type Point, read_pair_in } from '../math/point.js';
import type { DeviceEvent } from '../system/device_events.js';
import { BaseEvent, attributes_of } from '../system/event/base_event.js';
import { key as keys } from '../system/index.js';
import { MAX_CLICKS, MAX_WHEEL_STEPS } from '../system/mouse/state.js';
import { MAX_WINDOW_SIDE } from '../system/window/arguments.js';
import type { FocusState, InputAction } from './input_feed.js';
import { read_pixel_scale } from './options.js';
import { key_for, text_for } from './us_keyboard.js';

/** A `K_` constant, or a name that `key.key_code` knows, such as 'space' or 'a'. */
export type KeyLike = number | string;

/** The keywords of a mouse button's actions. */
export interface ButtonKeywords {
  /** Where to press or release it. The default is the pointer's position. */
  pos?: Point | null;
  /** A `BUTTON_` constant. The default is the left button. */
  button?: number;
  /** The event's `clicks`. By default, as with a real mouse, a press within 500 ms and 32 pixels of the last counts up. */
  clicks?: number;
}

/** The position, the `BUTTON_` constant and the count of clicks. The defaults are the pointer's position and the left button. */
export type ButtonOptions = [
  pos?: Point | null | ButtonKeywords,
  button?: number | ButtonKeywords,
  clicks?: number | ButtonKeywords,
];

/** The keywords of `mouse_wheel`. */
export interface WheelKeywords {
  /** The steps to the right. */
  x?: number;
  /** Where the pointer moves first. */
  pos?: Point | null;
}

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

function read_button(call: string, options: ButtonOptions): [move: DeviceEvent[], button: number, clicks?: number] {
  const [pos = null, given = c.BUTTON_LEFT, clicks] = read_optionals(call, ['pos', 'button', 'clicks'], options);
  const button = read_int_in(call, 'button', given, c.BUTTON_LEFT, c.BUTTON_X2);
  if (button === c.BUTTON_WHEELUP || button === c.BUTTON_WHEELDOWN) {
    throw new ValueError(complaint(call, 'button', 'a real button (mouse_wheel turns the wheel)', given));
  }
  const count = clicks === undefined ? undefined : read_int_in(call, 'clicks', clicks, 1, MAX_CLICKS);
  return [pos === null ? [] : [move_to(call, pos)], button, count];
}

/** Copies the attributes through JSON, since a recording must be able to store them. */
function read_attributes(call: string, attributes: object): Record<string, unknown> {
  const check = (name: string, value: unknown): unknown => {
    const is_simple =
      typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value) || value == null;
    if (is_simple || Array.isArray(value) || is_plain_object(value)) return value;
    throw new TypeError(complaint(call, `the attribute ${name}`, 'what JSON can hold', value));
  };
  return JSON.parse(JSON.stringify(attributes, check)) as Record<string, unknown>;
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

  /** Builds an action, which may throw, and sends it. @internal */
  abstract _perform(call: string, make: (call: string) => InputAction): Done;

  /** Presses a key and holds it. A key that types a character also sends TEXTINPUT. */
  key_down(key: KeyLike): Done {
    return this._perform('key_down', (call) => ({ now: this.#down(read_key(call, key)) }));
  }

  /** Releases a key. */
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
      const [move, button, clicks] = read_button(call, options);
      return { now: [...move, ...this.#push(button, clicks)] };
    });
  }

  /** Releases a mouse button. */
  mouse_up(...options: ButtonOptions): Done {
    return this._perform('mouse_up', (call) => {
      const [move, button, clicks] = read_button(call, options);
      return { now: [...move, ...this.#release_button(button, clicks)] };
    });
  }

  /** Clicks. The button stays down for one frame, or until the next action. */
  click(...options: ButtonOptions): Done {
    return this._perform('click', (call) => {
      const [move, button, clicks] = read_button(call, options);
      return {
        now: [...this.#release_button(button), ...move, ...this.#push(button, clicks)],
        next_frame: this.#release_button(button),
      };
    });
  }

  /** Turns the wheel by whole steps: `y` up and `x` to the right. With `pos`, the pointer moves there first. */
  mouse_wheel(y: number, x?: number | WheelKeywords, pos?: Point | null | WheelKeywords): Done;
  mouse_wheel(y: number, ...optionals: unknown[]): Done {
    return this._perform('mouse_wheel', (call) => {
      const [x = 0, pos = null] = read_optionals(call, ['x', 'pos'], optionals);
      const move = pos === null ? [] : [move_to(call, pos)];
      const steps = (name: string, given: unknown): number =>
        read_int_in(call, name, given, -MAX_WHEEL_STEPS, MAX_WHEEL_STEPS);
      return { now: [...move, { kind: 'mouse_wheel', y: steps('y', y), x: steps('x', x) }] };
    });
  }

  /** Releases every key and mouse button. */
  release_all(): Done {
    return this._perform('release_all', () => ({
      now: [
        ...[...this.#held].flatMap((key) => this.#up(key)),
        ...[...this.#buttons].flatMap((button) => this.#release_button(button)),
      ],
    }));
  }

  /**
   * Resizes the window as a player would, within its limits. The game gets VIDEORESIZE and WINDOWRESIZED.
   *
   * @throws error if the window is not resizable, or is fullscreen.
   */
  resize(size: Point): Done {
    return this._perform('resize', (call) => ({
      now: [],
      resize: read_pair_in(call, 'size', size, 1, MAX_WINDOW_SIDE),
    }));
  }

  /**
   * Moves the game to a screen with this many pixels to a point, from 1 to 4. A window with `allow_high_dpi` gets a larger
   * or smaller Surface, and VIDEORESIZE.
   */
  set_pixel_scale(scale: number): Done {
    return this._perform('set_pixel_scale', (call) => ({
      now: [],
      pixel_scale: read_pixel_scale(call, 'scale', scale),
    }));
  }

  /** Gives or takes the keyboard focus. Gaining it restores a minimised window, and losing it releases every key. */
  set_focus(has_focus: boolean): Done {
    return this._perform('set_focus', (call) =>
      this.#set_focus_state(read_flag(call, 'has_focus', has_focus) ? 'focused' : 'behind'),
    );
  }

  /** Minimises the window, which loses the focus, until `restore` or `set_focus(true)`. */
  minimize(): Done {
    return this._perform('minimize', () => this.#set_focus_state('minimized'));
  }

  /** Restores a minimised window, and gives it the focus. */
  restore(): Done {
    return this._perform('restore', () => this.#set_focus_state('focused'));
  }

  /** Drops a file on the window: DROPBEGIN, DROPFILE and DROPCOMPLETE. The file need not exist. */
  drop_file(path: string | URL): Done {
    return this._perform('drop_file', (call) => {
      const file = read_path(call, 'path', path);
      const now: DeviceEvent[] = [
        { kind: 'other', type: c.DROPBEGIN },
        { kind: 'other', type: c.DROPFILE, attributes: { file } },
        { kind: 'other', type: c.DROPCOMPLETE },
      ];
      return { now, needs_window: true };
    });
  }

  /**
   * Puts an event in the game's queue, as `event.post` does: it changes no key's or mouse's state. Its attributes travel as
   * JSON, so a Vector2 or Rect arrives as an array.
   *
   * @example
   * await game.post(new pygame.event.Event(pygame.USEREVENT, { points: 10 }));
   * await game.post(pygame.USEREVENT, { points: 10 });
   */
  post(event: { readonly type: number } | number, attributes: object = {}): Done {
    return this._perform('post', (call) => {
      const given_type = typeof event === 'object' && event !== null ? event.type : event;
      const type = read_int_in(call, "the event's type", given_type, c.NOEVENT, c.NUMEVENTS - 1);
      const own = typeof event === 'object' ? attributes_of(event as BaseEvent) : {};
      const all = { ...own, ...attributes_of(new BaseEvent(type, attributes)) };
      return { now: [{ kind: 'posted', type, attributes: read_attributes(call, all) }] };
    });
  }

  #set_focus_state(state: FocusState): InputAction {
    // As on a real desktop, losing the focus releases the keys.
    if (state !== 'focused') this.#held.clear();
    return { now: [], window: state };
  }

  #push(button: number, clicks?: number): DeviceEvent[] {
    if (this.#buttons.has(button)) return [];
    this.#buttons.add(button);
    return [{ kind: 'mouse_button', down: true, button, clicks }];
  }

  #release_button(button: number, clicks?: number): DeviceEvent[] {
    return this.#buttons.delete(button) ? [{ kind: 'mouse_button', down: false, button, clicks }] : [];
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
