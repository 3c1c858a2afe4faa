export type { Slice } from './arrays/axis.js';
export type { NumberArray } from './arrays/strided_array.js';
export { type LikenessKeywords, PixelArray, type PixelLine, type PixelSource } from './arrays/pixel_array.js';
export * as pixelcopy from './arrays/pixelcopy.js';
export * as surfarray from './arrays/surfarray.js';
export * as draw from './draw/index.js';
export * as gfxdraw from './gfxdraw.js';
export * as image from './image/index.js';
export * as mask from './mask/index.js';
export { Mask } from './mask/index.js';
export * as paint from './paint/index.js';
export {
  AbstractSurface,
  type BlitItem,
  type BlitKeywords,
  type BlitSource,
  type BufferArray,
  BufferProxy,
  type Channels,
  type ConvertKeywords,
  type FillKeywords,
  type ScrollKeywords,
  Surface,
  type SurfaceKeywords,
  type SurfaceState,
  type ViewKind,
  get_draw_threads,
  get_simd_target,
  get_simd_targets,
} from './surface/index.js';
export { SurfaceType } from './surface_module.js';
export * as surface from './surface_module.js';
export * as transform from './transform/index.js';
