import { ValueError, gfxdraw } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { FORMATS, blank, filled, grid, numbered, rgba, sketch, stored } from '../support/surfaces.ts';

function drawn(name, args, size = [5, 3]) {
  const surface = blank(size, 'xrgb');
  gfxdraw[name](surface, ...args, 'white');
  return surface;
}

const SQUARE = [
  [0, 0],
  [3, 0],
  [3, 2],
  [0, 2],
];
const FAR = 2e9;

describe('gfxdraw', () => {
  it.each([
    ['pixel', [1.9, 1], '..... .#... .....'],
    ['hline', [3, 1, 0], '.###. ..... .....'],
    ['vline', [4, 1, FAR], '..... ....# ....#'],
    ['line', [0, 0, 2, 2], '#.... .#... ..#..'],
    ['line', [-FAR, -FAR, FAR, FAR], '#.... .#... ..#..'],
    ['rectangle', [[0, 0, 4, 3]], '####. #..#. ####.'],
    ['rectangle', [[0, 0, 0, 3]], '..... ..... .....'],
    ['box', [[3, 2, -2, -1]], '..... .##.. .....'],
    ['box', [[1, 1, 0, 0]], '..... ..... .....'],
    ['box', [[-FAR / 2, 1, FAR, FAR]], '..... ##### #####'],
    ['polygon', [SQUARE], '####. #..#. ####.'],
    ['aapolygon', [SQUARE], '####. #..#. ####.'],
    ['filled_polygon', [SQUARE], '####. ####. ####.'],
    ['trigon', [0, 0, 2, 2, 4, 0], '##### .#.#. ..#..'],
    ['aatrigon', [0, 0, 2, 2, 4, 0], '##### .#.#. ..#..'],
    ['filled_trigon', [2, -FAR, 2, FAR, FAR, 0], '..### ..### ..###'],
    ['filled_circle', [0, 0, FAR], '##### ##### #####'],
    ['circle', [0, 0, FAR], '..... ..... .....'],
    ['circle', [65536 + 2, 1, 1], '..... ..... .....'],
    ['circle', [2, 1, -1], '..... ..... .....'],
    [
      'bezier',
      [
        [
          [0, 1],
          [2, 1],
          [4, 1],
        ],
        1e9,
      ],
      '..... ##### .....',
    ],
  ])('%s %j', (name, args, expected) => expect(sketch(drawn(name, args)).join(' ')).toBe(expected));

  describe.each([12, 1000, 1001, 40000, FAR])('at radius %i', (r) => {
    // The circle's lower right passes through the middle of the Surface.
    const centre = 20 - Math.round(r / Math.SQRT2);
    const gaps = (surface, is_painted) =>
      grid(surface, (x, y) =>
        !!rgba(surface, x, y)[0] === is_painted ? Math.hypot(x - centre, y - centre) - r : [],
      ).flat(2);

    it.each([
      ['circle', []],
      ['aacircle', []],
      ['ellipse', [r]],
      ['aaellipse', [r]],
      ['arc', [-350, 80]],
    ])('%s stays on the circle', (name, rest) => {
      const found = gaps(drawn(name, [centre, centre, r, ...rest], [40, 40]), true);
      expect(found.length).toBeGreaterThan(10);
      expect(Math.max(...found.map(Math.abs))).toBeLessThan(2);
    });

    it.each([
      ['filled_circle', []],
      ['filled_ellipse', [r]],
    ])('%s fills up to it', (name, rest) => {
      const surface = drawn(name, [centre, centre, r, ...rest], [40, 40]);
      expect(Math.max(...gaps(surface, true))).toBeLessThan(2);
      expect(Math.min(...gaps(surface, false))).toBeGreaterThan(-2);
    });

    it('pie draws its two radii', () => {
      expect(sketch(drawn('pie', [1, 0, r, 0, 90]))).toEqual(['.####', '.#...', '.#...']);
    });
  });

  it('bends a Bézier curve toward its control point', () => {
    const surface = drawn(
      'bezier',
      [
        [
          [0, 0],
          [10, 20],
          [20, 0],
        ],
        10,
      ],
      [21, 21],
    );
    expect([rgba(surface, 10, 10)[0], surface.get_at([10, 12]).r, rgba(surface, 20, 0)[0]]).toEqual([255, 0, 255]);
  });

  it('draws across a Surface wider than 16-bit sums allow', () => {
    expect(
      sketch(
        drawn(
          'filled_polygon',
          [
            [
              [0, 0],
              [32767, 0],
              [32767, 1],
              [0, 1],
            ],
          ],
          [32768, 1],
        ),
      ),
    ).toEqual(['#'.repeat(32768)]);
  });

  it.each(Object.keys(FORMATS))('blends once, within the clip of a %s Surface', (format) => {
    const surface = filled([3, 3], 'black', format);
    surface.set_clip(0, 0, 2, 3);
    gfxdraw.rectangle(surface, [0, 0, 3, 3], [255, 0, 0, 170]);
    const [r, ...rest] = rgba(surface);
    expect([Math.abs(r - 170) < 18, rest, rgba(surface, 1, 0)[0], rgba(surface, 2, 0)[0]]).toEqual([
      true,
      [0, 0, 255],
      r,
      0,
    ]);
  });

  it('repeats a texture, moved right and up, and skips its key', () => {
    const [surface, texture] = [
      blank([5, 3], 'xrgb'),
      numbered([
        [1, 2, 3],
        [4, 5, 6],
      ]),
    ];
    texture.set_colorkey(5);
    gfxdraw.textured_polygon(surface, SQUARE, texture, 1, 1);
    expect(stored(surface)).toEqual([
      [6, 4, 0, 6, 0],
      [3, 1, 2, 3, 0],
      [6, 4, 0, 6, 0],
    ]);
  });

  it.each([
    [
      'polygon',
      [
        [
          [0, 0],
          [1, 1],
        ],
      ],
      ValueError,
    ],
    ['bezier', [SQUARE, 1], ValueError],
    ['circle', [0, 0, NaN], 'gfxdraw.circle: r must be a finite number'],
    ['line', [0, 0, 1e300, 0], ValueError],
    ['pixel', ['1', 0], TypeError],
  ])('%s refuses %j', (name, args, failure) => expect(() => drawn(name, args)).toThrow(failure));
});
