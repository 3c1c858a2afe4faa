import { complaint, is_iterable, read_int, read_list } from '../base/check.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import { type Surface, read_surface } from '../graphics/surface/index.js';
import { type Rect, type RectLike, read_rect } from '../math/rect/index.js';
import { MAX_NESTING } from '../math/sequence.js';
import {
  AbstractSprite,
  type AnySprite,
  type Nested,
  type Sprite,
  SpriteContainer,
  check_sprite,
  flatten,
} from './sprite.js';
import { SpriteDict } from './sprite_dict.js';
import { SpriteTarget } from './target.js';

/** What a group keeps for each member. */
export interface Slot<S> {
  readonly sprite: S;
  /** Where it was last drawn. */
  drawn: Rect | null;
  layer: number;
}

/** The keywords of a group's `draw`. */
export interface DrawKeywords {
  /** The background, which only {@link LayeredDirty} uses. */
  bgsurf?: Surface | null;
  /** pygame-ce's name for `bgsurf`. */
  bgd?: Surface | null;
  /** A `BLEND_` constant for every blit. */
  special_flags?: number | null;
}

/** The optional parameters of a group's `draw`, for a subclass to pass on. */
export type DrawOptions = [bgsurf?: Surface | null | DrawKeywords, special_flags?: number | null | DrawKeywords];

/** What erases a sprite: a Surface to copy from, or a function that paints a part of the target. */
export type Background = Surface | ((surface: Surface, rect: Rect) => void);

export function read_draw_options(
  call: string,
  surface: unknown,
  given: readonly unknown[],
): [bgsurf: unknown, flags: number | undefined] {
  if (!(surface instanceof SpriteTarget)) read_surface(call, 'surface', surface);
  const last = given.at(-1);
  const names = is_plain_object(last) && 'bgd' in last ? ['bgd', 'special_flags'] : ['bgsurf', 'special_flags'];
  const [bgsurf = null, flags = null] = read_optionals(call, names, given);
  return [bgsurf, flags === null ? undefined : read_int(call, 'special_flags', flags)];
}

/** The sprite, which must have what drawing needs. */
export function drawable<S extends AnySprite>(call: string, sprite: S): S {
  if (!sprite.image || !sprite.rect) throw new TypeError(`${call}: ${sprite} needs an image and a rect to be drawn`);
  return sprite;
}

/** What every kind of group can do. Members keep the order in which they joined, and loops run over a copy. */
export class AbstractGroup<S extends AnySprite = Sprite> extends SpriteContainer implements Iterable<S> {
  /** @internal */
  readonly _slots = new Map<AnySprite, Slot<S>>();
  /** The areas to repaint where sprites have left since the last `draw`. @internal */
  _lost_rects: Rect[] = [];
  /** The slots in order. A change of members replaces the array, so a running loop is not affected. @internal */
  _order: readonly Slot<S>[] | null = null;

  /** How many sprites it has: Python's `len(group)`. */
  get size(): number {
    return this._slots.size;
  }

  /**
   * Where each member was last drawn. A subclass with a `draw` of its own records that here, so that `clear` works.
   *
   * @example
   * for (const member of group) group.spritedict.set(member, screen.blit(member.image, member.rect));
   * group.lostsprites = [];
   */
  get spritedict(): SpriteDict<S> {
    return new SpriteDict(this._slots);
  }

  /** The areas that removed sprites have left since the last `draw`. */
  get lostsprites(): Rect[] {
    return this._lost_rects;
  }
  set lostsprites(value: Iterable<RectLike>) {
    this._lost_rects = Array.from(read_list('Group', 'lostsprites', value), (rect) =>
      read_rect('Group', 'lostsprites', rect),
    );
  }

  /** @internal */
  _sort_slots(): Slot<S>[] {
    return [...this._slots.values()];
  }

  /** @internal */
  _ordered(): readonly Slot<S>[] {
    return (this._order ??= this._sort_slots());
  }

  /** The slots in the order of `sprites()`, which a subclass may have overridden. @internal */
  _in_sprites_order(): readonly Slot<S>[] {
    if (this.sprites === AbstractGroup.prototype.sprites) return this._ordered();
    return this.sprites().map((sprite) => this._slots.get(sprite) ?? { sprite, drawn: null, layer: 0 });
  }

  /** The members, in a new array. A subclass may override it to change the order of updating and drawing. */
  sprites(): S[] {
    return this._ordered().map((slot) => slot.sprite);
  }

  /** Iterates over a copy of the members, so a loop may add and remove sprites. */
  [Symbol.iterator](): IterableIterator<S> {
    return this.sprites()[Symbol.iterator]();
  }

  /** A group of the same class with the same members. */
  copy(): this {
    return new (this.constructor as new (sprites: S[]) => this)(this.sprites());
  }

  /** Records a new member. A subclass may override it to be told of every sprite that joins. */
  add_internal(sprite: S): void {
    check_sprite('Group.add', sprite);
    this._slots.set(sprite, { sprite, drawn: null, layer: 0 });
    this._order = null;
  }

  /** Removes a member. A subclass may override it to be told of every sprite that leaves. */
  remove_internal(sprite: S): void {
    check_sprite('Group.remove', sprite);
    const drawn = this._slots.get(sprite)?.drawn;
    if (drawn && !drawn.is_empty()) this._lost_rects.push(drawn);
    this._slots.delete(sprite);
    this._order = null;
  }

  /** Whether one sprite is a member. */
  has_internal(sprite: AnySprite): boolean {
    return this._slots.has(sprite);
  }

