/**
 * The music, one track at a time, decoded as it plays: WAV, AIFF, Ogg, Opus, MP3, FLAC, MIDI or a tracker module.
 *
 * @module
 */
import { is_bytes, read_finite, read_text } from '../base/check.js';
import { error } from '../base/errors.js';
import { type FileLike, type FileSource, name_of, path_of, read_file } from '../base/files.js';
import { read_optionals } from '../base/keywords.js';
import {
  FULL_VOLUME,
  read_end_event,
  read_loops,
  read_ms,
  read_optional_speed,
  read_speed,
  read_volume,
} from './arguments.js';
import { type Device, persistent, replace_music_files, post_end_events, require_device } from './device.js';
import { with_error_context } from './error_context.js';
import { type AudioFile, identify } from './files/audio_file.js';
import { type_from_name } from './files/file_type.js';
import { native } from './native.js';

/** A track's tags. One that the file lacks is ''. */
export interface Metadata {
  /** The name of the track. */
  title: string;
  /** The collection that it is from. */
  album: string;
  /** Who made it. */
  artist: string;
  /** Its copyright notice. */
  copyright: string;
}

/** How to play the loaded track. */
export interface PlayKeywords {
  /** The repeats after the first time; -1 is for ever. */
  loops?: number;
  /** Where the first pass begins, as for `set_pos`. */
  start?: number;
  /** The length of the fade-in, in ms. */
  fade_ms?: number;
  /** As for `set_speed`. */
  speed?: number;
}

/** How to play the track that a cross-fade leads to. */
export interface CrossfadeKeywords {
  /** The repeats after the first time; -1 is for ever. */
  loops?: number;
  /** Where the first pass begins, as for `set_pos`. */
  start?: number;
  /** As for `set_speed`. */
  speed?: number;
  /** As for `load`. */
  namehint?: string | null;
}

/** How to play a queued track. */
export interface QueueKeywords {
  /** As for `load`. */
  namehint?: string | null;
  /** The repeats after the first time; -1 is for ever. */
  loops?: number;
}

/** The file whose tags are wanted. */
export interface MetadataKeywords {
  /** With none, the loaded track. */
  filename?: FileSource | null;
  /** As for `load`. */
  namehint?: string | null;
}

/** Identifies a file argument and passes it to `use`. A path is streamed from disk, and any other source is copied. */
function with_file<Result>(call: string, given: unknown, namehint: unknown, use: (file: AudioFile) => Result): Result {
  require_device(call);
  const name = name_of(call, 'filename', given);
  const type = type_from_name(read_text(call, 'namehint', namehint ?? '') || name);
  const source = path_of(call, 'filename', given) ?? read_file(call, 'filename', given);
  return with_error_context(`${call}: cannot load ${name ? `'${name}'` : 'the file'}`, () =>
    use(identify(source, { named_type: type, is_strict: true })),
  );
}

function as_file_object(given: FileSource): FileLike | undefined {
  return typeof given === 'string' || given instanceof URL || is_bytes(given) ? undefined : given;
}

function read_position(call: string, name: string, given: unknown): number {
  return Math.max(read_finite(call, name, given), 0);
}

/** Runs a command that may end the music. */
function command(call: string, run: (device: Device) => void): void {
  const device = require_device(call);
  with_error_context(call, () => run(device));
  post_end_events();
}

/**
 * Opens a track in place of the loaded and the queued one, without an end event. `namehint` or the file's extension
 * picks the decoder; with neither, the content does.
 *
 * @throws error if the file is missing or cannot be decoded. The old music then keeps playing.
 */
export function load(filename: FileSource, namehint?: string | null | { namehint?: string | null }): void;
export function load(filename: FileSource, ...options: unknown[]): void {
  const call = 'music.load';
  const [namehint] = read_optionals(call, ['namehint'], options);
  with_file(call, filename, namehint, (file) => native.load_music(file));
  replace_music_files(require_device(call), [as_file_object(filename)]);
}

/** Stops the music without an end event, and closes its file. */
export function unload(): void {
  const device = require_device('music.unload');
  native.load_music(null);
  replace_music_files(device, []);
}

/** Opens a track to follow the playing one when that ends by itself, without a gap. It replaces one already queued. */
export function queue(
  filename: FileSource,
  namehint?: string | null | QueueKeywords,
  loops?: number | QueueKeywords,
): void;
export function queue(filename: FileSource, ...options: unknown[]): void {
  const call = 'music.queue';
  const [namehint, loops = 0] = read_optionals(call, ['namehint', 'loops'], options);
  const repeats = read_loops(call, loops);
  with_file(call, filename, namehint, (file) => native.queue_music(file, repeats));
  const device = require_device(call);
  replace_music_files(device, [device.music_files[0], as_file_object(filename)]);
}

/**
 * Plays the loaded track from `start`, a position as for `set_pos`, and then `loops` more times from its beginning;
 * -1 is for ever.
 */
export function play(
  loops?: number | PlayKeywords,
  start?: number | PlayKeywords,
  fade_ms?: number | PlayKeywords,
  speed?: number | PlayKeywords,
): void;
export function play(...options: unknown[]): void {
  const call = 'music.play';
  const [loops = 0, start = 0, fade_ms = 0, speed] = read_optionals(
    call,
    ['loops', 'start', 'fade_ms', 'speed'],
    options,
  );
  const [position, factor] = [read_position(call, 'start', start), read_optional_speed(call, speed)];
  const [repeats, fade] = [read_loops(call, loops), read_ms(call, 'fade_ms', fade_ms)];
  command(call, () => native.play_music(repeats, position, fade, factor));
}

