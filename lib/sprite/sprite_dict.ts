import { complaint } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { type Rect, type RectLike, read_rect } from '../math/rect/index.js';
import type { Slot } from './group.js';
import type { AnySprite, Sprite } from './sprite.js';

/** A live view of where a group last drew each member. Members join and leave through the group. */
export class SpriteDict<S extends AnySprite = Sprite> implements Iterable<[S, Rect | null]> {
  readonly #slots: ReadonlyMap<AnySprite, Slot<S>>;

  /** @internal */
  constructor(slots: ReadonlyMap<AnySprite, Slot<S>>) {
    this.#slots = slots;
  }

  /** How many members there are. */
  get size(): number {
    return this.#slots.size;
  }

  /** Whether a sprite is a member. */
  has(sprite: AnySprite): boolean {
    return this.#slots.has(sprite);
  }

  /** Where a member was last drawn: null if it has not been, and undefined for any other sprite. */
  get(sprite: AnySprite): Rect | null | undefined {
    return this.#slots.get(sprite)?.drawn;
  }

  /** Records where a member was drawn, for `clear` and the next `draw`. */
  set(sprite: S, rect: RectLike | null): void {
    const call = 'spritedict.set';
    const drawn = rect === null ? null : read_rect(call, 'rect', rect);
    const slot = this.#slots.get(sprite);
    if (!slot) throw new ValueError(complaint(call, 'sprite', 'a member of the group', sprite));
    slot.drawn = drawn;
  }

  /** The members. */
  keys(): S[] {
    return [...this.#slots.values()].map((slot) => slot.sprite);
  }

  /** Where each was last drawn. */
  values(): (Rect | null)[] {
    return [...this.#slots.values()].map((slot) => slot.drawn);
  }

  /** Yields each member, with where it was last drawn. */
  *[Symbol.iterator](): IterableIterator<[S, Rect | null]> {
    for (const { sprite, drawn } of [...this.#slots.values()]) yield [sprite, drawn];
  }
}
