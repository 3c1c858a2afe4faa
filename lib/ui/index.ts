/**
 * Menus that work by mouse, keys and pad.
 *
 * @module tsgame/ui
 */
export {};
