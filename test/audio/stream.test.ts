import { renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { ValueError, error, mixer, sndarray } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { expect_notes, loudness, runs, side } from './support/measure.js';
import {
  ENDED,
  count_end_events,
  pull_mix,
  reopen,
  samples_of,
  temporary_files,
  with_offline_mixer,
} from './support/setup.js';
import { RAMP, SAMPLED_TUNES, TUNES, test_file } from './support/tunes.js';
import { bytes_of, chunk, constant, wav } from './support/wav.js';

with_offline_mixer();
const write = temporary_files();

const constant_stream = (value: number, ms: number): mixer.Stream => new mixer.Stream(wav(constant(value, ms)));

it.each(TUNES)('plays $name from half way, and loops from the beginning', ({ name, bytes }) => {
  const stream = new mixer.Stream(write(name, bytes));
  stream.set_position(0.5);
  stream.play(1);
  expect_notes(pull_mix(2000), [880, 440, 880]);
  expect(stream.get_num_channels()).toBe(0);
});

describe("a Sound's calls", () => {
  it('overlap, each playback with its own position, pan and fade', () => {
    const stream = new mixer.Stream(RAMP);
    stream.play()!.set_volume(1, 0);
    pull_mix(100);
    stream.play({ fade_ms: 200 })!.set_volume(0, 1);
    pull_mix(100);
    expect([...pull_mix(1).subarray(0, 2), stream.get_num_channels()]).toEqual([4410, 1102, 2]);
    stream.fadeout(10);
    pull_mix(10);
    expect(mixer.get_busy()).toBe(false);
  });

  it('queue after and before a Sound, with end events', () => {
    const [stream, sound, channel] = [constant_stream(1, 10), new mixer.Sound(constant(2, 10)), new mixer.Channel(0)];
    channel.set_endevent(ENDED);
    channel.play(stream);
    channel.queue(sound);
    expect([channel.get_sound() === stream, channel.get_queue() === sound]).toEqual([true, true]);
    expect(runs(pull_mix(15))).toEqual([
      [1, 441],
      [2, 221],
    ]);
    channel.queue(stream, { loops: 1 });
    expect(runs(pull_mix(35))).toEqual([
      [2, 220],
      [1, 882],
      [0, 441],
    ]);
    expect(count_end_events()).toBe(3);
  });

  it('give its volume, a copy and its samples, but not a live view of them', () => {
    const stream = constant_stream(1000, 10);
    stream.set_volume(0.5);
    const copy = stream.copy();
    copy.play({ maxtime: 1 });
    expect(runs(pull_mix(2))).toEqual([
      [500, 44],
      [0, 44],
    ]);
    expect([copy instanceof mixer.Stream, copy instanceof mixer.Sound]).toEqual([true, true]);
    expect(samples_of(stream)).toEqual(constant(1000, 10));
    expect(sndarray.array(stream).shape).toEqual([441, 2]);
    expect(() => sndarray.samples(stream)).toThrow(/a Stream keeps no samples/);
  });
});

it('keeps its own copy of bytes, and outlives a change of format', () => {
  const bytes = wav(constant(1000, 100));
  const stream = new mixer.Stream(bytes);
  bytes.fill(0);
  reopen(22050, -16, 1);
  stream.play();
  const heard = pull_mix(200);
  expect([Math.abs(heard[1000] - 1000) <= 1, heard.findLastIndex(Boolean)]).toEqual([true, 2204]);
});

describe('position', () => {
  it('follows seeks, loops, speed and pauses', () => {
    const stream = new mixer.Stream(RAMP);
    stream.set_position(0.9);
    expect(stream.get_position()).toBe(0.9);
    const channel = stream.play({ loops: 1, speed: 2 })!;
    pull_mix(100);
    expect(stream.get_position()).toBe(0.1);
    channel.pause();
    stream.set_position(0.5);
    pull_mix(100);
    expect(stream.get_position()).toBe(0.5);
    channel.set_speed(1);
    channel.unpause();
    expect(pull_mix(500)[0]).toBe(11025);
    expect([channel.get_busy(), stream.get_position()]).toEqual([false, 0]);
  });

  it('keeps the repeats that are left when it seeks just before a loop', () => {
    const stream = constant_stream(1, 100);
    stream.play(1);
    pull_mix(100 - 1000 / 44100);
    stream.set_position(0);
    expect(runs(pull_mix(300))[0]).toEqual([1, 8820]);
  });

  it.each(TUNES)('continues with the next repeat from the end of $name', ({ name, bytes }) => {
    const stream = new mixer.Stream(write(name, bytes));
    stream.play(1);
    stream.set_position(stream.get_length());
    expect_notes(pull_mix(2000), [440, 880]);
  });

  it('ends at its length, and goes no further', () => {
    const stream = new mixer.Stream(RAMP);
    stream.play();
    for (const seconds of [-1, 1.01, NaN]) expect(() => stream.set_position(seconds)).toThrow(ValueError);
    expect(mixer.get_busy()).toBe(true);
    stream.set_position(1);
    expect(mixer.get_busy()).toBe(false);
  });
});

it('plays the intro, the loop so many times and the end, for any loop points', () => {
  const frames = 30_000;
  const samples = Int16Array.from({ length: 2 * frames }, (_, i) => 1 + (i >> 1));
  const length = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 25_000 }));
  fc.assert(
    fc.property(fc.nat(5000), length, fc.nat(4), fc.nat(frames - 1), (start, length, loops, from) => {
      const sampler = new Uint32Array(15);
      sampler.set([1, 0, 0, 0, start, start + length - 1], 7);
      const stream = new mixer.Stream(wav(samples, { extra: [chunk('smpl', bytes_of(sampler))] }));
      const part = (first: number, end: number): Buffer => bytes_of(samples.subarray(2 * first, 2 * end));
      const turn = from <= start + length ? start + length : frames;
      const passes = Array.from({ length: loops + 1 }, (_, pass) =>
        part(pass ? start : from, pass === loops ? frames : pass ? start + length : turn),
      );
      const expected = Buffer.concat([...passes, Buffer.alloc(4)]);

      stream.set_position(from / 44100);
      stream.play(loops);

      return bytes_of(pull_mix(expected.length / 176.4 + 1))
        .subarray(0, expected.length)
        .equals(expected);
    }),
    { seed: 1, numRuns: 100 },
  );
});

