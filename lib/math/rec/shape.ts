// A Rec's sides, corners and slope.
import { complaint, read_finite, read_int } from '../../base/check.js';
import { IndexError, ValueError } from '../../base/errors.js';
import { Line } from '../geometry/line.js';
import { type Point, read_point } from '../point.js';
import { RectFields } from '../rect/fields.js';
import { Vector2 } from '../vector/vector2.js';

/** The corner that a slope faces, which is the one cut off: `'tl'` is a floor that rises to the right. */
export type SlopeDirection = 'tl' | 'tr' | 'br' | 'bl';

/** A class that `slope` can make its lines with. */
export type LineClass = new (ax: number, ay: number, bx: number, by: number) => Line;

/** The corners, clockwise from the top left. They count from 0 here, but from 1 in the public API. */
const CORNERS: readonly unknown[] = ['tl', 'tr', 'br', 'bl'];
const REMAINING_CORNERS = [
  [1, 2, 3],
  [0, 2, 3],
  [0, 1, 3],
  [0, 1, 2],
];
const ALL_CORNERS = [0, 1, 2, 3];

let line_class: LineClass = Line;

/** Whether `new` can be used on a value, without running it. It cannot on an arrow function or a method. */
function is_class(given: unknown): boolean {
  try {
    Reflect.construct(Object, [], given as LineClass);
    return true;
  } catch {
    return false;
  }
}

export function read_direction(call: string, given: unknown): SlopeDirection | null {
  if (given === undefined || given === null) return null;
  if (CORNERS.includes(given)) return given as SlopeDirection;
  throw new ValueError(complaint(call, 'dir', "'tl', 'tr', 'br', 'bl' or null", given));
}

/** The properties of a {@link Rec}. Vectors that it returns are copies; assigning one moves the Rec. */
export abstract class RecShape extends RectFields {
  /** @internal */
  declare _dir: SlopeDirection | null;
  /** `'rectangle'`, unless the game has assigned its own tag. */
  declare type: string;

  static {
    this.prototype.type = 'rectangle';
  }

  /** Makes `slope` use another class for its lines. The default, `geometry.Line`, works without this call. */
  static loadLine(line: LineClass = Line): void {
    if (!is_class(line)) throw new TypeError(complaint('Rec.loadLine', 'line', 'a class of lines', line));
    line_class = line;
  }

  /** The same as the static `loadLine`: it affects every Rec. */
  loadLine(line?: LineClass): void {
    RecShape.loadLine(line);
  }

  /** The corner that is cut off to make a slope, or null for a whole box. */
  get dir(): SlopeDirection | null {
    return this._dir;
  }
  set dir(value: SlopeDirection | null | undefined) {
    this._dir = read_direction('Rec', value);
  }

  /** The sloping side, from its left end to its right; null for a whole box. */
  get slope(): Line | null {
    if (this._dir === null) return null;
    const [start, end] = this._dir === 'tl' || this._dir === 'br' ? [this.b, this.t] : [this.t, this.b];
    return new line_class(this.l, start, this.r, end);
  }

  /** The left side. Setting it moves the Rec. */
  get l(): number {
    return this.left;
  }
  set l(value: number) {
    this.left = this._read_attribute('l', value);
  }

  /** The right side. Setting it moves the Rec. */
  get r(): number {
    return this.right;
  }
  set r(value: number) {
    this.right = this._read_attribute('r', value);
  }

  /** The top side. Setting it moves the Rec. */
  get t(): number {
    return this.top;
  }
  set t(value: number) {
    this.top = this._read_attribute('t', value);
  }

  /** The bottom side. Setting it moves the Rec. */
  get b(): number {
    return this.bottom;
  }
  set b(value: number) {
    this.bottom = this._read_attribute('b', value);
  }

  /** The x of the middle. Setting it moves the Rec. */
  get mx(): number {
    return this.centerx;
  }
  set mx(value: number) {
    this.centerx = this._read_attribute('mx', value);
  }

  /** The y of the middle. Setting it moves the Rec. */
  get my(): number {
    return this.centery;
  }
  set my(value: number) {
    this.centery = this._read_attribute('my', value);
  }

