// The vectors. Loading swizzle.ts gives them their swizzles.
export type { Elementwise, ElementwiseOperand } from './elementwise.js';
export { disable_swizzling, enable_swizzling } from './swizzle.js';
export type { Vector, VectorLike, VectorOperand } from './vector.js';
export { Vector2, type Vector2Arguments } from './vector2.js';
export { Vector3, type Vector3Arguments } from './vector3.js';
