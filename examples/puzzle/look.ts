// Colours, text, rounded shapes and the look of the menus.
import * as pygame from 'tsgame';
import type { ContainerKeywords } from 'tsgame/ui';

export const SCREEN = new pygame.Rect(0, 0, 520, 660);
export const COLORS = { ink: '#f4f1ff', faint: '#9a94c7', accent: '#ffc857', panel: '#2c2858', well: '#1c1940' };

/** The keywords of every menu's Column. */
export const MENU: ContainerKeywords = {
  anchor: 'midbottom',
  margin: 44,
  width: 300,
  panel: false,
  theme: {
    font_size: 22,
    control_height: 52,
    gap: 12,
    radius: 12,
    text: COLORS.ink,
    faint_text: COLORS.faint,
    panel: COLORS.well,
    button: COLORS.panel,
    well: COLORS.well,
    accent: COLORS.accent,
    focus: COLORS.accent,
  },
};

export function draw_panel(target: pygame.Surface, rect: pygame.RectLike, color: pygame.ColorLike): void {
  pygame.paint.rect(target, color, rect, { border_radius: 12 });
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
  const image = new pygame.Surface([side, side], pygame.SRCALPHA);
  draw_panel(image, [0, 0, side, side], color.lerp(COLORS.well, 0.35));
  draw_panel(image, [0, 0, side, side - 6], color);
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
