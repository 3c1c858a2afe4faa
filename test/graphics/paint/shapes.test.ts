import { FRect, Vector2, paint } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { PATIENCE_MS } from '../../support/platform.ts';
import { largest_difference, mass_of, painted, reds, sketch } from './measure.ts';
import { random_source } from './random_calls.ts';

const { PI } = Math;
const [X, Y] = [50.3, 49.6];
const SQUARE = [
  [20, 20],
  [70, 20],
  [70, 70],
  [20, 70],
].map(([x, y]) => [x + y / 7, y - x / 7]);
const SIDE = 50 * Math.hypot(1, 1 / 7);

describe('the area that is painted', () => {
  it.each([
    ...[0.3, 0.9, 1, 2.5, 3, 7.7, 45].map((r) => [`a circle of radius ${r}`, 'circle', [[X, Y], r], PI * r * r]),
    ['a ring', 'circle', [[X, Y], 30, 4.5], PI * (30 ** 2 - 25.5 ** 2)],
    ['a thin ring', 'circle', [[X, Y], 30, 0.25], PI * (30 ** 2 - 29.75 ** 2)],
    ['a ring with a tiny hole', 'circle', [[X, Y], 5, 4.4], PI * (25 - 0.36)],
    ['a ring wider than its radius', 'circle', [[X, Y], 20, 99], PI * 400],
    ['three quarters', 'circle', [[X, Y], 20, 0, true, true, false, true], PI * 300],
    ['an ellipse', 'ellipse', [[5.2, 9.9, 80, 33]], PI * 40 * 16.5],
    ['a very flat ellipse', 'ellipse', [[5.2, 9.9, 80, 3]], PI * 40 * 1.5],
    ["an ellipse's outline", 'ellipse', [[5.2, 9.9, 80, 50], 3], PI * (40 * 25 - 37 * 22)],
    ['a pie slice', 'arc', [[10, 10, 80, 60], 1, 3.5, 0], 40 * 30 * 1.25],
    ['an arc that passes the angle 0', 'arc', [[10, 10, 80, 80], 6, 1, 5], (40 ** 2 - 35 ** 2) * (PI - 2.5)],
    ['an arc of many turns', 'arc', [[10, 10, 80, 80], -50, 1e9, 5], (40 ** 2 - 35 ** 2) * PI],
    ['an arc with round caps', 'arc', [[10, 10, 80, 80], 0, 2, { width: 8, cap: 'round' }], 36 * 2 * 8 + PI * 16],
    ['a rect', 'rect', [[3.3, 4.4, 50.5, 20.25]], 50.5 * 20.25],
    ['a rect within one pixel', 'rect', [[3.3, 4.4, 0.5, 0.25]], 0.125],
    ['a rect of negative size', 'rect', [[60, 60, -20.5, -10]], 205],
    ['a frame', 'rect', [[3.3, 4.4, 50, 20], 1.5], 50 * 20 - 47 * 17],
    [
      'a frame with round joins',
      'rect',
      [[3.3, 4.4, 50, 30], { width: 8, join: 'round' }],
      1500 - 34 * 14 - (4 - PI) * 16,
    ],
    ['a rounded rect', 'rect', [[3.3, 4.4, 50, 40], 0, 12], 2000 - (4 - PI) * 144],
    ['a rounded frame', 'rect', [[3.3, 4.4, 50, 40], 2, 12], 2000 - 46 * 36 - (4 - PI) * 44],
    ['a pill', 'rect', [[3.3, 4.4, 50, 20], 0, 1e9], 30 * 20 + PI * 100],
    ['four radii', 'rect', [[3.3, 4.4, 50, 40], 0, 5, 20, 0, -1, 10], 2000 - (1 - PI / 4) * 525],
    ['one large radius', 'rect', [[3.3, 4.4, 50, 40], { border_top_left_radius: 80 }], 2000 - (1 - PI / 4) * 1600],
    ['a polygon', 'polygon', [SQUARE], SIDE ** 2],
    ['mitered joins', 'polygon', [SQUARE, 6], 4 * SIDE * 6],
    ['bevelled joins', 'polygon', [SQUARE, { width: 6, join: 'bevel' }], 4 * SIDE * 6 - 18],
    ['a miter over its limit', 'polygon', [SQUARE, { width: 6, miter_limit: 1.4 }], 4 * SIDE * 6 - 18],
    ['round joins', 'polygon', [SQUARE, { width: 6, join: 'round' }], 4 * SIDE * 6 - (4 - PI) * 9],
    [
      'a stroke that leaves no hole',
      'polygon',
      [
        [
          [48, 48],
          [52, 48],
          [52, 52],
          [48, 52],
        ],
        30,
      ],
      34 * 34,
    ],
    [
      'a line',
      'line',
      [
        [10, 10],
        [40, 50],
      ],
      50,
    ],
    ['a hairline', 'line', [[10, 10], [40, 50], 0.2], 10],
    ['square caps', 'line', [[10, 10], [40, 50], { width: 7, cap: 'square' }], 57 * 7],
    ...[0.5, 1.5, 7].map((w) => [
      `round caps ${w} wide`,
      'line',
      [[10, 10], [40, 50], { width: w, cap: 'round' }],
      50 * w + (PI * w * w) / 4,
    ]),
    ['a dot', 'line', [[X, Y], [X, Y], { width: 8, cap: 'round' }], PI * 16],
    ['dashes', 'line', [[10, 10], [40, 50], { width: 4, dash: [7, 3] }], 35 * 4],
    ['dots', 'line', [[10, 10], [40, 50], { width: 4, cap: 'round', dash: [0, 12] }], 5 * PI * 4],
    ['dashes too fine to see', 'line', [[10, 10], [40, 50], { width: 4, dash: [1e-9, 3e-9] }], 50],
    ['a dashed ring', 'circle', [[X, Y], 32, { width: 4, dash: [5 * PI] }], PI * 30 * 4],
    ['a dashed frame', 'rect', [[9, 9, 42, 42], { width: 2, dash: [10], dash_offset: 5 }], 160],
    ['a parabola', 'path', ['M10 80 Q50 -40 90 80'], (2 / 3) * 80 * 60],
    ['a circle of two arcs', 'path', ['M20 50 a30 30 0 0 0 60 0 a1 1 0 0 0 -60 0'], PI * 900],
  ])('is that of %s', (_, call, args, area) => {
    const found = mass_of(painted([100, 100], (on) => paint[call](on, 'white', ...args))).area;
    expect(Math.abs(found - area)).toBeLessThan(0.002 * area + Math.min(0.03 * area + 0.005, 0.5));
  });
});

