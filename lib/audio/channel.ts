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
  read_play_options,
  read_speed,
  read_volume,
} from './arguments.js';
import { read_clip } from './clip.js';
import { type Slot, release_finished, report_endings, require_device } from './device.js';
import { type Pan, native } from './native.js';
import type { Sound } from './sound.js';

const CENTRED: Pan = [1, 1, false];

function read_side(call: string, name: string, given: unknown): number {
  return Math.trunc(limit(read_finite(call, name, given), 0, 1) * 255) / 255;
}

/** One of the mixer's voices. It plays one Sound or Stream at a time, and can hold another to follow it. */
export class Channel {
  readonly #id: number;

  /** @throws IndexError unless `id` is below `mixer.get_num_channels()`. */
  constructor(id: number) {
    this.#id = read_int('mixer.Channel', 'id', id);
    this.#slot('mixer.Channel');
  }

  /** The channel's number. */
  get id(): number {
    return this.#id;
  }

  #slot(call: string): Slot {
    const { slots } = require_device(call);
    if (this.#id in slots) return slots[this.#id];
    throw new IndexError(complaint(call, 'id', `the number of one of the ${slots.length} channels`, this.#id));
  }

  #held(call: string, which: 'get_playing' | 'get_queued'): Sound | null {
    const { held } = this.#slot(call);
    if (held.length === 0) return null;
    const id = native[which](this.#id);
    return held.find((clip) => clip.id === id)?.sound ?? null;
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
    const playing = read_play_options(call, options);
    const clip = read_clip(call, sound);
    const slot = this.#slot(call);
    clip.cue(call, (content, start) => native.play(this.#id, ...clip.levels(), content, start, ...playing));
    slot.held = [clip];
    report_endings();
  }

  /**
   * Has a Sound follow the playing one without a gap, or start now if there is none. It replaces one already queued.
   *
   * @param loops - Its repeats after the first time. With -1, an intro leads into an endless loop.
   */
  queue(sound: Sound, loops?: number | { loops?: number }): void;
  queue(sound: Sound, ...options: unknown[]): void {
    const call = 'Channel.queue';
    const [loops = 0] = read_optionals(call, ['loops'], options);
    const repeats = read_loops(call, loops);
    const clip = read_clip(call, sound);
    const slot = this.#slot(call);
    clip.cue(call, (content, start) => native.queue(this.#id, ...clip.levels(), content, start, repeats));
    slot.held.push(clip);
    release_finished(slot, this.#id);
    report_endings();
  }

  /** Stops the playing Sound, and drops the queued one. */
  stop(): void {
    this.#slot('Channel.stop');
    native.stop(this.#id);
    report_endings();
  }

  /** Holds the playing Sound where it is. The channel stays busy. */
  pause(): void {
    this.#slot('Channel.pause');
    native.set_paused(this.#id, true);
  }

  /** Goes on after `pause`. */
  unpause(): void {
    this.#slot('Channel.unpause');
    native.set_paused(this.#id, false);
  }

  /** Fades the playing Sound to silence over `time` ms, and returns at once. A queued Sound then follows. */
  fadeout(time: number): void {
    const ms = read_ms('Channel.fadeout', 'time', time);
    this.#slot('Channel.fadeout');
    native.fade_out(this.#id, ms);
    report_endings();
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
    this.#slot(call);
    native.set_pan(this.#id, pan);
    if (volume !== null) native.set_volume(this.#id, volume);
  }

  /**
   * Places the sound around the listener. It replaces a pan, and lasts as one does.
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
    this.#slot(call);
    native.set_pan(this.#id, degrees > 180 ? [gain, far, true] : [far, gain, false]);
  }

  /**
   * Changes the speed, and the pitch with it: at 2 the Sound plays twice as fast and an octave higher. A queued Sound
   * keeps the speed, which returns to 1 when the channel falls idle or its Sound is replaced.
   *
   * @throws ValueError unless `speed` is above 0 and at most 16.
   */
  set_speed(speed: number): void {
    const factor = read_speed('Channel.set_speed', speed);
    this.#slot('Channel.set_speed');
    native.set_speed(this.#id, factor);
  }

  /** The speed; normally 1. */
  get_speed(): number {
    this.#slot('Channel.get_speed');
    return native.get_speed(this.#id);
  }

  /** The volume from 0 to 1, as a fade has left it. */
  get_volume(): number {
    this.#slot('Channel.get_volume');
    return native.get_volume(this.#id) / FULL_VOLUME;
  }

  /** Whether a Sound is playing or paused. */
  get_busy(): boolean {
    return this.#held('Channel.get_busy', 'get_playing') !== null;
  }

  /** The Sound that is playing or paused. */
  get_sound(): Sound | null {
    return this.#held('Channel.get_sound', 'get_playing');
  }

  /** The Sound that is to follow. */
  get_queue(): Sound | null {
    return this.#held('Channel.get_queue', 'get_queued');
  }

  /**
   * Has an event posted whenever a Sound ends here, for whatever reason; with no type, none. An event of a user type
   * has the channel's number as its `code`.
   */
  set_endevent(type?: number | null | { type?: number | null }): void;
  set_endevent(...options: unknown[]): void {
    const type = read_end_event('Channel.set_endevent', options);
    report_endings();
    this.#slot('Channel.set_endevent').end_event = type;
  }

  /** The type given to `set_endevent`, or `NOEVENT`. */
  get_endevent(): number {
    return this.#slot('Channel.get_endevent').end_event;
  }
}
