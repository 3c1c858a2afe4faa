import { complaint, read_finite, read_int } from '../base/check.js';
import { IndexError, ValueError } from '../base/errors.js';
import { is_plain_object, read_optionals } from '../base/keywords.js';
import type { Surface } from '../graphics/surface/index.js';
import { type Point, read_int_point } from '../math/point.js';
import { type Rect, make_rect, read_rect } from '../math/rect/index.js';
import { AbstractGroup, type DrawOptions, type Slot } from './group.js';
import { Layers } from './layers.js';
import { AbstractSprite, type AnySprite, type Nested, type Sprite, check_sprite, flatten } from './sprite.js';
import type { SpriteTarget } from './target.js';

/** What may follow the sprites that a layered group is made with. */
export interface LayerOptions {
  /** The layer of these sprites, whatever their own. */
  layer?: number;
  /** The layer of sprites that have none; 0 if omitted. */
  default_layer?: number;
}

/** A group that is never drawn would otherwise keep a rect for every sprite that ever left. */
const MAX_LOST_RECTS = 4096;

/** Splits the sprites from the object of options that may follow them. */
export function split_options(
  call: string,
  names: readonly string[],
  given: readonly unknown[],
): [sprites: readonly unknown[], options: readonly unknown[]] {
  const last = given.at(-1);
  const has_options = is_plain_object(last) && !(Symbol.iterator in last) && !('rect' in last);
  return has_options ? [given.slice(0, -1), read_optionals(call, names, [last])] : [given, []];
}

/** A group that keeps its sprites in layers, lowest first, and in the order of joining within each. */
export class LayeredUpdates<S extends AnySprite = Sprite> extends AbstractGroup<S> {
  /** @internal */
  _default_layer = 0;
  private readonly _by_layer = new Layers<Slot<S>>();

  /** A group of these sprites. */
  constructor(...sprites: Nested<S>[] | [...sprites: Nested<S>[], options: LayerOptions]) {
    super();
    const call = 'LayeredUpdates';
    const [members, [layer, default_layer = 0]] = split_options(call, ['layer', 'default_layer'], sprites);
    this._default_layer = read_finite(call, 'default_layer', default_layer);
    this.add(members as S[], { layer: layer as number | undefined });
  }

  /** @internal */
  override _sort_slots(): Slot<S>[] {
    return this._by_layer.items_of(this._by_layer.numbers);
  }

  /** Adds sprites: to the layer given, else to their own, else to the default layer. */
  override add(...sprites: Nested<S>[] | [...sprites: Nested<S>[], options: { layer?: number }]): void {
    const call = 'LayeredUpdates.add';
    const [members, [given = null]] = split_options(call, ['layer'], sprites);
    const layer = given === null ? undefined : read_finite(call, 'layer', given);
    for (const sprite of flatten(call, AbstractSprite, members)) {
      if (this.has_internal(sprite)) continue;
      this.add_internal(sprite as S, layer);
      sprite.add_internal(this);
    }
  }

  /** Records a new member, last in its layer. */
  override add_internal(sprite: S, given?: number): void {
    check_sprite('LayeredUpdates.add', sprite);
    const layer = given ?? sprite.layer ?? (sprite._layer = this._default_layer);
    this._move_to_layer({ sprite, drawn: null, layer }, read_finite('LayeredUpdates.add', "a sprite's layer", layer));
  }

  private _move_to_layer(slot: Slot<S>, layer: number): void {
    this._remove_from_layer(slot.sprite);
    this._by_layer.add(slot, layer);
    slot.layer = layer;
    // As in pygame, a sprite with no layer of its own does not keep this one when it joins another group.
    if (slot.sprite._layer !== undefined) slot.sprite._layer = layer;
    this._slots.set(slot.sprite, slot);
    this._order = null;
  }

  private _remove_from_layer(sprite: S): void {
    const slot = this._slots.get(sprite);
    if (slot) this._by_layer.delete(slot, slot.layer);
  }

