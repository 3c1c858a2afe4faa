import fc from 'fast-check';
import { FRect, Mask, Rect, Surface, sprite } from 'tsgame';
import { describe, expect, it } from 'vitest';

const { Group, Sprite, groupcollide } = sprite;

const TESTS = {
  collide_rect: sprite.collide_rect,
  collide_rect_ratio: sprite.collide_rect_ratio(1.7),
  collide_circle: sprite.collide_circle,
  collide_circle_ratio: sprite.collide_circle_ratio(0.6),
  collide_mask: sprite.collide_mask,
};

/** pygame's rule, with no shortcut. */
function every_pair(a, b, kills_a, kills_b, collided) {
  const found = new Map();
  for (const one of [...a]) {
    const hits = [...b].filter((other) => collided(one, other) && (kills_b && other.kill(), true));
    if (hits.length > 0) found.set(one, hits);
    if (hits.length > 0 && kills_a) one.kill();
  }
  return found;
}

describe.each([
  ...Object.entries(TESTS),
  ['a negative rect ratio', sprite.collide_rect_ratio(-1.5)],
  ['a negative circle ratio', sprite.collide_circle_ratio(-1.5)],
])('with %s', (_name, collided) => {
  const near = fc.integer({ min: -40, max: 400 }).map((value) => value / 4);
  const extreme = fc.oneof(fc.integer(), fc.double({ min: -1e300, max: 1e300, noNaN: true }));
  const number = fc.oneof({ arbitrary: near, weight: 30 }, { arbitrary: extreme, weight: 1 });
  const size = fc.oneof({ arbitrary: fc.integer({ min: -8, max: 24 }).map((value) => value / 2), weight: 8 }, number);
  const crowded = fc.integer({ min: 0, max: 7 }).map((value) => value / 8);
  const body = fc.record({
    box: fc.oneof(fc.tuple(number, number, size, size), fc.tuple(crowded, crowded, crowded, size)),
    Kind: fc.constantFrom(Rect, FRect),
    radius: fc.oneof(fc.constant(undefined), size),
    shape: fc.tuple(fc.nat(12), fc.nat(12)),
    has_mask: fc.boolean(),
  });
  const bodies = fc.array(body, { maxLength: 90, size: 'max' });
  const plan = fc.record({
    bodies_a: bodies,
    bodies_b: bodies,
    kills_a: fc.boolean(),
    kills_b: fc.boolean(),
    second: fc.constantFrom('group', 'group', 'the same group', 'array'),
    on_kill: fc.constantFrom(null, null, 'split', 'move', 'grow'),
  });

  function play(search, { bodies_a, bodies_b, kills_a, kills_b, second, on_kill }) {
    const all = [];
    const a = new Group(bodies_a.map(make));
    const b = second === 'the same group' ? a : new Group(bodies_b.map(make));

    function make(given) {
      const { box, Kind, radius, shape, has_mask } = given;
      const made = Object.assign(new Sprite(), { id: all.length, rect: new Kind(box), radius });
      // The circle tests refuse a rect whose diagonal overflows.
      if (Math.hypot(made.rect.w, made.rect.h) > 1e150) made.radius ??= 1e160;
      Object.assign(made, has_mask ? { mask: new Mask(shape, true) } : { image: new Surface(shape, 0, 32) });
      all.push(made);
      if (!on_kill || made.id % 3 > 0 || made.id > 180) return made;
      made.kill = () => {
        Sprite.prototype.kill.call(made);
        const other = all[(made.id * 7 + 1) % all.length];
        if (on_kill === 'split') b.add(make(given));
        if (on_kill === 'move') other.rect.update(made.rect.topleft, other.rect.size);
        if (on_kill === 'grow') Object.assign(other, { radius: 30, mask: new Mask([40, 40], true) });
      };
      return made;
    }

    const found = search(a, second === 'array' ? b.sprites() : b, kills_a, kills_b, collided);
    const ids = (sprites) => [...sprites].map(({ id }) => id);
    return { hits: [...found].map(([one, hits]) => [one.id, ids(hits)]), left: [ids(a), ids(b)] };
  }

  it('gives what testing every pair does, even when kills change other sprites', () => {
    const agrees = (given) => {
      expect(play(groupcollide, given)).toEqual(play(every_pair, given));
    };
    fc.assert(fc.property(plan, agrees), { seed: 1, numRuns: 300 });
  });
});

