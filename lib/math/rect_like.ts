// What the other layers need to take a rect as an argument.
export { read_frect, read_rect } from './rect.js';
export { type RectArguments, type RectAttributes, type RectLike, assign_attributes } from './rect_forms.js';
