import { inspect } from 'node:util';
import { complaint, read_flag, read_int, read_int_in } from '../../base/check.js';
import { IndexError, ValueError } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import { MAX_BYTES, MAX_SIDE } from '../../base/limits.js';
import type { ColorLike } from '../../math/color/index.js';
import { type Point, read_int_point, read_pair } from '../../math/point.js';
import { type Rect, type RectAttributes, type RectLike, assign_attributes, make_rect } from '../../math/rect/index.js';
import { gather } from '../../math/sequence.js';
import type { Surface } from '../surface/index.js';
import { Bits } from './bits.js';
import { type Contact, contact } from './contact.js';
import { NOWHERE, first_overlap, x_of, y_of } from './first_overlap.js';
import { type EdgeDistances, angle, centroid, edge_distances } from './measure.js';
import { boxes_overlap, count, draw, erase, intersect, overlap_area } from './overlap.js';
import { ComponentExtractor, find_components, outline } from './components.js';
import { push_out } from './push_out.js';
import { convolve, scale } from './reshape.js';
import { type Touch, sweep } from './sweep.js';
import { to_surface } from './to_surface.js';

/** A position, offset or size: one pair, or two numbers. */
export type PairArguments = [pair: Point] | [x: number, y: number];

/** The keywords of {@link Mask.convolve}. */
export interface ConvolveKeywords {
  /** The mask to draw in, which is not cleared. By default it is a new one. */
  output?: Mask | null;
  /** What is added to each position. */
  offset?: Point;
}

/** The keywords of {@link Mask.to_surface}. */
export interface ToSurfaceKeywords {
  /** What to draw on. By default it is a new Surface with alpha. */
  surface?: Surface | null;
  /** The Surface to copy pixels from, for set bits. */
  setsurface?: Surface | null;
  /** The Surface to copy pixels from, for clear bits. */
  unsetsurface?: Surface | null;
  /** The colour of set bits, white by default; null draws nothing. */
  setcolor?: ColorLike | null;
  /** The colour of clear bits, black by default; null draws nothing. */
  unsetcolor?: ColorLike | null;
  /** Where the top left corner goes. */
  dest?: Point | RectLike;
  /** The part of the mask to draw. */
  area?: RectLike | null;
}

/** Beyond this, a double cannot tell one step of a sweep from the next. */
const MAX_MOTION = 2 ** 40;

/**
 * One bit for each pixel of an image, for collisions that follow its shape. An offset is where the other mask's top
 * left corner lies in this one.
 *
 * @example
 * const hit = rock_mask.overlap(ship_mask, [ship.x - rock.x, ship.y - rock.y]);
 */
export class Mask {
  /** @internal */
  declare readonly _bits: Bits;

  /** A clear mask or, with `fill`, a full one. */
  constructor(size: Point, fill?: boolean | number | { fill?: boolean | number });
  /** The same, from a width and a height. */
  constructor(width: number, height: number, fill?: boolean | number | { fill?: boolean | number });
  constructor(first: unknown, ...rest: unknown[]) {
    if (first instanceof Bits) this._bits = first;
    else {
      const [size, optionals] = split_pair(first, rest);
      const [fill = false] = read_optionals('Mask', ['fill'], optionals);
      const is_full = read_flag('Mask', 'fill', fill);
      this._bits = read_size('Mask', 'size', size);
      if (is_full) this._bits.invert();
    }
  }

  /** The number of columns. */
  get width(): number {
    return this._bits.width;
  }

  /** The number of rows. */
  get height(): number {
    return this._bits.height;
  }

  /** The width and height. */
  get size(): [width: number, height: number] {
    return [this._bits.width, this._bits.height];
  }

  /** The width and height. */
  get_size(): [width: number, height: number] {
    return this.size;
  }

  /** A Rect of the mask's size at (0, 0), with any attributes then assigned. */
  get_rect(attributes?: RectAttributes): Rect {
    return assign_attributes('Mask.get_rect', make_rect(0, 0, this.width, this.height), attributes);
  }

