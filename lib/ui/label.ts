import { check_color, check_number } from '../kit/checks.js';
import type { Color, ColorLike, Surface } from '../pygame.js';
import { type Live, check_live_string, check_one_of, current } from './arguments.js';
import { IconCaption, type IconKeywords } from './caption.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In the order of the `FONT_` constants. */
const ALIGNS = ['left', 'center', 'right'];

/** The keywords of a Label or a Heading. */
export interface LabelKeywords extends WidgetKeywords, IconKeywords {
  /** The size of the text in points, in place of the theme's. */
  size?: number;
  /** In place of the theme's. */
  color?: ColorLike;
  /** The default is `'left'`, and `'center'` for a Heading. */
  align?: 'left' | 'center' | 'right';
}

/**
 * Text, which wraps if it is too wide.
 *
 * @example
 * const score = new Label(() => `Score: ${points}`);
 */
export class Label extends Widget {
  readonly #caption: IconCaption;
  readonly #size: number | null;
  readonly #color: Color | null;
  readonly #align: number;
  #text: Live<string>;

  constructor(text: Live<string>, keywords: LabelKeywords = {}) {
    const call = new.target.name;
    super(call, keywords, ['size', 'color', 'align', 'icon', 'icon_size']);
    const { size, color, align = this._is_heading() ? 'center' : 'left' } = keywords;
    this.#text = check_live_string(call, 'text', text);
    this.#size = size === undefined ? null : check_number(call, 'size', size, 1, 512);
    this.#color = color === undefined ? null : check_color(call, 'color', color);
    this.#align = ALIGNS.indexOf(check_one_of(call, 'align', align, ALIGNS));
    this.#caption = new IconCaption(call, keywords, 'wrap');
  }

  /** What it says. */
  get text(): string {
    return current(this.#text);
  }

  set text(value: Live<string>) {
    this.#text = check_live_string('Label.text', 'value', value);
  }

  /** @internal */
  _is_heading(): boolean {
    return false;
  }

  /** @internal */
  override _text(): string {
    return this.text;
  }

  /** @internal */
  override _is_solid(): boolean {
    return false;
  }

  /** @internal */
  _natural_width(): number {
    const style = this._style;
    const size = this.#size ?? style.values[this._is_heading() ? 'heading_size' : 'font_size'];
    return this.#caption.set(style.font_at(size, this.#align), this.text, style.scale);
  }

  /** @internal */
  override _natural_height(width: number): number {
    return this.#caption.fit(width) + (this._is_heading() ? this._style.px(8) : 0);
  }

  /** @internal */
  _draw(surface: Surface): void {
    this.#caption.draw(surface, this.#color ?? this._style.inks.text, this._rect, this._is_enabled, this.#align);
  }
}

/** A large, centred Label. */
export class Heading extends Label {
  /** @internal */
  override _is_heading(): boolean {
    return true;
  }
}
