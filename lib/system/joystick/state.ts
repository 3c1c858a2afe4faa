// The state of joysticks and controllers, derived from device events.
import { HAT_DOWN, HAT_LEFT, HAT_RIGHT, HAT_UP } from '../../base/constants/devices.js';
import * as types from '../../base/constants/events.js';
import type { ControllerChange, JoystickChange } from '../device_events.js';
import { post_event } from '../event_queue.js';
import type { Pair } from '../native.js';

/** The two classes through which a game can open a device. */
export type DeviceKind = 'joystick' | 'controller';

/** The state of a device as a Joystick or as a Controller, in SDL's units. */
export class ControlState {
  axes: number[] = [];
  buttons: number[] = [];
  hats: number[] = [];
  /** How far each ball has rolled since it was last read. */
  balls: Pair[] = [];
  /** Whether the lists above have been filled in. */
  is_known = false;
  /** The game's Joystick or Controller, while the device is open. */
  instance: object | null = null;
}

export class JoystickDevice {
  readonly joystick = new ControlState();
  readonly controller = new ControlState();
  /** Null unless the controller module knows a mapping for it. */
  controller_name: string | null = null;
  /** Its index when it was opened. Its events keep this index as `joy`. */
  opened_index = 0;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly guid: string,
  ) {}
}

/** The devices that are plugged in, by index. */
export const devices: JoystickDevice[] = [];

export const joysticks = { is_running: false };
export const controllers = { is_running: false, posts_events: true };

export function axis_value(raw: number): number {
  return raw / 32768;
}

export function hat_value(bits: number): Pair {
  const held = (bit: number): number => Number((bits & bit) !== 0);
  return [held(HAT_RIGHT) - held(HAT_LEFT), held(HAT_UP) - held(HAT_DOWN)];
}

function post_added(type: number, device: JoystickDevice): void {
  post_event(type, { device_index: devices.indexOf(device), guid: device.guid });
}

function store(values: number[], index: number, value: number): void {
  if (index in values) values[index] = value;
}

function post_joystick_event(type: number, device: JoystickDevice, attributes: object): void {
  if (!device.joystick.instance && !device.controller.instance) return;
  post_event(type, { joy: device.opened_index, instance_id: device.id, ...attributes });
}

function post_controller_event(type: number, device: JoystickDevice, attributes: object): void {
  if (device.controller.instance && controllers.posts_events)
    post_event(type, { instance_id: device.id, ...attributes });
}

function remove(device: JoystickDevice): void {
  devices.splice(devices.indexOf(device), 1);
  for (const { axes, buttons, hats } of [device.joystick, device.controller]) {
    for (const values of [axes, buttons, hats]) values.fill(0);
  }
  post_event(types.JOYDEVICEREMOVED, { instance_id: device.id });
}

function apply_to_joystick(device: JoystickDevice, event: JoystickChange): void {
  const { joystick } = device;
  switch (event.kind) {
    case 'joystick_opened':
      [joystick.axes, joystick.buttons, joystick.hats] = [[...event.axes], [...event.buttons], [...event.hats]];
      joystick.balls = Array.from({ length: event.balls }, (_, i) => joystick.balls[i] ?? [0, 0]);
      joystick.is_known = true;
      return;
    case 'joystick_axis':
      // SDL repeats each axis's position when a device is opened.
      if (joystick.axes[event.index] === event.value) return;
      store(joystick.axes, event.index, event.value);
      return post_joystick_event(types.JOYAXISMOTION, device, { axis: event.index, value: axis_value(event.value) });
    case 'joystick_button':
      store(joystick.buttons, event.index, event.value);
      return post_joystick_event(event.value ? types.JOYBUTTONDOWN : types.JOYBUTTONUP, device, {
        button: event.index,
      });
    case 'joystick_hat':
      store(joystick.hats, event.index, event.value);
      return post_joystick_event(types.JOYHATMOTION, device, { hat: event.index, value: hat_value(event.value) });
    case 'joystick_ball':
      joystick.balls[event.index]?.forEach((rolled, axis, ball) => (ball[axis] = rolled + event.rel[axis]));
      return post_joystick_event(types.JOYBALLMOTION, device, { ball: event.index, rel: [...event.rel] });
    case 'joystick_removed':
      return remove(device);
  }
}

function apply_to_controller(device: JoystickDevice, event: ControllerChange): void {
  const { controller } = device;
  switch (event.kind) {
    case 'controller_added':
      if (device.controller_name !== null) return;
      device.controller_name = event.name;
      return post_added(types.CONTROLLERDEVICEADDED, device);
    case 'controller_opened':
      [controller.axes, controller.buttons, controller.is_known] = [[...event.axes], [...event.buttons], true];
      return;
    case 'controller_axis':
      if (controller.axes[event.index] === event.value) return;
      store(controller.axes, event.index, event.value);
      return post_controller_event(types.CONTROLLERAXISMOTION, device, { axis: event.index, value: event.value });
    case 'controller_button': {
      store(controller.buttons, event.index, event.value);
      const type = event.value ? types.CONTROLLERBUTTONDOWN : types.CONTROLLERBUTTONUP;
      return post_controller_event(type, device, { button: event.index });
    }
    case 'controller_removed':
      post_event(types.CONTROLLERDEVICEREMOVED, { instance_id: device.id });
  }
}

export function apply_joystick_change(event: JoystickChange | ControllerChange): void {
  if (!joysticks.is_running) return;
  const device = devices.find(({ id }) => id === event.id);
  if (device) {
    if (event.kind.startsWith('joystick')) apply_to_joystick(device, event as JoystickChange);
    else if (controllers.is_running) apply_to_controller(device, event as ControllerChange);
  } else if (event.kind === 'joystick_added') {
    const added = new JoystickDevice(event.id, event.name, event.guid);
    devices.push(added);
    post_added(types.JOYDEVICEADDED, added);
  }
}

/** Posts the events for devices that were found before the event queue existed. */
export function post_added_devices(): void {
  for (const device of devices) {
    post_added(types.JOYDEVICEADDED, device);
    if (device.controller_name !== null) post_added(types.CONTROLLERDEVICEADDED, device);
  }
}
