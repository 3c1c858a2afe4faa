// The sprites, each painted around the point (64, 64) of a square of 128 pixels. Whatever turns faces right.
import * as pygame from 'tsgame';
import { paint } from 'tsgame';

type Painter = (on: pygame.Surface) => void;
const INK = '#232842';
const SHADOW = '#12304040';
const MIDDLE = [64, 64] as const;

function shape(on: pygame.Surface, color: string, path: string): void {
  paint.path(on, INK, path, { width: 6, join: 'round' });
  paint.path(on, color, path);
}

function ball(on: pygame.Surface, [dark, light]: string[], x: number, y: number, radius: number): void {
  paint.circle(on, INK, [x, y], radius + 3);
  paint.circle(on, dark, [x, y], radius);
  paint.circle(on, light, [x - radius / 9, y - radius / 9], radius * 0.76);
  paint.circle(on, '#ffffffa0', [x - radius / 3, y - radius / 3], radius / 5);
}

function base(on: pygame.Surface): void {
  paint.circle(on, SHADOW, [69, 73], 54);
  paint.circle(on, INK, MIDDLE, 53);
  paint.circle(on, '#8a93b2', MIDDLE, 50);
  paint.circle(on, '#e4e8f4', MIDDLE, 50, { width: 12, dash: [22, 12.55] });
  paint.circle(on, '#565e80', MIDDLE, 36);
}

function gun(on: pygame.Surface): void {
  for (const y of [49, 68]) shape(on, '#e9eefb', `M64 ${y} h54 v11 h-54 Z`);
  shape(on, '#2b5fd0', 'M34 40 h44 l18 12 v24 l-18 12 h-44 l-8 -24 Z');
  ball(on, ['#3579ee', '#6cb1ff'], 60, 64, 19);
}

function mortar(on: pygame.Surface): void {
  shape(on, '#4a5070', 'M64 49 h44 v30 h-44 Z');
  shape(on, '#ffd257', 'M105 45 h13 v38 h-13 Z');
  ball(on, ['#e0552b', '#ff8e42'], 60, 64, 29);
}

function frost(on: pygame.Surface): void {
  shape(on, '#7a62e0', 'M60 64 L30 30 L78 46 V82 L30 98 Z');
  shape(on, '#55d3f2', 'M34 64 L62 42 L122 64 L62 86 Z');
  paint.path(on, '#e2fdff', 'M34 64 L62 42 L122 64 Z');
  paint.path(on, '#ffffff70', 'M62 42 L76 64 L62 86 L52 64 Z');
}

function beetle(colors: string[], radius: number, stride: number): Painter {
  return (on) => {
    paint.circle(on, SHADOW, [62, 64], radius + 9);
    for (const side of [-1, 1]) {
      for (const leg of [-1, 0, 1]) {
        const foot = [60 + leg * radius * 0.8 + stride * side * (leg ? 7 : -7), 64 + side * (radius + 11)] as const;
        paint.line(on, INK, [60, 64], foot, { width: 6, cap: 'round' });
      }
    }
    ball(on, [INK, '#3d4468'], 62 + radius, 64, radius / 2);
    ball(on, colors, 60, 64, radius);
    paint.line(on, INK, [60 - radius, 64], [60 + radius, 64], { width: 3 });
    for (const side of [-1, 1]) {
      paint.circle(on, INK, [60 - radius * 0.4, 64 + side * radius * 0.45], radius / 6);
      paint.circle(on, INK, [60 + radius * 0.3, 64 + side * radius * 0.55], radius / 7);
      paint.circle(on, 'white', [64 + radius * 1.25, 64 + side * radius * 0.27], radius / 6);
    }
  };
}

function coin(on: pygame.Surface): void {
  ball(on, ['#f0a01e', '#ffdb55'], 64, 64, 50);
}

function heart(on: pygame.Surface): void {
  shape(on, '#ff5470', 'M64 116 C-30 52 32 -18 64 34 C96 -18 158 52 64 116 Z');
}

const BEETLES = [
  { colors: ['#d22f4d', '#ff5a62'], radius: 28 },
  { colors: ['#f09a16', '#ffdb45'], radius: 21 },
  { colors: ['#7337c9', '#b16cf7'], radius: 38 },
];

export function paint_sprites(): pygame.Surface {
  const beetles = BEETLES.flatMap(({ colors, radius }) => [beetle(colors, radius, 1), beetle(colors, radius, -1)]);
  const painters = [base, gun, mortar, frost, ...beetles, coin, heart];
  const sheet = new pygame.Surface([128 * painters.length, 128], pygame.SRCALPHA);
  painters.forEach((painter, index) => painter(sheet.subsurface([index * 128, 0, 128, 128])));
  return sheet;
}

/** Paints the keep, from its middle. */
export function paint_keep(on: pygame.Surface, x: number, y: number): void {
  paint.ellipse(on, SHADOW, [x - 66, y + 8, 146, 50]);
  const part = (color: string, path: string): void => shape(on, color, `M${x} ${y} ${path}`);
  part('#ffd257', 'm0 -78 v-22 l24 7 l-24 7');
  part('#e4e8f4', 'm-22 -44 h44 v60 h-44 Z');
  part('#f0544f', 'm-30 -42 l30 -38 l30 38 Z');
  part('#b9c0da', 'm-40 -14 h14 v8 h10 v-8 h11 v8 h10 v-8 h11 v8 h10 v-8 h14 v54 h-80 Z');
  part('#7a4a35', 'm-13 40 v-18 a13 13 0 0 1 26 0 v18 Z');
  paint.rect(on, INK, [x - 4, y - 35, 8, 14], { border_radius: 4 });
  for (const side of [-46, 46]) {
    part('#e4e8f4', `m${side - 14} -14 h28 v54 q-14 8 -28 0 Z`);
    part('#f0544f', `m${side - 20} -12 l20 -36 l20 36 q-20 7 -40 0 Z`);
    paint.path(on, '#23284230', `M${x + side} ${y - 48} l20 36 l-6 2 v50 q-6 4 -12 4 Z`);
    paint.rect(on, INK, [x + side - 4, y + 6, 8, 15], { border_radius: 4 });
  }
}
