import fc from 'fast-check';
import { BLEND_ADD, IndexError, Rect, Surface, sprite } from 'tsgame';
import { describe, expect, it } from 'vitest';

const { DirtySprite, Group, GroupSingle, LayeredDirty, LayeredUpdates, RenderUpdates, Sprite } = sprite;

function square(x: number, color = 'white', Kind = Sprite) {
  const made = Object.assign(new Kind(), { image: new Surface([4, 4], 0, 32), rect: new Rect(x, 0, 4, 4) });
  made.image.fill(color);
  return made;
}
const xs = (sprites) => [...sprites].map(({ rect }) => rect.x);

describe('groups', () => {
  it('keep order, update over a copy, and refuse what is not a sprite', () => {
    const [a, b] = [square(1), square(2)];
    const group = new Group([a, [b]], a);
    const calls = [];
    a.update = b.update = (step) => (b.kill(), calls.push(step));
    group.copy().update(7);
    expect([calls, xs(group), b.alive(), group.has(a, b), group.has([a]), a.groups().length]).toEqual([
      [7, 7],
      [1],
      false,
      false,
      true,
      2,
    ]);
    expect(() => group.add(b, 3)).toThrow(TypeError);
    a.remove(group);
    expect(`${group}`).toBe('Group(0 sprites)');
  });

  it('GroupSingle drops the last sprite', () => {
    const first = square(1);
    const single = new GroupSingle(first);
    single.sprite = square(2);
    expect([first.alive(), single.sprite.rect.x]).toEqual([false, 2]);
  });

  it('draw in the order of an overridden sprites()', () => {
    const [screen, group] = [new Surface([4, 4], 0, 32), new Group(square(0, 'red'), square(0, 'blue'))];
    group.sprites = () => Group.prototype.sprites.call(group).reverse();
    group.draw(screen);
    expect(screen.get_at([0, 0]).hex).toBe('#ff0000ff');
  });

  it('tell where members were drawn, and what removed ones left', () => {
    const [screen, member] = [new Surface([20, 4], 0, 32), square(18)];
    const group = new Group(member);
    const { spritedict } = group;
    expect([...spritedict]).toEqual([[member, null]]);
    group.draw(screen);
    expect([spritedict.keys(), spritedict.values().map(String)]).toEqual([[member], ['Rect(18, 0, 2, 4)']]);
    member.kill();
    expect([spritedict.size, spritedict.has(member), spritedict.get(member)]).toEqual([0, false, undefined]);
    expect(group.lostsprites.map(String)).toEqual(['Rect(18, 0, 2, 4)']);
    group.draw(screen);
    expect(group.lostsprites).toEqual([]);
    expect(() => spritedict.set(member, null)).toThrow('sprite must be a member of the group');
  });

  it("clear what a game's own drawing recorded", () => {
    const [screen, member] = [new Surface([20, 4], 0, 32), square(0)];
    const group = new Group(member);
    const erased = [];
    group.spritedict.set(member, screen.blit(member.image, [5, 0]));
    group.lostsprites = [[1, 1, 2, 2]];
    group.clear(screen, (_, rect) => erased.push(`${rect}`));
    expect(erased).toEqual(['Rect(1, 1, 2, 2)', 'Rect(5, 0, 4, 4)']);
  });

  it('RenderUpdates reports and erases what changed', () => {
    const [screen, mover, leaver] = [new Surface([20, 4], 0, 32), square(0), square(10)];
    const group = new RenderUpdates(mover, leaver);
    group.draw(screen);
    mover.rect.x = 2;
    leaver.kill();
    group.clear(screen, new Surface([20, 4], 0, 32));
    expect(group.draw(screen).join()).toBe('Rect(10, 0, 4, 4),Rect(0, 0, 6, 4)');
    expect([0, 2, 10].map((x) => screen.get_at([x, 0]).r)).toEqual([0, 255, 0]);
  });

  it.each([Group, GroupSingle, RenderUpdates, LayeredUpdates, LayeredDirty])('%o takes bgd for bgsurf', (Kind) => {
    const [screen, background] = [new Surface([8, 4], 0, 32), new Surface([8, 4], 0, 32)];
    background.fill('blue');
    const group = new Kind(square(0, 'red', DirtySprite));

    group.draw(screen, { bgd: background, special_flags: BLEND_ADD });

    // Only LayeredDirty paints the background.
    const expected = Kind === LayeredDirty ? ['#ff00ffff', '#0000ffff'] : ['#ff0000ff', '#000000ff'];
    expect([0, 7].map((x) => screen.get_at([x, 0]).hex)).toEqual(expected);
    expect(() => group.draw(screen, background, { bgd: background })).toThrow('bgd is given twice');
    expect(() => group.draw(screen, null, 0, background)).toThrow('too many arguments');
  });

  it('LayeredUpdates sorts by layer, then arrival', () => {
    const [a, b, c] = [square(0), square(1), Object.assign(square(2), { layer: -1 })];
    const group = new LayeredUpdates(a, b, c, { default_layer: 5 });
    group.move_to_front(a);
    expect(xs(group)).toEqual([2, 1, 0]);
    group.switch_layer(5, -1);
    group.move_to_back(a);
    expect([xs(group.get_sprites_at([2, 0])), group.layers(), group.get_top_sprite()]).toEqual([
      [0, 1, 2],
      [-2, -1, 5],
      c,
    ]);
    expect(() => (a.layer = 1)).toThrow(/change_layer/);
    expect(() => group.get_sprite(3)).toThrow(IndexError);
  });

  it('LayeredDirty repaints only what is dirty', () => {
    const [screen, under, over] = [
      new Surface([20, 4], 0, 32),
      square(0, 'red', DirtySprite),
      square(2, 'blue', DirtySprite),
    ];
    const group = new LayeredDirty(under, over, { _time_threshold: Infinity });
    group.clear(screen, screen.copy());
    expect([1, 2, 3].map(() => group.draw(screen).join())).toEqual(['Rect(0, 0, 20, 4)', 'Rect(0, 0, 6, 4)', '']);
    over.visible = false;
    expect(group.draw(screen).join()).toBe('Rect(2, 0, 4, 4)');
    expect([3, 4].map((x) => screen.get_at([x, 0]).hex)).toEqual(['#ff0000ff', '#000000ff']);
    expect(() => group.add(square(0))).toThrow(/DirtySprite/);
  });
});

