// The offline mixer, for virtual time. It mixes only when `pull_mix` is called, so the same calls give the same
// samples.
import { complaint, read_non_negative } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { MAX_BYTES } from '../base/limits.js';
import { close_device, current_device, persistent, open_device, post_end_events } from './device.js';
import { with_error_context } from './error_context.js';
import { native } from './native.js';

/**
 * Disconnects the mixer from the audio device, or with false reconnects it. An offline mixer needs no hardware, has exactly
 * the requested format, and advances only in `pull_mix`. An open mixer is reopened, which stops what it was playing.
 */
export function use_offline_mixer(offline = true): void {
  if (persistent.offline === offline) return;
  persistent.offline = offline;
  const settings = current_device()?.settings;
  close_device();
  if (settings) open_device('use_offline_mixer', settings);
}

/** From the next `mixer.init` on, the offline mixer's output is also played on the audio device, if there is one. */
export function monitor_offline_mixer(): void {
  persistent.monitored = true;
}

/** Mutes or unmutes that output. */
export function mute_monitor(is_muted: boolean): void {
  persistent.is_muted = is_muted;
}

/**
 * Plays the next `ms` of sounds and music, and posts the end events that fall in them. Fractions of a frame carry over.
 *
 * @returns Interleaved samples at the mixer's rate, in 16 bits whatever its size; none while it is closed.
 */
export function pull_mix(ms: number): Int16Array {
  const call = 'pull_mix';
  read_non_negative(call, 'ms', ms);
  const device = current_device();
  if (!device) return new Int16Array(0);
  const { rate, channels } = device.format;
  const frames_by = (time_ms: number): number => Math.round((time_ms * rate) / 1000);
  const count = (frames_by(device.pulled_ms + ms) - frames_by(device.pulled_ms)) * channels;
  if (2 * count > MAX_BYTES) throw new ValueError(complaint(call, 'ms', `short enough for ${MAX_BYTES} bytes`, ms));
  const samples = new Int16Array(count);
  with_error_context(call, () => native.pull(samples, !persistent.is_muted));
  device.pulled_ms += ms;
  post_end_events();
  return samples;
}
