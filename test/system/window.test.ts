import * as pygame from 'tsgame';
import { afterEach, describe, expect, it } from 'vitest';

const { Window } = pygame;

afterEach(pygame.quit);

describe('Window.from_display_module', () => {
  const { display, event } = pygame;

  it("is the display's window, and stays so when set_mode replaces that", () => {
    display.init();
    expect(Window.from_display_module).toThrow('call display.set_mode() first');
    const screen = display.set_mode([30, 20], pygame.RESIZABLE);
    const [window, other] = [Window.from_display_module(), new Window()];
    window.title = 'Renamed';
    window.size = [50, 40];

    expect([display.get_caption()[0], screen.get_size(), window.id === other.id]).toEqual(['Renamed', [50, 40], false]);
    expect(event.get(pygame.WINDOWSIZECHANGED).map((each) => each.window === window)).toContain(true);
    display.set_mode([300, 200], pygame.SCALED);
    expect([Window.from_display_module() === window, window.get_surface() === screen]).toEqual([true, true]);
    expect([window.size, window.title, window.opengl]).toEqual([[900, 600], 'Renamed', false]);
  });

  it('closes the display when it is destroyed', () => {
    display.set_mode([30, 20]);
    Window.from_display_module().destroy();
    expect(display.get_surface()).toBe(null);
    expect(display.flip).toThrow('no video mode has been set');
  });

  it('has no handles with no screen', () => {
    expect(display.get_wm_info).toThrow('video system not initialized');
    display.set_mode([30, 20]);
    expect([display.get_wm_info().size, Window.from_display_module().handle]).toEqual([0, 0]);
  });
});

describe('Window', () => {
  it('opens beside others, and the newest has the focus', () => {
    const [first, second] = [new Window(), new Window('Map', [30, 20], [5, 6], { utility: true, borderless: true })];

    expect([first.title, first.size, first.focused]).toEqual(['pygame window', [640, 480], false]);
    expect(second).toMatchObject({ position: [5, 6], utility: true, borderless: true, focused: true });
    expect(second.id).not.toBe(first.id);
    expect(pygame.display.get_surface()).toBe(null);
    expect(pygame.event.get(pygame.WINDOWSHOWN).map(({ dict }) => dict.get('window'))).toEqual([first, second]);
  });

  it('has one surface, which follows its size and gives convert a format', () => {
    const window = new Window({ size: [30, 20] });
    expect(() => window.flip()).toThrow(/call get_surface/);
    const surface = window.get_surface();
    window.size = [50, 40];
    surface.fill('red');
    pygame.event.pump();

    expect(window.get_surface()).toBe(surface);
    expect([surface.get_size(), surface.get_at([49, 39]).r]).toEqual([[50, 40], 255]);
    expect(new pygame.Surface([1, 1], 0, 8).convert().get_bitsize()).toBe(32);
  });

  it('stays within its size limits, which must not cross', () => {
    const window = new Window({ size: [30, 20], resizable: true });
    window.minimum_size = [40, 40];
    expect(window.size).toEqual([40, 40]);
    window.maximum_size = [60, 60];
    window.size = [100, 50];
    expect(window.size).toEqual([60, 50]);

    expect(() => (window.maximum_size = [10, 60])).toThrow(pygame.ValueError);
    expect(() => (window.minimum_size = [70, 1])).toThrow(pygame.ValueError);
    expect(() => (window.minimum_size = [-1, 1])).toThrow(pygame.ValueError);
    window.maximum_size = [0, 0];
    window.size = [100, 50];
    expect([window.size, window.minimum_size, window.maximum_size].join(' ')).toBe('100,50 40,40 0,0');
  });

  it('fills the desktop, and comes back', () => {
    const window = new Window({ size: [30, 20] });
    window.set_fullscreen({ desktop: true });
    expect(window.get_surface().get_size()).toEqual([1024, 768]);
    window.set_windowed();
    expect(window.get_surface().get_size()).toEqual([30, 20]);
  });

  it.each(['destroy', 'quit'])('is an error to use after %s, as is its surface', (end) => {
    const window = new Window({ size: [8, 8] });
    const surface = window.get_surface();
    if (end === 'quit') pygame.quit();
    window.destroy();
    window.destroy();

    for (const use of [() => window.flip(), () => window.size, () => (window.title = ''), () => surface.fill('red')]) {
      expect(use).toThrow(pygame.error);
    }
  });

  it.each([
    [{ size: [0, 5] }, pygame.ValueError],
    [{ position: 7 }, TypeError],
    [{ position: [1e6, 0] }, pygame.ValueError],
    [{ shiny: true }, TypeError],
    [{ opengl: true }, pygame.error],
    [{ vulkan: true }, pygame.error],
  ])('refuses %j', (options, kind) => {
    expect(() => new Window(options as never)).toThrow(kind);
  });

  it('refuses an unknown flash, and an opacity where there is no screen', () => {
    const window = new Window();
    expect(() => window.flash(3)).toThrow(pygame.ValueError);
    expect(() => (window.opacity = 0.5)).toThrow(pygame.error);
    expect(window.opacity).toBe(1);
  });
});
