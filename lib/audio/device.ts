// The TypeScript state of the open mixer: its format, the Sounds on its channels, and its end events.
import { NOEVENT, USEREVENT } from '../base/constants/index.js';
import { error } from '../base/errors.js';
import type { FileLike } from '../base/files.js';
import { not_initialized, require_main_thread } from '../base/lifecycle.js';
import { share_environment } from '../base/sdl.js';
import { add_event_source, post_event } from '../system/event_queue.js';
import { catch_up } from '../system/timeline.js';
import type { Clip } from './clip.js';
import { with_error_context } from './error_context.js';
import type { Format } from './format.js';
import { native } from './native.js';
import type { Settings } from './settings.js';

export interface ChannelState {
  /** The playing and the queued clip. These references keep their bytes alive for the audio thread. */
  clips: Clip[];
  end_event: number;
}

export interface Device {
  settings: Settings;
  format: Format;
  channel_states: ChannelState[];
  reserved: number;
  volume: number;
  /** The game's file objects for the loaded and the queued music, to be closed when the music is dropped. */
  music_files: [loaded?: FileLike, queued?: FileLike];
  /** How much an offline mixer has mixed so far. */
  pulled_ms: number;
}

const DEFAULT_CHANNELS = 8;

/** What the device plays, in the order of Output in native/audio/mixer/device.h. */
const OUTPUTS = ['live', 'none', 'monitor'] as const;

/** State that `mixer.quit` does not reset. */
export const persistent = { offline: false, monitored: false, is_muted: false, music_end_event: NOEVENT as number };

let device: Device | null = null;

export function current_device(): Device | null {
  return device;
}

/** Call it after reading the arguments, as a getter among them could close the mixer. */
export function require_device(call: string): Device {
  catch_up();
  if (!device) throw not_initialized(call, 'mixer');
  return device;
}

function open_output(settings: Settings, output: (typeof OUTPUTS)[number]): [rate: number, channels: number] {
  const { rate, sample, channels, buffer_frames, device_name, allowed_changes } = settings;
  return native.init(
    rate,
    sample.sdl_format,
    channels,
    buffer_frames,
    device_name,
    allowed_changes,
    OUTPUTS.indexOf(output),
  );
}

function open_offline(settings: Settings): [rate: number, channels: number] {
  try {
    if (persistent.monitored) return open_output(settings, 'monitor');
  } catch (failure) {
    // With no device the game must run just the same, in silence.
    if (!(failure instanceof error)) throw failure;
  }
  return open_output(settings, 'none');
}

export function open_device(call: string, settings: Settings): void {
  if (device) return;
  require_main_thread(call);
  share_environment();
  const [rate, channels] = with_error_context(call, () =>
    persistent.offline ? open_offline(settings) : open_output(settings, 'live'),
  );
  const format = { rate, sample: settings.sample, channels };
  device = { settings, format, channel_states: [], reserved: 0, volume: 1, music_files: [], pulled_ms: 0 };
  resize_channels(device, DEFAULT_CHANNELS);
}

export function close_device(): void {
  if (!device) return;
  native.quit();
  const closed = device;
  device = null;
  replace_music_files(closed, []);
}

export function resize_channels({ channel_states }: Device, count: number): void {
  for (let channel = count; channel < channel_states.length; channel++) native.stop(channel);
  post_end_events();
  native.set_num_channels(count);
  channel_states.splice(count);
  while (channel_states.length < count) channel_states.push({ clips: [], end_event: NOEVENT });
}

export function replace_music_files(owner: Device, files: Device['music_files']): void {
  const dropped = new Set(owner.music_files.filter((file) => !files.includes(file)));
  owner.music_files = files;
  for (const file of dropped) if (typeof file?.close === 'function') file.close();
}

/** Drops the references to the clips that a channel has finished with. */
export function release_finished(state: ChannelState, channel: number): void {
  // Read the queued id first, because that clip may start playing between the two calls.
  const [queued_id, playing_id] = [native.get_queued(channel), native.get_playing(channel)];
  state.clips = state.clips.filter(
    (clip, i, all) => (clip.id === playing_id || clip.id === queued_id) && all.indexOf(clip) === i,
  );
}

/** Posts an end event for each Sound or track that has finished since the last call. */
export function post_end_events(): void {
  if (!device) return;
  const { channel_states } = device;
  const ended_channels = native.take_end_events();
  if (!ended_channels) return;
  for (const channel of ended_channels) {
    const is_music = channel < 0;
    if (!is_music) release_finished(channel_states[channel], channel);
    const type = is_music ? persistent.music_end_event : channel_states[channel].end_event;
    if (type !== NOEVENT) post_event(type, !is_music && type >= USEREVENT ? { code: channel } : {});
  }
}

add_event_source(post_end_events);