  /** A mask of the same class with bits of its own. */
  copy(): this {
    return Reflect.construct(Mask, [this._bits.copy()], this.constructor);
  }

  /** The bit at a position, 1 or 0. Outside the mask it is an IndexError. */
  get_at(...pos: PairArguments): number;
  get_at(x: unknown, y?: unknown): number {
    const pos = this._read_inside('Mask.get_at', gather(x, y));
    return this._bits.get(pos[0], pos[1]);
  }

  /** Sets the bit at a position or, if `value` is 0 or false, clears it. Outside the mask it is an IndexError. */
  set_at(pos: Point, value?: boolean | number | { value?: boolean | number }): void;
  /** The same, at x and y. */
  set_at(x: number, y: number, value?: boolean | number | { value?: boolean | number }): void;
  set_at(first: unknown, ...rest: unknown[]): void {
    const call = 'Mask.set_at';
    const { 0: pos, 1: optionals } = split_pair(first, rest);
    const { 0: value = 1 } = read_optionals(call, ['value'], optionals);
    const { 0: x, 1: y } = this._read_inside(call, pos);
    this._bits.write_run(x, x + 1, y, read_flag(call, 'value', value));
  }

  private _read_inside(call: string, given: unknown): [number, number] {
    const pos = read_int_point(call, 'pos', given);
    if (this._bits.contains(pos[0], pos[1])) return pos;
    throw new IndexError(complaint(call, 'pos', `inside ${this.width} by ${this.height}`, given));
  }

  /** Sets every bit. */
  fill(): void {
    this.clear();
    this._bits.invert();
  }

  /** Clears every bit. */
  clear(): void {
    this._bits.clear();
  }

  /** Flips every bit. */
  invert(): void {
    this._bits.invert();
  }

  /** How many bits are set. */
  count(): number {
    return count(this._bits);
  }

  /** A position where both masks are set, the same one that pygame finds; or null. */
  overlap(other: Mask, ...offset: PairArguments): [number, number] | null;
  overlap(other: unknown, x: unknown, y?: unknown): [number, number] | null {
    const call = 'Mask.overlap';
    const bits = read_bits(call, 'other', other);
    if (y === undefined) ({ 0: x, 1: y } = read_pair(call, 'offset', x));
    const left = read_int(call, 'offset', x);
    const top = read_int(call, 'offset', y);
    // Most masks are far apart. Testing that here lets V8 inline only this short path into the game's loop.
    if (!boxes_overlap(this._bits, bits, left, top)) return null;
    const first = first_overlap(this._bits, bits, left, top);
    return first === NOWHERE ? null : [x_of(first), y_of(first)];
  }

  /** Reads the other mask and its offset for one of the operations on two masks. */
  private _with<Result>(
    call: string,
    other: unknown,
    offset: unknown,
    operation: (a: Bits, b: Bits, x: number, y: number) => Result,
  ): Result {
    const bits = read_bits(call, 'other', other);
    const at = read_int_point(call, 'offset', offset);
    return operation(this._bits, bits, at[0], at[1]);
  }

  /** How many positions are set in both masks. */
  overlap_area(other: Mask, ...offset: PairArguments): number;
  overlap_area(other: unknown, x: unknown, y?: unknown): number {
    return this._with('Mask.overlap_area', other, gather(x, y), overlap_area);
  }

  /** A mask of this one's size, set where both are. */
  overlap_mask(other: Mask, ...offset: PairArguments): Mask;
  overlap_mask(other: unknown, x: unknown, y?: unknown): Mask {
    return mask_of(this._with('Mask.overlap_mask', other, gather(x, y), intersect));
  }

  /** Sets the bits that are set in the other mask. */
  draw(other: Mask, ...offset: PairArguments): void;
  draw(other: unknown, x: unknown, y?: unknown): void {
    this._with('Mask.draw', other, gather(x, y), draw);
  }

  /** Clears the bits that are set in the other mask. */
  erase(other: Mask, ...offset: PairArguments): void;
  erase(other: unknown, x: unknown, y?: unknown): void {
    this._with('Mask.erase', other, gather(x, y), erase);
  }

