// What Vector2 and Vector3 share, built on a few primitives that each class implements.
import { complaint, read_int, read_number } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { Elementwise, check_divisor } from './elementwise.js';
import { read_eased, read_weight } from '../interpolate.js';
import { limit, round_away } from '../rounding.js';
import { NumberSequence, coordinates_of } from '../sequence.js';

/** A vector, or any sequence with as many numbers. */
export type VectorLike = Iterable<number> & { readonly [index: number]: number };

/** What a vector's methods take: a {@link VectorLike}, or any object with the same components. */
export type VectorOperand =
  | VectorLike
  | {
      /** The first component. */
      readonly x: number;
      /** The second component. */
      readonly y: number;
      /** The third component, which only a Vector3 reads. */
      readonly z?: number;
    };

/** One component of a result, from the matching components of two vectors. */
export type Formula = (own: number, other: number) => number;

/** The numbers of a sequence that must have `count` of them. */
export function read_components(call: string, name: string, given: unknown, count: number): number[] {
  const items = coordinates_of(given, count);
  if (items.length !== count) throw new TypeError(complaint(call, name, `a vector of ${count} numbers`, given));
  const components = [];
  for (let i = 0; i < count; i++) components.push(read_number(call, name, items[i]));
  return components;
}

/** A vector of `like`'s class. The subclass's constructor does not run, since its parameters are unknown. */
export function subclass_like<V extends Vector>(like: V, base: new () => Vector, ...components: number[]): V {
  return Reflect.construct(base, components, like.constructor);
}

/** Gives a vector class `v[0]` and the like. */
export function define_indices(prototype: Vector, letters: string): void {
  [...letters].forEach((letter, index) => {
    Object.defineProperty(prototype, index, Object.getOwnPropertyDescriptor(prototype, letter) as PropertyDescriptor);
    // Unless the prototype has the field too, the constructor's first assignment would go through the swizzling Proxy.
    Object.defineProperty(prototype, `_${letter}`, { value: 0, writable: true });
  });
}

/** The methods of both {@link Vector2} and {@link Vector3}. Each returns a new vector, unless its name ends in `_ip`. */
export abstract class Vector extends NumberSequence {
  /** @internal */
  declare _epsilon: number;
  /** The components, by position. */
  [index: number]: number;

  /** A vector of this size from an argument; `given` itself if it is one. @internal */
  abstract _operand(call: string, name: string, given: unknown): this;
  /** @internal */
  abstract _assign(other: this): void;
  /** @internal */
  abstract _dot(other: this): number;
  /** A new vector, `this * factor`. @internal */
  abstract _times(factor: number): this;
  /** A new vector, `this + other * factor`. @internal */
  abstract _plus(other: this, factor: number): this;
  /** A new vector of the formula's results. @internal */
  abstract _map(other: this, formula: Formula): this;

  static {
    Object.defineProperty(this.prototype, '_epsilon', { value: 1e-6, writable: true });
  }

  /** How near two numbers must be to count as equal, for this vector. It is 1e-6 at first. */
  get epsilon(): number {
    return this._epsilon;
  }
  set epsilon(value: number) {
    this._epsilon = read_number('Vector', 'epsilon', value);
  }

  /** A new vector with the same components. */
  copy(): this {
    return this._times(1);
  }

  /** Whether `other` has as many components, each within `epsilon` of this vector's. */
  equals(other: unknown): boolean {
    const own = this.toJSON();
    const items = coordinates_of(other, own.length);
    const is_near = (value: number, i: number): boolean =>
      typeof items[i] === 'number' && Math.abs(value - items[i]) < this._epsilon;
    return items.length === own.length && own.every(is_near);
  }

  /** Python's `v + other`. */
  add(other: VectorOperand): this {
    return this._plus(this._operand('Vector.add', 'other', other), 1);
  }

  /** Python's `v += other`. */
  add_ip(other: VectorOperand): void {
    this._assign(this._plus(this._operand('Vector.add_ip', 'other', other), 1));
  }

  /** Python's `v - other`. */
  sub(other: VectorOperand): this {
    return this._plus(this._operand('Vector.sub', 'other', other), -1);
  }

  /** Python's `v -= other`. */
  sub_ip(other: VectorOperand): void {
    this._assign(this._plus(this._operand('Vector.sub_ip', 'other', other), -1));
  }

  /** Python's `v * factor`. */
  mul(factor: number | Elementwise<Vector>): this;
  /** Python's `v * other`: the dot product. */
  mul(other: VectorOperand): number;
  mul(other: unknown): this | number {
    return typeof other === 'number' ? this._times(other) : this._product(other);
  }

