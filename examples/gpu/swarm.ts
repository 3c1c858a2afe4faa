// Thousands of turning sprites that circle the pointer. Shows a Renderer. An argument says how many.
import * as pygame from 'tsgame';

const { Renderer, Texture } = pygame.render;

pygame.init();
const renderer = new Renderer(new pygame.Window('Swarm', [960, 540], { resizable: true }), { vsync: true });
renderer.logical_size = [960, 540];
renderer.draw_color = [8, 12, 28];
const font = new pygame.font.Font(null, 24);
const clock = new pygame.time.Clock();

const picture = new pygame.Surface([12, 8], pygame.SRCALPHA);
// prettier-ignore
pygame.draw.polygon(picture, 'white', [[0, 0], [11, 4], [0, 7], [3, 4]]);
const dart = Texture.from_surface(renderer, picture);

const birds = Array.from({ length: Number(process.argv[2]) || 5000 }, () => {
  const [speed, color] = [60 + 180 * Math.random(), new pygame.Color('white')];
  color.hsva = [speed + 100, 70, 100, 100];
  const rect = new pygame.FRect(960 * Math.random(), 540 * Math.random(), 12, 8);
  return { rect, color, speed, heading: 2 * Math.PI * Math.random() };
});
let [goal_x, goal_y] = [480, 270];

for (let running = true; running;) {
  for (const event of pygame.event.get()) {
    if (event.type === pygame.QUIT || event.type === pygame.WINDOWCLOSE) running = false;
    if (event.type === pygame.MOUSEMOTION) [goal_x, goal_y] = event.pos;
  }
  const seconds = Math.min(clock.tick(60) / 1000, 0.05);
  renderer.clear();
  for (const bird of birds) {
    const { rect, speed } = bird;
    bird.heading += 1.5 * seconds * Math.sin(Math.atan2(goal_y - rect.y, goal_x - rect.x) - bird.heading);
    rect.move_ip(speed * seconds * Math.cos(bird.heading), speed * seconds * Math.sin(bird.heading));
    dart.color = bird.color;
    dart.draw(null, rect, (bird.heading * 180) / Math.PI);
  }
  // A Texture needs no freeing, so a new one in every frame is fine.
  const words = `${birds.length} sprites, ${Math.round(clock.get_fps())} fps, ${renderer.driver}`;
  Texture.from_surface(renderer, font.render(words, true, 'white', 'black')).draw(null, [10, 10]);
  renderer.present();
}
pygame.quit();
