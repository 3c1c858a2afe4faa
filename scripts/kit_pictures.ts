// Makes the pictures of docs/kit.md: `npm start -- scripts/kit_pictures.ts`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { type Surface, paint } from 'tsgame';
import { type Easing, type ParticleKeywords, Particles, ease, load_sheet } from 'tsgame/kit';
import { simulate } from 'tsgame/testing';

const world = simulate({ seed: 1 });
const font = new pygame.font.Font(null, 18);

type Cell = [label: string, draw: (cell: Surface) => unknown];

/** Saves rows of labelled cells. */
function save(name: string, side: number, columns: number, cells: Cell[]): void {
  const picture = new pygame.Surface([side * columns, (side + 20) * Math.ceil(cells.length / columns)]);
  picture.fill('white');
  cells.forEach(([label, draw], i) => {
    const box = new pygame.Rect(side * (i % columns), (side + 20) * Math.floor(i / columns), side, side);
    draw(picture.subsurface(box));
    const text = font.render(label, true, 'gray25');
    picture.blit(text, text.get_rect({ midtop: box.midbottom }));
  });
  pygame.image.save(picture, new URL(`../docs/images/kit_${name}.png`, import.meta.url));
}

const INKS = { in: '#e04020', out: '#2a6fb0', in_out: '#30a050' };

function graph(family: string): Cell {
  const draw = (cell: Surface): void => {
    paint.rect(cell, 'gray94', [12, 28, 96, 64]);
    for (const [way, ink] of Object.entries(INKS)) {
      const curve = (ease as Record<string, Easing>)[`${way}_${family}`];
      const points = Array.from({ length: 193 }, (_, i) => [12 + i / 2, 92 - 64 * curve(i / 192)] as const);
      paint.lines(cell, ink, false, points, { width: 1.5, join: 'round' });
    }
  };
  return [family, draw];
}

save(
  'easing',
  120,
  5,
  ['sine', 'quad', 'cubic', 'quart', 'quint', 'expo', 'circ', 'back', 'elastic', 'bounce'].map(graph),
);

function effect(label: string, ms: number, keywords: ParticleKeywords): Cell {
  const draw = (cell: Surface): void => {
    const particles = new Particles(keywords);
    if (!keywords.rate) particles.burst([80, 75], 160);
    particles.update(ms);
    const night = cell.subsurface(cell.get_rect().inflate(-6, -6));
    night.fill('#101830');
    particles.draw(night);
  };
  return [label, draw];
}

const light = { special_flags: pygame.BLEND_RGB_ADD };
save('particles', 160, 4, [
  effect('burst, drag', 400, {
    ...light,
    speed: [20, 280],
    drag: 3,
    lifetime: [450, 1200],
    size: [7, 2],
    color: ['white', 'gold', 'red'],
  }),
  effect('rate, BLEND_RGB_ADD', 2000, {
    ...{ ...light, position: [77, 135], rate: 200, lifetime: [400, 1100], speed: [40, 110], angle: [80, 100] },
    ...{ spread: [30, 0], size: [22, 4], color: ['#a05014', '#801000'] },
  }),
  effect('gravity', 2000, {
    ...{ position: [77, 145], rate: 300, lifetime: 1500, speed: [220, 270], angle: [80, 100], gravity: [0, 300] },
    ...{ size: 4, color: ['white', 'deepskyblue'], alpha: [255, 200, 0] },
  }),
  effect('spread', 6000, {
    position: [77, -5],
    spread: [200, 0],
    rate: 30,
    lifetime: 5000,
    speed: [30, 50],
    angle: [255, 285],
    size: 5,
  }),
]);

/** Four frames of a ball that lands, each trimmed to its ellipse. Two are packed on their sides. */
const BALLS = [
  { at: [4, 4], box: [42, 8, 36, 56], rotated: true },
  { at: [66, 4], box: [38, 44, 44, 44], rotated: false },
  { at: [4, 46], box: [28, 80, 64, 32], rotated: true },
  { at: [44, 62], box: [34, 72, 52, 40], rotated: false },
];
const atlas = new pygame.Surface([120, 120], pygame.SRCALPHA);
const frames = BALLS.map(({ at, box: [x, y, w, h], rotated }, i) => {
  const ball = new pygame.Surface([w, h], pygame.SRCALPHA);
  paint.ellipse(ball, '#2a6fb0', [0, 0, w, h]);
  for (const side of [0.35, 0.65]) paint.circle(ball, 'white', [side * w, 0.35 * h], 4);
  atlas.blit(rotated ? pygame.transform.rotate(ball, -90) : ball, at);
  const frame = { x: at[0], y: at[1], w, h };
  return { filename: `land_${i + 1}`, frame, rotated, spriteSourceSize: { x, y }, sourceSize: { w: 120, h: 120 } };
});
const folder = mkdtempSync(join(tmpdir(), 'tsgame-'));
pygame.image.save(atlas, join(folder, 'ball.png'));
writeFileSync(join(folder, 'ball.json'), JSON.stringify({ frames }));
const sheet = load_sheet(join(folder, 'ball.json'));
rmSync(folder, { recursive: true });

function framed(label: string, image: Surface): Cell {
  return [label, (cell) => (cell.fill('gray94', [2, 2, 116, 116]), cell.blit(image, [0, 0]))];
}

save('sheet', 120, 5, [
  framed('The atlas', atlas),
  ...sheet.frame_names.map((name) => framed(name, sheet.frame(name))),
]);
world.close();
