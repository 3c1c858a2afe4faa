// A theme's font at the sizes that widgets need.
import * as pygame from '../pygame.js';

type Font = pygame.font.Font;

const MAX_POINT_SIZE = 2048;
const MAX_COPIES = 64;

const copies = new WeakMap<Font, Map<string, Font>>();
let system_font: Font | null = null;

function is_usable(font: Font): boolean {
  try {
    return font.point_size > 0;
  } catch {
    // It was made before the last `font.quit`.
    return false;
  }
}

/** The default font. As a SysFont it falls back on installed fonts, so a player's name shows in any script. */
export function default_font(): Font {
  if (system_font && is_usable(system_font)) return system_font;
  const font: Font = pygame.font.SysFont(null, 16);
  return (system_font = font);
}

/** Fallbacks keep their own size, so each is resized too. They may form a loop. */
function resized(font: Font, factor: number, done = new Map<Font, Font>()): Font {
  let copy = done.get(font);
  if (copy) return copy;
  done.set(font, (copy = font.copy()));
  copy.point_size = pygame.math.clamp(Math.round(font.point_size * factor), 1, MAX_POINT_SIZE);
  copy.set_fallbacks(font.get_fallbacks().map((fallback) => resized(fallback, factor, done)));
  return copy;
}

/** A shared copy of a font. `size` is in pixels, and `align` is a `FONT_` constant. */
export function font_at(font: Font, size: number, align: number): Font {
  const known = copies.get(font) ?? new Map<string, Font>();
  const key = `${size} ${align}`;
  let copy = known.get(key);
  if (!copy) {
    if (known.size >= MAX_COPIES) known.clear();
    copy = resized(font, size / font.point_size);
    copy.align = align;
    copies.set(font, known.set(key, copy));
  }
  return copy;
}
