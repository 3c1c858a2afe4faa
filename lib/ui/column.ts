import { Rect, type Surface, math, paint } from '../pygame.js';
import { Container, type ContainerKeywords, largest, total } from './container.js';
import type { Input } from './input.js';
import { focusables, has_focusable, nearest } from './navigation.js';
import type { Position, Root } from './root.js';
import { RING_REACH, type State, faded } from './style.js';
import type { Widget } from './widget.js';

/** In points: the scroll bar's thumb, and the strip in which it can be grabbed. */
const [THUMB_WIDTH, MIN_THUMB_HEIGHT, BAR_WIDTH] = [4, 24, 12];
/** A List with no `height` grows to this many controls. The half shows that there is more. */
const LIST_ROWS = 6.5;

/**
 * Widgets from top to bottom, each as wide as the column. If they do not fit its height or the screen, it scrolls.
 *
 * @example
 * const menu = new Column([new Heading('Paused'), new Button('Resume', resume), new Button('Quit', quit)]);
 */
export class Column extends Container {
  #content_height = 0;
  /** In pixels. */
  #scroll = 0;
  /** Where on the thumb the pointer holds it. */
  #grip: number | null = null;

  constructor(children: readonly Widget[], keywords: ContainerKeywords = {}) {
    super(new.target.name, children, keywords);
    this._axis = 'column';
  }

  get #max_scroll(): number {
    return Math.max(this.#content_height - this._rect.h, 0);
  }

