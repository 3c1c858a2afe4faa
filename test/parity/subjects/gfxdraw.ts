import { type Program, type Subject, subject } from '../program.ts';

const SIZE: [number, number] = [60, 50];
const at = (p: Program) => [p.roll(-8, 68), p.roll(-8, 58)];
const corners = (p: Program) => [p.list(3, 6, () => at(p))];
const round = (p: Program) => [...at(p), p.roll(1, p.pick([6, 40, 300]))];
const oval = (p: Program) => [...round(p), p.roll(1, p.pick([6, 40, 300]))];
const sector = (p: Program) => [...round(p), p.roll(-360, 360), p.roll(-360, 360)];

/** Each shape's arguments before the colour. */
const SHAPES: Record<string, (p: Program) => unknown[]> = {
  pixel: at,
  hline: (p) => [p.roll(-8, 68), ...at(p)],
  vline: (p) => [...at(p), p.roll(-8, 58)],
  box: (p) => [[...at(p), p.roll(1, 30), p.roll(1, 30)]],
  rectangle: (p) => [[...at(p), p.roll(3, 30), p.roll(3, 30)]],
  line: (p) => [...at(p), ...at(p)],
  circle: round,
  filled_circle: round,
  aacircle: round,
  ellipse: oval,
  filled_ellipse: oval,
  aaellipse: oval,
  arc: sector,
  // pygame draws some of a pie twice if its angles are more than a turn apart.
  pie: (p) => [...round(p), p.roll(0, 359), p.roll(0, 359)],
  polygon: corners,
  aapolygon: corners,
  filled_polygon: corners,
};

// On a Surface with alpha, pygame's blending of that channel overflows.
export const gfxdraw: Record<string, Subject> = Object.fromEntries(
  Object.entries(SHAPES).map(([name, args]) => [
    `gfxdraw.${name}`,
    subject({ count: 60 }, (p) => {
      const color = [p.roll(0, 255), p.roll(0, 255), p.roll(0, 255), p.pick([255, p.roll(0, 255)])];
      p.call(`gfxdraw.${name}`, p.surface(['xrgb', 'xrgb', 'xbgr', 'rgb24'], SIZE), ...args(p), color);
    }),
  ]),
);
