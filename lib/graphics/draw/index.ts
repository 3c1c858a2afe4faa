/**
 * Shapes on a Surface. Each call overwrites pixels, alpha included, unless it is antialiased; stays within the clip;
 * and returns the bounds of what it drew.
 *
 * @module
 */
export { type CircleKeywords, aacircle, arc, circle, ellipse } from './curves.js';
export { flood_fill } from './flood_fill.js';
export { aaline, aalines, line, lines, polygon } from './lines.js';
export { type RectKeywords, rect } from './rect.js';
