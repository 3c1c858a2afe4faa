// Reads each kind of argument that `new Sound` accepts into a new buffer, in the mixer's format.
import { type BytesLike, complaint, is_bytes, read_bytes } from '../base/check.js';
import { ValueError, error } from '../base/errors.js';
import { type FileSource, name_of, read_file } from '../base/files.js';
import { is_plain_object } from '../base/keywords.js';
import { MAX_BYTES } from '../base/limits.js';
import { require_device } from './device.js';
import { with_error_context } from './error_context.js';
import { identify } from './files/audio_file.js';
import { reader_of_bytes } from './files/file_reader.js';
import { detect_type, type_from_name } from './files/file_type.js';
import type { Format } from './format.js';
import { native } from './native.js';
import { type SampleArray, check_sample_type, is_sample_array, read_sample_array } from './sample_array.js';

/** A file, raw samples or an array of them; or an object that says which it is. */
export type SoundSource =
  | FileSource
  | SampleArray
  | {
      /** A file to decode. */
      file: FileSource;
    }
  | {
      /** Raw samples in the mixer's format. */
      buffer: BytesLike;
    }
  | {
      /** Samples by frame and channel. */
      array: SampleArray;
    };

function decode(call: string, name: string, bytes: Uint8Array, format: Format): Uint8Array {
  // A file object's `read` is the game's code, and may have closed the mixer.
  if (require_device(call).format !== format) throw new error(`${call}: the mixer was closed while the file was read`);
  return with_error_context(`${call}: cannot decode ${name ? `'${name}'` : 'the file'}`, () =>
    native.decode_sound(identify(bytes, { named_type: type_from_name(name), max_bytes: MAX_BYTES })),
  );
}

function from_buffer(call: string, given: unknown): Uint8Array {
  const bytes = read_bytes(call, 'buffer', given);
  if (bytes.length > MAX_BYTES)
    throw new ValueError(complaint(call, 'buffer', `at most ${MAX_BYTES} bytes`, bytes.length));
  return bytes.slice();
}

function from_file(call: string, given: unknown, format: Format): Uint8Array {
  return decode(call, name_of(call, 'file', given), read_file(call, 'file', given), format);
}

function from_bytes(call: string, given: BytesLike, format: Format): Uint8Array {
  const bytes = read_bytes(call, 'file', given);
  if (detect_type(reader_of_bytes(bytes))) return decode(call, '', bytes, format);
  if (ArrayBuffer.isView(given) && !(given instanceof Uint8Array)) check_sample_type(call, given, format);
  return from_buffer(call, bytes);
}

export function read_samples(call: string, given: unknown, format: Format): Uint8Array {
  if (is_bytes(given)) return from_bytes(call, given, format);
  if (is_sample_array(given)) return read_sample_array(call, given, format);
  if (!is_plain_object(given) || 'read' in given) return from_file(call, given, format);
  switch (Object.keys(given).join()) {
    case 'file':
      return from_file(call, given.file, format);
    case 'buffer':
      return from_buffer(call, given.buffer);
    case 'array':
      return read_sample_array(call, given.array, format);
    default:
      throw new TypeError(complaint(call, 'an object argument', 'one of { file }, { buffer } and { array }', given));
  }
}
