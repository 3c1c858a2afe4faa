import { NOEVENT, error, event, mixer } from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
import { expect_notes, loudness, runs } from './support/measure.js';
import { ENDED, count_end_events, pull_mix, reopen, temporary_files, with_offline_mixer } from './support/setup.js';
import { RAMP, TUNES, test_file, tune_samples } from './support/tunes.js';
import { bytes_of, chunk, constant, wav } from './support/wav.js';

const { music } = mixer;

with_offline_mixer();
beforeEach(() => music.set_volume(1));
const write = temporary_files();

function play_constant(value: number, ms: number, loops = 0): void {
  music.load(wav(constant(value, ms)));
  music.play(loops);
}

describe.each(TUNES)('$name', ({ name, bytes, half_way }) => {
  it('starts half way, loops from the beginning, and gives the same samples twice', () => {
    const [first, second] = [write(name, bytes), bytes].map((source) => {
      music.load(source);
      music.play(1, half_way);
      return pull_mix(2000);
    });

    expect_notes(first, [880, 440, 880]);
    expect(bytes_of(second).equals(bytes_of(first))).toBe(true);
    expect(count_end_events()).toBe(2);
  });

  it('has an end that cannot be passed', () => {
    music.load(bytes);
    music.play();
    const ends = /mp3|flac/.test(name);
    if (ends) music.set_pos(5);
    else expect(() => music.set_pos(5)).toThrow(/music.set_pos: the position is past/);
    expect([music.get_busy(), count_end_events()]).toEqual([!ends, Number(ends)]);
  });
});

describe('music.load', () => {
  it('stops the music without an event, even in a fade-out, and drops the queue', () => {
    play_constant(1, 100);
    music.fadeout(60_000);
    music.queue(wav(constant(2, 10)));
    music.load(wav(constant(3, 10)));
    expect([music.get_busy(), music.get_pos(), count_end_events()]).toEqual([false, -1, 0]);

    music.play();
    expect(runs(pull_mix(20))).toEqual([
      [3, 441],
      [0, 441],
    ]);
  });

  it('leaves the old music playing if it fails', () => {
    play_constant(1, 100);
    expect(() => music.load('missing.ogg')).toThrow(error);
    expect(() => music.load('.')).toThrow(/not a regular file/);
    expect(() => music.load(new Uint8Array(0))).toThrow(/it is empty/);
    expect(() => music.load(RAMP, 'ogg')).toThrow(/not in the OGG format/);
    expect(() => music.load(write('wrong.flac', RAMP))).toThrow(/music.load: cannot load '.*wrong.flac'/);
    expect(pull_mix(10)[0]).toBe(1);
  });

  it('lets namehint override the extension', () => {
    music.load(write('misnamed.flac', RAMP), { namehint: 'WAV' });
    music.play();
    expect(music.get_busy()).toBe(true);
  });

  it('closes a file object once it is done with it', () => {
    const closed: string[] = [];
    const file = (name: string) => {
      const parts = [RAMP];
      return { read: () => parts.pop() ?? null, close: () => closed.push(name) };
    };
    music.load(file('first'));
    music.queue(file('queued'));
    expect(closed).toEqual([]);
    music.load(file('second'));
    expect(closed).toEqual(['first', 'queued']);
    music.unload();
    expect(closed).toEqual(['first', 'queued', 'second']);
    expect(() => music.play()).toThrow('music.play: music not loaded');
  });
});

