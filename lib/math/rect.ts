// Rect and FRect: one set of methods (BaseRect) over two kinds of number.
import { complaint, read_finite, read_number } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { INT_MIN } from '../base/limits.js';
import { whole_proportion } from './clip_line.js';
import { maker_of } from './maker.js';
import { RectFields } from './rect_fields.js';
import { type RectArguments, read_rect_form } from './rect_forms.js';
import { skip_whole_misses } from './rect_misses.js';
import { BaseRect } from './rect_tests.js';
import { round_away } from './rounding.js';
import { gather } from './sequence.js';

function is_int32(given: unknown): given is number {
  return typeof given === 'number' && (given | 0) === given;
}

/** Truncates as C does on x86, where whatever does not fit becomes the least integer. */
function read_truncated(call: string, name: string, given: unknown): number {
  const value = read_number(call, name, given);
  if (value > INT_MIN && value < -INT_MIN) return value | 0;
  if (Number.isNaN(value)) throw new ValueError(complaint(call, name, 'a number other than NaN', given));
  return INT_MIN;
}

/** Fills a rect that is being made from any rect-like. */
function fill<R extends RectFields>(rect: R, call: string, name: string, given: unknown): R {
  const form = read_rect_form(call, name, given);
  const items = form instanceof RectFields ? form.toJSON() : form;
  rect._x = rect._argument(call, name, items.at(0));
  rect._y = rect._argument(call, name, items.at(1));
  rect._w = rect._argument(call, name, items.at(2));
  rect._h = rect._argument(call, name, items.at(3));
  return rect;
}

/**
 * A rectangle in whole pixels. Assigning to an attribute rounds; the constructor and the methods truncate.
 *
 * @example
 * const ship = new Rect(0, 0, 32, 16);
 * ship.center = [320, 240];
 * ship.colliderect([300, 200, 50, 50]); // true
 */
export class Rect extends BaseRect {
  /** From four numbers, a position and a size, or any rect-like. */
  constructor(...rect: RectArguments);
  constructor(x: unknown, y?: unknown, w?: unknown, h?: unknown) {
    if (new.target === Rect) {
      if (is_int32(x) && is_int32(y) && is_int32(w) && is_int32(h)) return make_rect(x, y, w, h);
      return fill(make_rect(0, 0, 0, 0), 'Rect', 'rect', gather(x, y, w, h));
    }
    super();
    fill(this, 'Rect', 'rect', gather(x, y, w, h));
  }

  /** @internal */
  _make(x: number, y: number, w: number, h: number): this {
    if (this.constructor === Rect) return make_rect(x, y, w, h) as this;
    return Reflect.construct(Rect, [x, y, w, h], this.constructor);
  }

  /** @internal */
  _read(call: string, name: string, given: unknown): Rect {
    return read_rect(call, name, given);
  }

  /** @internal */
  override _argument(call: string, name: string, given: unknown): number {
    return read_truncated(call, name, given);
  }

  /** @internal */
  _assigned(name: string, given: unknown): number {
    if (is_int32(given)) return given | 0;
    const value = round_away(read_number('Rect', name, given));
    if (!is_int32(value)) throw new ValueError(complaint('Rect', name, 'a number within 32 bits', given));
    return value | 0;
  }

  /** @internal */
  override _stored(value: number): number {
    return value | 0;
  }

  /** @internal */
  override _middle(extent: number): number {
    return extent >> 1;
  }

  /** @internal */
  _real(value: number): number {
    return Math.fround(value);
  }

  /** @internal */
  _proportion(a: number, b: number, c: number): number {
    return whole_proportion(a, b, c);
  }

  /** @internal */
  override _skip_misses(items: readonly unknown[], from: number, count: number): number {
    return skip_whole_misses(this, items, from, count);
  }
}

/** A rectangle that keeps fractions: the members of {@link Rect}, in doubles. */
export class FRect extends BaseRect {
  /** From four numbers, a position and a size, or any rect-like. */
  constructor(...rect: RectArguments);
  constructor(x: unknown, y?: unknown, w?: unknown, h?: unknown) {
    super();
    if (h === undefined) fill(this, 'FRect', 'rect', gather(x, y, w));
    else {
      this._x = read_finite('FRect', 'left', x);
      this._y = read_finite('FRect', 'top', y);
      this._w = read_finite('FRect', 'width', w);
      this._h = read_finite('FRect', 'height', h);
    }
  }

  /** @internal */
  _make(x: number, y: number, w: number, h: number): this {
    if (this.constructor === FRect) return new FRect(x, y, w, h) as this;
    return Reflect.construct(FRect, [x, y, w, h], this.constructor);
  }

  /** @internal */
  _read(call: string, name: string, given: unknown): RectFields {
    return read_frect(call, name, given);
  }

  /** @internal */
  _assigned(name: string, given: unknown): number {
    return read_finite('FRect', name, given);
  }

  /** @internal */
  _real(value: number): number {
    return value;
  }

  /** @internal */
  _proportion(a: number, b: number, c: number): number {
    return (a * b) / c;
  }
}

const Made = maker_of(Rect, function (x: number, y: number, w: number, h: number) {
  this._x = x;
  this._y = y;
  this._w = w;
  this._h = h;
});

/** A Rect from numbers that the caller has checked. They wrap at 32 bits. */
export function make_rect(x: number, y: number, w: number, h: number): Rect {
  return new Made(x | 0, y | 0, w | 0, h | 0);
}

/** Any rect-like, truncated. The result may be `given` itself, so do not change it. */
export function read_rect(call: string, name: string, given: unknown): Rect {
  return given instanceof Rect ? given : fill(make_rect(0, 0, 0, 0), call, name, given);
}

/** Any rect-like, with its fractions. The result may be `given` itself, so do not change it. */
export function read_frect(call: string, name: string, given: unknown): BaseRect {
  return given instanceof BaseRect ? given : fill(new FRect(0, 0, 0, 0), call, name, given);
}
