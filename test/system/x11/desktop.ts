// Runs a file's tests in real windows, on a private X server with no window manager.
import * as pygame from 'tsgame';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { type XServer, start_xvfb } from '../../support/xvfb.ts';
import { PATIENCE_MS } from '../../support/platform.ts';

export const [BLACK, WHITE, RED, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];

export let x: XServer;

export function with_x_server(): void {
  beforeAll(async () => {
    x = await start_xvfb();
    Object.assign(process.env, x.env, { SDL_VIDEO_WINDOW_POS: '0,0' });
  });
  beforeEach(() => {
    x.xdotool('mousemove', 1023, 767);
    pygame.display.init();
  });
  afterEach(pygame.quit);
  afterAll(() => x.stop());
}

/** Pumps until a check passes, since X is asynchronous. */
export function eventually(check: () => void): Promise<void> {
  const pump_and_check = () => {
    pygame.event.pump();
    check();
  };
  return vi.waitFor(pump_and_check, { timeout: PATIENCE_MS, interval: 10 });
}

/** Waits for an event of this type, and then returns all events. */
export async function events_until(type: number): Promise<pygame.Event[]> {
  await eventually(() => expect(pygame.event.peek(type, false)).toBe(true));
  return pygame.event.get({ pump: false });
}

/** Waits for the X screen to have these colours at these positions. */
export function expect_pixels(...spots: [x: number, y: number, color: number[]][]): Promise<void> {
  return eventually(() => {
    const color_at = x.capture();
    expect(spots.map(([left, top]) => color_at(left, top))).toEqual(spots.map(([, , color]) => color));
  });
}

/** Opens the display's window in the screen's corner, with the keyboard's focus and an empty queue. */
export async function open_focused(size: [number, number], flags = 0): Promise<{ screen: pygame.Surface; id: string }> {
  const screen = pygame.display.set_mode(size, flags);
  const id = x.find_window('pygame window');
  x.xdotool('windowfocus', id);
  await eventually(() => expect(pygame.key.get_focused()).toBe(true));
  pygame.event.clear();
  return { screen, id };
}
