// Line for line the same as game.py. Prints one figure for each measure.
import * as pygame from 'tsgame';

pygame.init();
const screen = pygame.display.set_mode([1280, 720]);
const clock = new pygame.time.Clock();

function flip_ms(frames: number): number {
  let spent = 0;
  for (let frame = 0; frame < frames; frame++) {
    pygame.event.get();
    screen.fill([frame % 256, 40, 90]);
    screen.get_at([0, 0]);
    const start = performance.now();
    pygame.display.flip();
    spent += performance.now() - start;
  }
  return spent / frames;
}

function idle_percent(frames: number, flips: boolean): number {
  const [start, start_cpu] = [performance.now(), process.cpuUsage()];
  for (let frame = 0; frame < frames; frame++) {
    pygame.event.get();
    if (flips) pygame.display.flip();
    clock.tick(60);
  }
  const { user, system } = process.cpuUsage(start_cpu);
  return (user + system) / 10 / (performance.now() - start);
}

flip_ms(50);
console.log(JSON.stringify([flip_ms(200), idle_percent(120, true), idle_percent(120, false)]));
