import * as pygame from 'tsgame';
import { describe, expect, it } from 'vitest';
import { runs } from './support/measure.js';
import {
  ENDED,
  count_end_events,
  constant_sound,
  pull_mix,
  reopen,
  use_offline_mixer,
  with_offline_mixer,
} from './support/setup.js';
import { constant, wav } from './support/wav.js';

const { mixer } = pygame;

with_offline_mixer();

describe('mixer.init', () => {
  it('has defaults, and ignores a second call', () => {
    mixer.init(8000);
    expect([mixer.get_init(), mixer.get_num_channels(), mixer.get_driver()]).toEqual([[44100, -16, 2], 8, 'dummy']);
  });

  it.each([
    [8, 1, [22050, 8, 1]],
    [-8, 3, [22050, -8, 2]],
    [16, 5, [22050, 16, 4]],
    [32, 6, [22050, -32, 6]],
  ])('opens size %i with %i channels, and plays in it', (size, channels, format) => {
    reopen(22050, size, channels);
    expect(mixer.get_init()).toEqual(format);

    reopen(44100, size, 2);
    new mixer.Sound(wav(constant(16384, 10))).play();
    expect(Math.abs(pull_mix(1)[0] - 16384)).toBeLessThanOrEqual(512);
  });

  it('takes zeros from pre_init, which outlives quit and resets what it omits', () => {
    mixer.pre_init(22050, 8, 1);
    mixer.pre_init({ frequency: 11025 });
    reopen(0, 0, 0, 0);
    expect(mixer.get_init()).toEqual([11025, -16, 2]);
    mixer.pre_init();
  });

  it.each([{ size: 24 }, { frequency: -1 }, { frequency: 2 ** 31 }, { channels: 9 }, { buffer: NaN }])(
    'refuses %o',
    (options) => {
      expect(() => reopen(options)).toThrow(pygame.ValueError);
    },
  );

  it('names the cause when a device does not exist', () => {
    use_offline_mixer(false);
    expect(() => reopen({ devicename: 'no such device' })).toThrow(
      /mixer.init: no audio device could be opened \(.+\)/,
    );
    expect(mixer.get_init()).toBeNull();
  });
});

describe('after mixer.quit', () => {
  it('gives errors, except from get_init and get_busy', () => {
    const sound = constant_sound(1, 100);
    const channel = sound.play()!;
    mixer.quit();

    for (const use of [
      () => sound.play(),
      () => channel.get_sound(),
      () => constant_sound(1, 1),
      mixer.stop,
      mixer.music.play,
    ]) {
      expect(use).toThrow(/mixer not initialized/);
    }
    expect([mixer.get_init(), mixer.get_busy(), pull_mix(10).length]).toEqual([null, false, 0]);
  });

  it('keeps a Sound for the same format, and refuses it in another', () => {
    const sound = constant_sound(1, 10);
    reopen();
    sound.play();
    expect(runs(pull_mix(10))).toEqual([[1, 441]]);

    reopen(22050);
    expect(() => sound.play()).toThrow(/made for a mixer of \[44100, -16, 2\], which is now \[22050, -16, 2\]/);
  });
});

describe('choosing a channel', () => {
  it('gives Sound.play the lowest free one that is not reserved, at full volume', () => {
    const sound = constant_sound(1, 10);
    mixer.set_num_channels(4);
    expect([mixer.set_reserved(9), mixer.set_reserved(2)]).toEqual([4, 2]);
    new mixer.Channel(2).set_volume(0.5);

    expect([sound.play()?.get_volume(), sound.play()?.id, sound.play()]).toEqual([1, 3, null]);
    expect([sound.get_num_channels(), mixer.find_channel()?.id]).toEqual([2, 0]);
  });

  it('finds the one that has played longest, if forced', () => {
    mixer.set_num_channels(3);
    for (const id of [1, 2, 0]) new mixer.Channel(id).play(constant_sound(1, 10));
    expect([mixer.find_channel(), mixer.find_channel(true)?.id]).toEqual([null, 1]);

    mixer.set_num_channels(0);
    expect(mixer.find_channel({ force: true })).toBeNull();
  });

  it('stops the channels that are taken away', () => {
    const channel = new mixer.Channel(7);
    channel.set_endevent(ENDED);
    channel.play(constant_sound(1, 10));
    mixer.set_num_channels(7);
    expect([mixer.get_busy(), count_end_events()]).toEqual([false, 1]);
  });
});

describe('all channels at once', () => {
  it('pause without the music or later sounds', () => {
    mixer.music.load(wav(constant(128, 100)));
    mixer.music.play();
    constant_sound(1000, 100).play();
    mixer.pause();
    constant_sound(20000, 100).play();
    expect(pull_mix(10)[0]).toBe(20127);
    mixer.unpause();
    expect(pull_mix(10)[0]).toBe(21127);
    mixer.stop();
    expect([pull_mix(10)[0], mixer.get_busy()]).toEqual([127, false]);
  });

  it('fade out', () => {
    for (const value of [1000, 3000]) constant_sound(value, 100).play();
    mixer.fadeout(20);
    expect([pull_mix(20)[882], mixer.get_busy()]).toEqual([2000, false]);
  });
});

it('keeps the SoundFont paths as given', () => {
  mixer.set_soundfont('a.sf2;%s.sf2');
  expect(mixer.get_soundfont()).toBe('a.sf2;%s.sf2');
  mixer.set_soundfont();
  expect(mixer.get_soundfont()).not.toBe('a.sf2;%s.sf2');
});

it("gives SDL_mixer's version", () => {
  expect([mixer.get_sdl_mixer_version()[0], mixer.get_sdl_mixer_version({ linked: false })[0]]).toEqual([2, 2]);
});

describe('pull_mix', () => {
  it('carries fractions of a frame over', () => {
    const lengths = Array.from({ length: 144 }, () => pull_mix(1000 / 144).length);
    expect(lengths.reduce((sum, length) => sum + length)).toBe(88200);
  });

  it('refuses a bad length, and a mixer in real time', () => {
    for (const ms of [-1, NaN, 1e12]) expect(() => pull_mix(ms)).toThrow(pygame.ValueError);
    use_offline_mixer(false);
    expect(() => pull_mix(1)).toThrow(/not offline/);
  });
});
