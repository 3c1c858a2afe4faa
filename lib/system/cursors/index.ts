/**
 * Shapes for the mouse pointer.
 *
 * @module
 */
export type { TextSource } from '../text_file.js';
export { type CompileKeywords, compile } from './compile.js';
export { Cursor, type CursorArguments, type CursorData } from './cursor.js';
export * from './shapes.js';
export { load_xbm } from './xbm.js';
