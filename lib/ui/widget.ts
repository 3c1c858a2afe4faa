// The base of all widgets. Layout takes three passes over the tree: natural widths go up, given widths go down and
// bring heights back, and then each widget gets its place. So text can wrap, and the cost is linear.
import { check_number, check_rect, check_surface, complaint } from '../kit/checks.js';
import { Event, Rect, type RectLike, type Surface, ValueError } from '../pygame.js';
import { type Live, MAX_LENGTH, check_boolean, check_callback, check_flag, check_live_string } from './arguments.js';
import { check_names, check_one_of, check_string, current } from './arguments.js';
import { Caption } from './caption.js';
import type { Dialog } from './dialog.js';
import type { Input } from './input.js';
import { nearest, path_up } from './navigation.js';
import { type Position, Root } from './root.js';
import { type State, Style } from './style.js';
import { THEME_NAMES, type Theme } from './theme.js';

/** A Rect's name for a corner, the middle of a side, or the centre. */
export type Anchor =
  'topleft' | 'midtop' | 'topright' | 'midleft' | 'center' | 'midright' | 'bottomleft' | 'midbottom' | 'bottomright';

const ANCHORS: Anchor[] = [
  'topleft',
  'midtop',
  'topright',
  'midleft',
  'center',
  'midright',
  'bottomleft',
  'midbottom',
  'bottomright',
];

/** The keywords that every widget takes. Lengths are in points. */
export interface WidgetKeywords {
  /** Text to its left. The labels in a Column line up. */
  label?: string;
  /** Shown when the pointer or the focus rests on it. */
  tooltip?: Live<string>;
  /** What {@link Widget.find} knows it by, besides its text and its label. */
  name?: string;
  /** False greys it out, with all that is in it. */
  enabled?: Live<boolean>;
  /** False hides it, and it takes no room. */
  visible?: Live<boolean>;
  /** Without this, it is as wide as its Column, or shares its Row. */
  width?: number;
  /** Without this, it is as high as its content. */
  height?: number;
  /** Overrides parts of the theme, here and in all that is in it. */
  theme?: Partial<Theme>;
  /** Called for Escape or a pad's B, while the focus is in it. */
  on_cancel?: () => unknown;
  /** For the outermost widget: where it stands on the Surface. The default is `'center'`. */
  anchor?: Anchor;
  /** For the outermost widget: the least distance from the Surface's edges. The default is 12. */
  margin?: number;
  /** For the outermost widget: false leaves the keys and the pad to the game until it is given the focus, as a HUD should. */
  autofocus?: boolean;
}

const KEYWORDS = [
  'label',
  'tooltip',
  'name',
  'enabled',
  'visible',
  'width',
  'height',
  'theme',
  'on_cancel',
  'anchor',
  'margin',
  'autofocus',
];

const MAX_DEPTH = 100;

/** What all widgets have in common. A game calls `process` and `draw` on the outermost one. */
export abstract class Widget {
  /** @internal For a dialog or a pop-up, the widget that opened it. */ _parent: Widget | null = null;
  /** @internal */ _own_root: Root | null = null;
  /** @internal As of the last layout, like the next five. */ _style!: Style;
  /** @internal */ _is_shown = false;
  /** @internal */ _is_enabled = true;
  /** @internal */ _shown_children: readonly Widget[] = [];
  /** @internal With the label. */ readonly _bounds = new Rect(0, 0, 0, 0);
  /** @internal Without the label. */ readonly _rect = new Rect(0, 0, 0, 0);
  /** @internal With the space after it. */ _label_width = 0;
  /** @internal */ _content_width = 0;
  /** @internal */ _wanted_height = 0;
  /** @internal The direction in which its children follow one another. */ _axis: 'row' | 'column' | null = null;
  /** @internal */ _is_dialog = false;
  /** @internal */ _takes_text = false;
  /** @internal */ readonly _width: number | null;
  /** @internal */ readonly _anchor: Anchor;
  /** @internal */ readonly _margin: number;
  /** @internal */ readonly _autofocus: boolean;
  readonly #height: number | null;
  readonly #name: string;
  readonly #label: string;
  readonly #label_caption = new Caption('ellipsis');
  readonly #on_cancel: (() => unknown) | null;
  #tooltip: Live<string>;
  #enabled: Live<boolean>;
  #visible: Live<boolean>;
  #theme: Partial<Theme> | null = null;

