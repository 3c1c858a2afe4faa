import { complaint, read_finite, read_flag } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { read_weight } from '../interpolate.js';
import { type Point, read_point } from '../point.js';
import { limit } from '../rounding.js';
import { NumberSequence, gather } from '../sequence.js';
import { read_shape } from './shape_like.js';

/** A Line, `[ax, ay, bx, by]`, `[a, b]`, or an object whose `line` is or returns one of those. */
export type LineLike =
  | Line
  | readonly number[]
  | readonly Point[]
  | {
      /** The line, or a method that gives it. */
      readonly line: LineLike | (() => LineLike);
    };

/** A line as arguments: as one value, as two points, or as four numbers. */
export type LineArguments = [line: LineLike] | [a: Point, b: Point] | [ax: number, ay: number, bx: number, by: number];

/** How much to stretch a line, and about which point of it, from 0 (`a`) to 1 (`b`). @inline */
export type LineScale = [factor: number, origin: number] | [factor_and_origin: Point];

/** The line segment from point `a` to point `b`, in doubles. */
export class Line extends NumberSequence {
  declare private _ax: number;
  declare private _ay: number;
  declare private _bx: number;
  declare private _by: number;

  /** From four numbers, two points, or any line-like. */
  constructor(...line: LineArguments);
  constructor(a: unknown, b?: unknown, c?: unknown, d?: unknown) {
    super();
    this._set(read_shape('Line', 'line', gather(a, b, c, d)));
  }

  private _set(numbers: readonly number[]): this {
    [this._ax, this._ay, this._bx, this._by] = numbers;
    return this;
  }

  /** The x of the start. */
  get ax(): number {
    return this._ax;
  }
  set ax(value: number) {
    this._ax = read_finite('Line', 'ax', value);
  }

  /** The y of the start. */
  get ay(): number {
    return this._ay;
  }
  set ay(value: number) {
    this._ay = read_finite('Line', 'ay', value);
  }

  /** The start. */
  get a(): [number, number] {
    return [this._ax, this._ay];
  }
  set a(value: Point) {
    [this._ax, this._ay] = read_point('Line', 'a', value);
  }

  /** The x of the end. */
  get bx(): number {
    return this._bx;
  }
  set bx(value: number) {
    this._bx = read_finite('Line', 'bx', value);
  }

  /** The y of the end. */
  get by(): number {
    return this._by;
  }
  set by(value: number) {
    this._by = read_finite('Line', 'by', value);
  }

  /** The end. */
  get b(): [number, number] {
    return [this._bx, this._by];
  }
  set b(value: Point) {
    [this._bx, this._by] = read_point('Line', 'b', value);
  }

  /** The distance between the ends. */
  get length(): number {
    return Math.hypot(this._bx - this._ax, this._by - this._ay);
  }

  /** A new line with the same ends. */
  copy(): this {
    return Reflect.construct(Line, this.toJSON(), this.constructor);
  }

  /** Sets both ends, from the same arguments as the constructor. */
  update(...line: LineArguments): void;
  update(a: unknown, b?: unknown, c?: unknown, d?: unknown): void {
    this._set(read_shape('Line.update', 'line', gather(a, b, c, d)));
  }

  /** A copy moved by an offset. */
  move(...offset: [x: number, y: number] | [offset: Point]): this;
  move(x: unknown, y?: unknown): this {
    return this.copy()._set(this._moved('Line.move', gather(x, y)));
  }

  /** Moves the line by an offset. */
  move_ip(...offset: [x: number, y: number] | [offset: Point]): void;
  move_ip(x: unknown, y?: unknown): void {
    this._set(this._moved('Line.move_ip', gather(x, y)));
  }

  private _moved(call: string, given: unknown): number[] {
    const offset = read_point(call, 'offset', given);
    return this.toJSON().map((value, i) => value + offset[i % 2]);
  }

  /** A copy stretched by `factor` about the point that lies `origin`, from 0 to 1, of the way along. */
  scale(...scale: LineScale): this;
  scale(factor: unknown, origin?: unknown): this {
    return this.copy()._set(this._scaled('Line.scale', gather(factor, origin)));
  }

  /** Stretches the line by `factor` about the point that lies `origin`, from 0 to 1, of the way along. */
  scale_ip(...scale: LineScale): void;
  scale_ip(factor: unknown, origin?: unknown): void {
    this._set(this._scaled('Line.scale_ip', gather(factor, origin)));
  }

  private _scaled(call: string, given: unknown): number[] {
    const [factor, origin] = read_point(call, 'factor and origin', given);
    if (factor === 1) return this.toJSON();
    if (factor <= 0) throw new ValueError(complaint(call, 'factor', 'greater than 0', factor));
    const pivot = this._point_at(read_weight(call, 'origin', origin));
    return this.toJSON().map((value, i) => pivot[i % 2] + factor * (value - pivot[i % 2]));
  }

  /** A copy with the ends swapped. */
  flip_ab(): this {
    return this.copy()._set([...this.b, ...this.a]);
  }

  /** Swaps the ends. */
  flip_ab_ip(): void {
    this._set([...this.b, ...this.a]);
  }

  /** The nearest point on the infinite line through the ends or, with `clamp`, on the segment between them. */
  project(point: Point, clamp?: boolean | { clamp?: boolean }): [number, number];
  project(point: Point, ...rest: unknown[]): [number, number] {
    const call = 'Line.project';
    const [x, y] = read_point(call, 'point', point);
    const [clamp = false] = read_optionals(call, ['clamp'], rest);
    const [dx, dy] = [this._bx - this._ax, this._by - this._ay];
    const squared = dx * dx + dy * dy;
    const t = squared && ((x - this._ax) * dx + (y - this._ay) * dy) / squared;
    return this._point_at(read_flag(call, 'clamp', clamp) ? limit(t, 0, 1) : t);
  }

  private _point_at(t: number): [number, number] {
    return [this._ax + t * (this._bx - this._ax), this._ay + t * (this._by - this._ay)];
  }

  /** `[ax, ay, bx, by]`. */
  toJSON(): [number, number, number, number] {
    return [this._ax, this._ay, this._bx, this._by];
  }
}
