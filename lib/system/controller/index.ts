/**
 * Game pads, with their controls by name.
 *
 * @module
 */
import { read_flag, read_int } from '../../base/check.js';
import { controllers, devices } from '../joystick/state.js';
import * as subsystem from '../joystick/subsystem.js';
import { check_status, input } from '../native.js';
import { type TextSource, read_lines } from '../text_file.js';
import { join_mapping, parse_mappings } from './mappings.js';

export { Controller } from './controller.js';

/** Starts this module and the joystick module. `pygame.init` does not start it. */
export function init(): void {
  subsystem.start_controllers('controller.init');
}

/** Closes every Controller, forgets added mappings and stops the module. */
export function quit(): void {
  subsystem.stop_controllers();
}

/** Whether the module is running. */
export function get_init(): boolean {
  return controllers.is_running;
}

/** Turns the CONTROLLER events of axes and buttons on or off. Their state changes either way. */
export function set_eventstate(state: boolean): void {
  const call = 'controller.set_eventstate';
  subsystem.require_controllers(call);
  controllers.posts_events = read_flag(call, 'state', state);
}

/** The value last passed to `set_eventstate`; true by default. */
export function get_eventstate(): boolean {
  subsystem.require_controllers('controller.get_eventstate');
  return controllers.posts_events;
}

/** Reads the devices now. A pump does this too, but needs the display. */
export function update(): void {
  subsystem.require_controllers('controller.update');
  input.update_joysticks();
  subsystem.sync_joysticks();
}

/** How many joysticks are plugged in, whether they are controllers or not. */
export function get_count(): number {
  subsystem.require_controllers('controller.get_count');
  return devices.length;
}

function name_at(call: string, index: unknown): string | null {
  subsystem.require_controllers(call);
  return devices[read_int(call, 'index', index)]?.controller_name ?? null;
}

/** Whether there is a device at this index, and it has a mapping. */
export function is_controller(index: number): boolean {
  return name_at('controller.is_controller', index) !== null;
}

/** The name of the controller at this index, or null. */
export function name_forindex(index: number): string | null {
  return name_at('controller.name_forindex', index);
}

/**
 * Adds the mappings in a file of SDL's format, such as `gamecontrollerdb.txt`. Those for other systems are skipped.
 *
 * @returns How many were added or replaced.
 * @throws ValueError naming the first damaged line; none is then added.
 */
export function load_mappings(file: TextSource): number {
  const call = 'controller.load_mappings';
  const mappings = parse_mappings(call, read_lines(call, 'file', file));
  subsystem.require_controllers(call);
  for (const mapping of mappings) check_status(call, input.add_mapping(join_mapping(mapping)));
  subsystem.scan_joysticks();
  return mappings.length;
}
