// The position, size and attributes that Rect, FRect and Rec share. The internal methods work in doubles, and Rect
// overrides them to work in integers.
import { read_finite } from '../../base/check.js';
import { type Point, read_pair } from '../point.js';
import { NumberSequence } from '../sequence.js';

/** The position, size and named points of a {@link Rect} or {@link FRect}. Setting a position keeps the size. */
export abstract class RectFields extends NumberSequence {
  /** @internal */
  declare _x: number;
  /** @internal */
  declare _y: number;
  /** @internal */
  declare _w: number;
  /** @internal */
  declare _h: number;
  /** x, y, width and height, by position. */
  [index: number]: number;

  /** Checks a method's argument. A Rect truncates it. @internal */
  _read_argument(call: string, name: string, given: unknown): number {
    return read_finite(call, name, given);
  }

  /** Checks a value assigned to an attribute. A Rect rounds it. @internal */
  abstract _read_attribute(name: string, given: unknown): number;

  /** Converts a computed value for storing. A Rect truncates it and wraps at 32 bits. @internal */
  _coerce(value: number): number {
    // Adding 0 turns -0 into 0.
    return value + 0;
  }

  /** The distance from an edge to the centre. A Rect floors it. @internal */
  _half(extent: number): number {
    return extent / 2;
  }

  /** Puts the point that lies (dx, dy) from the top left corner at `given`. */
  private _place(name: string, given: unknown, dx: number, dy: number): void {
    const pair = read_pair('Rect', name, given);
    const x = this._read_attribute(name, pair.at(0));
    this._y = this._coerce(this._read_attribute(name, pair.at(1)) - dy);
    this._x = this._coerce(x - dx);
  }

  private _resize(name: string, given: unknown, factor: number): void {
    const pair = read_pair('Rect', name, given);
    const w = this._read_attribute(name, pair.at(0));
    this._h = this._coerce(this._read_attribute(name, pair.at(1)) * factor);
    this._w = this._coerce(w * factor);
  }

  /** The left edge. */
  get x(): number {
    return this._x;
  }
  set x(value: number) {
    this._x = this._read_attribute('x', value);
  }

  /** The top edge. */
  get y(): number {
    return this._y;
  }
  set y(value: number) {
    this._y = this._read_attribute('y', value);
  }

  /** The width. */
  get w(): number {
    return this._w;
  }
  set w(value: number) {
    this._w = this._read_attribute('w', value);
  }

  /** The height. */
  get h(): number {
    return this._h;
  }
  set h(value: number) {
    this._h = this._read_attribute('h', value);
  }

  /** The same as `x`. */
  get left(): number {
    return this._x;
  }
  set left(value: number) {
    this._x = this._read_attribute('left', value);
  }

  /** The same as `y`. */
  get top(): number {
    return this._y;
  }
  set top(value: number) {
    this._y = this._read_attribute('top', value);
  }

  /** The same as `w`. */
  get width(): number {
    return this._w;
  }
  set width(value: number) {
    this._w = this._read_attribute('width', value);
  }

  /** The same as `h`. */
  get height(): number {
    return this._h;
  }
  set height(value: number) {
    this._h = this._read_attribute('height', value);
  }

  /** `x + w`: the first column outside the rect. */
  get right(): number {
    return this._coerce(this._x + this._w);
  }
  set right(value: number) {
    this._x = this._coerce(this._read_attribute('right', value) - this._w);
  }

  /** `y + h`: the first row outside the rect. */
  get bottom(): number {
    return this._coerce(this._y + this._h);
  }
  set bottom(value: number) {
    this._y = this._coerce(this._read_attribute('bottom', value) - this._h);
  }

  /** The x of the centre. */
  get centerx(): number {
    return this._coerce(this._x + this._half(this._w));
  }
  set centerx(value: number) {
    this._x = this._coerce(this._read_attribute('centerx', value) - this._half(this._w));
  }

  /** The y of the centre. */
  get centery(): number {
    return this._coerce(this._y + this._half(this._h));
  }
  set centery(value: number) {
    this._y = this._coerce(this._read_attribute('centery', value) - this._half(this._h));
  }

  /** The top left corner. */
  get topleft(): [number, number] {
    return [this._x, this._y];
  }
  set topleft(value: Point) {
    this._place('topleft', value, 0, 0);
  }

  /** The middle of the top edge. */
  get midtop(): [number, number] {
    return [this.centerx, this._y];
  }
  set midtop(value: Point) {
    this._place('midtop', value, this._half(this._w), 0);
  }

  /** The top right corner. */
  get topright(): [number, number] {
    return [this.right, this._y];
  }
  set topright(value: Point) {
    this._place('topright', value, this._w, 0);
  }

  /** The middle of the left edge. */
  get midleft(): [number, number] {
    return [this._x, this.centery];
  }
  set midleft(value: Point) {
    this._place('midleft', value, 0, this._half(this._h));
  }

  /** The centre. */
  get center(): [number, number] {
    return [this.centerx, this.centery];
  }
  set center(value: Point) {
    this._place('center', value, this._half(this._w), this._half(this._h));
  }

  /** The middle of the right edge. */
  get midright(): [number, number] {
    return [this.right, this.centery];
  }
  set midright(value: Point) {
    this._place('midright', value, this._w, this._half(this._h));
  }

  /** The bottom left corner. */
  get bottomleft(): [number, number] {
    return [this._x, this.bottom];
  }
  set bottomleft(value: Point) {
    this._place('bottomleft', value, 0, this._h);
  }

  /** The middle of the bottom edge. */
  get midbottom(): [number, number] {
    return [this.centerx, this.bottom];
  }
  set midbottom(value: Point) {
    this._place('midbottom', value, this._half(this._w), this._h);
  }

  /** The bottom right corner. */
  get bottomright(): [number, number] {
    return [this.right, this.bottom];
  }
  set bottomright(value: Point) {
    this._place('bottomright', value, this._w, this._h);
  }

  /** The width and height. Setting them keeps the top left corner. */
  get size(): [number, number] {
    return [this._w, this._h];
  }
  set size(value: Point) {
    this._resize('size', value, 1);
  }

  /** The centre as seen from the top left corner. Setting it makes the size twice the value. */
  get relcenter(): [number, number] {
    return [this._coerce(this._w / 2), this._coerce(this._h / 2)];
  }
  set relcenter(value: Point) {
    this._resize('relcenter', value, 2);
  }

  /** `[x, y, w, h]`. */
  toJSON(): [number, number, number, number] {
    return [this._x, this._y, this._w, this._h];
  }

  static {
    (['_x', '_y', '_w', '_h'] as const).forEach((field, index) => {
      Object.defineProperty(this.prototype, index, {
        get(this: RectFields) {
          return this[field];
        },
        set(this: RectFields, value: unknown) {
          this[field] = this._read_argument('Rect', `item ${index}`, value);
        },
      });
    });
  }
}
