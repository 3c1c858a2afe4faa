/**
 * The value classes, which need no addon.
 *
 * @module tsgame/math
 */
export { IndexError, ValueError } from '../base/errors.js';
export * from './math_module.js';
export * from './top_level.js';
