import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { BLACK, BLUE, RED, eventually, events_until, expect_pixels, with_x_server, x } from './desktop.ts';

const { Window } = pygame;

with_x_server();

function painted(title: string, position: [number, number], color: string): pygame.Window {
  const window = new Window(title, [100, 100], position, { resizable: true, allow_high_dpi: true });
  window.get_surface().fill(color);
  window.flip();
  return window;
}

describe('Window under X11', () => {
  it('shows each window its own picture, and tells which was clicked', async () => {
    const [left, right] = [painted('Left', [0, 0], 'red'), painted('Right', [200, 0], 'blue')];
    await expect_pixels([99, 99, RED], [200, 0, BLUE]);
    x.xdotool('mousemove', 210, 20, 'click', 1);

    const click = (await events_until(pygame.MOUSEBUTTONDOWN)).find((event) => event.type === pygame.MOUSEBUTTONDOWN);
    expect(click?.dict.get('window')).toBe(right);
    expect(click?.dict.get('pos')).toEqual([10, 20]);
    left.destroy();
    await expect_pixels([99, 99, BLACK], [200, 0, BLUE]);
  });

  it('follows a resize, and can be renamed, moved, hidden and raised', async () => {
    const window = painted('Before', [0, 0], 'red');
    window.title = 'After';
    x.xdotool('windowsize', x.find_window('After'), 150, 120);
    await eventually(() => expect(window.get_surface().get_size()).toEqual([150, 120]));
    window.get_surface().fill('red');
    window.flip();
    window.position = [300, 300];
    await expect_pixels([449, 419, RED]);

    window.hide();
    await expect_pixels([449, 419, BLACK]);
    window.show();
    painted('Cover', [300, 300], 'blue');
    await expect_pixels([350, 350, BLUE]);
    window.focus();
    await expect_pixels([350, 350, RED]);
  });

  it("has X's id as its handle, as does the display's window", () => {
    const window = painted('Own', [0, 0], 'red');
    pygame.display.set_mode([50, 50]);
    const [info, id] = [pygame.display.get_wm_info(), Number(x.find_window('pygame window'))];

    expect(window.handle).toBe(Number(x.find_window('Own')));
    expect([info.get('window'), Window.from_display_module().handle, info.get('display') > 0]).toEqual([id, id, true]);
  });

  it('holds a grab while it has the focus', async () => {
    const window = painted('Grabber', [0, 0], 'red');
    window.focus({ input_only: true });
    await eventually(() => expect(window.focused).toBe(true));
    expect(pygame.window.get_grabbed_window()).toBe(null);
    window.grab_mouse = window.grab_keyboard = window.relative_mouse = true;

    expect(window).toMatchObject({
      grab_mouse: true,
      mouse_grabbed: true,
      grab_keyboard: true,
      keyboard_grabbed: true,
    });
    expect(pygame.window.get_grabbed_window()).toBe(window);
    expect([window.relative_mouse, pygame.mouse.get_relative_mode()]).toEqual([true, true]);
  });

  it('stores the settings that only a window manager applies', () => {
    const [window, parent] = [painted('Dialog', [0, 0], 'red'), painted('Parent', [200, 0], 'blue')];
    const settings = { resizable: false, borderless: true, always_on_top: true };
    Object.assign(window, settings, { opacity: 7, mouse_rect: [1, 2, 30, 40] });
    window.set_icon(new pygame.Surface([16, 16]));
    window.set_modal_for(parent);
    window.flash(pygame.FLASH_BRIEFLY);
    for (const change of ['maximize', 'minimize', 'restore'] as const) parent[change]();

    expect(window).toMatchObject({ ...settings, opacity: 1 });
    expect([...window.mouse_rect!]).toEqual([1, 2, 30, 40]);
  });
});
