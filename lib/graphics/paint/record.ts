// Encodes a call as a list of 32-bit words, which native/graphics/paint/record.h describes.
//
// There is one record, which every call reuses. A getter could call `paint` again, so a call reads all of its arguments
// before it begins the record.
import { MAX_SIDE } from '../../base/limits.js';
import type { Rect } from '../../math/rect/index.js';
import {
  Cap,
  DOUBLE_FOLLOWS,
  Join,
  PaintBlend,
  PaintHeader,
  PaintShader,
  PaintShape,
  type PaintSource,
  type Surface,
  queue_paint,
  within_clip,
} from '../surface/index.js';

/** The values that are added up to make the first word. */
export const enum Header {
  circle = PaintShape.circle,
  ellipse = PaintShape.ellipse,
  rect = PaintShape.rect,
  rounded_rect = PaintShape.rounded_rect,
  line = PaintShape.line,
  filled_path = PaintShape.filled_path,
  stroked_path = PaintShape.stroked_path,
  image = PaintShape.image,

  linear_gradient = PaintShader.linear_gradient * PaintHeader.shader_unit,
  radial_gradient = PaintShader.radial_gradient * PaintHeader.shader_unit,

  add = PaintBlend.add * PaintHeader.blend_unit,
  multiply = PaintBlend.multiply * PaintHeader.blend_unit,
  add_rgba = PaintBlend.add_rgba * PaintHeader.blend_unit,
  multiply_rgba = PaintBlend.multiply_rgba * PaintHeader.blend_unit,

  round_cap = Cap.round * PaintHeader.cap_unit,
  square_cap = Cap.square * PaintHeader.cap_unit,
  round_join = Join.round * PaintHeader.join_unit,
  bevel_join = Join.bevel * PaintHeader.join_unit,

  even_odd = PaintHeader.even_odd,
  smooth = PaintHeader.smooth,
  antialiased = PaintHeader.antialiased,
  source_alpha = PaintHeader.source_alpha,
  colorkey = PaintHeader.colorkey,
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

export function end_record(target: Surface, box: Rect, image: PaintSource | null, edge_bytes = 0): Rect {
  const { words, count } = record;
  // One very long path should not keep its memory.
  if (words.length > 64 * USUAL_WORDS) record.words = usual_words;
  queue_paint(target, box, words, count, image, edge_bytes);
  return box;
}
