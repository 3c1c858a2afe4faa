// A joystick on SDL's virtual driver, whose input takes the same path as a real one's.
import { complaint, read_finite, read_flag, read_int, read_int_in, read_text } from '../base/check.js';
import { HAT_DOWN, HAT_LEFT, HAT_RIGHT, HAT_UP } from '../base/constants/devices.js';
import { IndexError, ValueError, error } from '../base/errors.js';
import { type Point, read_pair_in } from '../math/point.js';
import { joysticks } from '../system/joystick/state.js';
import { start_joysticks, sync_joysticks } from '../system/joystick/subsystem.js';
import { input } from '../system/native.js';
import { read_options } from './options.js';

/** The controls and name of a virtual joystick. */
export interface JoystickOptions {
  /** The number of axes. The default is 2, or 6 for a controller. */
  axes?: number;
  /** The number of buttons. The default is 4, or 15 for a controller. */
  buttons?: number;
  /** The number of hats. The default is 1, or 0 for a controller. */
  hats?: number;
  /** What `get_name` gives. */
  name?: string;
  /** Whether it has a controller mapping, in which axes and buttons have the numbers of their `CONTROLLER_` names. */
  controller?: boolean;
}

/** Operates a virtual joystick. The game sees each control's latest state at its next event pump. */
export interface VirtualJoystick {
  /** Moves an axis to a position from -1 to 1. */
  set_axis(index: number, value: number): void;
  /** Presses or releases a button. */
  set_button(index: number, down: boolean): void;
  /** Moves a hat; each of x and y is -1, 0 or 1, and up is +1. */
  set_hat(index: number, value: Point): void;
  /** Unplugs it. It is safe to repeat. */
  remove(): void;
}

/** In the order of native/system/input/joystick.h. */
const CONTROLS = ['axis', 'button', 'hat'] as const;
/** SDL's events store a control's index in one byte. */
const MAX_CONTROLS = 255;

const DEFAULT_JOYSTICK = { axes: 2, buttons: 4, hats: 1, name: 'Virtual Joystick' };
const DEFAULT_CONTROLLER = { axes: 6, buttons: 15, hats: 0, name: 'Virtual Controller' };

function read_layout(options: unknown): { name: string; is_controller: boolean; counts: [number, number, number] } {
  const call = 'add_joystick';
  const given = read_options(call, options, ['axes', 'buttons', 'hats', 'name', 'controller']);
  const is_controller = read_flag(call, 'controller', given.controller ?? false);
  const defaults = is_controller ? DEFAULT_CONTROLLER : DEFAULT_JOYSTICK;
  const [axes, buttons, hats] = (['axes', 'buttons', 'hats'] as const).map((kind) =>
    read_int_in(call, kind, given[kind] ?? defaults[kind], 0, MAX_CONTROLS),
  );
  const name = read_text(call, 'name', given.name ?? defaults.name);
  return { name, is_controller, counts: [axes, buttons, hats] };
}

/**
 * Plugs in a virtual joystick, and starts the joystick module if need be. It lasts until `remove` or `joystick.quit`.
 *
 * @example
 * const virtual = add_joystick({ axes: 2, buttons: 4, hats: 1 });
 * const stick = new pygame.joystick.Joystick(0);
 * virtual.set_axis(0, -1);
 * pygame.event.pump();
 * stick.get_axis(0); // -1
 */
export function add_joystick(options: JoystickOptions = {}): VirtualJoystick {
  const { name, is_controller, counts } = read_layout(options);
  start_joysticks('add_joystick');
  const id = input.attach_virtual(name, is_controller, ...counts);
  sync_joysticks();
  const is_plugged_in = (): boolean => joysticks.is_running && input.list_joysticks().includes(id);

  function set(control: (typeof CONTROLS)[number], given_index: unknown, value: number): void {
    const [call, kind] = [`set_${control}`, CONTROLS.indexOf(control)];
    const index = read_int(call, 'index', given_index);
    if (index < 0 || index >= counts[kind]) {
      throw new IndexError(complaint(call, 'index', `at least 0 and less than ${counts[kind]}`, given_index));
    }
    if (!is_plugged_in()) throw new error(`${call}: '${name}' is no longer plugged in`);
    input.set_virtual(id, kind, index, value);
  }

  return {
    set_axis(index, value) {
      const position = read_finite('set_axis', 'value', value);
      if (Math.abs(position) > 1) throw new ValueError(complaint('set_axis', 'value', 'from -1 to 1', value));
      set('axis', index, Math.min(Math.round(position * 32768), 32767));
    },
    set_button(index, down) {
      set('button', index, Number(read_flag('set_button', 'down', down)));
    },
    set_hat(index, value) {
      const [x, y] = read_pair_in('set_hat', 'value', value, -1, 1);
      set('hat', index, [HAT_LEFT, 0, HAT_RIGHT][x + 1] | [HAT_DOWN, 0, HAT_UP][y + 1]);
    },
    remove() {
      if (!is_plugged_in()) return;
      input.detach_virtual(id);
      sync_joysticks();
    },
  };
}
