import { join } from 'node:path';
import * as pygame from 'tsgame';
import { type Simulation, simulate } from 'tsgame/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { folder_with, game_source, launched, said } from '../support/games.ts';

const { display, event, key } = pygame;

describe("a simulation's window", () => {
  let world: Simulation;
  let screen: pygame.Surface;
  const names = () => event.get().map(({ type }) => event.event_name(type));

  beforeEach(() => {
    world = simulate();
    screen = display.set_mode([64, 48], pygame.RESIZABLE);
    event.clear();
  });
  afterEach(() => world.close());

  it('is resized, with its surface, and tells of it once', () => {
    world.resize([100, 30]);
    world.advance(1);

    expect(event.get(pygame.VIDEORESIZE).map(({ size }) => size)).toEqual([[100, 30]]);
    expect(names().filter((name) => /size/i.test(name))).toEqual(['WindowSizeChanged', 'WindowResized']);
    expect([screen.get_size(), display.get_window_size()]).toEqual([
      [100, 30],
      [100, 30],
    ]);
  });

  it('is resized only as a player could', () => {
    expect(() => world.resize([0, 5])).toThrow(pygame.ValueError);
    display.set_mode([64, 48]);
    expect(() => world.resize([9, 9])).toThrow('resize: the window is not RESIZABLE');

    display.quit();
    const window = new pygame.Window({ size: [64, 48], resizable: true });
    window.minimum_size = [50, 40];
    world.resize([9, 99]);
    expect(window.size).toEqual([50, 99]);
  });

  it('lets go of its keys with the focus', () => {
    world.key_down('a');
    event.clear();
    world.set_focus(false);
    world.set_focus(false);
    expect([names(), key.get_focused(), key.get_pressed()[pygame.K_a]]).toEqual([
      ['KeyUp', 'ActiveEvent', 'WindowFocusLost'],
      false,
      false,
    ]);

    world.set_focus(true);
    world.key_down('a');
    expect([key.get_focused(), key.get_pressed()[pygame.K_a]]).toEqual([true, true]);
  });

  it('is minimised and restored', () => {
    const told = () => names().filter((name) => name !== 'ActiveEvent');
    world.minimize();
    expect([told(), display.get_active()]).toEqual([['WindowFocusLost', 'WindowMinimized'], false]);
    world.restore();
    expect([told(), display.get_active()]).toEqual([['WindowRestored', 'WindowFocusGained'], true]);
  });

  it('has a file dropped on it', () => {
    world.drop_file('a "level".json');
    expect(event.get().map(({ type, dict }) => [type, dict.get('file')])).toEqual([
      [pygame.DROPBEGIN, undefined],
      [pygame.DROPFILE, 'a "level".json'],
      [pygame.DROPCOMPLETE, undefined],
    ]);
  });

  it('is posted events, which change no state', () => {
    world.post(new event.Event(pygame.USEREVENT, { at: new pygame.Vector2(1, 2), deep: { list: [null] } }));
    world.post(pygame.KEYDOWN, { key: pygame.K_a });

    expect(event.get().map((one) => ({ ...one }))).toEqual([
      { type: pygame.USEREVENT, at: [1, 2], deep: { list: [null] } },
      { type: pygame.KEYDOWN, key: pygame.K_a },
    ]);
    expect(key.get_pressed()[pygame.K_a]).toBe(false);
    expect(() => world.post(pygame.USEREVENT, { call() {} })).toThrow(
      'post: the attribute call must be what JSON can hold',
    );
  });

  it('gives LayeredDirty the virtual clock, by which no draw is slow', () => {
    class Slow extends pygame.sprite.DirtySprite {
      override rect = new pygame.Rect(0, 0, 4, 4);
    }
    const [sprite, picture] = [new Slow(), new pygame.Surface([4, 4])];
    const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    Object.defineProperty(sprite, 'image', { get: () => (stall(), picture) });
    const group = new pygame.sprite.LayeredDirty(sprite, { _time_threshold: 5 });

    expect([1, 2, 3].map(() => group.draw(screen).length)).toEqual([1, 1, 0]);
  });
});

it("does all that to a launched game's window, and a replay does it again", async () => {
  const each_frame = `say([events.map((e) => [e.type, e.file ?? e.points]), screen.get_size(), pygame.display.get_active()]);`;
  const before = 'pygame.display.set_mode([64, 48], pygame.RESIZABLE); pygame.event.clear();';
  const folder = folder_with({ 'game.ts': game_source(each_frame, { before }) });
  const [script, record] = [join(folder, 'game.ts'), join(folder, 'a.rec')];
  const game = await launched(script, { record });
  await expect(game.minimize()).rejects.toThrow('minimize: the game has no window yet');
  await game.step();

  await game.resize([80, 20]);
  await game.drop_file('a.txt');
  await game.post(pygame.USEREVENT, { points: 10 });
  await game.set_focus(false);
  await game.minimize();
  await game.step();
  const { size } = await game.screen();
  await game.close();
  const again = await launched(script, { replay: record });
  await again.step(2);

  const [events, ...state] = said(game)[1] as [[number, unknown][], number[], boolean];
  expect([size, state]).toEqual([
    [80, 20],
    [[80, 20], false],
  ]);
  expect(events).toEqual(
    expect.arrayContaining([
      [pygame.DROPFILE, 'a.txt'],
      [pygame.USEREVENT, 10],
    ]),
  );
  expect(events.filter(([type]) => type === pygame.WINDOWFOCUSLOST)).toHaveLength(1);
  expect(said(again)).toEqual(said(game));
});
