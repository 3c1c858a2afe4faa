import { type Point, read_point } from '../../math/point.js';
import type { VirtualJoystick } from '../joystick.js';
import type { GameProcess } from './process.js';

/** Operates a launched game's virtual joystick. The game sees each control's latest state in its next frame. */
export class RemoteJoystick {
  readonly #send: (method: keyof VirtualJoystick, ...args: unknown[]) => Promise<void>;

  /** @internal */
  constructor(game: GameProcess, joystick: number) {
    this.#send = (method, ...args) => game.request(method, 'call_joystick', joystick, method, args);
  }

  /** Moves an axis to a position from -1 to 1. */
  set_axis(index: number, value: number): Promise<void> {
    return this.#send('set_axis', index, value);
  }

  /** Presses or releases a button. */
  set_button(index: number, down: boolean): Promise<void> {
    return this.#send('set_button', index, down);
  }

  /** Moves a hat; each of x and y is -1, 0 or 1, and up is +1. */
  async set_hat(index: number, value: Point): Promise<void> {
    await this.#send('set_hat', index, read_point('set_hat', 'value', value));
  }

  /** Unplugs it. */
  remove(): Promise<void> {
    return this.#send('remove');
  }
}
