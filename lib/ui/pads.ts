// Opens the pads that are plugged in, because a device sends no events until it is open.
import * as pygame from '../pygame.js';

export interface Pad {
  joystick: pygame.joystick.Joystick;
  /** Null if SDL has no mapping for the device. */
  controller: pygame.controller.Controller | null;
}

const pads = new Map<number, Pad>();
let known_count = 0;

/** Does nothing unless the devices have changed, which the caller may know. */
export function open_pads(have_changed = false): void {
  if (!pygame.joystick.get_init()) return;
  const count = pygame.joystick.get_count();
  if (!have_changed && count === known_count && [...pads.values()].every(({ joystick }) => joystick.get_init())) return;
  known_count = count;
  pads.clear();
  if (count > 0) pygame.controller.init();
  for (let index = 0; index < count; index++) {
    try {
      const joystick = new pygame.joystick.Joystick(index);
      const controller = pygame.controller.is_controller(index) ? new pygame.controller.Controller(index) : null;
      pads.set(joystick.get_instance_id(), { joystick, controller });
    } catch (failure) {
      // A pad that is busy, or was unplugged just now, must not stop the menu.
      if (!(failure instanceof pygame.error)) throw failure;
    }
  }
}

/** The parts of a pad that are still open. A posted event may name a pad that does not exist. */
export function pad_with(instance_id: number): Partial<Pad> {
  const pad = pads.get(instance_id);
  if (!pad?.joystick.get_init()) return {};
  return { joystick: pad.joystick, controller: pad.controller?.get_init() ? pad.controller : null };
}
