import { error, mixer } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { runs } from './support/measure.js';
import { ENDED, count_end_events, constant_sound, pull_mix, reopen, with_offline_mixer } from './support/setup.js';
import { constant, wav } from './support/wav.js';

with_offline_mixer();

/** A Sound of 1,000 and a Stream of 200 on one bus, and a Sound of 4 on none. */
function play_three(): { bus: mixer.Bus; members: mixer.Sound[] } {
  const bus = new mixer.Bus();
  const members = [constant_sound(1000, 100), new mixer.Stream(wav(constant(200, 100)))];
  for (const member of members) member.bus = bus;
  for (const sound of [...members, constant_sound(4, 100)]) sound.play()!.set_endevent(ENDED);
  return { bus, members };
}

describe('a Bus', () => {
  it('multiplies the volume of its members, playing, queued or played later', () => {
    const { bus, members } = play_three();
    new mixer.Channel(2).queue(members[0]);
    bus.set_volume(0.5);
    members[1].set_volume(0.5);
    expect(runs(pull_mix(200))).toEqual([
      [554, 4410],
      [500, 4410],
    ]);
    members[0].copy().play();
    expect([pull_mix(1)[0], members[0].get_volume()]).toEqual([500, 1]);
  });

  it('is joined and left while a Sound plays', () => {
    const { bus, members } = play_three();
    bus.set_volume(0);
    members[0].bus = null;
    expect(pull_mix(1)[0]).toBe(1004);
    members[0].bus = bus;
    expect([pull_mix(1)[0], members[0].bus === bus]).toEqual([4, true]);
    expect(() => (members[0].bus = {} as never)).toThrow('Sound.bus: bus must be a Bus or null');
  });

  it('pauses, resumes and stops its members, and no others', () => {
    const { bus } = play_three();
    bus.pause();
    expect([runs(pull_mix(50)), bus.get_busy()]).toEqual([[[4, 2205]], true]);
    bus.unpause();
    expect(pull_mix(10)[0]).toBe(1204);
    bus.stop();
    expect([pull_mix(10)[0], bus.get_busy(), count_end_events()]).toEqual([4, false, 2]);
  });

  it('fades its members out', () => {
    play_three().bus.fadeout(20);
    expect([pull_mix(20)[882], pull_mix(1)[0]]).toEqual([604, 4]);
  });

  it('keeps its volume exactly, from 0 to 1, and needs no mixer', () => {
    mixer.quit();
    const bus = new mixer.Bus();
    expect([0.3, -1, 2].map((volume) => (bus.set_volume(volume), bus.get_volume()))).toEqual([0.3, 0.3, 1]);
    bus.stop();
    expect(bus.get_busy()).toBe(false);
  });
});

describe('the master volume', () => {
  it('multiplies the channels and the music before they clip', () => {
    mixer.music.set_volume(1);
    mixer.music.load(wav(constant(30_000, 10)));
    mixer.music.play();
    constant_sound(30_000, 10).play();
    mixer.set_volume(0.25);
    expect(runs(pull_mix(10))).toEqual([[15_000, 441]]);
  });

  it('is from 0 to 1, and lasts until the mixer closes', () => {
    expect([2, 0.3, -1].map((volume) => (mixer.set_volume(volume), mixer.get_volume()))).toEqual([1, 0.3, 0.3]);
    reopen();
    expect(mixer.get_volume()).toBe(1);
    mixer.quit();
    expect(() => mixer.set_volume(1)).toThrow(error);
  });
});
