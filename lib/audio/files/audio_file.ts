// Identifies an audio file for native/audio/mixer. Errors give only the reason.
import { resolve } from 'node:path';
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { read_aiff_layout } from './aiff.js';
import type { WavLayout } from './chunks.js';
import { type FileType, detect_type, name_unread_format } from './file_type.js';
import {
  type FileWindow,
  type Tags,
  text_at,
  window_from,
  window_on_bytes,
  with_window_on_path,
} from './file_window.js';
import { read_id3 } from './id3.js';
import { read_wav_layout } from './wav.js';

/** In the order of Codec in native/audio/mixer/audio_file.h. */
const CODECS = ['wav', 'vorbis', 'opus', 'flac', 'ogg_flac', 'mp3', 'module', 'midi'] as const;

export interface AudioFile {
  /** A path to stream from, or the content. */
  source: string | Uint8Array;
  /** An index into `CODECS`. */
  codec: number;
  layout?: WavLayout;
  /** Those that the decoder does not see. */
  tags: Tags;
  /** The only bytes that the decoder may see. */
  begin: number;
  end: number;
}

export interface Expectation {
  /** The type that the file's name or a hint suggests. It serves where the content has no signature. */
  named: FileType | null;
  /** Whether content of another type is an error. */
  is_strict?: boolean;
  /** The most that a WAV or AIFF file may declare. What is streamed needs no limit. */
  most_bytes?: number;
}

function ogg_codec(window: FileWindow): (typeof CODECS)[number] {
  const signature = text_at(window, 28, 8);
  return signature === 'OpusHead' ? 'opus' : signature.startsWith('\x7fFLAC') ? 'ogg_flac' : 'vorbis';
}

function describe(source: AudioFile['source'], window: FileWindow, expected: Expectation): AudioFile {
  const { named, is_strict = false, most_bytes = Infinity } = expected;
  if (window.size === 0) throw new error('it is empty');
  const found = detect_type(window);
  // A module begins with its title, which may be anything.
  const unread = named === 'module' ? undefined : name_unread_format(window);
  if (unread) throw new error(`the ${unread} format is not supported`);
  const type = (is_strict ? named : null) ?? found ?? (named === 'mp3' ? named : 'module');
  const may_lack_signature = type === 'mp3' || type === 'module';
  if (found ? found !== type : !may_lack_signature) throw new error(`it is not in the ${type.toUpperCase()} format`);

  if (type === 'module' || type === 'midi') {
    // These are read whole.
    if (window.size > MAX_BYTES) throw new error('it is over the limit of 1 GiB');
    return { source, codec: CODECS.indexOf(type), tags: ['', '', '', ''], begin: 0, end: window.size };
  }
  const { begin, end, tags } = read_id3(window, type === 'mp3');
  const content = window_from(window, begin);
  const file = { source, codec: CODECS.indexOf(type === 'ogg' ? ogg_codec(content) : type), tags, begin, end };
  if (type !== 'wav') return file;
  const layout = text_at(content, 0, 4) === 'RIFF' ? read_wav_layout(content) : read_aiff_layout(content);
  if (layout.bytes > most_bytes) throw new error('it declares more than the limit of 1 GiB');
  return { ...file, layout, tags: layout.tags };
}

/** Reads no more than the headers of a file on disk. */
export function identify(source: string | Uint8Array, expected: Expectation): AudioFile {
  if (typeof source !== 'string') return describe(source, window_on_bytes(source), expected);
  return with_window_on_path(source, (window) => describe(resolve(source), window, expected));
}
