// The sounds, as WAV files of 8 bits.
const RATE = 11025;

/** Makes a sound that fades out. The wave is given the time in seconds. */
function wav(seconds: number, wave: (time: number) => number): Buffer {
  const count = Math.round((seconds * RATE) / 2) * 2;
  const file = Buffer.alloc(44 + count);
  file.write('RIFF....WAVEfmt ....................data');
  const fields = { 4: 36 + count, 16: 16, 20: 0x10001, 24: RATE, 28: RATE, 32: 0x80001, 40: count };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  for (let index = 0; index < count; index++) file[44 + index] = 128 + 90 * wave(index / RATE) * (1 - index / count);
  return file;
}

const tone = (hertz: number, time: number): number => Math.sin(2 * Math.PI * hertz * time);
const noise = (time: number): number => (Math.sin(Math.floor(time * 1500) * 12.9898) * 43758.5453) % 1;
const tune = (notes: number[], each: number): Buffer =>
  wav(notes.length * each, (time) => tone(notes[Math.floor(time / each)] ?? 0, time));

export const SOUNDS = {
  shot: wav(0.08, (time) => 0.3 * tone(900 - 4000 * time, time)),
  pop: wav(0.2, (time) => 0.3 * noise(time) + 0.5 * tone(180 - 300 * time, time)),
  build: tune([400, 600, 800], 0.06),
  hurt: tune([220, 170, 130], 0.1),
  won: tune([520, 660, 780, 1040, 1040], 0.1),
};