  /** Removes a member, and marks both where it was drawn and where it is now for repainting. */
  override remove_internal(sprite: S): void {
    const drawn = this._slots.get(sprite)?.drawn;
    this._remove_from_layer(sprite);
    super.remove_internal(sprite);
    if (drawn?.is_empty()) this._add_lost_rect(drawn);
    if (sprite.rect) this._add_lost_rect(read_rect('LayeredUpdates.remove', "a sprite's rect", sprite.rect).copy());
  }

  /** @internal */
  _add_lost_rect(rect: Rect): void {
    if (this._lost_rects.push(rect) > MAX_LOST_RECTS) this._lost_rects = [rect.unionall(this._lost_rects)];
  }

  /** Draws the members, lowest layer first, and returns the areas that changed. */
  override draw(surface: Surface | SpriteTarget, ...rest: DrawOptions): Rect[] {
    return this._draw_changes(surface, rest, () => true);
  }

  /** The sprites whose rects contain a point, lowest first. */
  get_sprites_at(pos: Point): S[] {
    const [x, y] = read_int_point('LayeredUpdates.get_sprites_at', 'pos', pos);
    return make_rect(x, y, 1, 1).collideobjectsall(this.sprites());
  }

  /** The sprite at a place in the drawing order. A negative index counts from the top. */
  get_sprite(idx: number): S {
    const call = 'LayeredUpdates.get_sprite';
    const slot = this._ordered().at(read_int(call, 'idx', idx));
    if (!slot) throw new IndexError(complaint(call, 'idx', `an index into ${this.size} sprites`, idx));
    return slot.sprite;
  }

  private _end_layer(name: string, index: 0 | -1): number {
    const layer = this._by_layer.numbers.at(index);
    if (layer === undefined) throw new IndexError(`LayeredUpdates.${name}: the group is empty`);
    return layer;
  }

  /** The sprite that is drawn last. An empty group is an IndexError. */
  get_top_sprite(): S {
    const top = this._end_layer('get_top_sprite', -1);
    const slots = this._order ?? this._by_layer.items_of([top]);
    return slots[slots.length - 1].sprite;
  }

  /** The highest layer in use. An empty group is an IndexError. */
  get_top_layer(): number {
    return this._end_layer('get_top_layer', -1);
  }

  /** The lowest layer in use. An empty group is an IndexError. */
  get_bottom_layer(): number {
    return this._end_layer('get_bottom_layer', 0);
  }

  /** The layers in use, lowest first. */
  layers(): number[] {
    return [...this._by_layer.numbers];
  }

  /** A member's layer; the default layer for any other sprite. */
  get_layer_of_sprite(sprite: AnySprite): number {
    return this._slots.get(sprite)?.layer ?? this._default_layer;
  }

  /** The sprites of one layer, in order. */
  get_sprites_from_layer(layer: number): S[] {
    read_finite('LayeredUpdates.get_sprites_from_layer', 'layer', layer);
    return this._by_layer.items_of([layer]).map((slot) => slot.sprite);
  }

  /** Removes the sprites of one layer, and returns them. */
  remove_sprites_of_layer(layer_nr: number): S[] {
    const sprites = this.get_sprites_from_layer(layer_nr);
    this.remove(sprites);
    return sprites;
  }

  /** Puts a member last in a layer. */
  change_layer(sprite: S, new_layer: number): void {
    const call = 'LayeredUpdates.change_layer';
    const slot = this._slots.get(sprite);
    if (!slot) throw new ValueError(complaint(call, 'sprite', 'a member of the group', sprite));
    this._move_to_layer(slot, read_finite(call, 'new_layer', new_layer));
  }

  /** Puts a member last in the highest layer. */
  move_to_front(sprite: S): void {
    this.change_layer(sprite, this.get_top_layer());
  }

  /** Puts a member in a new layer below all the others. */
  move_to_back(sprite: S): void {
    this.change_layer(sprite, this.get_bottom_layer() - 1);
  }

  /** Exchanges the sprites of two layers. */
  switch_layer(layer1_nr: number, layer2_nr: number): void {
    read_finite('LayeredUpdates.switch_layer', 'layer2_nr', layer2_nr);
    const first = this.remove_sprites_of_layer(layer1_nr);
    for (const sprite of this.get_sprites_from_layer(layer2_nr)) this.change_layer(sprite, layer1_nr);
    this.add(first, { layer: layer2_nr });
  }
}
