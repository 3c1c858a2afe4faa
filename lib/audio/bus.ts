import { read_gain, read_ms } from './arguments.js';
import { current_device, post_end_events } from './device.js';
import { native } from './native.js';

/**
 * A group of Sounds and Streams with one volume, such as all the effects or all the voices. A Sound joins by its `bus`.
 * A Bus needs no open mixer, and keeps its volume when the mixer is reopened.
 *
 * @example
 * const effects = new pygame.mixer.Bus();
 * const shot = new pygame.mixer.Sound('shot.wav');
 * shot.bus = effects;
 * effects.set_volume(0.5);
 */
export class Bus {
  #volume = 1;

  /** @internal */
  static _volume_of(given: unknown): number | undefined {
    return typeof given === 'object' && given !== null && #volume in given ? given.#volume : undefined;
  }

  #channels(): number[] {
    const channel_states = current_device()?.channel_states;
    if (!channel_states) return [];
    return native.get_busy(null).filter((channel) => {
      const playing_id = native.get_playing(channel);
      return channel_states[channel].clips.some((clip) => clip.id === playing_id && clip.bus === this);
    });
  }

  /** Sets the volume from 0 to 1, which multiplies that of each member, playing or not. A negative value is ignored. */
  set_volume(value: number): void {
    this.#volume = read_gain('Bus.set_volume', 'value', value) ?? this.#volume;
    for (const clip of new Set(current_device()?.channel_states.flatMap((state) => state.clips))) {
      if (clip.bus === this) native.update_clip(...clip.volumes());
    }
  }

  /** The volume from 0 to 1; at first, 1. */
  get_volume(): number {
    return this.#volume;
  }

  /** Pauses every channel that is playing a member. Sounds that start later play normally. */
  pause(): void {
    for (const channel of this.#channels()) native.set_paused(channel, true);
  }

  /** Resumes every paused channel that is playing a member. */
  unpause(): void {
    for (const channel of this.#channels()) native.set_paused(channel, false);
  }

  /** Stops every channel that is playing a member. */
  stop(): void {
    for (const channel of this.#channels()) native.stop(channel);
    post_end_events();
  }

  /** Fades every channel that is playing a member to silence over `time` ms, and returns at once. */
  fadeout(time: number): void {
    const ms = read_ms('Bus.fadeout', 'time', time);
    for (const channel of this.#channels()) native.fade_out(channel, ms);
    post_end_events();
  }

  /** Whether any member is playing or paused. */
  get_busy(): boolean {
    return this.#channels().length > 0;
  }
}
