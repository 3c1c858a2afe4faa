// npm start -- bench/paint.ts [SCENE…]: the same moving scenes in `paint` and in Skia, through @napi-rs/canvas.
import { cpus } from 'node:os';
import { createCanvas } from '@napi-rs/canvas';
import { Surface, get_draw_threads, get_simd_target, paint } from 'tsgame';
import { HEIGHT, SCENES, type Scene, WIDTH, moved_items } from './paint/scenes.ts';

const ROUNDS = 15;
const FRAMES = 4;

const screen = new Surface([WIDTH, HEIGHT]);
const context = createCanvas(WIDTH, HEIGHT).getContext('2d');

/** Each frame is cleared, painted, and then read, which makes both libraries finish it. */
function paint_frame(scene: Scene, frame: number): number {
  const items = moved_items(scene, frame);
  const start_ms = performance.now();
  paint.rect(screen, '#102030', [0, 0, WIDTH, HEIGHT]);
  for (const item of items) scene.paint(screen, item);
  screen.get_at([0, 0]);
  return performance.now() - start_ms;
}

function skia_frame(scene: Scene, frame: number): number {
  const items = moved_items(scene, frame);
  const start_ms = performance.now();
  context.reset();
  context.fillStyle = '#102030';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  scene.set_up?.(context);
  // Skia parses a colour each time that one is set, so items of one colour come together.
  let css = '';
  for (const item of items) {
    if (item.css !== css) context.fillStyle = context.strokeStyle = css = item.css;
    scene.skia(context, item);
  }
  context.getImageData(0, 0, 1, 1);
  return performance.now() - start_ms;
}

/** The mean difference of a channel between the two pictures, which shows that they are the same scene. */
function difference(): number {
  const { data } = context.getImageData(0, 0, WIDTH, HEIGHT);
  const ours = screen.copy().get_buffer();
  let sum = 0;
  for (let i = 0; i < data.length; i += 4) for (let c = 0; c < 3; c++) sum += Math.abs(data[i + c] - ours[i + 2 - c]);
  return sum / (3 * WIDTH * HEIGHT);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
if (!names.every((name) => name in SCENES)) {
  console.error(`the scenes are ${Object.keys(SCENES).join(', ')}`);
  process.exit(1);
}

// All scenes take turns in each round, so a slow spell of the machine does not fall on one of them.
const results = names.map((name) => ({ scene: SCENES[name], best_ms: [Infinity, Infinity], difference: 0 }));
for (let round = 0; round < ROUNDS; round++) {
  for (const result of results) {
    [skia_frame, paint_frame].forEach((play, i) => {
      for (let frame = 0; frame < FRAMES; frame++) {
        result.best_ms[i] = Math.min(result.best_ms[i], play(result.scene, round * FRAMES + frame));
      }
    });
    if (round === 0) result.difference = difference();
  }
}

console.log(`${cpus()[0].model}, ${get_simd_target()}, ${get_draw_threads()} threads, Node ${process.versions.node}\n`);
console.log(
  '| Scene | Skia, ms a frame | `paint` | Times as fast | Mean difference |\n| --- | --: | --: | --: | --: |',
);
let log_sum = 0;
for (const { scene, best_ms, difference } of results) {
  const [skia, ours] = best_ms;
  log_sum += Math.log(skia / ours);
  const cells = [skia.toFixed(2), ours.toFixed(2), (skia / ours).toFixed(1), difference.toFixed(2)];
  console.log(`| ${scene.count.toLocaleString('en')} ${scene.title} | ${cells.join(' | ')} |`);
}
console.log(`| Geometric mean | | | ${Math.exp(log_sum / results.length).toFixed(1)} | |`);
