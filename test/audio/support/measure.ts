// Measurements of stereo samples at 44,100 Hz.
import { expect } from 'vitest';

const RATE = 44100;
const AUDIBLE = 400;

export function side(samples: Int16Array, which: 'left' | 'right'): Int16Array {
  return samples.filter((_, i) => i % 2 === (which === 'left' ? 0 : 1));
}

/** The runs of equal samples on one side, as value and length. */
export function runs(samples: Int16Array, which: 'left' | 'right' = 'left'): [value: number, frames: number][] {
  const found: [number, number][] = [];
  for (const value of side(samples, which)) {
    const last = found.at(-1);
    if (last?.[0] === value) last[1]++;
    else found.push([value, 1]);
  }
  return found;
}

export function without_outer_silence(samples: Int16Array, threshold = 1): Int16Array {
  const is_sound = (value: number): boolean => Math.abs(value) >= threshold;
  return samples.subarray(samples.findIndex(is_sound) & ~1, (samples.findLastIndex(is_sound) | 1) + 1);
}

export function loudness(samples: Int16Array): number {
  return Math.sqrt(samples.reduce((sum, value) => sum + value * value, 0) / samples.length);
}

/** The frequency over a tenth of a second, by counting rising crossings. */
export function pitch_at(mono: Int16Array, seconds: number): number {
  const part = mono.subarray(seconds * RATE, (seconds + 0.1) * RATE);
  let [crossings, is_high] = [0, part[0] > 0];
  for (const value of part) {
    if (!is_high && value > AUDIBLE) crossings++;
    if (Math.abs(value) > AUDIBLE) is_high = value > 0;
  }
  return crossings * 10;
}

/** Checks that the sound is on the left, and has these pitches for half a second each. */
export function expect_notes(samples: Int16Array, pitches: number[]): void {
  const heard = without_outer_silence(samples, AUDIBLE);
  const left = side(heard, 'left');
  // MP3 pads its ends.
  expect(left.length / RATE).toBeGreaterThan(pitches.length / 2 - 0.03);
  expect(left.length / RATE).toBeLessThan(pitches.length / 2 + 0.1 + pitches.length * 0.05);
  pitches.forEach((pitch, i) => expect(Math.abs(pitch_at(left, i / 2 + 0.3) - pitch)).toBeLessThanOrEqual(15));
  expect(loudness(side(heard, 'right'))).toBeLessThan(loudness(left) * 0.6);
}

/** The amplitude of one frequency on the left, and how far below it all the rest is, in dB. */
export function measure_tone(samples: Int16Array, hertz: number): { amplitude: number; rest_db: number } {
  const left = side(samples, 'left');
  const angle = (i: number): number => (2 * Math.PI * hertz * i) / RATE;
  const [cosine, sine] = [Math.cos, Math.sin].map(
    (wave) => (2 * left.reduce((sum, value, i) => sum + value * wave(angle(i)), 0)) / left.length,
  );
  const rest = left.reduce(
    (sum, value, i) => sum + (value - cosine * Math.cos(angle(i)) - sine * Math.sin(angle(i))) ** 2,
    0,
  );
  const amplitude = Math.hypot(cosine, sine);
  return { amplitude, rest_db: 10 * Math.log10(rest / left.length / (amplitude ** 2 / 2)) };
}

export function largest_difference(a: Int16Array, b: Int16Array): number {
  expect(a.length).toBe(b.length);
  return a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
}

/** Checks that the samples are exactly `count` hums in a row, with no click between them. */
export function expect_hums(samples: Int16Array, count: number): void {
  const heard = without_outer_silence(samples);
  expect(heard.length / 2).toBe((count * RATE) / 4);
  const ideal = heard.map((_, i) => 16384 * Math.cos((2 * Math.PI * 440 * (i >> 1)) / RATE));
  // The outer ends are steps, which ring when they are resampled. A gap would be a difference of 16,384.
  expect(largest_difference(heard.subarray(200, -200), ideal.subarray(200, -200))).toBeLessThan(3000);
}
