// Finds the members of a group that collide with one sprite after another, with the same results, in the same order, as
// testing every pair.
import { Rect } from '../math/rect/index.js';
import { BoxIndex } from './broad_phase.js';
import type { AbstractGroup } from './group.js';
import { type Body, type BoundedTest, rect_of } from './pair_tests.js';
import type { Sprite } from './sprite.js';

/** With fewer sprites than this on either side, an index costs more than it saves. */
const MIN_SPRITES_FOR_INDEX = 8;

/** Members may leave the group between searches. After any other change to them, make a new GroupSearch. */
export class GroupSearch<B extends Body> {
  /** The members' boxes as an FRect sees them, and as a Rect does. Each index is built when it is first needed. */
  private readonly indexes: (BoxIndex<B> | null)[] = [null, null];
  private readonly initial_size: number;
  /** How many times a search has come across a member that had left. */
  private wasted = 0;
  /** How many sprites have been searched for. */
  searches = 0;

  /**
   * @param group Null if the members came from another kind of iterable, which a sprite cannot leave.
   * @param expected_searches A guess at how many sprites will be searched for.
   */
  constructor(
    private readonly call: string,
    private readonly group: AbstractGroup | null,
    private readonly members: readonly B[],
    private readonly test: BoundedTest,
    private readonly expected_searches: number,
  ) {
    this.initial_size = group?.size ?? 0;
  }

  /** Whether skipping the members that have left has cost as much as a new search without them would. */
  get needs_rebuild(): boolean {
    return this.wasted > this.members.length;
  }

  hits(sprite: Body): B[] {
    const { group, members, test } = this;
    const near = this.near(sprite);
    const some_have_left = group !== null && group.size !== this.initial_size;
    const hits: B[] = [];
    for (let i = 0, count = (near ?? members).length; i < count; i++) {
      const member = members[near ? near[i] : i];
      if (some_have_left && !group.has_internal(member as unknown as Sprite)) this.wasted++;
      else if (test.collides(sprite, member)) hits.push(member);
    }
    return hits;
  }

  /** The indices of the members that may collide with a sprite, or null for all of them. */
  private near(sprite: Body): number[] | null {
    const { members, test } = this;
    const searches = Math.max(this.expected_searches, ++this.searches);
    if (Math.min(searches, this.group?.size ?? members.length) < MIN_SPRITES_FOR_INDEX) return null;
    const truncates = rect_of(this.call, sprite) instanceof Rect;
    const box = test.box_of(sprite, truncates);
    if (box === null) return [];
    return (this.indexes[Number(truncates)] ??= new BoxIndex(members, (member) =>
      test.box_of(member, truncates),
    )).search(box);
  }
}
