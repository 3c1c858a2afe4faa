// What the joystick and controller modules share: starting and stopping, and opening devices.
import { complaint, read_int } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { require_main_thread } from '../../base/lifecycle.js';
import { get_error } from '../../base/sdl.js';
import type { DeviceEvent } from '../device_events.js';
import { input } from '../native.js';
import { dispatch_events } from '../pump.js';
import { read_sdl_joysticks } from '../sdl_events.js';
import { added_events, opened_events } from './polling.js';
import { type DeviceKind, type JoystickDevice, controllers, devices, joysticks } from './state.js';

/** Applies SDL's pending joystick events now, rather than at the next pump. */
export function sync_joysticks(first: DeviceEvent[] = []): void {
  dispatch_events([...first, ...read_sdl_joysticks()]);
}

/** Finds the devices, and the mappings, that SDL has sent no event for. */
export function scan_joysticks(): void {
  dispatch_events([...read_sdl_joysticks(), ...input.list_joysticks().flatMap(added_events)]);
}

export function start_joysticks(call: string): void {
  if (joysticks.is_running) return;
  require_main_thread(call);
  input.init_joysticks(call);
  joysticks.is_running = true;
  scan_joysticks();
}

export function start_controllers(call: string): void {
  if (controllers.is_running) return;
  start_joysticks(call);
  input.init_controllers(call);
  controllers.is_running = controllers.posts_events = true;
  scan_joysticks();
}

/** The devices that the game has open, plugged in or not. */
const open_devices = new Set<JoystickDevice>();

export function stop_controllers(): void {
  if (!controllers.is_running) return;
  for (const device of open_devices) close_device(device, 'controller');
  for (const device of devices) device.controller_name = null;
  controllers.is_running = false;
  input.quit_controllers();
}

export function stop_joysticks(): void {
  if (!joysticks.is_running) return;
  stop_controllers();
  for (const device of open_devices) close_device(device, 'joystick');
  devices.length = 0;
  joysticks.is_running = false;
  input.quit_joysticks();
}

export function require_joysticks(call: string): void {
  if (!joysticks.is_running) throw new error(`${call}: joystick system not initialized; call joystick.init() first`);
}

export function require_controllers(call: string): void {
  if (controllers.is_running) return;
  throw new error(`${call}: controller system not initialized; call controller.init() first`);
}

/** The item at an index argument. As in pygame, an index out of range is a `pygame.error`. */
export function item_at<Item>(call: string, name: string, given: unknown, items: readonly Item[]): Item {
  const index = read_int(call, name, given);
  if (index in items) return items[index];
  throw new error(complaint(call, name, `at least 0 and less than the count, ${items.length}`, given));
}

export function open_device(call: string, device: JoystickDevice, kind: DeviceKind, instance: object): void {
  (kind === 'joystick' ? require_joysticks : require_controllers)(call);
  if (device[kind].instance) return;
  if (!devices.includes(device)) throw new error(`${call}: '${device.name}' is no longer plugged in`);
  const state = opened_events(device.id, kind);
  const reason = get_error();
  if (!open_devices.has(device)) device.opened_index = devices.indexOf(device);
  device[kind].instance = instance;
  open_devices.add(device);
  sync_joysticks(state);
  if (device[kind].is_known) return;
  close_device(device, kind);
  throw new error(`${call}: cannot open '${device.name}': ${reason}`);
}

export function close_device(device: JoystickDevice, kind: DeviceKind): void {
  if (!device[kind].instance) return;
  device[kind].instance = null;
  if (!device.joystick.instance && !device.controller.instance) open_devices.delete(device);
  if (kind === 'joystick') input.close_joystick(device.id);
  else input.close_controller(device.id);
}
