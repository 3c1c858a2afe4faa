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
  // They move to shared memory, which cannot be detached. They do not start there because V8 does not count such memory
  // when it decides to collect garbage.
  if (!(clip.content.buffer instanceof SharedArrayBuffer)) {
    const shared = new Uint8Array(new SharedArrayBuffer(clip.content.length));
    shared.set(clip.content);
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
