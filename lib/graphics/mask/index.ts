/**
 * One bit a pixel, for exact collisions.
 *
 * @module
 */
export type { Contact } from './contact.js';
export { type ThresholdKeywords, from_surface, from_threshold } from './from_pixels.js';
export { type ConvolveKeywords, Mask, Mask as MaskType, type PairArguments, type ToSurfaceKeywords } from './mask.js';
export type { EdgeDistances } from './measure.js';
export type { Touch } from './sweep.js';
