/**
 * Smooth, translucent shapes and transformed images. The calls take their arguments in the same order as those of
 * `draw`, but they are antialiased, keep the fractions of coordinates, and blend by the colour's alpha. Each stays
 * within the clip, and returns a Rect that holds every pixel that it changed.
 *
 * @module
 */
export { type CircleKeywords, arc, circle, ellipse } from './ellipses.js';
export { type ColorStop, type Gradient, LinearGradient, RadialGradient } from './gradient.js';
export { image } from './image.js';
export type { ImageKeywords, OriginName, SourceKeywords } from './image_options.js';
export { type PathKeywords, type PolygonKeywords, line, lines, path, polygon } from './lines.js';
export { type NineSliceKeywords, nine_slice } from './nine_slice.js';
export type { ShapeKeywords } from './options.js';
export { type RectKeywords, rect } from './rect.js';
