export { type BufferArray, BufferProxy, type ViewKind } from './buffer_proxy.js';
export * as draw from './draw/index.js';
export type { Channels } from './format.js';
export { get_draw_threads, get_simd_target, get_simd_targets } from './simd.js';
export { type BlitItem, type BlitSource, Surface } from './surface.js';
export type { SurfaceState } from './surface_state.js';
export * as transform from './transform/index.js';
