// Sums up what a game asks to be drawn, so that a replay can tell when it has gone another way.
//
// It takes the arguments of the calls and not their pixels, which would cost a pass over every frame and would differ with
// the machine's fonts, decoders and graphics card. Callers test `is_on` first, so a game that is only played pays nothing.

export const frame_digest = {
  is_on: false,
  /** Of every position, size, colour and text, in order. Text has a size, so this is alike only where the fonts are. */
  drawing: 0,
  /** A bit for each colour that was used, however often and wherever. No font changes it. */
  colors: 0,
  /** Of the font files that have been opened, and the libraries that measure them. */
  fonts: 0,
};

/** One round of the hash FNV-1a, on a word, with a shift that lets high bits reach low ones. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x01000193);
  return ((product ^ (product >>> 15)) + 1) | 0;
}

export function digest_numbers(...numbers: number[]): void {
  for (const number of numbers) frame_digest.drawing = mix(frame_digest.drawing, number);
}

/** Fractions count down to a sixteenth. */
export function digest_fractions(numbers: Iterable<number>): void {
  for (const number of numbers) frame_digest.drawing = mix(frame_digest.drawing, number * 16);
}

export function digest_shape(color: number, numbers: Iterable<number> = []): void {
  frame_digest.drawing = mix(frame_digest.drawing, color);
  frame_digest.colors |= 1 << (Math.imul(mix(0, color), 0x9e3779b1) >>> 27);
  digest_fractions(numbers);
}

export function hash_text(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}
