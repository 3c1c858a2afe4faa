// What the `pygame` namespace gets from this layer.
export { Color, type ColorArguments } from './color.js';
export type { ColorLike } from './color_like.js';
export * as color from './color_module.js';
export type { PointLike } from './point.js';
export { FRect, Rect } from './rect.js';
export type { RectArguments, RectAttributes, RectLike } from './rect_like.js';
export * as geometry from './geometry/index.js';
export * as math from './math_module.js';
export { Vector2, Vector3, type VectorLike } from './math_module.js';
