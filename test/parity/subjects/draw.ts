import { ANY, type SurfaceResult, type Program, type Subject, WIDE, subject } from '../program.ts';

/** A shape's name, and its arguments after the colour. */
export const SHAPES: Record<string, (p: Program, target: SurfaceResult) => [string, ...unknown[]]> = {
  line: (p, { size }) => ['line', p.point(size, 20), p.point(size, 20), p.pick([1, 1, 0, p.roll(2, 9)])],
  lines: (p, { size }) => ['lines', p.flag(), p.list(2, 6, () => p.point(size)), p.roll(1, 4)],
  polygon: (p, { size }) => ['polygon', p.list(3, 8, () => p.point(size)), p.pick([0, 0, 0, 1, 3])],
  circle: (p, { size }) => ['circle', p.point(size), p.fraction(0, p.pick([4, 25])), p.pick([0, 0, 1, p.roll(-1, 9)])],
  'circle in quadrants': (p, { size }) => [
    'circle',
    p.point(size),
    p.roll(1, 20),
    p.roll(0, 5),
    ...p.list(4, 4, () => p.flag()),
  ],
  ellipse: (p, { size }) => ['ellipse', p.box(size), p.pick([0, 0, 1, p.roll(2, 7)])],
  arc: (p, { size }) => ['arc', p.box(size), p.fraction(-7, 7), p.fraction(-7, 7), 1],
  rect: (p, { size }) => ['rect', p.box(size)],
  'rect, rounded': (p, { size }) => ['rect', p.box(size), 0, p.roll(0, 12), ...p.list(0, 4, () => p.roll(-1, 12))],
};

const often = (write: Subject) => subject({ count: 150 }, write);

const clipped_shapes = Object.entries(SHAPES).map(([title, shape]) => [
  `draw.${title}`,
  often((p) => {
    const target = p.target(ANY);
    const [name, ...args] = shape(p, target);
    p.call(`draw.${name}`, target, p.color(), ...args);
  }),
]);

export const draw: Record<string, Subject> = {
  ...Object.fromEntries(clipped_shapes),
  'draw.rect, as a frame': often((p) => {
    const target = p.surface(ANY);
    p.call('draw.rect', target, p.color(), p.inner_box(target.size), p.roll(-1, 6));
  }),
  'draw.rect, as a rounded frame': often((p) => {
    const [target, width] = [p.surface(ANY, [40, 24]), p.roll(1, 5)];
    const box = [p.roll(0, 5), p.roll(0, 3), p.roll(2 * width + 1, 35), p.roll(2 * width + 1, 21)];
    p.call('draw.rect', target, p.color(), box, width, p.roll(0, 12), ...p.list(0, 4, () => p.roll(-1, 12)));
  }),
  'draw.aaline': subject({ count: 30, tolerance: 1 }, (p) => {
    const ends = p.list(2, 2, () => [p.fraction(1, 7), p.fraction(1, 4)]);
    p.call('draw.aaline', p.surface(WIDE, [9, 6]), p.color(), ...ends);
  }),
};
