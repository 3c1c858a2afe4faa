/**
 * The one stream of music, decoded as it plays: WAV, AIFF, OGG, MP3, FLAC, MOD, XM or S3M.
 *
 * @module
 */
import { is_bytes, read_finite, read_text } from '../base/check.js';
import { error } from '../base/errors.js';
import { type FileLike, type FileSource, name_of, path_of, read_file } from '../base/files.js';
import { type Optionals, read_optionals } from '../base/keywords.js';
import { FULL_VOLUME, read_end_event, read_loops, read_ms, read_volume } from './arguments.js';
import { type Device, lasting, replace_music_files, report_endings, require_device } from './device.js';
import { explained } from './explained.js';
import { type AudioFile, identify } from './files/audio_file.js';
import { type_named } from './files/file_type.js';
import { window_on_bytes, with_window_on_path } from './files/file_window.js';
import { native } from './native.js';

/** A piece's tags. One that the file lacks is ''. */
export interface Metadata {
  /** The name of the piece. */
  title: string;
  /** The collection that it is from. */
  album: string;
  /** Who made it. */
  artist: string;
  /** Its copyright notice. */
  copyright: string;
}

/** Hands a file argument to `use`. A path is streamed from disk; the audio thread gets a copy of anything else. */
function with_file<Result>(call: string, given: unknown, namehint: unknown, use: (file: AudioFile) => Result): Result {
  require_device(call);
  const name = name_of(call, 'filename', given);
  const type = type_named(read_text(call, 'namehint', namehint ?? '') || name);
  const source = path_of(call, 'filename', given) ?? read_file(call, 'filename', given);
  return explained(`${call}: cannot load ${name ? `'${name}'` : 'the file'}`, () =>
    use(
      typeof source === 'string'
        ? with_window_on_path(source, (window) => identify(source, window, type))
        : identify(source, window_on_bytes(source), type),
    ),
  );
}

function as_file_object(given: FileSource): FileLike | undefined {
  return typeof given === 'string' || given instanceof URL || is_bytes(given) ? undefined : given;
}

/** Runs a command that may end the music. */
function command(call: string, run: (device: Device) => void): void {
  const device = require_device(call);
  explained(call, () => run(device));
  report_endings();
}

/**
 * Opens a piece in place of the loaded and the queued one, without an end event. `namehint` or the file's extension
 * picks the decoder; with neither, the content does.
 *
 * @throws error if the file is missing or cannot be decoded. The old music then plays on.
 */
export function load(filename: FileSource, ...options: Optionals<[namehint?: string | null], ['namehint']>): void {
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

/** Opens a piece to follow the playing one when that ends by itself. It replaces one already queued. */
export function queue(
  filename: FileSource,
  ...options: Optionals<[namehint?: string | null, loops?: number], ['namehint', 'loops']>
): void {
  const call = 'music.queue';
  const [namehint, loops = 0] = read_optionals(call, ['namehint', 'loops'], options);
  const repeats = read_loops(call, loops);
  with_file(call, filename, namehint, (file) => native.queue_music(file, repeats));
  const device = require_device(call);
  replace_music_files(device, [device.music_files[0], as_file_object(filename)]);
}

/**
 * Plays the loaded piece from `start`, a position as for `set_pos`, and then `loops` more times from its beginning;
 * -1 is for ever.
 */
export function play(
  ...options: Optionals<[loops?: number, start?: number, fade_ms?: number], ['loops', 'start', 'fade_ms']>
): void {
  const call = 'music.play';
  const [loops = 0, start = 0, fade_ms = 0] = read_optionals(call, ['loops', 'start', 'fade_ms'], options);
  const position = Math.max(read_finite(call, 'start', start), 0);
  const [repeats, fade] = [read_loops(call, loops), read_ms(call, 'fade_ms', fade_ms)];
  command(call, () => native.play_music(repeats, position, fade));
}

/** Goes back to the beginning. Paused music stays paused. */
export function rewind(): void {
  command('music.rewind', () => native.rewind_music());
}

/** Stops the music, with an end event if it was playing, and drops the queued piece. */
export function stop(): void {
  command('music.stop', () => native.stop_music());
}

/** Holds the music where it is. */
export function pause(): void {
  command('music.pause', () => native.set_music_paused(true));
}

/** Goes on after `pause`. */
export function unpause(): void {
  command('music.unpause', () => native.set_music_paused(false));
}

/** Fades to silence over `time` ms and then stops. It returns at once, and drops the queued piece. */
export function fadeout(time: number): void {
  const ms = read_ms('music.fadeout', 'time', time);
  command('music.fadeout', () => native.fade_out_music(ms));
}

/** Sets the volume from 0 to 1, for this piece and later ones. A negative value is ignored. */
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
 * Goes to a time in seconds from the beginning; in a tracker module, to a place in its order list.
 *
 * @throws error if the music is stopped or the position is past its end. An MP3 or FLAC file then ends instead.
 */
export function set_pos(pos: number): void {
  const position = Math.max(read_finite('music.set_pos', 'pos', pos), 0);
  command('music.set_pos', () => native.seek_music(position));
}

/** The ms for which the piece has played, whatever seeks and loops there were; -1 if it is stopped. */
export function get_pos(): number {
  require_device('music.get_pos');
  return native.get_music_played_ms();
}

/** Has an event posted whenever a piece ends; with no type, none. */
export function set_endevent(...options: Optionals<[type?: number | null], ['type']>): void {
  const type = read_end_event('music.set_endevent', options);
  report_endings();
  lasting.music_end_event = type;
}

/** The type given to `set_endevent`, or `NOEVENT`. */
export function get_endevent(): number {
  return lasting.music_end_event;
}

/** The tags of a file, or with none, of the loaded piece. Playback is not disturbed. */
export function get_metadata(
  ...options: Optionals<[filename?: FileSource | null, namehint?: string | null], ['filename', 'namehint']>
): Metadata {
  const call = 'music.get_metadata';
  // A file object may be a plain one, and is then not to be taken for keywords.
  const is_file_alone = options.length === 1 && typeof (options[0] as FileLike | null)?.read === 'function';
  const [filename = null, namehint] = is_file_alone ? options : read_optionals(call, ['filename', 'namehint'], options);
  require_device(call);
  if (filename === null && namehint) throw new error(`${call}: namehint was given without a filename`);
  const [title, album, artist, copyright] =
    filename === null
      ? explained(call, () => native.get_music_tags())
      : with_file(call, filename, namehint, (file) => native.read_tags(file));
  return { title, album, artist, copyright };
}
