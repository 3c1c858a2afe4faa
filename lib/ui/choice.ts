import { complaint } from '../kit/checks.js';
import { FONT_LEFT, type Surface, ValueError } from '../pygame.js';
import { check_array, check_callback, check_string, listed, with_callback } from './arguments.js';
import { Button } from './button.js';
import { Caption } from './caption.js';
import { List } from './column.js';
import type { Input } from './input.js';
import { DISABLED_ALPHA, type State, faded } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In points. */
const ARROW_ROOM = 22;
const ARROW = [
  [-4.5, -2],
  [0, 2.5],
  [4.5, -2],
];

function plain_text(option: unknown): string {
  if (typeof option === 'string' || typeof option === 'number' || typeof option === 'boolean') return String(option);
  throw new TypeError(complaint('Choice', 'without format, each option', 'a string, a number or a boolean', option));
}

/** The keywords of a Choice. */
export interface ChoiceKeywords<Option> extends WidgetKeywords {
  /** Called when the player picks another option. */
  on_change?: (value: Option) => unknown;
  /** Gives an option's text. Options that are objects need it. */
  format?: (option: Option) => string;
}

/**
 * One option from a list. Choosing it opens the list, and left and right step through it.
 *
 * @example
 * new Choice(['Easy', 'Normal', 'Hard'], 'Normal', (level) => (settings.level = level));
 */
export class Choice<Option = string> extends Widget {
  readonly #options: readonly Option[];
  readonly #texts: readonly string[];
  readonly #captions: readonly Caption[];
  readonly #on_change: ((value: Option) => unknown) | null;
  #index: number;

  /** @param value One of `options`. The default is the first. */
  constructor(
    options: readonly Option[],
    value?: Option,
    on_change?: ((value: Option) => unknown) | ChoiceKeywords<Option>,
    keywords?: ChoiceKeywords<Option>,
  ) {
    const call = 'Choice';
    const all = with_callback(call, 'on_change', on_change, keywords);
    super(call, all, ['on_change', 'format']);
    this.#options = check_array(call, 'options', options, 'options', (option) => option !== undefined);
    if (this.#options.length === 0) throw new ValueError(complaint(call, 'options', 'at least one option', options));
    const format = check_callback(call, 'format', all.format) ?? plain_text;
    this.#texts = this.#options.map((option) => check_string(call, 'the result of format', format(option)));
    this.#captions = this.#options.map(() => new Caption('ellipsis'));
    this.#index = value === undefined ? 0 : this.#index_of(call, value);
    this.#on_change = check_callback(call, 'on_change', all.on_change);
  }

  /** The chosen option. Setting it does not call `on_change`. */
  get value(): Option {
    return this.#options[this.#index];
  }

  set value(value: Option) {
    this.#index = this.#index_of('Choice.value', value);
  }

  #index_of(call: string, value: Option): number {
    const index = this.#options.indexOf(value);
    if (index < 0) throw new ValueError(complaint(call, 'value', `one of ${listed(this.#texts)}`, value));
    return index;
  }

  #pick(index: number): void {
    if (index === this.#index) return;
    this.#index = index;
    this.#on_change?.(this.value);
  }

  /** @internal */
  override _text(): string {
    return this.#texts[this.#index];
  }

  /** @internal It is as wide as its widest option, so that the menu keeps still. */
  _natural_width(): number {
    const style = this._style;
    const widest = this.#captions.reduce((most, each, i) => Math.max(most, each.set(style.font, this.#texts[i])), 0);
    return widest + 2 * style.inset + style.px(ARROW_ROOM);
  }

  /** @internal */
  _draw(surface: Surface, state: State): void {
    const [style, rect] = [this._style, this._rect];
    style.fill(surface, 'button', rect, state);
    const room = rect.move_to({ x: rect.x + style.inset, w: rect.w - 2 * style.inset - style.px(ARROW_ROOM) });
    this.#captions[this.#index].draw(surface, style.inks.text, room, this._is_enabled);
    const color = faded(style.inks.faint_text, this._is_enabled ? 255 : DISABLED_ALPHA);
    style.sign(surface, color, [rect.right - style.inset - style.px(5), rect.centery], ARROW);
  }

  /** @internal Opens the list. */
  override _click(): void {
    const root = this._root;
    const buttons = this.#texts.map((text, index) => {
      const pick = (): void => {
        root.close(list);
        this.#pick(index);
      };
      const button = new Button(text, pick, { highlighted: index === this.#index });
      button._align = FONT_LEFT;
      return button;
    });
    const list = new List(buttons, { theme: { button: [0, 0, 0, 0], gap: 5 }, margin: 4 });
    root.open(list, this);
    buttons[this.#index].focus();
  }

  /** @internal */
  override _uses_left_and_right(): boolean {
    return true;
  }

  /** @internal */
  override _handle(input: Input): boolean {
    const count = this.#options.length;
    if (input.command === 'accept') this._click();
    else if (input.command === 'left') this.#pick((this.#index + count - 1) % count);
    else if (input.command === 'right') this.#pick((this.#index + 1) % count);
    else return super._handle(input);
    return true;
  }
}
