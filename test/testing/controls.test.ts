import { join } from 'node:path';
import fc from 'fast-check';
import * as pygame from 'tsgame';
import { type Simulation, simulate } from 'tsgame/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { folder_with, game_source, launch_source, said } from '../support/games.ts';

const { KEYDOWN, KEYUP, TEXTINPUT, MOUSEMOTION, MOUSEBUTTONDOWN, MOUSEBUTTONUP, K_a, K_LSHIFT, K_RIGHT } = pygame;

describe('a simulation', () => {
  let world: Simulation;
  const typed = () =>
    pygame.event
      .get()
      .flatMap((event) => (event.type === TEXTINPUT ? [event.text] : []))
      .join('');

  beforeEach(() => {
    world = simulate({ seed: 5 });
    pygame.display.set_mode([64, 48]);
    pygame.event.clear();
  });
  afterEach(() => world.close());

  it('makes events, held keys, modifiers and text agree', () => {
    world.key_down(K_LSHIFT);
    world.key_down('1');
    world.key_down('1');

    expect(pygame.key.get_pressed()[pygame.K_1]).toBe(true);
    expect(pygame.key.get_mods()).toBe(pygame.KMOD_LSHIFT);
    expect(pygame.event.get()).toMatchObject([
      { type: KEYDOWN, key: K_LSHIFT, unicode: '' },
      { type: KEYDOWN, key: pygame.K_1, unicode: '!', mod: pygame.KMOD_LSHIFT },
      { type: TEXTINPUT, text: '!' },
    ]);
    world.key_up(K_LSHIFT);
    expect(pygame.key.get_mods()).toBe(0);
  });

  it('types any text, with or without Caps Lock, and leaves no key down', () => {
    const text = fc.string({
      unit: fc.oneof(fc.string({ unit: 'grapheme-ascii', maxLength: 1 }), fc.constantFrom('é', '😀')),
    });
    const check = fc.property(text, fc.boolean(), (given, toggle) => {
      if (toggle) world.press(pygame.K_CAPSLOCK);
      world.type(given);
      expect(typed()).toBe(given);
      expect(pygame.key.get_mods() & pygame.KMOD_SHIFT).toBe(0);
    });
    fc.assert(check, { seed: 1 });
  });

  it('makes text from the keypad, but none from Return or a shortcut', () => {
    for (const key of [pygame.K_KP7, pygame.K_KP0, pygame.K_KP_PLUS, pygame.K_KP_ENTER, K_RIGHT]) world.press(key);
    world.type('\r\n');
    world.key_down(pygame.K_LCTRL);
    world.press(K_a);
    expect(typed()).toBe('70+');
  });

  it('holds a tapped key or button for one frame', () => {
    const seen: boolean[][] = [];
    const look = () => void seen.push([pygame.key.get_pressed()[K_a], pygame.mouse.get_pressed()[0]]);
    world.press(K_a);
    world.step(2, look);
    world.click([3, 4]);
    world.step(2, look);
    expect(seen).toEqual([
      [true, false],
      [false, false],
      [false, true],
      [false, false],
    ]);
  });

  it('moves, drags and scrolls the mouse', () => {
    world.mouse_down(new pygame.Vector2(5, 6), pygame.BUTTON_RIGHT);
    world.mouse_move([8, 6]);
    world.mouse_up({ button: pygame.BUTTON_RIGHT });
    expect(pygame.event.get()).toMatchObject([
      { type: MOUSEMOTION, pos: [5, 6] },
      { type: MOUSEBUTTONDOWN, pos: [5, 6], button: 3 },
      { type: MOUSEMOTION, pos: [8, 6], rel: [3, 0], buttons: [0, 0, 1] },
      { type: MOUSEBUTTONUP, pos: [8, 6], button: 3 },
    ]);
    expect(pygame.mouse.get_pos()).toEqual([8, 6]);

    world.mouse_wheel(-2);
    expect(pygame.event.get(pygame.MOUSEWHEEL)).toMatchObject([{ x: 0, y: -2 }]);
    expect(() => world.click(null, pygame.BUTTON_WHEELUP)).toThrow('mouse_wheel turns the wheel');
  });

  it('plugs in a joystick', () => {
    const joystick = world.add_joystick({ axes: 1 });
    const stick = new pygame.joystick.Joystick(0);
    joystick.set_axis(0, -1);
    world.step();
    expect(stick.get_axis(0)).toBe(-1);
  });

  it('passes time for the clock, timers and mixer', () => {
    const start = pygame.time.get_ticks();
    pygame.time.set_timer(pygame.USEREVENT, 250);
    new pygame.mixer.Sound({ buffer: new Int16Array(2 * 441).fill(-7) }).play();

    world.step(30);
    world.advance(500);

    expect(pygame.time.get_ticks() - start).toBe(1000);
    expect(pygame.event.get(pygame.USEREVENT)).toHaveLength(4);
    expect(world.audio()).toEqual(new Int16Array(2 * 44100).fill(-7, 0, 2 * 441));
    expect(() => world.advance(-1)).toThrow('advance: ms must be at least 0');
    expect(() => world.step(1, 5 as never)).toThrow('update must be a function');
  });

  it('restores everything when closed, and repeats itself with the same seed', () => {
    const numbers = [Math.random(), Math.random()];
    expect(() => simulate()).toThrow('open already');
    world[Symbol.dispose]();
    expect(pygame.get_init()).toBe(false);
    expect(Math.random.toString()).toContain('native code');
    expect(() => world.press(K_a)).toThrow('press: the simulation is closed');

    pygame.init();
    world = simulate({ seed: 5 });
    expect([Math.random(), Math.random()]).toEqual(numbers);
    world.key_down(K_a);
    world.mouse_down();
    world.close();
    expect([pygame.key.get_pressed()[K_a], pygame.mouse.get_pressed()[0]]).toEqual([false, false]);
    pygame.quit();
  });
});

