// The sample formats that the mixer can be opened with.
import { AUDIO_S16SYS, AUDIO_S8, AUDIO_U16SYS, AUDIO_U8 } from '../base/constants/index.js';

/** Samples, in the type that goes with the mixer's `size`. */
export type Samples = Uint8Array | Int8Array | Uint16Array | Int16Array | Float32Array;

export interface SampleType {
  /** As `mixer.get_init` reports it. */
  size: number;
  sdl_format: number;
  array: {
    new (buffer: ArrayBufferLike, offset: number, length: number): Samples;
    BYTES_PER_ELEMENT: number;
    name: string;
  };
  range: [min: number, max: number];
}

export interface Format {
  rate: number;
  sample: SampleType;
  channels: number;
}

const AUDIO_F32SYS = 0x8120;

/** By the `size` that `mixer.init` takes. */
export const SAMPLE_TYPES = new Map<number, SampleType>([
  [8, { size: 8, sdl_format: AUDIO_U8, array: Uint8Array, range: [0, 255] }],
  [-8, { size: -8, sdl_format: AUDIO_S8, array: Int8Array, range: [-128, 127] }],
  [16, { size: 16, sdl_format: AUDIO_U16SYS, array: Uint16Array, range: [0, 65535] }],
  [-16, { size: -16, sdl_format: AUDIO_S16SYS, array: Int16Array, range: [-32768, 32767] }],
  [32, { size: -32, sdl_format: AUDIO_F32SYS, array: Float32Array, range: [-Infinity, Infinity] }],
]);

/** The bounds of a mixer's rate. native/audio/mixer/format.h has the same bounds for files. */
export const MIN_RATE = 1000;
export const MAX_RATE = 768_000;

export function count_frames(format: Format, bytes: Uint8Array): number {
  return Math.floor(bytes.length / (format.channels * format.sample.array.BYTES_PER_ELEMENT));
}

export function describe_format({ rate, sample, channels }: Format): string {
  return `[${rate}, ${sample.size}, ${channels}]`;
}
