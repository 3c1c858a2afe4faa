/**
 * Vectors and interpolation.
 *
 * @module
 */
export { clamp, invlerp, lerp, remap, smoothstep } from './interpolate.js';
export * from './vector/index.js';
