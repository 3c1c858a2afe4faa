// What the joystick and controller modules share: starting and stopping, and opening devices.
import { complaint, read_int } from '../../base/check.js';
import { error } from '../../base/errors.js';
import { require_main_thread } from '../../base/lifecycle.js';
import { get_error } from '../../base/sdl.js';
import type { DeviceEvent } from '../device_events.js';
import { input } from '../native.js';
import { receive } from '../pump.js';
import { read_sdl_joysticks } from '../sdl_events.js';
import { read_arrival, read_state } from './readings.js';
import { type Device, controllers, devices, joysticks } from './state.js';

/** Has what SDL knows of joysticks take effect now, not at the next pump. */
export function sync_joysticks(first: DeviceEvent[] = []): void {
  receive([...first, ...read_sdl_joysticks()]);
}

/** Finds the devices, and the mappings, that SDL has sent no event for. */
export function scan_joysticks(): void {
  receive([...read_sdl_joysticks(), ...input.list_joysticks().flatMap(read_arrival)]);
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
const open_devices = new Set<Device>();

export function stop_controllers(): void {
  if (!controllers.is_running) return;
  for (const device of open_devices) close_device(device, 'pad');
  for (const device of devices) device.controller_name = null;
  controllers.is_running = false;
  input.quit_controllers();
}

export function stop_joysticks(): void {
  if (!joysticks.is_running) return;
  stop_controllers();
  for (const device of open_devices) close_device(device, 'stick');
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

/** The item that an index argument picks. As in pygame, a wrong index is a `pygame.error`. */
export function pick<Item>(call: string, name: string, given: unknown, items: readonly Item[]): Item {
  const index = read_int(call, name, given);
  if (index in items) return items[index];
  throw new error(complaint(call, name, `at least 0 and less than the count, ${items.length}`, given));
}

export function open_device(call: string, device: Device, view: 'stick' | 'pad', handle: object): void {
  (view === 'stick' ? require_joysticks : require_controllers)(call);
  if (device[view].handle) return;
  if (!devices.includes(device)) throw new error(`${call}: '${device.name}' is no longer plugged in`);
  const state = read_state(device.id, view);
  const reason = get_error();
  if (!open_devices.has(device)) device.opened_index = devices.indexOf(device);
  device[view].handle = handle;
  open_devices.add(device);
  sync_joysticks(state);
  if (device[view].is_known) return;
  close_device(device, view);
  throw new error(`${call}: cannot open '${device.name}': ${reason}`);
}

export function close_device(device: Device, view: 'stick' | 'pad'): void {
  if (!device[view].handle) return;
  device[view].handle = null;
  if (!device.stick.handle && !device.pad.handle) open_devices.delete(device);
  if (view === 'stick') input.close_joystick(device.id);
  else input.close_controller(device.id);
}