describe('collisions', () => {
  it('each test has its own reach', () => {
    const others = new Group(square(3), square(4), square(7));
    const tests = [
      null,
      sprite.collide_mask,
      sprite.collide_circle,
      new sprite.collide_rect_ratio(2),
      sprite.collide_circle_ratio(0.5),
    ];
    expect(tests.map((test) => xs(sprite.spritecollide(square(0), others, false, test)))).toEqual([
      [3],
      [3],
      [3, 4],
      [3, 4, 7],
      [],
    ]);
    expect(sprite.spritecollideany(square(8), others).rect.x).toBe(7);
  });
});

it('keeps layers as a stable sort would, through any changes', () => {
  const layer = fc.integer({ min: -3, max: 3 });
  const step = fc.tuple(fc.constantFrom('put', 'kill', 'front', 'back'), fc.nat(7), layer);
  const agrees = (steps) => {
    const all = Array.from({ length: 8 }, (_, x) => Object.assign(new Sprite(), { rect: new Rect(x, 0, 1, 1) }));
    const group = new LayeredUpdates();
    let model = [];
    for (const [how, x, wanted] of steps) {
      const is_member = group.has(all[x]);
      const ends = { front: model.at(-1)?.layer, back: model[0]?.layer - 1 };
      const layer = (is_member ? ends[how] : undefined) ?? wanted;
      if (how === 'kill') all[x].kill();
      else if (!is_member) group.add(all[x], { layer });
      else if (how === 'put') group.change_layer(all[x], layer);
      else group[`move_to_${how}`](all[x]);
      model = [...model.filter((entry) => entry.x !== x), ...(how === 'kill' ? [] : [{ x, layer }])];
      model.sort((a, b) => a.layer - b.layer);
      if (model.length > 0) expect(group.get_top_sprite().rect.x).toBe(model.at(-1).x);
      expect(group.layers()).toEqual([...new Set(model.map((entry) => entry.layer))]);
      expect(xs(group)).toEqual(model.map((entry) => entry.x));
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 40, size: 'max' }), agrees), { seed: 1, numRuns: 50 });
});

it('collides masks made from images, which may reach beyond the rects', () => {
  const [a, b] = [square(0), square(0)];
  a.rect.size = b.rect.size = [1, 1];
  const at = (x, y) => ((b.rect.topleft = [x, y]), sprite.collide_mask(a, b));
  expect([at(3, 3), at(-3, -3)]).toEqual([
    [3, 3],
    [0, 0],
  ]);
  expect([at(4, 0), at(0, 4), at(-4, 0), at(0, -4)]).toEqual([null, null, null, null]);
  expect(() => sprite.collide_mask(a, { rect: [99, 0, 1, 1], image: 'ship.png' })).toThrow(/image must be a Surface/);
});
