/**
 * Loads and draws the maps of the Tiled editor.
 *
 * @module tsgame/tiled
 */
export type { Orientation } from './grid.js';
export type { ImageLayer } from './image_layer.js';
export type { Layer } from './layer.js';
export { load_map } from './load.js';
export type { AnyLayer, GroupLayer, MapDrawKeywords, TiledMap } from './map.js';
export type { MapObject, Properties, PropertyValue, Shape } from './map_object.js';
export type { ObjectLayer } from './object_layer.js';
export type { Flips } from './placement.js';
export type { Cell, TileLayer } from './tile_layer.js';
export type { Tile, TileFrame, Tileset } from './tileset.js';
export type { DrawKeywords, MapCamera } from './view.js';
