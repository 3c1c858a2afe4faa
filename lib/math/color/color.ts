import { complaint, read_finite, read_int_in, read_number } from '../../base/check.js';
import { IndexError, ValueError } from '../../base/errors.js';
import { type ColorLike, PackedColor, pack, parse_hex, read_channel, read_color } from './color_like.js';
import * as spaces from './spaces.js';
import { read_weight } from '../interpolate.js';
import { fast_constructor } from '../fast_constructor.js';
import { limit } from '../rounding.js';
import { gather, items_of } from '../sequence.js';

/** The arguments of the constructor: one colour, or separate channels. */
export type ColorArguments = [color: ColorLike] | [r: number, g: number, b: number, a?: number];

/** The components of a colour in some colour space, as separate numbers or in one sequence. @inline */
export type Components = number[] | [components: Iterable<number>];

type Range = readonly [min: number, max: number];
const UNIT: Range = [0, 1];
const PERCENT: Range = [0, 100];
const CENTRED: Range = [-0.5, 0.5];
const HUE_AND_PERCENTS: readonly Range[] = [[0, 360], PERCENT, PERCENT, PERCENT];

/** Three components, and an optional alpha if `ranges` has a fourth range. */
function read_components(name: string, given: unknown, ranges: readonly Range[]): number[] {
  const items = items_of(given);
  if (items.length < 3 || items.length > ranges.length)
    throw new ValueError(complaint('Color', name, ranges.length === 3 ? '3 numbers' : '3 or 4 numbers', given));
  return ranges.slice(0, items.length).map(([min, max], i) => {
    const value = read_number('Color', `${name}[${i}]`, items[i]);
    if (value >= min && value <= max) return value;
    throw new ValueError(complaint('Color', `${name}[${i}]`, `from ${min} to ${max}`, value));
  });
}

function unwrap_components(given: Components): unknown {
  return given.length === 1 ? given[0] : given;
}

function to_byte(fraction: number): number {
  return limit(Math.trunc(fraction * 255), 0, 255);
}

/**
 * A colour: red, green, blue and alpha, each from 0 to 255.
 *
 * @example
 * new Color('tomato').lerp('#000000', 0.5);
 */
export class Color extends PackedColor {
  /** @internal */
  declare _length: number;
  /** r, g, b and a, by position. */
  [index: number]: number;

  /** From channels, a name, `'#rrggbb'`, `'#rrggbbaa'`, the number 0xRRGGBBAA or another colour. */
  constructor(...color: ColorArguments);
  constructor(r: unknown, g?: unknown, b?: unknown, a?: unknown) {
    const rgba = g === undefined ? read_color('Color', 'color', r) : read_separate_channels('Color', r, g, b, a);
    if (new.target === Color) return new FastColor(rgba, 4);
    super();
    this._rgba = rgba;
    this._length = 4;
  }

  /** Red. */
  get r(): number {
    return this._rgba >>> 24;
  }
  set r(value: number) {
    this._set_channel('r', 24, value);
  }

  /** Green. */
  get g(): number {
    return (this._rgba >> 16) & 255;
  }
  set g(value: number) {
    this._set_channel('g', 16, value);
  }

  /** Blue. */
  get b(): number {
    return (this._rgba >> 8) & 255;
  }
  set b(value: number) {
    this._set_channel('b', 8, value);
  }

  /** Alpha: 0 is transparent and 255 opaque. */
  get a(): number {
    return this._rgba & 255;
  }
  set a(value: number) {
    this._set_channel('a', 0, value);
  }

  /** Hue from 0 to 360; saturation, value and alpha from 0 to 100. Setting three keeps the alpha. */
  get hsva(): [number, number, number, number] {
    return [...spaces.rgb_to_hsv(this._fractions()), 100 * (this.a / 255)];
  }
  set hsva(value: Iterable<number>) {
    const hsva = read_components('hsva', value, HUE_AND_PERCENTS);
    this._set_fractions(spaces.hsv_to_rgb(hsva), hsva[3]);
  }

  /** Hue from 0 to 360; saturation, lightness and alpha from 0 to 100. Setting three keeps the alpha. */
  get hsla(): [number, number, number, number] {
    return [...spaces.rgb_to_hsl(this._fractions()), 100 * (this.a / 255)];
  }
  set hsla(value: Iterable<number>) {
    const hsla = read_components('hsla', value, HUE_AND_PERCENTS);
    this._set_fractions(spaces.hsl_to_rgb(hsla), hsla[3]);
  }

  /** Cyan, magenta and yellow, from 0 to 1. */
  get cmy(): [number, number, number] {
    return spaces.complement(this._fractions());
  }
  set cmy(value: Iterable<number>) {
    this._set_fractions(spaces.complement(read_components('cmy', value, [UNIT, UNIT, UNIT])));
  }

