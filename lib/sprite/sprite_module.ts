/**
 * The things in a game, groups of them, and their collisions.
 *
 * @module
 */
export { type Collided, type CollidedOption, groupcollide, spritecollide, spritecollideany } from './collide.js';
export {
  AbstractGroup,
  type Background,
  type DrawKeywords,
  type DrawOptions,
  Group,
  Group as RenderClear,
  Group as RenderPlain,
  GroupSingle,
  OrderedUpdates,
  RenderUpdates,
} from './group.js';
export { type LayerOptions, LayeredUpdates } from './layered.js';
export { type DirtyOptions, LayeredDirty } from './layered_dirty.js';
export {
  type Body,
  type MaskedBody,
  type RatioTest,
  type RatioTestMaker,
  type RoundBody,
  collide_circle,
  collide_circle_ratio,
  collide_mask,
  collide_rect,
  collide_rect_ratio,
} from './pair_tests.js';
export { AbstractSprite, type AnySprite, DirtySprite, type Nested, Sprite, type SpriteContainer } from './sprite.js';
export type { SpriteDict } from './sprite_dict.js';
export type { SpriteTarget } from './target.js';
