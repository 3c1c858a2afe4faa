import { ValueError, transform } from 'tsgame';
import { afterEach, describe, expect, it } from 'vitest';
import { blank, dice, filled, grid, noise, numbered, rgba, stored } from '../../support/surfaces.ts';

const SIX = [
  [1, 2, 3],
  [4, 5, 6],
];

describe.each(['xrgb', 'rgb24', 'indexed'])('moving the pixels of %s', (format) => {
  it.each([
    [
      'flip',
      [true, false],
      [
        [3, 2, 1],
        [6, 5, 4],
      ],
    ],
    [
      'flip',
      [false, true],
      [
        [4, 5, 6],
        [1, 2, 3],
      ],
    ],
    [
      'rotate',
      [90],
      [
        [3, 6],
        [2, 5],
        [1, 4],
      ],
    ],
    [
      'rotate',
      [-180],
      [
        [6, 5, 4],
        [3, 2, 1],
      ],
    ],
    [
      'rotate',
      [630],
      [
        [4, 1],
        [5, 2],
        [6, 3],
      ],
    ],
    ['rotate', [0], SIX],
    ['scale', [[5, 1]], [[1, 1, 2, 2, 3]]],
    ['scale_by', [[1, 2]], [SIX[0], SIX[0], SIX[1], SIX[1]]],
    ['chop', [[1, 0, 1, 1]], [[4, 6]]],
    [
      'chop',
      [[-5, -5, 6, 2]],
      [
        [2, 3],
        [5, 6],
      ],
    ],
    ['chop', [[-1, 0, 9, 1]], [[]]],
  ])('%s %j', (name, args, expected) => {
    expect(stored(transform[name](numbered(SIX, format), ...args))).toEqual(expected);
  });

  it('scale2x rounds a diagonal', () => {
    expect(
      stored(
        transform.scale2x(
          numbered(
            [
              [1, 0],
              [0, 0],
            ],
            format,
          ),
        ),
      ),
    ).toEqual([
      [1, 1, 0, 0],
      [1, 0, 0, 0],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ]);
  });
});

describe('scale', () => {
  it('reads pixel (x·w // W, y·h // H)', () => {
    const random = dice(2);
    for (let i = 0; i < 40; i++) {
      const source = noise([random.roll(1, 70), random.roll(1, 5)], 'argb', random);
      const result = transform.scale(source, [random.roll(1, 90), random.roll(1, 5)]);
      const expected = grid(result, (x, y) =>
        source.get_at_mapped([(x * source.width) / result.width, (y * source.height) / result.height]),
      );
      expect(stored(result)).toEqual(expected);
    }
  });

  it('keeps transparency, and works in double precision', () => {
    const source = blank([22, 22], 'xrgb');
    source.set_colorkey('red');
    source.set_alpha(9);
    const result = transform.scale_by(source, 13 / 22);
    expect([result.size, result.get_colorkey(), result.get_alpha()]).toEqual([[13, 13], [255, 0, 0, 255], 9]);
  });

  it('overwrites a dest_surface, even one that holds the source', () => {
    const canvas = numbered([[1, 2, 3, 4]]);
    expect(transform.scale(canvas.subsurface([0, 0, 2, 1]), [4, 1], { dest_surface: canvas })).toBe(canvas);
    expect(stored(canvas)).toEqual([[1, 1, 2, 2]]);
    expect(stored(transform.scale(blank([0, 0]), [4, 1], canvas))).toEqual([[0, 0, 0, 0]]);
  });

  it.each([[[[-1, 1]]], [[[1e5, 1]]], [[[2, 2], blank([2, 3])]], [[[2, 2], blank([2, 2], 'rgb24')]]])(
    'refuses %j',
    (args) => {
      expect(() => transform.scale(blank([1, 1]), ...args)).toThrow(ValueError);
    },
  );
});

