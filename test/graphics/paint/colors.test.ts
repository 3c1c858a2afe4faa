import { BLEND_RGBA_ADD, BLEND_RGBA_MULT, BLEND_RGB_ADD, BLEND_RGB_MULT, paint } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { FORMATS, blank, filled, numbered, rgba, stored } from '../../support/surfaces.ts';
import { painted, reds } from './measure.ts';

function blended(below, above, special_flags = 0, width = 1) {
  const canvas = filled([1, 1], below);
  paint.rect(canvas, above, [0, 0, width, 1], { special_flags });
  return rgba(canvas);
}

describe('a colour with alpha', () => {
  it.each([
    ['an opaque pixel', [0, 0, 200, 255], [100, 0, 100, 255]],
    ['a transparent pixel, whose colour does not count', [0, 255, 0, 0], [200, 0, 0, 128]],
    ['a translucent pixel', [0, 0, 200, 128], [134, 0, 66, 192]],
  ])('is laid over %s', (_, below, result) => {
    expect(blended(below, [200, 0, 0, 128])).toEqual(result);
  });

  it('keeps its hue in the faintest pixel of an edge', () => {
    expect(blended([0, 0, 0, 0], [200, 90, 7], 0, 0.01)).toEqual([200, 90, 7, 2]);
  });

  it.each([
    ['BLEND_RGB_ADD', BLEND_RGB_ADD, [200, 255, 10, 102]],
    ['BLEND_RGBA_ADD', BLEND_RGBA_ADD, [155, 222, 4, 230]],
    ['BLEND_RGB_MULT', BLEND_RGB_MULT, [89, 223, 5, 102]],
    ['BLEND_RGBA_MULT', BLEND_RGBA_MULT, [89, 223, 5, 51]],
  ])('weakens %s', (_, flags, result) => {
    expect(blended([100, 250, 10, 102], [200, 200, 0, 128], flags)).toEqual(result);
  });
});

it('takes a number as a pixel of the Surface, as draw does', () => {
  const canvas = blank([1, 1], 'rgb565');
  paint.rect(canvas, canvas.map_rgb('red'), [0, 0, 1, 1]);
  expect(rgba(canvas)).toEqual([255, 0, 0, 255]);
});

it.each(Object.keys(FORMATS))(
  'paints on %s what it paints on 32 bits, as nearly as the format can hold it',
  (format) => {
    const draw = (on) => (on.fill('blue'), paint.circle(on, [255, 255, 0, 200], [40.2, 20], 37));
    const [canvas, exact] = [painted([70, 40], draw, format), painted([70, 40], draw)];
    const expected = blank([70, 40], format);
    for (let y = 0; y < 40; y++) for (let x = 0; x < 70; x++) expected.set_at([x, y], exact.get_at([x, y]));
    expect(stored(canvas)).toEqual(stored(expected));
  },
);

it('leaves the index of a pixel that it does not cover, though another has the same colour', () => {
  const canvas = numbered(
    [
      [1, 1],
      [1, 1],
    ],
    'indexed',
  );
  canvas.set_palette(['red', 'red', 'lime']);
  paint.polygon(canvas, 'lime', [
    [0, 0],
    [1, 0],
    [1, 1],
    [2, 1],
    [2, 2],
    [1, 2],
    [1, 1],
    [0, 1],
  ]);
  expect(stored(canvas)).toEqual([
    [2, 1],
    [1, 2],
  ]);
});

describe('a gradient', () => {
  const row = (gradient, width = 6) => reds(painted([width, 1], (on) => paint.rect(on, gradient, on.get_rect())))[0];
  const red = (value) => [value, 0, 0];

  it('is sampled at the centre of each pixel, and continues its end colours', () => {
    expect(
      row(
        new paint.LinearGradient(
          [1, 0],
          [5, 0],
          [
            [0, red(40)],
            [1, red(200)],
          ],
        ),
      ),
    ).toEqual([40, 60, 100, 140, 180, 200]);
    expect(
      row(
        new paint.RadialGradient([2.5, 0.5], 2, [
          [0, red(200)],
          [1, red(40)],
        ]),
      ),
    ).toEqual([40, 120, 200, 120, 40, 40]);
  });

  it('sorts its stops, and keeps the order of those at one offset', () => {
    const stops = [
      [1, red(0)],
      [0.5, red(90)],
      [0.5, red(240)],
      [0, red(0)],
    ];
    expect(row(new paint.LinearGradient([0, 0], [6, 0], stops))).toEqual([15, 45, 75, 200, 120, 40]);
  });

  it('places a sharp stop on its pixel, however long it is', () => {
    const stops = [
      [0.7, red(0)],
      [0.7, red(9)],
    ];
    expect(row(new paint.LinearGradient([0, 0], [5000, 0], stops), 5000).indexOf(9)).toBe(3500);
  });

  it('takes 256 stops', () => {
    const stops = Array.from({ length: 256 }, (_, i) => [i / 255, red((i * 7) % 50)]);
    expect(row(new paint.LinearGradient([0.5, 0], [255.5, 0], stops), 256)).toEqual(stops.map(([, [value]]) => value));
  });

  it('is its last colour if it has one stop or no size', () => {
    expect(row(new paint.LinearGradient([0, 0], [6, 0], [[0.5, red(9)]]))).toEqual(Array(6).fill(9));
    expect(
      row(
        new paint.RadialGradient([2.5, 0.5], 0, [
          [0, red(1)],
          [1, red(9)],
        ]),
      ),
    ).toEqual(Array(6).fill(9));
  });
});
