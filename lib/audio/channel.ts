import { complaint, read_finite, read_int } from '../base/check.js';
import { IndexError, ValueError } from '../base/errors.js';
import { type Optionals, read_optionals } from '../base/keywords.js';
import { limit, modulo, round_away } from '../math/rounding.js';
import { FULL_VOLUME, type PlayOptions, read_end_event, read_ms, read_play_options, read_volume } from './arguments.js';
import { type Slot, release_finished, report_endings, require_device } from './device.js';
import { type Pan, native } from './native.js';
import { type Sound, read_sound } from './sound.js';

const CENTRED: Pan = [1, 1, false];

function read_side(call: string, name: string, given: unknown): number {
  return Math.trunc(limit(read_finite(call, name, given), 0, 1) * 255) / 255;
}

/** One of the mixer's voices. It plays one Sound at a time, and can hold another to follow it. */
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

  #held(call: string, which: 0 | 1): Sound | null {
    const { held } = this.#slot(call);
    const id = native.get_state(this.#id)[which];
    return held.find((sound) => sound._id === id) ?? null;
  }

  /** Plays a Sound in place of the playing and the queued one. The channel keeps its volume. */
  play(sound: Sound, ...options: PlayOptions): void {
    const call = 'Channel.play';
    const timing = read_play_options(call, options);
    const clip = read_sound(call, sound)._clip(call);
    const slot = this.#slot(call);
    native.play(this.#id, clip, ...timing);
    slot.held = [sound];
    report_endings();
  }

  /** Has a Sound follow the playing one without a gap, or start now if there is none. It replaces one already queued. */
  queue(sound: Sound): void {
    const call = 'Channel.queue';
    const clip = read_sound(call, sound)._clip(call);
    const slot = this.#slot(call);
    slot.held.push(sound);
    native.queue(this.#id, clip);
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
  set_volume(left: number, ...options: Optionals<[right?: number | null], ['right']>): void {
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

  /** The volume from 0 to 1, as a fade has left it. */
  get_volume(): number {
    this.#slot('Channel.get_volume');
    return native.get_state(this.#id)[2] / FULL_VOLUME;
  }

  /** Whether a Sound is playing or paused. */
  get_busy(): boolean {
    return this.#held('Channel.get_busy', 0) !== null;
  }

  /** The Sound that is playing or paused. */
  get_sound(): Sound | null {
    return this.#held('Channel.get_sound', 0);
  }

  /** The Sound that is to follow. */
  get_queue(): Sound | null {
    return this.#held('Channel.get_queue', 1);
  }

  /**
   * Has an event posted whenever a Sound ends here, for whatever reason; with no type, none. An event of a user type
   * has the channel's number as its `code`.
   */
  set_endevent(...options: Optionals<[type?: number | null], ['type']>): void {
    const type = read_end_event('Channel.set_endevent', options);
    report_endings();
    this.#slot('Channel.set_endevent').end_event = type;
  }

  /** The type given to `set_endevent`, or `NOEVENT`. */
  get_endevent(): number {
    return this.#slot('Channel.get_endevent').end_event;
  }
}
