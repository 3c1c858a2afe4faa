import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { start_script } from '../../support/scripts.ts';
import { summarize } from '../setup.ts';
import { IS_SDL2_COMPAT } from '../../support/platform.ts';
import {
  BLACK,
  BLUE,
  RED,
  eventually,
  events_until,
  expect_pixels,
  open_focused,
  with_x_server,
  x,
} from './desktop.ts';

const { display, event } = pygame;

with_x_server();

describe('a game in a real window', () => {
  it('draws what a real key and a real click ask for, from a blocking loop', async () => {
    const game = start_script(`
      const screen = pygame.display.set_mode([200, 100]);
      pygame.display.set_caption('Painter');
      say('open');
      for (let event; (event = pygame.event.wait()).type !== pygame.QUIT; pygame.display.flip()) {
        if (event.type === pygame.WINDOWFOCUSGAINED) say('focused');
        if (event.type === pygame.KEYDOWN && event.key === pygame.K_b) screen.fill('blue');
        if (event.type === pygame.MOUSEBUTTONDOWN) screen.fill('red', [...event.pos, 5, 5]);
      }`);
    await game.printed('open');
    x.xdotool('windowfocus', x.find_window('Painter'));
    await game.printed('focused');
    x.xdotool('key', 'b', 'mousemove', 120, 40, 'click', 1, 'mousemove', 900, 700);

    await expect_pixels([119, 40, BLUE], [120, 40, RED], [124, 44, RED], [125, 44, BLUE], [200, 40, BLACK]);
    game.child.kill('SIGINT');
    expect(await game.ended).toBe(0);
  });
});

