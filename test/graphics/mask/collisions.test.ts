import fc from 'fast-check';
import { Mask } from 'tsgame';
import { expect, it } from 'vitest';
import { drawn, ellipses, masks, pairs } from './masks.ts';

const block = (width: number, height: number) => new Mask(width, height, true);

it('push_out is as short as any move that separates the masks', () => {
  const is_shortest = (a, b, [x, y]) => {
    let least = Infinity;
    for (let dy = -60; dy <= 60; dy++)
      for (let dx = -60; dx <= 60; dx++)
        if (dx * dx + dy * dy < least && !a.overlap(b, x + dx, y + dy)) least = dx * dx + dy * dy;
    const [dx, dy] = a.push_out(b, [x, y]);
    expect([a.overlap(b, x + dx, y + dy), dx * dx + dy * dy]).toEqual([null, least]);
  };
  fc.assert(fc.property(masks, masks, pairs(20, 6), is_shortest), { seed: 1, numRuns: 500 });
});

it('push_out separates long thin shapes, and gives up on those that would take it hours', () => {
  const cross = (size) => {
    const [falling, rising] = [new Mask(size, size), new Mask(size, size)];
    for (let y = 0; y < size; y++) {
      falling.draw(block(2, 1), y, y);
      rising.draw(block(2, 1), size - 1 - y, y);
    }
    return [falling, rising];
  };
  const [falling, rising] = cross(300);
  const move = falling.push_out(rising, [0, 0]);
  expect([falling.overlap(rising, move), Math.round(Math.hypot(...move) / 10)]).toEqual([null, 21]);

  const [long, other] = cross(2500);
  expect(() => long.push_out(other, [0, 0])).toThrow(/push_out: these masks are too large/);
});

it('sweep stops where a walk of single steps does', () => {
  const stops_alike = (a, b, [x, y], [dx, dy]) => {
    let [across, down] = [0, 0];
    const [w, h] = [Math.abs(dx), Math.abs(dy)];
    const offset = () => [x + across * Math.sign(dx) + 0, y + down * Math.sign(dy) + 0];
    while (!a.overlap(b, offset()) && across + down < w + h) {
      if (w > 0 && (2 * across + 1) * h <= (2 * down + 1) * w) across++;
      else down++;
    }
    const touch = a.sweep(b, [x, y], [dx, dy]);
    expect(touch?.offset).toEqual(a.overlap(b, offset()) ? offset() : undefined);
    if (!touch) return;
    expect(a.overlap_mask(b, touch.offset).get_at(touch.point)).toBe(1);
    expect(Math.hypot(...touch.normal)).toBeCloseTo(1);
  };
  fc.assert(fc.property(masks, masks, pairs(100, 40), pairs(200, 80), stops_alike), { seed: 1, numRuns: 4000 });
});

it('a mask that is searched repeatedly gives the same results as a fresh copy, even after it changes', () => {
  const answers = (a, b, at, motion) =>
    ['overlap', 'overlap_area', 'contact', 'push_out', 'sweep'].map((ask) =>
      ask === 'sweep' ? a().sweep(b(), at, motion) : a()[ask](b(), at),
    );
  const changes = [
    () => {},
    (mask) => mask.invert(),
    (mask) => mask.clear(),
    (mask) => mask.fill(),
    (mask) => mask.draw(block(9, 3), 2, 1),
    (mask) => mask.erase(block(9, 3), 2, 1),
    (mask) => block(3, 3).convolve(block(4, 2), mask),
    (mask) => mask.width * mask.height && mask.set_at(0, 0, !mask.get_at(0, 0)),
  ];
  const agree = (a, b, cases, change) => {
    for (let i = 0; i < 200; i++) a.sweep(b, [0, 0], [1, 0]);
    change(a);
    for (const [at, motion] of cases) {
      const [used, fresh] = [(mask) => mask, (mask) => mask.copy()].map((take) =>
        answers(
          () => take(a),
          () => take(b),
          at,
          motion,
        ),
      );
      expect(used).toEqual(fresh);
    }
  };
  const shapes = fc.oneof(masks, ellipses);
  const cases = fc.array(fc.tuple(pairs(90, 20), pairs(150, 50)), { minLength: 8 });
  const change = fc.oneof(fc.constant(changes[0]), fc.constantFrom(...changes));
  fc.assert(fc.property(shapes, shapes, cases, change, agree), { seed: 1, numRuns: 500 });
});

it('sweep gives the same point each time when the middle of the overlap lies between two words', () => {
  const [rails, cover] = [new Mask(64, 3), block(64, 3)];
  for (const y of [0, 2]) rails.draw(block(8, 1), 28, y);

  const points = Array.from({ length: 20 }, () => rails.sweep(cover, [0, 0], [0, 0]).point);

  expect(points).toEqual(Array(20).fill([32, 0]));
});

it('nothing passes through a thin wall, upright or slanting', () => {
  expect(block(1, 9).sweep(block(1, 1), [-1e9, 4], [2e9, 0])).toEqual({
    offset: [0, 4],
    time: 0.5,
    point: [0, 4],
    normal: [-1, 0],
  });
  expect(drawn('...#', '..#.', '.#..', '#...').sweep(block(1, 1), [0, 0], [500, 500]).offset).toEqual([2, 1]);
});

it("a floor does not tilt a wall's normal", () => {
  const room = block(40, 20);
  room.erase(block(30, 15), [0, 0]);
  expect(room.sweep(block(8, 8), [0, 7], [50, 0]).normal).toEqual([-1, 0]);
  expect(room.contact(block(5, 5), [10, 12])).toEqual({ center: [12, 15.5], area: 10, normal: [0, -1] });
  expect(room.contact(block(1, 1), [35, 4]).normal).toEqual([1, 0]);
});

it('empty masks, touching edges and no motion have plain answers', () => {
  for (const [other, offset] of [
    [new Mask(0, 0), [1, 1]],
    [new Mask(3, 3), [0, 0]],
    [block(2, 2), [4, 0]],
    [block(2, 2), [1e300, 0]],
  ]) {
    const wall = block(4, 4);
    expect([wall.contact(other, offset), wall.push_out(other, offset), wall.sweep(other, offset, [0, 0])]).toEqual([
      null,
      [0, 0],
      null,
    ]);
  }
  expect(block(4, 4).sweep(block(2, 2), [3, 1], [0, 0])).toMatchObject({ time: 0, normal: [1, 0] });
});

it('edge_distances looks in from each side', () => {
  expect(drawn('.#..', '.##.').edge_distances()).toEqual({
    top: [2, 0, 1, 2],
    right: [2, 1],
    bottom: [2, 0, 0, 2],
    left: [1, 1],
  });
});
