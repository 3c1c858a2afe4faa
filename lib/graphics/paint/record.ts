// Encodes a call as a list of 32-bit words, which native/graphics/paint/record.h describes.
//
// There is one record, which every call reuses. A getter could call `paint` again, so a call reads all of its arguments
// before it begins the record.
import { MAX_SIDE } from '../../base/limits.js';
import type { Rect } from '../../math/rect/index.js';
import { type Surface, within_clip } from '../surface/index.js';
import { enqueue_paint } from './enqueue.js';

/** The fields of the first word. */
export const enum Header {
  circle = 0,
  ellipse = 1,
  rect = 2,
  rounded_rect = 3,
  line = 4,
  filled_path = 5,
  stroked_path = 6,
  image = 7,

  linear_gradient = 1 << 4,
  radial_gradient = 2 << 4,

  add = 1 << 8,
  multiply = 2 << 8,
  add_rgba = 3 << 8,
  multiply_rgba = 4 << 8,

  round_cap = 1 << 12,
  square_cap = 2 << 12,
  round_join = 1 << 16,
  bevel_join = 2 << 16,

  even_odd = 1 << 20,
  smooth = 1 << 21,
  antialiased = 1 << 22,
  source_alpha = 1 << 23,
  colorkey = 1 << 24,
}

/** A gradient, as its bits of the header and its words. */
export interface EncodedGradient {
  readonly header: number;
  readonly words: Int32Array;
}

/** What a shape is painted with: a colour as 0xRRGGBBAA, or a gradient. */
export type Shader = number | EncodedGradient;

/** The most words that one number takes. */
export const NUMBER_WORDS = 3;

/** Enough for any record's header and gradient, and for any shape that is not a path. */
const USUAL_WORDS = 2048;
const DOUBLE_FOLLOWS = -(2 ** 31);

const usual_words = new Int32Array(USUAL_WORDS);
const double = new Float64Array(1);
const double_halves = new Int32Array(double.buffer);
const record = { words: usual_words, count: 0 };

export function put_word(word: number): void {
  record.words[record.count++] = word;
}

/** A position or length, to 1/65,536 of a pixel. */
export function put_number(value: number): void {
  if (value > -32767 && value < 32767) record.words[record.count++] = value * 65536;
  else put_exact(value);
}

/** A number whose rounding error would be multiplied, such as the length of a dash. */
export function put_exact(value: number): void {
  double[0] = value;
  put_word(DOUBLE_FOLLOWS);
  put_word(double_halves[0]);
  put_word(double_halves[1]);
}

/** Makes room for a path of this many words. */
export function reserve(count: number): void {
  if (record.count + count <= record.words.length) return;
  const larger = new Int32Array(record.count + count);
  larger.set(record.words.subarray(0, record.count));
  record.words = larger;
}

/** The words that `write` puts, in an array of their own. */
export function encoded(write: () => void): Int32Array {
  record.count = 0;
  write();
  return record.words.slice(0, record.count);
}

/** The pixels within the clip that a rectangle touches. */
export function clipped_box(target: Surface, left: number, top: number, right: number, bottom: number): Rect {
  const x = left > 0 ? Math.floor(left) : 0;
  const y = top > 0 ? Math.floor(top) : 0;
  const width = Math.ceil(right > MAX_SIDE ? MAX_SIDE : right) - x;
  return within_clip(target, x, y, width, Math.ceil(bottom > MAX_SIDE ? MAX_SIDE : bottom) - y);
}

/** Starts the record of a call whose box is not empty. An image gives its tint as the shader. */
export function begin_record(header: number, box: Rect, shader: Shader): void {
  const { words } = record;
  words[1] = box._x | (box._y << 16);
  if (typeof shader === 'number') {
    words[0] = header;
    words[2] = shader;
    record.count = 3;
  } else {
    words[0] = header | shader.header;
    words.set(shader.words, 2);
    record.count = 2 + shader.words.length;
  }
}

export function end_record(target: Surface, box: Rect, source: Surface | null): Rect {
  const { words, count } = record;
  // One very long path should not keep its memory.
  if (words.length > 64 * USUAL_WORDS) record.words = usual_words;
  enqueue_paint(target, box._x, box._y, box._w, box._h, words, count, source);
  return box;
}
