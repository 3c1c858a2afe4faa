// The state of touch screens and pads, derived from device events.
import { FINGERUP } from '../../base/constants/events.js';
import type { OtherInput } from '../device_events.js';

/** A finger that is down. */
export interface Finger {
  /** The `finger_id` of its events. */
  id: number;
  /** From 0 at the left to 1 at the right. */
  x: number;
  /** From 0 at the top to 1 at the bottom. */
  y: number;
  /** From 0 to 1. */
  pressure: number;
}

/** Each device's fingers, in the order that they came down. */
export const touch_devices = new Map<number, Map<number, Finger>>();

export function add_touch_device(id: number): Map<number, Finger> {
  if (!touch_devices.has(id)) touch_devices.set(id, new Map());
  return touch_devices.get(id)!;
}

export function apply_finger({ type, attributes = {} }: OtherInput): void {
  const [device, id, x, y, pressure] = ['touch_id', 'finger_id', 'x', 'y', 'pressure'].map(
    (name) => Number(attributes[name]) || 0,
  );
  const fingers = add_touch_device(device);
  if (type === FINGERUP) fingers.delete(id);
  else fingers.set(id, { id, x, y, pressure });
}
