import type { Rect, RectLike } from '../math/rect/index.js';

/** What a group can draw on, other than a Surface: a `render.Renderer`, for sprites whose `image` is a Texture or an Image. */
export abstract class SpriteTarget {
  /** Draws a sprite's image, and returns the area that it covers. */
  abstract blit(image: never, dest: RectLike, area?: null, special_flags?: number): Rect;
}
