import { inspect, types } from 'node:util';
import { complaint, read_finite, read_list } from '../../base/check.js';
import { ValueError, error } from '../../base/errors.js';
import { read_optionals } from '../../base/keywords.js';
import type { ColorLike } from '../../math/color/index.js';
import {
  Op,
  type Surface,
  decode,
  encode,
  family_of,
  format_of,
  give_palette,
  height_of,
  load_pixel,
  palette_of,
  pitch_of,
  queue_color,
  queue_fill,
  read_pixel,
  read_surface,
  store_pixel,
  uninitialised_surface,
  width_of,
} from '../surface/index.js';
import { type Region, type Slice, UNIT_AXIS, box_of, read_index, select } from './axis.js';
import { read_region, write_region } from './region.js';

/**
 * What a PixelArray can be assigned: one colour or pixel, a list with one for each column, or another PixelArray.
 * An array of three or four numbers is one colour; a list of that many pixels goes in a Uint32Array.
 */
export type PixelSource = ColorLike | readonly ColorLike[] | Uint32Array | Int32Array | PixelArray;

/** The keywords of a PixelArray's comparisons. */
export interface LikenessKeywords {
  /** How far apart two colours may be, from 0 to 1. At 0 the stored pixels must be equal. */
  distance?: number;
  /** The weights of R, G and B in the distance. */
  weights?: Iterable<number>;
}

/** A PixelArray of one dimension: `pixels[x]`. Read an item as a number; assign it any colour. */
export interface PixelLine extends Pick<PixelArray, Extract<keyof PixelArray, string | symbol>> {
  /** A pixel. */
  [index: number]: ColorLike;
}

const LUMINANCE = [0.299, 0.587, 0.114];
const [WHITE, BLACK] = [-1, 255];

const are_equal = (one: number, other: number): boolean => one === other;

/** Returns a function that tests whether a pixel of `first` is within the distance of a pixel of `second`. */
function read_color_matcher(
  call: string,
  options: unknown[],
  first: Surface,
  second = first,
): (a: number, b: number) => boolean {
  if (options[0] === undefined && options[1] === undefined && first === second) return are_equal;
  const [given_distance = 0, given_weights] = read_optionals(call, ['distance', 'weights'], options);
  const distance = read_finite(call, 'distance', given_distance);
  if (distance < 0 || distance > 1) throw new ValueError(complaint(call, 'distance', 'from 0 to 1', distance));
  const list = read_list(call, 'weights', given_weights ?? LUMINANCE);
  const [r = -1, g = -1, b = -1] = list.length === 3 ? list.map((weight) => read_finite(call, 'weights', weight)) : [];
  if (Math.min(r, g, b) < 0 || r + g + b === 0) {
    throw new ValueError(complaint(call, 'weights', 'three numbers, none negative and not all 0', given_weights));
  }
  if (distance === 0 && format_of(first) === format_of(second)) return are_equal;
  const limit = (255 * distance) ** 2 * (r + g + b);
  return (one, other) => {
    const [p, q] = [decode(first, one), decode(second, other)];
    const gap = (shift: number): number => (((p >> shift) & 255) - ((q >> shift) & 255)) ** 2;
    return r * gap(24) + g * gap(16) + b * gap(8) <= limit;
  };
}

function is_list(given: unknown): given is Iterable<unknown> {
  if (!Array.isArray(given)) return types.isUint32Array(given) || types.isInt32Array(given);
  return given.length < 3 || given.length > 4 || typeof given[0] !== 'number';
}

/**
 * A live view of a Surface's pixels by x and y, with Python's negative indices and slices. It does not lock the Surface.
 *
 * @example
 * const pixels = new pygame.PixelArray(screen);
 * pixels[10][20] = 'red';
 * pixels.set([0, null, 2], null, 'black'); // pixels[::2, :] = 'black'
 */
