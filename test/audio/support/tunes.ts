// One tune in every format: half a second at 440 Hz, then half a second at 880 Hz, on the left.
import { readFileSync } from 'node:fs';
import { impulse_tracker, mod, s3m, xm } from './modules.js';
import { aiff, bytes_of, wav } from './wav.js';

export function test_file(name: string): Buffer {
  return readFileSync(new URL(`../files/${name}`, import.meta.url));
}

export function tune_samples(rate = 44100): Int16Array {
  return Int16Array.from({ length: 2 * rate }, (_, i) => {
    const seconds = i / 2 / rate;
    return i % 2 ? 0 : 16000 * Math.sin(2 * Math.PI * (seconds < 0.5 ? 440 : 880) * seconds);
  });
}

export function tone(hertz: number, frames: number, rate = 44100): Int16Array {
  return Int16Array.from({ length: 2 * frames }, (_, i) =>
    Math.round(16384 * Math.cos((2 * Math.PI * hertz * (i >> 1)) / rate)),
  );
}

/** A "hum" is a quarter of a second at 440 Hz, from peak to peak. It loops smoothly only if no frame is added or lost. */
export const HUM_FRAMES = 11025;
export const HUMS: [name: string, bytes: Buffer][] = [
  ['hum.wav', wav(tone(440, HUM_FRAMES))],
  ['hum-8000.wav', wav(tone(440, 2000, 8000), { rate: 8000 })],
  ...['hum.ogg', 'hum-48000.ogg', 'hum.opus', 'hum.mp3', 'hum.flac', 'hum.oga'].map((name): [string, Buffer] => [
    name,
    test_file(name),
  ]),
];

/** Hums with a cover picture as their first stream, and sweeps whose start ffmpeg cut off without re-encoding. */
export const COVERED = ['cover.ogg', 'cover.opus', 'cover.oga'];
export const CUT = ['cut.ogg', 'cut.opus', 'cut.oga'];

/** One second in which each frame's value is half its index. */
export const RAMP = wav(Int16Array.from({ length: 88200 }, (_, i) => i >> 2));

export interface Tune {
  name: string;
  bytes: Buffer;
  /** The position of the second half, for `music.set_pos`. */
  half_way: number;
}

const sampled = {
  'tune.wav': wav(tune_samples()),
  'tune-48000.wav': wav(tune_samples(48000), { rate: 48000 }),
  'tune.aiff': aiff(bytes_of(tune_samples()).swap16()),
  ...Object.fromEntries(
    ['tune-ms-adpcm.wav', 'tune-ima-adpcm.wav', 'tune.ogg', 'tune.opus', 'tune.mp3', 'tune.flac'].map((name) => [
      name,
      test_file(name),
    ]),
  ),
};
const modules = { 'tune.mod': mod(), 'tune.xm': xm(), 'tune.s3m': s3m(), 'tune.it': impulse_tracker() };

export const SAMPLED_TUNES: Tune[] = Object.entries(sampled).map(([name, bytes]) => ({ name, bytes, half_way: 0.5 }));
export const TUNES: Tune[] = [
  ...SAMPLED_TUNES,
  ...Object.entries(modules).map(([name, bytes]) => ({ name, bytes, half_way: 1 })),
];
