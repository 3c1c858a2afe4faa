// Plays scenes, as player.py does. For each line "NAME SECONDS FILE" that it is sent, it draws that scene's frames for
// so long and prints their mean time in microseconds. The first time, it also saves the scene's third frame in the file.
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import * as pygame from 'tsgame';
import { SCENES as EVERYDAY } from './everyday.ts';
import { type Frame, HEIGHT, WIDTH, reseed } from './props.ts';
import { SCENES as SINGLE } from './single.ts';

pygame.init();
const screen = pygame.display.set_mode([WIDTH, HEIGHT]);
const frames = new Map<string, Frame>();

function start(name: string, file: string): Frame {
  reseed();
  screen.fill('black');
  const frame = (EVERYDAY[name] ?? SINGLE[name])(screen);
  for (let n = 0; n < 3; n++) frame(n);
  writeFileSync(file, pygame.image.tobytes(screen, 'RGB'));
  frames.set(name, frame);
  return frame;
}

for await (const line of createInterface({ input: process.stdin })) {
  const [name, seconds, ...file] = line.split(' ');
  const frame = frames.get(name) ?? start(name, file.join(' '));
  const began = performance.now();
  let n = 0;
  do {
    frame(n++);
    screen.get_at([0, 0]);
  } while (performance.now() - began < 1000 * Number(seconds));
  console.log((1000 * (performance.now() - began)) / n);
}
