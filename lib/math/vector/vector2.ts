import { read_number } from '../../base/check.js';
import { read_degrees, snapped_cos_sin, to_degrees } from '../angles.js';
import { fast_constructor } from '../fast_constructor.js';
import type { Swizzles2 } from './swizzle_types.js';
import {
  type Formula,
  Vector,
  type VectorLike,
  type VectorOperand,
  define_indices,
  read_components,
  subclass_like,
} from './vector.js';

/** Nothing for zeros, one number for both components, x and y, or a pair. */
export type Vector2Arguments = [x?: number, y?: number] | [vector: VectorOperand];

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface Vector2 extends Swizzles2 {}

/**
 * A point or direction in the plane. Angles are in degrees and turn +x toward +y, which is clockwise on the screen.
 *
 * @example
 * const velocity = new Vector2(120, 0).rotate(30);
 * position.add_ip(velocity.mul(seconds));
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- swizzle.ts defines those members.
export class Vector2 extends Vector {
  /** @internal */
  declare _x: number;
  /** @internal */
  declare _y: number;

  /** From nothing (zeros), one number for both components, x and y, or a pair. */
  constructor(...components: Vector2Arguments);
  constructor(x?: unknown, y?: unknown) {
    if (new.target === Vector2)
      return typeof x === 'number' && typeof y === 'number' ? new FastVector2(x, y) : read_value('Vector2', x, y);
    super();
    this._assign(read_value('Vector2', x, y) as this);
  }

  /** The first component. */
  get x(): number {
    return this._x;
  }
  set x(value: number) {
    this._x = read_number('Vector2', 'x', value);
  }

  /** The second component. */
  get y(): number {
    return this._y;
  }
  set y(value: number) {
    this._y = read_number('Vector2', 'y', value);
  }

  /** The direction in degrees, from -180 to 180. */
  get angle(): number {
    return to_degrees(this.angle_rad);
  }

  /** The direction in radians. */
  get angle_rad(): number {
    return Math.atan2(this._y, this._x);
  }

  /** Sets both components, from the same arguments as the constructor. */
  update(...components: Vector2Arguments): void;
  update(x?: unknown, y?: unknown): void {
    if (typeof x === 'number' && typeof y === 'number') {
      this._x = x;
      this._y = y;
    } else this._assign(read_value('Vector2.update', x, y) as this);
  }

  // The most common operations are written out here. V8 inlines only a limited amount of code into a game's loop, and
  // shorter methods let it avoid allocating more of the temporary vectors.

  override add(other: VectorOperand): this {
    const that = other instanceof Vector2 ? other : from_sequence('Vector.add', 'other', other);
    return this._make(this._x + that._x, this._y + that._y);
  }

  override sub(other: VectorOperand): this {
    const that = other instanceof Vector2 ? other : from_sequence('Vector.sub', 'other', other);
    return this._make(this._x - that._x, this._y - that._y);
  }

  override add_ip(other: VectorOperand): void {
    const that = other instanceof Vector2 ? other : from_sequence('Vector.add_ip', 'other', other);
    this._x += that._x;
    this._y += that._y;
  }

  override sub_ip(other: VectorOperand): void {
    const that = other instanceof Vector2 ? other : from_sequence('Vector.sub_ip', 'other', other);
    this._x -= that._x;
    this._y -= that._y;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Vector2)) return super.equals(other);
    return Math.abs(this._x - other._x) < this._epsilon && Math.abs(this._y - other._y) < this._epsilon;
  }

  /** @internal */
  override _normalized(call: string): this {
    const length = this.length();
    return length === 0 ? super._normalized(call) : this._make(this._x / length, this._y / length);
  }

  /** The z of the cross product: positive if `other` points less than half a turn further on. */
  cross(other: VectorOperand): number {
    const { _x: x, _y: y } = this._operand('Vector2.cross', 'other', other);
    return this._x * y - this._y * x;
  }

  /** The degrees by which to rotate this vector to point as `other` does, between -360 and 360. */
  angle_to(other: VectorOperand): number {
    return to_degrees(this._operand('Vector2.angle_to', 'other', other).angle_rad - this.angle_rad);
  }

  /** The vector rotated by `angle` degrees. */
  rotate(angle: number): this {
    return this._rotated(read_degrees('Vector2.rotate', angle));
  }

  /** The vector rotated by `angle` radians. */
  rotate_rad(angle: number): this {
    return this._rotated(read_number('Vector2.rotate_rad', 'angle', angle));
  }

  /** Rotates the vector by `angle` degrees. */
  rotate_ip(angle: number): void {
    this._assign(this._rotated(read_degrees('Vector2.rotate_ip', angle)));
  }

  /** Rotates the vector by `angle` radians. */
  rotate_rad_ip(angle: number): void {
    this._assign(this._rotated(read_number('Vector2.rotate_rad_ip', 'angle', angle)));
  }

  /** The older name of `rotate_rad_ip`. */
  rotate_ip_rad(angle: number): void {
    this.rotate_rad_ip(angle);
  }

  private _rotated(radians: number): this {
    const { cos, sin } = snapped_cos_sin(radians, this._epsilon);
    return this._make(cos * this._x - sin * this._y, sin * this._x + cos * this._y);
  }

  /** The length, and the direction in degrees. */
  as_polar(): [r: number, phi: number] {
    return [this.length(), this.angle];
  }

  /** Sets the vector from a length and a direction in degrees. */
  from_polar(polar: VectorLike): void {
    const [r, phi] = read_components('Vector2.from_polar', 'polar', polar, 2);
    const radians = read_degrees('Vector2.from_polar', phi);
    this._x = r * Math.cos(radians);
    this._y = r * Math.sin(radians);
  }

  /** A new vector from a length and a direction in degrees. */
  static from_polar(polar: VectorLike): Vector2 {
    const vector = new this(0, 0);
    vector.from_polar(polar);
    return vector;
  }

  /** `[x, y]`. */
  toJSON(): [number, number] {
    return [this._x, this._y];
  }

  private _make(x: number, y: number): this {
    return this.constructor === Vector2 ? (new FastVector2(x, y) as this) : this._make_subclass(x, y);
  }

  private _make_subclass(x: number, y: number): this {
    return subclass_like(this, Vector2, x, y);
  }

  /** @internal */
  _operand(call: string, name: string, given: unknown): this {
    return (given instanceof Vector2 ? given : from_sequence(call, name, given)) as this;
  }

  /** @internal */
  _assign(other: this): void {
    this._x = other._x;
    this._y = other._y;
  }

  /** @internal */
  _dot(other: this): number {
    return this._x * other._x + this._y * other._y;
  }

  /** @internal */
  _times(factor: number): this {
    return this._make(this._x * factor, this._y * factor);
  }

  /** @internal */
  _plus(other: this, factor: number): this {
    return this._make(this._x + other._x * factor, this._y + other._y * factor);
  }

  /** @internal */
  _map(other: this, formula: Formula): this {
    return this._make(formula(this._x, other._x), formula(this._y, other._y));
  }

  static {
    define_indices(this.prototype, 'xy');
  }
}

const FastVector2 = fast_constructor(Vector2, function (x: number, y: number) {
  this._x = x;
  this._y = y;
});

/** A new vector from the constructor's arguments. */
function read_value(call: string, x: unknown = 0, y?: unknown): Vector2 {
  const given = y === undefined ? x : [x, y];
  if (given instanceof Vector2) return new FastVector2(given._x, given._y);
  return typeof given === 'number' ? new FastVector2(given, given) : from_sequence(call, 'the value', given);
}

function from_sequence(call: string, name: string, given: unknown): Vector2 {
  // Such as a Rect's `center`. Arrays are read with `at` for the reason in point.ts.
  if (Array.isArray(given) && given.length === 2)
    return new FastVector2(read_number(call, name, given.at(0)), read_number(call, name, given.at(1)));
  const components = read_components(call, name, given, 2);
  return new FastVector2(components[0], components[1]);
}
