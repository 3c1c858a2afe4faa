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

/** How many touch devices there are. Some systems tell of one only when it is first touched. */
export function get_num_devices(): number {
  require_video('touch.get_num_devices');
  return touch_devices.size;
}

/** The id of a device, which is the `touch_id` of its events. */
export function get_device(index: number): number {
  const call = 'touch.get_device';
  const place = read_int(call, 'index', index);
  require_video(call);
  const id = [...touch_devices.keys()][place];
  if (id === undefined)
    throw new error(complaint(call, 'index', `that of one of the ${touch_devices.size} devices`, index));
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

/** One of the fingers on a device, counted in the order that they came down; null if there is no such finger. */
export function get_finger(touchid: number, index: number): Finger | null {
  const call = 'touch.get_finger';
  const [id, place] = [read_int(call, 'touchid', touchid), read_int(call, 'index', index)];
  require_video(call);
  const finger = [...(touch_devices.get(id)?.values() ?? [])][place];
  return finger ? { ...finger } : null;
}
