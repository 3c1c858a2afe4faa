// What a whole tree of widgets shares: the focus, the pointer, and the dialogs and pop-ups above it.
//
// The outermost widget owns a Root. The tree is its first layer, and each open dialog or pop-up is another. Only the top
// layer gets input. Layout is repeated before each frame and each input, so a game can change any widget at any time.
import * as pygame from '../pygame.js';
import { Rect, type Surface, paint } from '../pygame.js';
import { type Input, InputReader, is_duplicate, steers } from './input.js';
import { focusables, in_direction, in_order, nearest, path_up } from './navigation.js';
import { open_pads } from './pads.js';
import { Tooltip, beside } from './tooltip.js';
import type { Widget } from './widget.js';

export type Position = readonly [x: number, y: number];

interface Layer {
  widget: Widget;
  focus: Widget | null;
  /** The widget under which a pop-up hangs. */
  owner: Widget | null;
}

/** How long a widget looks pressed after a key or a pad chose it. */
const FLASH_MS = 100;
/** Stands in for the screen until there is one. */
const DEFAULT_AREA = [0, 0, 640, 480];

/** Whether Space has just chosen something. Its character must not reach a field that this opened, in any tree. */
let drops_space = false;

export class Root {
  /** The game's time at the last `draw`. */
  now_ms = 0;
  readonly #layers: Layer[];
  readonly #reader = new InputReader();
  readonly #tooltip = new Tooltip();
  #screen: Rect | null = null;
  #area: Rect | null = null;
  /** Null while the player uses keys or a pad, or the pointer is outside the window. */
  #pointer: Position | null = null;
  #has_navigated = false;
  #hovered: Widget | null = null;
  #dragged: Widget | null = null;
  /** The mouse buttons whose press was used, so that their release is too. */
  readonly #used_buttons = new Set<number>();
  #flash: { widget: Widget; until_ms: number } | null = null;
  #to_reveal: Widget | null = null;
  #is_laying_out = false;

  constructor(widget: Widget) {
    this.#layers = [{ widget, focus: null, owner: null }];
  }

