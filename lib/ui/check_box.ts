import { Rect, type Surface } from '../pygame.js';
import { check_boolean, check_callback, check_string, with_callback } from './arguments.js';
import { Caption } from './caption.js';
import type { Input } from './input.js';
import type { State } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In points. */
const [BOX_SIDE, TEXT_START] = [22, 32];
const TICK = [
  [-5, 0.5],
  [-1.5, 4],
  [5, -4],
];

/** The keywords of a CheckBox. */
export interface CheckBoxKeywords extends WidgetKeywords {
  /** Called when the player changes it. */
  on_change?: (value: boolean) => unknown;
}

/**
 * A box to tick, with text after it.
 *
 * @example
 * new CheckBox('Subtitles', true, (is_on) => (settings.subtitles = is_on));
 */
export class CheckBox extends Widget {
  readonly #caption = new Caption('ellipsis');
  readonly #text: string;
  readonly #on_change: ((value: boolean) => unknown) | null;
  #value: boolean;

  constructor(
    text: string,
    value = false,
    on_change?: ((value: boolean) => unknown) | CheckBoxKeywords,
    keywords?: CheckBoxKeywords,
  ) {
    const call = 'CheckBox';
    const all = with_callback(call, 'on_change', on_change, keywords);
    super(call, all, ['on_change']);
    this.#text = check_string(call, 'text', text);
    this.#value = check_boolean(call, 'value', value);
    this.#on_change = check_callback(call, 'on_change', all.on_change);
  }

  /** Whether it is ticked. Setting it does not call `on_change`. */
  get value(): boolean {
    return this.#value;
  }

  set value(value: boolean) {
    this.#value = check_boolean('CheckBox.value', 'value', value);
  }

  get #box(): Rect {
    const side = this._style.px(BOX_SIDE);
    return new Rect(0, 0, side, side).move_to({ midleft: this._rect.midleft });
  }

  /** @internal */
  override _text(): string {
    return this.#text;
  }

  /** @internal */
  _natural_width(): number {
    return this._style.px(TEXT_START) + this.#caption.set(this._style.font, this.#text);
  }

  /** @internal */
  _draw(surface: Surface, state: State): void {
    const [style, box] = [this._style, this.#box];
    style.fill(surface, this.#value ? 'accent' : 'well', box, state, style.radius >> 1);
    if (this.#value) style.sign(surface, style.inks.accent_text, box.center, TICK);
    const start = style.px(TEXT_START);
    const room = this._rect.move_to({ x: box.x + start, w: this._rect.w - start });
    this.#caption.draw(surface, style.inks.text, room, this._is_enabled);
  }

  /** @internal */
  override _draw_ring(surface: Surface): void {
    this._style.ring(surface, this.#box, this._style.radius >> 1);
  }

  /** @internal */
  override _click(): void {
    this.#value = !this.#value;
    this.#on_change?.(this.#value);
  }

  /** @internal */
  override _handle(input: Input): boolean {
    if (input.command !== 'accept') return super._handle(input);
    this._click();
    return true;
  }
}
