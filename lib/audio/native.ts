// The functions of native/audio/mixer.
import { addon } from '../base/addon.js';
import type { Version } from '../base/sdl.js';
import type { PlayArguments } from './arguments.js';
import type { AudioFile } from './files/audio_file.js';
import type { Tags } from './files/file_reader.js';

/** A clip's id, its own volume and its bus's volume. */
export type ClipVolumes = [id: number, volume: number, bus_volume: number];

/** A Sound's samples or a Stream's file. The bytes must stay alive and attached while a channel uses them. */
type ClipData = Uint8Array | AudioFile;

export type Pan = [left: number, right: number, swapped: boolean];

export const native = addon<{
  init(
    rate: number,
    sdl_format: number,
    channels: number,
    buffer_frames: number,
    device_name: string,
    allowed_changes: number,
    output: number,
  ): [rate: number, channels: number];
  quit(): void;
  pull(samples: Int16Array, is_audible: boolean): void;
  decode_sound(file: AudioFile): Uint8Array;
  decode_sound_as(file: AudioFile, rate: number, sdl_format: number, channels: number): Uint8Array;
  check_stream(file: AudioFile): void;
  measure_stream(file: AudioFile): number;
  get_device_names(): string[];
  set_master_volume(volume: number): void;
  get_driver(): string;
  set_soundfont(paths: string): void;
  get_soundfont(): string | null;
  get_sdl_mixer_version(linked: boolean): Version;
  take_end_events(): number[] | null;

  set_num_channels(count: number): void;
  play(channel: number, ...args: [...ClipVolumes, data: ClipData, start: number, ...PlayArguments]): void;
  queue(channel: number, ...args: [...ClipVolumes, data: ClipData, start: number, loops: number]): void;
  seek(channel: number, clip_id: number, seconds: number): void;
  get_position(channel: number, clip_id: number): number;
  stop(channel: number): void;
  fade_out(channel: number, ms: number): void;
  set_paused(channel: number, paused: boolean): void;
  set_volume(channel: number, volume: number): void;
  set_pan(channel: number, pan: Pan): void;
  set_speed(channel: number, speed: number): void;
  get_speed(channel: number): number;
  update_clip(...volumes: ClipVolumes): void;
  move_samples(clip_id: number, samples: Uint8Array): void;
  get_playing(channel: number): number;
  get_queued(channel: number): number;
  get_volume(channel: number): number;
  get_busy(clip_id: number | null): number[];
  find_idle(first: number): number;

  load_music(file: AudioFile | null): void;
  queue_music(file: AudioFile, loops: number): void;
  read_tags(file: AudioFile | null): Tags;
  play_music(loops: number, position: number, fade_ms: number, speed: number | null): void;
  crossfade_music(file: AudioFile, loops: number, position: number, ms: number, speed: number | null): void;
  seek_music(position: number): boolean;
  stop_music(): void;
  fade_out_music(ms: number): void;
  set_music_paused(paused: boolean): void;
  set_music_volume(volume: number): void;
  get_music_volume(): number;
  get_music_busy(): boolean;
  get_music_played_ms(): number;
  get_music_position(): number;
  get_music_length(): number;
  set_music_speed(speed: number): void;
  get_music_speed(): number;
}>('mixer');
