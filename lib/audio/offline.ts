// The mixer in virtual time: nothing plays until it is pulled, and the same calls always give the same samples.
import { complaint, read_non_negative } from '../base/check.js';
import { ValueError } from '../base/errors.js';
import { MAX_BYTES } from '../base/limits.js';
import { close_device, current_device, lasting, open_device, report_endings } from './device.js';
import { explained } from './explained.js';
import { native } from './native.js';

/**
 * Takes the mixer off the audio device, or with false puts it back. It then needs no hardware, gets exactly the format
 * asked for, and moves only in `pull_mix`. A mixer that is open is reopened, which stops what it was playing.
 */
export function use_offline_mixer(offline = true): void {
  if (lasting.offline === offline) return;
  lasting.offline = offline;
  const settings = current_device()?.settings;
  close_device();
  if (settings) open_device('use_offline_mixer', settings);
}

/** From when it is next opened, an offline mixer also plays what is pulled from it on the audio device, if there is one. */
export function monitor_offline_mixer(): void {
  lasting.monitored = true;
}

/** Keeps what is pulled from being heard. */
export function mute_monitor(is_muted: boolean): void {
  lasting.is_muted = is_muted;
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
  explained(call, () => native.pull(samples, !lasting.is_muted));
  device.pulled_ms += ms;
  report_endings();
  return samples;
}