describe('playing', () => {
  it('gives loops + 1 passes of a track and of the queued one, without gaps, and an event for each track', () => {
    play_constant(1, 10, 1);
    music.queue(wav(constant(9, 10)));
    music.queue(wav(constant(2, 10)), { loops: 2 });

    expect(runs(pull_mix(60))).toEqual([
      [1, 882],
      [2, 1323],
      [0, 441],
    ]);
    expect(event.get(ENDED).map((end_event) => end_event.dict.size)).toEqual([0, 0]);
  });

  it.each([8000, 22050, 48000, 96000])('plays a WAV file at %i Hz to its last frame, without clicks', (rate) => {
    music.load(wav(new Int16Array(2 * rate).fill(8000), { rate }));
    music.play();
    const samples = pull_mix(1100);

    expect(samples.findLastIndex((value) => value !== 0)).toBeOneOf([88197, 88199]);
    expect(samples.subarray(200, 88000).filter((value) => Math.abs(value - 8000) > 80)).toHaveLength(0);
  });

  it('restarts without an event, unpauses and keeps the queue', () => {
    play_constant(1, 20);
    music.queue(wav(constant(2, 10)));
    pull_mix(10);
    music.pause();
    music.play();
    expect(count_end_events()).toBe(0);
    expect(runs(pull_mix(30))).toEqual([
      [1, 882],
      [2, 441],
    ]);
  });

  it('does not start for a queued track', () => {
    music.queue(RAMP);
    expect([runs(pull_mix(10)), music.get_busy()]).toEqual([[[0, 441]], false]);
  });

  it('stops with one event, and drops the queue', () => {
    play_constant(1, 10);
    music.queue(RAMP);
    music.stop();
    music.stop();
    expect([count_end_events(), runs(pull_mix(10))]).toEqual([1, [[0, 441]]]);

    music.set_endevent();
    music.play();
    music.fadeout(0);
    expect([music.get_endevent(), music.get_busy(), count_end_events()]).toEqual([NOEVENT, false, 0]);
  });

  it('fades in, and out without the queued track', () => {
    music.load(wav(constant(1000, 1000)));
    music.play({ fade_ms: 20 });
    expect(pull_mix(30)[882]).toBe(500);
    music.queue(RAMP);
    music.fadeout(20);
    expect([pull_mix(15)[882], music.get_busy(), count_end_events()]).toEqual([500, true, 0]);
    pull_mix(5);
    expect([music.get_busy(), count_end_events()]).toEqual([false, 1]);
  });

  it('continues with a track that was queued during a fade-out', () => {
    play_constant(1000, 1000, -1);
    music.fadeout(20);
    music.queue(wav(constant(2, 10)));
    pull_mix(20);

    expect(count_end_events()).toBe(1);
    expect(runs(pull_mix(20))).toEqual([
      [2, 441],
      [0, 441],
    ]);
  });

  it.each(['mp3', 'flac'])('continues with the next repeat from past the end of tune.%s', (type) => {
    music.load(test_file(`tune.${type}`));
    music.play(2, 50);
    expect_notes(pull_mix(1000), [440, 880]);

    music.play(1);
    music.set_pos(50);
    expect([music.get_position(), count_end_events()]).toEqual([0, 0]);
    expect_notes(pull_mix(2000), [440, 880]);
    expect(count_end_events()).toBe(1);
  });

  it('keeps its volume over load and play, but not over init', () => {
    music.set_volume(0.5);
    music.set_volume(-1);
    play_constant(1000, 10);
    expect([music.get_volume(), pull_mix(1)[0]]).toEqual([0.5, 500]);
    reopen();
    expect(music.get_volume()).toBe(127 / 128);
  });

  it('repeats between the loop points of a file', () => {
    const sampler = new Uint32Array(15);
    sampler.set([1, 0, 0, 0, 22050, 44099], 7);
    for (const file of [
      wav(tune_samples(), { extra: [chunk('smpl', bytes_of(sampler))] }),
      ...['ogg', 'flac', 'opus'].map((type) => test_file(`loop-points.${type}`)),
    ]) {
      music.load(file);
      music.play(1);
      expect_notes(pull_mix(2000), [440, 880, 880]);
    }
  });
});

describe('music.crossfade', () => {
  const [LEFT, RIGHT] = [0, 1].map((loud) => wav(constant(0, 1000).map((_, i) => (i % 2 === loud ? 10_000 : 0))));

  it('keeps the power steady from one track to the next, without an event', () => {
    music.load(LEFT);
    music.play(-1);
    music.queue(RAMP);
    music.crossfade(RIGHT, 100, { loops: 1, start: 0.5 });
    const fade = pull_mix(100);

    for (let i = 0; i < fade.length; i += 98) expect(Math.hypot(fade[i], fade[i + 1])).toBeCloseTo(10_000, -1);
    expect([fade[0], fade[4410], fade[4411]]).toEqual([10_000, 7071, 7071]);
    expect([music.get_pos(), music.get_position(), count_end_events()]).toEqual([100, 0.6, 0]);
    const rest = pull_mix(1500);
    expect([runs(rest), runs(rest, 'right')]).toEqual([
      [[0, 66150]],
      [
        [10_000, 61740],
        [0, 4410],
      ],
    ]);
  });

  it('has no step when it interrupts another, however often', () => {
    music.load(LEFT);
    music.play();
    let last = 10_000;
    for (let i = 0; i < 6; i++) {
      music.crossfade(i % 2 ? LEFT : RIGHT, 200);
      const heard = pull_mix(30);
      expect(Math.abs(heard[0] - last)).toBeLessThan(10);
      last = heard.at(-2)!;
    }
  });

  it('is paused, turned down and stopped as one', () => {
    music.load(LEFT);
    music.play();
    music.crossfade(RIGHT, 100);
    pull_mix(50);
    music.pause();
    expect(loudness(pull_mix(100))).toBe(0);
    music.unpause();
    music.set_volume(0.5);
    expect([...pull_mix(1).subarray(0, 2)]).toEqual([3535, 3535]);
    music.stop();
    expect([loudness(pull_mix(10)), count_end_events()]).toEqual([0, 1]);
  });

  it('fades in from silence, cuts at 0 ms, and leaves the old music playing if it fails', () => {
    music.crossfade(LEFT, 100);
    expect([pull_mix(100)[4410], music.get_busy()]).toEqual([7071, true]);
    expect(() => music.crossfade('missing.ogg', 100)).toThrow(/music.crossfade: cannot load 'missing.ogg'/);
    expect(runs(pull_mix(10))).toEqual([[10_000, 441]]);
    music.crossfade(RIGHT, 0);
    expect([...pull_mix(1).subarray(0, 2)]).toEqual([0, 10_000]);
  });
});