  /** @internal `own_names` are the subclass's keywords. */
  constructor(call: string, keywords: WidgetKeywords, own_names: readonly string[]) {
    const {
      label = '',
      tooltip = '',
      name = '',
      enabled = true,
      visible = true,
      width,
      height,
      theme,
      ...rest
    } = check_names(call, 'keywords', keywords, [...own_names, ...KEYWORDS]);
    this.#label = check_string(call, 'label', label);
    this.#tooltip = check_live_string(call, 'tooltip', tooltip);
    this.#name = check_string(call, 'name', name);
    this.#enabled = check_flag(call, 'enabled', enabled);
    this.#visible = check_flag(call, 'visible', visible);
    this._width = width === undefined ? null : check_number(call, 'width', width, 0, MAX_LENGTH);
    this.#height = height === undefined ? null : check_number(call, 'height', height, 0, MAX_LENGTH);
    if (theme !== undefined) this.#theme = check_names(call, 'theme', theme, THEME_NAMES);
    this.#on_cancel = check_callback(call, 'on_cancel', rest.on_cancel);
    this._anchor = check_one_of(call, 'anchor', rest.anchor ?? 'center', ANCHORS);
    this._margin = check_number(call, 'margin', rest.margin ?? 12, 0, MAX_LENGTH);
    this._autofocus = check_boolean(call, 'autofocus', rest.autofocus ?? true);
  }

  /**
   * Acts on an event of the mouse, the keys or a pad, and calls any callback that it causes.
   *
   * @returns True if it used the event, which the game should then ignore.
   */
  process(event: Event): boolean {
    if (!(event instanceof Event)) throw new TypeError(complaint('Widget.process', 'event', 'an Event', event));
    return this.#outermost_root('Widget.process').process(event);
  }

  /**
   * Draws it at its `anchor`, with any open dialog and tooltip. It also repeats a key or a direction that is held, by the
   * game's clock.
   *
   * @param area The part of the Surface to stand in, in pixels. The default is all of it.
   */
  draw(surface: Surface, area?: RectLike): void {
    const call = 'Widget.draw';
    check_surface(call, 'surface', surface);
    const room = area === undefined ? null : check_rect(call, 'area', area);
    room?.normalize();
    this.#outermost_root(call).draw(surface, room);
  }

