/**
 * The Rect classes, under the module name that pygame also gives them.
 *
 * @module
 */
export { FRect, FRect as FRectType, Rect, Rect as RectType } from './rect.js';
