/**
 * Colours and their names.
 *
 * @module
 */
export { Color } from './color.js';
export { THECOLORS } from './names.js';
