// Collisions between a sprite and a group, and between two groups.
import { complaint, read_flag, read_list } from '../base/check.js';
import { read_optionals } from '../base/keywords.js';
import { AbstractGroup } from './group.js';
import { GroupSearch } from './group_search.js';
import { type Body, bounded_form, collide_rect, collides, rect_of } from './pair_tests.js';
import { AbstractSprite } from './sprite.js';

/** Tests whether two sprites collide. Any truthy result means that they do. */
export type Collided<A, B> = (left: A, right: B) => unknown;

/** The optional test that replaces the comparison of rects. */
export type CollidedOption<A, B> = [
  collided?:
    | Collided<A, B>
    | null
    | {
        /** The test, or null to compare rects. */
        collided?: Collided<A, B> | null;
      },
];

/** The test, or null for the default one. */
function read_collided<A, B>(call: string, given: readonly unknown[]): Collided<A, B> | null {
  const collided = read_optionals(call, ['collided'], given)[0] ?? null;
  if (collided !== null && typeof collided !== 'function')
    throw new TypeError(complaint(call, 'collided', 'a function or null', collided));
  return collided === collide_rect ? null : (collided as Collided<A, B> | null);
}

/** The current members, in a new array. */
function members_of<S>(call: string, name: string, group: Iterable<S>): S[] {
  return (group instanceof AbstractGroup ? group.sprites() : [...read_list(call, name, group)]) as S[];
}

function test_for<A, B>(call: string, sprite: A, collided: Collided<A, B> | null): (other: B) => unknown {
  if (collided) return (other) => collided(sprite, other);
  const rect = rect_of(call, sprite as Body);
  return (other) => collides(call, rect, rect_of(call, other as Body));
}

function kill(call: string, sprite: unknown): void {
  if (!(sprite instanceof AbstractSprite)) throw new TypeError(complaint(call, 'what is killed', 'a Sprite', sprite));
  sprite.kill();
}

function overrides_kill(sprite: unknown): boolean {
  return sprite instanceof AbstractSprite && sprite.kill !== AbstractSprite.prototype.kill;
}

function hits_among<B>(call: string, others: readonly B[], test: (other: B) => unknown, kills: boolean): B[] {
  const hits: B[] = [];
  for (const other of others) {
    if (!test(other)) continue;
    hits.push(other);
    if (kills) kill(call, other);
  }
  return hits;
}

/** The members of a group that collide with a sprite, including itself if it is a member. `dokill` kills them. */
export function spritecollide<A extends Body, B extends Body>(
  sprite: A,
  group: Iterable<B>,
  dokill: boolean | number,
  ...rest: CollidedOption<A, B>
): B[] {
  const call = 'sprite.spritecollide';
  const test = test_for(call, sprite, read_collided<A, B>(call, rest));
  return hits_among(call, members_of(call, 'group', group), test, read_flag(call, 'dokill', dokill));
}

/** The first member of a group that collides with a sprite, or null. */
export function spritecollideany<A extends Body, B extends Body>(
  sprite: A,
  group: Iterable<B>,
  ...rest: CollidedOption<A, B>
): B | null {
  const call = 'sprite.spritecollideany';
  return members_of(call, 'group', group).find(test_for(call, sprite, read_collided<A, B>(call, rest))) ?? null;
}

/**
 * For each member of `groupa` that hits any of `groupb`, the members that it hits, all in their groups' order. Sprites
 * are killed as they are found, so one that `dokillb` kills is hit only once.
 *
 * With the default test or one of the `collide_` functions, it compares only sprites that are near each other.
 *
 * @example
 * for (const [shot, rocks] of sprite.groupcollide(shots, all_rocks, true, true)) score += rocks.length;
 */
export function groupcollide<A extends Body, B extends Body>(
  groupa: Iterable<A>,
  groupb: Iterable<B>,
  dokilla: boolean | number,
  dokillb: boolean | number,
  ...rest: CollidedOption<A, B>
): Map<A, B[]> {
  const call = 'sprite.groupcollide';
  const kills_a = read_flag(call, 'dokilla', dokilla);
  const kills_b = read_flag(call, 'dokillb', dokillb);
  const collided = read_collided<A, B>(call, rest);
  const sprites = members_of(call, 'groupa', groupa);
  const group = groupb instanceof AbstractGroup ? groupb : null;
  // A generator can be read only once.
  const listed = group ? null : members_of(call, 'groupb', groupb);
  const targets = (): B[] => listed ?? members_of(call, 'groupb', groupb);
  const new_search = (expected_searches: number): GroupSearch<B> | undefined => {
    const test = bounded_form(call, collided ?? collide_rect);
    return test && new GroupSearch(call, group, targets(), test, expected_searches);
  };

  const found = new Map<A, B[]>();
  let search = new_search(sprites.length);
  let is_stale = false;
  for (const sprite of sprites) {
    // While every sprite makes the search stale, an index would be used only once.
    if (search && (is_stale || search.needs_rebuild)) search = new_search(search.searches > 1 ? sprites.length : 1);
    is_stale = false;
    let hits = search?.hits(sprite);
    // A game's own test or `kill` may move, change or add any sprite, so each pair is then tested in its turn.
    if (!hits || (kills_b && hits.some(overrides_kill))) {
      hits = hits_among(call, targets(), test_for(call, sprite, collided), kills_b);
      is_stale = true;
    } else if (kills_b) for (const hit of hits) kill(call, hit);
    if (hits.length === 0) continue;
    found.set(sprite, hits);
    if (kills_a && overrides_kill(sprite)) is_stale = true;
    if (kills_a) kill(call, sprite);
  }
  return found;
}