  private _product(other: unknown): this | number {
    if (other instanceof Elementwise) return this.elementwise().mul(other);
    return this._dot(this._operand('Vector.mul', 'other, unless a number,', other));
  }

  /** Python's `v *= factor`. */
  mul_ip(factor: number): void {
    this._assign(this._times(read_number('Vector.mul_ip', 'factor', factor)));
  }

  /** Python's `v / divisor`. */
  div(divisor: number): this {
    return this._times(1 / read_divisor('Vector.div', divisor));
  }

  /** Python's `v /= divisor`. */
  div_ip(divisor: number): void {
    this._assign(this._times(1 / read_divisor('Vector.div_ip', divisor)));
  }

  /** Python's `v // divisor`: each quotient rounded down. */
  floordiv(divisor: number): this {
    return this.elementwise().floordiv(read_divisor('Vector.floordiv', divisor));
  }

  /** Python's `v //= divisor`. */
  floordiv_ip(divisor: number): void {
    this._assign(this.elementwise().floordiv(read_divisor('Vector.floordiv_ip', divisor)));
  }

  /** Python's `-v`. */
  neg(): this {
    return this._times(-1);
  }

  /** Each component rounded to `digits` decimal places, halves away from zero. */
  round(digits: number | null = 0): this {
    const scale = 10 ** limit(read_int('Vector.round', 'digits', digits ?? 0), -308, 308);
    return this._map(this, (own) => (Number.isFinite(own * scale) ? round_away(own * scale) / scale : own));
  }

  /** Operations on each component in turn, such as multiplying by another vector's. */
  elementwise(): Elementwise<this> {
    return new Elementwise(this);
  }

  /** The dot product. */
  dot(other: VectorOperand): number {
    return this._dot(this._operand('Vector.dot', 'other', other));
  }

  /** The Euclidean length. */
  length(): number {
    return Math.sqrt(this._dot(this));
  }

  /** The squared length: cheaper than `length()` for comparing. */
  length_squared(): number {
    return this._dot(this);
  }

  /** The same as `length()`. */
  magnitude(): number {
    return Math.sqrt(this._dot(this));
  }

  /** The same as `length_squared()`. */
  magnitude_squared(): number {
    return this._dot(this);
  }

  /** The distance to another point. */
  distance_to(other: VectorOperand): number {
    return this._plus(this._operand('Vector.distance_to', 'other', other), -1).length();
  }

  /** The squared distance to another point. */
  distance_squared_to(other: VectorOperand): number {
    return this._plus(this._operand('Vector.distance_squared_to', 'other', other), -1).length_squared();
  }

  /** The vector of length 1 in the same direction. A zero vector is a ValueError. */
  normalize(): this {
    return this._normalized('Vector.normalize');
  }

  /** Scales the vector to length 1. */
  normalize_ip(): void {
    this._assign(this._normalized('Vector.normalize_ip'));
  }

  /** @internal */
  _normalized(call: string): this {
    const length = this.length();
    if (length === 0) throw too_short(call, 'the vector', this);
    return this._map(this, (own) => own / length);
  }

  /** Whether the squared length is within `epsilon` of 1. */
  is_normalized(): boolean {
    return Math.abs(this._dot(this) - 1) < this._epsilon;
  }

  /** Scales the vector, in place, to a length. A zero vector is a ValueError. */
  scale_to_length(value: number): void {
    const wanted = read_number('Vector.scale_to_length', 'value', value);
    const length = this.length();
    if (length < this._epsilon) throw too_short('Vector.scale_to_length', 'the vector', this);
    this._assign(this._times(wanted / length));
  }

  /** The vector scaled to the nearest length in a range. Given one number, the range starts at 0. */
  clamp_magnitude(...range: [max_length: number] | [min_length: number, max_length: number]): this;
  clamp_magnitude(first: unknown, second?: unknown): this {
    return this._times(this._clamping_factor('Vector.clamp_magnitude', first, second));
  }

  /** Scales the vector to the nearest length in a range. */
  clamp_magnitude_ip(...range: [max_length: number] | [min_length: number, max_length: number]): void;
  clamp_magnitude_ip(first: unknown, second?: unknown): void {
    this._assign(this._times(this._clamping_factor('Vector.clamp_magnitude_ip', first, second)));
  }

