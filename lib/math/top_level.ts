// What the `pygame` namespace gets from this layer.
export { Color, type ColorArguments } from './color/color.js';
export type { ColorLike } from './color/color_like.js';
export * as color from './color/color_module.js';
export * as colordict from './color/color_module.js';
export type { Point, PointLike } from './point.js';
export { FRect, Rect } from './rect/rect.js';
export type { RectArguments, RectAttributes, RectLike } from './rect/rect_like.js';
export * as rect from './rect/rect_module.js';
export * as geometry from './geometry/index.js';
export * as math from './math_module.js';
export { Vector2, Vector3, type VectorLike, type VectorOperand } from './math_module.js';