  /** The box's top left corner, whether or not a slope cuts it off. */
  get pos(): Vector2 {
    return new Vector2(this.topleft);
  }
  set pos(value: Point) {
    this.topleft = read_point('Rec', 'pos', value);
  }

  /** The top left corner or, if that is cut off, the one below it. */
  get pos1(): Vector2 {
    return this._corner(this._substitute_corner(0));
  }
  set pos1(value: Point) {
    this._move_corner('pos1', 0, value);
  }

  /** The top right corner or, if that is cut off, the one below it. */
  get pos2(): Vector2 {
    return this._corner(this._substitute_corner(1));
  }
  set pos2(value: Point) {
    this._move_corner('pos2', 1, value);
  }

  /** The bottom right corner or, if that is cut off, the one above it. */
  get pos3(): Vector2 {
    return this._corner(this._substitute_corner(2));
  }
  set pos3(value: Point) {
    this._move_corner('pos3', 2, value);
  }

  /** The bottom left corner or, if that is cut off, the one above it. */
  get pos4(): Vector2 {
    return this._corner(this._substitute_corner(3));
  }
  set pos4(value: Point) {
    this._move_corner('pos4', 3, value);
  }

  /** The middle of the box. */
  get pos5(): Vector2 {
    return new Vector2(this.center);
  }
  set pos5(value: Point) {
    this.center = read_point('Rec', 'pos5', value);
  }

  /** The width and height. Setting them keeps the top left corner. */
  get dims(): Vector2 {
    return new Vector2(this.size);
  }
  set dims(value: Point) {
    this.size = read_point('Rec', 'dims', value);
  }

  /** Corner 1 to 4 of the box, clockwise from the top left, whatever the slope. */
  corner(i: number): Vector2 {
    return this._pick('Rec.corner', ALL_CORNERS, i);
  }

  /** The four corners of the box, whatever the slope. */
  corners(): Vector2[] {
    return ALL_CORNERS.map((corner) => this._corner(corner));
  }

  /** Corner 1 to 3 of a slope, in the order of `corners` without the one cut off. */
  sPos(i: number): Vector2 {
    return this._pick('Rec.sPos', this._own_corners().slice(0, 3), i);
  }

  /** The three corners of a slope, or the four of a whole box. */
  sPosList(): Vector2[] {
    return this._own_corners().map((corner) => this._corner(corner));
  }

  /** Corner `i`, from 1, of `sPosList`. */
  aPos(i: number): Vector2 {
    return this._pick('Rec.aPos', this._own_corners(), i);
  }

  /** `[x, y, w, h]`. */
  unpack(): [x: number, y: number, w: number, h: number] {
    return this.toJSON();
  }

  /** The numbers, and the direction of a slope. */
  override toString(): string {
    return this._dir ? super.toString().replace(/\)$/, `, { dir: '${this._dir}' })`) : super.toString();
  }

  private _own_corners(): readonly number[] {
    return this._dir ? REMAINING_CORNERS[CORNERS.indexOf(this._dir)] : ALL_CORNERS;
  }

  private _corner(corner: number): Vector2 {
    return new Vector2(corner === 1 || corner === 2 ? this.right : this._x, corner < 2 ? this._y : this.bottom);
  }

  private _substitute_corner(corner: number): number {
    return CORNERS[corner] === this._dir ? 3 - corner : corner;
  }

  private _move_corner(name: string, corner: number, given: unknown): void {
    const attribute = (['topleft', 'topright', 'bottomright', 'bottomleft'] as const)[this._substitute_corner(corner)];
    this[attribute] = read_point('Rec', name, given);
  }

  private _pick(call: string, corners: readonly number[], given: unknown): Vector2 {
    const corner = read_int(call, 'i', given) === given ? corners[given - 1] : undefined;
    if (corner === undefined)
      throw new IndexError(complaint(call, 'i', `a whole number from 1 to ${corners.length}`, given));
    return this._corner(corner);
  }

  /** @internal */
  _read_attribute(name: string, given: unknown): number {
    return read_finite('Rec', name, given);
  }
}
