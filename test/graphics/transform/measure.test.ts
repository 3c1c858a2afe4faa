import { ValueError, transform } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, filled, numbered, rgba, stored } from '../../support/surfaces.ts';

it('grayscale weighs the channels and keeps alpha', () => {
  expect(rgba(transform.grayscale(filled([1, 1], [200, 100, 50, 7])))).toEqual([124, 124, 124, 7]);
});

describe('laplacian', () => {
  it('takes a neighbour outside for 255, in every column', () => {
    const source = numbered([
      [0, 0, 0],
      [120, 20, 0],
      [0, 0, 0],
    ]);
    expect(stored(transform.laplacian(source))[1]).toEqual([175, 40, 0]);
  });

  it('reads a palette', () => {
    const source = filled([3, 3], 'black', 'indexed');
    source.set_at([1, 1], 'red');
    expect(rgba(transform.laplacian(source), 1, 1)).toEqual([255, 0, 0, 255]);
  });
});

describe('averages', () => {
  it('of a Surface can weigh by alpha', () => {
    const source = filled([3, 1], [90, 0, 0, 200]);
    source.set_at([0, 0], [0, 0, 0, 0]);
    expect(transform.average_color(source)).toEqual([60, 0, 0, 133]);
    expect(transform.average_color(source, [-1, 0, 3, 9], true)).toEqual([90, 0, 0, 100]);
    expect(transform.average_color(source, { rect: [9, 9, 1, 1] })).toEqual([0, 0, 0, 0]);
  });

  it('use the palette, unless told to use indices', () => {
    const [red, black] = ['red', 'black'].map((color) => filled([1, 1], color, 'indexed'));
    expect(transform.average_color(red)).toEqual([255, 0, 0, 0]);
    expect(rgba(transform.average_surfaces([red, red, black]))).toEqual([170, 0, 0, 255]);
    expect(stored(transform.average_surfaces([red, black], { palette_colors: false }))).toEqual([[48]]);
  });

  it('of Surfaces need some, of one size', () => {
    expect(() => transform.average_surfaces([])).toThrow(TypeError);
    expect(() => transform.average_surfaces([blank([1, 1]), blank([2, 1])])).toThrow(ValueError);
  });
});

describe('threshold', () => {
  const source = numbered([[10, 20, 30]]);

  it('counts, and marks the others or the matches', () => {
    const target = numbered([[1, 1, 1]]);
    expect(transform.threshold(null, source, 25, { threshold: 5, set_behavior: 0 })).toBe(2);
    transform.threshold(target, source, 25, 5, 7);
    expect(stored(target)).toEqual([[7, 1, 1]]);
    transform.threshold(target, source, null, 1, null, 2, numbered([[0, 21, 0]]), true);
    expect(stored(target)).toEqual([[7, 21, 1]]);
  });

  it.each(['abgr', 'bgr24'])('encodes for a destination of %s', (format) => {
    const target = blank([3, 1], format);
    transform.threshold(target, source, 10, { set_color: null, set_behavior: 2 });
    transform.threshold(target, source, 10, { set_color: 'red', inverse_set: true });
    expect([rgba(target), rgba(target, 1)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 20, 255],
    ]);
  });

  it.each([
    [source, { set_behavior: 0 }],
    [null, {}],
    [source, { set_behavior: 2 }],
    [source, { search_surf: source }],
    [blank([1, 1]), {}],
  ])('refuses arguments that do not go together: %#', (target, options) => {
    expect(() => transform.threshold(target, source, 1, options)).toThrow(TypeError);
  });
});