  get #top(): Layer {
    return this.#layers[this.#layers.length - 1];
  }

  /** Whether nothing else may have the input. */
  get #is_modal(): boolean {
    return this.#layers.length > 1 || this.#top.widget._is_dialog;
  }

  /** The outermost widget of each layer, from the top. */
  get widgets(): Widget[] {
    return this.#layers.map(({ widget }) => widget).reverse();
  }

  /** A widget keeps the focus under its own pop-up, but not under a dialog. */
  has_focus(widget: Widget): boolean {
    return this.#top.focus === widget || this.#top.owner === widget;
  }

  shows_ring(widget: Widget): boolean {
    return this.#top.focus === widget;
  }

  is_hovered(widget: Widget): boolean {
    return this.#hovered === widget && (this.#dragged ?? widget) === widget;
  }

  is_pressed(widget: Widget): boolean {
    if (this.#dragged === widget) return this.#hovered === widget;
    return this.#flash?.widget === widget && this.now_ms < this.#flash.until_ms;
  }

  /** Gives the focus to a widget, or to the first control in it, and scrolls it into view. */
  focus(widget: Widget): void {
    this.lay_out();
    const layer = this.#layers.findLast((each) => this.#is_shown_in(each, widget));
    if (!layer) return;
    this.#to_reveal = focusables(widget).at(0) ?? widget;
    if (this.#to_reveal._is_focusable()) this.#set_focus(layer, this.#to_reveal);
    this.lay_out();
  }

  blur(widget: Widget): void {
    for (const layer of this.#layers)
      if (layer.focus && path_up(layer.focus, layer.widget).includes(widget)) this.#set_focus(layer, null);
  }

  /** Moves the focus on from a widget, or in a HUD gives the keys back to the game. */
  leave(widget: Widget): void {
    const top = this.#top.widget;
    if (top._autofocus) this.focus(in_order(top, widget, 1) ?? widget);
    else this.blur(widget);
  }

  /** Adds a layer: a pop-up under `opener`, or a dialog in the middle. It takes its theme from `opener`. */
  open(widget: Widget, opener: Widget): void {
    widget._parent = opener;
    widget._own_root = null;
    this.#top.focus?._blurred();
    this.#layers.push({ widget, focus: null, owner: widget._is_dialog ? null : opener });
    this.#dragged = null;
  }

  /** Removes a layer, and those that were opened from it. */
  close(widget: Widget): void {
    for (const layer of this.#layers.slice(1).reverse()) {
      if (!path_up(layer.widget, null).includes(widget)) continue;
      this.#set_focus(layer, null);
      this.#layers.splice(this.#layers.indexOf(layer), 1);
      layer.widget._parent = null;
    }
    this.#top.focus?._focused();
  }

  lay_out(): void {
    // A function that gives a widget's text may ask for a rect.
    if (this.#is_laying_out) return;
    this.#is_laying_out = true;
    try {
      const screen = this.#screen ?? pygame.display.get_surface()?.get_rect() ?? new Rect(DEFAULT_AREA);
      for (const layer of [...this.#layers]) {
        const { widget, owner } = layer;
        if (!this.#layers.includes(layer)) continue;
        const has_lost_owner = owner && !this.#layers.some((each) => this.#is_usable_in(each, owner));
        if (widget._parent && (has_lost_owner || !widget.visible)) this.close(widget);
        else this.#lay_out_layer(layer, widget._parent ? screen : (this.#area ?? screen));
      }
      this.#update_hover();
    } finally {
      this.#is_laying_out = false;
    }
  }

  draw(surface: Surface, area: Rect | null): void {
    [this.#screen, this.#area, this.now_ms] = [surface.get_rect(), area, pygame.time.get_ticks()];
    this.lay_out();
    if (this.#top.focus) open_pads();
    const repeated = this.#reader.poll(this.now_ms);
    if (repeated && this.#is_showing()) {
      this.#handle(repeated);
      this.lay_out();
    }
    if (!this.#is_showing()) return;
    for (const { widget } of this.#layers) {
      if (!widget._is_shown) continue;
      if (widget._is_dialog) paint.rect(surface, widget._style.inks.backdrop, surface.get_rect());
      widget._draw_all(surface, this);
    }
    const rested_on = this.#pointer ? this.#hovered : this.#has_navigated ? this.#top.focus : null;
    const explained = rested_on && path_up(rested_on, this.#top.widget).find((widget) => widget.tooltip !== '');
    this.#tooltip.draw(surface, explained ?? null, this.now_ms);
  }

  process(event: pygame.Event): boolean {
    open_pads(event.type === pygame.JOYDEVICEADDED);
    switch (event.type) {
      case pygame.MOUSEMOTION:
        // A mouse can send many of these in a frame, so they use the last layout.
        if (!this.#top.widget._is_laid_out) this.lay_out();
        return this.#move_pointer(event.pos, event.buttons?.[0] === 0);
      case pygame.MOUSEBUTTONDOWN:
        this.#used_buttons.delete(event.button);
        if (!this.#is_ready() || !this.#press(event.pos, event.button, event.clicks ?? 1)) return false;
        this.#used_buttons.add(event.button);
        return true;
      case pygame.MOUSEBUTTONUP:
        if (event.button === pygame.BUTTON_LEFT) this.#release(event.pos);
        return this.#used_buttons.delete(event.button);
      case pygame.MOUSEWHEEL:
        return this.#is_ready() && this.#turn_wheel(event.pos ?? this.#pointer, event.precise_y ?? event.y);
      case pygame.WINDOWLEAVE:
        this.#pointer = null;
        return false;
      case pygame.TEXTINPUT:
        if (drops_space && event.text === ' ') {
          drops_space = false;
          return true;
        }
        return this.#is_ready() && (this.#top.focus?._type(event.text) || this.#is_modal);
      case pygame.TEXTEDITING:
        return this.#is_ready() && (this.#top.focus?._compose(event.text, event.start) || this.#is_modal);
      default:
        if (event.type === pygame.KEYDOWN || event.type === pygame.KEYUP) drops_space = false;
        return this.#process_control(event);
    }
  }

  /** A dialog shows even over a tree that is hidden. */
  #is_showing(): boolean {
    return this.#top.widget._is_shown;
  }

  #is_ready(): boolean {
    this.lay_out();
    return this.#is_showing();
  }

  #is_shown_in({ widget: top }: Layer, widget: Widget): boolean {
    const path = path_up(widget, top);
    return path.at(-1) === top && path.every((each) => each._is_shown);
  }

  #is_usable_in(layer: Layer, widget: Widget): boolean {
    return this.#is_shown_in(layer, widget) && widget._is_focusable();
  }

  #lay_out_layer(layer: Layer, area: Rect): void {
    const { widget, owner } = layer;
    widget._measure_width(widget._parent?._style ?? null, true);
    if (!widget._is_shown) return this.#set_focus(layer, null);
    const margin = widget._style.px(widget._margin);
    const room = area.inflate(-Math.min(2 * margin, area.w), -Math.min(2 * margin, area.h));
    const width = Math.min(Math.max(widget._wanted_width, owner?._rect.w ?? 0), room.w);
    const size = [width, Math.min(widget._measure_height(width), room.h)] as const;
    const anchored = new Rect([0, 0], size).move_to({ [widget._anchor]: room[widget._anchor] });
    widget._place(owner ? beside(owner._rect, size, widget._style.px(4), room) : anchored);
    this.#repair_focus(layer);
    if (this.#to_reveal && this.#is_shown_in(layer, this.#to_reveal)) {
      for (const each of path_up(this.#to_reveal, widget).slice(1)) each._reveal(this.#to_reveal._rect);
      this.#to_reveal = null;
    }
  }

  /** Moves the focus off a widget that has gone or is disabled, and gives it to a menu that has none. */
  #repair_focus(layer: Layer): void {
    const lost = layer.focus;
    if (lost && this.#is_usable_in(layer, lost)) return;
    if (!layer.widget._autofocus) return this.#set_focus(layer, null);
    const { centerx, centery } = (lost ?? layer.widget)._rect;
    const distance = ({ _rect }: Widget): number =>
      lost ? Math.hypot(_rect.centerx - centerx, _rect.centery - centery) : 0;
    this.#set_focus(layer, nearest(focusables(layer.widget), distance));
  }

  #set_focus(layer: Layer, widget: Widget | null): void {
    if (widget === layer.focus) return;
    layer.focus?._blurred();
    layer.focus = widget;
    widget?._focused();
  }

  #update_hover(): void {
    this.#hovered = this.#pointer && this.#is_showing() ? this.#top.widget._widget_at(this.#pointer) : null;
  }

  #point_at(pos: Position): void {
    this.#pointer = pos;
    this.#update_hover();
  }

  #is_over_solid(): boolean {
    return this.#hovered !== null && path_up(this.#hovered, this.#top.widget).some((widget) => widget._is_solid());
  }

  #move_pointer(pos: Position, is_released: boolean): boolean {
    // The release may have gone to another menu.
    if (is_released) this.#dragged = null;
    this.#point_at(pos);
    if (!this.#is_showing()) return false;
    if (this.#dragged?._is_enabled) this.#dragged._drag(pos);
    return this.#dragged !== null || this.#is_modal || this.#is_over_solid();
  }

  #press(pos: Position, button: number, clicks: number): boolean {
    this.#point_at(pos);
    const [layer, widget] = [this.#top, this.#hovered];
    const is_used = this.#is_modal || this.#is_over_solid();
    if (button !== pygame.BUTTON_LEFT) return is_used;
    this.#tooltip.dismiss();
    if (!widget && layer.owner) this.close(layer.widget);
    // A click on a HUD leaves the keys to the game, unless it is on a field.
    const takes_focus = widget?._is_focusable() && (layer.widget._autofocus || widget._takes_text);
    if (takes_focus || !layer.widget._autofocus) this.#set_focus(layer, takes_focus ? widget : null);
    this.#dragged = is_used ? widget : null;
    if (widget?._is_enabled) widget._press(pos, clicks);
    return is_used;
  }

  #release(pos: Position): void {
    const widget = this.#dragged;
    this.#dragged = null;
    if (!widget || !this.#is_ready()) return;
    this.#point_at(pos);
    if (widget._is_enabled && widget === this.#hovered) widget._click();
  }

  #turn_wheel(pos: Position | null, steps: number): boolean {
    if (pos) this.#point_at(pos);
    const path = this.#hovered ? path_up(this.#hovered, this.#top.widget) : [];
    return path.some((widget) => widget._turn_wheel(steps)) || this.#is_modal || this.#is_over_solid();
  }

  #process_control(event: pygame.Event): boolean {
    // The controller's event does the work, but the game must not act on its twin.
    if (is_duplicate(event))
      return this.#is_showing() && (this.#is_modal || (this.#top.focus !== null && steers(event)));
    const input = this.#reader.read(event);
    if (!input) {
      const is_button = event.type === pygame.CONTROLLERBUTTONDOWN || event.type === pygame.JOYBUTTONDOWN;
      return is_button && this.#is_ready() && this.#is_modal;
    }
    if (!this.#is_ready()) return false;
    const is_used = this.#handle(input);
    if (!input.is_repeat) this.#reader.hold(is_used ? input : null);
    return is_used;
  }

  #handle(input: Input): boolean {
    const { command, keystroke, is_repeat } = input;
    const layer = this.#top;
    const { focus } = layer;
    const is_modal = this.#is_modal;
    const is_typing = focus?._takes_text && keystroke?.key === pygame.K_SPACE;
    // A held Enter must not run through one menu after another.
    if (is_repeat && (command === 'accept' || command === 'cancel')) return is_modal || focus !== null;
    if (command && focus) [this.#pointer, this.#has_navigated] = [null, true];
    if (command === 'accept' && focus && !is_typing) {
      this.#flash = { widget: focus, until_ms: pygame.time.get_ticks() + FLASH_MS };
      this.#tooltip.dismiss();
      drops_space = keystroke?.key === pygame.K_SPACE;
    }
    const path = focus ? path_up(focus, layer.widget) : [layer.widget];
    return path.some((widget) => widget._handle(input)) || this.#navigate(layer, input) || is_modal;
  }

  #navigate(layer: Layer, { command, is_repeat }: Input): boolean {
    const { widget, focus, owner } = layer;
    let target: Widget | null;
    switch (command) {
      case 'cancel':
        if (owner) this.close(widget);
        else if (focus && !widget._autofocus) this.#set_focus(layer, null);
        else return false;
        return true;
      case 'next':
      case 'previous':
        target = in_order(widget, focus, command === 'next' ? 1 : -1);
        break;
      case 'left':
      case 'right':
      case 'up':
      case 'down':
        // A held direction stops at the end of a list.
        target = focus && (in_direction(widget, focus, command, !is_repeat) ?? focus);
        break;
      default:
        return false;
    }
    if (!target) return false;
    [this.#pointer, this.#has_navigated] = [null, true];
    this.focus(target);
    return true;
  }
}
