/**
 * Sounds and Streams, the channels that play them, and music.
 *
 * @module
 */
import { has_module } from '../base/addon.js';
import { read_flag, read_int, read_int_in, read_text } from '../base/check.js';
import { read_optionals } from '../base/keywords.js';
import { register_subsystem, require_main_thread } from '../base/lifecycle.js';
import { type Version, type VersionQuery, read_linked, share_environment } from '../base/sdl.js';
import { catch_up } from '../system/timeline.js';
import { limit } from '../math/rounding.js';
import { read_gain, read_ms } from './arguments.js';
import { Channel } from './channel.js';
import {
  close_device,
  current_device,
  persistent,
  open_device,
  post_end_events,
  require_device,
  resize_channels,
} from './device.js';
import { native } from './native.js';
import { DEFAULT_SETTINGS, type MixerOptions, read_settings } from './settings.js';

export type { PlayKeywords } from './arguments.js';
export { Bus } from './bus.js';
export * as music from './music.js';
export type { MixerKeywords } from './settings.js';
export { Sound, Sound as SoundType } from './sound.js';
export type { SoundSource } from './sound_source.js';
export { Stream } from './stream.js';
export { Channel, Channel as ChannelType, type MixerOptions };

const MAX_CHANNELS = 65535;

let preset = DEFAULT_SETTINGS;

if (has_module('mixer')) register_subsystem({ name: 'mixer', init, quit });

function busy_channels(call: string): number[] {
  require_device(call);
  return native.get_busy(null);
}

/**
 * Opens the audio device, unless it is open. Arguments that are omitted or 0 take their values from `pre_init`.
 *
 * @throws error if there is no audio device.
 */
export function init(...options: MixerOptions): void {
  open_device('mixer.init', read_settings('mixer.init', options, preset));
}

/**
 * Sets how `pygame.init` and `init` open the mixer. The defaults are 44,100 Hz, size -16, stereo and a buffer of 512
 * frames.
 */
export function pre_init(...options: MixerOptions): void {
  preset = read_settings('mixer.pre_init', options, DEFAULT_SETTINGS);
}

/** Stops all sound and closes the device. Sounds work again once it is opened in the same format. */
export function quit(): void {
  close_device();
}

/** The format in use, with floats as size -32; null if the mixer is closed. */
export function get_init(): [frequency: number, size: number, channels: number] | null {
  const format = current_device()?.format;
  return format ? [format.rate, format.sample.size, format.channels] : null;
}

/** Stops every channel, but not the music. */
export function stop(): void {
  for (const channel of busy_channels('mixer.stop')) native.stop(channel);
  post_end_events();
}

/** Pauses every channel that is playing, but not the music or later sounds. */
export function pause(): void {
  for (const channel of busy_channels('mixer.pause')) native.set_paused(channel, true);
}

/** Resumes every paused channel. */
export function unpause(): void {
  for (const channel of busy_channels('mixer.unpause')) native.set_paused(channel, false);
}

/** Fades every channel to silence over `time` ms, and returns at once. */
export function fadeout(time: number): void {
  const ms = read_ms('mixer.fadeout', 'time', time);
  for (const channel of busy_channels('mixer.fadeout')) native.fade_out(channel, ms);
  post_end_events();
}

/** Sets the master volume from 0 to 1, which multiplies all channels and the music. A negative value is ignored. */
export function set_volume(value: number): void {
  const gain = read_gain('mixer.set_volume', 'value', value);
  const device = require_device('mixer.set_volume');
  device.volume = gain ?? device.volume;
  native.set_master_volume(device.volume);
}

/** The master volume from 0 to 1; 1 when the mixer opens. */
export function get_volume(): number {
  return require_device('mixer.get_volume').volume;
}

/** Sets how many Sounds can play at once; at first, 8. Sounds on the removed channels are stopped. */
export function set_num_channels(count: number): void {
  const call = 'mixer.set_num_channels';
  resize_channels(require_device(call), read_int_in(call, 'count', count, 0, MAX_CHANNELS));
}

/** How many Sounds can play at once. */
export function get_num_channels(): number {
  return require_device('mixer.get_num_channels').channel_states.length;
}

/**
 * Reserves the first `count` channels, so that `Sound.play` does not choose them.
 *
 * @returns How many are reserved.
 */
export function set_reserved(count: number): number {
  const device = require_device('mixer.set_reserved');
  device.reserved = limit(read_int('mixer.set_reserved', 'count', count), 0, device.channel_states.length);
  return device.reserved;
}

/** The lowest idle channel, reserved or not. If all are busy: null, or with `force` the one that has played longest. */
export function find_channel(force?: boolean | { force?: boolean }): Channel | null;
export function find_channel(...options: unknown[]): Channel | null {
  const call = 'mixer.find_channel';
  const [force = false] = read_optionals(call, ['force'], options);
  const forced = read_flag(call, 'force', force);
  require_device(call);
  const idle = native.find_idle(0);
  const id = idle < 0 && forced ? (busy_channels(call).at(0) ?? -1) : idle;
  return id < 0 ? null : new Channel(id);
}

/** Whether any channel is playing or paused. The music does not count. */
export function get_busy(): boolean {
  catch_up();
  return current_device() !== null && native.get_busy(null).length > 0;
}

/** The name of SDL's audio driver, such as 'pulseaudio'. */
export function get_driver(): string {
  require_device('mixer.get_driver');
  return persistent.offline ? 'dummy' : native.get_driver();
}

/**
 * The names of the outputs, for `init({ devicename })`; none if the machine has no sound. The mixer need not be open.
 * Under virtual time the list is always one fixed name, so that a replay does not depend on the machine.
 */
export function get_device_names(): string[] {
  require_main_thread('mixer.get_device_names');
  share_environment();
  return persistent.offline ? ['System audio output device'] : native.get_device_names();
}

/** Sets the SoundFont files for MIDI music, joined by ';', until `quit`. Null or '' clears them. */
export function set_soundfont(paths?: string | null | { paths?: string | null }): void;
export function set_soundfont(...options: unknown[]): void {
  const call = 'mixer.set_soundfont';
  const [paths] = read_optionals(call, ['paths'], options);
  require_device(call);
  native.set_soundfont(read_text(call, 'paths', paths ?? ''));
}

/** What `set_soundfont` was given, or else the system's default, or null. */
export function get_soundfont(): string | null {
  require_device('mixer.get_soundfont');
  return native.get_soundfont();
}

/** The version of SDL_mixer. */
export function get_sdl_mixer_version(...query: VersionQuery): Version {
  return native.get_sdl_mixer_version(read_linked('mixer.get_sdl_mixer_version', query));
}
