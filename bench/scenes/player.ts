// Plays scenes, as player.py does: `player.ts SET PACED`. For each line "NAME SECONDS FILE" that it is sent, it draws that
// scene's next frames for so long, and prints a frame's mean time and processor time in microseconds. The first time, it
// also saves the scene's third frame in the file.
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import * as pygame from 'tsgame';
import { SCENES as EVERYDAY } from './everyday.ts';
import { SCENES as FRAMES } from './frames.ts';
import { type Frame, HEIGHT, WIDTH, reseed } from './props.ts';
import { SCENES as SINGLE } from './single.ts';

const [set, paced] = process.argv.slice(2);
const SCENES = { ...EVERYDAY, ...SINGLE, ...FRAMES };

pygame.init();
const screen = pygame.display.set_mode(set === 'frames' ? [1920, 1080] : [WIDTH, HEIGHT]);
const started = new Map<string, { frame: Frame; next: number }>();
const never_notified = new Int32Array(new SharedArrayBuffer(4));

function start(name: string, file: string): { frame: Frame; next: number } {
  reseed();
  screen.fill('black');
  const scene = { frame: SCENES[name](screen), next: 0 };
  while (scene.next < 3) scene.frame(scene.next++);
  writeFileSync(file, pygame.image.tobytes(screen, 'RGB'));
  started.set(name, scene);
  return scene;
}

for await (const line of createInterface({ input: process.stdin })) {
  const [name, seconds, ...file] = line.split(' ');
  const scene = started.get(name) ?? start(name, file.join(' '));
  const [began, usage, first] = [performance.now(), process.cpuUsage(), scene.next];
  let busy = 0;
  do {
    const frame_began = performance.now();
    scene.frame(scene.next++);
    pygame.display.flip();
    const spent = performance.now() - frame_began;
    busy += spent;
    if (paced === 'true') Atomics.wait(never_notified, 0, 0, Math.max(1, 1000 / 60 - spent));
  } while (performance.now() - began < 1000 * Number(seconds));
  const { user, system } = process.cpuUsage(usage);
  console.log(`${(1000 * busy) / (scene.next - first)} ${(user + system) / (scene.next - first)}`);
}
