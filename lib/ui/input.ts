// Turns the events of keys and pads into commands, and repeats one that is held.
import * as pygame from '../pygame.js';
import { pad_with } from './pads.js';

export type Direction = 'left' | 'right' | 'up' | 'down';
export type Command = Direction | 'next' | 'previous' | 'accept' | 'cancel' | 'page_up' | 'page_down' | 'home' | 'end';

export interface Keystroke {
  key: number;
  scancode: number;
  mod: number;
}

export interface Input {
  /** Null for a key that means nothing outside a text field. */
  command: Command | null;
  /** Null for a pad. */
  keystroke: Keystroke | null;
  is_repeat: boolean;
  /** Reads the device. */
  is_held(): boolean;
}

const REPEAT_DELAY_MS = 400;
const REPEAT_INTERVAL_MS = 60;
/** A stick counts from the first tilt until it is back within the second, so that a trembling one counts once. */
const [TILTED, CENTRED] = [0.6, 0.35];
const AXIS_RANGE = 32767;

const KEYS = new Map<number, Command>([
  [pygame.K_LEFT, 'left'],
  [pygame.K_RIGHT, 'right'],
  [pygame.K_UP, 'up'],
  [pygame.K_DOWN, 'down'],
  [pygame.K_TAB, 'next'],
  [pygame.K_RETURN, 'accept'],
  [pygame.K_KP_ENTER, 'accept'],
  [pygame.K_SPACE, 'accept'],
  [pygame.K_ESCAPE, 'cancel'],
  [pygame.K_PAGEUP, 'page_up'],
  [pygame.K_PAGEDOWN, 'page_down'],
  [pygame.K_HOME, 'home'],
  [pygame.K_END, 'end'],
]);

const CONTROLLER_BUTTONS = new Map<number, Command>([
  [pygame.CONTROLLER_BUTTON_DPAD_LEFT, 'left'],
  [pygame.CONTROLLER_BUTTON_DPAD_RIGHT, 'right'],
  [pygame.CONTROLLER_BUTTON_DPAD_UP, 'up'],
  [pygame.CONTROLLER_BUTTON_DPAD_DOWN, 'down'],
  [pygame.CONTROLLER_BUTTON_A, 'accept'],
  [pygame.CONTROLLER_BUTTON_B, 'cancel'],
  [pygame.CONTROLLER_BUTTON_LEFTSHOULDER, 'previous'],
  [pygame.CONTROLLER_BUTTON_RIGHTSHOULDER, 'next'],
]);

const JOYSTICK_BUTTONS = new Map<number, Command>([
  [0, 'accept'],
  [1, 'cancel'],
  [4, 'previous'],
  [5, 'next'],
]);

function is_key_down(key: number): boolean {
  return pygame.display.get_init() && pygame.key.get_pressed()[key];
}

function keys_repeat(): boolean {
  return pygame.display.get_init() && pygame.key.get_repeat()[0] > 0;
}

function direction_of(axis: number, value: number): Direction {
  return axis === 0 ? (value < 0 ? 'left' : 'right') : value < 0 ? 'up' : 'down';
}

function pad_input(command: Command | undefined, is_held: () => boolean): Input | null {
  return command ? { command, keystroke: null, is_repeat: false, is_held } : null;
}

/** Whether this is a joystick's event from a pad that also reports it as a controller's. */
export function is_duplicate(event: pygame.Event): boolean {
  const { type } = event;
  if (type !== pygame.JOYBUTTONDOWN && type !== pygame.JOYHATMOTION && type !== pygame.JOYAXISMOTION) return false;
  return Boolean(pad_with(event.instance_id).controller) && pygame.controller.get_eventstate();
}

/** Whether a joystick's event is one that a menu with the focus always uses. */
export function steers(event: pygame.Event): boolean {
  if (event.type === pygame.JOYBUTTONDOWN) return JOYSTICK_BUTTONS.get(event.button) === 'accept';
  return event.type === pygame.JOYHATMOTION || (event.type === pygame.JOYAXISMOTION && event.axis < 2);
}

export class InputReader {
  #held: { input: Input; due_ms: number } | null = null;
  /** The one direction in which a stick is tilted. `read` gives undefined if there is no such device. */
  #tilt: { pad: number; axis: number; sign: number; read(): number | undefined } | null = null;
  #hat: Direction | null = null;
  /** After `key.set_repeat`, a KEYDOWN of one of these is a repeat. It may have been pressed before the menu opened. */
  #keys_down = new Set<number>();

