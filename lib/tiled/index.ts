/**
 * Loads and draws the maps of the Tiled editor.
 *
 * @module tsgame/tiled
 */
export {};
