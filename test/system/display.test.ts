import * as pygame from 'tsgame';
import { afterEach, describe, expect, it } from 'vitest';

const { display, event, SCALED } = pygame;

afterEach(pygame.quit);

describe('display.set_mode', () => {
  it('starts the display, and gives a 32-bit surface without alpha whatever is asked', () => {
    expect([display.get_init(), display.get_surface(), display.get_active()]).toEqual([false, null, false]);
    const screen = display.set_mode([30, 20], pygame.SRCALPHA, 8);

    expect([screen.get_bitsize(), screen.get_masks()[3], display.get_driver()]).toEqual([32, 0, 'dummy']);
    expect([display.get_init(), display.get_active(), pygame.key.get_focused()]).toEqual([true, true, true]);
    expect(display.get_surface()).toBe(screen);
  });

  it.each([0, pygame.RESIZABLE, SCALED, pygame.FULLSCREEN])('with flags %i, resets the same object', (flags) => {
    const screen = display.set_mode([30, 20]);
    screen.fill('red');
    screen.set_clip([1, 1, 2, 2]);

    expect(display.set_mode([50, 40], flags)).toBe(screen);
    expect(event.peek(pygame.VIDEORESIZE)).toBe(false);
    expect([...screen.get_clip(), ...screen.get_at([0, 0])]).toEqual([0, 0, 50, 40, 0, 0, 0, 255]);
  });

  it("uses the desktop's width or height for a 0", () => {
    expect(display.set_mode([0, 30]).get_size()).toEqual([1024, 30]);
    expect(display.set_mode().get_size()).toEqual(display.get_desktop_sizes()[0]);
  });

  it('with SCALED, opens the largest whole multiple that fits, and uses vsync', () => {
    display.set_mode([300, 200], SCALED, { vsync: 1 });
    expect([display.get_window_size(), display.is_vsync()]).toEqual([[900, 600], true]);
    display.set_mode([2000, 200], SCALED);
    expect(display.get_window_size()).toEqual([2000, 200]);
    display.set_mode([300, 200], { vsync: 1 });
    expect(display.is_vsync()).toBe(false);
  });

  it('reports its flags', () => {
    expect(display.set_mode([8, 8], pygame.RESIZABLE | pygame.NOFRAME).get_flags()).toBe(0x30);
    const screen = display.set_mode([8, 8], pygame.HIDDEN);
    expect([screen.get_flags(), display.get_active(), display.is_fullscreen()]).toEqual([0, false, false]);
    display.toggle_fullscreen();
    expect([screen.get_flags(), display.is_fullscreen(), screen.get_size()]).toEqual([2 ** 31, true, [8, 8]]);
  });

  it.each([
    [[[-1, 5]], /size must be from 0/],
    [[[0, 5], SCALED], /size must be from 1/],
    [[[20000, 5]], /to 16384 pixels/],
    // The second wording is sdl2-compat's.
    [[[5, 5], pygame.OPENGL], /OpenGL support is .* not available|Invalid window/],
    [[[5, 5], { display: 1 }], /display must be from 0 to 0/],
  ])('refuses %j, and leaves the window as it was', (given, message) => {
    const screen = display.set_mode([4, 4]);
    screen.fill('red');
    const attempt = () => display.set_mode(...(given as []));

    expect(attempt).toThrow(pygame.error);
    expect(attempt).toThrow(message);
    expect(screen.get_at([3, 3]).r).toBe(255);
  });

  it('invalidates subsurfaces when it shrinks, and the surface at quit', () => {
    const screen = display.set_mode([30, 20]);
    const early = screen.subsurface([20, 10, 5, 5]);
    display.set_mode([4, 4]);
    expect(() => early.fill('red')).toThrow(pygame.error);

    const late = screen.subsurface([0, 0, 2, 2]);
    display.quit();
    for (const surface of [screen, late]) expect(() => surface.get_at([0, 0])).toThrow(/display has quit/);
    expect(display.set_mode([4, 4])).not.toBe(screen);
  });
});

describe('display', () => {
  it('needs set_mode before any call on the window', () => {
    expect(display.flip).toThrow(/video system not initialized/);
    display.init();
    const calls = [display.flip, display.update, display.iconify, display.get_window_size, display.set_palette];
    for (const call of calls) expect(() => call()).toThrow(/no video mode has been set/);
  });

  it('refuses to update an area that is not a rect', () => {
    display.set_mode([8, 8]);
    for (const given of [5, 'all', [1, 2, 3], [[1, 2, 3, 4], 'x'], {}]) {
      expect(() => display.update(given as never)).toThrow(pygame.ValueError);
    }
  });

  it('keeps a caption and a screensaver setting from before init', () => {
    expect([display.get_caption(), display.get_allow_screensaver()]).toEqual([[], false]);
    display.set_caption('Größe %s', 'ignored');
    display.set_allow_screensaver();
    display.set_mode([8, 8]);
    expect([display.get_caption(), display.get_allow_screensaver()]).toEqual([['Größe %s', 'Größe %s'], true]);

    display.set_allow_screensaver(false);
    expect(display.get_allow_screensaver()).toBe(false);
    expect(() => display.set_caption('x'.repeat(5000))).toThrow(/at most 4096 characters/);
  });

  it('describes the desktop, and then the mode', () => {
    display.init();
    expect(display.Info()).toMatchObject({ current_w: 1024, current_h: 768, bitsize: 32, shifts: [16, 8, 0, 0] });
    expect([display.get_num_displays(), display.list_modes()]).toEqual([1, [[1024, 768]]]);
    expect([display.mode_ok([640, 480]), display.mode_ok([-1, 480])]).toEqual([24, 0]);
    display.set_mode([30, 20]);
    expect(display.Info()).toMatchObject({ current_w: 30, current_h: 20 });
    expect(display.get_desktop_refresh_rates()).toEqual([display.get_current_refresh_rate()]);
    expect(display.get_caption()[0]).toBe('pygame window');
  });

  it('has no gamma or palette without a screen, but still checks the arguments', () => {
    display.set_mode([8, 8]);
    const ramp = Array(256).fill(0);
    expect([display.set_gamma(1.5), display.set_gamma_ramp(ramp, ramp, ramp)]).toEqual([false, false]);
    expect(() => display.set_gamma(1, -1)).toThrow(/green must be at least 0/);
    expect(() => display.set_gamma_ramp(ramp, ramp, [1])).toThrow(/blue must be 256 numbers/);
    expect(() => display.set_palette(['red'])).toThrow(/has no palette/);
  });

  it.each([
    [{ message_type: 'loud' }, pygame.ValueError],
    [{ buttons: [] }, TypeError],
    [{ buttons: Array(9).fill('OK') }, pygame.ValueError],
    [{ return_button: 1 }, pygame.IndexError],
    [{ escape_button: -2 }, pygame.IndexError],
    [{ parent_window: 1 }, TypeError],
  ])('refuses a message box with %j', (options, kind) => {
    expect(() => display.message_box('Title', options as never)).toThrow(kind);
  });
});
