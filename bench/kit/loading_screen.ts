// Loads a folder behind a loading screen, at 60 frames a second. Prints the milliseconds of the whole load, of its longest
// frame, of the longest of as many frames with no load, and of loading the same files in the usual way.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { load_in_background } from 'tsgame/kit';

pygame.init();
const screen = pygame.display.set_mode([1920, 1080]);
const clock = new pygame.time.Clock();
const paths = readdirSync(process.argv[2]).map((name) => join(process.argv[2], name));
let shown_ms = performance.now();

/** Shows a frame, and returns the time since the last one. */
function show(progress: number): number {
  pygame.event.pump();
  screen.fill('midnightblue');
  screen.fill('gold', [160, 500, 1600 * progress, 80]);
  pygame.draw.circle(screen, 'white', new pygame.Vector2(80, 0).rotate(shown_ms / 3).add([960, 300]), 16);
  clock.tick(60);
  pygame.display.flip();
  const before_ms = shown_ms;
  shown_ms = performance.now();
  return shown_ms - before_ms;
}

for (let i = 0; i < 10; i++) show(0);
const began_ms = shown_ms;
const job = load_in_background(Object.fromEntries(paths.map((path) => [path, path])));
const frames = [];
while (!job.done) frames.push(show(job.progress));
// Taking the results, and the first use of each picture, count too.
for (const asset of Object.values(job.result))
  if (asset instanceof pygame.Surface) screen.blit(asset, [0, 0], [0, 0, 64, 64]);
frames.push(show(1));
const total_ms = shown_ms - began_ms;

const idle = frames.map(() => show(1));
for (const path of paths)
  void (path.endsWith('.wav') ? new pygame.mixer.Sound(path) : pygame.image.load(path).convert_alpha());
console.log(JSON.stringify([total_ms, Math.max(...frames), Math.max(...idle), performance.now() - shown_ms]));
