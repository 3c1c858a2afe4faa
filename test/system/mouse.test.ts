import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { simulated, summarize, with_window } from './setup.ts';

const { mouse, event, cursors } = pygame;

describe('the mouse', () => {
  with_window();

  it('adds up movement until it is read', () => {
    const world = simulated();
    world.mouse_move([10, 5]);
    world.mouse_down({ button: pygame.BUTTON_RIGHT });
    world.mouse_move([7, 9]);

    expect(summarize(event.get(pygame.MOUSEMOTION), 'rel', 'buttons')[1]).toEqual(['MouseMotion', [-3, 4], [0, 0, 1]]);
    expect([mouse.get_pos(), mouse.get_rel(), mouse.get_rel()].join(' ')).toBe('7,9 7,9 0,0');
  });

  it('has three buttons or five, which are just pressed for one pump', () => {
    const world = simulated();
    world.mouse_down({ button: pygame.BUTTON_X1 });
    const side = [false, false, false, true, false];

    expect([mouse.get_pressed(), mouse.get_pressed(5), mouse.get_just_pressed()]).toEqual([
      side.slice(0, 3),
      side,
      side,
    ]);
    world.mouse_up({ button: pygame.BUTTON_X1 });
    expect([mouse.get_just_pressed().includes(true), mouse.get_just_released()]).toEqual([false, side]);
    expect(() => mouse.get_pressed(4 as never)).toThrow(pygame.ValueError);
  });

  it('turns each vertical step of the wheel into a click', () => {
    const world = simulated();
    world.mouse_wheel(-2);
    expect(mouse.get_just_pressed()).not.toContain(true);
    world.mouse_wheel(0, 1);
    const click = [
      ['MouseButtonDown', 5],
      ['MouseButtonUp', 5],
    ];
    expect(summarize(event.get(), 'button', 'x', 'y')).toEqual([
      ...click,
      ...click,
      ['MouseWheel', 0, -2],
      ['MouseWheel', 1, 0],
    ]);
  });

  it('counts quick presses of one button in one place as a multiple click', () => {
    const world = simulated();
    const click = (options: object, wait_ms = 100) => {
      world.click(options);
      world.advance(wait_ms);
      return summarize(event.get([pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP]), 'clicks').map(([, count]) => count);
    };

    expect([click({ pos: [1, 1] }), click({ pos: [9, 9] }), click({}, 500)].join(' ')).toBe('1,1 2,2 3,3');
    expect([click({}), click({ pos: [50, 9] }), click({ button: pygame.BUTTON_RIGHT })].join(' ')).toBe('1,1 1,1 1,1');
    expect([click({ clicks: 7 }), click({ clicks: 1 })].join(' ')).toBe('7,7 1,1');
    expect(() => world.click({ clicks: 0 })).toThrow(pygame.ValueError);
  });

  it("gives the wheel's events the pointer's position", () => {
    const world = simulated();
    world.mouse_wheel(1, { pos: [7, 9] });
    world.mouse_wheel(1);

    expect(summarize(event.get(pygame.MOUSEWHEEL), 'pos')).toEqual(Array(2).fill(['MouseWheel', [7, 9]]));
    expect(summarize(event.get(pygame.MOUSEBUTTONDOWN), 'clicks')).toEqual(Array(2).fill(['MouseButtonDown', 1]));
  });

  it('shows set_pos after a pump', () => {
    mouse.set_pos(3, 4);
    expect(mouse.get_pos()).toEqual([0, 0]);
    event.pump();
    expect([mouse.get_pos(), mouse.get_focused()]).toEqual([[3, 4], true]);
  });

  it('is relative while it is both hidden and grabbed', () => {
    expect(mouse.set_visible(false)).toBe(true);
    expect(mouse.get_relative_mode()).toBe(false);
    event.set_grab(true);
    expect([event.get_grab(), mouse.get_relative_mode()]).toEqual([true, true]);
    expect(mouse.set_visible(true)).toBe(false);
    expect(mouse.get_relative_mode()).toBe(false);
    mouse.set_relative_mode(true);
    expect(mouse.get_visible()).toBe(false);
  });

  it('remembers its cursor, and keeps it when another is refused', () => {
    expect(mouse.get_cursor().data).toEqual([pygame.SYSTEM_CURSOR_ARROW]);
    mouse.set_cursor(cursors.diamond);

    expect(() => mouse.set_cursor([4, 0], new pygame.Surface([4, 4]))).toThrow(pygame.error);
    expect(() => mouse.set_cursor([0, 0], new pygame.Surface([4000, 4]))).toThrow(/at most 1024 pixels/);
    expect(() => mouse.set_system_cursor(pygame.SYSTEM_CURSOR_HAND)).toThrow(pygame.error);
    expect(mouse.get_cursor().equals(cursors.diamond)).toBe(true);
  });
});