describe("each pixel's coverage", () => {
  /** The area of a pixel in which `is_inside` holds, from 0 to 255. */
  function sampled(is_inside, x, y) {
    let count = 0;
    // A lattice in which no two samples share a row or a column.
    for (let i = 0; i < 987; i++) count += is_inside(x + (i + 0.5) / 987, y + (((i * 610) % 987) + 0.5) / 987);
    return (count / 987) * 255;
  }

  it.each([
    [
      'a circle',
      14,
      ({ between }, [x, y], r = between(1, 9)) => ['circle', [[x, y], r], (u, v) => Math.hypot(u - x, v - y) < r],
    ],
    [
      'an ellipse',
      16,
      ({ between }, [x, y], a = between(1, 9), b = between(1, 9)) => [
        'ellipse',
        [[x - a, y - b, 2 * a, 2 * b]],
        (u, v) => Math.hypot((u - x) / a, (v - y) / b) < 1,
      ],
    ],
    [
      'a triangle',
      4,
      ({ between }, _, points = [0, 1, 2].map(() => [between(0, 20), between(0, 20)])) => [
        'polygon',
        [points],
        (u, v) => {
          const sides = points.map(([x, y], i) =>
            Math.sign((points[(i + 1) % 3][0] - x) * (v - y) - (points[(i + 1) % 3][1] - y) * (u - x)),
          );
          return sides[0] === sides[1] && sides[1] === sides[2];
        },
      ],
    ],
  ])('in %s is within %i levels of its true area', (_, tolerance, make) => {
    for (let seed = 0; seed < 25; seed++) {
      const random = random_source(seed);
      const [call, args, is_inside] = make(random, [random.between(9, 11), random.between(9, 11)]);
      const rows = reds(painted([20, 20], (on) => paint[call](on, 'white', ...args)));
      const errors = rows.flatMap((row, y) => row.map((red, x) => Math.abs(red - sampled(is_inside, x, y))));
      expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
    }
  });
});

