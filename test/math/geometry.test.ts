import { Rect, ValueError, geometry } from 'tsgame/math';
import { expect, it } from 'vitest';

const { Circle, Line } = geometry;

it('a Circle reads back what is set', () => {
  const circle = new Circle({ circle: () => [[0, 0], 1] });
  for (const name of 'x y r radius r_sqr d diameter area circumference'.split(' '))
    expect(Object.assign(circle, { [name]: 9 })[name]).toBeCloseTo(9);
  circle.update(0, 0, 2);
  for (const name of 'center top bottom left right'.split(' '))
    expect(Object.assign(circle, { [name]: [3, 4] })[name]).toEqual([3, 4]);
  expect([...circle.move(1, 0).rotate(90, [0, 0]).as_rect()]).toEqual([-6, 0, 4, 4]);
  expect(() => (circle.r = -1)).toThrow(ValueError);
  expect(() => new Circle(0, 0, -1)).toThrow(TypeError);
});

it('a Circle collides with what it touches', () => {
  const circle = new Circle(0, 0, 5);
  const shapes = [[4, 4], [3, 4], new Rect(5, 0, 1, 1), new Circle(8, 0, 3), new Circle(2, 0, 3), new Rect(0, 0, 3, 4)];
  expect([circle.collidelist(shapes), circle.collidelistall(shapes)]).toEqual([1, [1, 2, 3, 4, 5]]);
  expect(shapes.map((shape) => circle.contains(shape))).toEqual([false, true, false, false, true, true]);
  expect([8, 10, 11, 0].map((x) => circle.intersect(new Circle(x, 0, 5)))).toEqual([
    [
      [4, -3],
      [4, 3],
    ],
    [[5, 0]],
    [],
    [],
  ]);
});

it('a Line moves, scales and projects', () => {
  const line = new Line([0, 0], [4, 0]);
  expect([...line.scale(2, 0.5).move([0, 1]).flip_ab()]).toEqual([6, 1, -2, 1]);
  expect([line.project([9, 3]), line.project([9, 3], { clamp: true })]).toEqual([
    [9, 0],
    [4, 0],
  ]);
  expect(Object.assign(line, { a: [1, 1], bx: 4, by: 5 }).length).toBe(5);
  expect(() => line.scale_ip(0, 0)).toThrow(ValueError);
});
