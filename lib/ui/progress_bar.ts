import { check_number, complaint } from '../kit/checks.js';
import { type Rect, type Surface, math } from '../pygame.js';
import { type Live, current } from './arguments.js';
import type { State, Style } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In points. */
const [WIDTH, HEIGHT] = [160, 14];

/** The keywords of a ProgressBar. */
export interface ProgressBarKeywords extends WidgetKeywords {
  /** The value at which it is full. The default is 1. */
  max?: number;
}

/** Draws a track, and fills it as far as `length`. */
export function draw_bar(surface: Surface, style: Style, track: Rect, length: number, is_enabled: boolean): void {
  const state: State = is_enabled ? 'normal' : 'disabled';
  style.fill(surface, 'well', track, state);
  // The whole bar is drawn and cut off, so that a short one keeps the shape of the track's end.
  const clip = surface.get_clip();
  surface.set_clip(clip.clip(track.move_to({ w: length })));
  try {
    style.fill(surface, 'accent', track, state);
  } finally {
    surface.set_clip(clip);
  }
}

/** NaN passes, because it is what 0 of 0 gives. */
function check_progress(call: string, given: unknown): number {
  if (typeof given === 'number') return given;
  throw new TypeError(complaint(call, 'value', 'a number', given));
}

/**
 * A bar that fills from the left. A value outside its range shows as empty or full.
 *
 * @example
 * new ProgressBar(() => player.health, { max: 100, theme: { accent: 'tomato' } });
 */
export class ProgressBar extends Widget {
  readonly #max: number;
  /** In points. A label can make the widget higher than its bar. */
  readonly #thickness: number;
  #value: Live<number>;

  constructor(value: Live<number> = 0, keywords: ProgressBarKeywords = {}) {
    super('ProgressBar', keywords, ['max']);
    this.#max = check_number('ProgressBar', 'max', keywords.max ?? 1, 0);
    this.#thickness = keywords.height ?? HEIGHT;
    this.#value = typeof value === 'function' ? value : check_progress('ProgressBar', value);
  }

  /** From 0 to `max`. */
  get value(): number {
    return check_progress('ProgressBar', current(this.#value));
  }

  set value(value: Live<number>) {
    this.#value = typeof value === 'function' ? value : check_progress('ProgressBar.value', value);
  }

  /** @internal */
  override _is_solid(): boolean {
    return false;
  }

  /** @internal */
  _natural_width(): number {
    return this._style.px(WIDTH);
  }

  /** @internal */
  override _natural_height(): number {
    return this._style.px(HEIGHT);
  }

  /** @internal */
  _draw(surface: Surface): void {
    const share = math.clamp(this.value / this.#max || 0, 0, 1);
    const track = this._rect.inflate(0, Math.min(this._style.px(this.#thickness) - this._rect.h, 0));
    draw_bar(surface, this._style, track, Math.round(share * this._rect.w), this._is_enabled);
  }
}