  /** The input that an event begins, if any. */
  read(event: pygame.Event): Input | null {
    switch (event.type) {
      case pygame.KEYDOWN:
        return this.#read_key(event);
      case pygame.KEYUP:
        this.#keys_down.delete(event.key);
        return null;
      case pygame.CONTROLLERBUTTONDOWN: {
        const { instance_id, button } = event;
        const is_held = (): boolean => Boolean(pad_with(instance_id).controller?.get_button(button));
        return pad_input(CONTROLLER_BUTTONS.get(button), is_held);
      }
      case pygame.JOYBUTTONDOWN: {
        const { instance_id, button } = event;
        const is_held = (): boolean => Boolean(pad_with(instance_id).joystick?.get_button(button));
        return pad_input(JOYSTICK_BUTTONS.get(button), is_held);
      }
      case pygame.CONTROLLERAXISMOTION: {
        const { instance_id, axis, value } = event;
        return this.#read_axis(instance_id, axis, value / AXIS_RANGE, () => {
          const { controller } = pad_with(instance_id);
          return controller ? controller.get_axis(axis) / AXIS_RANGE : undefined;
        });
      }
      case pygame.JOYAXISMOTION: {
        const { instance_id, axis, value } = event;
        return this.#read_axis(instance_id, axis, value, () => pad_with(instance_id).joystick?.get_axis(axis));
      }
      case pygame.JOYHATMOTION:
        return this.#read_hat(event.instance_id, event.hat, event.value);
      default:
        return null;
    }
  }

  /** Starts to repeat an input. After `key.set_repeat`, keys repeat by themselves. */
  hold(input: Input | null): void {
    const repeats_itself = input?.keystroke && keys_repeat();
    this.#held = input && !repeats_itself ? { input, due_ms: pygame.time.get_ticks() + REPEAT_DELAY_MS } : null;
  }

  /** The held input, if it is due again. It reads the devices, since a menu that was closed misses their events. */
  poll(now_ms: number): Input | null {
    if (keys_repeat()) this.#keys_down = new Set([...KEYS.keys()].filter(is_key_down));
    if (this.#tilt && (this.#tilt.read() ?? this.#tilt.sign) * this.#tilt.sign < CENTRED) this.#tilt = null;
    if (this.#held && !this.#held.input.is_held()) this.#held = null;
    if (!this.#held || now_ms < this.#held.due_ms) return null;
    this.#held.due_ms = now_ms + REPEAT_INTERVAL_MS;
    return { ...this.#held.input, is_repeat: true };
  }

  #read_key({ key, scancode = 0, mod = 0 }: Pick<Keystroke, 'key'> & Partial<Keystroke>): Input {
    const is_held = (): boolean => is_key_down(key);
    const named = KEYS.get(key) ?? null;
    // Alt+Enter and Alt+Tab belong to the game and the desktop.
    const is_reserved = mod & pygame.KMOD_ALT && (named === 'accept' || named === 'next');
    const command = is_reserved ? null : named === 'next' && mod & pygame.KMOD_SHIFT ? 'previous' : named;
    const is_repeat = keys_repeat() && this.#keys_down.has(key) && is_held();
    if (named) this.#keys_down.add(key);
    return { command, keystroke: { key, scancode, mod }, is_repeat, is_held };
  }

  #read_axis(pad: number, axis: number, value: number, read: () => number | undefined): Input | null {
    if (axis !== 0 && axis !== 1) return null;
    if (this.#tilt?.pad === pad) {
      if (this.#tilt.axis !== axis || value * this.#tilt.sign >= CENTRED) return null;
      this.#tilt = null;
    }
    if (!(Math.abs(value) >= TILTED)) return null;
    const sign = Math.sign(value);
    this.#tilt = { pad, axis, sign, read };
    return pad_input(direction_of(axis, sign), () => (read() ?? 0) * sign >= CENTRED);
  }

  #read_hat(pad: number, hat: number, [x, y]: readonly number[]): Input | null {
    // A thumb that rolls through a diagonal has not pressed again.
    if (x !== 0 && y !== 0) return null;
    // A hat's y grows upward.
    const direction = x !== 0 ? direction_of(0, x) : y !== 0 ? direction_of(1, -y) : null;
    const is_new = direction !== this.#hat || !this.#held;
    this.#hat = direction;
    if (!direction || !is_new) return null;
    return pad_input(direction, () => {
      const [now_x, now_y] = pad_with(pad).joystick?.get_hat(hat) ?? [0, 0];
      return now_x * x + now_y * y > 0;
    });
  }
}
