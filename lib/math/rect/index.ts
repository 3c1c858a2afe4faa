// What the other layers need to take, test and return rects.
export { RectFields } from './fields.js';
export { type RectArguments, type RectAttributes, type RectLike, assign_attributes } from './rect_like.js';
export { BaseRect, FRect, Rect, make_rect, read_frect, read_rect, rects_overlap } from './rect.js';
