// Two loops, as 16-bit mono samples.
export const RATE = 22_050;

interface Voice {
  /** Semitones above `hertz`, spread evenly over the loop. A dot is a rest. */
  notes: string;
  hertz: number;
  /** The seconds in which a note falls to about a third. */
  ring: number;
}

function compose(seconds: number, voices: Voice[]): Int16Array {
  const samples = new Int16Array(seconds * RATE);
  for (const { notes, hertz, ring } of voices) {
    notes.split(' ').forEach((note, index, { length }) => {
      if (note === '.') return;
      const start = Math.round((index / length) * samples.length);
      const turn = 2 * Math.PI * hertz * 2 ** (Number(note) / 12);
      for (let i = 0; i < 6 * ring * RATE; i++) {
        const t = i / RATE;
        const level = 4000 * Math.min(1, t / 0.01) * Math.exp(-t / ring);
        // A tail wraps round to the start, so the loop has no seam.
        samples[(start + i) % samples.length] += level * (Math.sin(turn * t) + 0.25 * Math.sin(2 * turn * t));
      }
    });
  }
  return samples;
}

export const TUNES = {
  village: compose(12, [
    { notes: '0 4 7 . 9 7 4 . 5 9 12 . 9 7 5 . 4 7 12 . 11 9 7 4 2 . 7 5 4 2 0 .', hertz: 392, ring: 0.3 },
    { notes: '0 7 5 9 0 4 7 -1', hertz: 196, ring: 0.8 },
  ]),
  cave: compose(12, [
    { notes: '12 . . 7 . . 8 . . . 3 . 2 . . .', hertz: 220, ring: 0.7 },
    { notes: '0 0 -4 -5', hertz: 110, ring: 1.5 },
  ]),
};
