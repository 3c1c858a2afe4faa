/**
 * Rectangles and slopes for platform games. It needs no addon.
 *
 * @module tsgame/rec
 */
export { Line } from '../geometry/index.js';
export { Vector2 } from '../index.js';
export { type ExpelDirection, type Nearest, Rec, Rec as default, type RecProperties, type Relation } from './rec.js';
export type { LineClass, RecShape, SlopeDirection } from './shape.js';
