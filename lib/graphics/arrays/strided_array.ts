// The arrays that surfarray and pixelcopy take.
import { types } from 'node:util';
import type { NdArray } from 'ndarray';
import { complaint } from '../../base/check.js';
import { ValueError } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';

/** An `ndarray` of numbers, on a typed array or a plain one. */
export type NumberArray = Pick<NdArray, 'data' | 'shape' | 'stride' | 'offset'>;

/** A snapshot of an ndarray's layout, checked to lie inside its data. */
export interface StridedArray {
  data: Uint32Array | Float64Array;
  shape: number[];
  stride: number[];
  offset: number;
  /** Whether the items can have fractions. */
  has_fractions: boolean;
  /** Whether the data is a typed array that the addon can read. */
  is_native: boolean;
}

const MAX_AXES = 10;

function integers(given: unknown): number[] | null {
  if (!Array.isArray(given) || given.length > MAX_AXES) return null;
  const copy = Array.from<unknown>(given);
  return copy.every(Number.isSafeInteger) ? (copy as number[]) : null;
}

export function read_array(call: string, name: string, given: unknown): StridedArray {
  const array = (given ?? {}) as Partial<NumberArray>;
  const [data, shape, stride, offset] = [array.data, integers(array.shape), integers(array.stride), array.offset];
  const is_numeric = types.isTypedArray(data) && !types.isBigInt64Array(data) && !types.isBigUint64Array(data);
  if (
    !(is_numeric || Array.isArray(data)) ||
    !shape ||
    stride?.length !== shape.length ||
    !Number.isSafeInteger(offset)
  ) {
    throw new TypeError(complaint(call, name, 'an ndarray of numbers', given));
  }
  const count = shape.reduce((product, length) => product * Math.max(length, 1), 1);
  const end = (pick: typeof Math.min): number =>
    shape.reduce((at, length, i) => at + pick(0, (length - 1) * stride[i]), offset as number);
  const is_inside = shape.includes(0) || (end(Math.min) >= 0 && end(Math.max) < (data as Uint32Array).length);
  if (shape.some((length) => length < 0) || count > MAX_BYTES || !is_inside) {
    throw new ValueError(complaint(call, `the shape of ${name}`, `within its data and ${MAX_BYTES} items`, shape));
  }
  const is_native = is_numeric && (data[Symbol.toStringTag] as string) !== 'Float16Array';
  const has_fractions = !is_native || types.isFloat32Array(data) || types.isFloat64Array(data);
  return { data: data as Uint32Array, shape, stride, offset: offset as number, has_fractions, is_native };
}

/** A new contiguous Float64 array of the same two or three dimensions. */
export function packed_like({ shape }: StridedArray): StridedArray {
  const [width, height, channels = 1] = shape;
  const stride = [height * channels, channels, 1].slice(0, shape.length);
  const data = new Float64Array(width * height * channels);
  return { data, shape, stride, offset: 0, has_fractions: true, is_native: true };
}

/** Visits each item, with its index in `data` and its index in a contiguous array. */
export function for_each_index(
  { shape, stride, offset }: StridedArray,
  visit: (at: number, index: number) => void,
): void {
  const [[width, height, channels = 1], [dx, dy, channel_step = 0]] = [shape, stride];
  for (let x = 0, index = 0; x < width; x++) {
    for (let y = 0; y < height; y++)
      for (let i = 0; i < channels; i++) visit(offset + x * dx + y * dy + i * channel_step, index++);
  }
}

/** The strides that broadcast an array to a shape, as in NumPy: axes match from the last, and length 1 repeats. */
export function broadcast(call: string, name: string, strided: StridedArray, shape: readonly number[]): number[] {
  const added = shape.length - strided.shape.length;
  if (added < 0 || strided.shape.some((length, i) => length !== 1 && length !== shape[added + i])) {
    throw new ValueError(complaint(call, `the shape of ${name}`, `[${shape.join(', ')}]`, strided.shape));
  }
  return shape.map((_, i) => (i < added || strided.shape[i - added] === 1 ? 0 : strided.stride[i - added]));
}

/** An item as an integer. Halves go to the even neighbour, as in NumPy. */
function item_at({ data, has_fractions }: StridedArray, at: number): number {
  const value = data[at];
  if (!has_fractions) return value;
  const rounded = Math.round(value);
  return rounded - value === 0.5 ? rounded - (rounded & 1) : rounded;
}

/** Three items, `channel_step` apart, as the opaque colour 0xRRGGBBAA. Each wraps to a byte. */
export function color_at(strided: StridedArray, at: number, channel_step: number): number {
  return (
    (item_at(strided, at) << 24) |
    ((item_at(strided, at + channel_step) & 255) << 16) |
    ((item_at(strided, at + 2 * channel_step) & 255) << 8) |
    255
  );
}
