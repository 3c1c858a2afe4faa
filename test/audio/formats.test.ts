// Files as common tools write them. Each must have the same frames as a Sound, as a Stream and as music.
import { error, mixer } from 'tsgame';
import { describe, expect, it } from 'vitest';
import {
  expect_hums,
  expect_notes,
  largest_difference,
  loudness,
  measure_tone,
  runs,
  side,
} from './support/measure.js';
import { pull_mix, reopen, samples_of, temporary_files, with_offline_mixer } from './support/setup.js';
import { COVERED, CUT, HUMS, HUM_FRAMES, SAMPLED_TUNES, test_file, tone } from './support/tunes.js';
import { aiff, bytes_of, chunk, constant, wav } from './support/wav.js';

const { music } = mixer;

with_offline_mixer();
const write = temporary_files();

function lengths(file: Buffer): number[] {
  music.load(file);
  return [new mixer.Sound(file).get_length(), new mixer.Stream(file).get_length(), music.get_length()];
}

describe.each(HUMS)('%s', (_, file) => {
  it('has exactly its length, whatever the rate of the mixer', () => {
    for (const rate of [44100, 8000, 96000]) {
      reopen(rate);
      expect(lengths(file)).toEqual([0.25, 0.25, 0.25]);
    }
  });

  it('keeps its start and its end as a Sound', () => {
    expect_hums(samples_of(new mixer.Sound(file)), 1);
  });

  it('loops without a gap as music', () => {
    music.load(file);
    music.play(3);
    expect_hums(pull_mix(1100), 4);
  });

  it('leads into every other format without a gap, as music and on a channel', () => {
    music.set_volume(1);
    for (const [, next] of HUMS) {
      music.load(file);
      music.queue(next);
      music.play();
      expect_hums(pull_mix(520), 2);

      new mixer.Stream(file).play()!.queue(new mixer.Stream(next), { loops: 1 });
      expect_hums(pull_mix(770), 3);
    }
  });
});

it.each(SAMPLED_TUNES)(
  '$name gives the same samples as a Sound and as a Stream, from any position',
  ({ name, bytes }) => {
    const whole = samples_of(new mixer.Sound(bytes));
    const stream = new mixer.Stream(write(name, bytes));
    // These positions are whole frames at every rate. A resampler rings at first, and Opus takes time to settle.
    for (const seconds of [0, 0.24, 0.8]) {
      stream.set_position(seconds);
      stream.play();
      const heard = pull_mix(100).subarray(400);
      const first = Math.round(seconds * 88200) + 400;
      expect(largest_difference(heard, whole.subarray(first, first + heard.length))).toBeLessThanOrEqual(
        name.endsWith('opus') ? 300 : 1,
      );
      stream.stop();
    }
  },
);

describe('a file that was written to a pipe', () => {
  it.each([0, 0x7fff0000, 0x7ffff000, 0x7fffffff, 0x80000000, 0xffffffff])(
    'is a whole WAV with sizes of %i',
    (size) => {
      const file = wav(constant(5, 250));
      for (const offset of [4, 40]) file.writeUInt32LE(size, offset);
      expect(lengths(file)).toEqual([0.25, 0.25, 0.25]);
    },
  );

  it.each([0, 0x7f000008, 0xffffffff])('is a whole AIFF with sizes of %i', (size) => {
    const file = aiff(bytes_of(constant(5, 250)));
    for (const offset of [4, 22, file.indexOf('SSND') + 4]) file.writeUInt32BE(size, offset);
    expect(lengths(file)).toEqual([0.25, 0.25, 0.25]);
  });

  it('is a whole FLAC with no length, and loops', () => {
    const file = test_file('hum.flac').fill(0, 22, 26);
    expect(lengths(file)).toEqual([0.25, 0.25, 0.25]);
    new mixer.Stream(file).play(1);
    expect_hums(pull_mix(600), 2);
  });

  it('is not confused with an empty one that has tags after its samples', () => {
    const body = Buffer.concat([wav(constant(0, 0)).subarray(8), chunk('LIST', Buffer.alloc(100))]);
    expect(lengths(chunk('RIFF', body))).toEqual([0, 0, 0]);
  });
});

