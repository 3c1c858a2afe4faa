// Plug in gamepads and watch their controls. Shows hot-plugging, reading a Joystick, and rumble.
import * as pygame from 'tsgame';

pygame.init();
const screen = pygame.display.set_mode([640, 480]);
pygame.display.set_caption('Joystick viewer');
const font = new pygame.font.Font(null, 26);
const clock = new pygame.time.Clock();
const joysticks = new Map<number, pygame.Joystick>();

function draw_joystick(joystick: pygame.Joystick, top: number): void {
  screen.blit(font.render(joystick.get_name(), true, 'white'), [20, top]);
  for (let axis = 0; axis < joystick.get_numaxes(); axis++) {
    const track = new pygame.Rect(20 + 75 * axis, top + 35, 60, 6);
    screen.fill('gray30', track);
    pygame.draw.circle(screen, 'gold', [track.centerx + 30 * joystick.get_axis(axis), track.centery], 7);
  }
  for (let button = 0; button < joystick.get_numbuttons(); button++) {
    pygame.draw.circle(screen, joystick.get_button(button) ? 'gold' : 'gray30', [30 + 25 * button, top + 75], 10);
  }
  for (let hat = 0; hat < joystick.get_numhats(); hat++) {
    const box = new pygame.Rect(575 - 55 * hat, top, 45, 45);
    const [x, y] = joystick.get_hat(hat);
    screen.fill('gray30', box);
    // A hat's y points up, and the screen's down.
    pygame.draw.circle(screen, 'gold', [box.centerx + 15 * x, box.centery - 15 * y], 7);
  }
}

for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT) running = false;
    // Devices that were there from the start are announced too.
    if (event.type === pygame.JOYDEVICEADDED) {
      const joystick = new pygame.Joystick(event.device_index);
      joysticks.set(joystick.get_instance_id(), joystick);
    }
    if (event.type === pygame.JOYDEVICEREMOVED) joysticks.delete(event.instance_id);
    if (event.type === pygame.JOYBUTTONDOWN) joysticks.get(event.instance_id)?.rumble(0.3, 0.7, 150);
  }

  screen.fill('gray10');
  if (joysticks.size === 0) screen.blit(font.render('Plug in a joystick', true, 'gray60'), [20, 20]);
  [...joysticks.values()].forEach((joystick, row) => draw_joystick(joystick, 20 + 115 * row));
  pygame.display.flip();
  clock.tick(60);
}
pygame.quit();
