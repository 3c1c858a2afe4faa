import fc from 'fast-check';
import { FRect, Rect, ValueError } from 'tsgame/math';
import { describe, expect, it } from 'vitest';

const box = () => new Rect(10, 20, 31, 40);

describe('Rect', () => {
  it('takes every form of rect, and truncates', () => {
    const forms = [
      [1.9, -2.9, 3, 4],
      [
        [1, -2],
        [3, 4],
      ],
      [[1, -2, 3, 4]],
      { rect: () => [1, -2, 3, 4] },
      new FRect(1.5, -2, 3, 4),
      Int16Array.of(1, -2, 3, 4),
    ];
    for (const form of forms) expect([...new Rect(form)]).toEqual([1, -2, 3, 4]);
    expect(new Rect(1e30, 0, 0, 0).x).toBe(-(2 ** 31));
  });

  it('rounds what is assigned, and keeps its size', () => {
    for (const name of 'x y left top right bottom centerx centery'.split(' '))
      expect(box().move_to({ [name]: -2.5 })).toMatchObject({ [name]: -3, size: [31, 40] });
    for (const name of 'topleft midtop topright midleft center midright bottomleft midbottom bottomright size relcenter'.split(
      ' ',
    ))
      expect(box().move_to({ [name]: [2.5, 7] })[name]).toEqual([3, 7]);
    for (const name of ['w', 'h', 'width', 'height']) expect(box().move_to({ [name]: 4.5 })[name]).toBe(5);
  });

  it.each([
    ['move', [1, -1], [11, 19, 31, 40]],
    ['inflate', [[3, -3]], [9, 21, 34, 37]],
    ['scale_by', [2], [-6, 0, 62, 80]],
    ['scale_by', [[1, 0.5]], [9, 30, 31, 20]],
    ['clamp', [0, 0, 35, 10], [4, -15, 31, 40]],
    ['union', [[0, 0, 1, 1]], [0, 0, 41, 60]],
    [
      'unionall',
      [
        [
          [0, 0, 1, 1],
          [50, 0, 1, 1],
        ],
      ],
      [0, 0, 51, 60],
    ],
  ])('%s(%j) agrees with its in-place form', (name, args, expected) => {
    const rect = box();
    expect([...rect[name](...args)]).toEqual(expected);
    rect[`${name}_ip`](...args);
    expect(rect.equals(expected)).toBe(true);
  });

  it('clips, fits and contains', () => {
    expect([...box().clip(0, 0, 20, 30)]).toEqual([10, 20, 10, 10]);
    expect(box().clip(0, 0, 10, 20).is_empty()).toBe(true);
    expect([...new Rect(0, 0, 2, 1).fit(0, 0, 10, 11)]).toEqual([0, 3, 10, 5]);
    expect([...new Rect(0, 0, 0, 0).fit(0, 0, 10, 10)]).toEqual([5, 5, 0, 0]);
    expect([box().contains(box()), box().collidepoint(41, 20), box().collidepoint([40, 20])]).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('clips lines, whatever its sign', () => {
    expect(new Rect(11, 10, -10, -10).clipline(-5, -6, 20, 19)).toEqual([
      [1, 0],
      [10, 9],
    ]);
    expect(box().clipline([0, 0], [5, 90])).toBeNull();
    expect(box().clipline(-2e9, -2e9, 2e9, 2e9)).toEqual([
      [20, 20],
      [40, 40],
    ]);
    expect(new FRect(0, 0, 5, 5).clipline(-1, 0, 1, 1)).toEqual([
      [0, 0.5],
      [1, 1],
    ]);
  });

  it('clips lines at the true edges of an FRect, however thin', () => {
    expect(new FRect(0, 10, 4, 4).clipline([3.5, 0], [3.5, 20])?.flat()).toEqual([3.5, 10, 3.5, 14]);
    expect(new FRect(1, 1, 0.25, 0.5).clipline(0, 1.25, 8, 1.25)?.flat()).toEqual([1, 1.25, 1.25, 1.25]);
    expect(new FRect(0, 10, 4, 4).clipline([4.5, 0], [4.5, 20])).toBeNull();
  });

  it('keeps the part of any line through the centre of an FRect', () => {
    const number = (min, max) => fc.double({ min, max, noNaN: true });
    const rect = fc.tuple(number(-99, 99), number(-99, 99), number(0.01, 9), number(0.01, 9));
    const crosses = ([x, y, w, h], reach) => {
      const own = new FRect(x, y, w, h);
      // The diagonal leaves through the corners, where rounding is worst.
      const ends = own.clipline(x - reach * w, y - reach * h, x + w + reach * w, y + h + reach * h).flat();
      [x, y, x + w, y + h].forEach((corner, i) => expect(ends[i]).toBeCloseTo(corner, 6));
    };
    fc.assert(fc.property(rect, number(0, 50), crosses), { seed: 1, numRuns: 300 });
  });

  it('takes any object with an x and a y as a point', () => {
    const spawn = { name: 'door', x: 15, y: 25 };
    expect([...new Rect(spawn, { x: 4, y: 6 }).move({ x: 1, y: 1 })]).toEqual([16, 26, 4, 6]);
    expect([...new Rect(0, 0, 4, 6).move_to({ center: spawn })]).toEqual([13, 22, 4, 6]);
    expect(() => box().collidepoint({ x: 1 })).toThrow(/point must be two numbers/);
    expect(() => box().collidepoint({ x: 1, y: '2' })).toThrow(TypeError);
    expect(() => box().collidepoint(box())).toThrow(TypeError);
  });

  it.each([Rect, FRect])('finds in a list exactly what colliderect finds: %#', (Kind) => {
    const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer());
    const rect = fc.tuple(number, number, number, number).map((numbers) => new Kind(numbers));
    const agrees = (own, others) => {
      const hits = others.flatMap((other, i) => (own.colliderect(other) ? [i] : []));
      expect([own.collidelistall(others), own.collidelist(others)]).toEqual([hits, hits[0] ?? -1]);
    };
    fc.assert(fc.property(rect, fc.array(rect), agrees), { seed: 1, numRuns: 500 });
    expect(() => new Kind(0, 0, 5, 5).collidelistall([new Kind(9, 9, 1, 1), null])).toThrow(/each item must be a Rect/);
  });

  it('searches objects and Maps', () => {
    const [near, far] = [
      [10, 20, 1, 1],
      [0, 0, 1, 1],
    ];
    expect(box().collideobjects([{ at: far }, { at: near }], { key: (item) => item.at })).toEqual({ at: near });
    expect(box().collideobjectsall([far])).toEqual([]);
    expect(box().collidedict(new Map([[near, far]]))).toEqual([near, far]);
    expect(box().collidedictall(new Map([[near, far]]), true)).toEqual([]);
  });

  it('returns a subclass without running its constructor', () => {
    class Door extends Rect {
      is_open = true;
    }
    const moved = new Door(0, 0, 1, 1).move(1, 1);
    expect([moved instanceof Door, moved.is_open, `${moved}`, moved[0]]).toEqual([
      true,
      undefined,
      'Door(1, 1, 1, 1)',
      1,
    ]);
  });

  it('refuses bad input and stays as it was', () => {
    const rect = box();
    const loop = {};
    loop.rect = loop;
    expect(() => (rect.center = [1, NaN])).toThrow(ValueError);
    expect(() => rect.move_ip(1, NaN)).toThrow(/Rect.move_ip: y/);
    expect(() => rect.unionall_ip([[0, 0, 1, 1], loop])).toThrow(TypeError);
    expect(() => rect.move_to({ centre: [0, 0] })).toThrow(/unknown attribute 'centre'/);
    expect([...rect]).toEqual([...box()]);
  });
});

it('FRect keeps fractions', () => {
  const rect = new FRect([0.5, 0], [3, 1]).inflate(1, 1).scale_by(0.5);
  rect.centery = 0.25;
  expect(JSON.stringify(rect)).toBe('[1,-0.25,2,1]');
});
