import { read_finite, read_int_in } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { type ColorLike, read_color } from '../../math/color/index.js';
import { limit } from '../../math/rounding.js';
import { query } from '../queries.js';
import { input } from '../native.js';
import type { ControlState, DeviceKind, JoystickDevice } from './state.js';
import { close_device, open_device } from './subsystem.js';

/** The base of Joystick and Controller. A device stays open until its own `quit`, or its module's. */
export abstract class GameDevice {
  /** @internal */
  readonly _device: JoystickDevice;
  readonly #kind: DeviceKind;
  readonly #class_name: string;

  /** @internal */
  constructor(device: JoystickDevice, kind: DeviceKind) {
    this._device = device;
    this.#kind = kind;
    this.#class_name = kind === 'joystick' ? 'Joystick' : 'Controller';
    open_device(this.#class_name, device, kind, this);
  }

  /** The state of the device, which must be open. @internal */
  _controls(method: string): ControlState {
    const controls = this._device[this.#kind];
    if (controls.instance) return controls;
    throw new error(`${this.#class_name}.${method}: the device is not initialized, because quit() has closed it`);
  }

  /** Opens the device again after `quit`. */
  init(): void {
    open_device(`${this.#class_name}.init`, this._device, this.#kind, this);
  }

  /** Closes the device, which stops its events. Calling it again does nothing. */
  quit(): void {
    close_device(this._device, this.#kind);
  }

  /** Whether the device is open. */
  get_init(): boolean {
    return this._device[this.#kind].instance !== null;
  }

  /**
   * Runs the two motors, each at a strength from 0 to 1, for `duration` ms. With 0, they run until `stop_rumble`.
   *
   * @returns False if the device has none.
   */
  rumble(low_frequency: number, high_frequency: number, duration: number): boolean {
    const call = `${this.#class_name}.rumble`;
    const strength = (name: string, given: unknown): number =>
      Math.trunc(0xffff * limit(read_finite(call, name, given), 0, 1));
    const [low, high] = [strength('low_frequency', low_frequency), strength('high_frequency', high_frequency)];
    const duration_ms = read_int_in(call, 'duration', duration, 0, 2 ** 32 - 1);
    this._controls('rumble');
    return query('has_rumble', this._device.id, () => input.rumble(this._device.id, low, high, duration_ms));
  }

  /** Stops the motors. */
  stop_rumble(): void {
    this._controls('stop_rumble');
    input.rumble(this._device.id, 0, 0, 0);
  }

  /**
   * Sets the colour of the device's light.
   *
   * @returns False if it has none.
   */
  set_led(color: ColorLike): boolean {
    const rgba = read_color(`${this.#class_name}.set_led`, 'color', color);
    this._controls('set_led');
    return query('has_led', this._device.id, () => input.set_led(this._device.id, rgba));
  }
}
