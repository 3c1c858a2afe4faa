// The types of swizzles up to four letters. Those without a repeated letter can be assigned any sequence.
import type { VectorOperand } from './vector.js';
import type { Vector2 } from './vector2.js';
import type { Vector3 } from './vector3.js';

/** The swizzles that can be read from a vector with these letters. */
export type ReadSwizzles<L extends string> = { readonly [Name in `${L}${L}`]: Vector2 } & {
  readonly [Name in `${L}${L}${L}`]: Vector3;
} & { readonly [Name in `${L}${L}${L}${L}`]: [number, number, number, number] };

/** The swizzles of a {@link Vector2}, such as `yx` and `xxy`. */
export interface Swizzles2 extends ReadSwizzles<'x' | 'y'> {
  /** The components x and y. */
  get xy(): Vector2;
  set xy(value: VectorOperand);
  /** The components y and x. */
  get yx(): Vector2;
  set yx(value: VectorOperand);
}

/** The swizzles of a {@link Vector3}, such as `xz` and `zyx`. */
export interface Swizzles3 extends ReadSwizzles<'x' | 'y' | 'z'> {
  /** The components x and y. */
  get xy(): Vector2;
  set xy(value: VectorOperand);
  /** The components x and z. */
  get xz(): Vector2;
  set xz(value: VectorOperand);
  /** The components y and x. */
  get yx(): Vector2;
  set yx(value: VectorOperand);
  /** The components y and z. */
  get yz(): Vector2;
  set yz(value: VectorOperand);
  /** The components z and x. */
  get zx(): Vector2;
  set zx(value: VectorOperand);
  /** The components z and y. */
  get zy(): Vector2;
  set zy(value: VectorOperand);
  /** The components x, y and z. */
  get xyz(): Vector3;
  set xyz(value: VectorOperand);
  /** The components x, z and y. */
  get xzy(): Vector3;
  set xzy(value: VectorOperand);
  /** The components y, x and z. */
  get yxz(): Vector3;
  set yxz(value: VectorOperand);
  /** The components y, z and x. */
  get yzx(): Vector3;
  set yzx(value: VectorOperand);
  /** The components z, x and y. */
  get zxy(): Vector3;
  set zxy(value: VectorOperand);
  /** The components z, y and x. */
  get zyx(): Vector3;
  set zyx(value: VectorOperand);
}
