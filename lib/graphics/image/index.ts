/**
 * Pictures to and from files and bytes.
 *
 * @module
 */
export type { Frame } from './animation.js';
export * from './bytes.js';
export * from './files.js';
