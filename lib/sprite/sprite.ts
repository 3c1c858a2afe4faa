import { complaint, is_iterable, read_number, read_list } from '../base/check.js';
import type { Surface } from '../graphics/surface/index.js';
import type { Rect } from '../math/rect/index.js';
import { MAX_NESTING } from '../math/sequence.js';
import type { AbstractGroup } from './group.js';

/** An item, or any iterable of items, nested to any depth. */
export type Nested<Item> = Item | Iterable<Nested<Item>>;

/** A sprite, whatever its image is. */
export type AnySprite = AbstractSprite<unknown>;

/** The part of a group that its sprites use. */
export abstract class SpriteContainer {
  /** Records a new member. A group's subclass may override it to be told of every sprite that joins. */
  abstract add_internal(sprite: AnySprite): void;
  /** Removes a member. A group's subclass may override it to be told of every sprite that leaves. */
  abstract remove_internal(sprite: AnySprite): void;
}

/** Every instance of a class in nested iterables. Anything else there is an error, raised before anything changes. */
export function flatten<Item>(call: string, kind: abstract new () => Item, given: readonly unknown[]): Item[] {
  if (given.length === 1 && given[0] instanceof kind) return [given[0]];
  const found: Item[] = [];
  const search = (items: readonly unknown[], depth: number): void => {
    for (let i = 0, count = items.length; i < count; i++) {
      const item = items[i];
      if (item instanceof kind) found.push(item);
      else if (is_iterable(item) && depth < MAX_NESTING) search(read_list(call, 'each argument', item), depth + 1);
      else {
        const expected = `a ${kind.name === AbstractSprite.name ? 'Sprite' : 'group'} or an iterable of them`;
        throw new TypeError(complaint(call, 'each argument', expected, item));
      }
    }
  };
  search(given, 0);
  return found;
}

/**
 * A {@link Sprite} with any type of image. For a Renderer, extend `AbstractSprite<render.Texture>` or
 * `AbstractSprite<render.Image>`. Sprite itself is not generic, or no subclass would be a `typeof Sprite`.
 */
export abstract class AbstractSprite<Image> {
  /** What a group draws. It is null until assigned. */
  declare image: Image;
  /** Where a group draws it, and what collides; an FRect works too. It is null until assigned. */
  declare rect: Rect;
  /** What `layer` reads and a layered group sets. A subclass may give it a first value. */
  declare _layer: number | undefined;
  declare private readonly _groups: Set<SpriteContainer>;

  static {
    // These are on the prototype, so that a subclass can replace either one with a getter.
    Object.assign(this.prototype, { image: null, rect: null });
  }

  /** A sprite that joins these groups, before a subclass's own fields are set. */
  constructor(...groups: Nested<SpriteContainer>[]) {
    this._groups = new Set();
    if (groups.length > 0) this.add(...groups);
  }

  /** The layer that a layered group puts it in. Once it is in any group, only `change_layer` may change it. */
  get layer(): number | undefined {
    return this._layer;
  }
  set layer(value: number) {
    if (this.alive()) throw new TypeError("Sprite: layer cannot be set while in a group; use the group's change_layer");
    this._layer = read_number('Sprite', 'layer', value);
  }

  /** Does nothing. A subclass overrides it, and `Group.update` calls it. */
  update(..._args: unknown[]): void {}

  /** Joins the groups that it is not yet in. */
  add(...groups: Nested<SpriteContainer>[]): void {
    for (const group of flatten('Sprite.add', SpriteContainer, groups)) {
      if (this._groups.has(group)) continue;
      group.add_internal(this);
      this.add_internal(group);
    }
  }

  /** Leaves these groups. */
  remove(...groups: Nested<SpriteContainer>[]): void {
    for (const group of flatten('Sprite.remove', SpriteContainer, groups)) {
      if (!this._groups.has(group)) continue;
      group.remove_internal(this);
      this.remove_internal(group);
    }
  }

  /** Leaves every group. Nothing else changes, and it can join groups again. */
  kill(): void {
    for (const group of [...this._groups]) {
      group.remove_internal(this);
      this._groups.delete(group);
    }
  }

  /** Whether it is in any group. */
  alive(): boolean {
    return this._groups.size > 0;
  }

  /** The groups that it is in. */
  groups(): AbstractGroup[] {
    return [...this._groups] as AbstractGroup[];
  }

  /** Records that it has joined a group. Only groups call this. */
  add_internal(group: SpriteContainer): void {
    if (!(group instanceof SpriteContainer)) throw new TypeError(complaint('Sprite.add', 'group', 'a group', group));
    this._groups.add(group);
  }

  /** Records that it has left a group. Only groups call this. */
  remove_internal(group: SpriteContainer): void {
    this._groups.delete(group);
  }

  /** The class and how many groups it is in. */
  toString(): string {
    return `${this.constructor.name}(in ${this._groups.size} groups)`;
  }
}

/**
 * A thing in the game, which groups can update, draw and test for collisions.
 *
 * @example
 * class Ship extends sprite.Sprite {
 *   override image = image.load('ship.png');
 *   override rect = this.image.get_rect();
 *   override update(seconds: number) {
 *     this.rect.x += 120 * seconds;
 *   }
 * }
 */
export class Sprite extends AbstractSprite<Surface> {}

/** A sprite that says when it needs drawing, for {@link LayeredDirty}. */
export class DirtySprite extends Sprite {
  /** 0 if it has not changed; 1 to be drawn again once, which makes it 0; 2 to be drawn every frame. */
  declare dirty: number;
  /** The `special_flags` that it is blitted with. */
  declare blendmode: number;
  /** The part of `image` to draw, or null for all of it. */
  declare source_rect: Rect | null;
  declare private _visible: boolean | number;

  static {
    // These are on the prototype, so that they already exist when Sprite's constructor joins a group.
    Object.assign(this.prototype, { dirty: 1, blendmode: 0, source_rect: null, _visible: 1, _layer: 0 });
  }

  /** Whether it is drawn. Setting it makes the sprite dirty. */
  get visible(): boolean | number {
    return this._visible;
  }
  set visible(value: boolean | number) {
    this._visible = value;
    if (this.dirty < 2) this.dirty = 1;
  }
}

export function check_sprite(call: string, given: unknown): asserts given is AnySprite {
  if (!(given instanceof AbstractSprite)) throw new TypeError(complaint(call, 'sprite', 'a Sprite', given));
}
