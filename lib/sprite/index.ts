export * as sprite from './sprite_module.js';
