// Runs a file's tests on SDL's offscreen driver, where Mesa provides OpenGL, and reads back their frames.
import * as pygame from 'tsgame';
import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { add_hook } from '../../dist/system/hooks.js';
import { HAS_OFFSCREEN_OPENGL } from '../support/platform.ts';

export const [BLACK, WHITE, RED, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** `driver` is SDL_RENDER_DRIVER. SDL reads the environment as it was when the display started. */
export function with_offscreen(driver?: string): void {
  beforeEach(() => {
    vi.stubEnv('SDL_VIDEODRIVER', HAS_OFFSCREEN_OPENGL ? 'offscreen' : 'dummy');
    vi.stubEnv('SDL_RENDER_DRIVER', driver);
    pygame.display.init();
  });
  afterEach(() => {
    pygame.quit();
    vi.unstubAllEnvs();
  });
}

/** Calls `show`, and returns the frame that it presents, as `launch` would see it. */
export function frame_of(show: () => void = pygame.display.flip): pygame.Surface {
  let frame: pygame.Surface;
  const unhook = add_hook('flip', (presenter) => (frame = presenter.read_frame().copy()));
  onTestFinished(unhook);
  show();
  unhook();
  return frame;
}

export function colors_at(surface: pygame.Surface, ...points: [number, number][]): number[][] {
  return points.map((point) => [...surface.get_at(point)].slice(0, 3));
}

/** Red and green above blue and white. */
export function quarters(surface: pygame.Surface): pygame.Surface {
  const [width, height] = surface.get_size().map((extent) => extent / 2);
  [RED, GREEN, BLUE, WHITE].forEach((color, i) =>
    surface.fill(color, [(i % 2) * width, (i >> 1) * height, width, height]),
  );
  return surface;
}

export function corners_of(surface: pygame.Surface): number[][] {
  const [right, bottom] = surface.get_size().map((extent) => extent - 1);
  return colors_at(surface, [0, 0], [right, 0], [0, bottom], [right, bottom]);
}