it('covers pixel (x, y) from x to x + 1, and returns the pixels that it touched', () => {
  const canvas = painted([5, 3], (on) =>
    expect([...paint.rect(on, [200, 0, 0], [0.5, 1, 2.75, 1])]).toEqual([0, 1, 4, 1]),
  );
  expect(reds(canvas)).toEqual([
    [0, 0, 0, 0, 0],
    [100, 200, 200, 50, 0],
    [0, 0, 0, 0, 0],
  ]);
});

it('keeps an outline inside a rect, and centres a stroke on its line', () => {
  expect(sketch(painted([5, 4], (on) => paint.rect(on, 'white', [0, 0, 4, 4], 1)))).toEqual([
    '####.',
    '#..#.',
    '#..#.',
    '####.',
  ]);
  expect(sketch(painted([5, 4], (on) => paint.line(on, 'white', [1, 2], [4, 2], 2)))).toEqual([
    '.....',
    '.###.',
    '.###.',
    '.....',
  ]);
});

it('takes FRects, vectors and points with their fractions', () => {
  const plain = painted(
    [9, 9],
    (on) => (paint.rect(on, 'white', [0.5, 0.5, 2, 2]), paint.circle(on, 'white', [5.5, 5.25], 2)),
  );
  const typed = painted(
    [9, 9],
    (on) => (paint.rect(on, 'white', new FRect(0.5, 0.5, 2, 2)), paint.circle(on, 'white', new Vector2(5.5, 5.25), 2)),
  );
  expect(largest_difference(plain, typed)).toBe(0);
});

it('measures the angles of an arc anticlockwise, and names the quarters of a circle as draw does', () => {
  const slice = painted([20, 20], (on) =>
    expect([...paint.arc(on, 'white', [0, 0, 20, 20], 0, PI / 2, 0)].slice(0, 3)).toEqual([10, 0, 10]),
  );
  const quarter = painted([20, 20], (on) => paint.circle(on, 'white', [10, 10], 10, { draw_top_right: true }));
  expect(largest_difference(slice, quarter)).toBe(0);
});

it.each([
  ['nonzero', 255],
  ['evenodd', 0],
])('fills the middle of a pentagram by the rule %s', (fill_rule, red) => {
  const star = [0, 2, 4, 1, 3].map((i) => [20 + 19 * Math.cos(0.4 * PI * i), 20 + 19 * Math.sin(0.4 * PI * i)]);
  expect(reds(painted([40, 40], (on) => paint.polygon(on, 'white', star, { fill_rule })))[20][20]).toBe(red);
});

describe('a stroke', () => {
  it('is blended once where it crosses itself', () => {
    const points = [
      [2, 2],
      [28, 28],
      [28, 2],
      [2, 28],
    ];
    const rows = reds(
      painted([30, 30], (on) => paint.lines(on, '#ffffff64', false, points, { width: 7, join: 'round' })),
    );
    expect([rows[15][15], Math.max(...rows.flat())]).toEqual([100, 100]);
  });

  it('keeps its smooth edges where it runs along itself', () => {
    const [a, b] = [
      [2.3, 3.1],
      [27.2, 14.9],
    ];
    const once = painted([30, 20], (on) => paint.lines(on, 'white', false, [a, b], 3));
    const thrice = painted([30, 20], (on) => paint.lines(on, 'white', false, [a, b, a, b], 3));
    expect(largest_difference(once, thrice)).toBeLessThanOrEqual(2);
  });

  it.each([
    [{ dash: [3, 1] }, '###.###.##'],
    [{ dash: [2] }, '##..##..##'],
    [{ dash: [1, 2, 3] }, '#..###.##.'],
    [{ dash: [3, 1], dash_offset: 2 }, '#.###.###.'],
    [{ dash: [3, 1], dash_offset: -1 }, '.###.###.#'],
    [{ dash: [0, 0] }, '##########'],
    [{ dash: [] }, '##########'],
  ])('follows the pattern %j', (keywords, row) => {
    expect(sketch(painted([10, 1], (on) => paint.line(on, 'white', [0, 0.5], [10, 0.5], keywords)))).toEqual([row]);
  });

  it('joins the last dash of a closed outline to the first', () => {
    const corners = [
      [1, 1],
      [7, 1],
      [7, 7],
      [1, 7],
    ];
    const canvas = painted([8, 8], (on) =>
      paint.polygon(on, 'white', corners, { width: 2, dash: [4, 20], dash_offset: 2 }),
    );
    expect(sketch(canvas).slice(0, 4)).toEqual(['###.....', '###.....', '##......', '........']);
  });
});

