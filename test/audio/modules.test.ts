import { mixer } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { expect_notes, loudness, side } from './support/measure.js';
import { impulse_tracker, mod, s3m, xm } from './support/modules.js';
import { count_end_events, pull_mix, reopen, samples_of, with_offline_mixer } from './support/setup.js';

const { music } = mixer;

with_offline_mixer();

/** A tick is a whole number of frames: at 44,100 Hz, 689 of them. */
const ORDER_FRAMES = 32 * 689;

/** In a MOD file a tempo applies from the second tick, so the first has the default tempo's 882 frames. */
const MOD_EXTRA_FRAMES = 882 - 689;

const frames_heard = (samples: Int16Array): number => side(samples, 'left').findLastIndex(Boolean) + 1;

describe.each(Object.entries({ mod, xm, s3m, impulse_tracker }))('%s', (_, write) => {
  it('has one exact length, at any rate', () => {
    for (const [rate, seconds] of [
      [44100, (2 * ORDER_FRAMES) / 44100],
      [48000, 1],
    ]) {
      reopen(rate);
      music.load(write());
      const lengths = [music, new mixer.Sound({ file: write() }), new mixer.Stream(write())].map((each) =>
        each.get_length(),
      );
      expect(lengths).toEqual([seconds, seconds, seconds]);
    }
  });

  it('loops with nothing added and no fade', () => {
    music.load(write());
    music.play(2);
    const samples = pull_mix(3500);
    expect(frames_heard(samples)).toBe(6 * ORDER_FRAMES + (write === mod ? MOD_EXTRA_FRAMES : 0));
    const full = loudness(samples.subarray(10_000, 20_000));
    for (let start = 400; start < 12 * ORDER_FRAMES - 400; start += 400) {
      expect(loudness(samples.subarray(start, start + 400))).toBeGreaterThan(0.6 * full);
    }
  });
});

describe('a restart position', () => {
  it('is where music repeats from', () => {
    music.load(xm({ restart: 1 }));
    music.play(2);
    const first = pull_mix(1250);
    expect(music.get_position()).toBeCloseTo(0.75, 2);
    const samples = Int16Array.from([...first, ...pull_mix(1250)]);
    expect_notes(samples, [440, 880, 880, 880]);
    expect([frames_heard(samples), count_end_events()]).toEqual([4 * ORDER_FRAMES, 1]);
  });

  it('is where a Stream repeats from, also after a seek to its end', () => {
    const stream = new mixer.Stream(xm({ restart: 1 }));
    stream.set_position(stream.get_length());
    stream.play(2);
    expect_notes(pull_mix(2000), [880, 880]);
  });

  it('is ignored by a Sound', () => {
    new mixer.Sound({ file: xm({ restart: 1 }) }).play(1);
    expect_notes(pull_mix(2500), [440, 880, 440, 880]);
  });
});

describe('a position jump on the last row', () => {
  it('makes music endless, and its position keeps counting', () => {
    music.load(mod({ endless: true }));
    music.play();
    pull_mix(30_000);
    expect(music.get_position()).toBe(30);
    expect_notes(pull_mix(1000), [440, 880]);
  });

  it('ends the song if it jumps past the order list', () => {
    const file = mod({ endless: true });
    file[2108 + 16 * 31 + 3] = 100;
    music.load(file);
    music.play();
    expect(frames_heard(pull_mix(2000))).toBe(2 * ORDER_FRAMES + MOD_EXTRA_FRAMES);
  });
});

it('is twice as loud as music as it is as a Sound', () => {
  music.set_volume(1);
  music.load(mod());
  music.play();
  expect(loudness(pull_mix(999)) / loudness(samples_of(new mixer.Sound({ file: mod() })))).toBeCloseTo(2, 1);
});
