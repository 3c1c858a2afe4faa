// The state behind a Sound or Stream. Sound and Channel both import this, which avoids an import cycle between them.
import { complaint } from '../base/check.js';
import { error } from '../base/errors.js';
import { FULL_VOLUME } from './arguments.js';
import { Bus } from './bus.js';
import { require_device } from './device.js';
import { with_error_context } from './error_context.js';
import { type AudioFile, identify } from './files/audio_file.js';
import { type_from_name } from './files/file_type.js';
import { type Format, describe_format } from './format.js';
import { type ClipVolumes, native } from './native.js';
import type { Sound } from './sound.js';

/** The file of a Stream. It is open only while a channel plays it, so a Stream never needs closing. */
export class StreamedFile {
  readonly source: string | Uint8Array;
  readonly name: string;
  /** Where the next playback begins, in seconds. */
  start = 0;
  #seconds: number | undefined;

  constructor(source: string | Uint8Array, name: string) {
    this.source = source;
    this.name = name;
  }

  /** Reads the file's headers again, since it may have changed, and passes the result to `use`. */
  open<Result>(call: string, use: (file: AudioFile) => Result, max_bytes?: number): Result {
    return with_error_context(`${call}: cannot stream ${this.name ? `'${this.name}'` : 'the file'}`, () =>
      use(identify(this.source, { named_type: type_from_name(this.name), max_bytes })),
    );
  }

  /** The length in seconds. */
  measure(call: string): number {
    return (this.#seconds ??= this.open(call, (file) => native.measure_stream(file)));
  }
}

let last_clip_id = 0;

/** The audio thread reads the bytes of `data`, so the game must have no way to detach their buffer. */
export class Clip {
  readonly id = ++last_clip_id;
  volume = FULL_VOLUME;
  bus: Bus | null = null;
  readonly sound: Sound;
  readonly format: Format;
  /** Samples in the mixer's format, or a file. */
  data: Uint8Array | StreamedFile;

  constructor(sound: Sound, format: Format, data: Uint8Array | StreamedFile) {
    this.sound = sound;
    this.format = format;
    this.data = data;
  }

  volumes(): ClipVolumes {
    return [this.id, this.volume, Bus._volume_of(this.bus) ?? 1];
  }

  /** Calls `use` with the samples or file to play, and the second at which to begin. */
  with_data(call: string, use: (data: Uint8Array | AudioFile, start: number) => void): void {
    const { data } = this;
    if (!(data instanceof StreamedFile)) return use(data, 0);
    data.open(call, (file) => use(file, data.start));
    data.start = 0;
  }
}

/** The clip of a Sound or Stream that the open mixer can play. */
export function read_clip(call: string, given: unknown): Clip {
  const clip = (given as Partial<Sound> | null | undefined)?._clip;
  if (!(clip instanceof Clip)) throw new TypeError(complaint(call, 'sound', 'a Sound', given));
  const { format } = require_device(call);
  if (format === clip.format || clip.data instanceof StreamedFile) return clip;
  const [then, now] = [clip.format, format].map(describe_format);
  if (then !== now) throw new error(`${call}: this Sound was made for a mixer of ${then}, which is now ${now}`);
  return clip;
}
