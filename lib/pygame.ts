/**
 * The `pygame` namespace. The package's default export holds the same names.
 *
 * @module tsgame
 */
export * from './base/index.js';
export * from './math/top_level.js';
export * from './graphics/index.js';
export * from './text/index.js';
export * from './sprite/index.js';
export * from './system/index.js';
export * from './render/index.js';
export * from './audio/index.js';
export * as background from './background/index.js';
export * from './c_api/index.js';
