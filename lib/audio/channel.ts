import { complaint, read_finite, read_int } from '../base/check.js';
import { IndexError, ValueError } from '../base/errors.js';
import { read_optionals } from '../base/keywords.js';
import { limit, modulo, round_away } from '../math/rounding.js';
import {
  FULL_VOLUME,
  type PlayKeywords,
  read_end_event,
  read_loops,
  read_ms,
  read_play_arguments,
  read_speed,
  read_volume,
} from './arguments.js';
import { read_clip } from './clip.js';
import { type ChannelState, release_finished, post_end_events, require_device } from './device.js';
import { type Pan, native } from './native.js';
import type { Sound } from './sound.js';

const CENTRED: Pan = [1, 1, false];

function read_side(call: string, name: string, given: unknown): number {
  return Math.trunc(limit(read_finite(call, name, given), 0, 1) * 255) / 255;
}

/** One of the mixer's channels. It plays one Sound or Stream at a time, and can have another queued. */
export class Channel {
  readonly #id: number;

  /** @throws IndexError unless `id` is below `mixer.get_num_channels()`. */
  constructor(id: number) {
    this.#id = read_int('mixer.Channel', 'id', id);
    this.#state('mixer.Channel');
  }

  /** The channel's number. */
  get id(): number {
    return this.#id;
  }

  #state(call: string): ChannelState {
    const { channel_states } = require_device(call);
    if (this.#id in channel_states) return channel_states[this.#id];
    throw new IndexError(complaint(call, 'id', `the number of one of the ${channel_states.length} channels`, this.#id));
  }

  #find_sound(call: string, which: 'get_playing' | 'get_queued'): Sound | null {
    const { clips } = this.#state(call);
    if (clips.length === 0) return null;
    const id = native[which](this.#id);
    return clips.find((clip) => clip.id === id)?.sound ?? null;
  }

  /** Plays a Sound in place of the playing and the queued one. The channel keeps its volume. */
  play(
    sound: Sound,
    loops?: number | PlayKeywords,
    maxtime?: number | PlayKeywords,
    fade_ms?: number | PlayKeywords,
    speed?: number | PlayKeywords,
  ): void;
  play(sound: Sound, ...options: unknown[]): void {
    const call = 'Channel.play';
    const playing = read_play_arguments(call, options);
    const clip = read_clip(call, sound);
    const state = this.#state(call);
    clip.with_data(call, (data, start) => native.play(this.#id, ...clip.volumes(), data, start, ...playing));
    state.clips = [clip];
    post_end_events();
  }

  /**
   * Queues a Sound to follow the playing one without a gap, or starts it if the channel is idle. It replaces a queued Sound.
   *
   * @param loops - Its repeats after the first time. With -1, an intro leads into an endless loop.
   */
  queue(sound: Sound, loops?: number | { loops?: number }): void;
  queue(sound: Sound, ...options: unknown[]): void {
    const call = 'Channel.queue';
    const [loops = 0] = read_optionals(call, ['loops'], options);
    const repeats = read_loops(call, loops);
    const clip = read_clip(call, sound);
    const state = this.#state(call);
    clip.with_data(call, (data, start) => native.queue(this.#id, ...clip.volumes(), data, start, repeats));
    state.clips.push(clip);
    release_finished(state, this.#id);
    post_end_events();
  }

  /** Stops the playing Sound, and drops the queued one. */
  stop(): void {
    this.#state('Channel.stop');
    native.stop(this.#id);
    post_end_events();
  }

  /** Pauses the playing Sound. The channel stays busy. */
  pause(): void {
    this.#state('Channel.pause');
    native.set_paused(this.#id, true);
  }

  /** Resumes after `pause`. */
  unpause(): void {
    this.#state('Channel.unpause');
    native.set_paused(this.#id, false);
  }

  /** Fades the playing Sound to silence over `time` ms, and returns at once. A queued Sound then follows. */
  fadeout(time: number): void {
    const ms = read_ms('Channel.fadeout', 'time', time);
    this.#state('Channel.fadeout');
    native.fade_out(this.#id, ms);
    post_end_events();
  }

  /**
   * Sets the volume from 0 to 1, which multiplies the Sound's own. Two values pan instead: they are the volumes of the
   * two sides, until a Sound on this channel ends or is replaced.
   */
  set_volume(left: number, right?: number | null | { right?: number | null }): void;
  set_volume(left: number, ...options: unknown[]): void {
    const call = 'Channel.set_volume';
    const [right = null] = read_optionals(call, ['right'], options);
    const volume = right === null ? read_volume(call, 'left', left) : FULL_VOLUME;
    const pan: Pan = right === null ? CENTRED : [read_side(call, 'left', left), read_side(call, 'right', right), false];
    this.#state(call);
    native.set_pan(this.#id, pan);
    if (volume !== null) native.set_volume(this.#id, volume);
  }

  /**
   * Places the sound around the listener. It replaces a pan, and lasts until a Sound on this channel ends or is replaced.
   *
   * @param angle - In degrees: 0 is ahead and 90 to the right.
   * @param distance - From 0, at full volume, to 255, silent.
   */
  set_source_location(angle: number, distance: number): void {
    const call = 'Channel.set_source_location';
    const degrees = modulo(round_away(read_finite(call, 'angle', angle)), 360);
    const gain = 1 - round_away(read_finite(call, 'distance', distance)) / 255;
    if (gain < 0 || gain > 1) throw new ValueError(complaint(call, 'distance', 'from 0 to 255', distance));
    const far = (gain * Math.abs((degrees % 180) - 90)) / 90;
    this.#state(call);
    native.set_pan(this.#id, degrees > 180 ? [gain, far, true] : [far, gain, false]);
  }

  /**
   * Changes the speed, and the pitch with it: at 2 the Sound plays twice as fast and an octave higher. A queued Sound
   * keeps the speed, which returns to 1 when the channel becomes idle or its Sound is replaced.
   *
   * @throws ValueError unless `speed` is above 0 and at most 16.
   */
  set_speed(speed: number): void {
    const factor = read_speed('Channel.set_speed', speed);
    this.#state('Channel.set_speed');
    native.set_speed(this.#id, factor);
  }

  /** The speed; normally 1. */
  get_speed(): number {
    this.#state('Channel.get_speed');
    return native.get_speed(this.#id);
  }

  /** The volume from 0 to 1, including the effect of a fade. */
  get_volume(): number {
    this.#state('Channel.get_volume');
    return native.get_volume(this.#id) / FULL_VOLUME;
  }

  /** Whether a Sound is playing or paused. */
  get_busy(): boolean {
    return this.#find_sound('Channel.get_busy', 'get_playing') !== null;
  }

  /** The Sound that is playing or paused. */
  get_sound(): Sound | null {
    return this.#find_sound('Channel.get_sound', 'get_playing');
  }

  /** The queued Sound. */
  get_queue(): Sound | null {
    return this.#find_sound('Channel.get_queue', 'get_queued');
  }

  /**
   * Sets the event to post whenever a Sound on this channel ends, for any reason. With no type, none is posted. An event of a
   * user type has the channel's number as its `code`.
   */
  set_endevent(type?: number | null | { type?: number | null }): void;
  set_endevent(...options: unknown[]): void {
    const type = read_end_event('Channel.set_endevent', options);
    post_end_events();
    this.#state('Channel.set_endevent').end_event = type;
  }

  /** The type given to `set_endevent`, or `NOEVENT`. */
  get_endevent(): number {
    return this.#state('Channel.get_endevent').end_event;
  }
}