it.each([
  ['ulaw', 16, [0x80, 0], 32124],
  ['ULAW', 8, [0x80, 0], 32124],
  ['alaw', 16, [0xaa, 0x2a], 32256],
  ['raw ', 8, [192, 64], 16384],
  ['twos', 12, [0x40, 0, 0xc0, 0], 16384],
  ['sowt', 16, [0, 0x40, 0, 0xc0], 16384],
  ['fl32', 32, bytes_of(Float32Array.of(0.5, -0.5)).swap32(), 16384],
  ['FL64', 64, bytes_of(Float64Array.of(0.5, -0.5)).swap64(), 16384],
])('reads an AIFC file in %s', (compression, bits, frame, value) => {
  const common = Buffer.concat([Buffer.from('0002000000010000400eac44000000000000', 'hex'), Buffer.from(compression)]);
  common.writeUInt16BE(bits, 6);
  const chunks = [chunk('COMM', common, 'BE'), chunk('SSND', Buffer.from([...Buffer.alloc(8), ...frame]), 'BE')];
  const file = chunk('FORM', Buffer.concat([Buffer.from('AIFC'), ...chunks]), 'BE');
  expect([...samples_of(new mixer.Sound(file))]).toEqual([value, -value]);
});

it.each(['hum.flac', 'hum.ogg'])('finds %s behind an ID3 tag, and reads that', (name) => {
  const tag = Buffer.from('ID3\x03\0\0\0\0\0\x14TIT2\0\0\0\x04\0\0\0Hum\0\0\0\0\0\0', 'latin1');
  const path = write(name, Buffer.concat([tag, test_file(name)]));
  expect([new mixer.Sound(path).get_length(), music.get_metadata(path).title]).toEqual([0.25, 'Hum']);
});

describe('MPEG audio', () => {
  it.each(['layer-2.mp2', 'free-format.mp3'])('is known by its content in %s', (name) => {
    const [length, ...others] = lengths(test_file(name));
    expect(others).toEqual([length, length]);
    expect_notes(samples_of(new mixer.Sound(test_file(name))), [440, 880]);
  });

  it('is found after junk, in a file that is named for it', () => {
    const path = write('junk.mp3', Buffer.concat([Buffer.alloc(70_000), test_file('hum.mp3')]));
    expect_hums(samples_of(new mixer.Sound(path)), 1);
  });

  it("does not trust the first frame's count in a file that was joined or cut", () => {
    const hum = test_file('hum.mp3');
    for (const [file, least, most] of [
      [Buffer.concat([hum, hum]), 0.5, 0.6],
      [hum.subarray(0, 2500), 0.05, 0.15],
    ] as const) {
      const [length, ...others] = lengths(file);
      expect([length > least, length < most, others]).toEqual([true, true, [length, length]]);
    }
  });
});

describe('Ogg from ffmpeg', () => {
  it.each(COVERED)('plays and loops %s, whose first stream is a picture', (name) => {
    expect(lengths(test_file(name))).toEqual([0.25, 0.25, 0.25]);
    expect_hums(samples_of(new mixer.Sound(test_file(name))), 1);
    new mixer.Stream(write(name, test_file(name))).play(2);
    expect_hums(pull_mix(800), 3);
  });

  // The lengths are those that ffmpeg decodes.
  it.each([
    ['cut.ogg', 8000, 15808],
    ['cut.opus', 48000, 96000],
    ['cut.oga', 8000, 15936],
  ])('has one length and exact seeks in %s, which was cut without re-encoding', (name, rate, frames) => {
    reopen(rate);
    expect(lengths(test_file(name))).toEqual(Array(3).fill(frames / rate));
    const whole = samples_of(new mixer.Sound(test_file(name)));
    const twice = Int16Array.from([...whole, ...whole]);
    const stream = new mixer.Stream(write(name, test_file(name)));
    for (const frame of [0, rate / 2, rate + 7, frames - 100]) {
      stream.set_position(frame / rate);
      stream.play(1);
      const heard = pull_mix(50);
      const difference = largest_difference(heard, twice.subarray(2 * frame, 2 * frame + heard.length));
      // At this bit rate, Opus predicts a pure tone from so far back that it converges slowly after any seek.
      expect(difference).toBeLessThanOrEqual(name.endsWith('opus') ? 1200 : 1);
      stream.stop();
    }
  });

  it('plays a file with a cover and a cut file that were joined', () => {
    const [covered, cut] = [COVERED[1], CUT[1]].map(test_file);
    expect(lengths(Buffer.concat([covered, cut]))).toEqual(Array(3).fill(expect.closeTo(0.25 + lengths(cut)[0], 4)));
  });

  it('refuses a file that has only a picture', () => {
    expect(() => music.load(test_file('picture-only.ogg'))).toThrow('it has no Vorbis, Opus or FLAC stream');
  });
});

