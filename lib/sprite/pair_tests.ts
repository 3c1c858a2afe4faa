// Tests of whether two sprites collide, for the `collided` parameter of the group functions.
import { complaint, read_finite } from '../base/check.js';
import { Mask, from_surface } from '../graphics/mask/index.js';
import { type Surface, height_of, read_surface, width_of } from '../graphics/surface/index.js';
import { BaseRect, type RectLike, read_rect, rects_overlap } from '../math/rect/index.js';
import type { Box } from './broad_phase.js';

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

/** A built-in test, in the form that lets a search skip the pairs that are far apart. */
export interface BoundedTest {
  collides(left: Body, right: Body): unknown;
  /**
   * Two sprites can collide only if their boxes overlap or touch. It is null for a sprite that collides with nothing.
   *
   * @param truncates Whether the left sprite has a Rect, which truncates the right one's FRect before comparing.
   */
  box_of(sprite: Body, truncates: boolean): Box | null;
}

/** For each built-in test, what makes its bounded form. That may cache, so it is valid only until a sprite changes. */
const BOUNDED_FORMS = new WeakMap<object, (call: string) => BoundedTest>([
  [collide_rect, (call) => bounded_rects(call, rect_of)],
  [collide_circle, () => bounded_circles('sprite.collide_circle', 1)],
  [collide_mask, bounded_masks],
]);

/** The bounded form of a test. A game's own test has none, since it may say that any two sprites collide. */
export function bounded_form(call: string, test: object): BoundedTest | undefined {
  return BOUNDED_FORMS.get(test)?.(call);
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

function bounded_rects(call: string, area_of: typeof rect_of): BoundedTest {
  return {
    collides: (left, right) => collides(call, area_of(call, left), area_of(call, right)),
    box_of(sprite, truncates) {
      const area = area_of(call, sprite);
      const { _x: x, _y: y, _w: w, _h: h } = truncates ? read_rect(call, "a sprite's rect", area) : area;
      if (w === 0 || h === 0) return null;
      return [Math.min(x, x + w), Math.min(y, y + h), Math.max(x, x + w), Math.max(y, y + h)];
    },
  };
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

function bounded_circles(call: string, ratio: number): BoundedTest {
  return {
    collides: (left, right) => circles_touch(call, left, right, ratio),
    box_of(sprite) {
      const rect = rect_of(call, sprite);
      const { centerx: x, centery: y } = rect;
      const radius = Math.abs(radius_of(call, sprite, rect) * ratio);
      // `circles_touch` compares squares, which may round, underflow or overflow in favour of a collision.
      const reach = radius > 1e150 ? Infinity : radius * (1 + 1e-9) + 1e-150;
      return [x - reach, y - reach, x + reach, y + reach];
    },
  };
}

function scaled_rect_of(call: string, sprite: Body, ratio: number): BaseRect {
  const rect = rect_of(call, sprite);
  return rect.inflate(rect._w * ratio - rect._w, rect._h * ratio - rect._h);
}

function ratio_test_maker<B extends Body>(
  call: string,
  test: (call: string, left: B, right: B, ratio: number) => boolean,
  bounded: (call: string, ratio: number) => BoundedTest,
): RatioTestMaker<B> {
  // Not an arrow function, which `new` would refuse.
  return function (ratio: number) {
    const scaled = (left: B, right: B): boolean => test(call, left, right, scaled.ratio);
    scaled.ratio = read_finite(call, 'ratio', ratio);
    BOUNDED_FORMS.set(scaled, () => bounded(call, scaled.ratio));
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
  (call, left, right, ratio) => collides(call, scaled_rect_of(call, left, ratio), scaled_rect_of(call, right, ratio)),
  (call, ratio) => bounded_rects(call, (_call, sprite) => scaled_rect_of(call, sprite, ratio)),
);

/** Makes a test like {@link collide_circle} with both radii scaled. */
export const collide_circle_ratio: RatioTestMaker<RoundBody> = ratio_test_maker(
  'sprite.collide_circle_ratio',
  circles_touch,
  bounded_circles,
);

/** A point, measured from the first sprite's corner, where both sprites' masks are set; or null. */
export function collide_mask(left: MaskedBody, right: MaskedBody): [number, number] | null {
  return masks_overlap(left, right, from_surface);
}

const MASK_CALL = 'sprite.collide_mask';

function masks_overlap(
  left: MaskedBody,
  right: MaskedBody,
  mask_from: (image: Surface) => Mask,
): [number, number] | null {
  const a = rect_of(MASK_CALL, left);
  const b = rect_of(MASK_CALL, right);
  const x = Math.trunc(b._x - a._x);
  const y = Math.trunc(b._y - a._y);
  const own = shape_of(left);
  const other = shape_of(right);
  // Most pairs are far apart, and need no masks made.
  const are_apart = x >= width(own) || y >= height(own) || x + width(other) <= 0 || y + height(other) <= 0;
  if (are_apart) return null;
  return (own instanceof Mask ? own : mask_from(own)).overlap(other instanceof Mask ? other : mask_from(other), x, y);
}

function bounded_masks(): BoundedTest {
  // Otherwise a level's image would be converted again for each sprite that is over it.
  const masks = new Map<Surface, Mask>();
  const mask_from = (image: Surface): Mask => masks.get(image) ?? masks.set(image, from_surface(image)).get(image)!;
  return {
    collides: (left, right) => masks_overlap(left, right, mask_from),
    box_of(sprite) {
      const { _x: x, _y: y } = rect_of(MASK_CALL, sprite);
      const shape = shape_of(sprite);
      return [x, y, x + width(shape), y + height(shape)];
    },
  };
}

/** A sprite's mask or, if it has none, its image. */
type Shape = Mask | Surface;

function shape_of(sprite: MaskedBody): Shape {
  const { mask } = sprite;
  if (mask instanceof Mask) return mask;
  const image = mask ? null : sprite.image;
  if (image) return read_surface(MASK_CALL, "a sprite's image", image);
  throw new TypeError(complaint(MASK_CALL, 'each sprite', 'an object with a mask or an image', sprite));
}

const width = (shape: Shape): number => (shape instanceof Mask ? shape.width : width_of(shape));
const height = (shape: Shape): number => (shape instanceof Mask ? shape.height : height_of(shape));
