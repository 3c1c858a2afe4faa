import { FONT_CENTER, type Surface } from '../pygame.js';
import { type Live, check_callback, check_flag, check_live_string, current, with_callback } from './arguments.js';
import { IconCaption, type IconKeywords } from './caption.js';
import type { Input } from './input.js';
import type { State } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** The keywords of a Button. */
export interface ButtonKeywords extends WidgetKeywords, IconKeywords {
  /** Called when the player chooses it. */
  on_click?: () => unknown;
  /** Gives it the theme's `accent`: for the main action, or the tool in hand. */
  highlighted?: Live<boolean>;
}

/**
 * Calls a function when it is clicked, or on Enter, Space or a pad's A.
 *
 * @example
 * new Button('Buy', buy, { enabled: () => gold >= 50, tooltip: 'Costs 50 gold' });
 */
export class Button extends Widget {
  /** @internal Called before `on_click`. A Dialog closes itself with it. */ _before_click: (() => void) | null = null;
  /** @internal A `FONT_` constant. */ _align: number = FONT_CENTER;
  readonly #caption: IconCaption;
  readonly #on_click: (() => unknown) | null;
  readonly #highlighted: Live<boolean>;
  #text: Live<string>;
  #caption_width = 0;

  constructor(text: Live<string>, on_click?: (() => unknown) | ButtonKeywords, keywords?: ButtonKeywords) {
    const call = 'Button';
    const all = with_callback(call, 'on_click', on_click, keywords);
    super(call, all, ['on_click', 'icon', 'icon_size', 'highlighted']);
    this.#text = check_live_string(call, 'text', text);
    this.#on_click = check_callback(call, 'on_click', all.on_click);
    this.#highlighted = check_flag(call, 'highlighted', all.highlighted ?? false);
    this.#caption = new IconCaption(call, all, 'ellipsis');
  }

  /** What it says. */
  get text(): string {
    return current(this.#text);
  }

  set text(value: Live<string>) {
    this.#text = check_live_string('Button.text', 'value', value);
  }

  /** @internal */
  override _text(): string {
    return this.text;
  }

  /** @internal */
  _natural_width(): number {
    const { font, scale, inset } = this._style;
    this.#caption_width = this.#caption.set(font, this.text, scale);
    return this.#caption_width + 2 * inset;
  }

  /** @internal */
  override _natural_height(): number {
    const { control_height, inset } = this._style;
    return Math.max(control_height, this.#caption.fit(Infinity) + inset);
  }

  /** @internal */
  _draw(surface: Surface, state: State): void {
    const style = this._style;
    const is_highlighted = current(this.#highlighted);
    style.fill(surface, is_highlighted ? 'accent' : 'button', this._rect, state);
    // A narrow button gives up its padding before it cuts its text.
    const inset = Math.min(Math.max((this._rect.w - this.#caption_width) >> 1, style.px(2)), style.inset);
    const room = this._rect.inflate(-2 * inset, 0).move(0, state === 'pressed' ? style.px(1) : 0);
    this.#caption.draw(
      surface,
      style.inks[is_highlighted ? 'accent_text' : 'text'],
      room,
      this._is_enabled,
      this._align,
    );
  }

  /** @internal */
  override _click(): void {
    this._before_click?.();
    this.#on_click?.();
  }

  /** @internal */
  override _handle(input: Input): boolean {
    if (input.command !== 'accept') return super._handle(input);
    this._click();
    return true;
  }
}
