import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { modulo } from '../rounding.js';
import type { Formula, Vector, VectorOperand } from './vector.js';

/** The other side of an elementwise operation: one number for every component, or one for each. */
export type ElementwiseOperand = number | VectorOperand | Elementwise<Vector>;

/** A number other than 0. */
export function check_divisor(call: string, divisor: number): number {
  if (divisor === 0) throw new ValueError(complaint(call, 'the divisor', 'other than 0', divisor));
  return divisor;
}

function power(call: string, base: number, exponent: number): number {
  if (base === 0 && exponent < 0) throw new ValueError(complaint(call, 'a power of 0', 'at least 0', exponent));
  if (base < 0 && Math.abs(exponent % 1) > 0)
    throw new ValueError(complaint(call, 'a power of a negative number', 'whole', exponent));
  return base ** exponent;
}

const ARITHMETIC = {
  add: (_call, a, b) => a + b,
  sub: (_call, a, b) => a - b,
  mul: (_call, a, b) => a * b,
  div: (call, a, b) => a / check_divisor(call, b),
  floordiv: (call, a, b) => Math.floor(a / check_divisor(call, b)),
  mod: (call, a, b) => modulo(a, check_divisor(call, b)),
  pow: power,
} satisfies Record<string, (call: string, a: number, b: number) => number>;

/**
 * Operations on each component of a vector, from `vector.elementwise()`. Those that start with `r` put the operand
 * on the left. A comparison is true only if it is true for every component.
 *
 * @example
 * new Vector2(2, 3).elementwise().mul([10, 100]); // Vector2(20, 300)
 */
export class Elementwise<V extends Vector> {
  /** @internal */
  declare readonly _vector: V;

  /** @internal */
  constructor(vector: V) {
    this._vector = vector;
  }

  private _apply(call: string, other: unknown, formula: Formula): V {
    const vector = this._vector;
    if (typeof other === 'number') return vector._map(vector, (own) => formula(own, other));
    return vector._map(vector._operand(call, 'other', other instanceof Elementwise ? other._vector : other), formula);
  }

  private _compute(name: keyof typeof ARITHMETIC, other: unknown, is_reversed = false): V {
    const call = `elementwise.${is_reversed ? 'r' : ''}${name}`;
    const formula = ARITHMETIC[name];
    return this._apply(call, other, (a, b) => (is_reversed ? formula(call, b, a) : formula(call, a, b)));
  }

  private _all(name: string, other: unknown, test: (own: number, other: number) => boolean): boolean {
    return this._apply(`elementwise.${name}`, other, (a, b) => Number(test(a, b)))
      .toJSON()
      .every(Boolean);
  }

  /** Each component plus the operand. */
  add(other: ElementwiseOperand): V {
    return this._compute('add', other);
  }

  /** The operand plus each component. */
  radd(other: ElementwiseOperand): V {
    return this._compute('add', other, true);
  }

  /** Each component minus the operand. */
  sub(other: ElementwiseOperand): V {
    return this._compute('sub', other);
  }

  /** The operand minus each component. */
  rsub(other: ElementwiseOperand): V {
    return this._compute('sub', other, true);
  }

  /** Each component times the operand. */
  mul(other: ElementwiseOperand): V {
    return this._compute('mul', other);
  }

  /** The operand times each component. */
  rmul(other: ElementwiseOperand): V {
    return this._compute('mul', other, true);
  }

  /** Each component divided by the operand. */
  div(other: ElementwiseOperand): V {
    return this._compute('div', other);
  }

  /** The operand divided by each component. */
  rdiv(other: ElementwiseOperand): V {
    return this._compute('div', other, true);
  }

  /** Each component divided by the operand, rounded down. */
  floordiv(other: ElementwiseOperand): V {
    return this._compute('floordiv', other);
  }

  /** The operand divided by each component, rounded down. */
  rfloordiv(other: ElementwiseOperand): V {
    return this._compute('floordiv', other, true);
  }

  /** Each component modulo the operand, with the divisor's sign. */
  mod(other: ElementwiseOperand): V {
    return this._compute('mod', other);
  }

  /** The operand modulo each component, with the divisor's sign. */
  rmod(other: ElementwiseOperand): V {
    return this._compute('mod', other, true);
  }

  /** Each component to the power of the operand. */
  pow(other: ElementwiseOperand): V {
    return this._compute('pow', other);
  }

  /** The operand to the power of each component. */
  rpow(other: ElementwiseOperand): V {
    return this._compute('pow', other, true);
  }

  /** Whether every component is less than the operand. */
  lt(other: ElementwiseOperand): boolean {
    return this._all('lt', other, (a, b) => a < b);
  }

  /** Whether every component is at most the operand. */
  le(other: ElementwiseOperand): boolean {
    return this._all('le', other, (a, b) => a <= b);
  }

  /** Whether every component is greater than the operand. */
  gt(other: ElementwiseOperand): boolean {
    return this._all('gt', other, (a, b) => a > b);
  }

  /** Whether every component is at least the operand. */
  ge(other: ElementwiseOperand): boolean {
    return this._all('ge', other, (a, b) => a >= b);
  }

  /** Whether every component is within `epsilon` of the operand. */
  equals(other: ElementwiseOperand): boolean {
    return this._all('equals', other, (a, b) => Math.abs(a - b) < this._vector.epsilon);
  }

  /** Whether every component is `epsilon` or more from the operand. */
  ne(other: ElementwiseOperand): boolean {
    return this._all('ne', other, (a, b) => !(Math.abs(a - b) < this._vector.epsilon));
  }

  /** Each component without its sign. */
  abs(): V {
    return this._vector._map(this._vector, Math.abs);
  }

  /** Each component negated. */
  neg(): V {
    return this._vector.neg();
  }
}
