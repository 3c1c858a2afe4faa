import { complaint } from '../base/check.js';
import { error } from '../base/errors.js';
import { FULL_VOLUME, type PlayOptions, read_ms, read_play_options, read_volume } from './arguments.js';
import { Channel } from './channel.js';
import { report_endings, require_device } from './device.js';
import { type Format, count_frames, describe_format } from './format.js';
import { type Clip, native } from './native.js';
import { type SoundSource, read_samples } from './sound_source.js';

let sounds_made = 0;

/**
 * A sound in memory, in the mixer's format. It can play on several channels at once, and plays to its end even if the
 * game drops it.
 *
 * @example
 * const shot = new pygame.mixer.Sound('shot.wav');
 * shot.play()?.set_volume(1, 0.2);
 */
export class Sound {
  readonly #id = ++sounds_made;
  readonly #format: Format;
  // The audio thread reads this, so the game must get no way to detach it.
  #samples: Uint8Array;
  #volume = FULL_VOLUME;

  /**
   * Decodes a WAV, AIFF, OGG, MP3, FLAC or tracker file, or copies samples. Bytes are decoded if they hold a file,
   * and else are raw samples, as `{ buffer }` always is.
   */
  constructor(file: SoundSource) {
    this.#format = require_device('mixer.Sound').format;
    this.#samples = read_samples('mixer.Sound', file, this.#format);
  }

  /** @internal */
  static _is(given: unknown): given is Sound {
    return typeof given === 'object' && given !== null && #id in given;
  }

  /** @internal */
  get _id(): number {
    return this.#id;
  }

  /**
   * The format, once it is known to be still the mixer's.
   * @internal
   */
  _format(call: string): Format {
    const { format } = require_device(call);
    if (format === this.#format) return format;
    const [then, now] = [this.#format, format].map(describe_format);
    if (then !== now) throw new error(`${call}: this Sound was made for a mixer of ${then}, which is now ${now}`);
    return format;
  }

  /** @internal */
  _clip(call: string): Clip {
    this._format(call);
    return [this.#id, this.#volume, this.#samples];
  }

  /**
   * The samples, for the game to keep. They move to shared memory, which cannot be detached. They do not start there
   * because V8 does not count such memory when it decides to collect garbage.
   * @internal
   */
  _share(call: string): Uint8Array {
    this._format(call);
    const old = this.#samples;
    if (old.buffer instanceof SharedArrayBuffer) return old;
    const shared = new Uint8Array(new SharedArrayBuffer(old.length));
    shared.set(old);
    native.update_clip([this.#id, this.#volume, shared]);
    this.#samples = shared;
    return shared;
  }

  #channels(call: string): number[] {
    this._format(call);
    return native.get_busy(this.#id);
  }

  /**
   * Plays on the lowest idle channel that is not reserved, and sets that channel's volume to 1.
   *
   * @returns The channel, or null if none is free.
   */
  play(...options: PlayOptions): Channel | null {
    const call = 'Sound.play';
    const timing = read_play_options(call, options);
    this._format(call);
    const id = native.find_idle(require_device(call).reserved);
    if (id < 0) return null;
    native.set_volume(id, FULL_VOLUME);
    const channel = new Channel(id);
    channel.play(this, ...timing);
    return channel;
  }

  /** Stops every channel that is playing this Sound. */
  stop(): void {
    for (const channel of this.#channels('Sound.stop')) native.stop(channel);
    report_endings();
  }

  /** Fades every channel that is playing this Sound to silence over `time` ms, and returns at once. */
  fadeout(time: number): void {
    const ms = read_ms('Sound.fadeout', 'time', time);
    for (const channel of this.#channels('Sound.fadeout')) native.fade_out(channel, ms);
    report_endings();
  }

  /** Sets the volume from 0 to 1, also where the Sound is playing. A negative value is ignored. */
  set_volume(value: number): void {
    const call = 'Sound.set_volume';
    this._format(call);
    this.#volume = read_volume(call, 'value', value) ?? this.#volume;
    native.update_clip(this._clip(call));
  }

  /** The volume from 0 to 1, in steps of 1/128. */
  get_volume(): number {
    this._format('Sound.get_volume');
    return this.#volume / FULL_VOLUME;
  }

  /** How many channels are playing this Sound. */
  get_num_channels(): number {
    return this.#channels('Sound.get_num_channels').length;
  }

  /** The length in seconds. */
  get_length(): number {
    const format = this._format('Sound.get_length');
    return count_frames(format, this.#samples) / format.rate;
  }

  /** A copy of the samples' bytes. */
  get_raw(): Uint8Array {
    this._format('Sound.get_raw');
    return this.#samples.slice();
  }

  /** A Sound of the same class and volume with samples of its own. A subclass's constructor is not run. */
  copy(): this {
    this._format('Sound.copy');
    const copy = Reflect.construct(Sound, [{ buffer: this.#samples }], this.constructor) as this;
    copy.#volume = this.#volume;
    return copy;
  }
}

export function read_sound(call: string, given: unknown): Sound {
  if (!Sound._is(given)) throw new TypeError(complaint(call, 'sound', 'a Sound', given));
  return given;
}
