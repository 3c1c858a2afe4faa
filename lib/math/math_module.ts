/**
 * Vectors and interpolation.
 *
 * @module
 */
export type { Elementwise, ElementwiseOperand } from './elementwise.js';
export { clamp, invlerp, lerp, remap, smoothstep } from './interpolate.js';
export { disable_swizzling, enable_swizzling } from './swizzle.js';
export type { Vector, VectorLike } from './vector.js';
export { Vector2, type Vector2Arguments } from './vector2.js';
export { Vector3, type Vector3Arguments } from './vector3.js';