/**
 * Loads and plays a track, which fades in over `ms` as the playing one fades out, at a steady loudness. It returns at
 * once. As with `load`, the old track has no end event, and the queued one is dropped.
 *
 * @throws error if the file is missing or cannot be decoded. The old music then keeps playing.
 * @example
 * pygame.mixer.music.crossfade('battle.ogg', 1500, { loops: -1 });
 */
export function crossfade(
  filename: FileSource,
  ms: number,
  loops?: number | CrossfadeKeywords,
  start?: number | CrossfadeKeywords,
  speed?: number | CrossfadeKeywords,
  namehint?: string | null | CrossfadeKeywords,
): void;
export function crossfade(filename: FileSource, ms: number, ...options: unknown[]): void {
  const call = 'music.crossfade';
  const [loops = 0, start = 0, speed, namehint] = read_optionals(
    call,
    ['loops', 'start', 'speed', 'namehint'],
    options,
  );
  const [position, factor] = [read_position(call, 'start', start), read_optional_speed(call, speed)];
  const [repeats, fade] = [read_loops(call, loops), read_ms(call, 'ms', ms)];
  with_file(call, filename, namehint, (file) => native.crossfade_music(file, repeats, position, fade, factor));
  replace_music_files(require_device(call), [as_file_object(filename)]);
  post_end_events();
}

/** Goes back to the beginning. Paused music stays paused. */
export function rewind(): void {
  command('music.rewind', () => native.seek_music(0));
}

/** Stops the music, with an end event if it was playing, and drops the queued track. */
export function stop(): void {
  command('music.stop', () => native.stop_music());
}

/** Pauses the music. */
export function pause(): void {
  command('music.pause', () => native.set_music_paused(true));
}

/** Resumes after `pause`. */
export function unpause(): void {
  command('music.unpause', () => native.set_music_paused(false));
}

/**
 * Fades to silence over `time` ms and then stops. It returns at once, and drops the queued track.
 * A track that is queued during the fade starts when the fade ends.
 */
export function fadeout(time: number): void {
  const ms = read_ms('music.fadeout', 'time', time);
  command('music.fadeout', () => native.fade_out_music(ms));
}

/** Sets the volume from 0 to 1, for this track and later ones. A negative value is ignored. */
export function set_volume(volume: number): void {
  const steps = read_volume('music.set_volume', 'volume', volume);
  require_device('music.set_volume');
  if (steps !== null) native.set_music_volume(steps);
}

/** The volume from 0 to 1; at first, 127/128. */
export function get_volume(): number {
  require_device('music.get_volume');
  return native.get_music_volume() / FULL_VOLUME;
}

/** Whether music is playing, and not paused. */
export function get_busy(): boolean {
  require_device('music.get_busy');
  return native.get_music_busy();
}

/**
 * Seeks to a time in seconds from the beginning, or in a tracker module to an index in its order list.
 *
 * @throws error if the music is stopped or the position is past its end. Past the end of an MP3 or FLAC
 * file there is no error: the track ends or repeats.
 */
export function set_pos(pos: number): void {
  const position = read_position('music.set_pos', 'pos', pos);
  command('music.set_pos', () => {
    if (!native.seek_music(position)) throw new error("music isn't playing");
  });
}

/** How long the track has played, in ms, regardless of seeks and loops; -1 if it is stopped. */
export function get_pos(): number {
  require_device('music.get_pos');
  return native.get_music_played_ms();
}

/** The position in the track, in seconds; 0 if it is stopped. Unlike `get_pos`, it follows seeks, loops and the speed. */
export function get_position(): number {
  require_device('music.get_position');
  return native.get_music_position();
}

/**
 * The length of the loaded track, in seconds.
 *
 * @throws error if none is loaded.
 */
export function get_length(): number {
  require_device('music.get_length');
  return with_error_context('music.get_length', () => native.get_music_length());
}

/**
 * Changes the speed, and the pitch with it: at 2 the music plays twice as fast and an octave higher. A queued track
 * keeps the speed, which returns to 1 when the music stops or is replaced.
 *
 * @throws ValueError unless `speed` is above 0 and at most 16.
 */
export function set_speed(speed: number): void {
  const factor = read_speed('music.set_speed', speed);
  require_device('music.set_speed');
  native.set_music_speed(factor);
}

/** The speed; normally 1. */
export function get_speed(): number {
  require_device('music.get_speed');
  return native.get_music_speed();
}

/** Sets the event to post whenever a track ends. With no type, none is posted. */
export function set_endevent(type?: number | null | { type?: number | null }): void;
export function set_endevent(...options: unknown[]): void {
  const type = read_end_event('music.set_endevent', options);
  post_end_events();
  persistent.music_end_event = type;
}

/** The type given to `set_endevent`, or `NOEVENT`. */
export function get_endevent(): number {
  return persistent.music_end_event;
}

/** The tags of a file, or with none, of the loaded track. Playback is not disturbed. */
export function get_metadata(
  filename?: FileSource | null | MetadataKeywords,
  namehint?: string | null | MetadataKeywords,
): Metadata;
export function get_metadata(...options: unknown[]): Metadata {
  const call = 'music.get_metadata';
  // A file object can be a plain object, which must not be mistaken for keywords.
  const is_file_alone = options.length === 1 && typeof (options[0] as FileLike | null)?.read === 'function';
  const [filename = null, namehint] = is_file_alone ? options : read_optionals(call, ['filename', 'namehint'], options);
  require_device(call);
  if (filename === null && namehint) throw new error(`${call}: namehint was given without a filename`);
  const [title, album, artist, copyright] =
    filename === null
      ? with_error_context(call, () => native.read_tags(null))
      : with_file(call, filename, namehint, (file) => native.read_tags(file));
  return { title, album, artist, copyright };
}
