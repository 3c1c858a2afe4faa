// Joysticks and controllers as the device-event stream has told them.
import { HAT_DOWN, HAT_LEFT, HAT_RIGHT, HAT_UP } from '../../base/constants/devices.js';
import * as types from '../../base/constants/events.js';
import type { ControllerChange, JoystickChange } from '../device_events.js';
import { post_event } from '../event_queue.js';
import type { Pair } from '../native.js';

/** A device seen as a Joystick or as a Controller. The values are SDL's. */
export class Controls {
  axes: number[] = [];
  buttons: number[] = [];
  hats: number[] = [];
  /** How far each ball has rolled since it was last read. */
  balls: Pair[] = [];
  /** Whether the lists above have been filled in. */
  is_known = false;
  /** The game's object, while it has the device open. */
  handle: object | null = null;
}

export class Device {
  readonly stick = new Controls();
  readonly pad = new Controls();
  /** Null unless the controller module knows a mapping for it. */
  controller_name: string | null = null;
  /** Its index when it was opened, which events go on reporting. */
  opened_index = 0;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly guid: string,
  ) {}
}

/** Those that are plugged in, by index. */
export const devices: Device[] = [];

export const joysticks = { is_running: false };
export const controllers = { is_running: false, posts_events: true };

export function axis_value(raw: number): number {
  return raw / 32768;
}

export function hat_value(bits: number): Pair {
  const held = (bit: number): number => Number((bits & bit) !== 0);
  return [held(HAT_RIGHT) - held(HAT_LEFT), held(HAT_UP) - held(HAT_DOWN)];
}

function announce(type: number, device: Device): void {
  post_event(type, { device_index: devices.indexOf(device), guid: device.guid });
}

function store(values: number[], index: number, value: number): void {
  if (index in values) values[index] = value;
}

function post_joystick_event(type: number, device: Device, attributes: object): void {
  if (!device.stick.handle && !device.pad.handle) return;
  post_event(type, { joy: device.opened_index, instance_id: device.id, ...attributes });
}

function post_controller_event(type: number, device: Device, attributes: object): void {
  if (device.pad.handle && controllers.posts_events) post_event(type, { instance_id: device.id, ...attributes });
}

function remove(device: Device): void {
  devices.splice(devices.indexOf(device), 1);
  for (const { axes, buttons, hats } of [device.stick, device.pad]) {
    for (const values of [axes, buttons, hats]) values.fill(0);
  }
  post_event(types.JOYDEVICEREMOVED, { instance_id: device.id });
}

function apply_to_stick(device: Device, event: JoystickChange): void {
  const { stick } = device;
  switch (event.kind) {
    case 'joystick_opened':
      [stick.axes, stick.buttons, stick.hats] = [[...event.axes], [...event.buttons], [...event.hats]];
      stick.balls = Array.from({ length: event.balls }, (_, i) => stick.balls[i] ?? [0, 0]);
      stick.is_known = true;
      return;
    case 'joystick_axis':
      // SDL repeats each axis's position when a device is opened.
      if (stick.axes[event.index] === event.value) return;
      store(stick.axes, event.index, event.value);
      return post_joystick_event(types.JOYAXISMOTION, device, { axis: event.index, value: axis_value(event.value) });
    case 'joystick_button':
      store(stick.buttons, event.index, event.value);
      return post_joystick_event(event.value ? types.JOYBUTTONDOWN : types.JOYBUTTONUP, device, {
        button: event.index,
      });
    case 'joystick_hat':
      store(stick.hats, event.index, event.value);
      return post_joystick_event(types.JOYHATMOTION, device, { hat: event.index, value: hat_value(event.value) });
    case 'joystick_ball':
      stick.balls[event.index]?.forEach((rolled, axis, ball) => (ball[axis] = rolled + event.rel[axis]));
      return post_joystick_event(types.JOYBALLMOTION, device, { ball: event.index, rel: [...event.rel] });
    case 'joystick_removed':
      return remove(device);
  }
}

function apply_to_pad(device: Device, event: ControllerChange): void {
  const { pad } = device;
  switch (event.kind) {
    case 'controller_added':
      if (device.controller_name !== null) return;
      device.controller_name = event.name;
      return announce(types.CONTROLLERDEVICEADDED, device);
    case 'controller_opened':
      [pad.axes, pad.buttons, pad.is_known] = [[...event.axes], [...event.buttons], true];
      return;
    case 'controller_axis':
      if (pad.axes[event.index] === event.value) return;
      store(pad.axes, event.index, event.value);
      return post_controller_event(types.CONTROLLERAXISMOTION, device, { axis: event.index, value: event.value });
    case 'controller_button': {
      store(pad.buttons, event.index, event.value);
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
    if (event.kind.startsWith('joystick')) apply_to_stick(device, event as JoystickChange);
    else if (controllers.is_running) apply_to_pad(device, event as ControllerChange);
  } else if (event.kind === 'joystick_added') {
    const added = new Device(event.id, event.name, event.guid);
    devices.push(added);
    announce(types.JOYDEVICEADDED, added);
  }
}

/** Devices found before there was a queue are announced when there is one. */
export function announce_devices(): void {
  for (const device of devices) {
    announce(types.JOYDEVICEADDED, device);
    if (device.controller_name !== null) announce(types.CONTROLLERDEVICEADDED, device);
  }
}
