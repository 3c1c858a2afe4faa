import { query } from '../queries.js';
import { input } from '../native.js';
import { GameDevice } from './game_device.js';
import { axis_value, devices, hat_value } from './state.js';
import { item_at, require_joysticks } from './subsystem.js';

/** SDL numbers them from -1. */
const POWER_LEVELS = ['unknown', 'empty', 'low', 'medium', 'full', 'wired', 'max'] as const;

/** A joystick or gamepad, with its controls by number. After it is unplugged, every control reads 0. */
export class Joystick extends GameDevice {
  /** Opens the device at an index below `joystick.get_count()`. If it is already open, this returns the same object. */
  constructor(id: number) {
    require_joysticks('Joystick');
    super(item_at('Joystick', 'id', id, devices), 'joystick');
    return this._device.joystick.instance as Joystick;
  }

  /** Its index when it was opened. Indexes shift as devices are unplugged, so prefer `get_instance_id`. */
  get_id(): number {
    return this._device.opened_index;
  }

  /** The `instance_id` of its events. It is unique to this device. */
  get_instance_id(): number {
    return this._device.id;
  }

  /** 32 hexadecimal digits that identify its model. */
  get_guid(): string {
    return this._device.guid;
  }

  /** The system's name for it. */
  get_name(): string {
    return this._device.name;
  }

  /** The state of its battery. */
  get_power_level(): 'unknown' | 'empty' | 'low' | 'medium' | 'full' | 'wired' | 'max' {
    this._controls('get_power_level');
    return POWER_LEVELS[query('power_level', this._device.id, () => input.get_power_level(this._device.id)) + 1];
  }

  /** How many axes it has. */
  get_numaxes(): number {
    return this._controls('get_numaxes').axes.length;
  }

  /** An axis's position from -1 to 1, with no dead zone. A trigger rests at -1. */
  get_axis(axis_number: number): number {
    return axis_value(item_at('Joystick.get_axis', 'axis_number', axis_number, this._controls('get_axis').axes));
  }

  /** How many trackballs it has. */
  get_numballs(): number {
    return this._controls('get_numballs').balls.length;
  }

  /** How far a trackball has rolled since the last call. */
  get_ball(ball_number: number): [x: number, y: number] {
    const ball = item_at('Joystick.get_ball', 'ball_number', ball_number, this._controls('get_ball').balls);
    const [x, y] = ball;
    ball.fill(0);
    return [x, y];
  }

  /** How many buttons it has. */
  get_numbuttons(): number {
    return this._controls('get_numbuttons').buttons.length;
  }

  /** 1 if a button is down, else 0. */
  get_button(button: number): number {
    return item_at('Joystick.get_button', 'button', button, this._controls('get_button').buttons);
  }

  /** How many hats it has. */
  get_numhats(): number {
    return this._controls('get_numhats').hats.length;
  }

  /** A hat's position, each of x and y -1, 0 or 1. Up is +1. */
  get_hat(hat_number: number): [x: number, y: number] {
    return hat_value(item_at('Joystick.get_hat', 'hat_number', hat_number, this._controls('get_hat').hats));
  }
}
