/**
 * Loads and saves images, and converts them to and from raw bytes.
 *
 * @module
 */
export type { Frame } from './animation.js';
export * from './bytes.js';
export * from './files.js';
export { load as load_basic } from './files.js';