export class PixelArray {
  /** A column, or in a view of one dimension a pixel. Assign through {@link set} or `pixels[x][y]`. */
  [index: number]: PixelLine;

  /** @internal Null once closed. */ declare _surface: Surface | null;
  /** @internal Changes when a window is resized. */ declare _family: object | null;
  /** @internal */ declare _region: Region;

  static {
    // With the fields on the prototype, only numbers and unknown names reach the Proxy behind it.
    Object.assign(this.prototype, { _surface: null, _family: null, _region: null });
    const index_of = (key: string | symbol): number | null =>
      typeof key === 'string' && key !== '' && Number.isInteger(+key) ? +key : null;
    const handler: ProxyHandler<object> = {
      get(target, key, self: PixelArray) {
        const index = index_of(key);
        return index === null ? (Reflect.get(target, key, self) as unknown) : self.get(index);
      },
      set(target, key, value: PixelSource, self: PixelArray) {
        const index = index_of(key);
        if (index === null) return Reflect.set(target, key, value, self);
        self.set(index, value);
        return true;
      },
    };
    Object.setPrototypeOf(this.prototype, new Proxy({}, handler));
  }

  /** Makes a view of the whole Surface, ignoring its clip. */
  constructor(surface: Surface) {
    this._surface = read_surface('PixelArray', 'surface', surface);
    this._family = family_of(surface);
    this._region = {
      x: 0,
      y: 0,
      axes: [
        { length: width_of(surface), dx: 1, dy: 0 },
        { length: height_of(surface), dx: 0, dy: 1 },
      ],
    };
  }

  /** @internal */
  _open(call: string): Surface {
    if (!this._surface) throw new ValueError(`${call}: this PixelArray is closed`);
    if (family_of(this._surface) !== this._family)
      throw new error(`${call}: the Surface was resized; make a new PixelArray`);
    return this._surface;
  }

  /** @internal */
  _view(surface: Surface, region: Region): PixelArray {
    const view = new PixelArray(surface);
    view._region = region;
    return view;
  }

  /** @internal The pixel at indices i and j of the two axes. */
  _at(surface: Surface, i: number, j: number): number {
    const { x, y, axes } = this._region;
    const [across, down] = [axes[0], axes[1] ?? UNIT_AXIS];
    return load_pixel(surface, x + i * across.dx + j * down.dx, y + i * across.dy + j * down.dy);
  }

  /** @internal */
  _read(call: string): Int32Array {
    return read_region(this._open(call), this._region);
  }

  /** @internal A PixelArray on a new Surface of the same shape and format, filled with these pixels. */
  _copy_with(call: string, list: Int32Array): PixelArray {
    const surface = this._open(call);
    const [width, height = 1] = this.shape;
    const result = uninitialised_surface(call, width, height, format_of(surface));
    give_palette(result, palette_of(surface));
    const whole = new PixelArray(result);
    write_region(result, whole._region, list);
    return whole;
  }

  /** @internal A new PixelArray that is white where the test passes, and black elsewhere. */
  _mask_where(call: string, test: (pixel: number, index: number) => boolean): PixelArray {
    const [white, black] = [WHITE, BLACK].map((color) => encode(this._open(call), color));
    const list = this._read(call);
    for (let i = 0; i < list.length; i++) list[i] = test(list[i], i) ? white : black;
    const whole = this._copy_with(call, list);
    return this.ndim === 2 ? whole : this._view(whole.surface, select(call, whole._region, [null, 0]));
  }

  /** The Surface that this is a view of. */
  get surface(): Surface {
    return this._open('PixelArray.surface');
  }

  /** The bytes in a pixel. */
  get itemsize(): number {
    return format_of(this._open('PixelArray.itemsize')).bytes;
  }

  /** The number of axes: 1 or 2. */
  get ndim(): number {
    return this._region.axes.length;
  }

  /** The length of each axis. */
  get shape(): number[] {
    return this._region.axes.map((axis) => axis.length);
  }

