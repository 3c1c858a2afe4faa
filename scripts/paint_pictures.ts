// Makes the pictures of docs/paint.md: `npm start -- scripts/paint_pictures.ts`.
import * as pygame from 'tsgame';
import { type Surface, paint } from 'tsgame';

const CELL = 140;
const MIDDLE = [70, 62] as const;
const INK = '#2a6fb0';

pygame.font.init();
const font = new pygame.font.Font(null, 18);

/** Saves a row of labelled cells. */
function save(name: string, cells: Record<string, (cell: Surface) => unknown>): void {
  const entries = Object.entries(cells);
  const picture = new pygame.Surface([CELL * entries.length, CELL]);
  picture.fill('white');
  entries.forEach(([label, draw], i) => {
    const cell = picture.subsurface([CELL * i, 0, CELL, CELL]);
    draw(cell);
    const text = font.render(label, true, 'gray25');
    cell.blit(text, text.get_rect({ midbottom: [CELL / 2, CELL - 4] }));
  });
  pygame.image.save(picture, new URL(`../docs/images/paint_${name}.png`, import.meta.url));
}

function sprite(width: number, height: number, draw: (on: Surface) => unknown): Surface {
  const surface = new pygame.Surface([width, height], pygame.SRCALPHA);
  draw(surface);
  return surface;
}

const star = [0, 2, 4, 1, 3].map((i) => new pygame.Vector2(0, -52).rotate(72 * i).add([70, 66]));
save('shapes', {
  circle(cell) {
    paint.circle(cell, '#e0402090', [54, 50], 34);
    paint.circle(cell, '#2a6fb090', [86, 72], 34);
  },
  rect(cell) {
    paint.rect(cell, INK, [18, 18, 104, 38], { border_radius: 12 });
    paint.rect(cell, INK, [18, 66, 104, 38], { width: 3, border_top_right_radius: 19, border_bottom_left_radius: 19 });
  },
  'ellipse, arc'(cell) {
    paint.ellipse(cell, '#2a6fb040', [14, 22, 112, 80]);
    paint.arc(cell, INK, [14, 22, 112, 80], 0, 4, 9);
  },
  "'nonzero'": (cell) => paint.polygon(cell, INK, star),
  "'evenodd'": (cell) => paint.polygon(cell, INK, star, { fill_rule: 'evenodd' }),
  path: (cell) =>
    paint.path(cell, 'crimson', 'M0 28 C-48 -4 -24 -40 0 -14 C24 -40 48 -4 0 28 Z', { offset: MIDDLE, scale: 1.8 }),
});

const zigzag = [
  [24, 96],
  [52, 34],
  [84, 90],
  [116, 34],
] as const;
const stroke = (keywords: paint.ShapeKeywords) => (cell: Surface) => {
  paint.lines(cell, INK, false, zigzag, { width: 16, ...keywords });
  paint.lines(cell, 'white', false, zigzag);
};
save('strokes', {
  'butt, miter': stroke({}),
  'round, round': stroke({ cap: 'round', join: 'round' }),
  'square, bevel': stroke({ cap: 'square', join: 'bevel' }),
  'dash: [14, 6]': (cell) => paint.rect(cell, INK, [20, 20, 100, 86], { width: 4, border_radius: 16, dash: [14, 6] }),
  'dash: [0, 14]': (cell) => paint.circle(cell, INK, MIDDLE, 49, { width: 9, cap: 'round', dash: [0, 14] }),
  'blended once': (cell) =>
    paint.path(cell, '#e0402080', 'M20 100 C190 -10 -50 -10 120 100', { width: 16, cap: 'round' }),
});

const three_discs = (background: string, colors: string[], special_flags: number) => (cell: Surface) => {
  paint.rect(cell, background, [10, 8, 120, 108], { border_radius: 8 });
  colors.forEach((color, i) =>
    paint.circle(cell, color, new pygame.Vector2(0, -18).rotate(120 * i).add([70, 66]), 32, { special_flags }),
  );
};
save('colors', {
  LinearGradient(cell) {
    const sunset = new paint.LinearGradient(
      [0, 12],
      [0, 112],
      [
        [0, 'navy'],
        [0.7, 'coral'],
        [1, 'gold'],
      ],
    );
    paint.rect(cell, sunset, [14, 12, 112, 100], { border_radius: 12 });
  },
  RadialGradient: (cell) =>
    paint.circle(
      cell,
      new paint.RadialGradient([54, 44], 72, [
        [0, 'white'],
        [1, INK],
      ]),
      MIDDLE,
      50,
    ),
  BLEND_RGB_ADD: three_discs('black', ['red', 'lime', 'blue'], pygame.BLEND_RGB_ADD),
  BLEND_RGB_MULT: three_discs('gray95', ['cyan', 'magenta', 'yellow'], pygame.BLEND_RGB_MULT),
});

const ship = sprite(80, 56, (on) => {
  paint.path(on, 'lightsteelblue', 'M78 28 L4 54 Q28 28 4 2 Z');
  paint.path(on, INK, 'M78 28 L16 28 Q16 15 4 2 Z');
  paint.circle(on, 'crimson', [40, 28], 7);
});
const pixel_ship = sprite(16, 12, (on) => paint.image(on, ship, [0, 0], { scale: 0.2 }));
const frame = sprite(30, 30, (on) => {
  paint.rect(on, 'wheat', on.get_rect(), { border_radius: 10 });
  paint.rect(on, 'saddlebrown', on.get_rect(), { width: 3, border_radius: 10 });
  for (const x of [8, 22]) for (const y of [8, 22]) paint.circle(on, 'saddlebrown', [x, y], 2);
});
save('images', {
  'angle: 30': (cell) => paint.image(cell, ship, MIDDLE, { angle: 30, origin: 'center' }),
  "origin: 'midleft'"(cell) {
    for (const angle of [0, 35, 70])
      paint.image(cell, ship, [40, 90], { angle, origin: 'midleft', alpha: 255 - 2.5 * angle });
    paint.circle(cell, 'black', [40, 90], 3);
  },
  'flip_x, tint': (cell) => paint.image(cell, ship, MIDDLE, { origin: 'center', flip_x: true, tint: 'gold' }),
  'scale: 7': (cell) => paint.image(cell, pixel_ship, MIDDLE, { origin: 'center', scale: 7 }),
  'smooth: false': (cell) => paint.image(cell, pixel_ship, MIDDLE, { origin: 'center', scale: 7, smooth: false }),
  nine_slice(cell) {
    cell.blit(frame, [12, 10]);
    paint.nine_slice(cell, frame, [12, 48, 116, 64], 12);
  },
});
