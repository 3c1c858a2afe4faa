import { complaint, read_finite, read_list, read_non_negative } from '../../base/check.js';
import { type Point, pair_of, read_point } from '../point.js';
import { FRect, Rect, read_frect } from '../rect/rect.js';
import { RectFields } from '../rect/fields.js';
import type { RectArguments } from '../rect/rect_like.js';
import { limit } from '../rounding.js';
import { NumberSequence, gather } from '../sequence.js';
import { Vector2 } from '../vector/vector2.js';
import { read_shape } from './shape_like.js';

/** A Circle, `[x, y, r]`, `[center, r]`, or an object whose `circle` is or returns one of those. */
export type CircleLike =
  | Circle
  | readonly (number | Point)[]
  | {
      /** The circle, or a method that gives it. */
      readonly circle: CircleLike | (() => CircleLike);
    };

/** A circle as arguments: as one value, as a centre and a radius, or as three numbers. */
export type CircleArguments = [circle: CircleLike] | [center: Point, r: number] | [x: number, y: number, r: number];

/** The shapes that `collideswith`, `collidelist` and `contains` accept. */
export type Collider = Circle | Rect | FRect | Point;

function is_near(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a), Math.abs(b));
}

function read_circle(call: string, given: unknown): number[] {
  if (given instanceof Circle) return given.toJSON();
  const numbers = read_shape(call, 'circle', given);
  if (numbers[2] < 0) throw new TypeError(complaint(call, 'the radius', 'at least 0', numbers[2]));
  return numbers;
}

/** A point is a circle of radius 0. */
function read_round_collider(call: string, given: unknown): number[] {
  if (given instanceof Circle) return given.toJSON();
  if (!pair_of(given)) throw new TypeError(complaint(call, 'the shape', 'a Circle, Rect, FRect or point', given));
  return [...read_point(call, 'the point', given), 0];
}

/**
 * A circle, in doubles. Unlike with rects, shapes that only touch it do collide.
 *
 * @example
 * new geometry.Circle(0, 0, 5).collidepoint(3, 4); // true
 */
export class Circle extends NumberSequence {
  declare private _x: number;
  declare private _y: number;
  declare private _r: number;