  /** Ohta's components: I1 from 0 to 1, I2 and I3 from -0.5 to 0.5. */
  get i1i2i3(): [number, number, number] {
    return spaces.rgb_to_i1i2i3(this._fractions());
  }
  set i1i2i3(value: Iterable<number>) {
    this._set_fractions(spaces.i1i2i3_to_rgb(read_components('i1i2i3', value, [UNIT, CENTRED, CENTRED])));
  }

  /** The four channels from 0 to 1. Setting three makes the colour opaque. */
  get normalized(): [number, number, number, number] {
    return [...this._fractions(), this.a / 255];
  }
  set normalized(value: Iterable<number>) {
    const [r, g, b, a = 255] = read_components('normalized', value, [UNIT, UNIT, UNIT, UNIT]).map((fraction) =>
      Math.round(255 * fraction),
    );
    this._rgba = pack(r, g, b, a);
  }

  /** `'#rrggbbaa'`. It can be set with six digits too, and with `0x` for `#`. */
  get hex(): string {
    return `#${(this._rgba >>> 0).toString(16).padStart(8, '0')}`;
  }
  set hex(value: string) {
    if (typeof value !== 'string') throw new TypeError(complaint('Color', 'hex', 'a string', value));
    const rgba = parse_hex(value);
    if (rgba === undefined) throw new ValueError(complaint('Color', 'hex', "'#rrggbb' or '#rrggbbaa'", value));
    this._rgba = rgba;
  }

  /** The colour with these {@link Color#cmy} components. */
  static from_cmy(...cmy: Components): Color {
    return Object.assign(new this('black'), { cmy: unwrap_components(cmy) });
  }

  /** The colour with these {@link Color#hsva} components. */
  static from_hsva(...hsva: Components): Color {
    return Object.assign(new this('black'), { hsva: unwrap_components(hsva) });
  }

  /** The colour with these {@link Color#hsla} components. */
  static from_hsla(...hsla: Components): Color {
    return Object.assign(new this('black'), { hsla: unwrap_components(hsla) });
  }

  /** The colour with these {@link Color#i1i2i3} components. */
  static from_i1i2i3(...i1i2i3: Components): Color {
    return Object.assign(new this('black'), { i1i2i3: unwrap_components(i1i2i3) });
  }

  /** The colour with these {@link Color#normalized} components. */
  static from_normalized(...normalized: Components): Color {
    return Object.assign(new this('black'), { normalized: unwrap_components(normalized) });
  }

  /** The colour with this {@link Color#hex} text. */
  static from_hex(hex: string): Color {
    return Object.assign(new this('black'), { hex });
  }

  /** How many channels unpacking yields: 4, unless `set_length` changed it. */
  get length(): number {
    return this._length;
  }

  /** Makes the colour unpack as its first 1 to 4 channels. */
  set_length(length: number): void {
    this._length = read_int_in('Color.set_length', 'length', length, 1, 4);
  }

  /** Sets the colour in place. Given three separate channels, it keeps the alpha. */
  update(...color: ColorArguments): void;
  update(r: unknown, g?: unknown, b?: unknown, a?: unknown): void {
    const call = 'Color.update';
    this._rgba = g === undefined ? read_color(call, 'color', r) : read_separate_channels(call, r, g, b, a ?? this.a);
    if (a !== undefined) this._length = 4;
  }

  /** The four channels from 0 to 1. */
  normalize(): [number, number, number, number] {
    return this.normalized;
  }

  /** A new colour with every channel, as a fraction, raised to the power `gamma`. */
  correct_gamma(gamma: number): this {
    const power = read_finite('Color.correct_gamma', 'gamma', gamma);
    return this._combine(0, (channel) => Math.trunc(Math.min((channel / 255) ** power, 1) * 255 + 0.5));
  }

  /** The colour that lies `amount`, from 0 to 1, of the way to another. */
  lerp(color: ColorLike, amount: number): this {
    const other = read_color('Color.lerp', 'color', color);
    const t = read_weight('Color.lerp', 'amount', amount);
    return this._combine(other, (from, to) => Math.round(from * (1 - t) + to * t));
  }

  /** A new colour with red, green and blue multiplied by the alpha, for `BLEND_PREMULTIPLIED`. */
  premul_alpha(): this {
    const { r, g, b, a } = this;
    return this._make(pack(((r + 1) * a) >> 8, ((g + 1) * a) >> 8, ((b + 1) * a) >> 8, a));
  }