describe('display under X11', () => {
  it('shows only the rects that update is given', async () => {
    const { screen } = await open_focused([100, 100]);
    screen.fill('blue');
    display.flip();
    screen.fill('red');
    display.update(null);
    display.update([]);
    display.update([[-5, -5, 10, 10], null, new pygame.Rect(90, 90, 1e6, 1e6), [500, 500, 5, 5]]);
    display.update(20, 20, 2, 2);
    display.update([30, 30], [2, 2]);
    display.update({ rect: [40, 40, 2, 2] });

    await expect_pixels([4, 4, RED], [5, 5, BLUE], [99, 99, RED], [21, 21, RED], [31, 31, RED], [41, 41, RED]);
  });

  it('shows every kind of change, however often it has flipped without one', async () => {
    const { screen } = await open_focused([100, 100]);
    const part = screen.subsurface([0, 0, 10, 10]);
    let held;
    const changes = [
      (color) => screen.fill(color),
      (color) => screen.set_at([0, 0], color),
      (color) => part.fill(color),
      (color) => (screen.fill(color), display.update([50, 50, 1, 1])),
      (color) =>
        pygame.draw.aalines(screen, color, false, [
          [0, 0],
          [9, 0],
        ]),
      (color) => (held ??= screen.get_buffer()).set(color.toReversed()),
      (color) => held.set(color.toReversed()),
    ];
    for (const [i, change] of changes.entries()) {
      const color = [30 * i, 200, 7];
      change(color);
      display.flip();
      display.flip();
      await expect_pixels([0, 0, color]);
    }
  });

  it('shows its picture again when it is uncovered, with no flip', async () => {
    const { screen, id } = await open_focused([100, 100]);
    screen.fill('red');
    display.flip();
    x.xdotool('windowunmap', '--sync', id, 'windowmap', '--sync', id);

    const names = summarize(await events_until(pygame.WINDOWEXPOSED)).flat();
    expect(names.filter((name) => name === 'VideoExpose').length).toBe(1);
    await expect_pixels([50, 50, RED]);
  });

  it('with RESIZABLE, gives the same surface the new size', async () => {
    const { screen, id } = await open_focused([100, 100], pygame.RESIZABLE);
    screen.fill('red');
    x.xdotool('windowsize', id, 300, 200);

    const events = summarize(await events_until(pygame.VIDEORESIZE), 'size', 'x').filter(([name]) =>
      /size/i.test(`${name}`),
    );
    const [changed, ...resized] = [
      ['WindowSizeChanged', 300],
      ['VideoResize', [300, 200]],
      ['WindowResized', 300],
    ];
    expect(events).toEqual(IS_SDL2_COMPAT ? [...resized, changed] : [changed, ...resized]);
    expect([screen.get_size(), screen.get_at([0, 0]).r]).toEqual([[300, 200], 0]);
    screen.fill('blue');
    display.flip();
    await expect_pixels([299, 199, BLUE]);
  });

  it('changes mode in the same window, with no VIDEORESIZE', async () => {
    const { screen, id } = await open_focused([100, 100], pygame.RESIZABLE);
    display.set_mode([50, 50], pygame.RESIZABLE);
    display.set_mode([300, 200], pygame.RESIZABLE | pygame.NOFRAME).fill('red');
    display.flip();

    await expect_pixels([299, 199, RED]);
    expect([x.find_window('pygame window'), event.peek(pygame.VIDEORESIZE), screen.get_size()]).toEqual([
      id,
      false,
      [300, 200],
    ]);
  });

  it("with SCALED, centres a whole multiple and gives the mouse in the surface's pixels", async () => {
    const { screen, id } = await open_focused([300, 200], pygame.SCALED | pygame.RESIZABLE);
    screen.fill('blue');
    screen.set_at([1, 1], 'red');
    display.flip();
    await expect_pixels([2, 2, BLUE], [3, 3, RED], [5, 5, RED], [6, 6, BLUE], [899, 599, BLUE]);

    x.xdotool('windowsize', id, 700, 500);
    await events_until(pygame.VIDEORESIZE);
    display.flip();
    await expect_pixels([49, 50, BLACK], [50, 50, BLUE], [52, 52, RED], [650, 100, BLACK]);
    expect([screen.get_size(), display.get_window_size()].join(' ')).toBe('300,200 700,500');

    x.xdotool('mousemove', 150, 90);
    await eventually(() => expect(pygame.mouse.get_pos()).toEqual([50, 20]));
    pygame.mouse.get_rel();
    x.xdotool('mousemove', 30, 100);
    await eventually(() => expect(pygame.mouse.get_pos()).toEqual([0, 25]));
    expect(summarize(event.get(pygame.MOUSEMOTION), 'pos').at(-1)).toEqual(['MouseMotion', [-10, 25]]);
    expect(pygame.mouse.get_rel()).toEqual([-60, 5]);
  });

  it('with FULLSCREEN, stretches the picture over the desktop', async () => {
    display.set_mode([400, 200], pygame.FULLSCREEN).fill('red');
    display.flip();
    await expect_pixels([0, 127, BLACK], [0, 128, RED], [1023, 639, RED], [500, 640, BLACK]);
    expect(display.is_fullscreen()).toBe(true);
  });

  it('with integer_scale, keeps to a whole multiple in fullscreen', async () => {
    const screen = display.set_mode([300, 200], pygame.SCALED | pygame.FULLSCREEN, { integer_scale: true });
    screen.fill('red');
    display.flip();
    await expect_pixels([61, 84, BLACK], [62, 83, BLACK], [62, 84, RED], [961, 683, RED], [962, 683, BLACK]);
  });

  it.each([0, pygame.SCALED, pygame.OPENGL])(
    'with flags %i, comes back from FULLSCREEN to its place',
    async (flags) => {
      display.set_mode([600, 400], flags);
      x.xdotool('windowmove', x.find_window('pygame window'), 120, 90);
      await eventually(() => expect(display.get_window_position()).toEqual([120, 90]));
      for (const come_back of [() => display.set_mode([600, 400], flags), display.toggle_fullscreen]) {
        display.set_mode([600, 400], flags | pygame.FULLSCREEN);
        come_back();
        const geometry = () => x.xdotool('getwindowgeometry', x.find_window('pygame window'));
        await eventually(() => expect(geometry()).toMatch(/Position: 120,90 [^]*Geometry: 600x400/));
      }
    },
  );

  // SDL3 leaves fullscreen to a window manager, and this server has none.
  it.skipIf(IS_SDL2_COMPAT).each([
    ['its size', (width: number, height: number) => [width, height]],
    ['its width', (width: number) => [width, width / 2]],
  ])('stays in fullscreen when the game answers VIDEORESIZE with %s', async (_, answer) => {
    const { id } = await open_focused([200, 100], pygame.RESIZABLE);
    display.toggle_fullscreen();
    const { w, h } = (await events_until(pygame.VIDEORESIZE)).findLast(({ type }) => type === pygame.VIDEORESIZE);
    const screen = display.set_mode(answer(w, h), pygame.RESIZABLE);
    expect([display.is_fullscreen(), screen.get_width(), x.find_window('pygame window')]).toEqual([true, 1024, id]);

    display.toggle_fullscreen();
    expect([display.is_fullscreen(), display.get_window_size()]).toEqual([false, [200, 100]]);
    display.toggle_fullscreen();
    display.set_mode([200, 100], pygame.RESIZABLE);
    expect(display.is_fullscreen()).toBe(false);
  });

  it("gives mouse events in a Renderer's logical size, and get_pos in the window's", async () => {
    const renderer = new pygame.render.Renderer(new pygame.Window('Logical', [400, 200], [0, 0]));
    renderer.logical_size = [20, 20];
    x.xdotool('mousemove', 157, 31);
    const moves = summarize(await events_until(pygame.MOUSEMOTION), 'pos').filter(([name]) => name === 'MouseMotion');
    expect(moves.at(-1)).toEqual(['MouseMotion', [5, 3]]);
    expect(renderer.coordinates_from_window(pygame.mouse.get_pos()).map(Math.floor)).toEqual([5, 3]);
  });

  it('centres a fixed picture in a window that the system has made larger', async () => {
    const { screen, id } = await open_focused([100, 100]);
    x.xdotool('windowsize', id, 300, 200);
    await events_until(pygame.VIDEORESIZE);
    screen.fill('red');
    display.flip();
    await expect_pixels([49, 0, BLACK], [50, 0, RED], [249, 199, RED]);
  });

  it('moves, takes an icon of any size, and with HIDDEN is not shown', async () => {
    display.set_icon(new pygame.Surface([3000, 2000], 0, 8));
    display.set_mode([50, 50]).fill('red');
    display.set_window_position([200, 100]);
    display.flip();
    await expect_pixels([200, 100, RED], [10, 10, BLACK]);
    expect(display.get_window_position()).toEqual([200, 100]);

    display.set_mode([50, 50], pygame.HIDDEN).fill('red');
    display.flip();
    await expect_pixels([200, 100, BLACK]);
  });
});