describe.each(SAMPLED_TUNES.filter(({ name }) => /^tune\./.test(name)))(
  '$name, changed as it streams',
  ({ name, bytes }) => {
    const changes: Record<string, (path: string) => void> = {
      cut: (path) => truncateSync(path, bytes.length >> 1),
      rewritten: (path) => writeFileSync(path, Buffer.alloc(bytes.length + 1, 0x7f)),
      replaced: (path) => renameSync(write('other', RAMP.subarray(0, 5000)), path),
      deleted: (path) => rmSync(path),
    };

    // Windows does not let an open file be changed.
    it.skipIf(process.platform === 'win32').each(Object.keys(changes))('ends when it is %s', (change) => {
      const path = write(name, bytes);
      new mixer.Stream(path).play(-1)!.set_endevent(ENDED);
      mixer.music.load(path);
      mixer.music.play(-1);
      pull_mix(100);
      changes[change](path);
      pull_mix(500);

      // Games delete a temporary file once it is loaded as music.
      const plays_on = change === 'deleted';
      expect([mixer.get_busy(), mixer.music.get_busy(), count_end_events()]).toEqual([
        false,
        plays_on,
        plays_on ? 1 : 2,
      ]);
      expect(loudness(side(pull_mix(100), 'left')) > 0).toBe(plays_on);
      if (!plays_on) expect(() => mixer.music.play()).toThrow('music.play: the file has changed since it was opened');
    });
  },
);

it('names a file that is missing, undecodable or gone, and leaves the channel as it was', () => {
  expect(() => new mixer.Stream('missing.ogg')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
  expect(() => new mixer.Stream(write('notes.wav', Buffer.from('no sound')))).toThrow(
    /mixer.Stream: cannot stream '.*notes.wav'/,
  );
  expect(() => new mixer.Stream(5 as never)).toThrow(TypeError);

  const path = write('gone.ogg', test_file('tune.ogg'));
  const stream = new mixer.Stream(path);
  const channel = constant_stream(1, 100).play()!;
  rmSync(path);
  expect(() => channel.play(stream)).toThrow(error);
  expect(runs(pull_mix(10))).toEqual([[1, 441]]);
});