describe('position', () => {
  it.each(TUNES)('is the true position in $name', ({ bytes, half_way }) => {
    music.load(bytes);
    const length = music.get_length();
    expect(length).toBeCloseTo(new mixer.Sound({ file: bytes }).get_length(), 4);
    expect(music.get_position()).toBe(0);
    music.play({ loops: 1, start: half_way, speed: 2 });
    pull_mix(100);
    expect(music.get_position()).toBeCloseTo(0.7, 2);
    pull_mix(300);
    expect(music.get_position()).toBeCloseTo(1.3 - length, 2);
  });

  it('follows the loop points, and then the queued track', () => {
    expect(() => music.get_length()).toThrow('music.get_length: music not loaded');
    music.load(test_file('loop-points.ogg'));
    music.queue(wav(constant(1, 300)));
    music.play(1);
    pull_mix(1200);
    expect(music.get_position()).toBeCloseTo(0.7, 3);
    pull_mix(400);
    expect([music.get_position(), music.get_length()]).toEqual([expect.closeTo(0.1, 3), 0.3]);
  });

  it('reaches the end of a two-hour MP3 file, which is never decoded whole', () => {
    // A silent frame of 72 ms at 8 kbit/s.
    const frame = Buffer.from('ffe318c0'.padEnd(144, '0'), 'hex');
    music.load(write('long.mp3', Buffer.alloc(100_000 * frame.length, frame)));
    music.play({ start: 7199 });
    pull_mix(500);
    expect([music.get_length(), music.get_position()]).toEqual([7200, expect.closeTo(7199.5, 3)]);
  });

  it('seeks a WAV file to the frame, and rewinds it without unpausing', () => {
    music.load(RAMP);
    expect(() => music.set_pos(0)).toThrow("music.set_pos: music isn't playing");
    music.play({ start: 0.5 });
    expect(pull_mix(10)[0]).toBe(11025);
    music.set_pos(0.2);
    expect(pull_mix(10)[0]).toBe(4410);
    music.pause();
    music.rewind();
    expect(music.get_busy()).toBe(false);
    music.unpause();
    expect(pull_mix(10)[40]).toBe(10);
  });

  it('counts the time played, not the position in the file', () => {
    music.load(RAMP);
    music.unpause();
    expect(music.get_pos()).toBe(-1);
    music.play(1, 0.9);
    music.queue(RAMP);
    pull_mix(300);
    music.pause();
    pull_mix(300);
    expect(music.get_pos()).toBe(300);
    music.unpause();
    pull_mix(850);
    expect(music.get_pos()).toBe(50);
    pull_mix(950);
    expect(music.get_pos()).toBe(-1);
  });
});

describe('music.get_metadata', () => {
  it.each(TUNES.filter(({ name }) => !name.endsWith('wav')))('finds the title of $name', ({ bytes }) => {
    expect(music.get_metadata(bytes).title).toBe('Tune');
  });

  it('reads the loaded track, or another without disturbing it', () => {
    const info = Buffer.concat([
      Buffer.from('INFO'),
      chunk('INAM', Buffer.from('Étude\0')),
      chunk('IART', Buffer.from('us\0')),
    ]);
    music.load(wav(constant(1, 10), { extra: [chunk('LIST', info)] }));
    music.play();
    const parts = [test_file('tune.ogg')];

    expect(music.get_metadata({ read: () => parts.pop() ?? null })).toEqual({
      title: 'Tune',
      album: 'Tests',
      artist: 'tsgame',
      copyright: 'MIT',
    });
    expect(music.get_metadata()).toEqual({ title: 'Étude', album: '', artist: 'us', copyright: '' });
    expect(pull_mix(1)[0]).toBe(1);
  });

  it("falls back on an MP3 file's last tags, behind an APE tag", () => {
    const ape = Buffer.alloc(32).fill('APETAGEX', 0, 8);
    const id3v1 = Buffer.from('TAG' + 'Old'.padEnd(30) + 'us'.padEnd(30) + 'Tests'.padEnd(65));
    expect(music.get_metadata(Buffer.concat([test_file('untagged.mp3'), id3v1, ape]))).toEqual({
      title: 'Old',
      album: 'Tests',
      artist: 'us',
      copyright: '',
    });
  });

  it('needs a file or loaded music', () => {
    expect(() => music.get_metadata()).toThrow(/music not loaded/);
    expect(() => music.get_metadata({ namehint: 'ogg' })).toThrow(error);
  });
});