  /** Adds the sprites that are not yet members. */
  add(...sprites: Nested<S>[]): void {
    for (const sprite of flatten('Group.add', AbstractSprite, sprites)) {
      if (this.has_internal(sprite)) continue;
      this.add_internal(sprite as S);
      sprite.add_internal(this);
    }
  }

  /** Removes the sprites that are members. */
  remove(...sprites: Nested<AnySprite>[]): void {
    for (const sprite of flatten('Group.remove', AbstractSprite, sprites)) {
      if (!this.has_internal(sprite)) continue;
      this.remove_internal(sprite as S);
      sprite.remove_internal(this);
    }
  }

  /** Whether all of these are members, and there is at least one: Python's `sprite in group`. */
  has(...sprites: Nested<AnySprite>[]): boolean {
    return this._has_all(sprites, 0);
  }

  private _has_all(items: readonly unknown[], depth: number): boolean {
    const is_in = (item: unknown): boolean =>
      item instanceof AbstractSprite
        ? this.has_internal(item)
        : is_iterable(item) && depth < MAX_NESTING && this._has_all(read_list('Group.has', 'sprites', item), depth + 1);
    return items.length > 0 && items.every(is_in);
  }

  /** Removes every member. */
  empty(): void {
    this.remove(this.sprites());
  }

  /** Calls each member's `update` with these arguments. A member that is killed during the loop is still updated. */
  update(...args: Parameters<S['update']>): void {
    const slots = this._in_sprites_order();
    for (let i = 0; i < slots.length; i++) slots[i].sprite.update(...args);
  }

  /** Blits each member's `image` at its `rect`. It returns no rects; see {@link RenderUpdates}. */
  draw(surface: Surface | SpriteTarget, ...rest: DrawOptions): Rect[] {
    const flags = read_draw_options('Group.draw', surface, rest)[1];
    const slots = this._in_sprites_order();
    for (let i = 0; i < slots.length; i++) draw_slot(surface, slots[i], flags);
    this._lost_rects = [];
    return [];
  }

  /** Draws, and returns what changed. `is_reported` says whether to include a sprite's previous area. @internal */
  _draw_changes(surface: Surface | SpriteTarget, rest: DrawOptions, is_reported: (before: Rect) => boolean): Rect[] {
    const flags = read_draw_options('Group.draw', surface, rest)[1];
    const changed = this._lost_rects;
    for (const slot of this._in_sprites_order()) {
      const before = slot.drawn;
      const now = draw_slot(surface, slot, flags);
      if (!before || !is_reported(before)) changed.push(now.copy());
      else if (now.colliderect(before)) changed.push(now.union(before));
      else changed.push(now.copy(), before);
    }
    this._lost_rects = [];
    return changed;
  }

  /** Erases what the last `draw` drew, removed sprites included. */
  clear(surface: Surface, bgd: Background): void {
    read_surface('Group.clear', 'surface', surface);
    if (typeof bgd !== 'function') read_surface('Group.clear', 'bgd, unless a function,', bgd);
    const drawn = [...this._slots.values()].flatMap(({ drawn }) => (drawn && !drawn.is_empty() ? [drawn] : []));
    for (const rect of [...this._lost_rects, ...drawn]) {
      if (typeof bgd === 'function') bgd(surface, rect);
      else surface.blit(bgd, rect, rect);
    }
  }

  /** The class and how many sprites it has. */
  override toString(): string {
    return `${this.constructor.name}(${this.size} sprites)`;
  }
}

function draw_slot(surface: Surface | SpriteTarget, slot: Slot<AnySprite>, flags: number | undefined): Rect {
  const { image, rect } = slot.sprite;
  if (!image || !rect) drawable('Group.draw', slot.sprite);
  return (slot.drawn = surface.blit(image as never, rect, undefined, flags));
}

/**
 * A set of sprites to update, draw and collide together.
 *
 * @example
 * const rocks = new sprite.Group<Rock>();
 * rocks.update(seconds);
 * rocks.draw(screen);
 */
export class Group<S extends AnySprite = Sprite> extends AbstractGroup<S> {
  /** A group of these sprites. */
  constructor(...sprites: Nested<S>[]) {
    super();
    this.add(...sprites);
  }
}

/** A group whose `draw` says which parts of the surface changed, for `display.update`. */
export class RenderUpdates<S extends AnySprite = Sprite> extends Group<S> {
  /** Draws the members, and returns the areas that they and removed sprites have covered or uncovered. */
  override draw(surface: Surface | SpriteTarget, ...rest: DrawOptions): Rect[] {
    return this._draw_changes(surface, rest, (before) => !before.is_empty());
  }
}

/** The same as {@link RenderUpdates}, since every group keeps its order. */
export class OrderedUpdates<S extends AnySprite = Sprite> extends RenderUpdates<S> {}

/** A group of at most one sprite: adding another removes the first. */
export class GroupSingle<S extends AnySprite = Sprite> extends AbstractGroup<S> {
  /** A group of this sprite, or an empty one. */
  constructor(sprite: Nested<S> | null = null) {
    super();
    if (sprite !== null) this.add(sprite);
  }

  /** The member, or null. */
  get sprite(): S | null {
    return this._ordered()[0]?.sprite ?? null;
  }
  set sprite(value: S | null) {
    if (value === null) this.empty();
    else if (value instanceof AbstractSprite) this.add(value);
    else throw new TypeError(complaint('GroupSingle', 'sprite', 'a Sprite or null', value));
  }

  /** Records the new member in place of the old. */
  override add_internal(sprite: S): void {
    this.empty();
    super.add_internal(sprite);
  }
}
