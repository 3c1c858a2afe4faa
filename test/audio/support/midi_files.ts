// A writer for MIDI files, and what this machine can do with them.
import { chunk } from './wav.js';

/** Under qemu, the emulated system has no audio libraries. */
export const HAS_FLUIDSYNTH = process.platform === 'linux' && !process.env.TSGAME_EMULATED;
export const HAS_SYSTEM_SYNTHESIZER = process.platform !== 'linux';

/** Each track is in hex. At the default division and tempo, 96 ticks are half a second. */
export function midi_file(tracks: string[], division = 96): Buffer {
  const header = Buffer.of(0, tracks.length > 1 ? 1 : 0, 0, tracks.length, division >> 8, division & 255);
  const bodies = tracks.map((track) => Buffer.from(track.replaceAll(' ', ''), 'hex'));
  // MIDI's chunks are not padded to an even size.
  return Buffer.concat([
    chunk('MThd', header, 'BE'),
    ...bodies.map((body) => chunk('MTrk', body, 'BE').subarray(0, 8 + body.length)),
  ]);
}

/** One second of A at 440 Hz, on a flute. */
export const MIDI_NOTE = midi_file(['00 c049  00 90457f  8140 804500  00 ff2f00']);
