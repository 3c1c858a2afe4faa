// What the other layers need to take and return colours.
export { Color, color_of, make_color } from './color.js';
export { type ColorLike, read_color } from './color_like.js';
