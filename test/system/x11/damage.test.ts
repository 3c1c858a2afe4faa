// Only what has changed is sent to a window, so each test compares all of the X screen with the game's Surface.
import * as pygame from 'tsgame';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PATIENCE_MS } from '../../support/platform.ts';
import { random_frames } from '../../support/random_frames.ts';
import { eventually, events_until, with_x_server, x } from './desktop.ts';

const { display, draw } = pygame;

with_x_server();

/** The first pixel of the screen that differs from the Surface's, if any. */
function first_difference(surface, scale = 1, [left, top] = [0, 0]) {
  const [color_at, bytes] = [x.capture(), pygame.image.tobytes(surface, 'RGB')];
  for (let y = 0, at = 0; y < surface.height; y++) {
    for (let column = 0; column < surface.width; column++, at += 3) {
      const [r, g, b] = color_at(left + scale * column, top + scale * y);
      if (r !== bytes[at] || g !== bytes[at + 1] || b !== bytes[at + 2]) return [column, y];
    }
  }
  return null;
}

function show_board(step) {
  const screen = display.get_surface();
  screen.fill('seagreen');
  for (let i = 0; i < 8; i++) draw.rect(screen, 'wheat', [40 * i, 30 * i, 40, 30]);
  draw.circle(screen, 'red', [20 + 37 * step, 100], 15);
  display.flip();
  return screen;
}

it('shows random runs of nearly equal frames', () => {
  for (let seed = 0; seed < 8; seed++) {
    random_frames(seed, {
      frames: 30,
      after_flip: (screen) => expect([seed, first_difference(screen)]).toEqual([seed, null]),
    });
  }
});

describe.each([
  ['a plain window', 0, false],
  ['SCALED', pygame.SCALED, false],
  ['a shader', 0, true],
])('with %s', (_, flags, has_shader) => {
  function open(more_flags = 0) {
    display.set_mode([320, 240], flags | more_flags);
    if (has_shader) display.set_shaders([new pygame.Shader('vec4 effect(vec2 uv) { return texture(screen, uv); }')]);
  }

  async function play(steps) {
    for (const step of steps) {
      const screen = show_board(step);
      const scale = display.get_window_size()[0] / screen.width;
      await eventually(() => expect(first_difference(screen, scale, display.get_window_position())).toBe(null));
    }
  }

  it('follows a piece that moves, rests and returns', async () => {
    open();
    await play([0, 1, 2, 3, 3, 4, 3, 0]);
  });

  it('shows a whole frame after one that was sent in part', async () => {
    open();
    await play([0, 1, 2, 2]);
    display.get_surface().fill('blue');
    display.update([0, 0, 200, 200]);
    await play([2]);
  });

  it.each([true, false])('is whole after being covered, when reading events is %s', async (reads_events) => {
    open();
    await play([0, 1, 2]);
    const cover = new pygame.Window({ size: [200, 200], position: [50, 50] });
    cover.get_surface().fill('black');
    cover.flip();
    cover.destroy();
    await vi.waitFor(() => {
      if (reads_events) pygame.event.pump();
      const screen = show_board(2);
      expect(first_difference(screen, display.get_window_size()[0] / screen.width)).toBe(null);
    }, PATIENCE_MS);
  });

  it('is whole after a resize, also back to the same size', async () => {
    open(pygame.RESIZABLE);
    await play([0, 1, 2]);
    const [id, size] = [x.find_window('pygame window'), display.get_window_size()];
    for (const sizes of [[[640, 480], size], [[640, 480]]]) {
      for (const each of sizes) x.xdotool('windowsize', '--sync', id, ...each);
      await eventually(() => expect(display.get_window_size()).toEqual(sizes.at(-1)));
      await play([2, 3]);
    }
  });

  it('is whole after being minimised', async () => {
    onTestFinished(await x.start_window_manager());
    open(pygame.NOFRAME);
    await play([0, 1, 2]);
    display.iconify();
    await events_until(pygame.WINDOWMINIMIZED);
    show_board(3);
    x.xdotool('windowactivate', x.find_window('pygame window'));
    await events_until(pygame.WINDOWRESTORED);
    await play([3, 4]);
  });
});
