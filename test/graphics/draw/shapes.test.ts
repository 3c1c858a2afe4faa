import { Rect, ValueError, draw } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, dice, sketch } from '../../support/surfaces.ts';

function drawn(name, args, { size = [8, 6], clip = null } = {}) {
  const canvas = blank(size, 'xrgb');
  canvas.set_clip(clip);
  const bounds = draw[name](canvas, 1, ...args);
  return { bounds: [...bounds], rows: sketch(canvas) };
}

describe('shapes', () => {
  // The bounds and rows were read from pygame 2.6.1.
  it.each([
    [
      'line',
      [
        [0, 0],
        [4, 1],
      ],
      [0, 0, 5, 2],
      '###..... ...##... ........ ........ ........ ........',
    ],
    [
      'line',
      [
        [4, 1],
        [0, 0],
      ],
      [0, 0, 5, 2],
      '##...... ..###... ........ ........ ........ ........',
    ],
    ['line', [[1, 1], [6, 4], 3], [1, 0, 6, 6], '.#...... .###.... .#####.. ..#####. ....###. ......#.'],
    [
      'line',
      [
        [-9, -2],
        [12, 9],
      ],
      [0, 3, 6, 3],
      '........ ........ ........ ##...... ..##.... ....##..',
    ],
    [
      'lines',
      [
        true,
        [
          [0, 0],
          [7, 2],
          [2, 5],
        ],
      ],
      [0, 0, 8, 6],
      '##...... #.####.. .#....## .#...##. ..###... ..#.....',
    ],
    [
      'polygon',
      [
        [
          [0, 0],
          [7, 0],
          [3, 2],
          [7, 5],
          [0, 5],
        ],
      ],
      [0, 0, 8, 6],
      '######## ######.. ####.... #####... ######.. ########',
    ],
    [
      'polygon',
      [
        [
          [1, 1],
          [6, 1],
          [3, 5],
        ],
        1,
      ],
      [1, 1, 6, 5],
      '........ .######. ..#..#.. ..#..#.. ...##... ...#....',
    ],
    ['circle', [[4, 3], 3], [1, 0, 6, 6], '...##... ..####.. .######. .######. ..####.. ...##...'],
    ['circle', [[4, 3], 3, 1], [1, 0, 6, 6], '...##... ..#..#.. .#....#. .#....#. ..#..#.. ...##...'],
    ['circle', [[4, 4], 4, 2], [0, 0, 8, 6], '...##... .######. ###..### ##....## ##....## ###..###'],
    [
      'circle',
      [[4, 3], 3, 0, true, false, true],
      [1, 0, 6, 6],
      '....#... ....##.. ....###. .######. ..##.... ...#....',
    ],
    ['ellipse', [[0, 0, 8, 5]], [0, 0, 8, 5], '..####.. .######. ######## .######. ..####.. ........'],
    ['ellipse', [[0, 0, 7, 6], 1], [0, 0, 7, 6], '..###... .#...#.. #.....#. #.....#. .#...#.. ..###...'],
    ['arc', [[0, 0, 8, 10], 0, 3, 2], [0, 0, 8, 6], '.######. .####### ###.#### ##..#### ##...### .......#'],
    ['rect', [[1, 1, 6, 4], 1], [1, 1, 6, 4], '........ .######. .#....#. .#....#. .######. ........'],
    ['rect', [[0, 0, 8, 6], 0, 3], [0, 0, 8, 6], '..####.. .######. ######## ######## .######. ..####..'],
    ['rect', [[0, 0, 8, 6], 1, 2, 0], [0, 0, 8, 6], '#######. #......# #......# #......# #......# .######.'],
  ])('%s %j is as in pygame', (name, args, bounds, rows) => {
    expect(drawn(name, args)).toEqual({ bounds, rows: rows.split(' ') });
  });

  it.each([
    ['line', [[2, 3], [5, 5], 0]],
    ['circle', [[2, 3], 0.9]],
    ['circle', [[2, 3], 3, -1]],
    ['ellipse', [[2, 3, 0, 4]]],
    ['ellipse', [[2, 3, 4, -4]]],
    ['arc', [[2, 3, 4, 4], 0, 3, 0]],
    ['rect', [[2, 3, -1, 2]]],
    ['rect', [[2, 3, 2, 2], -1]],
  ])('%s %j draws nothing, where it begins', (name, args) => {
    const { bounds, rows } = drawn(name, args);
    expect([bounds, rows.join('').includes('#')]).toEqual([[2, 3, 0, 0], false]);
  });

  it.each([
    [
      'line',
      [
        [NaN, 0],
        [1, 1],
      ],
    ],
    [
      'aaline',
      [
        [Infinity, 0],
        [1, 1],
      ],
    ],
    [
      'polygon',
      [
        [
          [0, 0],
          [1, 1],
          [NaN, 0],
        ],
      ],
    ],
    [
      'polygon',
      [
        [
          [0, 0],
          [1, 1],
        ],
      ],
    ],
    ['circle', [[0, 0], Infinity]],
    ['arc', [[0, 0, 5, 5], 0, NaN]],
  ])('%s refuses %j', (name, args) => {
    expect(() => drawn(name, args)).toThrow(ValueError);
  });

  it('a thick line that enters the clip stops at its end', () => {
    expect(drawn('line', [[48, 37], [26, 26], 4], { size: [33, 45] }).bounds[0]).toBe(26);
  });
});

