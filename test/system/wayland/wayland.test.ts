import { execFile, spawn } from 'node:child_process';
import * as pygame from 'tsgame';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { said } from '../../support/games.ts';
import { start_script } from '../../support/scripts.ts';
import { type Compositor, start_sway } from '../../support/sway.ts';
import { summarize } from '../setup.ts';
import { BLUE, RED, eventually, events_until } from '../x11/desktop.ts';

const { display, event, scrap } = pygame;

let sway: Compositor;

beforeAll(async () => {
  sway = await start_sway();
  Object.assign(process.env, sway.env);
});
afterEach(pygame.quit);
afterAll(() => sway.stop());

/** Draws a blue frame with a red pixel at (1, 1), until the screen has these colours. */
function expect_frame(...spots: [x: number, y: number, color: number[]][]): Promise<void> {
  return eventually(() => {
    display.get_surface().fill('blue');
    display.get_surface().set_at([1, 1], 'red');
    display.flip();
    const color_at = sway.capture();
    expect(spots.map(([x, y]) => color_at(x, y))).toEqual(spots.map(([, , color]) => color));
  });
}

/** The same for a frame of this size, in real pixels, in which each of its pixels is a square of this side. */
function expect_enlarged([width, height]: number[], side: number): Promise<void> {
  const [first, last] = [side, 2 * side - 1];
  const corner: [number, number, number[]] = [width - 1, height - 1, BLUE];
  return expect_frame([first - 1, first, BLUE], [first, first, RED], [last, last, RED], [last + 1, last, BLUE], corner);
}

/** Wayland shows a window, and gives it the focus, only when it has a frame. */
async function open_focused(): Promise<void> {
  display.set_mode([200, 100]);
  await eventually(() => (display.flip(), expect(pygame.key.get_focused()).toBe(true)));
  event.clear();
}

describe.each([1, 2])('under Wayland at scale %i', (scale) => {
  beforeAll(() => sway.go_to_screen(scale));

  function this_screen() {
    display.init();
    return { display: display.get_desktop_sizes().findIndex(([width]) => width === 1280 / scale) };
  }

  it("keeps a plain window's size in points, and its Surface's pixels", async () => {
    const screen = display.set_mode([200, 100]);
    await expect_enlarged([200 * scale, 100 * scale], scale);
    expect([display.get_driver(), screen.get_size(), display.get_pixel_scale()]).toEqual(['wayland', [200, 100], 1]);
    expect(pygame.Window.from_display_module().handle).toBe(display.get_wm_info().get('surface'));
  });

  it('gives the Surface every real pixel with allow_high_dpi', async () => {
    const screen = display.set_mode([200, 100], { allow_high_dpi: true });
    await expect_enlarged([200 * scale, 100 * scale], 1);
    expect([screen.get_size(), display.get_pixel_scale()]).toEqual([[200 * scale, 100 * scale], scale]);
    expect(display.get_window_size()).toEqual([200, 100]);
  });

  it('enlarges SCALED art once, so that fullscreen can use an odd number of real pixels', async () => {
    const screen = display.set_mode([256, 160], pygame.SCALED, this_screen());
    await expect_enlarged(scale === 1 ? [1280, 800] : [1024, 640], scale === 1 ? 5 : 4);
    display.toggle_fullscreen();
    await expect_enlarged([1280, 800], 5);
    expect([screen.get_size(), display.is_fullscreen()]).toEqual([[256, 160], true]);
  });

  it('fills the screen with FULLSCREEN', async () => {
    expect(display.set_mode([0, 0], pygame.FULLSCREEN, this_screen()).get_size()).toEqual([1280 / scale, 800 / scale]);
    await expect_enlarged([1280, 800], scale);
  });

  it('receives keys and text', async () => {
    await open_focused();
    sway.type('aé', '-k', 'Return');
    const presses: pygame.Event[] = [];
    await eventually(() => {
      presses.push(...event.get(pygame.KEYDOWN));
      expect(presses.at(-1)).toMatchObject({ key: pygame.K_RETURN, unicode: '\r' });
    });
    expect(presses[0]).toMatchObject({ key: pygame.K_a, unicode: 'a' });
    expect(event.get(pygame.TEXTINPUT).map(({ text }) => text)).toEqual(['a', 'é']);
  });

  it('shares the clipboard with another program', async () => {
    await open_focused();
    // A compositor takes a window's clipboard only after that window has had input.
    sway.type('c');
    await events_until(pygame.KEYUP);
    scrap.put_text('größe ✓');
    event.pump();
    let pasted = '';
    await eventually(() => {
      execFile('wl-paste', ['--no-newline'], (_, stdout) => (pasted ||= stdout));
      expect(pasted).toBe('größe ✓');
    });

    const other = spawn('wl-copy', ['--foreground', 'from outside'], { stdio: 'ignore' });
    onTestFinished(() => void other.kill());
    await eventually(() => expect(scrap.get_text()).toBe('from outside'));
  });
});

describe('under Wayland', () => {
  it('gives a move to a screen of another scale as a resize', async () => {
    sway.go_to_screen(1);
    const screen = display.set_mode([200, 100], { allow_high_dpi: true });
    await expect_enlarged([200, 100], 1);
    event.clear();
    sway.go_to_screen(2);

    await expect_enlarged([400, 200], 1);
    expect(summarize(event.get(pygame.VIDEORESIZE), 'size')).toEqual([['VideoResize', [200, 100]]]);
    expect([screen.get_size(), display.get_pixel_scale()]).toEqual([[400, 200], 2]);
  });

  it.each([0, pygame.SCALED])('gives one error where there is no driver for EGL, with flags %i', async (flags) => {
    const source = `try { pygame.display.set_mode([64, 48], ${flags}); } catch (failure) { say(failure.message); }`;
    const game = start_script(source, { ...sway.env, __EGL_VENDOR_LIBRARY_FILENAMES: '/missing.json' });
    expect([await game.ended, said(game)]).toEqual([0, [expect.stringContaining('needs EGL and OpenGL')]]);
  });

  it('sends QUIT when the compositor ends, and gives one error when there is none', async () => {
    const other = await start_sway();
    const source = `try { pygame.display.set_mode([64, 48]); } catch (failure) { say(failure.message); process.exit(); }
      for (let frame = 0; !pygame.event.peek(pygame.QUIT); frame++) {
        pygame.display.flip();
        pygame.time.wait(5);
        if (frame === 5) say('open');
      }
      pygame.quit();`;
    const game = start_script(source, other.env);
    await game.printed('open');
    await other.stop();
    expect(await game.ended, game.output).toBe(0);

    const late = start_script(source, other.env);
    expect([await late.ended, said(late)]).toEqual([
      0,
      [expect.stringMatching(/wayland not available, so there is no/)],
    ]);
  });
});
