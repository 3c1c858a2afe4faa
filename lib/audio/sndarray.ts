/**
 * A Sound's samples as an `ndarray`, indexed by frame and channel, or by frame alone for a mono mixer.
 *
 * @module
 */
import type { NdArray } from 'ndarray';
import { ValueError } from '../base/errors.js';
import { StreamedFile, read_clip } from './clip.js';
import { require_device } from './device.js';
import type { Samples } from './format.js';
import { native } from './native.js';
import { type SampleArray, read_sample_array, view_samples } from './sample_array.js';
import { Sound } from './sound.js';

export type { SampleArray, Samples };

/**
 * Copies samples to a SharedArrayBuffer, which the game cannot detach while the audio thread reads it. Sounds do not start
 * in one because V8 ignores their size when it schedules garbage collection, so unused Sounds would pile up.
 */
function shared_copy(bytes: Uint8Array): Uint8Array {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  // V8 counts this dummy buffer instead. A resizable buffer gets fresh pages, which use no memory until they are
  // touched.
  Reflect.construct(ArrayBuffer, [bytes.length, { maxByteLength: bytes.length }]);
  return shared;
}

/** A copy of the samples. */
export function array(sound: Sound): NdArray<Samples> {
  read_clip('sndarray.array', sound);
  const { format } = require_device('sndarray.array');
  return view_samples(sound.get_raw(), format);
}

/**
 * The samples themselves: a change is heard at once, even in a Sound that is playing.
 *
 * @throws ValueError for a Stream, which has no samples in memory.
 */
export function samples(sound: Sound): NdArray<Samples> {
  const call = 'sndarray.samples';
  const clip = read_clip(call, sound);
  if (clip.data instanceof StreamedFile) throw new ValueError(`${call}: a Stream keeps no samples; use a Sound`);
  if (!(clip.data.buffer instanceof SharedArrayBuffer)) {
    const shared = shared_copy(clip.data);
    native.move_samples(clip.id, shared);
    clip.data = shared;
  }
  return view_samples(clip.data, clip.format);
}

/**
 * A Sound from a copy of an array's samples, which are neither scaled nor resampled. One channel plays on every speaker.
 *
 * @throws ValueError if the array's shape or type does not fit the mixer.
 */
export function make_sound(array: SampleArray): Sound {
  const call = 'sndarray.make_sound';
  return new Sound({ buffer: read_sample_array(call, array, require_device(call).format) });
}
