// The game's effects and music, from a few oscillators. Samples run from -1 to 1.
import { hash, mix, ramp } from './noise.ts';

const RATE = 22050;

/** The sample at `t` seconds into a note. It is called in time order, so it may keep state. */
type Voice = (t: number) => number;

const sine = (cycles: number): number => Math.sin(2 * Math.PI * cycles);
const hertz = (midi_note: number): number => 440 * 2 ** ((midi_note - 69) / 12);
const hiss: Voice = (t) => 2 * hash(Math.round(t * RATE), 7) - 1;

/** The phase, in cycles, after `t` seconds of a pitch that slides from one frequency toward another. */
const slide = (t: number, from: number, to: number, speed: number): number =>
  to * t + ((from - to) * (1 - Math.exp(-speed * t))) / speed;

/** A sawtooth built from its harmonics, which fall away by `brightness` each. */
function saw(frequency: number, t: number, brightness: number): number {
  let sum = 0;
  for (let n = 1; n <= 12 && n * frequency < RATE / 2; n++)
    sum += (sine(n * frequency * t) * brightness ** (n - 1)) / n;
  return sum;
}

/** Noise that grows duller as it dies away. */
function rumble(decay: number): Voice {
  let level = 0;
  return (t) => {
    level = mix(level, hiss(t), 0.03 + 0.5 * Math.exp(-3 * decay * t));
    return Math.tanh(3 * level + 0.8 * sine(slide(t, 150, 38, 14))) * Math.exp(-decay * t);
  };
}

/** Adds a note, with short fades to avoid clicks. Samples past the track's end wrap to its start, so that music loops. */
function play(track: Float32Array, start: number, seconds: number, gain: number, voice: Voice): Float32Array {
  for (let i = 0; i < Math.floor(seconds * RATE); i++) {
    const t = i / RATE;
    const envelope = ramp(0, 0.003, t) * ramp(seconds, seconds - 0.03, t);
    track[(Math.round(start * RATE) + i) % track.length] += gain * envelope * voice(t);
  }
  return track;
}

const silence = (seconds: number): Float32Array => new Float32Array(Math.round(seconds * RATE));
const effect = (seconds: number, gain: number, voice: Voice): Float32Array =>
  play(silence(seconds), 0, seconds, gain, voice);

function pluck(note: number, decay: number): Voice {
  return (t) => saw(hertz(note), t, 0.3 + 0.6 * Math.exp(-9 * t)) * Math.exp(-decay * t);
}

export function compose_effects(): Record<string, Float32Array> {
  const start = silence(0.7);
  [69, 72, 76, 81].forEach((note, i) => play(start, 0.07 * i, 0.45, 0.2, pluck(note, 8)));
  return {
    start,
    shot: effect(0.16, 0.16, (t) => Math.tanh(2 * sine(slide(t, 1900, 260, 22))) * Math.exp(-18 * t)),
    burst: effect(0.55, 0.4, rumble(8)),
    crash: effect(1.3, 0.6, rumble(3.2)),
  };
}

/** A minor, F, C and G, a bar each. */
const CHORDS = [
  [57, 60, 64],
  [53, 57, 60],
  [55, 60, 64],
  [55, 59, 62],
];
const ROOTS = [33, 29, 36, 31];

/** A row a bar, in eighth notes; 0 lets the last note ring. */
const TUNE = [
  [76, 0, 0, 72, 76, 0, 81, 0],
  [77, 0, 0, 76, 72, 0, 69, 0],
  [72, 0, 0, 74, 76, 0, 79, 0],
  [74, 0, 0, 0, 71, 0, 74, 0],
  [76, 0, 0, 72, 76, 0, 81, 83],
  [84, 0, 0, 81, 77, 0, 81, 0],
  [79, 0, 0, 76, 72, 0, 76, 0],
  [74, 0, 76, 0, 71, 0, 0, 0],
];

/**
 * A round has twelve bars at 125 beats a minute: four of backing, then the tune. The title screen has the same chords,
 * slower and without drums. Gives the left and right tracks.
 */
export function compose_music(scene: 'title' | 'round'): Float32Array[] {
  const [bars, step_seconds] = scene === 'round' ? [12, 0.12] : [4, 0.16];
  const tracks = [0, 1].map(() => silence(16 * bars * step_seconds));
  const note = (step: number, seconds: number, gain: number, pan: number, voice: Voice): void =>
    tracks.forEach((track, right) => play(track, step * step_seconds, seconds, gain * (right ? pan : 1 - pan), voice));
  const echoed = (step: number, seconds: number, gain: number, voice: Voice): void =>
    [0.5, 0.1, 0.9].forEach((pan, echo) => note(step + 3 * echo, seconds, gain * 0.4 ** echo, pan, voice));
  const beat = (step: number, root: number): void => {
    if (step % 4 === 0) note(step, 0.25, 0.6, 0.5, (t) => sine(slide(t, 170, 46, 35)) * Math.exp(-13 * t));
    if (step % 8 === 4) note(step, 0.2, 0.26, 0.5, (t) => (hiss(t) + 0.6 * sine(185 * t)) * Math.exp(-22 * t));
    if (step % 4 === 2) note(step, 0.07, 0.07, 0.7, (t) => (hiss(t) - hiss(t + 1 / RATE)) * Math.exp(-55 * t));
    if (step % 4 !== 0) note(step, 0.12, 0.3, 0.5, pluck(root + (step % 4 === 2 ? 24 : 12), 7));
  };

  for (let step = 0; step < 16 * bars; step++) {
    const [bar, within] = [Math.floor(step / 16), step % 16];
    const [chord, root] = [CHORDS[bar % 4], ROOTS[bar % 4]];
    if (scene === 'round') beat(step, root);
    echoed(
      step,
      0.2,
      scene === 'round' ? 0.09 : 0.25,
      pluck(chord[[0, 1, 2, 1][step % 4]] + (step % 8 < 4 ? 0 : 12), 14),
    );
    for (const pitch of within === 0 ? chord : []) {
      const swell = (t: number): number => ramp(0, 0.5, t) * ramp(2.2, 1.6, t);
      for (const pan of [0, 1]) note(step, 2.2, 0.03, pan, (t) => swell(t) * saw(hertz(pitch + 0.1 * pan), t, 0.55));
    }
    const melody_note = TUNE[bar - 4]?.[within / 2];
    if (melody_note) echoed(step, 0.7, 0.27, pluck(melody_note, 4));
  }
  return tracks;
}

/** A 16-bit WAV file with a channel for each track. */
export function to_wav(tracks: Float32Array[]): Buffer {
  const frame_bytes = 2 * tracks.length;
  const wav = Buffer.alloc(44 + frame_bytes * tracks[0].length);
  wav.write('RIFF....WAVEfmt ');
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(tracks.length, 22);
  wav.writeUInt32LE(RATE, 24);
  wav.writeUInt32LE(RATE * frame_bytes, 28);
  wav.writeUInt16LE(frame_bytes, 32);
  wav.writeUInt16LE(16, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(wav.length - 44, 40);
  tracks.forEach((track, channel) =>
    track.forEach((sample, i) => wav.writeInt16LE(32767 * Math.tanh(sample), 44 + i * frame_bytes + 2 * channel)),
  );
  return wav;
}
