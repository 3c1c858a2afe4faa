import { mixer } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { expect_notes, largest_difference, loudness } from './support/measure.js';
import { HAS_FLUIDSYNTH, HAS_SYSTEM_SYNTHESIZER } from './support/midi_files.js';
import { fix_checksums } from './support/ogg.js';
import { run_program } from './support/programs.js';
import { pull_mix, samples_of, with_offline_mixer } from './support/setup.js';
import { test_file } from './support/tunes.js';
import { aiff, constant, wav } from './support/wav.js';
import { MEMORY_TIMES } from '../support/platform.ts';

with_offline_mixer();

function patched(file: Buffer, offset: number, ...bytes: number[]): Buffer {
  file.set(bytes, offset);
  return file;
}

describe('a tiny file that declares more than 1 GiB', () => {
  it.each([
    ['WAV', patched(wav(constant(1, 1)), 40, 0, 0, 0, 0x7f)],
    [
      'WAV that grows when converted',
      patched(wav(new Uint8Array(2 ** 23), { rate: 1000, channels: 1, bits: 8 }), 44, 1),
    ],
    ['AIFF', patched(aiff(Buffer.alloc(8)), 22, 0x7f, 0, 0, 0)],
    ['FLAC', patched(test_file('tune.flac'), 22, 0x7f, 0, 0, 0)],
  ])('is refused as a Sound: %s', (_, file) => {
    expect(() => new mixer.Sound(file)).toThrow(/limit of 1 GiB/);
  });

  it('plays what it has as music', () => {
    mixer.music.load(patched(wav(constant(128, 10)), 40, 255, 255, 255, 255));
    mixer.music.play(1);
    expect(pull_mix(30).lastIndexOf(127)).toBe(2 * 882 - 1);
  });
});

describe('damage that would crash a decoder', () => {
  it.each([
    ['no channels', wav(constant(1, 1), { channels: 0 }), /0 channels/],
    ['ADPCM in tiny blocks', patched(test_file('tune-ms-adpcm.wav'), 32, 3, 0), /blocks are too short/],
    ['ADPCM in 4 channels', patched(test_file('tune-ima-adpcm.wav'), 22, 4), /ADPCM with 4 channels/],
    ['FLAC with no whole frame', test_file('tune.flac').subarray(0, 400), /its samples are damaged/],
    ['a rate of 1 Hz', wav(constant(1, 1), { rate: 1 }), /its rate, 1 Hz/],
    ['FLAC with more channels than its frames', patched(test_file('tune.flac'), 20, 0x4e), /does not match/],
    ['OGG with too many comments', test_file('bad-comment-count.ogg'), /header is damaged/],
    ['OGG with a broken setup', patched(test_file('tune.ogg'), 400, 1, 2, 3), /header is damaged/],
  ])('is refused: %s', (_, file, message) => {
    expect(() => new mixer.Sound(file)).toThrow(message);
    expect(() => mixer.music.load(file)).toThrow(message);
    expect(() => new mixer.Stream(file)).toThrow(message);
  });

  it("is refused or ends the file, anywhere in Vorbis's codebooks, though the checksum is right", () => {
    const file = test_file('joined.ogg');
    const outcomes = new Set<string>();
    for (const half of [0, test_file('hum.ogg').length]) {
      for (let offset = half + file.indexOf('BCV'); offset < half + 3500; offset += 53) {
        try {
          new mixer.Channel(0).play(
            new mixer.Stream(fix_checksums(patched(Buffer.from(file), offset, ~file[offset]))),
            1,
          );
          pull_mix(600);
          outcomes.add(mixer.get_busy() ? 'plays' : 'ends');
        } catch (failure) {
          outcomes.add(String(failure));
        }
      }
    }
    expect([...outcomes].sort()).toEqual(['ends', 'plays', expect.stringMatching(/its header is damaged/)]);
  });

  it('silences only the ADPCM block whose header is damaged', () => {
    const file = test_file('tune-ms-adpcm.wav');
    const whole = samples_of(new mixer.Sound(file));
    const damaged = samples_of(new mixer.Sound(patched(file, file.indexOf('data') + 8, 200)));
    expect(loudness(damaged.subarray(0, 1000))).toBe(0);
    expect(largest_difference(damaged.subarray(44100), whole.subarray(44100))).toBe(0);
  });

  it("is skipped in an MP3 file's tags", () => {
    const file = test_file('tune.mp3');
    mixer.music.load(patched(file, file.indexOf('TIT2') + 5, 0x80));
    mixer.music.play();
    expect_notes(pull_mix(1500), [440, 880]);
  });
});

it('gives an error or a result for cut and damaged files of every format, in bounded time and memory', () => {
  const report = run_program('damage', ['1', '60']);
  expect(report.played).toBeGreaterThan(200);
  expect(report.refused).toBeGreaterThan(200);
  expect(report.max_cpu_seconds).toBeLessThan(10);
  expect(report.peak_mb).toBeLessThan(500 * MEMORY_TIMES);
});

it.runIf(HAS_FLUIDSYNTH || HAS_SYSTEM_SYNTHESIZER)('gives an error or a result for damaged MIDI files', () => {
  const report = run_program('damage', ['1', '60', 'midi']);
  expect(report.played).toBeGreaterThan(10);
  expect(report.refused).toBeGreaterThan(60);
  // One wrong delay makes a valid song of half an hour, whose samples SDL_mixer copies twice.
  expect(report.max_cpu_seconds).toBeLessThan(30);
  expect(report.peak_mb).toBeLessThan(1000 * MEMORY_TIMES);
});
