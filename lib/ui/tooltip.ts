import { Rect, type Surface } from '../pygame.js';
import { Caption } from './caption.js';
import type { Widget } from './widget.js';

const DELAY_MS = 500;
/** In points. */
const MAX_WIDTH = 260;

/** Where a box goes that belongs to a widget: below it, or above if only that has room, and within `area`. */
export function beside(owner: Rect, size: readonly [number, number], gap: number, area: Rect): Rect {
  const rect = new Rect([0, 0], size).move_to({ midtop: [owner.centerx, owner.bottom + gap] });
  if (rect.bottom > area.bottom && owner.top - area.top > area.bottom - owner.bottom) rect.bottom = owner.top - gap;
  return rect.clamp(area);
}

/** Shows the tooltip of the widget on which the pointer or the focus rests. */
export class Tooltip {
  readonly #caption = new Caption('wrap');
  #owner: Widget | null = null;
  #due_ms = 0;

  /** Hides it until another widget's turn. */
  dismiss(): void {
    this.#due_ms = Infinity;
  }

  draw(surface: Surface, owner: Widget | null, now_ms: number): void {
    if (owner !== this.#owner) [this.#owner, this.#due_ms] = [owner, now_ms + DELAY_MS];
    if (!owner || now_ms < this.#due_ms) return;
    const style = owner._style;
    const [area, margin] = [surface.get_rect(), style.px(8)];
    this.#caption.set(style.font_at(style.values.font_size * 0.875), owner.tooltip);
    const height = this.#caption.fit(Math.min(style.px(MAX_WIDTH), area.w - 2 * margin));
    const rect = beside(owner._rect, [this.#caption.width + 2 * margin, height + 2 * margin], margin, area);
    style.fill(surface, 'tooltip', rect);
    this.#caption.draw(surface, style.inks.text, rect.inflate(-2 * margin, 0), true);
  }
}
