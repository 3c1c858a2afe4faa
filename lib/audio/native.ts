// The functions of native/mixer.
import { addon } from '../base/addon.js';
import type { Version } from '../base/sdl.js';
import type { AudioFile } from './files/audio_file.js';
import type { Tags } from './files/file_window.js';

/** A Sound as the channels take it. They borrow `samples`, so it must stay alive and attached while they hold it. */
export type Clip = [id: number, volume: number, samples: Uint8Array];

export type Pan = [left: number, right: number, swapped: boolean];

export const native = addon<{
  init(
    rate: number,
    sdl_format: number,
    channels: number,
    buffer_frames: number,
    device_name: string,
    allowed_changes: number,
    offline: boolean,
  ): [rate: number, channels: number];
  quit(): void;
  pull(samples: Int16Array): void;
  decode_sound(file: AudioFile): Uint8Array;
  get_driver(): string;
  set_soundfont(paths: string): void;
  get_soundfont(): string | null;
  get_sdl_mixer_version(linked: boolean): Version;
  take_endings(): number[] | null;

  set_num_channels(count: number): void;
  play(channel: number, clip: Clip, loops: number, limit_ms: number, fade_ms: number): void;
  queue(channel: number, clip: Clip): void;
  stop(channel: number): void;
  fade_out(channel: number, ms: number): void;
  set_paused(channel: number, paused: boolean): void;
  set_volume(channel: number, volume: number): void;
  set_pan(channel: number, pan: Pan): void;
  update_clip(clip: Clip): void;
  get_state(channel: number): [playing_id: number, queued_id: number, volume: number];
  get_busy(clip_id: number | null): number[];
  find_idle(first: number): number;

  load_music(file: AudioFile | null): void;
  queue_music(file: AudioFile, loops: number): void;
  read_tags(file: AudioFile): Tags;
  play_music(loops: number, position: number, fade_ms: number): void;
  seek_music(position: number): void;
  rewind_music(): void;
  stop_music(): void;
  fade_out_music(ms: number): void;
  set_music_paused(paused: boolean): void;
  set_music_volume(volume: number): void;
  get_music_volume(): number;
  get_music_busy(): boolean;
  get_music_played_ms(): number;
  get_music_tags(): Tags;
}>('mixer');