describe('input to a launched game', () => {
  it('arrives in the next frame, even the first, and a tap lasts one frame', async () => {
    const report = `say([
      events.filter((event) => event.type === pygame.KEYDOWN || event.type === pygame.KEYUP).map((event) => event.type),
      pygame.key.get_pressed()[pygame.K_RIGHT], pygame.mouse.get_pos(), pygame.mouse.get_pressed()[0]]);`;
    const game = await launch_source(game_source(report));

    await game.press(K_RIGHT);
    await game.step(2);
    await game.click(new pygame.Vector2(10, 20));
    await game.step(2);

    expect(said(game)).toEqual([
      [[KEYDOWN], true, [0, 0], false],
      [[KEYUP], false, [0, 0], false],
      [[], false, [10, 20], true],
      [[], false, [10, 20], false],
    ]);
  });

  it.each([0, 1])('comes from a joystick plugged in after %i frames, and is recorded', async (frames) => {
    const report = `for (const event of events) {
        if (event.type === pygame.JOYDEVICEADDED) stick = new pygame.joystick.Joystick(event.device_index);
      }
      if (stick) say(pygame.joystick.get_count() && [stick.get_name(), stick.get_axis(1), stick.get_button(2), stick.get_hat(0)]);`;
    const [source, file] = [game_source(report, { before: 'let stick;' }), join(folder_with(), 'a.rec')];
    const game = await launch_source(source, { record: file });
    await game.step(frames);

    const joystick = await game.add_joystick({ name: 'Pad' });
    await game.step();
    await joystick.set_axis(1, -0.5);
    await joystick.set_button(2, true);
    await joystick.set_hat(0, new pygame.Vector2(1, -1));
    await expect(joystick.set_axis(9, 0)).rejects.toThrow(pygame.IndexError);
    await game.step();
    await joystick.remove();
    await game.step();
    const replayed = await launch_source(source, { replay: file });
    await replayed.step(game.frame);

    expect(said(game)).toEqual([['Pad', 0, 0, [0, 0]], ['Pad', -0.5, 1, [1, -1]], 0]);
    expect(said(replayed)).toEqual(said(game));
  });
});
