import { pathToFileURL } from 'node:url';
import ndarray from 'ndarray';
import { ValueError, error, mixer, sndarray } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { expect_notes, runs } from './support/measure.js';
import { mod } from './support/modules.js';
import { constant_sound, pull_mix, reopen, samples_of, temporary_files, with_offline_mixer } from './support/setup.js';
import { SAMPLED_TUNES, TUNES, test_file } from './support/tunes.js';
import { aiff, bytes_of, constant, wav } from './support/wav.js';

with_offline_mixer();
const write = temporary_files();

describe('a Sound from a file', () => {
  it.each(TUNES)('decodes $name from a path', ({ name, bytes }) => {
    expect_notes(samples_of(new mixer.Sound(write(name, bytes))), [440, 880]);
  });

  it.each([...SAMPLED_TUNES, { name: 'untagged.mp3', bytes: test_file('untagged.mp3') }])(
    'decodes $name from bytes',
    ({ bytes }) => {
      expect_notes(samples_of(new mixer.Sound(bytes)), [440, 880]);
    },
  );

  it('takes a URL, a file object and { file }', () => {
    const bytes = wav(constant(5, 10));
    const parts = [bytes];
    for (const source of [pathToFileURL(write('a.wav', bytes)), { read: () => parts.pop() ?? null }, { file: bytes }]) {
      expect(new mixer.Sound(source).get_length()).toBe(0.01);
    }
  });

  it.each([
    ['8 bits', wav(Uint8Array.of(192, 64), { bits: 8 }), 16384],
    ['24 bits', wav(Uint8Array.of(0, 0, 0x40, 0, 0, 0xc0), { bits: 24 }), 16384],
    ['32 bits', wav(Int32Array.of(2 ** 30, -(2 ** 30)), { bits: 32 }), 16384],
    ['floats', wav(Float32Array.of(0.5, -0.5), { bits: 32, tag: 3 }), 16384],
    ['doubles', wav(Float64Array.of(0.5, -0.5), { bits: 64, tag: 3 }), 16384],
    ['A-law', wav(Uint8Array.of(0xaa, 0x2a), { bits: 8, tag: 6 }), 32256],
    ['mu-law', wav(Uint8Array.of(0x80, 0), { bits: 8, tag: 7 }), 32124],
    ['AIFF in 24 bits', aiff(Buffer.of(0x40, 0, 0, 0xc0, 0, 0), 24), 16384],
  ])('decodes %s', (_, file, value) => {
    const [left, right, ...rest] = samples_of(new mixer.Sound(file));
    expect([Math.abs(left - value) <= 1, Math.abs(right + value) <= 1, rest]).toEqual([true, true, []]);
  });

  it('takes one pass of a module that never ends', () => {
    expect(new mixer.Sound({ file: mod({ endless: true }) }).get_length()).toBeCloseTo(1, 1);
  });

  it('ends a module that loops so soon that it has no length', () => {
    const file = mod();
    // The first row of one pattern breaks to the next, whose second row jumps back.
    file[1084 + 10] = 0x0d;
    file[2108 + 18] = 0x0b;
    expect(new mixer.Sound({ file }).get_length()).toBeLessThanOrEqual(1);
  });

  it('decodes a module whose title looks like the signature of another format', () => {
    expect(new mixer.Sound({ file: mod().fill('Creation', 0, 8) }).get_length()).toBeGreaterThan(0.9);
  });

  it('names a file that is missing or undecodable', () => {
    expect(() => new mixer.Sound('missing.wav')).toThrow(expect.objectContaining({ code: 'ENOENT' }));
    expect(() => new mixer.Sound(write('notes.wav', Buffer.from('not a sound at all')))).toThrow(
      /mixer.Sound: cannot decode '.*notes.wav'/,
    );
    expect(() => new mixer.Sound(wav(constant(1, 1), { tag: 85 }))).toThrow(/WAV format 85/);
    for (const wrong of [5, null, {}, { file: 'a', buffer: 'b' }])
      expect(() => new mixer.Sound(wrong as never)).toThrow(TypeError);
  });

  it('gives an error if its file object closes the mixer', () => {
    const parts = [wav(constant(5, 10))];
    expect(() => new mixer.Sound({ read: () => (reopen(8000), parts.pop() ?? null) })).toThrow(error);
  });
});