  /** The length of the first axis. */
  get length(): number {
    return this._region.axes[0].length;
  }

  /** The bytes from one pixel to the next along each axis. */
  get strides(): number[] {
    const format = format_of(this._open('PixelArray.strides'));
    const pitch = pitch_of(this._open('PixelArray.strides'));
    return this._region.axes.map(({ dx, dy }) => dx * format.bytes + dy * pitch);
  }

  /** The stored pixel at (x, y), unsigned. */
  get(x: number, y: number): number;
  /** A column; in a view of one dimension, a pixel. */
  get(index: number): PixelArray | number;
  /** A view of the same pixels, or null if it would be empty. */
  get(x: number | Slice, y?: number | Slice): PixelArray | null;
  get(...indices: unknown[]): PixelArray | number | null {
    const call = 'PixelArray.get';
    const { axes } = this._region;
    if (axes.length === 2 && indices.length === 2 && typeof indices[0] === 'number' && typeof indices[1] === 'number') {
      return (
        this._at(
          this._open(call),
          read_index(call, indices[0], axes[0].length),
          read_index(call, indices[1], axes[1].length),
        ) >>> 0
      );
    }
    const region = select(call, this._region, indices);
    const surface = this._open(call);
    if (region.axes.length === 0) return load_pixel(surface, region.x, region.y) >>> 0;
    return region.axes.some((axis) => axis.length === 0) ? null : this._view(surface, region);
  }

  /** Assigns to a pixel or a slice: Python's `pixels[x, y] = value`. A PixelArray's axis of length 1 is repeated. */
  set(
    ...given: [x: number | Slice, value: PixelSource] | [x: number | Slice, y: number | Slice, value: PixelSource]
  ): void {
    const call = 'PixelArray.set';
    const region = select(call, this._region, given.slice(0, -1));
    const value = given.at(-1);
    if (region.axes.length === 0 && !(value instanceof PixelArray)) {
      const pixel = read_pixel(call, 'value', this._open(call), value);
      return store_pixel(this._open(call), region.x, region.y, pixel);
    }
    const box = value instanceof PixelArray || is_list(value) ? null : box_of(region);
    if (box) {
      const pixel = read_pixel(call, 'value', this._open(call), value);
      return queue_fill(this._open(call), box[0], box[1], box[2], box[3], pixel);
    }
    const list = read_source(call, this._open(call), region, value);
    write_region(this._open(call), region, list);
  }

  /** Whether any pixel is this one: Python's `color in pixels`. */
  has(color: ColorLike): boolean {
    const call = 'PixelArray.has';
    const wanted = read_pixel(call, 'color', this._open(call), color);
    return this._read(call).includes(wanted);
  }

  /** A copy of the pixels as a new Surface. A view of one dimension gives one row. */
  make_surface(): Surface {
    const call = 'PixelArray.make_surface';
    return this._copy_with(call, this._read(call)).surface;
  }

  /** Changes every pixel that is within `distance` of `color` to `repcolor`. */
  replace(
    color: ColorLike,
    repcolor: ColorLike,
    distance?: number | LikenessKeywords,
    weights?: Iterable<number> | LikenessKeywords,
  ): void {
    const call = 'PixelArray.replace';
    const matches = read_color_matcher(call, [distance, weights], this._open(call));
    const old = read_pixel(call, 'color', this._open(call), color);
    const replacement = read_pixel(call, 'repcolor', this._open(call), repcolor);
    const box = matches === are_equal ? box_of(this._region) : null;
    if (box) return queue_color(this._open(call), Op.replace, box[0], box[1], box[2], box[3], replacement, old);
    const list = this._read(call);
    for (let i = 0; i < list.length; i++) if (matches(list[i], old)) list[i] = replacement;
    write_region(this._open(call), this._region, list);
  }

