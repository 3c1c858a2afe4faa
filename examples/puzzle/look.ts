// Colours, text and rounded shapes.
import * as pygame from 'tsgame';

export const SCREEN = new pygame.Rect(0, 0, 520, 660);
export const COLORS = { ink: '#f4f1ff', faint: '#9a94c7', accent: '#ffc857', panel: '#2c2858', well: '#1c1940' };

/** `draw.rect` has hard edges, so shapes are drawn this many times too large and then shrunk. */
const OVERSAMPLING = 4;

const panels = new Map<string, pygame.Surface>();

/** A rounded rectangle with smooth edges. It is shared, so copy it before drawing on it. */
export function panel(width: number, height: number, color: string): pygame.Surface {
  const key = `${width} ${height} ${color}`;
  if (!panels.has(key)) {
    const large = new pygame.Surface([width * OVERSAMPLING, height * OVERSAMPLING], pygame.SRCALPHA);
    // Shrinking mixes in the colour of transparent pixels too, and black ones would leave a dark rim.
    large.fill(color);
    large.fill([0, 0, 0, 255], { special_flags: pygame.BLEND_RGBA_SUB });
    pygame.draw.rect(large, color, large.get_rect(), { border_radius: 12 * OVERSAMPLING });
    panels.set(key, pygame.transform.smoothscale(large, [width, height]));
  }
  return panels.get(key)!;
}

export function draw_panel(target: pygame.Surface, rect: pygame.Rect, color: string): void {
  target.blit(panel(rect.w, rect.h, color), rect);
}

/** Draws text where `place` says, such as `{ center }`, and gives the rect that it took. */
export function write(
  target: pygame.Surface,
  text: string,
  size: number,
  color: string,
  place: pygame.RectAttributes,
): pygame.Rect {
  const image = new pygame.font.Font(null, size).render(text, true, color);
  return target.blit(image, image.get_rect(place));
}

/** A numbered tile. Each doubling turns its hue a step. */
export function tile_image(value: number, side: number, label = String(value)): pygame.Surface {
  const color = pygame.Color.from_hsva((160 + 32 * Math.log2(value)) % 360, 58, 98);
  const image = panel(side, side, color.lerp(COLORS.well, 0.35).hex).copy();
  image.blit(panel(side, side - 6, color.hex), [0, 0]);
  const size = side * Math.min(0.7, 1.75 / label.length);
  write(image, label, size, COLORS.well, { center: [side / 2, side / 2 - 2] });
  return image;
}

/** A smooth gradient: four pixels, stretched. */
export function backdrop(): pygame.Surface {
  const corners = new pygame.Surface([2, 2]);
  ['#241a52', '#12204a', '#0d0b22', '#221238'].forEach((color, i) => corners.set_at([i % 2, i >> 1], color));
  return pygame.transform.smoothscale(corners, SCREEN.size);
}
