import { type Live, check_array, check_live_string } from './arguments.js';
import { Button } from './button.js';
import { Column } from './column.js';
import { type ContainerKeywords, Row, largest } from './container.js';
import type { Input } from './input.js';
import { Heading, Label } from './label.js';
import { Widget } from './widget.js';

/** In points. Text wraps at the second, unless the dialog has a `width`. */
const [MIN_WIDTH, TEXT_WIDTH] = [280, 380];

/**
 * A panel that dims the screen and takes all input. Show it with {@link Widget.open}, or call its own `process` and
 * `draw`. Each of its buttons closes it, and so do Escape and a pad's B.
 *
 * @example
 * menu.open(new Dialog('Quit?', 'This wave will be lost.', [new Button('Stay'), new Button('Quit', quit)]));
 */
export class Dialog extends Column {
  /**
   * @param content Text, or widgets to stack.
   * @param buttons A row at the bottom. The default is one that says OK.
   */
  constructor(
    title: Live<string>,
    content: string | readonly Widget[] = [],
    buttons: readonly Button[] = [new Button('OK')],
    keywords: ContainerKeywords = {},
  ) {
    const body =
      typeof content === 'string'
        ? [new Label(content, { align: 'center' })]
        : check_array('Dialog', 'content', content, 'widgets, or a string', (each) => each instanceof Widget);
    buttons = check_array('Dialog', 'buttons', buttons, 'Buttons', (each) => each instanceof Button);
    // The empty column sets the buttons apart.
    const footer = buttons.length > 0 ? [new Column([]), new Row(buttons)] : [];
    super([new Heading(check_live_string('Dialog', 'title', title)), ...body, ...footer], keywords);
    this._is_dialog = true;
    for (const button of buttons) button._before_click = () => this.close();
  }

  /** True from {@link Widget.open} until it closes. A game can pause meanwhile. */
  get is_open(): boolean {
    return this._parent !== null && this.visible;
  }

  /** Hides it, and gives the focus back. It can be opened again. */
  close(): void {
    this.visible = false;
    if (this._parent) this._root.close(this);
  }

  /** @internal */
  override _natural_width(depth: number): number {
    const natural = super._natural_width(depth);
    const controls = this._shown_children.filter((child) => !(child instanceof Label));
    const needed = largest(controls, (child) => child._wanted_width) + 2 * this._padding;
    return Math.max(Math.min(natural, this._style.px(TEXT_WIDTH)), this._style.px(MIN_WIDTH), needed);
  }

  /** @internal */
  override _handle(input: Input): boolean {
    if (input.command === 'cancel') this.close();
    return super._handle(input) || input.command === 'cancel';
  }
}
