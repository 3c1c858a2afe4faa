import { read_number } from '../../base/check.js';
import { read_degrees, snapped_cos_sin, to_degrees } from '../angles.js';
import { limit } from '../rounding.js';
import { gather } from '../sequence.js';
import type { Swizzles3 } from './swizzle_types.js';
import {
  type Formula,
  Vector,
  type VectorLike,
  type VectorOperand,
  define_indices,
  read_components,
  subclass_like,
  too_short,
} from './vector.js';

/** Nothing for zeros, one number for every component, x, y and z, or a sequence of three. */
export type Vector3Arguments = [all?: number] | [x: number, y: number, z: number] | [vector: VectorOperand];

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface Vector3 extends Swizzles3 {}

/**
 * A point or direction in space. Angles are in degrees, and rotations follow the right-hand rule.
 *
 * @example
 * new Vector3(1, 0, 0).rotate(90, [0, 0, 1]); // Vector3(0, 1, 0)
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- swizzle.ts defines those members.
export class Vector3 extends Vector {
  /** @internal */
  declare _x: number;
  /** @internal */
  declare _y: number;
  /** @internal */
  declare _z: number;

  /** From nothing (zeros), one number for every component, x, y and z, or a sequence of three. */
  constructor(...components: Vector3Arguments);
  constructor(x?: unknown, y?: unknown, z?: unknown) {
    super();
    if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number') {
      this._x = x;
      this._y = y;
      this._z = z;
    } else this._fill('Vector3', x, y, z);
  }

  /** The first component. */
  get x(): number {
    return this._x;
  }
  set x(value: number) {
    this._x = read_number('Vector3', 'x', value);
  }

  /** The second component. */
  get y(): number {
    return this._y;
  }
  set y(value: number) {
    this._y = read_number('Vector3', 'y', value);
  }

  /** The third component. */
  get z(): number {
    return this._z;
  }
  set z(value: number) {
    this._z = read_number('Vector3', 'z', value);
  }

  /** Sets every component, from the same arguments as the constructor. */
  update(...components: Vector3Arguments): void;
  update(x?: unknown, y?: unknown, z?: unknown): void {
    this._fill('Vector3.update', x, y, z);
  }

  private _fill(call: string, x: unknown = 0, y?: unknown, z?: unknown): void {
    const given = gather(x, y, z);
    this._assign(this._operand(call, 'the value', typeof given === 'number' ? [given, given, given] : given));
  }

  /** The cross product. */
  cross(other: VectorOperand): this {
    const { _x: x, _y: y, _z: z } = this._operand('Vector3.cross', 'other', other);
    return this._make(this._y * z - this._z * y, this._z * x - this._x * z, this._x * y - this._y * x);
  }

  /** The degrees between two vectors, from 0 to 180. A zero vector is a ValueError. */
  angle_to(other: VectorOperand): number {
    const goal = this._operand('Vector3.angle_to', 'other', other);
    const lengths = Math.sqrt(this._dot(this) * goal._dot(goal));
    if (lengths === 0) throw too_short('Vector3.angle_to', 'both vectors', [this, goal]);
    return to_degrees(Math.acos(limit(this._dot(goal) / lengths, -1, 1)));
  }

  /** The vector rotated about an axis by `angle` degrees. */
  rotate(angle: number, axis: VectorOperand): this {
    return this._rotated('Vector3.rotate', read_degrees('Vector3.rotate', angle), axis);
  }

  /** Rotates the vector about an axis by `angle` degrees. */
  rotate_ip(angle: number, axis: VectorOperand): void {
    this._assign(this._rotated('Vector3.rotate_ip', read_degrees('Vector3.rotate_ip', angle), axis));
  }

  /** The vector rotated about an axis by `angle` radians. */
  rotate_rad(angle: number, axis: VectorOperand): this {
    return this._rotated('Vector3.rotate_rad', read_number('Vector3.rotate_rad', 'angle', angle), axis);
  }

  /** Rotates the vector about an axis by `angle` radians. */
  rotate_rad_ip(angle: number, axis: VectorOperand): void {
    this._assign(this._rotated('Vector3.rotate_rad_ip', read_number('Vector3.rotate_rad_ip', 'angle', angle), axis));
  }

  /** The older name of `rotate_rad_ip`. */
  rotate_ip_rad(angle: number, axis: VectorOperand): void {
    this.rotate_rad_ip(angle, axis);
  }

  /** The vector rotated about the x axis by `angle` degrees. */
  rotate_x(angle: number): this {
    return this._rotated_x(read_degrees('Vector3.rotate_x', angle));
  }

  /** Rotates the vector about the x axis by `angle` degrees. */
  rotate_x_ip(angle: number): void {
    this._assign(this._rotated_x(read_degrees('Vector3.rotate_x_ip', angle)));
  }

  /** The vector rotated about the x axis by `angle` radians. */
  rotate_x_rad(angle: number): this {
    return this._rotated_x(read_number('Vector3.rotate_x_rad', 'angle', angle));
  }

  /** Rotates the vector about the x axis by `angle` radians. */
  rotate_x_rad_ip(angle: number): void {
    this._assign(this._rotated_x(read_number('Vector3.rotate_x_rad_ip', 'angle', angle)));
  }

  /** The older name of `rotate_x_rad_ip`. */
  rotate_x_ip_rad(angle: number): void {
    this.rotate_x_rad_ip(angle);
  }

  /** The vector rotated about the y axis by `angle` degrees. */
  rotate_y(angle: number): this {
    return this._rotated_y(read_degrees('Vector3.rotate_y', angle));
  }

  /** Rotates the vector about the y axis by `angle` degrees. */
  rotate_y_ip(angle: number): void {
    this._assign(this._rotated_y(read_degrees('Vector3.rotate_y_ip', angle)));
  }

  /** The vector rotated about the y axis by `angle` radians. */
  rotate_y_rad(angle: number): this {
    return this._rotated_y(read_number('Vector3.rotate_y_rad', 'angle', angle));
  }

  /** Rotates the vector about the y axis by `angle` radians. */
  rotate_y_rad_ip(angle: number): void {
    this._assign(this._rotated_y(read_number('Vector3.rotate_y_rad_ip', 'angle', angle)));
  }

  /** The older name of `rotate_y_rad_ip`. */
  rotate_y_ip_rad(angle: number): void {
    this.rotate_y_rad_ip(angle);
  }

  /** The vector rotated about the z axis by `angle` degrees. */
  rotate_z(angle: number): this {
    return this._rotated_z(read_degrees('Vector3.rotate_z', angle));
  }

  /** Rotates the vector about the z axis by `angle` degrees. */
  rotate_z_ip(angle: number): void {
    this._assign(this._rotated_z(read_degrees('Vector3.rotate_z_ip', angle)));
  }

  /** The vector rotated about the z axis by `angle` radians. */
  rotate_z_rad(angle: number): this {
    return this._rotated_z(read_number('Vector3.rotate_z_rad', 'angle', angle));
  }

  /** Rotates the vector about the z axis by `angle` radians. */
  rotate_z_rad_ip(angle: number): void {
    this._assign(this._rotated_z(read_number('Vector3.rotate_z_rad_ip', 'angle', angle)));
  }

  /** The older name of `rotate_z_rad_ip`. */
  rotate_z_ip_rad(angle: number): void {
    this.rotate_z_rad_ip(angle);
  }

  private _rotated(call: string, radians: number, axis: unknown): this {
    let unit = this._direction(call, 'axis', axis);
    if (Math.abs(unit._dot(unit) - 1) > this._epsilon) unit = unit._normalized(call);
    const { cos, sin } = snapped_cos_sin(radians, this._epsilon);
    return this._times(cos)
      ._plus(unit.cross(this), sin)
      ._plus(unit, unit._dot(this) * (1 - cos));
  }

  private _rotated_x(radians: number): this {
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    return this._make(this._x, this._y * cos - this._z * sin, this._y * sin + this._z * cos);
  }

  private _rotated_y(radians: number): this {
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    return this._make(this._x * cos + this._z * sin, this._y, this._z * cos - this._x * sin);
  }

  private _rotated_z(radians: number): this {
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    return this._make(this._x * cos - this._y * sin, this._x * sin + this._y * cos, this._z);
  }

  /** The length, the degrees from the z axis, and the degrees about it from the x axis. */
  as_spherical(): [r: number, theta: number, phi: number] {
    const r = this.length();
    return r === 0 ? [0, 0, 0] : [r, to_degrees(Math.acos(this._z / r)), to_degrees(Math.atan2(this._y, this._x))];
  }

  /** Sets the vector from what `as_spherical` returns. */
  from_spherical(spherical: VectorLike): void {
    const call = 'Vector3.from_spherical';
    const [r, ...angles] = read_components(call, 'spherical', spherical, 3);
    const [theta, phi] = angles.map((angle) => read_degrees(call, angle));
    this._x = r * Math.sin(theta) * Math.cos(phi);
    this._y = r * Math.sin(theta) * Math.sin(phi);
    this._z = r * Math.cos(theta);
  }

  /** A new vector from what `as_spherical` returns. */
  static from_spherical(spherical: VectorLike): Vector3 {
    const vector = new this(0, 0, 0);
    vector.from_spherical(spherical);
    return vector;
  }

  /** `[x, y, z]`. */
  toJSON(): [number, number, number] {
    return [this._x, this._y, this._z];
  }

  private _make(x: number, y: number, z: number): this {
    return this.constructor === Vector3 ? (new Vector3(x, y, z) as this) : subclass_like(this, Vector3, x, y, z);
  }

  /** @internal */
  _operand(call: string, name: string, given: unknown): this {
    if (given instanceof Vector3) return given as this;
    const [x, y, z] = read_components(call, name, given, 3);
    return new Vector3(x, y, z) as this;
  }

  /** @internal */
  _assign(other: this): void {
    this._x = other._x;
    this._y = other._y;
    this._z = other._z;
  }

  /** @internal */
  _dot(other: this): number {
    return this._x * other._x + this._y * other._y + this._z * other._z;
  }

  /** @internal */
  _times(factor: number): this {
    return this._make(this._x * factor, this._y * factor, this._z * factor);
  }

  /** @internal */
  _plus(other: this, factor: number): this {
    return this._make(this._x + other._x * factor, this._y + other._y * factor, this._z + other._z * factor);
  }

  /** @internal */
  _map(other: this, formula: Formula): this {
    return this._make(formula(this._x, other._x), formula(this._y, other._y), formula(this._z, other._z));
  }

  static {
    define_indices(this.prototype, 'xyz');
  }
}