  /** From x, y and a radius, a centre and a radius, or any circle-like. */
  constructor(...circle: CircleArguments);
  constructor(a: unknown, b?: unknown, c?: unknown) {
    super();
    const is_plain = Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c) && (c as number) >= 0;
    const numbers = is_plain ? ([a, b, c] as number[]) : read_circle('Circle', gather(a, b, c));
    this._x = numbers[0];
    this._y = numbers[1];
    this._r = numbers[2];
  }

  /** The x of the centre. */
  get x(): number {
    return this._x;
  }
  set x(value: number) {
    this._x = read_finite('Circle', 'x', value);
  }

  /** The y of the centre. */
  get y(): number {
    return this._y;
  }
  set y(value: number) {
    this._y = read_finite('Circle', 'y', value);
  }

  /** The radius. */
  get r(): number {
    return this._r;
  }
  set r(value: number) {
    this._r = read_non_negative('Circle', 'r', value);
  }

  /** The same as `r`. */
  get radius(): number {
    return this._r;
  }
  set radius(value: number) {
    this._r = read_non_negative('Circle', 'radius', value);
  }

  /** The radius squared. */
  get r_sqr(): number {
    return this._r * this._r;
  }
  set r_sqr(value: number) {
    this._r = Math.sqrt(read_non_negative('Circle', 'r_sqr', value));
  }

  /** The diameter. */
  get d(): number {
    return 2 * this._r;
  }
  set d(value: number) {
    this._r = read_non_negative('Circle', 'd', value) / 2;
  }

  /** The same as `d`. */
  get diameter(): number {
    return 2 * this._r;
  }
  set diameter(value: number) {
    this._r = read_non_negative('Circle', 'diameter', value) / 2;
  }

  /** The area. Setting it changes the radius. */
  get area(): number {
    return Math.PI * this._r * this._r;
  }
  set area(value: number) {
    this._r = Math.sqrt(read_non_negative('Circle', 'area', value) / Math.PI);
  }

  /** The length of the outline. Setting it changes the radius. */
  get circumference(): number {
    return 2 * Math.PI * this._r;
  }
  set circumference(value: number) {
    this._r = read_non_negative('Circle', 'circumference', value) / (2 * Math.PI);
  }

  /** The centre. Setting it moves the circle. */
  get center(): [number, number] {
    return [this._x, this._y];
  }
  set center(value: Point) {
    this._place('center', value, 0, 0);
  }

  /** The highest point. Setting it moves the circle. */
  get top(): [number, number] {
    return [this._x, this._y - this._r];
  }
  set top(value: Point) {
    this._place('top', value, 0, -this._r);
  }

  /** The lowest point. Setting it moves the circle. */
  get bottom(): [number, number] {
    return [this._x, this._y + this._r];
  }
  set bottom(value: Point) {
    this._place('bottom', value, 0, this._r);
  }

  /** The leftmost point. Setting it moves the circle. */
  get left(): [number, number] {
    return [this._x - this._r, this._y];
  }
  set left(value: Point) {
    this._place('left', value, -this._r, 0);
  }

  /** The rightmost point. Setting it moves the circle. */
  get right(): [number, number] {
    return [this._x + this._r, this._y];
  }
  set right(value: Point) {
    this._place('right', value, this._r, 0);
  }

  private _place(name: string, given: unknown, dx: number, dy: number): void {
    const [x, y] = read_point('Circle', name, given);
    this._x = x - dx;
    this._y = y - dy;
  }

  /** A new circle with the same centre and radius. */
  copy(): this {
    if (this.constructor === Circle) return new Circle(this._x, this._y, this._r) as this;
    return Reflect.construct(Circle, this.toJSON(), this.constructor);
  }

  /** Sets the centre and radius, from the same arguments as the constructor. */
  update(...circle: CircleArguments): void;
  update(a: unknown, b?: unknown, c?: unknown): void {
    [this._x, this._y, this._r] = read_circle('Circle.update', gather(a, b, c));
  }

  /** Whether `other` is a Circle with the same numbers, to one part in a million. */
  equals(other: unknown): boolean {
    const own = this.toJSON();
    return other instanceof Circle && other.toJSON().every((value, i) => is_near(value, own[i]));
  }

  /** A copy moved by an offset. */
  move(...offset: [x: number, y: number] | [offset: Point]): this;
  move(x: unknown, y?: unknown): this {
    return this.copy()._move('Circle.move', gather(x, y));
  }

  /** Moves the circle by an offset. */
  move_ip(...offset: [x: number, y: number] | [offset: Point]): void;
  move_ip(x: unknown, y?: unknown): void {
    this._move('Circle.move_ip', gather(x, y));
  }

  private _move(call: string, offset: unknown): this {
    const [dx, dy] = read_point(call, 'offset', offset);
    this._x += dx;
    this._y += dy;
    return this;
  }

  /** A copy whose centre is turned about a point by `angle` degrees, +x toward +y. */
  rotate(angle: number, rotation_point: Point = this.center): this {
    return this.copy()._rotate('Circle.rotate', angle, rotation_point);
  }

  /** Turns the centre about a point by `angle` degrees. */
  rotate_ip(angle: number, rotation_point: Point = this.center): void {
    this._rotate('Circle.rotate_ip', angle, rotation_point);
  }

  private _rotate(call: string, angle: unknown, point: unknown): this {
    const degrees = read_finite(call, 'angle', angle) % 360;
    const pivot = read_point(call, 'rotation_point', point);
    if (degrees !== 0)
      ({ x: this._x, y: this._y } = new Vector2(this._x, this._y).sub(pivot).rotate(degrees).add(pivot));
    return this;
  }

  /** Whether a point lies inside or on the outline. */
  collidepoint(...point: [x: number, y: number] | [point: Point]): boolean;
  collidepoint(a: unknown, b?: unknown): boolean {
    const [x, y] = read_point('Circle.collidepoint', 'point', gather(a, b));
    return this._is_within(x, y, 0);
  }

  /** Whether two circles overlap or touch. */
  collidecircle(...circle: CircleArguments): boolean;
  collidecircle(a: unknown, b?: unknown, c?: unknown): boolean {
    const [x, y, r] = read_circle('Circle.collidecircle', gather(a, b, c));
    return this._is_within(x, y, r);
  }

  /** Whether the circle overlaps or touches a rect, all four of whose edges count. */
  colliderect(...rect: RectArguments): boolean;
  colliderect(a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    const { _x: x, _y: y, _w: w, _h: h } = read_frect('Circle.colliderect', 'rect', gather(a, b, c, d));
    return this._is_within(limit(this._x, x, x + w), limit(this._y, y, y + h), 0);
  }

  /** Whether the circle overlaps or touches a Circle, Rect, FRect or point. */
  collideswith(other: Collider): boolean {
    return this._collides('Circle.collideswith', other);
  }

  /** The index of the first shape that collides with the circle, or -1. */
  collidelist(colliders: Iterable<Collider>): number {
    const call = 'Circle.collidelist';
    return read_list(call, 'colliders', colliders).findIndex((shape) => this._collides(call, shape));
  }

  /** The indices of all the shapes that collide with the circle. */
  collidelistall(colliders: Iterable<Collider>): number[] {
    const call = 'Circle.collidelistall';
    return read_list(call, 'colliders', colliders).flatMap((shape, i) => (this._collides(call, shape) ? [i] : []));
  }

  private _collides(call: string, shape: unknown): boolean {
    if (shape instanceof RectFields) return this.colliderect(shape);
    const [x, y, r] = read_round_collider(call, shape);
    return this._is_within(x, y, r);
  }

  private _is_within(x: number, y: number, margin: number): boolean {
    return (x - this._x) ** 2 + (y - this._y) ** 2 <= (this._r + margin) ** 2;
  }

  /** Whether a Circle, Rect, FRect or point lies wholly inside. */
  contains(shape: Collider): boolean {
    if (shape instanceof RectFields)
      return [shape.topleft, shape.topright, shape.bottomleft, shape.bottomright].every((at) => this.collidepoint(at));
    const [x, y, r] = read_round_collider('Circle.contains', shape);
    return r <= this._r && this._is_within(x, y, -r);
  }

  /** The points where two outlines meet: two, one if they touch, and none if they are apart, nested or equal. */
  intersect(other: Circle): [number, number][] {
    if (!(other instanceof Circle)) throw new TypeError(complaint('Circle.intersect', 'other', 'a Circle', other));
    const [dx, dy] = [other._x - this._x, other._y - this._y];
    const squared = dx * dx + dy * dy;
    const [farthest, nearest] = [(this._r + other._r) ** 2, (this._r - other._r) ** 2];
    if (squared === 0 || squared > farthest || squared < nearest || this.equals(other)) return [];
    const distance = Math.sqrt(squared);
    const [ux, uy] = [dx / distance, dy / distance];
    const along = (squared + this.r_sqr - other.r_sqr) / (2 * distance);
    const aside = Math.sqrt(Math.max(this.r_sqr - along * along, 0));
    const sides = is_near(squared, farthest) || is_near(squared, nearest) ? [aside] : [aside, -aside];
    return sides.map((h) => [this._x + along * ux + h * uy, this._y + along * uy - h * ux]);
  }

  /** The square around the circle, truncated. */
  as_rect(): Rect {
    return new Rect(this.as_frect());
  }

  /** The square around the circle. */
  as_frect(): FRect {
    return new FRect(this._x - this._r, this._y - this._r, this.d, this.d);
  }

  /** `[x, y, r]`. */
  toJSON(): [number, number, number] {
    return [this._x, this._y, this._r];
  }
}
