/**
 * New Surfaces made from others. Each step loses detail, so transform the original every time.
 *
 * @module
 */
export {
  type BlurKeywords,
  type HslKeywords,
  type OverlayKeywords,
  box_blur,
  gaussian_blur,
  grayscale,
  hsl,
  invert,
  pixelate,
  solid_overlay,
} from './filters.js';
export {
  type AverageColorKeywords,
  type AverageSurfacesKeywords,
  type ThresholdKeywords,
  type ThresholdOptions,
  average_color,
  average_surfaces,
  laplacian,
  threshold,
} from './measure.js';
export { chop, flip } from './rearrange.js';
export { rotate, rotozoom } from './rotate.js';
export {
  get_smoothscale_backend,
  scale,
  scale2x,
  scale_by,
  set_smoothscale_backend,
  smoothscale,
  smoothscale_by,
} from './scale.js';
