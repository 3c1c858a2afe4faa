import fc from 'fast-check';
import { ValueError, mixer } from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { largest_difference, loudness, measure_tone, side } from './support/measure.js';
import { constant_sound, pull_mix, reopen, with_offline_mixer } from './support/setup.js';
import { tone } from './support/tunes.js';
import { bytes_of, wav } from './support/wav.js';

const { music } = mixer;

with_offline_mixer();
beforeEach(() => music.set_volume(1));

interface Playback {
  set_speed(speed: number): void;
  get_speed(): number;
  get_busy(): boolean;
}

const players: Record<string, (file: Buffer, options: { speed?: number; loops?: number }) => Playback> = {
  Sound: (file, options) => new mixer.Sound(file).play(options)!,
  Stream: (file, options) => new mixer.Stream(file).play(options)!,
  music: (file, options) => (music.load(file), music.play(options), music),
};

describe.each(Object.entries(players))('the speed of %s', (_, play) => {
  it.each([0.25, 0.75, 1.01, 1.5])('moves a 10 kHz tone at %f, and adds nothing to it', (speed) => {
    play(wav(tone(10_000, 4410)), { speed, loops: -1 });
    pull_mix(10);
    const { amplitude, rest_db } = measure_tone(pull_mix(200), 10_000 * speed);
    expect(amplitude).toBeCloseTo(16384, -2.5);
    expect(rest_db).toBeLessThan(-65);
  });

  it.each([2.5, 4, 16])('filters out a tone that %f would raise above the Nyquist frequency', (speed) => {
    play(wav(tone(10_000, 4410)), { speed, loops: -1 });
    pull_mix(10);
    expect(loudness(pull_mix(100))).toBeLessThan(16384 / 1000);
  });

  it('divides the length, and then returns to 1', () => {
    const playing = play(wav(tone(440, 4410)), { speed: 2, loops: 1 });
    expect(playing.get_speed()).toBe(2);
    pull_mix(99.9);
    expect(playing.get_busy()).toBe(true);
    pull_mix(0.1);
    expect([playing.get_busy(), playing.get_speed()]).toEqual([false, 1]);
  });

  it('changes as it plays with no break in the wave', () => {
    const playing = play(wav(tone(440, 44100)), { loops: -1 });
    let frame = 0;
    for (const speed of [1, 1.3, 0.5, 1, 3, 0.01, 16, 1]) {
      playing.set_speed(speed);
      const heard = side(pull_mix(10), 'left');
      const ideal = heard.map((_, i) => 16384 * Math.cos((2 * Math.PI * 440 * (frame + i * speed)) / 44100));
      expect(largest_difference(heard, ideal)).toBeLessThan(20);
      frame += 441 * speed;
    }
  });

  it.each([0, -1, NaN, Infinity, 17])('cannot be %f', (speed) => {
    const file = wav(tone(440, 4410));
    expect(() => play(file, { speed })).toThrow(/play: speed must be above 0 and at most 16/);
    const playing = play(file, { speed: 2 });
    expect(() => playing.set_speed(speed)).toThrow(ValueError);
    expect(playing.get_speed()).toBe(2);
  });
});

it('carries over to what is queued, which is resampled as if the two were one', () => {
  const samples = tone(700, 3000);
  fc.assert(
    fc.property(fc.integer({ min: 300, max: 2700 }), fc.double({ min: 0.3, max: 8, noNaN: true }), (cut, speed) => {
      const sound = (part: Int16Array): mixer.Sound => new mixer.Sound({ buffer: part });
      sound(samples).play({ speed });
      const whole = pull_mix(300);
      sound(samples.subarray(0, 2 * cut))
        .play({ speed })!
        .queue(new mixer.Stream(wav(samples.subarray(2 * cut))));
      expect(largest_difference(pull_mix(300), whole)).toBeLessThanOrEqual(1);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('gives the same samples whatever the sizes of the time steps, in any format', () => {
  const rates = fc.constantFrom(1000, 22050, 48000, 768_000);
  const speeds = fc.oneof(fc.constantFrom(1e-300, 1, 16), fc.double({ min: 0.1, max: 4, noNaN: true }));
  fc.assert(
    fc.property(
      rates,
      fc.constantFrom(1, 2, 6),
      speeds,
      fc.integer({ min: 1, max: 39 }),
      (rate, speakers, speed, ms) => {
        reopen(8000, -16, speakers);
        const play = () =>
          new mixer.Stream(wav(tone(300, 500, rate), { rate })).play({ speed, loops: -1, maxtime: 40 });
        play();
        const whole = bytes_of(pull_mix(40));
        play();
        return Buffer.concat([pull_mix(ms), pull_mix(40 - ms)].map(bytes_of)).equals(whole);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

it("is reset when a channel's Sound is replaced", () => {
  const [channel, sound] = [new mixer.Channel(0), constant_sound(1, 100)];
  channel.set_speed(2);
  channel.play(sound);
  expect(channel.get_speed()).toBe(2);
  channel.play(sound);
  expect(channel.get_speed()).toBe(1);
  channel.stop();
  channel.set_speed(2);
  expect(sound.play()!.get_speed()).toBe(1);
});
