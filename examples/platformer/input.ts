// The keyboard and any game controllers, read as one set of wishes.
import * as pygame from 'tsgame';

export interface Wishes {
  /** From -1 for left to 1 for right, for as long as it is held. */
  run: number;
  jump: boolean;
  shoot: boolean;
  back: boolean;
  quit: boolean;
  /** For the menu. */
  events: pygame.Event[];
}

const DEAD_ZONE = 0.25;
const pads: pygame.controller.Controller[] = [];

export function read_wishes(): Wishes {
  const events = pygame.event.get();
  for (const event of events) {
    if (event.type === pygame.CONTROLLERDEVICEADDED) pads.push(new pygame.controller.Controller(event.device_index));
  }
  const attached = pads.filter((pad) => pad.attached());
  const held = (key: number, button: number): number =>
    Number(pygame.key.get_pressed()[key] || attached.some((pad) => pad.get_button(button)));
  const tapped = (key: number, button: number): boolean =>
    events.some(
      (event) =>
        (event.type === pygame.KEYDOWN && event.key === key) ||
        (event.type === pygame.CONTROLLERBUTTONDOWN && event.button === button),
    );
  const left = [pygame.K_LEFT, pygame.CONTROLLER_BUTTON_DPAD_LEFT] as const;
  const right = [pygame.K_RIGHT, pygame.CONTROLLER_BUTTON_DPAD_RIGHT] as const;
  const tilts = attached.map((pad) => pad.get_axis(pygame.CONTROLLER_AXIS_LEFTX) / 32767);
  return {
    run: tilts.find((tilt) => Math.abs(tilt) > DEAD_ZONE) ?? held(...right) - held(...left),
    jump: tapped(pygame.K_SPACE, pygame.CONTROLLER_BUTTON_A),
    shoot: tapped(pygame.K_x, pygame.CONTROLLER_BUTTON_X),
    back: tapped(pygame.K_ESCAPE, pygame.CONTROLLER_BUTTON_START),
    quit: events.some((event) => event.type === pygame.QUIT),
    events,
  };
}
