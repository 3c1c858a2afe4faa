import { execFile, spawn } from 'node:child_process';
import { promisify } from 'node:util';
import * as pygame from 'tsgame';
import { describe, expect, it, onTestFinished } from 'vitest';
import { summarize } from '../setup.ts';
import {
  BLACK,
  BLUE,
  RED,
  WHITE,
  eventually,
  events_until,
  expect_pixels,
  open_focused,
  with_x_server,
  x,
} from './desktop.ts';

const { event, key, mouse, scrap } = pygame;

with_x_server();

describe('a real keyboard', () => {
  it('sends the press, the text and the release, with the modifiers', async () => {
    await open_focused([100, 100]);
    x.xdotool('keydown', 'Shift_L', 'key', '10', 'keyup', 'Shift_L', 'click', 1, 'mousemove', 5, 5);
    const events = (await events_until(pygame.MOUSEMOTION)).filter(({ type }) => type >> 8 === pygame.KEYDOWN >> 8);

    expect(summarize(events, 'key', 'unicode', 'text', 'mod').filter(([name]) => name !== 'KeyMapChanged')).toEqual([
      ['KeyDown', pygame.K_LSHIFT, '', pygame.KMOD_LSHIFT],
      ['KeyDown', pygame.K_1, '!', pygame.KMOD_LSHIFT],
      ['TextInput', '!'],
      ['KeyUp', pygame.K_1, '!', pygame.KMOD_LSHIFT],
      ['KeyUp', pygame.K_LSHIFT, '', 0],
    ]);
  });

  it('repeats the text of a held key but not its KEYDOWN, and releases it when focus is lost', async () => {
    await open_focused([100, 100]);
    x.xdotool('keydown', 'a');
    onTestFinished(() => void x.xdotool('keyup', 'a'));
    let typed = 0;
    await eventually(() => expect((typed += event.get(pygame.TEXTINPUT).length)).toBeGreaterThan(2));
    expect([event.get(pygame.KEYDOWN).length, key.get_pressed()[pygame.K_a]]).toEqual([1, true]);

    new pygame.Window('Other', [10, 10], [500, 500]);
    x.xdotool('windowfocus', x.find_window('Other'));
    const events = summarize(await events_until(pygame.WINDOWFOCUSLOST), 'gain', 'state').map(String);
    expect(events.join(' ')).toMatch(/KeyUp .*ActiveEvent,0,2 WindowFocusLost/);
  });
});

describe('a real mouse', () => {
  it('numbers the wheel 4 and 5, and the side buttons 6 and 7', async () => {
    await open_focused([100, 100]);
    x.xdotool('mousemove', 30, 40, 'click', 4, 'mousedown', 8, 'click', 3);
    onTestFinished(() => void x.xdotool('mouseup', 8));
    await eventually(() => expect(mouse.get_pressed(5)).toEqual([false, false, false, true, false]));
    const buttons: unknown[] = [];
    await eventually(() =>
      expect(buttons.push(...summarize(event.get(pygame.MOUSEBUTTONDOWN), 'button', 'pos'))).toBe(3),
    );

    expect(buttons).toEqual([4, 6, 3].map((button) => ['MouseButtonDown', button, [30, 40]]));
    expect(summarize(event.get(pygame.MOUSEWHEEL), 'y', 'precise_y', 'flipped')).toEqual([['MouseWheel', 1, 1, false]]);
    expect(mouse.get_focused()).toBe(true);
  });

  it('counts a double click, and gives the wheel a position', async () => {
    await open_focused([100, 100]);
    x.xdotool('mousemove', 30, 40, 'click', '--repeat', 2, '--delay', 1, 1, 'click', 5);
    const events = (await events_until(pygame.MOUSEWHEEL)).filter(({ type }) => type !== pygame.MOUSEBUTTONUP);

    expect(summarize(events, 'clicks', 'pos').slice(-4)).toEqual([
      ['MouseButtonDown', 1, [30, 40]],
      ['MouseButtonDown', 2, [30, 40]],
      ['MouseButtonDown', 1, [30, 40]],
      ['MouseWheel', [30, 40]],
    ]);
  });

  it('is moved by set_pos, and can be found outside the window', async () => {
    await open_focused([100, 100]);
    expect([mouse.get_pos({ desktop: true }), mouse.get_pressed(3, true)]).toEqual([
      [1023, 767],
      [false, false, false],
    ]);
    mouse.set_pos([12, 34]);
    await eventually(() => expect(mouse.get_pos()).toEqual([12, 34]));
    expect(x.xdotool('getmouselocation')).toMatch(/^x:12 y:34 /);
  });

  it('is confined by a grab, and is relative once it is also hidden', async () => {
    await open_focused([100, 100]);
    event.set_grab(true);
    x.xdotool('mousemove', 500, 500);
    expect(x.xdotool('getmouselocation')).toMatch(/^x:99 y:99 /);

    mouse.set_visible(false);
    event.pump();
    mouse.get_rel();
    let moved = 0;
    await eventually(() => {
      x.xdotool('mousemove_relative', 40, 0);
      expect((moved += mouse.get_rel()[0])).toBeGreaterThan(200);
    });
  });

  it('shows the cursor that it is given', async () => {
    const { screen } = await open_focused([100, 100]);
    screen.fill('blue');
    pygame.display.flip();
    x.xdotool('mousemove', 50, 50);

    mouse.set_cursor([8, 8], [1, 0], ...pygame.cursors.compile(Array(8).fill('X.      ')));
    await expect_pixels([49, 50, BLACK], [50, 50, WHITE], [51, 50, BLUE]);
    const picture = new pygame.Surface([4, 4]);
    picture.fill('red', [0, 0, 2, 4]);
    picture.set_colorkey('black');
    mouse.set_cursor([0, 0], picture);
    await expect_pixels([49, 50, BLUE], [51, 50, RED], [52, 50, BLUE]);
    mouse.set_cursor(pygame.SYSTEM_CURSOR_CROSSHAIR);
    mouse.set_visible(false);
    await expect_pixels([50, 50, BLUE]);
  });
});

describe('the real clipboard', () => {
  it('gives text to another program', async () => {
    await open_focused([100, 100]);
    scrap.put_text('größe ✓');
    let pasted = '';
    void promisify(execFile)('xclip', ['-o', '-selection', 'clipboard']).then(({ stdout }) => (pasted = stdout));
    await eventually(() => expect(pasted).toBe('größe ✓'));
  });

  it('takes text from another program, and so loses its own data', async () => {
    await open_focused([100, 100]);
    scrap.init();
    scrap.put(pygame.SCRAP_BMP, Uint8Array.of(1));
    const other = spawn('xclip', ['-quiet', '-selection', 'clipboard'], { stdio: ['pipe', 'ignore', 'ignore'] });
    onTestFinished(() => void other.kill());
    other.stdin.end('from outside');

    await eventually(() => expect(scrap.get_text()).toBe('from outside'));
    expect([scrap.lost(), scrap.get(pygame.SCRAP_BMP)]).toEqual([true, null]);
  });
});