  /** A new PixelArray, white where this one is within `distance` of `color`, and black elsewhere. */
  extract(
    color: ColorLike,
    distance?: number | LikenessKeywords,
    weights?: Iterable<number> | LikenessKeywords,
  ): PixelArray {
    const call = 'PixelArray.extract';
    const matches = read_color_matcher(call, [distance, weights], this._open(call));
    const wanted = read_pixel(call, 'color', this._open(call), color);
    return this._mask_where(call, (pixel) => matches(pixel, wanted));
  }

  /**
   * A new PixelArray, white where this one is within `distance` of `array`, and black elsewhere. The two must have the
   * same shape and depth.
   */
  compare(
    array: PixelArray,
    distance?: number | LikenessKeywords,
    weights?: Iterable<number> | LikenessKeywords,
  ): PixelArray {
    const call = 'PixelArray.compare';
    if (!(array instanceof PixelArray)) throw new TypeError(complaint(call, 'array', 'a PixelArray', array));
    const other = same_depth(call, this._open(call), array);
    if (String(array.shape) !== String(this.shape)) {
      throw new ValueError(complaint(call, 'the shape of array', `[${this.shape.join(', ')}]`, array.shape));
    }
    const matches = read_color_matcher(call, [distance, weights], this._open(call), other);
    const others = array._read(call);
    return this._mask_where(call, (pixel, index) => matches(pixel, others[index]));
  }

  /** A view of the same pixels with x and y swapped. A one-dimensional view of n pixels becomes 1 by n. */
  transpose(): PixelArray {
    const [across, down = UNIT_AXIS] = this._region.axes;
    return this._view(this._open('PixelArray.transpose'), { ...this._region, axes: [down, across] });
  }

  /** Releases the Surface. Any later use throws a ValueError. */
  close(): void {
    this._surface = this._family = null;
  }

  /** The columns, or in a view of one dimension the pixels. */
  *[Symbol.iterator](): Generator<PixelArray | number> {
    for (let i = 0; i < this.length; i++) yield this.get(i);
  }

  /** Such as `<PixelArray(640x480)>`. */
  toString(): string {
    return `<PixelArray(${this._surface ? this.shape.join('x') : 'closed'})>`;
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}

function same_depth(call: string, surface: Surface, array: PixelArray): Surface {
  const other = array._open(call);
  if (format_of(other).bytes !== format_of(surface).bytes) {
    throw new ValueError(
      complaint(call, 'the depth of the other PixelArray', `${format_of(surface).depth}`, format_of(other).depth),
    );
  }
  return other;
}

/** Expands an assigned value to one pixel for each position of a region. */
function read_source(call: string, surface: Surface, { axes }: Region, given: unknown): Int32Array {
  const shape = axes.map((axis) => axis.length);
  const [width = 1, height = 1] = shape;
  const list = new Int32Array(width * height);
  if (given instanceof PixelArray) {
    same_depth(call, surface, given);
    const [wanted, own] = [shape, given.shape].map((lengths) => [1, 1, ...lengths].slice(-2));
    if (own.some((length, i) => length !== 1 && length !== wanted[i])) {
      throw new ValueError(complaint(call, 'the shape of value', `[${shape.join(', ')}]`, given.shape));
    }
    const source = given._read(call);
    if (source.length === list.length) return source;
    for (let i = 0; i < list.length; i++) {
      list[i] = source[((i % wanted[0]) % own[0]) + own[0] * (Math.floor(i / wanted[0]) % own[1])];
    }
    return list;
  }
  if (!is_list(given)) return list.fill(read_pixel(call, 'value', surface, given));
  const colors = read_list(call, 'value', given);
  if (colors.length !== width) throw new ValueError(complaint(call, 'value', `a list of ${width} colours`, given));
  const row = Int32Array.from({ length: width }, (_, i) => read_pixel(call, 'value', surface, colors[i]));
  for (let j = 0; j < height; j++) list.set(row, j * width);
  return list;
}