it('has one length for a FLAC file that declares more frames than it has', () => {
  const file = test_file('hum.flac');
  file.writeUInt32BE(44100, 22);
  expect(lengths(file)).toEqual([0.25, 0.25, 0.25]);
});

it('plays Ogg files that were joined as one', () => {
  expect(lengths(test_file('joined.ogg'))).toEqual([0.5, 0.5, 0.5]);
  expect_hums(samples_of(new mixer.Sound(test_file('joined.ogg'))), 2);
});

it('refuses joined Ogg files of different rates, of which only the first would play', () => {
  const joined = Buffer.concat([test_file('centre.ogg'), test_file('hum-48000.ogg')]);
  expect(() => new mixer.Sound(joined)).toThrow('joined from files of different rates or channels');
});

it('puts the centre channel of a 5.1 Ogg file in the centre', () => {
  const stereo = samples_of(new mixer.Sound(test_file('centre.ogg')));
  expect(loudness(side(stereo, 'left'))).toBeGreaterThan(1000);
  expect(loudness(side(stereo, 'right'))).toBeCloseTo(loudness(side(stereo, 'left')), -1);
});

it.each([8000, 22050, 48000, 192000])('resamples from %i Hz with nothing added', (rate) => {
  const samples = samples_of(new mixer.Sound(wav(tone(3000, rate / 4, rate), { rate })));
  const { amplitude, rest_db } = measure_tone(samples.subarray(882, 882 + 17640), 3000);
  expect(Math.abs(samples.length / 2 - HUM_FRAMES)).toBeLessThanOrEqual(1);
  expect([Math.abs(amplitude - 16384) < 100, rest_db < -60]).toEqual([true, true]);
});

it('silences floats that are not numbers, and nothing else with them', () => {
  new mixer.Stream(wav(Float32Array.of(NaN, NaN), { bits: 32, tag: 3 })).play(-1);
  new mixer.Sound(constant(7, 10)).play();
  expect(runs(pull_mix(10))).toEqual([[7, 441]]);
});

it.each([
  ['MP4 or M4A', '\0\0\0\x1cftypM4A '],
  ['AAC', '\xff\xf1\x50\x80'],
  ['AAC', 'ID3\x03\0\0\0\0\0\0\xff\xf1\x50\x80'],
  ['WMA', '\x30\x26\xb2\x75'],
  ['AU', '.snd\0\0\0\x18'],
  ['VOC', 'Creative Voice File\x1a'],
  ['Matroska or WebM', '\x1a\x45\xdf\xa3'],
  ['RF64', 'RF64\xff\xff\xff\xffWAVE'],
])('refuses %s by its name', (name, start) => {
  const path = write('sound.mp3', Buffer.from(start.padEnd(2000, '\0'), 'latin1'));
  for (const load of [() => new mixer.Sound(path), () => new mixer.Stream(path), () => music.load(path)]) {
    expect(load).toThrow(error);
    expect(load).toThrow(`the ${name} format is not supported`);
  }
});
