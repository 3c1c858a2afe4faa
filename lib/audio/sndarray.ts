/**
 * A Sound's samples as an `ndarray`, indexed by frame and channel, or by frame alone for a mono mixer.
 *
 * @module
 */
import type { NdArray } from 'ndarray';
import { require_device } from './device.js';
import type { Samples } from './format.js';
import { type SampleArray, read_sample_array, view_samples } from './sample_array.js';
import { Sound, read_sound } from './sound.js';

export type { SampleArray, Samples };

/** A copy of the samples. */
export function array(sound: Sound): NdArray<Samples> {
  const format = read_sound('sndarray.array', sound)._format('sndarray.array');
  return view_samples(sound.get_raw(), format);
}

/** The samples themselves: a change is heard at once, even in a Sound that is playing. */
export function samples(sound: Sound): NdArray<Samples> {
  const call = 'sndarray.samples';
  return view_samples(read_sound(call, sound)._share(call), sound._format(call));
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