  /**
   * The widget with this name, text or label: in an open dialog or list of options, or else in this widget.
   *
   * @throws ValueError if there is none.
   * @example
   * world.click(menu.find('Play').rect.center);
   */
  find(name: string): Widget {
    check_string('Widget.find', 'name', name);
    const layers = this._root.widgets.filter((top) => path_up(top, null).includes(this));
    const all = [...new Set([...layers, this])].flatMap((top) => top._descendants());
    const names_of = (widget: Widget): string[] => [widget.#name, widget.#label, widget._text()].filter(Boolean);
    const matches = all.filter((widget) => names_of(widget).includes(name));
    // Of namesakes, a test wants one that it can click: not a hidden one, nor a title that repeats a button's text.
    const is_shown = (widget: Widget): boolean => path_up(widget, null).every((each) => each.visible || each._own_root);
    const found = nearest(matches, (widget) => (is_shown(widget) ? 0 : 2) + (widget._is_solid() ? 0 : 1));
    if (!found) check_one_of('Widget.find', 'name', name, all.flatMap(names_of));
    return found as Widget;
  }

  /** Shows a dialog above this widget's tree. It takes all input until it closes. */
  open(dialog: Dialog): void {
    const call = 'Widget.open';
    if (!(dialog instanceof Widget) || !dialog._is_dialog)
      throw new TypeError(complaint(call, 'dialog', 'a Dialog', dialog));
    if (this._root.widgets.includes(dialog) && dialog._parent) return;
    if (path_up(this, null).includes(dialog)) throw new ValueError(`${call}: a dialog cannot open itself`);
    dialog.close();
    dialog.visible = true;
    // The outermost widget of the layer outlasts its children.
    const layers = this._root.widgets;
    this._root.open(dialog, path_up(this, null).find((widget) => layers.includes(widget)) as Widget);
  }

  /** Gives it the focus, or the first control in it, and scrolls it into view. */
  focus(): void {
    this._root.focus(this);
  }

  /** Takes the focus from it, or from a control in it. With `autofocus`, the first control then gets it. */
  blur(): void {
    this._root.blur(this);
  }

  /** Whether keys and pads act on this very widget. */
  get has_focus(): boolean {
    this._root.lay_out();
    return this._root.has_focus(this);
  }

  /** Its place without its label, in the pixels of the Surface that it was last drawn on, or else of the display. */
  get rect(): Rect {
    this._root.lay_out();
    return this._rect.copy();
  }

  /** False greys it out, with all that is in it. */
  get enabled(): boolean {
    return Boolean(current(this.#enabled));
  }

  set enabled(value: Live<boolean>) {
    this.#enabled = check_flag('Widget.enabled', 'value', value);
  }

  /** False hides it, and it takes no room and no input. */
  get visible(): boolean {
    return Boolean(current(this.#visible));
  }

  set visible(value: Live<boolean>) {
    this.#visible = check_flag('Widget.visible', 'value', value);
  }

  /** Shown when the pointer or the focus rests on it, unless it is empty. */
  get tooltip(): string {
    return current(this.#tooltip);
  }

  set tooltip(value: Live<string>) {
    this.#tooltip = check_live_string('Widget.tooltip', 'value', value);
  }

  /** Overrides parts of the theme, here and in all that is in it. */
  get theme(): Partial<Theme> {
    return (this.#theme ??= {});
  }

  set theme(value: Partial<Theme>) {
    this.#theme = check_names('Widget.theme', 'value', value, THEME_NAMES);
  }

  #outermost_root(call: string): Root {
    if (this._parent) throw new ValueError(`${call}: this widget is inside another, so call it on the outermost one`);
    return this._root;
  }

  /** @internal */
  get _root(): Root {
    return this._parent?._root ?? (this._own_root ??= new Root(this));
  }

  /** @internal */
  get _is_laid_out(): boolean {
    return this._style !== undefined;
  }

  /** @internal */
  get _wanted_width(): number {
    return this._label_width + this._content_width;
  }

  /** @internal The first pass. */
  _measure_width(inherited: Style | null, is_parent_enabled: boolean, depth = 0): void {
    if (depth > MAX_DEPTH) throw new ValueError(`Widget: widgets are nested more than ${MAX_DEPTH} deep`);
    const style = (this._style = Style.of(inherited, this.#theme, this._style ?? null));
    this._is_shown = this.visible;
    if (!this._is_shown) return;
    this._is_enabled = is_parent_enabled && this.enabled;
    this._label_width = this.#label === '' ? 0 : this.#label_caption.set(style.font, this.#label) + style.px(16);
    const natural = this._natural_width(depth);
    this._content_width = this._width === null ? natural : style.px(this._width);
  }

  /** @internal The second pass. It gives the height for a width that includes the label. */
  _measure_height(width: number): number {
    if (width < this._wanted_width) this._label_width = Math.min(this._label_width, width >> 1);
    this._bounds.w = width;
    const natural = this._natural_height(width - this._label_width);
    const least = this.#label === '' ? 0 : this._style.control_height;
    return (this._wanted_height = this.#height === null ? Math.max(natural, least) : this._style.px(this.#height));
  }

  /** @internal The third pass. */
  _place({ x, y, w, h }: Pick<Rect, 'x' | 'y' | 'w' | 'h'>): void {
    this._bounds.update(x, y, w, h);
    this._rect.update(x + this._label_width, y, w - this._label_width, h);
  }

  /** @internal */
  _draw_all(surface: Surface, root: Root): void {
    const style = this._style;
    if (this.#label !== '') {
      const room = this._bounds.move_to({ w: this._label_width });
      this.#label_caption.draw(surface, style.inks.text, room, this._is_enabled);
    }
    const pointed = root.is_pressed(this) ? 'pressed' : root.is_hovered(this) ? 'hover' : 'normal';
    this._draw(surface, this._is_enabled ? pointed : 'disabled', root);
    if (root.shows_ring(this)) this._draw_ring(surface);
  }

  /** @internal */
  abstract _natural_width(depth: number): number;

  /** @internal */
  abstract _draw(surface: Surface, state: State, root: Root): void;

  /** @internal */
  _natural_height(_width: number): number {
    return this._style.control_height;
  }

  /** @internal */
  _draw_ring(surface: Surface): void {
    this._style.ring(surface, this._rect);
  }

  /** @internal Itself and all that is in it, hidden or not. */
  _descendants(): Widget[] {
    return [this];
  }

  /** @internal The text that `find` knows it by. */
  _text(): string {
    return '';
  }

  /** @internal The innermost widget at a position. */
  _widget_at(pos: Position): Widget | null {
    return this._rect.collidepoint(pos) ? this : null;
  }

  /** @internal Whether it keeps the mouse from the game behind it. */
  _is_solid(): boolean {
    return true;
  }

  /** @internal */
  _is_focusable(): boolean {
    return this._is_enabled && this._is_solid();
  }

  /** @internal Whether those directions change it, and so cannot move the focus. */
  _uses_left_and_right(): boolean {
    return false;
  }

  /** @internal Gets the input of keys and pads that the focused widget inside it left. Returns whether it used it. */
  _handle({ command }: Input): boolean {
    if (command !== 'cancel' || !this.#on_cancel) return false;
    this.#on_cancel();
    return true;
  }

  /** @internal The left button went down on it. */
  _press(_pos: Position, _clicks: number): void {}

  /** @internal The pointer moved after `_press`. */
  _drag(_pos: Position): void {}

  /** @internal The left button came up on it after `_press`. */
  _click(): void {}

  /** @internal Returns whether it scrolled. */
  _turn_wheel(_steps: number): boolean {
    return false;
  }

  /** @internal Scrolls so that a rect inside it shows. */
  _reveal(_rect: Rect): void {}

  /** @internal Returns whether it used the text. */
  _type(_text: string): boolean {
    return false;
  }

  /** @internal Shows an input method's unfinished text. Returns whether it did. */
  _compose(_text: string, _caret: number): boolean {
    return false;
  }

  /** @internal */
  _focused(): void {}

  /** @internal */
  _blurred(): void {}
}