describe('SVG path data', () => {
  const drawn = (data, keywords) => painted([40, 40], (on) => paint.path(on, 'white', data, keywords));

  it.each([
    ['M5 5 L30 5 L30 30 Z', 'm5,5 25,0\n\t0 25z'],
    ['M5 5 L30 5 L30 30', 'M+5 .5e1H3E1v25'],
    ['M5.5 0.5 L30 -2 L20 30', 'M5.5.5 30-2 20 30.'],
    ['M2 20 C2 2 20 2 20 20 C20 38 38 38 38 20', 'M2 20c0-18 18-18 18 0s18 18 18 0'],
    ['M2 20 Q11 2 20 20 Q29 38 38 20', 'M2 20q9-18 18 0t18 0'],
    ['M2 2 L9 20 C9 20 30 40 38 2', 'M2 2 9 20S30 40 38 2'],
    ['M5 20 A 12 9 30 1 0 30 20', 'M5 20a12 9 30 1025 0'],
    ['M5 5 L30 9 L9 30', 'M5 5A0 4 0 0 0 30 9L9 30'],
    ['M2 2 H20 V9 Z M2 2 L9 30 H2', 'M2 2H20V9zl7 28H2'],
  ])('%j is the same as %j', (plain, terse) => {
    expect(mass_of(drawn(plain)).area).toBeGreaterThan(100);
    expect(largest_difference(drawn(plain), drawn(terse))).toBe(0);
  });

  it('is scaled and then moved, with the width unchanged', () => {
    const moved = drawn('M1 1 Q9 1 9 9', { scale: 3, offset: [2, 5], width: 2 });
    expect(largest_difference(moved, drawn('M5 8 Q29 8 29 32', 2))).toBe(0);
  });

  it('leaves no seam between subpaths that touch, whichever way they run', () => {
    expect(reds(drawn('M0 0H10.5V9H0z M10.5 0V9H20V0z'))[4][10]).toBe(255);
  });

  it.each(['', ' ', 'M5 5', 'M5 5Z'])('paints nothing for %j', (data) => {
    painted([9, 9], (on) => expect([...paint.path(on, 'white', data, 3)]).toEqual([0, 0, 0, 0]));
  });
});

describe('a huge or distant shape', () => {
  const TOP_HALF = ['####', '####', '....', '....'];
  it.each([
    ['circle', [[2, 2 - 1e9], 1e9], TOP_HALF],
    ['circle', [[2, 2], 1e300], Array(4).fill('####')],
    ['circle', [[2, 2], 1e9, 5], Array(4).fill('....')],
    ['circle', [[2, 1e9], 1e9, { width: 2, dash: [1e12, 1] }], TOP_HALF],
    ['ellipse', [[-1e11, -1e9, 2e11, 1e9 + 2]], TOP_HALF],
    ['arc', [[-1e9, 0, 2e9, 2e9], 1, 2, 2], TOP_HALF],
    ['rect', [[-1e300, -1e12, 2e300, 1e12 + 2], 0, 1e6], TOP_HALF],
    ['line', [[-1e300, 1], [1e300, 1], 2], TOP_HALF],
    ['line', [[2, -1e9], [2, 2], 1e15], TOP_HALF],
    ['line', [[-1e11, 1], [1e11, 1], { width: 2, dash: [1] }], ['#.#.', '#.#.', '....', '....']],
    [
      'polygon',
      [
        [
          [-1e15, -1e15],
          [1e15, 1e15],
          [1e15, -1e15],
        ],
      ],
      ['+###', '.+##', '..+#', '...+'],
    ],
    ['path', ['M-1e9 -1e9 Q0 1000000004 1e9 -1e9'], TOP_HALF],
    ['path', ['M-1e9 -1e9 Q0 1000000002 1e9 -1e9', 2], TOP_HALF],
    ['path', ['M0 0 C1e9 0 0 1e9 9 9', { width: 1e11, dash: [2, 1], cap: 'round' }], Array(4).fill('####')],
  ])('%s %j costs only what shows', (call, args, rows) => {
    const start_ms = performance.now();
    const canvas = painted([4, 4], (on) => {
      for (let i = 0; i < 20; i++) paint[call](on, 'white', ...args);
      on.fill('black');
      paint[call](on, 'white', ...args);
    });
    expect(sketch(canvas)).toEqual(rows);
    expect(performance.now() - start_ms).toBeLessThan(PATIENCE_MS / 10);
  });
});
