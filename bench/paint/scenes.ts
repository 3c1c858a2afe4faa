// The scenes of bench/paint.ts. Each draws many items, which move by fractions of a pixel and turn in every frame.
import { type Image, ImageData, Path2D, type SKRSContext2D, createCanvas, loadImage } from '@napi-rs/canvas';
import * as pygame from 'tsgame';
import { type Surface, paint } from 'tsgame';

export const WIDTH = 1280;
export const HEIGHT = 720;

export interface Item {
  index: number;
  x: number;
  y: number;
  /** In radians. */
  angle: number;
  /** From 0 to 1. It does not change. */
  size: number;
  /** The same colour in two forms. Half of the colours are translucent. */
  color: pygame.Color;
  css: string;
  points: [number, number][];
}

export interface Scene {
  title: string;
  count: number;
  /** Computes an item's points, outside the time that is measured. */
  points?(item: Item): [number, number][];
  paint(screen: Surface, item: Item): unknown;
  set_up?(context: SKRSContext2D): unknown;
  skia(context: SKRSContext2D, item: Item): unknown;
}

const TURN = 2 * Math.PI;
const COLORS = ['#ff6347ff', '#ffd70080', '#40e0d0ff', '#9370dbc0', '#ffffffff', '#7cfc0060'];

export function moved_items(scene: Scene, frame: number): Item[] {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: scene.count }, (_, index) => {
    const x = (random() * WIDTH + frame * (0.3 + 3 * random())) % WIDTH;
    const y = (random() * HEIGHT + frame * (0.3 + 2 * random())) % HEIGHT;
    const css = COLORS[Math.floor((index / scene.count) * COLORS.length)];
    const [angle, size] = [random() * TURN + frame / 20, random()];
    const item: Item = { index, x, y, angle, size, color: new pygame.Color(css), css, points: [] };
    item.points = scene.points?.(item) ?? [];
    return item;
  });
}

async function picture(size: number, flags: number, draw: (on: Surface) => void): Promise<[Surface, Image]> {
  const surface = new pygame.Surface([size, size], flags);
  draw(surface);
  const bytes = pygame.image.tobytes(surface, 'RGBA');
  const canvas = createCanvas(size, size);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(bytes), size, size), 0, 0);
  return [surface, await loadImage(canvas.toBuffer('image/png'))];
}

function fading(x: number, y: number, radius: number, from: string, to: string): paint.RadialGradient {
  return new paint.RadialGradient([x, y], radius, [
    [0, from],
    [1, to],
  ]);
}

const [ship, skia_ship] = await picture(48, pygame.SRCALPHA, (on) => {
  paint.path(on, fading(24, 24, 24, 'white', 'steelblue'), 'M46 24 L4 46 Q16 24 4 2 Z');
  paint.circle(on, 'tomato', [26, 24], 6);
});
const [spark, skia_spark] = await picture(16, pygame.SRCALPHA, (on) => {
  paint.circle(on, fading(8, 8, 8, 'white', '#ff800000'), [8, 8], 8);
});
const [sheet, skia_sheet] = await picture(128, 0, (on) => {
  paint.rect(on, fading(64, 64, 90, 'olivedrab', 'saddlebrown'), on.get_rect());
});

const HEART = 'M0 28 C-48 -4 -24 -40 0 -14 C24 -40 48 -4 0 28 Z';
const skia_heart = new Path2D(HEART);

function disc(context: SKRSContext2D, x: number, y: number, radius: number): SKRSContext2D {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  return context;
}

function trace(context: SKRSContext2D, points: [number, number][]): SKRSContext2D {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  return context;
}

/** The place of a tile in a map of 32 by 18, and its size. The map's zoom and position follow the first item's angle. */
let zoom = 1;
function tile_points({ index, angle }: Item): [number, number][] {
  if (index === 0) zoom = 1.35 + Math.sin(angle) / 20;
  return [
    [(index % 32) * 32 * zoom - 7 * zoom, (index >> 5) * 32 * zoom - 3 * zoom],
    [zoom, zoom],
  ];
}

