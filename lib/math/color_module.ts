/**
 * Colours and their names.
 *
 * @module
 */
export { Color } from './color.js';
export { THECOLORS } from './color_names.js';