  get #track(): Rect {
    const { right, y, h } = this._rect;
    const [width, end] = [this._style.px(BAR_WIDTH), Math.min(this._style.radius, h >> 2)];
    return new Rect(right - width, y + end, width, h - 2 * end);
  }

  get #thumb(): Rect {
    const track = this.#track;
    const least = Math.min(this._style.px(MIN_THUMB_HEIGHT), track.h >> 1);
    const h = Math.max(Math.round((track.h * this._rect.h) / this.#content_height), least);
    return track.move_to({ y: track.y + Math.round(((track.h - h) * this.#scroll) / this.#max_scroll), h });
  }

  /** Returns whether it moved. */
  #scroll_to(offset: number): boolean {
    const before = this.#scroll;
    this.#scroll = Math.round(offset) || 0;
    this._place(this._bounds);
    return this.#scroll !== before;
  }

  /** @internal */
  _natural_width(depth: number): number {
    const children = this._measure_children(depth);
    const label_width = largest(children, (child) => child._label_width);
    for (const child of children) if (child._label_width > 0) child._label_width = label_width;
    return largest(children, (child) => child._wanted_width) + 2 * this._padding;
  }

  /** @internal */
  override _natural_height(width: number): number {
    const room = Math.max(width - 2 * this._padding, 0);
    const height_of = (child: Widget): number =>
      child._measure_height(child._width === null ? room : Math.min(child._wanted_width, room));
    return (this.#content_height = total(this._shown_children, height_of) + this._gaps + 2 * this._padding);
  }

  /** @internal */
  override _place(bounds: Pick<Rect, 'x' | 'y' | 'w' | 'h'>): void {
    super._place(bounds);
    this.#scroll = math.clamp(this.#scroll, 0, this.#max_scroll);
    const [left, room] = [this._rect.x + this._padding, this._rect.w - 2 * this._padding];
    let y = this._rect.y + this._padding - this.#scroll;
    for (const child of this._shown_children) {
      const [w, h] = [child._bounds.w, child._wanted_height];
      child._place({ x: child._label_width > 0 ? left : left + ((room - w) >> 1), y, w, h });
      y += h + this._style.gap;
    }
  }

  /** @internal */
  override _draw(surface: Surface, state: State, root: Root): void {
    if (this.#max_scroll === 0) return super._draw(surface, state, root);
    const style = this._style;
    this._draw_background(surface);
    const clip = surface.get_clip();
    // The sides leave room for the focus ring, and the top and bottom spare the background's edge.
    const edge = Math.max(this._padding - style.px(RING_REACH), 0) >> 1;
    surface.set_clip(clip.clip(this._rect.inflate(2 * style.px(RING_REACH), -2 * edge)));
    try {
      this._draw_children(surface, root);
    } finally {
      surface.set_clip(clip);
    }
    const thumb = this.#thumb.inflate(style.px(THUMB_WIDTH) - style.px(BAR_WIDTH), 0);
    const color = faded(style.inks.faint_text, state === 'hover' || state === 'pressed' ? 255 : 150);
    paint.rect(surface, color, thumb, { border_radius: style.radius });
  }

  /** @internal */
  override _widget_at(pos: Position): Widget | null {
    return this.#max_scroll > 0 && this.#track.collidepoint(pos) ? this : super._widget_at(pos);
  }

  /** @internal */
  override _is_solid(): boolean {
    return this._has_panel || this.#max_scroll > 0;
  }

  /** @internal With no control in it to follow, it takes the focus itself, so that keys and pads can scroll it. */
  override _is_focusable(): boolean {
    return this._is_enabled && this.#max_scroll > 0 && !this._shown_children.some(has_focusable);
  }

  /** @internal */
  override _press(pos: Position): void {
    this.#grip = null;
    if (this.#max_scroll === 0 || !this.#track.collidepoint(pos)) return;
    const thumb = this.#thumb;
    this.#grip = thumb.collidepoint(pos) ? pos[1] - thumb.y : thumb.h / 2;
    this._drag(pos);
  }

  /** @internal */
  override _drag([, y]: Position): void {
    if (this.#grip === null || this.#max_scroll === 0) return;
    const track = this.#track;
    this.#scroll_to(((y - this.#grip - track.y) * this.#max_scroll) / Math.max(track.h - this.#thumb.h, 1));
  }

  /** @internal */
  override _turn_wheel(steps: number): boolean {
    return this.#scroll_to(this.#scroll - steps * (this._style.control_height + this._style.gap));
  }

  /** @internal */
  override _reveal(rect: Rect): void {
    const margin = Math.max(this._padding, this._style.px(RING_REACH));
    const [above, below] = [rect.top - margin - this._rect.top, rect.bottom + margin - this._rect.bottom];
    if (above < 0 || below > 0) this.#scroll_to(this.#scroll + (above < 0 ? above : Math.min(below, above)));
  }

  /** @internal */
  override _handle(input: Input): boolean {
    const { command } = input;
    if (this.#max_scroll === 0) return super._handle(input);
    const sign = command === 'up' || command === 'page_up' || command === 'home' ? -1 : 1;
    if (command === 'up' || command === 'down') return this.#step(sign);
    if (command === 'page_up' || command === 'page_down') return this.#leap(sign * this._rect.h);
    if (command === 'home' || command === 'end') return this.#leap(sign * this.#content_height);
    return super._handle(input);
  }

  /** Scrolls through text beyond the last control. Between controls, the focus moves and the view follows it. */
  #step(sign: number): boolean {
    const last = focusables(this).at(sign > 0 ? -1 : 0);
    return last !== undefined && this._root.has_focus(last) && this._turn_wheel(-sign);
  }

  /** Moves the view and the focus by a number of pixels. */
  #leap(distance: number): boolean {
    const controls = focusables(this);
    const focused = controls.find((control) => this._root.has_focus(control));
    if (!focused) return false;
    const goal = focused._rect.centery + distance;
    const target = nearest(controls, (control) => Math.abs(control._rect.centery - goal));
    this.#scroll_to(this.#scroll + distance);
    if (target !== focused) target?.focus();
    return true;
  }
}

/**
 * A Column in a well, with a scroll bar. Without a `height`, it grows to about six rows.
 *
 * @example
 * const saves = new List(names.map((name) => new Button(name, () => load(name))));
 */
export class List extends Column {
  /** @internal */
  override get _has_panel(): boolean {
    return true;
  }

  /** @internal */
  override get _padding(): number {
    return this._style.px(BAR_WIDTH);
  }

  /** @internal */
  override _natural_height(width: number): number {
    const { control_height, gap } = this._style;
    return Math.min(super._natural_height(width), Math.round(LIST_ROWS * (control_height + gap)) + this._padding);
  }

  /** @internal */
  override _draw_background(surface: Surface): void {
    this._style.fill(surface, 'well', this._rect);
  }
}