describe('smoothscale', () => {
  const usual_backend = transform.get_smoothscale_backend();
  afterEach(() => transform.set_smoothscale_backend(usual_backend));

  it('interpolates as it grows, and averages as it shrinks', () => {
    expect(stored(transform.smoothscale(numbered([[0, 200]]), [4, 1]))).toEqual([[0, 50, 100, 150]]);
    expect(
      stored(
        transform.smoothscale_by(
          numbered(
            [
              [0, 90, 30],
              [60, 90, 90],
            ],
            'rgb24',
          ),
          [2 / 3, 0.5],
        ),
      ),
    ).toEqual([[50, 70]]);
  });

  it.each([[[7, 300]], [[301, 1]], [[1, 1]], [[999, 333]], [[300, 77]]])('keeps a flat colour flat at %j', (size) => {
    const source = filled([300, 300], [255, 254, 1, 128]);
    expect(new Set(stored(transform.smoothscale(source, size)).flat())).toEqual(
      new Set([source.get_at_mapped([0, 0])]),
    );
  });

  it('averages a very long row', () => {
    const source = blank([30_000, 1], 'xrgb');
    source.fill(200, [0, 0, 7500, 1]);
    expect(Math.abs(stored(transform.smoothscale(source, [1, 1]))[0][0] - 50)).toBeLessThanOrEqual(1);
  });

  it('gives the same bytes on both backends', () => {
    const source = noise([37, 29], 'argb', dice(4));
    const [plain, vector] = ['GENERIC', 'SSE2'].map((backend) => {
      transform.set_smoothscale_backend(backend);
      expect(transform.get_smoothscale_backend()).toBe(backend);
      return [
        [61, 11],
        [19, 50],
      ].map((size) => stored(transform.smoothscale(source, size)));
    });
    expect(plain).toEqual(vector);
    expect(() => transform.set_smoothscale_backend('GPU')).toThrow(ValueError);
  });

  it('needs 24 or 32 bits', () => {
    expect(() => transform.smoothscale(blank([2, 2], 'rgb565'), [1, 1])).toThrow(ValueError);
  });
});

describe('rotate', () => {
  it('grows to fit, and pads with the key, or the first pixel without its alpha', () => {
    const source = filled([10, 10], 'red');
    const turned = transform.rotate(source, 45);
    expect([turned.size, rgba(turned), rgba(turned, 7, 7)]).toEqual([
      [14, 14],
      [255, 0, 0, 0],
      [255, 0, 0, 255],
    ]);
    source.set_colorkey('blue');
    expect(rgba(transform.rotate(source, 45))).toEqual([0, 0, 255, 255]);
  });

  // A step off such a source is a step of 128 KiB, so a read past a row's last pixel soon leaves mapped memory.
  it.each([1, 2, 3])('reads only inside a source that fills %i lanes of a vector', (height) => {
    const source = filled([32768, height], 'red');
    for (const angle of [90, 270, 89.99]) {
      const turned = transform.rotate(source, angle);
      expect(turned.get_bounding_rect().h).toBeGreaterThan(16_000);
    }
  });

  it('turns counter-clockwise', () => {
    const source = blank([21, 21]);
    source.fill('red', [18, 9, 3, 3]);
    const turned = transform.rotate(source, 60);
    const [x, y] = turned.get_bounding_rect().center;
    expect(Math.abs((Math.atan2(turned.height / 2 - y, x - turned.width / 2) * 180) / Math.PI - 60)).toBeLessThan(8);
  });

  it.each([NaN, 1e300])('refuses an angle of %d', (angle) => {
    expect(() => transform.rotate(blank([1, 1]), angle)).toThrow(ValueError);
  });
});

describe('rotozoom', () => {
  it('interpolates without a turn', () => {
    expect(stored(transform.rotozoom(numbered([[0, 200]]), 0, 2))).toEqual([
      [0, 50, 100, 150],
      [0, 50, 100, 150],
    ]);
  });

  it.each(['xrgb', 'rgb24', 'indexed'])('makes the keyed pixels of %s transparent', (format) => {
    const source = filled([20, 20], 'magenta', format);
    source.fill('yellow', [5, 5, 10, 10]);
    source.set_colorkey('magenta');
    const turned = transform.rotozoom(source, 30, 1.5);
    expect([turned.size, rgba(turned, 21, 21), rgba(turned, 21, 7)]).toEqual([
      [42, 42],
      [255, 255, 0, 255],
      [0, 0, 0, 0],
    ]);
  });

  it('is empty at scale 0, and refused past the limits', () => {
    expect(transform.rotozoom(blank([4, 4]), 10, 0).size).toEqual([0, 0]);
    expect(() => transform.rotozoom(blank([4, 4]), 10, 1e9)).toThrow(ValueError);
  });
});
