// What the other modules use of a Surface. The fields whose names begin with `_` belong to this folder and the queue.
export { AbstractSurface, read_source } from './abstract_surface.js';
export * from './access.js';
export { fill_clipped, intersect, within_clip } from './blit.js';
export { type BufferArray, BufferProxy, type ViewKind, view_of } from './buffer_proxy.js';
export { converted, copied, copy_pixels, exact_copy } from './convert.js';
export {
  blank_surface,
  painted_surface,
  resize_surface,
  retire_surface,
  surface_like,
  surface_over,
  uninitialised_surface,
} from './create.js';
export * from './display_state.js';
export * from './pixel_color.js';
export * from './format.js';
export * from '../queue/index.js';
export * from './simd.js';
export {
  type BlitItem,
  type BlitKeywords,
  type BlitSource,
  type ConvertKeywords,
  type FillKeywords,
  type ScrollKeywords,
  Surface,
  type SurfaceKeywords,
} from './surface.js';
export type { SurfaceState } from './surface_state.js';
