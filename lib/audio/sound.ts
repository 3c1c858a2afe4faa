import { complaint } from '../base/check.js';
import { MAX_BYTES } from '../base/limits.js';
import { FULL_VOLUME, type PlayKeywords, read_ms, read_play_arguments, read_volume } from './arguments.js';
import { Bus } from './bus.js';
import { Channel } from './channel.js';
import { Clip, StreamedFile, read_clip } from './clip.js';
import { current_device, post_end_events, require_device } from './device.js';
import { count_frames } from './format.js';
import { native } from './native.js';
import { type SoundSource, read_samples } from './sound_source.js';

function busy_channels(call: string, sound: Sound): number[] {
  return native.get_busy(read_clip(call, sound).id);
}

/**
 * A sound in memory, in the mixer's format. It can play on several channels at once, and plays to its end even if the
 * game keeps no reference to it.
 *
 * @example
 * const shot = new pygame.mixer.Sound('shot.wav');
 * shot.play()?.set_volume(1, 0.2);
 */
export class Sound {
  readonly #clip: Clip;

  /**
   * Decodes a WAV, AIFF, Ogg, Opus, MP3, FLAC or tracker file, or copies samples. Bytes are decoded if they contain a file,
   * and are otherwise taken as raw samples. `{ buffer }` is always raw samples.
   */
  constructor(file: SoundSource) {
    const { format } = require_device('mixer.Sound');
    this.#clip = new Clip(
      this,
      format,
      file instanceof StreamedFile ? file : read_samples('mixer.Sound', file, format),
    );
  }

  /** @internal */
  get _clip(): Clip | null {
    return #clip in this ? this.#clip : null;
  }

  /** The Bus whose volume, `pause` and `stop` apply to this Sound, or null. A change also affects current playback. */
  get bus(): Bus | null {
    return this.#clip.bus;
  }

  set bus(bus: Bus | null) {
    const clip = this.#clip;
    if (bus !== null && Bus._volume_of(bus) === undefined) {
      throw new TypeError(complaint('Sound.bus', 'bus', 'a Bus or null', bus));
    }
    clip.bus = bus;
    if (current_device()) native.update_clip(...clip.volumes());
  }

  /**
   * Plays on the lowest idle channel that is not reserved, and sets that channel's volume to 1.
   *
   * @returns The channel, or null if none is free.
   */
  play(
    loops?: number | PlayKeywords,
    maxtime?: number | PlayKeywords,
    fade_ms?: number | PlayKeywords,
    speed?: number | PlayKeywords,
  ): Channel | null;
  play(...options: unknown[]): Channel | null {
    const call = 'Sound.play';
    const [loops, limit_ms, fade_ms, speed] = read_play_arguments(call, options);
    const clip = read_clip(call, this);
    const { reserved, channel_states } = require_device(call);
    const id = native.find_idle(reserved);
    if (id < 0) return null;
    native.set_volume(id, FULL_VOLUME);
    clip.with_data(call, (data, start) =>
      native.play(id, ...clip.volumes(), data, start, loops, limit_ms, fade_ms, speed ?? 1),
    );
    channel_states[id].clips = [clip];
    post_end_events();
    return new Channel(id);
  }

  /** Stops every channel that is playing this Sound. */
  stop(): void {
    for (const channel of busy_channels('Sound.stop', this)) native.stop(channel);
    post_end_events();
  }

  /** Fades every channel that is playing this Sound to silence over `time` ms, and returns at once. */
  fadeout(time: number): void {
    const ms = read_ms('Sound.fadeout', 'time', time);
    for (const channel of busy_channels('Sound.fadeout', this)) native.fade_out(channel, ms);
    post_end_events();
  }

  /** Sets the volume from 0 to 1, also where the Sound is playing. A negative value is ignored. */
  set_volume(value: number): void {
    const call = 'Sound.set_volume';
    const clip = read_clip(call, this);
    clip.volume = read_volume(call, 'value', value) ?? clip.volume;
    native.update_clip(...clip.volumes());
  }

  /** The volume from 0 to 1, in steps of 1/128. */
  get_volume(): number {
    return read_clip('Sound.get_volume', this).volume / FULL_VOLUME;
  }

  /** How many channels are playing this Sound. */
  get_num_channels(): number {
    return busy_channels('Sound.get_num_channels', this).length;
  }

  /** The length in seconds. */
  get_length(): number {
    const call = 'Sound.get_length';
    const { data, format } = read_clip(call, this);
    return data instanceof StreamedFile ? data.measure(call) : count_frames(format, data) / format.rate;
  }

  /** A copy of the samples' bytes. A Stream is decoded whole for it. */
  get_raw(): Uint8Array {
    const call = 'Sound.get_raw';
    const { data } = read_clip(call, this);
    if (!(data instanceof StreamedFile)) return data.slice();
    return data.open(call, (file) => native.decode_sound(file), MAX_BYTES);
  }

  /** A Sound of the same class, volume and bus with samples of its own. A subclass's constructor is not run. */
  copy(): this {
    const { data, volume, bus } = read_clip('Sound.copy', this);
    const source = data instanceof StreamedFile ? new StreamedFile(data.source, data.name) : { buffer: data };
    const copy = Reflect.construct(Sound, [source], this.constructor) as this;
    Object.assign(copy.#clip, { volume, bus });
    return copy;
  }
}
