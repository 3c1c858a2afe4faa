// What a channel needs of a Sound or Stream. Sounds make Channels and Channels take Sounds, so both import this instead.
import { complaint } from '../base/check.js';
import { error } from '../base/errors.js';
import { FULL_VOLUME } from './arguments.js';
import { Bus } from './bus.js';
import { require_device } from './device.js';
import { explained } from './explained.js';
import { type AudioFile, identify } from './files/audio_file.js';
import { type_named } from './files/file_type.js';
import { type Format, describe_format } from './format.js';
import { type Levels, native } from './native.js';
import type { Sound } from './sound.js';

/** The file of a Stream. It is open only while a channel plays it, so a dropped Stream holds nothing. */
export class StreamedFile {
  readonly source: string | Uint8Array;
  readonly name: string;
  /** Where the next playing begins, in seconds. */
  start = 0;
  #seconds: number | undefined;

  constructor(source: string | Uint8Array, name: string) {
    this.source = source;
    this.name = name;
  }

  /** Hands the file, as it now is, to `use`. */
  open<Result>(call: string, use: (file: AudioFile) => Result, most_bytes?: number): Result {
    return explained(`${call}: cannot stream ${this.name ? `'${this.name}'` : 'the file'}`, () =>
      use(identify(this.source, { named: type_named(this.name), most_bytes })),
    );
  }

  /** The length in seconds. */
  measure(call: string): number {
    return (this.#seconds ??= this.open(call, (file) => native.measure_stream(file)));
  }
}

let clips_made = 0;

/** The audio thread borrows the bytes of its content, so the game must get no way to detach them. */
export class Clip {
  readonly id = ++clips_made;
  volume = FULL_VOLUME;
  bus: Bus | null = null;
  readonly sound: Sound;
  readonly format: Format;
  /** Samples in the mixer's format, or a file. */
  content: Uint8Array | StreamedFile;

  constructor(sound: Sound, format: Format, content: Uint8Array | StreamedFile) {
    this.sound = sound;
    this.format = format;
    this.content = content;
  }

  levels(): Levels {
    return [this.id, this.volume, Bus._volume_of(this.bus) ?? 1];
  }

  /** Hands `use` what a channel is to play, and the second at which to begin. */
  cue(call: string, use: (content: Uint8Array | AudioFile, start: number) => void): void {
    const { content } = this;
    if (!(content instanceof StreamedFile)) return use(content, 0);
    content.open(call, (file) => use(file, content.start));
    content.start = 0;
  }
}

/** The clip of a Sound or Stream that the open mixer can play. */
export function read_clip(call: string, given: unknown): Clip {
  const clip = (given as Partial<Sound> | null | undefined)?._clip;
  if (!(clip instanceof Clip)) throw new TypeError(complaint(call, 'sound', 'a Sound', given));
  const { format } = require_device(call);
  if (format === clip.format || clip.content instanceof StreamedFile) return clip;
  const [then, now] = [clip.format, format].map(describe_format);
  if (then !== now) throw new error(`${call}: this Sound was made for a mixer of ${then}, which is now ${now}`);
  return clip;
}