  private _clamping_factor(call: string, first: unknown, second: unknown): number {
    const min = second === undefined ? 0 : read_number(call, 'min_length', first);
    const max = read_number(call, 'max_length', second === undefined ? first : second);
    if (!(min >= 0 && min <= max))
      throw new ValueError(complaint(call, 'the range', 'in rising order and not negative', [min, max]));
    const length = this.length();
    if (length >= min) return length > max ? max / length : 1;
    if (length === 0) throw too_short(call, 'the vector', this);
    return min / length;
  }

  /** The point at most `max_distance` nearer to the target, never past it. A negative distance moves away. */
  move_towards(target: VectorOperand, max_distance: number): this {
    return this._towards('Vector.move_towards', target, max_distance);
  }

  /** Moves the point at most `max_distance` nearer to the target. */
  move_towards_ip(target: VectorOperand, max_distance: number): void {
    this._assign(this._towards('Vector.move_towards_ip', target, max_distance));
  }

  private _towards(call: string, target: unknown, max_distance: unknown): this {
    const goal = this._operand(call, 'target', target);
    const step = read_number(call, 'max_distance', max_distance);
    const way = this._map(goal, (own, other) => other - own);
    const distance = way.length();
    if (step === 0 || distance === 0) return this._times(1);
    if (distance <= step) return this._map(goal, (_own, other) => other);
    return this._plus(way, step / distance);
  }

  /** The vector that lies `value`, from 0 to 1, of the way to another. */
  lerp(other: VectorOperand, value: number): this {
    return this._lerp(this._operand('Vector.lerp', 'other', other), read_weight('Vector.lerp', 'value', value));
  }

  /** As `lerp`, but starting and stopping gently. `value` is clamped. */
  smoothstep(other: VectorOperand, value: number): this {
    return this._lerp(this._operand('Vector.smoothstep', 'other', other), read_eased('Vector.smoothstep', value));
  }

  private _lerp(other: this, t: number): this {
    return this._times(1 - t)._plus(other, t);
  }

  /**
   * Turns and stretches `value` of the way to another vector. A negative value, down to -1, turns the long way.
   *
   * @throws ValueError if either vector is zero, or they are opposite.
   */
  slerp(other: VectorOperand, value: number): this {
    const call = 'Vector.slerp';
    const goal = this._operand(call, 'other', other);
    const t = Math.abs(read_weight(call, 'value', value, -1));
    const [from, to] = [this.length(), goal.length()];
    if (from < this._epsilon) throw too_short(call, 'the vector', this);
    if (to < this._epsilon) throw too_short(call, 'other', other);
    let angle = Math.acos(limit(this._dot(goal) / (from * to), -1, 1));
    if (angle < this._epsilon) return this._lerp(goal, t);
    if (Math.PI - angle < this._epsilon)
      throw new ValueError(complaint(call, 'other', 'less than 180 degrees away', other));
    if (value < 0) angle = 2 * Math.PI - angle;
    const stretch = (from + (to - from) * t) / Math.sin(angle);
    return this._times(Math.sin(angle * (1 - t)) / from)
      ._plus(goal, Math.sin(angle * t) / to)
      ._times(stretch);
  }

  /** The vector after bouncing off a surface with this normal, which may have any length but 0. */
  reflect(normal: VectorOperand): this {
    return this._reflected('Vector.reflect', normal);
  }

  /** Bounces the vector off a surface with this normal. */
  reflect_ip(normal: VectorOperand): void {
    this._assign(this._reflected('Vector.reflect_ip', normal));
  }

  private _reflected(call: string, normal: unknown): this {
    const unit = this._direction(call, 'normal', normal)._normalized(call);
    return this._plus(unit, -2 * this._dot(unit));
  }

  /** The part of the vector that lies along another. */
  project(other: VectorOperand): this {
    const onto = this._direction('Vector.project', 'other', other);
    const factor = this._dot(onto) / onto._dot(onto);
    return this._map(onto, (_own, along) => along * factor);
  }

  /** An operand that is long enough to have a direction. @internal */
  _direction(call: string, name: string, given: unknown): this {
    const direction = this._operand(call, name, given);
    if (direction._dot(direction) < this._epsilon) throw too_short(call, name, given);
    return direction;
  }
}

function read_divisor(call: string, given: unknown): number {
  return check_divisor(call, read_number(call, 'divisor', given));
}

/** The error for a vector that has no direction. */
export function too_short(call: string, name: string, given: unknown): ValueError {
  return new ValueError(complaint(call, name, 'longer than zero', given));
}