  /** The centre, area and normal of the overlap, or null. The normal points from this mask toward the other. */
  contact(other: Mask, ...offset: PairArguments): Contact | null;
  contact(other: unknown, x: unknown, y?: unknown): Contact | null {
    return this._with('Mask.contact', other, gather(x, y), contact);
  }

  /**
   * The shortest move in whole pixels that separates the other mask from this one; `[0, 0]` if they do not overlap.
   * Among equally short moves it prefers the most horizontal, then up, then left.
   */
  push_out(other: Mask, ...offset: PairArguments): [dx: number, dy: number];
  push_out(other: unknown, x: unknown, y?: unknown): [number, number] {
    return this._with('Mask.push_out', other, gather(x, y), push_out);
  }

  /**
   * The first touch as the other mask moves from `offset` by `motion`, both truncated; or null. It goes one pixel at a
   * time and never diagonally, so it cannot pass through a wall at any speed.
   *
   * @example
   * const touch = level.sweep(bullet, position, velocity);
   * if (touch) velocity.reflect_ip(touch.normal);
   */
  sweep(other: Mask, offset: Point, motion: Point): Touch | null {
    const call = 'Mask.sweep';
    const bits = read_bits(call, 'other', other);
    const start = read_int_point(call, 'offset', offset);
    const way = read_pair(call, 'motion', motion);
    const dx = read_int_in(call, 'motion', way[0], -MAX_MOTION, MAX_MOTION);
    const dy = read_int_in(call, 'motion', way[1], -MAX_MOTION, MAX_MOTION);
    return sweep(this._bits, bits, start[0], start[1], dx, dy);
  }

  /** For each side, the distance to the first set bit of each row or column. */
  edge_distances(): EdgeDistances {
    return edge_distances(this._bits);
  }

  /** A new mask of another size, from the nearest bits. */
  scale(...size: PairArguments): Mask;
  scale(width: unknown, height?: unknown): Mask {
    return mask_of(scale(read_size('Mask.scale', 'scale', gather(width, height)), this._bits));
  }

  /** The mean position of the set bits, rounded down; `[0, 0]` if there are none. */
  centroid(): [x: number, y: number] {
    return centroid(this._bits);
  }

  /** The rough direction of the shape's long axis, from -90 to 90 degrees; 0 if the mask is empty. */
  angle(): number {
    return angle(this._bits);
  }

  /** The points around the edge of the first connected component, clockwise, or every nth of them. */
  outline(every?: number | { every?: number }): [number, number][];
  outline(...rest: unknown[]): [number, number][] {
    const [every = 1] = read_optionals('Mask.outline', ['every'], rest);
    return outline(this._bits, read_int('Mask.outline', 'every', every));
  }

  /**
   * A mask with a bit set, shifted by `offset`, at each position where placing the other mask's bottom right bit makes
   * the two overlap. It is drawn into `output` if that is given.
   */
  convolve(other: Mask, output?: Mask | null | ConvolveKeywords, offset?: Point | ConvolveKeywords): Mask;
  /** The same, with the offset as x and y. */
  convolve(other: Mask, output: Mask | null, x: number, y: number): Mask;
  convolve(other: unknown, ...rest: unknown[]): Mask {
    const call = 'Mask.convolve';
    const bits = read_bits(call, 'other', other);
    const optionals = typeof rest[2] === 'number' ? [rest[0], rest.slice(1)] : rest;
    const [output = null, offset = [0, 0]] = read_optionals(call, ['output', 'offset'], optionals);
    const [x, y] = read_int_point(call, 'offset', offset);
    const size = [this.width + bits.width, this.height + bits.height].map((sum) => Math.max(sum - 1, 0));
    const result = output ?? mask_of(read_size(call, "the result's size", size));
    convolve(read_bits(call, 'output', result), this._bits, bits, x, y);
    return result as Mask;
  }

