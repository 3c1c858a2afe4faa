import { inspect } from 'node:util';
import { IndexError, PixelArray, ValueError } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { blank, filled, numbered, rgba, sketch, stored } from '../../support/surfaces.ts';

const six = () =>
  new PixelArray(
    numbered([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  );

describe('PixelArray', () => {
  it('describes its layout', () => {
    const pixels = six();
    expect([pixels.shape, pixels.strides, pixels.ndim, pixels.itemsize, pixels.length]).toEqual([
      [3, 2],
      [4, 12],
      2,
      4,
      3,
    ]);
    expect([pixels[0].shape, pixels.get([null, null, -1], 1).strides, pixels[0].transpose().shape]).toEqual([
      [2],
      [-4],
      [1, 2],
    ]);
    expect(inspect(pixels)).toBe('<PixelArray(3x2)>');
  });

  it('reads and writes pixels by either spelling, unsigned', () => {
    const surface = blank([3, 2]);
    const pixels = new PixelArray(surface);
    pixels[1][0] = 'red';
    pixels.set(-1, -1, [1, 2, 3, 4]);
    expect([pixels.get(1, 0), pixels[2][1], rgba(surface, 1, 0)]).toEqual([0xffff0000, 0x04010203, [255, 0, 0, 255]]);
    expect([pixels.has('red'), pixels.has('blue'), pixels.unknown]).toEqual([true, false, undefined]);
  });

  it.each([
    [
      [[1]],
      [
        [2, 3],
        [5, 6],
      ],
    ],
    [[{ step: -2 }, [0, 1]], [[3, 1]]],
    [[[-99, -1], 1], [[4, 5]]],
    [[2, null], [[3, 6]]],
    [[[0, 99, 99]], [[1], [4]]],
  ])('slices by %j', (indices, expected) =>
    expect(
      stored(
        six()
          .get(...indices)
          .make_surface(),
      ),
    ).toEqual(expected),
  );

  it('gives null for an empty slice, and iterates over columns', () => {
    expect([six().get([2, 1]), [...six()].map((column) => [...column])]).toEqual([
      null,
      [
        [1, 4],
        [2, 5],
        [3, 6],
      ],
    ]);
  });

  it.each([
    [
      'one colour',
      (p) => p.set([0, null, 2], [0, 0, 9]),
      [
        [9, 2, 9],
        [9, 5, 9],
      ],
    ],
    [
      'a column',
      (p) => (p[1] = 0),
      [
        [1, 0, 3],
        [4, 0, 6],
      ],
    ],
    [
      'a list, by column',
      (p) => p.set(null, Uint32Array.of(7, 8, 9)),
      [
        [7, 8, 9],
        [7, 8, 9],
      ],
    ],
    [
      'a list to one dimension',
      (p) => p.set(0, ['black', [0, 0, 8]]),
      [
        [0, 2, 3],
        [8, 5, 6],
      ],
    ],
    [
      'its own mirror image',
      (p) => p.set(null, p.get({ step: -1 })),
      [
        [3, 2, 1],
        [6, 5, 4],
      ],
    ],
    [
      'one column to all',
      (p) => p.set(null, p[2]),
      [
        [3, 3, 3],
        [6, 6, 6],
      ],
    ],
    [
      'one row to another',
      (p) => p.set(null, 0, p.get(null, 1)),
      [
        [4, 5, 6],
        [4, 5, 6],
      ],
    ],
    [
      'through a transposed view',
      (p) => p.transpose().set(1, 0, 0),
      [
        [1, 2, 3],
        [0, 5, 6],
      ],
    ],
  ])('assigns %s', (_, assign, expected) => {
    const pixels = six();
    assign(pixels);
    expect(stored(pixels.surface)).toEqual(expected);
  });

  it('replaces, extracts and compares', () => {
    const pixels = six();
    pixels.replace(2, 5);
    expect(sketch(pixels.extract(5).surface)).toEqual(['.#.', '.#.']);
    expect(sketch(pixels.compare(six()).surface)).toEqual(['#.#', '###']);
    expect([...pixels[0].extract(4)]).toEqual([0, 0xffffff]);
  });

  it.each([
    [undefined, 0.215],
    [[1, 1, 1], 0.227],
    [[2, 0, 6], 0.197],
  ])('with weights %j finds dark red like black from distance %f', (weights, least) => {
    const pixels = new PixelArray(filled([1, 1], [100, 0, 0], 'xrgb'));
    expect([least - 0.001, least].map((distance) => pixels.extract('black', distance, weights).get(0, 0))).toEqual([
      0, 0xffffff,
    ]);
  });

  it.each([
    [(p) => p[3], IndexError],
    [(p) => p.get(0, -3), IndexError],
    [(p) => p[0].get(0, 0), IndexError],
    [(p) => p.get('a'), TypeError],
    [(p) => p.get({ step: 0 }), ValueError],
    [(p) => p.set(null, [1, 2]), ValueError],
    [(p) => p.set(null, p.transpose()), ValueError],
    [(p) => p.set(null, new PixelArray(blank([3, 2], 'indexed'))), ValueError],
    [(p) => p.compare(p[0]), ValueError],
    [(p) => p.compare(p.surface), TypeError],
    [(p) => p.replace(0, 0, 2), ValueError],
    [(p) => p.replace(0, 0, 0.1, [0, 0, 0]), ValueError],
    [(p) => (p.close(), p[0]), ValueError],
  ])('refuses %s', (use, failure) => expect(() => use(six())).toThrow(failure));
});
