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
 * A copy that cannot be detached, so that the game and the audio thread can both have it. Sounds do not start in such
 * memory because V8 does not count it when it decides to collect garbage, and dropped ones would pile up.
 */
function shared_copy(bytes: Uint8Array): Uint8Array {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  // This is counted in its place. Being resizable, it gets fresh pages, which take no memory as they are never touched.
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
 * @throws ValueError for a Stream, which keeps none.
 */
export function samples(sound: Sound): NdArray<Samples> {
  const call = 'sndarray.samples';
  const clip = read_clip(call, sound);
  if (clip.content instanceof StreamedFile) throw new ValueError(`${call}: a Stream keeps no samples; use a Sound`);
  if (!(clip.content.buffer instanceof SharedArrayBuffer)) {
    const shared = shared_copy(clip.content);
    native.move_samples(clip.id, shared);
    clip.content = shared;
  }
  return view_samples(clip.content, clip.format);
}

/**
 * A Sound from a copy of an array's samples, which are neither scaled nor resampled.
 *
 * @throws ValueError if the array's shape or type does not fit the mixer.
 */
export function make_sound(array: SampleArray): Sound {
  const call = 'sndarray.make_sound';
  return new Sound({ buffer: read_sample_array(call, array, require_device(call).format) });
}
