// Arrays of samples: [frame][channel], or [frame] for mono.
import { types } from 'node:util';
import ndarray, { type NdArray } from 'ndarray';
import { complaint, read_finite, read_int_in } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { MAX_BYTES } from '../base/limits.js';
import { limit } from '../math/rounding.js';
import { type Format, type Samples, count_frames } from './format.js';

/** Samples by frame and then by channel, or for one channel by frame alone. */
export type SampleArray =
  | NdArray<Samples | Int32Array | Uint32Array | Float64Array | number[]>
  | readonly (readonly number[])[]
  | readonly number[]
  | Samples;

interface SampleTable {
  shape: readonly unknown[];
  data: unknown;
  get(frame: number, channel: number): unknown;
}

function is_ndarray(given: unknown): given is SampleTable {
  const candidate = given as Partial<SampleTable> | null | undefined;
  return typeof candidate?.get === 'function' && Array.isArray(candidate.shape);
}

export function is_sample_array(given: unknown): boolean {
  return Array.isArray(given) || is_ndarray(given);
}

/** Samples are never scaled, so floats for an integer mixer, or narrower integers, would be silence or noise. */
export function check_sample_type(call: string, data: unknown, { sample }: Format): void {
  if (!types.isTypedArray(data)) return;
  const is_float = types.isFloat32Array(data) || types.isFloat64Array(data);
  if (is_float === (sample.array === Float32Array) && data.BYTES_PER_ELEMENT >= sample.array.BYTES_PER_ELEMENT) return;
  throw new ValueError(complaint(call, 'the samples', `in the mixer's type, ${sample.array.name}`, data));
}

function read_table(call: string, given: unknown): SampleTable {
  if (is_ndarray(given)) return given;
  if (!Array.isArray(given) && !types.isTypedArray(given)) {
    throw new TypeError(complaint(call, 'array', 'an ndarray or an array', given));
  }
  const rows = given as ArrayLike<ArrayLike<unknown> | undefined>;
  if (typeof rows[0] !== 'object') return { shape: [rows.length], data: rows, get: (frame) => rows[frame] };
  const width = rows[0]?.length;
  return {
    shape: [rows.length, width],
    data: rows[0],
    get(frame, channel) {
      const row = rows[frame];
      if (!row || row.length !== width)
        throw new ValueError(complaint(call, `array[${frame}]`, `${width} samples`, row));
      return row[channel];
    },
  };
}

/** A copy of an array's samples, as bytes. An array of one channel is copied to every speaker. */
export function read_sample_array(call: string, given: unknown, format: Format): Uint8Array {
  const { channels, sample } = format;
  const table = read_table(call, given);
  const { shape, data } = table;
  const is_mono = shape.length === 1 || (shape.length === 2 && shape[1] === 1);
  if (!is_mono && (shape.length !== 2 || shape[1] !== channels)) {
    const expected = channels === 1 ? '[frames] for a mono mixer' : `[frames] or [frames, ${channels}] for this mixer`;
    throw new ValueError(complaint(call, "the array's shape", expected, shape));
  }
  check_sample_type(call, data, format);
  const frame_bytes = channels * sample.array.BYTES_PER_ELEMENT;
  const frames = read_int_in(call, "the array's length", shape[0], 0, Math.floor(MAX_BYTES / frame_bytes));
  const bytes = new Uint8Array(frames * frame_bytes);
  const samples = new sample.array(bytes.buffer, 0, frames * channels);
  // As in pygame, an array with the mixer's sample size is copied bit for bit, whether it is signed or not.
  const keeps_bits = types.isTypedArray(data) && data.BYTES_PER_ELEMENT === sample.array.BYTES_PER_ELEMENT;
  const [min, max] = keeps_bits ? [-Infinity, Infinity] : sample.range;
  for (let frame = 0, at = 0; frame < frames; frame++) {
    for (let channel = 0; channel < channels; channel++) {
      samples[at++] = limit(read_finite(call, 'each sample', table.get(frame, is_mono ? 0 : channel)), min, max);
    }
  }
  return bytes;
}

export function view_samples(bytes: Uint8Array, format: Format): NdArray<Samples> {
  const frames = count_frames(format, bytes);
  const samples = new format.sample.array(bytes.buffer, bytes.byteOffset, frames * format.channels);
  return ndarray(samples, format.channels === 1 ? [frames] : [frames, format.channels]);
}
