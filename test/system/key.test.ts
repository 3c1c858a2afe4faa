import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { inject_device_events } from '../../dist/system/device_events.js';
import { simulated, summarize, with_window } from './setup.ts';

const { key, event, K_a, K_b, K_LEFT, KEYDOWN } = pygame;

describe('key names', () => {
  it.each([
    [pygame.K_RETURN, 'return', 'Return'],
    [pygame.K_LSHIFT, 'left shift', 'Left Shift'],
    [pygame.K_LGUI, 'left meta', 'Left GUI'],
    [pygame.K_KP_0, '[0]', 'Keypad 0'],
    [pygame.K_KP_ENTER, 'enter', 'Keypad Enter'],
    [K_a, 'a', 'A'],
    [0xe9, '', 'é'],
  ])('calls %i "%s", or "%s" as SDL does', (code, name, sdl_name) => {
    expect([key.name(code), key.name(code, { use_compat: false })]).toEqual([name, sdl_name]);
  });

  it('finds every key again by either name, in any case', () => {
    const codes = Object.entries(pygame).flatMap(([name, code]) => (/^K_/.test(name) && code ? [code as number] : []));
    expect(codes.map((code) => key.key_code(key.name(code).toUpperCase()))).toEqual(codes);
    expect(codes.map((code) => key.key_code(key.name(code, false)))).toEqual(codes);
  });

  it.each(['', 'no such key'])('knows no key called "%s"', (name) => {
    expect(() => key.key_code(name)).toThrow(pygame.ValueError);
  });
});

describe('the keyboard', () => {
  with_window();

  it('is read by scancode, whatever the layout', () => {
    // As on a French keyboard.
    inject_device_events({ kind: 'key', down: true, key: pygame.K_z, scancode: pygame.KSCAN_W });
    event.pump();
    const [by_keycode, by_scancode] = [key.get_pressed(), key.get_pressed({ by_scancode: true })];

    expect([by_keycode[pygame.K_z], by_keycode[pygame.K_w]]).toEqual([true, false]);
    expect([by_scancode[pygame.KSCAN_W], by_scancode[pygame.KSCAN_Z], by_scancode[pygame.K_z]]).toEqual([
      true,
      false,
      false,
    ]);
    expect(key.get_just_pressed(true)[pygame.KSCAN_W]).toBe(true);
    expect(key.get_just_released(true)[pygame.KSCAN_W]).toBe(false);
  });

  it('gives a snapshot, indexed by keycode and iterated by scancode', () => {
    const world = simulated();
    world.key_down(K_LEFT);
    const held = key.get_pressed();
    world.key_up(K_LEFT);

    expect([held[K_LEFT], held[K_a], held[123456], key.get_pressed()[K_LEFT]]).toEqual([true, false, false, false]);
    expect([held.length, [...held].length, [...held].indexOf(true)]).toEqual([512, 512, pygame.KSCAN_LEFT]);
  });

  it('shows a tap as just pressed and just released, until the next pump', () => {
    simulated().type('a');
    const flags = () => [key.get_just_pressed()[K_a], key.get_just_released()[K_a], key.get_pressed()[K_a]];

    expect(flags()).toEqual([true, true, false]);
    event.get({ pump: false });
    expect(flags()).toEqual([true, true, false]);
    event.pump();
    expect(flags()).toEqual([false, false, false]);
  });

  it('gives a key the text that it typed, even when TEXTINPUT is blocked', () => {
    event.set_blocked(pygame.TEXTINPUT);
    simulated().type('!');
    expect(summarize(event.get(), 'unicode', 'mod')).toEqual([
      ['KeyDown', '', pygame.KMOD_LSHIFT],
      ['KeyDown', '!', pygame.KMOD_LSHIFT],
      ['KeyUp', '!', pygame.KMOD_LSHIFT],
      ['KeyUp', '', 0],
    ]);
  });

  it.each([
    [['left shift', '1'], '1'],
    [['left shift', 'a'], 'A'],
    [['caps lock', 'a'], 'A'],
    [['caps lock', 'left shift', 'a'], 'a'],
    [['left ctrl', 'c'], '\x03'],
    [['enter'], '\r'],
    [['escape'], '\x1b'],
    [['f1'], ''],
  ])('with text input off, makes %j the character %j', (chord, unicode) => {
    const world = simulated();
    key.stop_text_input();
    for (const name of chord) world.key_down(name);
    expect(summarize(event.get(), 'unicode').at(-1)).toEqual(['KeyDown', unicode]);
  });

  it('types again once text input is back on', () => {
    key.stop_text_input();
    key.start_text_input();
    key.set_text_input_rect([1, 2, 30, 10]);
    simulated().type('é');
    expect(summarize(event.get(), 'text')).toEqual([['TextInput', 'é']]);
  });

  it('repeats only the last key pressed, until it is released', () => {
    const world = simulated();
    key.set_repeat(100, 20);
    world.key_down(K_a);
    world.key_down(K_b);
    world.advance(140);
    world.key_up(K_b);
    world.advance(500);
    expect(summarize(event.get(KEYDOWN), 'key').map(([, code]) => code)).toEqual([K_a, K_b, K_b, K_b, K_b]);
  });

  it('takes the delay as the interval, and stops repeating with no delay', () => {
    const world = simulated();
    key.set_repeat(30);
    expect(key.get_repeat()).toEqual([30, 30]);
    world.key_down(K_a);
    key.set_repeat();
    world.advance(100);

    expect(event.get(KEYDOWN).length).toBe(1);
    expect(() => key.set_repeat(-1)).toThrow(pygame.ValueError);
  });

  it('sets the modifiers without pressing a key', () => {
    key.set_mods(pygame.KMOD_LCTRL);
    event.pump();
    expect([key.get_mods(), key.get_pressed()[pygame.K_LCTRL]]).toEqual([pygame.KMOD_LCTRL, false]);
    key.set_mods(0);
  });
});
