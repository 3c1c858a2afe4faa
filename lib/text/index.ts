export { AbstractFont } from './abstract_font.js';
export { Font } from './font.js';
export * as font from './font_module.js';
export * as freetype from './freetype/index.js';
