/**
 * Joysticks, with their controls by number.
 *
 * @module
 */
import { register_subsystem } from '../../base/lifecycle.js';
import { devices, joysticks } from './state.js';
import { require_joysticks, start_joysticks, stop_joysticks } from './subsystem.js';

export type { GameDevice } from './game_device.js';
export { Joystick, Joystick as JoystickType } from './joystick.js';

/** Finds the joysticks, and starts posting events when one is plugged in or out. `pygame.init` calls it. */
export function init(): void {
  start_joysticks('joystick.init');
}

/** Closes every Joystick and Controller, and stops both modules. */
export function quit(): void {
  stop_joysticks();
}

/** Whether the module is running. */
export function get_init(): boolean {
  return joysticks.is_running;
}

/** How many devices are plugged in. */
export function get_count(): number {
  require_joysticks('joystick.get_count');
  return devices.length;
}

register_subsystem({ name: 'joystick', init, quit });
