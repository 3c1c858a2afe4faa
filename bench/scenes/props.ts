// What the scenes are made of, line for line as in props.py.
import * as pygame from 'tsgame';

/** Draws frame number n. */
export type Frame = (n: number) => void;
/** Sets itself up. */
export type Scene = (screen: pygame.Surface) => Frame;

export const [WIDTH, HEIGHT] = [1280, 720];
export const FONT_FILE = new URL('../../dist/fonts/Arimo-Bold.ttf', import.meta.url);
let seed = 1;

/** Makes what follows the same, whatever scenes came before. */
export function reseed(): void {
  seed = 1;
}

export function random(below: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
}

export function many<T>(count: number, make: () => T): T[] {
  return Array.from({ length: count }, make);
}

export function color(): number[] {
  return [random(256), random(256), random(256)];
}

export function position(): [number, number] {
  return [random(WIDTH - 64), random(HEIGHT - 64)];
}

/** A disc with a soft edge. */
export function ball(size: number): pygame.Surface {
  const image = new pygame.Surface([size, size], pygame.SRCALPHA);
  const [r, g, b] = color();
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const inside = size * size - (2 * x + 1 - size) ** 2 - (2 * y + 1 - size) ** 2;
      image.set_at(
        [x, y],
        [
          (r + 3 * x) % 256,
          (g + 3 * y) % 256,
          b,
          Math.max(0, Math.min(255, Math.floor((inside * 600) / (size * size)))),
        ],
      );
    }
  }
  return image.convert_alpha();
}

export function picture(width: number, height: number, flags = 0): pygame.Surface {
  const image = new pygame.Surface([width, height], flags);
  for (let i = 0; i < 2000; i++) image.fill([...color(), random(256)], [random(width), random(height), 40, 40]);
  return image;
}

export function keyed_ball(size: number): pygame.Surface {
  const image = new pygame.Surface([size, size]);
  image.fill('magenta');
  pygame.draw.circle(image, color(), [size / 2, size / 2], size / 2);
  image.set_colorkey('magenta');
  return image;
}

/** Shows a count, so that the frames can be compared and the work cannot be skipped. */
export function show(screen: pygame.Surface, count: number): void {
  screen.set_at([0, 0], [count % 256, Math.floor(count / 256) % 256, 0]);
}
