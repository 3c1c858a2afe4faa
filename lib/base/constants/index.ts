/**
 * Every constant. Each is also at the top level.
 *
 * @module
 */
export * from './devices.js';
export * from './display.js';
export * from './events.js';
export * from './graphics.js';
export * from './keys.js';
export * from './render.js';
export * from './scancodes.js';
