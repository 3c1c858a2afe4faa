import { BLEND_RGB_SUB, ValueError, paint } from 'tsgame';
import { expect, it } from 'vitest';
import { blank } from '../../support/surfaces.ts';
import { mass_of, painted, sketch } from './measure.ts';

const on = blank([9, 9]);
const [A, B, BOX] = [
  [1, 1],
  [5, 5],
  [0, 0, 5, 5],
];

it.each([
  [() => paint.circle(on, 'red', [NaN, 1], 3), 'paint.circle: center must be a finite number, got NaN'],
  [() => paint.circle(on, 'red', A, -3), 'paint.circle: radius must be at least 0, got -3'],
  [() => paint.rect(on, 'red', [0, 0, Infinity, 1]), 'paint.rect: rect must be a finite number, got Infinity'],
  [() => paint.rect(on, 'red', BOX, { border_radius: -1 }), 'paint.rect: border_radius must be at least 0, got -1'],
  [() => paint.ellipse(on, 'red', BOX, -1), 'paint.ellipse: width must be at least 0, got -1'],
  [() => paint.arc(on, 'red', BOX, 0, NaN), 'paint.arc: stop_angle must be a finite number, got NaN'],
  [() => paint.line(on, 'red', A, B, { width: NaN }), 'paint.line: width must be a finite number, got NaN'],
  [
    () => paint.line(on, 'red', A, B, { cap: 'flat' }),
    "paint.line: cap must be one of 'butt', 'round', 'square', got 'flat'",
  ],
  [() => paint.line(on, 'red', A, B, { dash: [4, -1] }), 'paint.line: each length of dash must be at least 0, got -1'],
  [() => paint.line(on, 'red', A, B, { dash: Array(33).fill(1) }), 'paint.line: dash must be at most 32 lengths'],
  [
    () => paint.line(on, 'red', A, B, { special_flags: BLEND_RGB_SUB }),
    'paint.line: special_flags must be 0, BLEND_RGB_ADD,',
  ],
  [() => paint.lines(on, 'red', false, [A]), 'paint.lines: points must be from 2 to 1048576 points'],
  [() => paint.polygon(on, 'red', [A, B, [0, NaN]]), 'paint.polygon: each point must be a finite number, got NaN'],
  [() => new paint.LinearGradient(A, B, []), 'paint.LinearGradient: stops must be a list of 1 to 256 stops'],
  [
    () => new paint.LinearGradient(A, B, [[50, 'red']]),
    "paint.LinearGradient: a stop's offset must be from 0 to 1, got 50",
  ],
  [() => new paint.RadialGradient(A, -1, [[0, 'red']]), 'paint.RadialGradient: radius must be at least 0, got -1'],
  [() => paint.path(on, 'red', 'L1 1'), 'paint.path: data must have the command M at index 0, got "L1 1"'],
  [() => paint.path(on, 'red', 'M1 1 X2 2'), 'paint.path: data must have a command at index 5, got "X2 2"'],
  [() => paint.path(on, 'red', 'M1 1 C2 2 3'), 'a finite number for C at index 11, got the end of the data'],
  [() => paint.path(on, 'red', 'M1 1 L NaN 2'), 'a finite number for L at index 7, got "NaN 2"'],
  [() => paint.path(on, 'red', 'M1 1e999'), 'a finite number for M at index 3, got "1e999"'],
  [() => paint.path(on, 'red', 'M1 1,L2 2'), 'a finite number for M at index 5, got "L2 2"'],
  [() => paint.path(on, 'red', 'M1 1 A2 2 0 2 0 5 5'), 'the flag 0 or 1 for A at index 12'],
  [() => paint.path(on, 'red', 'M1 1 Z 4 4'), 'a command at index 7'],
  [() => paint.path(on, 'red', 'M1 1'.padEnd(2 ** 20 + 1, 'z')), 'data must be at most 1048576 characters long'],
  [() => paint.image(on, on, A, { angle: NaN }), 'paint.image: angle must be a finite number, got NaN'],
  [() => paint.image(on, on, A, { scale: [1, 1e9] }), 'paint.image: scale must be from -16777216 to 16777216'],
  [() => paint.image(on, on, A, { origin: 'middle' }), "paint.image: origin must be one of 'topleft',"],
  [() => paint.nine_slice(on, on, BOX, -1), 'paint.nine_slice: border must be a number or [left, top, right, bottom]'],
  [() => paint.nine_slice(on, on, BOX, 5), 'border must be small enough to leave a middle in 9x9 pixels, got 5'],
])('refuses a bad value: %#', (call, message) => {
  expect(call).toThrow(ValueError);
  expect(call).toThrow(message);
});

it.each([
  [() => paint.circle(null, 'red', A, 3), 'paint.circle: surface must be a Surface, got null'],
  [() => paint.circle(on, Object.create(paint.LinearGradient.prototype), A, 3), 'paint.circle: color must be a colour'],
  [
    () => paint.rect(on, 'red', BOX, { radius: 3 }),
    "paint.rect: unknown option 'radius'; the options are width, border_radius,",
  ],
  [() => paint.path(on, 'red', [A, B]), 'paint.path: data must be a string of SVG path data'],
  [
    () => new paint.LinearGradient(A, B, ['red', 'blue']),
    "paint.LinearGradient: each stop must be [offset, color], got 'red'",
  ],
  [() => paint.image(on, 'ship.png', A), "paint.image: source must be a Surface, got 'ship.png'"],
  [() => paint.image(on, on, A, 30), 'paint.image: keywords must be an object such as { alpha: 128 }, got 30'],
  [() => paint.image(on, on, A, { rotation: 30 }), "paint.image: unknown option 'rotation'; the options are angle,"],
])('refuses a wrong type: %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

it.each([
  (on) => paint.circle(on, 'white', [4.5, 4.5], 0),
  (on) => paint.rect(on, 'white', [1.5, 1.5, 0, 4], 1),
  (on) => paint.line(on, 'white', A, B, 0),
  (on) => paint.line(on, 'white', A, A, 5),
  (on) => paint.arc(on, 'white', BOX, 1, 1),
  (on) => paint.circle(on, 'white', [-9, 4], 5),
  (on) => paint.image(on, blank([0, 3]), A),
  (on) => paint.image(on, blank([3, 3]), A, { scale: [0, 1], angle: 9 }),
  (on) => paint.image(on, blank([3, 3]), A, { area: [5, 5, 2, 2] }),
])('returns an empty Rect when there is nothing to paint: %#', (call) => {
  expect(mass_of(painted([9, 9], (on) => expect(call(on).size).toEqual([0, 0]))).area).toBe(0);
});

it('is not disturbed by a getter that paints', () => {
  const canvas = painted([4, 1], (on) => {
    const keywords = {
      get width() {
        paint.polygon(on, 'white', [
          [3, 0],
          [4, 0],
          [4, 1],
          [3, 1],
        ]);
        return 1;
      },
    };
    paint.lines(
      on,
      'white',
      false,
      [
        [0, 0.5],
        [2, 0.5],
      ],
      keywords,
    );
  });
  expect(sketch(canvas)).toEqual(['##.#']);
});
