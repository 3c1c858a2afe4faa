// Plays one scene, as player.py does: saves its third frame, then for each number of seconds that it is sent, draws
// frames for that long and prints their mean time in microseconds.
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import * as pygame from 'tsgame';
import { SCENES } from './scenes.ts';

const [name, times, frame_file] = process.argv.slice(2);
pygame.init();
const screen = pygame.display.set_mode([1280, 720]);
const frame = SCENES[name](screen, Number(times));
let n = 0;
while (n < 3) frame(n++);
writeFileSync(frame_file, pygame.image.tobytes(screen, 'RGB'));

for await (const seconds of createInterface({ input: process.stdin })) {
  const [first, start] = [n, performance.now()];
  do {
    frame(n++);
    screen.get_at([0, 0]);
  } while (performance.now() - start < 1000 * Number(seconds));
  console.log((1000 * (performance.now() - start)) / (n - first));
}
