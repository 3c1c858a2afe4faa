// The draw queue. Only lib/graphics/surface may import its other files.
export { type PaintSource, queue_color, queue_fill, queue_paint, queue_transform } from './commands.js';
export { DamageTracker } from './damage.js';
export type { Painter } from './pixel_buffer.js';
export { type Pixels, bring_up_to_date, load_pixel, pixels, pixels_to_change, store_pixel } from './pixels.js';
export { Cap, DOUBLE_FOLLOWS, Join, PaintBlend, PaintHeader, PaintShader, PaintShape, Verb } from './records.js';
export { MAX_SHRINK, Op, SegmentDirection, Shape, Stroke, Transform } from './records.js';
export { is_within_clip, queue_alpha_fill, queue_boxed_shape, queue_shape, queue_shape_within } from './shapes.js';
export { may_share_pixels } from './shared_pixels.js';