it("uses a ratio test's current ratio", () => {
  const row = (y) => Array.from({ length: 10 }, (_, i) => ({ rect: new Rect(100 * i, y, 4, 4), radius: 2 }));
  for (const collided of [sprite.collide_rect_ratio(1), sprite.collide_circle_ratio(1)]) {
    expect(groupcollide(row(0), row(30), false, false, collided).size).toBe(0);
    collided.ratio = 10;
    expect(groupcollide(row(0), row(30), false, false, collided).size).toBe(10);
  }
});

describe('the time for 10,000 sprites a side', () => {
  const [COUNT, LEVEL] = [10_000, 5000];
  const mask = new Mask([16, 16], true);

  /** The processor time of the fastest of three rounds. */
  function time_of(arrange = (_sprite, _i, _side) => {}, collided = null, kills = false): number {
    const rounds = [1, 2, 3].map(() => {
      let seed = 1;
      const position = () => (seed = (seed * 48271) % 2147483647) % LEVEL;
      const [a, b] = [0, 1].map((side) => {
        const make = () => Object.assign(new Sprite(), { rect: new Rect(position(), position(), 16, 16), mask });
        const sprites = Array.from({ length: COUNT }, make);
        sprites.forEach((each, i) => arrange(each, i, side));
        return new Group(sprites);
      });
      const start = process.cpuUsage();
      groupcollide(a, b, false, kills, collided);
      const { user, system } = process.cpuUsage(start);
      return user + system;
    });
    // Windows counts processor time in steps of 16 ms.
    return Math.max(Math.min(...rounds), 16_000 * Number(process.platform === 'win32'));
  }

  // Testing every pair takes over a hundred times as long.
  const expect_no_cliff = (...args) => expect(time_of(...args) / time_of()).toBeLessThan(15);

  it.each(Object.entries(TESTS))('stays low with %s', (_name, collided) => expect_no_cliff(undefined, collided));

  it.each([
    ['one is far away', ({ rect }, i) => i === 0 && rect.move_ip(1e9, 1e9)],
    ['one is as large as the level', ({ rect }, i) => i === 0 && rect.update(0, 0, LEVEL, LEVEL)],
    ['half are in a second, distant level', ({ rect }, i) => i % 2 && rect.move_ip(-1e8, 1e8)],
    [
      'half of one group are parked in one place',
      ({ rect }, i, side) => i % 2 && side && rect.update(-99, -99, 16, 16),
    ],
    ['half have no size', ({ rect }, i) => i % 2 && rect.update(0, 0, 0, 0)],
    ['the level is one row', ({ rect }, i) => rect.update(40 * i, 0, 16, 16)],
    ['the level is a diagonal', ({ rect }, i) => rect.update(40 * i, 40 * i, 16, 16)],
    ['positions are fractions of 1', (each) => (each.rect = new FRect([...each.rect].map((value) => value / LEVEL)))],
    [
      'one group is long walls, both ways',
      ({ rect }, i, side) => side && rect.update(i % 2 ? [0, -2 * i, LEVEL, 1] : [-2 * i - 2, 0, 1, LEVEL]),
    ],
  ])('stays low when %s', (_name, arrange) => expect_no_cliff(arrange));

  it('stays low when all are in one place, and the first hit kills the rest', () => {
    expect_no_cliff(({ rect }) => rect.update(0, 0, 16, 16), null, true);
  });

  it("stays low when collide_mask has to make the level's mask from its image", () => {
    const level = { rect: new Rect(0, 0, 2000, 2000), mask: null, image: new Surface([2000, 2000], 0, 32) };
    expect_no_cliff((each, i, side) => i === 0 && side && Object.assign(each, level), sprite.collide_mask);
  });
});
