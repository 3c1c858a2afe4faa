/**
 * The fingers on touch screens and pads, as of the last pump.
 *
 * @module
 */
import { complaint, read_int } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { require_video } from '../video.js';
import { type Finger, touch_devices } from './state.js';

export type { Finger };

/** How many touch devices there are. Some systems report a device only when it is first touched. */
export function get_num_devices(): number {
  require_video('touch.get_num_devices');
  return touch_devices.size;
}

/** The id of a device, which is the `touch_id` of its events. */
export function get_device(index: number): number {
  const call = 'touch.get_device';
  const at = read_int(call, 'index', index);
  require_video(call);
  const id = [...touch_devices.keys()][at];
  if (id === undefined) throw new error(complaint(call, 'index', `less than the count, ${touch_devices.size}`, index));
  return id;
}

/** How many fingers are on a device. */
export function get_num_fingers(device_id: number): number {
  const call = 'touch.get_num_fingers';
  const id = read_int(call, 'device_id', device_id);
  require_video(call);
  const fingers = touch_devices.get(id);
  if (!fingers) throw new error(complaint(call, 'device_id', 'an id from touch.get_device', device_id));
  return fingers.size;
}

/** A finger on a device, indexed in the order in which they came down, or null if there is no such finger. */
export function get_finger(touchid: number, index: number): Finger | null {
  const call = 'touch.get_finger';
  const [id, at] = [read_int(call, 'touchid', touchid), read_int(call, 'index', index)];
  require_video(call);
  const finger = [...(touch_devices.get(id)?.values() ?? [])][at];
  return finger ? { ...finger } : null;
}
