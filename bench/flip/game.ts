// Line for line the same as game.py. Prints one figure for each measure.
import * as pygame from 'tsgame';

pygame.init();
let screen = pygame.display.set_mode([1280, 720]);
const clock = new pygame.time.Clock();
const piece = new pygame.Surface([200, 200], pygame.SRCALPHA);
pygame.draw.circle(piece, 'ivory', [100, 100], 100);

function flip_ms(frames: number): number {
  let spent = 0;
  for (let frame = 0; frame < frames; frame++) {
    pygame.event.get();
    const start = performance.now();
    screen.fill([frame % 256, 40, 90]);
    pygame.display.flip();
    spent += performance.now() - start;
  }
  return spent / frames;
}

function core_percent(frames: number, show: (frame: number) => void): number {
  const [start, start_cpu] = [performance.now(), process.cpuUsage()];
  for (let frame = 0; frame < frames; frame++) {
    pygame.event.get();
    show(frame);
    clock.tick(60);
  }
  const { user, system } = process.cpuUsage(start_cpu);
  return (user + system) / 10 / (performance.now() - start);
}

function show_board(frame: number): void {
  screen.fill('saddlebrown');
  for (let square = 0; square < 64; square++) {
    const [x, y] = [880 + 260 * (square % 8), 40 + 260 * (square >> 3)];
    pygame.draw.rect(screen, (square + (square >> 3)) % 2 ? 'seagreen' : 'wheat', [x, y, 260, 260]);
    if (square < 16 || square >= 48) screen.blit(piece, [x + 30, y + 30]);
  }
  screen.blit(piece, [910 + 6 * frame, 850]);
  pygame.display.flip();
}

flip_ms(50);
const figures = [flip_ms(200), core_percent(120, pygame.display.flip)];
screen = pygame.display.set_mode([3840, 2160]);
core_percent(30, show_board);
console.log(JSON.stringify([...figures, core_percent(240, show_board)]));
