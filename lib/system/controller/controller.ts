import { complaint, read_int_in } from '../../base/check.js';
import { CONTROLLER_AXIS_MAX, CONTROLLER_BUTTON_MAX } from '../../base/constants/devices.js';
import { CONTROLLERDEVICEREMAPPED } from '../../base/constants/events.js';
import { error } from '../../base/errors.js';
import { query } from '../queries.js';
import type { DeviceEvent } from '../device_events.js';
import { GameDevice } from '../joystick/game_device.js';
import { Joystick } from '../joystick/joystick.js';
import { opened_events } from '../joystick/polling.js';
import { type JoystickDevice, devices } from '../joystick/state.js';
import { item_at, require_controllers, sync_joysticks } from '../joystick/subsystem.js';
import { check_status, input } from '../native.js';
import { join_mapping, read_fields, split_mapping } from './mappings.js';

function mapped_device(index: unknown): JoystickDevice {
  require_controllers('Controller');
  const device = item_at('Controller', 'index', index, devices);
  if (device.controller_name !== null) return device;
  throw new error(`Controller: '${device.name}' has no mapping; see controller.is_controller and load_mappings`);
}

function index_of(call: string, device: JoystickDevice): number {
  if (!devices.includes(device)) throw new error(`${call}: '${device.name}' is no longer plugged in`);
  return devices.indexOf(device);
}

/** A gamepad of any make, with its controls named as on an Xbox pad by the `CONTROLLER_` constants. */
export class Controller extends GameDevice {
  /** The name in its mapping. */
  readonly name: string;

  /** Opens the device at an index where `is_controller` is true. If it is already open, this returns the same object. */
  constructor(index: number) {
    super(mapped_device(index), 'controller');
    this.name = this._device.controller_name ?? '';
    return this._device.controller.instance as Controller;
  }

  /** The same device as a Joystick, opened as a Controller. */
  static from_joystick(joy: Joystick): Controller {
    const call = 'Controller.from_joystick';
    if (!(joy instanceof Joystick)) throw new TypeError(complaint(call, 'joy', 'a Joystick', joy));
    return new Controller(index_of(call, joy._device));
  }

  /** Its index when it was opened. */
  get id(): number {
    return this._device.opened_index;
  }

  /** Whether it is still plugged in. */
  attached(): boolean {
    this._controls('attached');
    return devices.includes(this._device);
  }

  /** The same device, opened as a Joystick. */
  as_joystick(): Joystick {
    this._controls('as_joystick');
    return new Joystick(index_of('Controller.as_joystick', this._device));
  }

  /** A `CONTROLLER_AXIS_`: from -32768 to 32767 for a joystick, and from 0 for a trigger. */
  get_axis(axis: number): number {
    const index = read_int_in('Controller.get_axis', 'axis', axis, 0, CONTROLLER_AXIS_MAX - 1);
    return this._controls('get_axis').axes[index] ?? 0;
  }

  /** Whether a `CONTROLLER_BUTTON_` is down. */
  get_button(button: number): boolean {
    const index = read_int_in('Controller.get_button', 'button', button, 0, CONTROLLER_BUTTON_MAX - 1);
    return this._controls('get_button').buttons[index] === 1;
  }

  /** The joystick control for each name, such as `'a' => 'b0'`. The Map is empty after the device is unplugged. */
  get_mapping(): Map<string, string> {
    this._controls('get_mapping');
    return split_mapping(query('mapping', this._device.id, () => input.get_mapping(this._device.id)) ?? '').fields;
  }

  /**
   * Replaces the mapping of every device of this model.
   *
   * @returns 1 if the mapping is new, or 0 if it replaced one.
   */
  set_mapping(mapping: ReadonlyMap<string, string> | Record<string, string>): number {
    const call = 'Controller.set_mapping';
    const fields = read_fields(call, mapping);
    this._controls('set_mapping');
    const { id, guid } = this._device;
    const added = check_status(call, input.add_mapping(join_mapping({ guid, name: this.name, fields })));
    // SDL applies a changed mapping to an open device, but a new mapping only when the device is opened.
    if (added) input.close_controller(id);
    const remapped: DeviceEvent = { kind: 'other', type: CONTROLLERDEVICEREMAPPED, attributes: { instance_id: id } };
    sync_joysticks([...opened_events(id, 'controller'), ...(added ? [remapped] : [])]);
    return added;
  }
}
