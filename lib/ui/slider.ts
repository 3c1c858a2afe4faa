import { check_number, complaint } from '../kit/checks.js';
import { FONT_RIGHT, Rect, type Surface, ValueError, math } from '../pygame.js';
import { check_callback, check_string, with_callback } from './arguments.js';
import { Caption } from './caption.js';
import type { Input } from './input.js';
import { draw_bar } from './progress_bar.js';
import type { Position } from './root.js';
import type { State } from './style.js';
import { Widget, type WidgetKeywords } from './widget.js';

/** In points. */
const [WIDTH, TRACK_HEIGHT, KNOB_SIDE] = [180, 8, 20];
/** Keys and pads cross a slider that has no `step` in this many presses. */
const PRESSES = 20;
const MAX_VALUE = Number.MAX_SAFE_INTEGER;

/** The keywords of a Slider. */
export interface SliderKeywords extends WidgetKeywords {
  /** Called whenever the player changes it, also during a drag. */
  on_change?: (value: number) => unknown;
  /** The value at the left end. The default is 0. */
  min?: number;
  /** The value at the right end. The default is 1. */
  max?: number;
  /** The player can choose only multiples of this from `min`, and `max`. The default, 0, allows any value. */
  step?: number;
  /** Gives text to show after it, such as `'50%'`. */
  format?: (value: number) => string;
}

/**
 * A number, chosen by dragging, or with left and right.
 *
 * @example
 * new Slider(0.5, pygame.mixer.music.set_volume, { label: 'Music' });
 */
export class Slider extends Widget {
  readonly #on_change: ((value: number) => unknown) | null;
  readonly #format: ((value: number) => string) | null;
  readonly #min: number;
  readonly #max: number;
  readonly #step: number;
  readonly #readout = new Caption('ellipsis');
  /** The texts of the two ends. Their room is kept free, so that the track does not move under a drag. */
  readonly #end_readouts = [new Caption('ellipsis'), new Caption('ellipsis')];
  #readout_width = 0;
  #value: number;
  /** How far from the knob's centre the pointer holds it. */
  #grip = 0;

  /** A value outside the range is clamped. */
  constructor(value: number, on_change?: ((value: number) => unknown) | SliderKeywords, keywords?: SliderKeywords) {
    const call = 'Slider';
    const all = with_callback(call, 'on_change', on_change, keywords);
    super(call, all, ['on_change', 'min', 'max', 'step', 'format']);
    this.#min = check_number(call, 'min', all.min ?? 0, -MAX_VALUE, MAX_VALUE);
    this.#max = check_number(call, 'max', all.max ?? 1, -MAX_VALUE, MAX_VALUE);
    if (this.#max <= this.#min) throw new ValueError(complaint(call, 'max', `above min, ${this.#min}`, this.#max));
    this.#step = check_number(call, 'step', all.step ?? 0, 0);
    this.#value = this.#clamped(check_number(call, 'value', value));
    this.#on_change = check_callback(call, 'on_change', all.on_change);
    this.#format = check_callback(call, 'format', all.format);
  }

  /** From `min` to `max`. Setting it does not call `on_change`. */
  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    this.#value = this.#clamped(check_number('Slider.value', 'value', value));
  }

  #clamped(value: number): number {
    return math.clamp(value, this.#min, this.#max);
  }

  get #track(): Rect {
    const [{ x, w, centery }, h] = [this._rect, this._style.px(TRACK_HEIGHT)];
    return new Rect(x, centery - (h >> 1), Math.max(w - this.#readout_width, 0), h);
  }

  get #knob(): Rect {
    const [track, side] = [this.#track, this._style.px(KNOB_SIDE)];
    const x = track.x + Math.round((track.w - side) * math.invlerp(this.#min, this.#max, this.#value));
    return new Rect(x, track.centery - (side >> 1), side, side);
  }

  #change(wanted: number): void {
    // Rounding keeps three steps of 0.1 at 0.3, and three back at 0.
    const digits = math.clamp(12 - Math.ceil(Math.log10(this.#max - this.#min)), 0, 100);
    const value = this.#clamped(Number(wanted.toFixed(digits)) + 0);
    if (value === this.#value) return;
    this.#value = value;
    this.#on_change?.(value);
  }

  #move_by(presses: number): void {
    const step = this.#step || (this.#max - this.#min) / PRESSES;
    const steps = (this.#value - this.#min) / step;
    // From a value between two steps, the first press goes to the one ahead.
    const from = !this.#step ? steps : presses > 0 ? Math.floor(steps + 1e-9) : Math.ceil(steps - 1e-9);
    this.#change(this.#min + (from + presses) * step);
  }

  /** @internal */
  _natural_width(): number {
    const [style, format] = [this._style, this.#format];
    if (format) {
      const set = (caption: Caption, value: number): number =>
        caption.set(style.font, check_string('Slider', 'the result of format', format(value)));
      const [low, high] = this.#end_readouts;
      this.#readout_width =
        style.px(10) + Math.max(set(low, this.#min), set(high, this.#max), set(this.#readout, this.#value));
    }
    return style.px(WIDTH);
  }

  /** @internal */
  _draw(surface: Surface, state: State): void {
    const [style, track, knob] = [this._style, this.#track, this.#knob];
    draw_bar(surface, style, track, knob.centerx - track.x, this._is_enabled);
    style.fill(surface, 'knob', knob, state, 2 * style.radius);
    if (this.#format) this.#readout.draw(surface, style.inks.text, this._rect, this._is_enabled, FONT_RIGHT);
  }

  /** @internal */
  override _draw_ring(surface: Surface): void {
    this._style.ring(surface, this.#knob, 2 * this._style.radius);
  }

  /** @internal */
  override _press(pos: Position): void {
    const knob = this.#knob;
    const is_on_knob = knob.collidepoint(pos);
    this.#grip = is_on_knob ? pos[0] - knob.centerx : 0;
    if (!is_on_knob) this._drag(pos);
  }

  /** @internal */
  override _drag([x]: Position): void {
    const [track, side] = [this.#track, this._style.px(KNOB_SIDE)];
    const share = (x - this.#grip - track.x - (side >> 1)) / Math.max(track.w - side, 1);
    const [offset, step] = [share * (this.#max - this.#min), this.#step];
    this.#change(share >= 1 ? this.#max : this.#min + (step ? Math.round(offset / step) * step : offset));
  }

  /** @internal */
  override _uses_left_and_right(): boolean {
    return true;
  }

  /** @internal */
  override _handle(input: Input): boolean {
    const { command } = input;
    if (command === 'left' || command === 'right') this.#move_by(command === 'left' ? -1 : 1);
    else if (command === 'home' || command === 'end') this.#change(command === 'home' ? this.#min : this.#max);
    else return super._handle(input);
    return true;
  }
}
