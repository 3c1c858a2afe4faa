/**
 * The Surface class, under the module name that pygame also gives it.
 *
 * @module
 */
export { Surface, Surface as SurfaceType } from './surface/index.js';