describe('a Sound from samples', () => {
  it('copies them', () => {
    const samples = Int16Array.of(1, 2, 3, 4);
    const sound = new mixer.Sound(samples);
    samples.fill(9);
    sound.get_raw().fill(9);
    expect([...samples_of(sound)]).toEqual([1, 2, 3, 4]);
  });

  it('never decodes { buffer }', () => {
    const file = wav(constant(1, 1));
    expect(bytes_of(new mixer.Sound({ buffer: file }).get_raw())).toEqual(file);
  });

  it('takes no constant signal for an MP3 file', () => {
    const mp3_header = Int16Array.of(0xfbff, 0x0014);
    const samples = Int16Array.from({ length: 4000 }, (_, i) => mp3_header[i % 2]);
    expect(samples_of(new mixer.Sound(samples))).toEqual(samples);
  });

  it('refuses floats and narrow integers for a 16-bit mixer', () => {
    expect(() => new mixer.Sound(new Float32Array(4))).toThrow(/mixer's type, Int16Array/);
    for (const data of [new Float64Array(4), new Int8Array(4), new Uint8Array(4)]) {
      expect(() => sndarray.make_sound(ndarray(data, [2, 2]))).toThrow(ValueError);
    }
  });
});

describe('Sound', () => {
  it('keeps its volume from 0 to 1', () => {
    const sound = constant_sound(1, 1);
    expect([0.3, -1, 2].map((volume) => (sound.set_volume(volume), sound.get_volume()))).toEqual([
      0.296875, 0.296875, 1,
    ]);
  });

  it('stops and fades on all its channels, and no others', () => {
    const [stopped, faded, other] = [1, 200, 3000].map((value) => constant_sound(value, 100));
    for (const sound of [stopped, stopped, faded, faded, other]) sound.play();
    stopped.stop();
    faded.fadeout(10);
    expect(pull_mix(10)[0]).toBe(3400);
    expect(runs(pull_mix(10))).toEqual([[3000, 441]]);
  });

  it('copies its class, volume and samples, but not its playing', () => {
    class Shot extends mixer.Sound {}
    const original = new Shot([[1, 2]]);
    original.set_volume(0.5);
    original.play();
    const copy = original.copy();
    sndarray.samples(original).set(0, 0, 9);

    expect(copy).toBeInstanceOf(Shot);
    expect([copy.get_volume(), copy.get_num_channels(), [...samples_of(copy)]]).toEqual([0.5, 0, [1, 2]]);
  });
});

describe('sndarray', () => {
  it('is indexed by frame and channel, whatever the strides', () => {
    const sound = sndarray.make_sound(ndarray(Int16Array.of(1, 2, 3, 4, 5, 6), [2, 3]).transpose(1, 0));
    const array = sndarray.array(sound);
    expect([array.shape, array.dtype, [...array.data]]).toEqual([[3, 2], 'int16', [1, 4, 2, 5, 3, 6]]);
  });

  it("is indexed by frame for mono, in the mixer's type", () => {
    reopen(44100, 32, 1);
    const array = sndarray.samples(sndarray.make_sound(Float32Array.of(0.5, -0.25)));
    expect([array.shape, array.dtype, array.get(1)]).toEqual([[2], 'float32', -0.25]);
  });

  it.each([2, 6])('copies one channel to each of %i speakers', (channels) => {
    reopen({ channels });
    const expected = [5, -7].flatMap((value) => Array<number>(channels).fill(value));
    const strided = ndarray(Int16Array.of(5, 0, -7, 0), [2], [2]);
    for (const array of [[5, -7], [[5], [-7]], Int16Array.of(5, -7), strided, ndarray(Int16Array.of(5, -7), [2, 1])]) {
      expect([...samples_of(sndarray.make_sound(array))]).toEqual(expected);
    }
  });

  it('clamps plain numbers to the range of a sample', () => {
    expect([...samples_of(new mixer.Sound({ array: [[1e6, -1e6]] }))]).toEqual([32767, -32768]);
  });

  it('changes a playing Sound through samples, but not through array', () => {
    const sound = constant_sound(1, 30);
    sound.play();
    sndarray.array(sound).data.fill(2);
    expect(pull_mix(10)[0]).toBe(1);
    sndarray.samples(sound).data.fill(3);
    expect([pull_mix(10)[0], sndarray.samples(sound).get(0, 0)]).toEqual([3, 3]);
  });

  it('gives memory that cannot be taken from under the mixer', () => {
    const sound = constant_sound(7, 10);
    sound.play();
    const { buffer } = sndarray.samples(sound).data;
    expect(() => structuredClone(buffer, { transfer: [buffer as ArrayBuffer] })).toThrow();
    expect(runs(pull_mix(10))).toEqual([[7, 441]]);
  });

  it('refuses a shape that does not fit the mixer', () => {
    const huge = ndarray(new Int16Array(1), [2 ** 31, 2], [0, 0]);
    for (const array of [[[1, 2, 3]], [[1, 2], [3]], ndarray(new Int16Array(4), [1, 2, 2]), huge]) {
      expect(() => sndarray.make_sound(array)).toThrow(ValueError);
    }
    expect(() => sndarray.make_sound('12' as never)).toThrow(TypeError);
  });
});
