import fc from 'fast-check';
import { IndexError, Rect, ValueError } from 'tsgame/math';
import { Rec } from 'tsgame/rec';
import { expect, it } from 'vitest';

const plain = (value) => JSON.parse(JSON.stringify(value));
const ramp = () => new Rec(0, 0, 10, 10, { dir: 'tl' });

function recs(unit: number) {
  const [place, size] = [fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 12 })];
  return fc
    .tuple(place, place, size, size, fc.constantFrom(null, 'tl', 'tr', 'br', 'bl'))
    .map(([x, y, w, h, dir]) => new Rec(x, y, w, h, { dir }).multiply(unit));
}

/** The area that two shapes share, by Sutherland-Hodgman clipping. */
function shared_area(a: Rec, b: Rec): number {
  const sides = (points) => points.map((point, i) => [point, points[(i + 1) % points.length]]);
  let polygon = a.sPosList();
  for (const [from, to] of sides(b.sPosList())) {
    polygon = sides(polygon).flatMap(([p, q]) => {
      const [s, t] = [p, q].map((point) => to.sub(from).cross(point.sub(from)));
      return [...(s >= 0 ? [p] : []), ...(s * t < 0 ? [p.lerp(q, s / (s - t))] : [])];
    });
  }
  return sides(polygon).reduce((sum, [p, q]) => sum + p.cross(q) / 2, 0);
}

it('the SAT methods agree with polygon clipping, and no shorter move separates the shapes', () => {
  const agrees = (a, b) => {
    const [is_hit, , , distance, delta] = a.SATNearest(b, true);
    expect([is_hit, a.SATIntersect(b)]).toEqual(Array(2).fill(shared_area(a, b) > 1e-9));
    expect(shared_area(a.copy(...delta), b)).toBeCloseTo(0, 9);
    expect(delta.length()).toBeCloseTo(Math.max(-distance, 0));
    for (let angle = 0; is_hit && angle < 360; angle += 15)
      expect(shared_area(a.copy(...delta.mul(0.95).rotate(angle)), b)).toBeGreaterThan(0);
  };
  fc.assert(fc.property(recs(1), recs(1), agrees), { seed: 1, numRuns: 400 });
});

it('after any expel the shapes do not overlap, whatever the rounding', () => {
  const parts = (a, b) => {
    const box = a.copy();
    box.expel(b);
    a.SATExpel(b);
    expect([box.intersect(b), a.SATIntersect(b)]).toEqual([false, false]);
  };
  fc.assert(fc.property(recs(0.1), recs(0.13), parts), { seed: 1, numRuns: 2000 });
});

it('says which side, corner and point meet', () => {
  const nearest = new Rec(4, 4, 2, 2).SATNearest(ramp(), true, true);
  expect([...nearest.slice(0, 3), ...plain(nearest.slice(4).map((vector) => vector.round(6)))]).toEqual([
    true,
    3,
    3,
    [-1, -1],
    [5, 5],
  ]);
  expect(new Rec(8, 1, 4, 4).fullIntersect(ramp())).toEqual([true, -12, -2, -5, -9]);
  expect([new Rec(8, 1, 4, 4).expelDir(ramp()), new Rec(-1, -1, 2, 2).expelDir(ramp())]).toEqual([2, 3]);
  expect([new Rec(10, 0, 1, 1).intersect(ramp()), new Rec(8, 8, 0, 0).SATIntersect(ramp())]).toEqual([false, true]);
});

it('numbers its corners from 1 and knows which is cut off', () => {
  const rec = ramp();
  expect(plain([rec.corner(1), rec.pos1, rec.sPos(1), rec.aPos(3), rec.slope])).toEqual([
    [0, 0],
    [0, 10],
    [10, 0],
    [0, 10],
    [0, 10, 10, 0],
  ]);
  for (const name of 'pos pos1 pos2 pos3 pos4 pos5 dims'.split(' '))
    expect([...Object.assign(rec, { [name]: [3, 4] })[name]]).toEqual([3, 4]);
  for (const name of 'l r t b mx my'.split(' ')) expect(Object.assign(rec, { [name]: 0.5 })[name]).toBe(0.5);
  expect(() => rec.aPos(4)).toThrow(IndexError);
  expect(() => (rec.dir = 'up')).toThrow(ValueError);
});

it('trims, copies and serves as a rect', () => {
  expect(`${ramp().fit([5, 5, 9, 9], true)}`).toBe("Rec(5, 5, 5, 5, { dir: 'tl' })");
  expect(ramp().intersection([20, 0, 1, 1]).w).toBe(0);
  const mod = {};
  expect(new Rec(1, 1, 1, 1, { hp: 3 }).copy(1, 0, 0, 0.5, mod)).toBe(mod);
  expect([mod.hp, mod.unpack(), [...new Rect(mod)]]).toEqual([3, [2, 1, 1, 1.5], [2, 1, 1, 1]]);
});

it('regresses a point to the cell that iter yields', () => {
  const [menu, cell] = [new Rec(5, 5, 35, 20), new Rec(0, 0, 10, 10)];
  expect([...menu.iter(cell)].map((each) => menu.regress(cell, each.pos5))).toEqual([1, 2, 3, 4, 5, 6]);
  expect([menu.regress(cell, [36, 5]), menu.regressB([7.5, 9])]).toEqual([null, 3]);
  expect(() => menu.iter(new Rec())).toThrow(ValueError);
});

it('recycles once, without the old values', () => {
  const old = new Rec(0, 0, 1, 1, { dir: 'br', hp: 3 });
  old.del();
  old.del();
  expect([new Rec(1, 2, 3, 4) === old, new Rec() === old, old.dir, old.hp, old.x]).toEqual([
    true,
    false,
    null,
    undefined,
    1,
  ]);
});
