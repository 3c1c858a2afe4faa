import { type Rect, type Surface, ValueError } from '../pygame.js';
import { check_array, check_boolean } from './arguments.js';
import { path_up } from './navigation.js';
import type { Position, Root } from './root.js';
import type { State } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** The keywords of a Row, a Column, a List or a Dialog. */
export interface ContainerKeywords extends WidgetKeywords {
  /** Whether it has a background and padding. By default only the outermost widget has. */
  panel?: boolean;
}

export function total(widgets: readonly Widget[], length: (widget: Widget) => number): number {
  return widgets.reduce((sum, widget) => sum + length(widget), 0);
}

export function largest(widgets: readonly Widget[], length: (widget: Widget) => number): number {
  return widgets.reduce((most, widget) => Math.max(most, length(widget)), 0);
}

/** A widget that holds others. */
export abstract class Container extends Widget {
  readonly #panel: boolean | null;
  #children: readonly Widget[] = [];

  /** @internal */
  constructor(call: string, children: readonly Widget[], keywords: ContainerKeywords) {
    super(call, keywords, ['panel']);
    this.#panel = keywords.panel === undefined ? null : check_boolean(call, 'panel', keywords.panel);
    this.#adopt(call, children);
  }

  /** The widgets in it. To change them, assign a new array. A widget that was in another container leaves that one. */
  get children(): readonly Widget[] {
    return this.#children;
  }

  set children(value: readonly Widget[]) {
    this.#adopt('Container.children', value);
  }

  #adopt(call: string, given: readonly Widget[]): void {
    const list = check_array(call, 'children', given, 'widgets', (child) => child instanceof Widget);
    const children = new Set(list);
    if (children.size < list.length) throw new ValueError(`${call}: children must not hold a widget twice`);
    if (path_up(this, null).some((widget) => children.has(widget)))
      throw new ValueError(`${call}: a container cannot hold itself`);
    if (list.some((child) => child._is_dialog))
      throw new ValueError(`${call}: a Dialog is no child; show it with open`);
    for (const child of this.#children) child._parent = null;
    for (const parent of new Set(list.map((child) => child._parent))) {
      if (parent instanceof Container) parent.children = parent.children.filter((child) => !children.has(child));
    }
    for (const child of list) [child._parent, child._own_root] = [this, null];
    this.#children = Object.freeze(list);
  }

  /** @internal */
  get _has_panel(): boolean {
    return this.#panel ?? (this._parent === null || this._is_dialog);
  }

  /** @internal */
  get _padding(): number {
    return this._has_panel ? this._style.padding : 0;
  }

  /** @internal The length of all the gaps between its children. */
  get _gaps(): number {
    return this._style.gap * Math.max(this._shown_children.length - 1, 0);
  }

  /** @internal */
  _measure_children(depth: number): readonly Widget[] {
    for (const child of this.#children) child._measure_width(this._style, this._is_enabled, depth + 1);
    return (this._shown_children = this.#children.filter((child) => child._is_shown));
  }

  /** @internal */
  override _descendants(): Widget[] {
    return [this, ...this.#children.flatMap((child) => child._descendants())];
  }

  /** @internal */
  override _widget_at(pos: Position): Widget | null {
    if (!this._rect.collidepoint(pos)) return null;
    return this._shown_children.find((child) => child._rect.collidepoint(pos))?._widget_at(pos) ?? this;
  }

  /** @internal */
  override _is_solid(): boolean {
    return this._has_panel;
  }

  /** @internal */
  override _is_focusable(): boolean {
    return false;
  }

  /** @internal */
  _draw_background(surface: Surface): void {
    if (this._has_panel) this._style.fill(surface, 'panel', this._rect, 'normal', Math.round(1.5 * this._style.radius));
  }

  /** @internal */
  _draw(surface: Surface, _state: State, root: Root): void {
    this._draw_background(surface);
    this._draw_children(surface, root);
  }

  /** @internal */
  _draw_children(surface: Surface, root: Root): void {
    const { top, bottom } = surface.get_clip();
    for (const child of this._shown_children) {
      if (child._bounds.bottom >= top && child._bounds.y <= bottom) child._draw_all(surface, root);
    }
  }
}

/**
 * Widgets from left to right. Those without a `width` share the room that is left over.
 *
 * @example
 * const hud = new Row([new Label(() => `Gold ${gold}`), new Button('Pause', pause)], { anchor: 'topleft', autofocus: false });
 */
export class Row extends Container {
  constructor(children: readonly Widget[], keywords: ContainerKeywords = {}) {
    super('Row', children, keywords);
    this._axis = 'row';
  }

  /** @internal A row on its own is a bar, which should cover little of the game. */
  override get _padding(): number {
    return super._padding >> 1;
  }

  /** @internal */
  _natural_width(depth: number): number {
    return total(this._measure_children(depth), (child) => child._wanted_width) + this._gaps + 2 * this._padding;
  }

  /** @internal */
  override _natural_height(width: number): number {
    const children = this._shown_children;
    const room = Math.max(width - this._gaps - 2 * this._padding, 0);
    const spare = room - total(children, (child) => child._wanted_width);
    // Room to spare is shared equally, and a lack of it in proportion to each child's width.
    const weight = (child: Widget): number => (spare < 0 ? child._wanted_width : Number(child._width === null));
    let [to_share, weights] = [spare, total(children, weight)];
    for (const child of children) {
      const share = weights > 0 ? Math.round((to_share * weight(child)) / weights) : 0;
      [to_share, weights] = [to_share - share, weights - weight(child)];
      child._measure_height(child._wanted_width + share);
    }
    return largest(children, (child) => child._wanted_height) + 2 * this._padding;
  }

  /** @internal */
  override _place(bounds: Pick<Rect, 'x' | 'y' | 'w' | 'h'>): void {
    super._place(bounds);
    const rect = this._rect;
    const room = Math.max(rect.h - 2 * this._padding, 0);
    let x = rect.x + ((rect.w - total(this._shown_children, (child) => child._bounds.w) - this._gaps) >> 1);
    for (const child of this._shown_children) {
      // Columns that stand side by side start at the same height.
      const h = child._axis === 'column' ? room : Math.min(child._wanted_height, room);
      child._place({ x, y: rect.y + ((rect.h - h) >> 1), w: child._bounds.w, h });
      x += child._bounds.w + this._style.gap;
    }
  }
}