  /** A mask of the largest connected component, or of the one at a position. Diagonal neighbours are connected. */
  connected_component(pos?: Point | { pos?: Point }): Mask;
  /** The component at x and y. */
  connected_component(x: number, y: number): Mask;
  connected_component(...given: unknown[]): Mask {
    const call = 'Mask.connected_component';
    let [pos] = typeof given[1] === 'number' ? [given] : read_optionals(call, ['pos'], given);
    const result = new Bits(this._bits.width, this._bits.height);
    if (pos === undefined) {
      const components = find_components(call, this._bits, 1);
      if (components.length === 0) return mask_of(result);
      const largest = components.reduce((best, component) => (component.count > best.count ? component : best));
      pos = [largest.first_x, largest.top];
    }
    const [x, y] = this._read_inside(call, pos);
    return mask_of(new ComponentExtractor(this._bits).move(x, y, result));
  }

  /** A mask of this size for each component of at least `minimum` bits, in the reading order of their first bits. */
  connected_components(minimum?: number | { minimum?: number }): Mask[];
  connected_components(...rest: unknown[]): Mask[] {
    const call = 'Mask.connected_components';
    const [minimum = 0] = read_optionals(call, ['minimum'], rest);
    const components = find_components(call, this._bits, read_int(call, 'minimum', minimum));
    if (components.length * this._bits.words.byteLength > MAX_BYTES)
      throw new ValueError(
        `${call}: ${components.length} masks would take over 1 GiB; raise minimum, or use get_bounding_rects`,
      );
    const extractor = new ComponentExtractor(this._bits);
    return components.map(({ first_x, top }) =>
      mask_of(extractor.move(first_x, top, new Bits(this._bits.width, this._bits.height))),
    );
  }

  /** The Rect around each component, in the reading order of their first bits. */
  get_bounding_rects(): Rect[] {
    const components = find_components('Mask.get_bounding_rects', this._bits, 1);
    return components.map(({ left, top, right, bottom }) => make_rect(left, top, right - left, bottom - top));
  }

  /**
   * Draws the mask, or its part `area`, at `dest` on `surface`, by default a new one with alpha. A set bit takes its
   * pixel from `setsurface` if it lies within that, and is otherwise `setcolor`, white by default. A null colour draws
   * nothing. Clear bits do the same with the other pair, and are black by default. The clip is ignored.
   */
  to_surface(
    surface?: Surface | null | ToSurfaceKeywords,
    setsurface?: Surface | null | ToSurfaceKeywords,
    unsetsurface?: Surface | null | ToSurfaceKeywords,
    setcolor?: ColorLike | null | ToSurfaceKeywords,
    unsetcolor?: ColorLike | null | ToSurfaceKeywords,
    dest?: Point | RectLike | ToSurfaceKeywords,
    area?: RectLike | null | ToSurfaceKeywords,
  ): Surface;
  to_surface(...rest: unknown[]): Surface {
    return to_surface(this._bits, rest);
  }

  /** The class and size, such as `Mask(32x16)`. */
  toString(): string {
    return `${this.constructor.name}(${this.width}x${this.height})`;
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}

export function mask_of(bits: Bits): Mask {
  return new Mask(bits as never);
}

function read_bits(call: string, name: string, given: unknown): Bits {
  if (given instanceof Mask) return given._bits;
  throw new TypeError(complaint(call, name, 'a Mask', given));
}

/** Checks a size, and returns empty bits of that size. */
function read_size(call: string, name: string, given: unknown): Bits {
  const size = read_int_point(call, name, given);
  if (size.some((side) => side < 0 || side > MAX_SIDE))
    throw new ValueError(complaint(call, name, `from 0 to ${MAX_SIDE} on each side`, given));
  return new Bits(size[0], size[1]);
}

/** Splits a leading pair, which may be two separate numbers, from the arguments after it. */
function split_pair(first: unknown, rest: unknown[]): [pair: unknown, rest: unknown[]] {
  return typeof first === 'number' ? [[first, rest[0]], rest.slice(1)] : [first, rest];
}
