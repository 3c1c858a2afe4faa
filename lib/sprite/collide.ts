// Collisions between a sprite and a group, and between two groups.
import { complaint, read_flag, read_list } from '../base/check.js';
import { read_optionals } from '../base/keywords.js';
import type { BaseRect } from '../math/rect/index.js';
import { RectGrid } from './broad_phase.js';
import { AbstractGroup } from './group.js';
import { type Body, collide_rect, collides, rect_of } from './pair_tests.js';
import { AbstractSprite, type Sprite } from './sprite.js';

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

/** With fewer sprites than this in either group, a grid costs more than it saves. */
const FEWEST_FOR_GRID = 8;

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

/** Kills a sprite. Returns whether the game overrides `kill`, in which case other sprites may have moved or joined. */
function kill(call: string, sprite: unknown): boolean {
  if (!(sprite instanceof AbstractSprite)) throw new TypeError(complaint(call, 'what is killed', 'a Sprite', sprite));
  sprite.kill();
  return sprite.kill !== AbstractSprite.prototype.kill;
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

/** Gives the members of a group whose rects overlap a sprite's, until any of them moves or another joins. */
function grid_search<B extends Body>(call: string, group: Iterable<B>, members: readonly B[]): (sprite: Body) => B[] {
  const grid = new RectGrid(members.map((member) => rect_of(call, member)));
  const overlaps = (rect: BaseRect, other: BaseRect): boolean => collides(call, rect, other);
  const is_still_in = (member: unknown): boolean =>
    !(group instanceof AbstractGroup) || group.has_internal(member as Sprite);
  return (sprite) => {
    const hits: B[] = [];
    for (const i of grid.search(rect_of(call, sprite), overlaps)) if (is_still_in(members[i])) hits.push(members[i]);
    return hits;
  };
}

/**
 * For each member of `groupa` that hits any of `groupb`, the members that it hits, all in their groups' order. Sprites
 * are killed as they are found, so one that `dokillb` kills is hit only once.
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
  const targets = members_of(call, 'groupb', groupb);
  // A generator can be read only once.
  const current_targets = (): B[] => (groupb instanceof AbstractGroup ? members_of(call, 'groupb', groupb) : targets);
  const uses_grid = !collided && Math.min(sprites.length, targets.length) >= FEWEST_FOR_GRID;
  const found = new Map<A, B[]>();
  let search: ((sprite: Body) => B[]) | null = uses_grid ? grid_search(call, groupb, targets) : null;
  for (const sprite of sprites) {
    if (uses_grid) search ??= grid_search(call, groupb, current_targets());
    const hits: B[] = search
      ? search(sprite)
      : hits_among(call, current_targets(), test_for(call, sprite, collided), kills_b);
    if (hits.length === 0) continue;
    found.set(sprite, hits);
    if (uses_grid && kills_b) for (const hit of hits) if (kill(call, hit)) search = null;
    if (kills_a && kill(call, sprite)) search = null;
  }
  return found;
}
