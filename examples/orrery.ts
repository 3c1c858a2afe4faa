// A sun, its planets, and a ship that follows the mouse. Shows `paint`: smooth shapes, gradients and turned sprites.
import * as pygame from 'tsgame';
import { Vector2, paint } from 'tsgame';

pygame.init();
const screen = pygame.display.set_mode([640, 480]);
pygame.display.set_caption('Orrery');
const clock = new pygame.time.Clock();
const sun = new Vector2(screen.get_rect().center);

const PLANETS = [
  { color: 'sandybrown', radius: 6, orbit: 80, degrees_per_second: 70 },
  { color: 'mediumseagreen', radius: 10, orbit: 140, degrees_per_second: 32 },
  { color: 'steelblue', radius: 16, orbit: 205, degrees_per_second: 14 },
];
const sky = new paint.LinearGradient(
  [0, 0],
  [0, 480],
  [
    [0, '#050818'],
    [1, '#27204a'],
  ],
);
const sunlight = new paint.RadialGradient(sun, 110, [
  [0.2, 'white'],
  [0.3, '#ffb030c0'],
  [1, '#ff400000'],
]);

const ship = new pygame.Surface([40, 28], pygame.SRCALPHA);
paint.path(ship, 'gainsboro', 'M39 14 L2 27 Q14 14 2 1 Z');
paint.circle(ship, 'crimson', [20, 14], 4);

const position = new Vector2(60, 60);
const trail: Vector2[] = [];
let heading = 0;
let seconds = 0;

while (!pygame.event.get().some((event) => event.type === pygame.QUIT)) {
  const elapsed = clock.tick(60) / 1000;
  seconds += elapsed;

  // The screen's y points down, so an anticlockwise angle is the opposite of a vector's.
  const [x, y] = pygame.mouse.get_pos();
  const wanted = (-Math.atan2(y - position.y, x - position.x) * 180) / Math.PI;
  heading += Math.sin(((wanted - heading) * Math.PI) / 180) * 220 * elapsed;
  position.move_towards_ip(position.add(new Vector2(1000, 0).rotate(-heading)), 150 * elapsed);
  if (trail.push(position.copy()) > 90) trail.shift();

  paint.rect(screen, sky, screen.get_rect());
  for (const { color, radius, orbit, degrees_per_second } of PLANETS) {
    paint.circle(screen, '#ffffff40', sun, orbit, { width: 1, dash: [4, 6] });
    paint.circle(screen, color, sun.add(new Vector2(orbit, 0).rotate(degrees_per_second * seconds)), radius);
  }
  paint.circle(screen, sunlight, sun, 110, { special_flags: pygame.BLEND_RGB_ADD });
  if (trail.length > 1) paint.lines(screen, '#80d0ff50', false, trail, { width: 9, join: 'round', cap: 'round' });
  paint.image(screen, ship, position, { angle: heading, origin: 'center' });

  paint.rect(screen, '#ffffff20', [12, 12, 56, 56], { border_radius: 14 });
  paint.arc(screen, 'gold', [22, 22, 36, 36], 0, seconds % (2 * Math.PI), { width: 6, cap: 'round' });
  pygame.display.flip();
}
pygame.quit();