  /** The grey of the same brightness and alpha. */
  grayscale(): this {
    const grey = Math.trunc(0.299 * this.r + 0.587 * this.g + 0.114 * this.b);
    return this._make(pack(grey, grey, grey, this.a));
  }

  /** The sum of each channel, at most 255. */
  add(other: Color): this {
    return this._combine(read_operand('Color.add', other), (a, b) => Math.min(a + b, 255));
  }

  /** The difference of each channel, at least 0. */
  sub(other: Color): this {
    return this._combine(read_operand('Color.sub', other), (a, b) => Math.max(a - b, 0));
  }

  /** The product of each channel, at most 255. It is not rescaled. */
  mul(other: Color): this {
    return this._combine(read_operand('Color.mul', other), (a, b) => Math.min(a * b, 255));
  }

  /** The quotient of each channel, rounded down; 0 where the divisor is 0. */
  floordiv(other: Color): this {
    return this._combine(read_operand('Color.floordiv', other), (a, b) => b && Math.floor(a / b));
  }

  /** The remainder of each channel; 0 where the divisor is 0. */
  mod(other: Color): this {
    return this._combine(read_operand('Color.mod', other), (a, b) => b && a % b);
  }

  /** 255 minus each channel, alpha included. */
  invert(): this {
    return this._make(~this._rgba);
  }

  /** Whether `other` is a Color, or 3 or 4 numbers, with the same channels. A name or a number is never equal. */
  equals(other: unknown): boolean {
    if (other instanceof Color) return other._rgba === this._rgba;
    const items = items_of(other);
    if (items.length !== 3 && items.length !== 4) return false;
    const [r, g, b, a = 255] = items;
    return [r, g, b, a].every((item, i) => typeof item === 'number' && Math.trunc(item) === this._channel(i));
  }

  /** The number 0xRRGGBBAA: Python's `int(color)`. */
  override valueOf(): number {
    return this._rgba >>> 0;
  }

  /** The channels, as many as `length`. */
  toJSON(): number[] {
    const channels = [this.r, this.g, this.b, this.a];
    return this._length === 4 ? channels : channels.slice(0, this._length);
  }

  private _channel(index: number): number {
    return (this._rgba >> (24 - 8 * index)) & 255;
  }

  private _set_channel(name: string, shift: number, given: unknown): void {
    this._rgba = (this._rgba & ~(255 << shift)) | (read_channel('Color', name, given) << shift);
  }

  private _fractions(): spaces.Triple {
    return [this.r / 255, this.g / 255, this.b / 255];
  }

  private _set_fractions([r, g, b]: spaces.Triple, alpha_percent?: number): void {
    const a = alpha_percent === undefined ? this.a : to_byte(alpha_percent / 100);
    this._rgba = pack(to_byte(r), to_byte(g), to_byte(b), a);
  }

  private _make(rgba: number): this {
    const color: this = this.constructor === Color ? new Color(0) : Reflect.construct(Color, [0], this.constructor);
    color._rgba = rgba;
    return color;
  }

  private _combine(other: number, formula: (own: number, other: number) => number): this {
    let rgba = 0;
    for (let shift = 0; shift < 32; shift += 8)
      rgba |= formula((this._rgba >> shift) & 255, (other >> shift) & 255) << shift;
    return this._make(rgba);
  }

  static {
    for (let index = 0; index < 4; index++) {
      Object.defineProperty(this.prototype, index, {
        get(this: Color) {
          if (index < this._length) return this._channel(index);
          throw new IndexError(complaint('Color', 'an index', `less than its length, ${this._length}`, index));
        },
        set(this: Color, value: unknown) {
          this._set_channel('rgba'[index], 24 - 8 * index, value);
        },
      });
    }
  }
}

const FastColor = fast_constructor(Color, function (rgba: number, length: number) {
  this._rgba = rgba;
  this._length = length;
});

function read_separate_channels(call: string, r: unknown, g: unknown, b: unknown, a: unknown = 255): number {
  if (b === undefined) throw new ValueError(complaint(call, 'color', '3 or 4 channels', gather(r, g)));
  const red = read_channel(call, 'r', r);
  return pack(red, read_channel(call, 'g', g), read_channel(call, 'b', b), read_channel(call, 'a', a));
}

function read_operand(call: string, given: unknown): number {
  if (!(given instanceof Color)) throw new TypeError(complaint(call, 'other', 'a Color', given));
  return given._rgba;
}

/** A Color from channels that the caller knows to lie from 0 to 255. */
export function make_color(r: number, g: number, b: number, a: number, length = 4): Color {
  return new FastColor(pack(r, g, b, a), length);
}

/** The Color of 0xRRGGBBAA in an int32. */
export function color_of(rgba: number): Color {
  return new FastColor(rgba, 4);
}
