// Device events that are made by polling a joystick, for information that SDL's own events lack.
import type { DeviceEvent } from '../device_events.js';
import { input } from '../native.js';
import { type DeviceKind, devices } from './state.js';

/** The events that add a device as a joystick and, if it has a mapping, as a controller. A duplicate is ignored. */
export function added_events(id: number): DeviceEvent[] {
  const description = input.describe_joystick(id);
  if (!description) return [];
  const [name, guid, controller_name] = description;
  const as_joystick: DeviceEvent = { kind: 'joystick_added', id, name, guid };
  return controller_name === null
    ? [as_joystick]
    : [as_joystick, { kind: 'controller_added', id, name: controller_name }];
}

/** Opens a device if necessary, and returns an event with its state. The list is empty if it cannot be opened. */
export function opened_events(id: number, kind: DeviceKind): (DeviceEvent & { axes: number[] })[] {
  if (kind === 'controller') {
    const state = input.open_controller(id);
    return state ? [{ kind: 'controller_opened', id, axes: state[0], buttons: state[1] }] : [];
  }
  const state = input.open_joystick(id);
  return state
    ? [{ kind: 'joystick_opened', id, axes: state[0], buttons: state[1], hats: state[2], balls: state[3] }]
    : [];
}

/** SDL sends no event for an axis's first value, such as that of a trigger at rest, or for jitter around it. */
export function add_unreported_axes(batch: DeviceEvent[]): void {
  for (const device of devices) {
    if (batch.some((event) => 'id' in event && event.id === device.id)) continue;
    for (const kind of ['joystick', 'controller'] as const) {
      const state = device[kind].instance && opened_events(device.id, kind)[0];
      if (state?.axes.some((value, i) => value !== device[kind].axes[i])) batch.push(state);
    }
  }
}
