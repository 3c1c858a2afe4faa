// Device events made by asking SDL about a joystick, where SDL's own events say too little.
import type { DeviceEvent } from '../device_events.js';
import { input } from '../native.js';
import { devices } from './state.js';

/** A device's arrival as a joystick and, if it has a mapping, as a controller. The stream ignores a repeat. */
export function read_arrival(id: number): DeviceEvent[] {
  const description = input.describe_joystick(id);
  if (!description) return [];
  const [name, guid, controller_name] = description;
  const as_joystick: DeviceEvent = { kind: 'joystick_added', id, name, guid };
  return controller_name === null
    ? [as_joystick]
    : [as_joystick, { kind: 'controller_added', id, name: controller_name }];
}

/** Opens a device if need be, and gives its state; nothing if it cannot be opened. */
export function read_state(id: number, view: 'stick' | 'pad'): (DeviceEvent & { axes: number[] })[] {
  if (view === 'pad') {
    const state = input.open_controller(id);
    return state ? [{ kind: 'controller_opened', id, axes: state[0], buttons: state[1] }] : [];
  }
  const state = input.open_joystick(id);
  return state
    ? [{ kind: 'joystick_opened', id, axes: state[0], buttons: state[1], hats: state[2], balls: state[3] }]
    : [];
}

/** SDL sends no event for an axis's first report, such as that of a trigger at rest, nor for jitter around it. */
export function add_silent_changes(batch: DeviceEvent[]): void {
  if (devices.length === 0) return;
  const quiet = devices.filter(({ id }) => !batch.some((event) => 'id' in event && event.id === id));
  const changes = quiet.flatMap((device) =>
    (['stick', 'pad'] as const)
      .filter((view) => device[view].handle)
      .flatMap((view) => read_state(device.id, view).filter(({ axes }) => String(axes) !== String(device[view].axes))),
  );
  batch.push(...changes);
}