describe('rounded rects', () => {
  it('are filled if the frame is wider than half', () => {
    expect(drawn('rect', [[1, 1, 6, 4], 3, 2])).toEqual(drawn('rect', [[1, 1, 6, 4], { border_radius: 2 }]));
  });

  it('normalize a copy of a negative size', () => {
    const rect = new Rect(8, 6, -8, -6);
    expect(drawn('rect', [rect, 0, 3])).toEqual(drawn('rect', [[0, 0, 8, 6], 0, 3]));
    expect(rect.w).toBe(-8);
  });

  it('take a negative border_radius for 0', () => {
    expect(drawn('rect', [[1, 1, 6, 4], 0, -2, 2])).toEqual(drawn('rect', [[1, 1, 6, 4], 0, 0, 2]));
  });
});

describe('a clip only hides', () => {
  // Tracers skip the hidden rows rather than walk them.
  it.each(['circle', 'ellipse', 'arc', 'rect', 'polygon'])('parts of a %s', (name) => {
    const { roll, pick } = dice(3);
    for (let i = 0; i < 60; i++) {
      const frame = [roll(0, 9), roll(0, 9), pick([roll(1, 30), roll(200, 590)]), roll(1, 590)];
      const width = pick([0, 1, 2, roll(3, 70)]);
      const args = {
        circle: [[300, 300], roll(1, 299), width],
        ellipse: [frame, width],
        arc: [frame, roll(0, 6), roll(0, 6), width],
        rect: [frame, width, pick([0, roll(0, 200)])],
        polygon: [Array.from({ length: 7 }, () => [roll(0, 599), roll(0, 599)])],
      }[name];
      const [whole, pieced] = [blank([600, 600], 'indexed'), blank([600, 600], 'indexed')];
      draw[name](whole, 1, ...args);
      for (let y = 0; y < 600; y += 25) {
        for (const x of [0, 200, 400]) {
          pieced.set_clip([x, y, 200, 25]);
          draw[name](pieced, 1, ...args);
        }
      }
      expect(Buffer.compare(whole.get_buffer(), pieced.get_buffer()), JSON.stringify(args)).toBe(0);
    }
  });
});

describe('far and huge shapes', () => {
  const FAR = 2e9;
  const LOWER_HALF = ['....', '....', '####', '####'];

  it.each([
    ['circle', [[2, FAR + 2], FAR], LOWER_HALF],
    ['circle', [[2, FAR + 2], FAR, 1], ['....', '....', '####', '....']],
    ['circle', [[2, FAR + 2], FAR, 1e9], LOWER_HALF],
    ['circle', [[FAR + 2, 2], FAR, 5], Array(4).fill('..##')],
    ['ellipse', [[-1e9, 2, FAR, 1e9]], LOWER_HALF],
    ['ellipse', [[2, -1e9, 1e9, FAR], 7], Array(4).fill('..##')],
    ['rect', [[-1e9, 2, FAR, FAR], 0, 1e8], LOWER_HALF],
    [
      'polygon',
      [
        [
          [-FAR, 2],
          [FAR, 2],
          [0, 1e12],
        ],
      ],
      LOWER_HALF,
    ],
    [
      'line',
      [
        [-1e12, -1e12],
        [1e12, 1e12],
      ],
      ['#...', '.#..', '..#.', '...#'],
    ],
    [
      'line',
      [
        [0, 0],
        [1e300, 1e300],
      ],
      ['#...', '.#..', '..#.', '...#'],
    ],
    ['line', [[1, -FAR], [1, FAR], FAR], Array(4).fill('####')],
    ['arc', [[-1e9, -1e9 + 1e8, FAR, FAR], 0, 3, 1e9], Array(4).fill('####')],
  ])('%s %j shows rightly', (name, args, rows) => {
    expect(drawn(name, args, { size: [4, 4] }).rows).toEqual(rows);
  });

  it('a huge circle crosses the diagonal where it should', () => {
    const offset = Math.round(FAR / Math.SQRT2);
    const { rows } = drawn('circle', [[20 - offset, 20 - offset], FAR, 4], { size: [40, 40] });
    const diagonal = rows.map((row, i) => row[i]).join('');
    expect(diagonal).toMatch(/^\.{16,18}#{2,4}\.{19,21}$/);
  });

  it('an arc over a huge angle ends', () => {
    expect(drawn('arc', [[0, 0, 100, 100], -1e300, 1e300], { size: [100, 100] }).bounds[2]).toBeLessThanOrEqual(100);
    expect(drawn('arc', [[0, 0, 100, 100], 0, 1e18], { size: [100, 100] }).bounds).toEqual([0, 0, 100, 100]);
  });
});