export const SCENES: Record<string, Scene> = {
  small_circles: {
    title: 'circles of radius 2 to 10',
    count: 5000,
    paint: (screen, { x, y, size, color }) => paint.circle(screen, color, [x, y], 2 + 8 * size),
    skia: (context, { x, y, size }) => disc(context, x, y, 2 + 8 * size).fill(),
  },
  large_circles: {
    title: 'circles of radius 50 to 150',
    count: 200,
    paint: (screen, { x, y, size, color }) => paint.circle(screen, color, [x, y], 50 + 100 * size),
    skia: (context, { x, y, size }) => disc(context, x, y, 50 + 100 * size).fill(),
  },
  rings: {
    title: 'rings of radius 15 to 60',
    count: 500,
    paint: (screen, { x, y, size, color }) => paint.circle(screen, color, [x, y], 15 + 45 * size, 4),
    set_up: (context) => (context.lineWidth = 4),
    skia: (context, { x, y, size }) => disc(context, x, y, 13 + 45 * size).stroke(),
  },
  rounded_rects: {
    title: 'rounded rects, about 120×40',
    count: 1000,
    paint: (screen, { x, y, size, color }) =>
      paint.rect(screen, color, [x, y, 60 + 120 * size, 40], { border_radius: 10 }),
    skia(context, { x, y, size }) {
      context.beginPath();
      context.roundRect(x, y, 60 + 120 * size, 40, 10);
      context.fill();
    },
  },
  polygons: {
    title: 'stars of radius 20 to 60',
    count: 500,
    points: ({ x, y, angle, size }) =>
      Array.from({ length: 10 }, (_, i) => {
        const radius = (20 + 40 * size) * (i % 2 ? 0.45 : 1);
        return [x + radius * Math.cos(angle + (i * TURN) / 10), y + radius * Math.sin(angle + (i * TURN) / 10)];
      }),
    paint: (screen, { color, points }) => paint.polygon(screen, color, points),
    skia: (context, { points }) => trace(context, points).fill(),
  },
  thick_lines: {
    title: 'lines, 6 wide and about 150 long',
    count: 1000,
    points: ({ x, y, angle, size }) => [
      [x, y],
      [x + (50 + 200 * size) * Math.cos(angle), y + (50 + 200 * size) * Math.sin(angle)],
    ],
    paint: (screen, { color, points }) => paint.line(screen, color, points[0], points[1], 6),
    set_up: (context) => (context.lineWidth = 6),
    skia: (context, { points }) => trace(context, points).stroke(),
  },
  trails: {
    title: 'strokes of 50 points, with round joins',
    count: 60,
    points: ({ x, y, angle }) =>
      Array.from({ length: 50 }, (_, i) => [x - 200 + 8 * i, y + 40 * Math.sin(angle + i / 3)]),
    paint: (screen, { color, points }) =>
      paint.lines(screen, color, false, points, { width: 8, join: 'round', cap: 'round' }),
    set_up: (context) => Object.assign(context, { lineWidth: 8, lineJoin: 'round', lineCap: 'round' }),
    skia: (context, { points }) => trace(context, points).stroke(),
  },
  paths: {
    title: 'curved SVG paths, 60 wide',
    count: 500,
    paint: (screen, { x, y, color }) => paint.path(screen, color, HEART, { offset: [x, y] }),
    skia(context, { x, y }) {
      context.setTransform(1, 0, 0, 1, x, y);
      context.fill(skia_heart);
    },
  },
  linear_gradients: {
    title: 'linear gradients of 3 stops, 200×100',
    count: 200,
    paint(screen, { x, y, color }) {
      const gradient = new paint.LinearGradient(
        [x, y],
        [x + 200, y + 100],
        [
          [0, color],
          [0.4, 'white'],
          [1, 'navy'],
        ],
      );
      paint.rect(screen, gradient, [x, y, 200, 100]);
    },
    skia(context, { x, y, css }) {
      const gradient = context.createLinearGradient(x, y, x + 200, y + 100);
      gradient.addColorStop(0, css);
      gradient.addColorStop(0.4, 'white');
      gradient.addColorStop(1, 'navy');
      context.fillStyle = gradient;
      context.fillRect(x, y, 200, 100);
    },
  },
  radial_gradients: {
    title: 'radial gradients of radius 60',
    count: 200,
    paint: (screen, { x, y, css }) => paint.circle(screen, fading(x, y, 60, css, '#ffffff00'), [x, y], 60),
    skia(context, { x, y, css }) {
      const gradient = context.createRadialGradient(x, y, 0, x, y, 60);
      gradient.addColorStop(0, css);
      gradient.addColorStop(1, '#ffffff00');
      context.fillStyle = gradient;
      disc(context, x, y, 60).fill();
    },
  },
  turned_sprites: {
    title: 'turned sprites, 48×48',
    count: 500,
    paint: (screen, { x, y, angle }) =>
      paint.image(screen, ship, [x, y], { angle: (angle * 360) / TURN, origin: 'center' }),
    skia(context, { x, y, angle }) {
      context.setTransform(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle), x, y);
      context.drawImage(skia_ship, -24, -24);
    },
  },
  particles: {
    title: 'scaled, faded sprites, 8 to 24 wide',
    count: 5000,
    paint: (screen, { x, y, size }) =>
      paint.image(screen, spark, [x, y], { scale: 0.5 + size, alpha: 160, origin: 'center' }),
    set_up: (context) => (context.globalAlpha = 160 / 255),
    skia(context, { x, y, size }) {
      const side = 16 * (0.5 + size);
      context.drawImage(skia_spark, x - side / 2, y - side / 2, side, side);
    },
  },
  tiles: {
    title: 'zoomed tiles from a sheet',
    count: 32 * 18,
    points: tile_points,
    paint: (screen, { index, points }) =>
      paint.image(screen, sheet, points[0], {
        area: [32 * (index % 3), 32 * (index % 4), 32, 32],
        scale: points[1][0],
      }),
    skia(context, { index, points: [[x, y], [scale]] }) {
      context.drawImage(skia_sheet, 32 * (index % 3), 32 * (index % 4), 32, 32, x, y, 32 * scale, 32 * scale);
    },
  },
};
