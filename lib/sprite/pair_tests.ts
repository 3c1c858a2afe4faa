// Tests of whether two sprites collide, for the `collided` parameter of the group functions.
import { complaint, read_finite } from '../base/check.js';
import { Mask, from_surface } from '../graphics/mask/index.js';
import { type Surface, height_of, read_surface, width_of } from '../graphics/surface/index.js';
import { BaseRect, type RectLike, read_rect, rects_overlap } from '../math/rect/index.js';

/** A sprite, or anything else with a rect. */
export interface Body {
  /** Where it is. */
  readonly rect: RectLike;
}

/** A body for the circle tests. */
export interface RoundBody extends Body {
  /** If absent, half the rect's diagonal is used and stored here. */
  radius?: number;
}

/** A body for {@link collide_mask}. */
export interface MaskedBody extends Body {
  /** Its solid pixels. */
  readonly mask?: Mask | null;
  /** Without a `mask`, one is made from this whenever the two sprites are near enough to touch. */
  readonly image?: Surface;
}

/** A test of two sprites, scaled by a ratio that can be changed. */
export interface RatioTest<B extends Body> {
  (left: B, right: B): boolean;
  /** The factor by which the sprites are scaled. */
  ratio: number;
}

/** Makes a {@link RatioTest}, with or without `new`. */
export interface RatioTestMaker<B extends Body> {
  (ratio: number): RatioTest<B>;
  new (ratio: number): RatioTest<B>;
}

export function rect_of(call: string, sprite: Body): BaseRect {
  const rect = sprite?.rect;
  if (rect instanceof BaseRect) return rect;
  if (!rect) throw new TypeError(complaint(call, 'each sprite', 'an object with a rect', sprite));
  return read_rect(call, "a sprite's rect", rect);
}

/** `own.colliderect(other)`: a Rect truncates an FRect. */
export function collides(call: string, own: BaseRect, other: BaseRect): boolean {
  return rects_overlap(own, own._read(call, "a sprite's rect", other));
}

/** Whether two sprites' rects overlap. This is the default test. */
export function collide_rect(left: Body, right: Body): boolean {
  const call = 'sprite.collide_rect';
  return collides(call, rect_of(call, left), rect_of(call, right));
}

function radius_of(call: string, sprite: RoundBody, rect: BaseRect): number {
  return read_finite(call, "a sprite's radius", (sprite.radius ??= 0.5 * Math.sqrt(rect._w ** 2 + rect._h ** 2)));
}

function circles_touch(call: string, left: RoundBody, right: RoundBody, ratio: number): boolean {
  const a = rect_of(call, left);
  const b = rect_of(call, right);
  const reach = radius_of(call, left, a) * ratio + radius_of(call, right, b) * ratio;
  return (a.centerx - b.centerx) ** 2 + (a.centery - b.centery) ** 2 <= reach ** 2;
}

/** Whether circles of each sprite's `radius`, about the centres of their rects, overlap or touch. */
export function collide_circle(left: RoundBody, right: RoundBody): boolean {
  return circles_touch('sprite.collide_circle', left, right, 1);
}

function scaled_rects_overlap(call: string, left: Body, right: Body, ratio: number): boolean {
  const scaled = (rect: BaseRect): BaseRect => rect.inflate(rect._w * ratio - rect._w, rect._h * ratio - rect._h);
  return collides(call, scaled(rect_of(call, left)), scaled(rect_of(call, right)));
}

function ratio_test_maker<B extends Body>(
  call: string,
  test: (call: string, left: B, right: B, ratio: number) => boolean,
): RatioTestMaker<B> {
  // Not an arrow function, which `new` would refuse.
  return function (ratio: number) {
    const scaled = (left: B, right: B): boolean => test(call, left, right, scaled.ratio);
    scaled.ratio = read_finite(call, 'ratio', ratio);
    return scaled;
  } as RatioTestMaker<B>;
}

/**
 * Makes a test like {@link collide_rect} with both rects scaled about their centres.
 *
 * @example
 * sprite.spritecollide(ship, rocks, false, new sprite.collide_rect_ratio(0.75));
 */
export const collide_rect_ratio: RatioTestMaker<Body> = ratio_test_maker(
  'sprite.collide_rect_ratio',
  scaled_rects_overlap,
);

/** Makes a test like {@link collide_circle} with both radii scaled. */
export const collide_circle_ratio: RatioTestMaker<RoundBody> = ratio_test_maker(
  'sprite.collide_circle_ratio',
  circles_touch,
);

/** A point, measured from the first sprite's corner, where both sprites' masks are set; or null. */
export function collide_mask(left: MaskedBody, right: MaskedBody): [number, number] | null {
  const call = 'sprite.collide_mask';
  const a = rect_of(call, left);
  const b = rect_of(call, right);
  const x = Math.trunc(b._x - a._x);
  const y = Math.trunc(b._y - a._y);
  const own = shape_of(call, left);
  const other = shape_of(call, right);
  // Most pairs are far apart, and need no masks made.
  const are_apart = x >= width(own) || y >= height(own) || x + width(other) <= 0 || y + height(other) <= 0;
  return are_apart ? null : as_mask(own).overlap(as_mask(other), x, y);
}

/** A sprite's mask or, if it has none, its image. */
type Shape = Mask | Surface;

function shape_of(call: string, sprite: MaskedBody): Shape {
  const { mask } = sprite;
  if (mask instanceof Mask) return mask;
  const image = mask ? null : sprite.image;
  if (image) return read_surface(call, "a sprite's image", image);
  throw new TypeError(complaint(call, 'each sprite', 'an object with a mask or an image', sprite));
}

const width = (shape: Shape): number => (shape instanceof Mask ? shape.width : width_of(shape));
const height = (shape: Shape): number => (shape instanceof Mask ? shape.height : height_of(shape));
const as_mask = (shape: Shape): Mask => (shape instanceof Mask ? shape : from_surface(shape));
