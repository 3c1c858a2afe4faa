// Line for line the same as swarm.py. Prints the thread's milliseconds a frame, in the draws and in all, and the clock's.
import { readFileSync } from 'node:fs';
import * as pygame from 'tsgame';

const { Renderer, Texture } = pygame.render;

pygame.display.init();
const renderer = new Renderer(new pygame.Window('', [1280, 720]));
const picture = new pygame.Surface([8, 8], pygame.SRCALPHA);
pygame.draw.circle(picture, 'gold', [4, 4], 4);
const texture = Texture.from_surface(renderer, picture);
const rects = Array.from({ length: 20000 }, (_, i) => new pygame.Rect((i * 7919) % 1272, (i * 104729) % 712, 8, 8));

/** Python's `thread_time`, in seconds. Linux brings the figure up to date when it is asked for the process's. */
function thread_time(): number {
  process.cpuUsage();
  return parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e9;
}

function frame(number: number): number[] {
  pygame.event.pump();
  const [start, began] = [thread_time(), performance.now()];
  renderer.clear();
  let angle = number;
  for (const rect of rects) {
    angle += 1.5;
    texture.draw(null, rect, angle);
  }
  const drawn = thread_time();
  renderer.present();
  return [1000 * (drawn - start), 1000 * (thread_time() - start), performance.now() - began];
}

console.log(JSON.stringify(Array.from({ length: 20 }, (_, number) => frame(number))));
