/**
 * Circles and lines that collide.
 *
 * @module
 */
export { Circle, type CircleArguments, type CircleLike, type Collider } from './circle.js';
export { Line, type LineArguments, type LineLike } from './line.js';
