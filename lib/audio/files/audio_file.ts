// Identifies an audio file for native/audio/mixer. Errors give only the reason, and the caller adds the file's name.
import { resolve } from 'node:path';
import { error } from '../../base/errors.js';
import { MAX_BYTES } from '../../base/limits.js';
import { read_aiff_layout } from './aiff.js';
import type { WavLayout } from './chunks.js';
import { type FileType, detect_type, name_unsupported_format } from './file_type.js';
import {
  type FileReader,
  type Tags,
  text_at,
  reader_from,
  reader_of_bytes,
  with_reader_of_path,
} from './file_reader.js';
import { read_id3 } from './id3.js';
import { rewrite_midi_file } from './midi.js';
import { detect_ogg_codec } from './ogg.js';
import { read_wav_layout } from './wav.js';

/** In the order of Codec in native/audio/mixer/audio_file.h. */
const CODECS = ['wav', 'vorbis', 'opus', 'flac', 'ogg_flac', 'mp3', 'module', 'midi'] as const;
const NO_TAGS: Tags = ['', '', '', ''];

export interface AudioFile {
  /** A path to stream from, or the content. */
  source: string | Uint8Array;
  /** An index into `CODECS`. */
  codec: number;
  layout?: WavLayout;
  midi_seconds?: number;
  /** Tags from outside the audio stream, which the decoder does not see. */
  tags: Tags;
  /** The range of bytes that the decoder reads. */
  begin: number;
  end: number;
}

export interface IdentifyOptions {
  /** The type that the file's name or a hint suggests. It is used when the content has no signature. */
  named_type: FileType | null;
  /** Whether content of another type is an error. */
  is_strict?: boolean;
  /** The largest size that a WAV or AIFF file may declare. Streamed files need no limit. */
  max_bytes?: number;
}

function describe(source: AudioFile['source'], reader: FileReader, expected: IdentifyOptions): AudioFile {
  const { named_type, is_strict = false, max_bytes = Infinity } = expected;
  if (reader.size === 0) throw new error('it is empty');
  const found = detect_type(reader);
  // A module begins with its title, which may be anything.
  const unsupported = named_type === 'module' ? undefined : name_unsupported_format(reader);
  if (unsupported) throw new error(`the ${unsupported} format is not supported`);
  const type = (is_strict ? named_type : null) ?? found ?? (named_type === 'mp3' ? named_type : 'module');
  const may_lack_signature = type === 'mp3' || type === 'module';
  if (found ? found !== type : !may_lack_signature) throw new error(`it is not in the ${type.toUpperCase()} format`);

  if (type === 'midi') {
    const { bytes, seconds } = rewrite_midi_file(reader);
    return {
      source: bytes,
      codec: CODECS.indexOf(type),
      midi_seconds: seconds,
      tags: NO_TAGS,
      begin: 0,
      end: bytes.length,
    };
  }
  if (type === 'module') {
    // A module is read whole.
    if (reader.size > MAX_BYTES) throw new error('it is over the limit of 1 GiB');
    return { source, codec: CODECS.indexOf(type), tags: NO_TAGS, begin: 0, end: reader.size };
  }
  const { begin, end, tags } = read_id3(reader, type === 'mp3');
  const content = reader_from(reader, begin);
  const file = { source, codec: CODECS.indexOf(type === 'ogg' ? detect_ogg_codec(content) : type), tags, begin, end };
  if (type !== 'wav') return file;
  const layout = text_at(content, 0, 4) === 'RIFF' ? read_wav_layout(content) : read_aiff_layout(content);
  if (layout.bytes > max_bytes) throw new error('it declares more than the limit of 1 GiB');
  return { ...file, layout, tags: layout.tags };
}

/** Reads only the headers of a file on disk, unless it is a MIDI file. */
export function identify(source: string | Uint8Array, expected: IdentifyOptions): AudioFile {
  if (typeof source !== 'string') return describe(source, reader_of_bytes(source), expected);
  return with_reader_of_path(source, (reader) => describe(resolve(source), reader, expected));
}
